#include "shellcore/debug/command_lines.h"

#include "shellcore/syntax/parser.h"

#include <algorithm>

namespace nacre::debug {

namespace {

class LenientSettings : public ParseSettings {
public:
    bool extendedGlobs() const override { return true; }
};

/// Finds the commands before which the debugger is asked.
class CommandFinder {
public:
    explicit CommandFinder(std::vector<CommandLines::Range>& found) : found_(found) {}

    void visit(const Command* command) {
        if (command == nullptr) {
            return;
        }
        switch (command->kind) {
        case CommandKind::Simple:
            visitSimple(command->as<SimpleCommand>());
            break;
        case CommandKind::Pipeline:
            for (const CommandPtr& stage : command->as<Pipeline>().stages) {
                visit(stage.get());
            }
            if (command->as<Pipeline>().stages.size() > 1) {
                addStart(*command);
            }
            break;
        case CommandKind::AndOr:
            for (const AndOr::Item& item : command->as<AndOr>().items) {
                visit(item.command.get());
            }
            break;
        case CommandKind::List:
            for (const List::Item& item : command->as<List>().items) {
                visit(item.command.get());
            }
            break;
        case CommandKind::Conditional:
        case CommandKind::Arithmetic:
            addWhole(*command);
            break;
        default:
            visitCompound(*command);
            break;
        }
    }

private:
    void visitCompound(const Command& command) {
        switch (command.kind) {
        case CommandKind::Subshell:
            addStart(command);
            visit(command.as<Subshell>().body.get());
            break;
        case CommandKind::Group:
            visit(command.as<Group>().body.get());
            break;
        case CommandKind::If:
            visit(command.as<If>().condition.get());
            visit(command.as<If>().then.get());
            visit(command.as<If>().otherwise.get());
            break;
        case CommandKind::Loop:
            visit(command.as<Loop>().condition.get());
            visit(command.as<Loop>().body.get());
            break;
        case CommandKind::For:
        case CommandKind::Select:
            addStart(command);
            visit(command.as<For>().body.get());
            break;
        case CommandKind::ArithmeticFor:
            addStart(command);
            visit(command.as<ArithmeticFor>().body.get());
            break;
        case CommandKind::Case:
            addStart(command);
            for (const Case::Clause& clause : command.as<Case>().clauses) {
                visit(clause.body.get());
            }
            break;
        case CommandKind::FunctionDefinition:
            visit(command.as<FunctionDefinition>().body.get());
            break;
        case CommandKind::Coprocess:
            addStart(command);
            visit(command.as<Coprocess>().body.get());
            break;
        default:
            break;
        }
    }

    void visitSimple(const SimpleCommand& command) {
        addWhole(command);
        for (const Assignment& assignment : command.assignments) {
            visitParts(assignment.value.parts);
            for (std::size_t i = 0; assignment.array && i < assignment.array->elements.size(); ++i) {
                visitParts(assignment.array->elements[i].value.parts);
            }
        }
        for (const Word& word : command.words) {
            visitParts(word.parts);
        }
    }

    void visitParts(const std::vector<WordPart>& parts) {
        for (const WordPart& part : parts) {
            if (part.kind == PartKind::DoubleQuoted) {
                visitParts(part.as<DoubleQuotedPart>().parts);
            } else if (part.kind == PartKind::CommandSubstitution || part.kind == PartKind::ProcessSubstitution) {
                visit(part.as<SubstitutionPart>().body.get());
            }
        }
    }

    void addStart(const Command& command) {
        const int line = command.source->positionOf(command.span.begin).line;
        found_.push_back({line, line});
        visitRedirections(command);
    }

    void addWhole(const Command& command) {
        found_.push_back(
            {command.source->positionOf(command.span.begin).line, command.source->positionOf(command.span.end).line});
        visitRedirections(command);
    }

    void visitRedirections(const Command& command) {
        for (const Redirection& redirection : command.redirections) {
            visitParts(redirection.target.parts);
        }
    }

    std::vector<CommandLines::Range>& found_;
};

} // namespace

CommandLines::CommandLines(std::string_view script) {
    StringReader reader(script);
    const LenientSettings settings;
    Parser parser(reader, settings, {});
    CommandFinder finder(commands_);
    for (;;) {
        const int line = parser.line() + 1;
        const ParseResult result = parser.next();
        if (!result.program) {
            firstUnreadLine_ = result.error ? line : 0;
            break;
        }
        finder.visit(result.program->command.get());
    }
    std::ranges::stable_sort(commands_, {}, &Range::first);
}

int CommandLines::lineFor(int line) const {
    if (firstUnreadLine_ != 0 && line >= firstUnreadLine_) {
        return line;
    }
    const auto next = std::ranges::lower_bound(commands_, line, {}, &Range::first);
    if (next != commands_.end() && next->first == line) {
        return line;
    }
    for (auto before = next; before != commands_.begin();) {
        if (--before; before->last >= line) {
            // Inside a substitution of several lines, its own next command is nearer than the start.
            return next != commands_.end() && next->first <= before->last ? next->first : before->first;
        }
    }
    return next != commands_.end() ? next->first : firstUnreadLine_;
}

} // namespace nacre::debug
