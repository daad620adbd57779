#include "shellcore/syntax/walk.h"

namespace nacre {

namespace {

class TreeWalker {
public:
    explicit TreeWalker(TreeVisitor& visitor) : visitor_(visitor) {}

    void walk(const Command& command) {
        if (visitor_.visitCommand(command)) {
            walkInside(command);
            walk(command.redirections);
        }
    }

    void walk(const Word& word) {
        if (visitor_.visitWord(word)) {
            walk(word.parts);
        }
    }

private:
    template <typename Node>
    void walk(const std::unique_ptr<Node>& node) {
        if (node) {
            walk(*node);
        }
    }
    template <typename Node>
    void walk(const std::vector<Node>& nodes) {
        for (const Node& node : nodes) {
            walk(node);
        }
    }
    template <typename... Nodes>
    void walkEach(const Nodes&... nodes) {
        (walk(nodes), ...);
    }

    void walk(const Redirection& redirection) { walk(redirection.target); }
    void walk(const Assignment& assignment) { walkEach(assignment.value, assignment.array); }
    void walk(const ArrayLiteralPart& array) { walk(array.elements); }
    void walk(const ArrayElement& element) { walk(element.value); }
    void walk(const AndOr::Item& item) { walk(item.command); }
    void walk(const List::Item& item) { walk(item.command); }
    void walk(const Case::Clause& clause) { walkEach(clause.patterns, clause.body); }

    void walk(const Test& test) {
        if (test.kind == Test::Kind::Unary || test.kind == Test::Kind::Binary) {
            walk(test.left);
        }
        if (test.kind == Test::Kind::Binary) {
            walk(test.right);
        }
        walkEach(test.first, test.second);
    }

    void walk(const WordPart& part) {
        if (!visitor_.visitPart(part)) {
            return;
        }
        switch (part.kind) {
        case PartKind::Literal:
        case PartKind::Quoted:
            break;
        case PartKind::DoubleQuoted:
            walk(part.as<DoubleQuotedPart>().parts);
            break;
        case PartKind::Parameter:
            walkEach(part.as<ParameterPart>().operand, part.as<ParameterPart>().second);
            break;
        case PartKind::CommandSubstitution:
        case PartKind::ProcessSubstitution:
            walk(part.as<SubstitutionPart>().body);
            break;
        case PartKind::Arithmetic:
            walk(part.as<ArithmeticPart>().expression);
            break;
        case PartKind::ArrayLiteral:
            walk(part.as<ArrayLiteralPart>());
            break;
        }
    }

    void walkInside(const Command& command) {
        switch (command.kind) {
        case CommandKind::Simple:
            walkEach(command.as<SimpleCommand>().assignments, command.as<SimpleCommand>().words);
            break;
        case CommandKind::Pipeline:
            walk(command.as<Pipeline>().stages);
            break;
        case CommandKind::AndOr:
            walk(command.as<AndOr>().items);
            break;
        case CommandKind::List:
            walk(command.as<List>().items);
            break;
        case CommandKind::Subshell:
            walk(command.as<Subshell>().body);
            break;
        case CommandKind::Group:
            walk(command.as<Group>().body);
            break;
        case CommandKind::If:
            walkEach(command.as<If>().condition, command.as<If>().then, command.as<If>().otherwise);
            break;
        case CommandKind::Loop:
            walkEach(command.as<Loop>().condition, command.as<Loop>().body);
            break;
        case CommandKind::For:
        case CommandKind::Select:
            walkEach(command.as<For>().words, command.as<For>().body);
            break;
        case CommandKind::ArithmeticFor: {
            const auto& loop = command.as<ArithmeticFor>();
            walkEach(loop.start, loop.condition, loop.step, loop.body);
            break;
        }
        case CommandKind::Case:
            walkEach(command.as<Case>().subject, command.as<Case>().clauses);
            break;
        case CommandKind::Conditional:
            walk(command.as<Conditional>().test);
            break;
        case CommandKind::Arithmetic:
            walk(command.as<ArithmeticCommand>().expression);
            break;
        case CommandKind::FunctionDefinition:
            walk(command.as<FunctionDefinition>().body);
            break;
        case CommandKind::Coprocess:
            walk(command.as<Coprocess>().body);
            break;
        }
    }

    TreeVisitor& visitor_;
};

} // namespace

void walkTree(const Command& command, TreeVisitor& visitor) {
    TreeWalker(visitor).walk(command);
}

void walkTree(const Word& word, TreeVisitor& visitor) {
    TreeWalker(visitor).walk(word);
}

} // namespace nacre
