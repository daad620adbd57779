#include "shellcore/syntax/command_printer.h"

#include "shellcore/base/error.h"
#include "shellcore/base/scoped.h"
#include "shellcore/base/text.h"

#include <algorithm>

namespace nacre {

void CommandPrinter::newline(std::string_view start) {
    out.append(1, '\n').append(static_cast<std::size_t>(indentation_), ' ').append(start);
}

void CommandPrinter::semicolon() {
    if (!out.ends_with('&') && !out.ends_with('\n')) {
        out += ';';
    }
}

void CommandPrinter::noteLine(const Command& node) {
    if (numbering_ != nullptr) {
        const std::string_view fresh = std::string_view(out).substr(std::exchange(numbering_->counted, out.size()));
        numbering_->line += static_cast<int>(std::count(fresh.begin(), fresh.end(), '\n'));
        // Numbering is asked for only by the parser, which still owns the tree.
        const_cast<Command&>(node).line = numbering_->line;
    }
}

void CommandPrinter::inlineCommand(const Command& node) {
    sameLine_ = true;
    command(node);
}

void CommandPrinter::block(const Command* body) {
    const ScopedValue deeper(indentation_, indentation_ + step_);
    if (body != nullptr) {
        command(*body);
    }
    flushHereDocuments();
}

void CommandPrinter::command(const Command& node) {
    if (!std::exchange(sameLine_, false)) {
        out.append(static_cast<std::size_t>(indentation_), ' ');
    }
    if (stackIsLow()) {
        out += node.written();
        return;
    }
    const ScopedValue owner(owner_, &node);
    noteLine(node);
    switch (node.kind) {
    case CommandKind::Simple:
        simple(node.as<SimpleCommand>());
        return;
    case CommandKind::Pipeline:
        pipeline(node.as<Pipeline>());
        break;
    case CommandKind::AndOr:
        andOr(node.as<AndOr>());
        break;
    case CommandKind::List:
        list(node.as<List>());
        break;
    case CommandKind::Subshell:
        out += "( ";
        inlineCommand(*node.as<Subshell>().body);
        flushHereDocuments();
        out += " )";
        noteLine(node);
        break;
    case CommandKind::Group:
        group(node.as<Group>());
        break;
    case CommandKind::If:
        ifCommand(node.as<If>());
        break;
    case CommandKind::Loop:
        loop(node.as<Loop>());
        break;
    case CommandKind::For:
    case CommandKind::Select:
        forCommand(node.as<For>());
        break;
    case CommandKind::ArithmeticFor:
        arithmeticFor(node.as<ArithmeticFor>());
        break;
    case CommandKind::Case:
        caseCommand(node.as<Case>());
        break;
    case CommandKind::Conditional:
        out += "[[ ";
        test(node.as<Conditional>().test);
        out += " ]]";
        break;
    case CommandKind::Arithmetic:
        out += "((";
        word(node.as<ArithmeticCommand>().expression);
        out += "))";
        break;
    case CommandKind::FunctionDefinition:
        out += concat(posix ? "" : "function ", node.as<FunctionDefinition>().name.text(), " () ");
        newline("");
        functionBody(*node.as<FunctionDefinition>().body);
        break;
    case CommandKind::Coprocess:
        out += concat("coproc ", node.as<Coprocess>().name.text(), " ");
        inlineCommand(*node.as<Coprocess>().body);
        break;
    }
    if (!node.redirections.empty()) {
        out += ' ';
        redirections(node.redirections);
    }
}

void CommandPrinter::functionBody(const Command& body) {
    noteLine(body);
    out += "{ \n";
    functionContents(body, indentation_ + step_);
}

void CommandPrinter::exportedFunction(const Command& body) {
    out += "() { ";
    step_ = 0;
    functionContents(body, 1);
}

void CommandPrinter::functionContents(const Command& body, int innerIndentation) {
    const bool braced = body.kind == CommandKind::Group;
    {
        const ScopedValue inside(inFunction_, true);
        const ScopedValue deeper(indentation_, innerIndentation);
        command(braced ? *body.as<Group>().body : body);
        flushHereDocuments();
    }
    newline("}");
    if (braced && !body.redirections.empty()) {
        out += ' ';
        redirections(body.redirections);
    }
}

void CommandPrinter::simple(const SimpleCommand& node) {
    std::size_t count = 0;
    const std::size_t decidingWords = node.assignments.empty() ? 2 : 1;
    const auto add = [&](Span span) {
        out += count > 0 ? " " : "";
        text(*node.source, span);
        if (++count <= decidingWords) {
            noteLine(node);
        }
    };
    for (const Assignment& assignment : node.assignments) {
        add(assignment.span);
    }
    for (const Word& item : node.words) {
        add(item.span);
    }
    if (!node.redirections.empty()) {
        out += count > 0 ? " " : "";
        redirections(node.redirections);
    }
}

void CommandPrinter::pipeline(const Pipeline& node) {
    out += concat(node.timed ? "time " : "", node.posixTime ? "-p " : "", node.negated ? "! " : "");
    if (node.stages.size() == 1) {
        inlineCommand(*node.stages[0]);
        return;
    }
    const ScopedValue connected(connections_, connections_ + 1);
    for (const CommandPtr& stage : node.stages) {
        if (stage != node.stages[0]) {
            flushHereDocuments(" |");
            out += ' ';
        }
        inlineCommand(*stage);
    }
    flushHereDocuments();
}

void CommandPrinter::andOr(const AndOr& node) {
    const ScopedValue connected(connections_, connections_ + 1);
    inlineCommand(*node.items[0].command);
    for (std::size_t i = 1; i < node.items.size(); ++i) {
        flushHereDocuments(node.items[i].afterAnd ? " && " : " || ");
        inlineCommand(*node.items[i].command);
        flushHereDocuments();
    }
}

void CommandPrinter::list(const List& node) {
    const ScopedValue connected(connections_, connections_ + 1);
    sameLine_ = true;
    for (std::size_t i = 0; i < node.items.size(); ++i) {
        const char separator = node.items[i].separator;
        const bool last = i + 1 == node.items.size();
        command(*node.items[i].command);
        if (i > 0 && (separator != '&' || node.items[i - 1].separator == '&')) {
            flushHereDocuments();
        }
        if (separator == '&') {
            flushHereDocuments(" &");
            out += last ? "" : " ";
            sameLine_ = !last;
        } else if (!last) {
            listSeparator(inSubstitution_ ? separator : ';');
        }
    }
}

void CommandPrinter::listSeparator(char separator) {
    const bool written = deferred_.empty() && !afterHereDocument_;
    if (written) {
        out += separator;
    }
    afterHereDocument_ = false;
    flushHereDocuments();
    if (inFunction_ || (separator == '\n' && !written)) {
        out += '\n';
    } else {
        out += separator == ';' ? " " : "";
        sameLine_ = true;
    }
}

void CommandPrinter::group(const Group& node) {
    if (inFunction_) {
        out += "{ \n";
        block(node.body.get());
        newline("}");
        return;
    }
    out += "{ ";
    inlineCommand(*node.body);
    flushHereDocuments();
    semicolon();
    out += " }";
}

void CommandPrinter::ifCommand(const If& node) {
    out += "if ";
    inlineCommand(*node.condition);
    semicolon();
    out += " then\n";
    block(node.then.get());
    if (node.otherwise) {
        semicolon();
        newline("else\n");
        block(node.otherwise.get());
    }
    semicolon();
    newline("fi");
}

void CommandPrinter::loop(const Loop& node) {
    out += node.until ? "until " : "while ";
    inlineCommand(*node.condition);
    flushHereDocuments();
    semicolon();
    out += " do\n";
    loopBody(*node.body);
}

void CommandPrinter::loopBody(const Command& body) {
    block(&body);
    semicolon();
    newline("done");
}

void CommandPrinter::forCommand(const For& node) {
    out += concat(node.kind == CommandKind::For ? "for " : "select ", node.variable.text(), " in ",
                  node.hasIn ? "" : "\"$@\"");
    words(node.words, " ");
    out += ';';
    newline("do\n");
    loopBody(*node.body);
}

void CommandPrinter::arithmeticFor(const ArithmeticFor& node) {
    const char* before = "for ((";
    for (const Word* expression : {&node.start, &node.condition, &node.step}) {
        out += std::exchange(before, "; ");
        out += expression->parts.empty() ? "1" : "";
        word(*expression);
    }
    out += "))";
    newline("do\n");
    loopBody(*node.body);
}

void CommandPrinter::caseCommand(const Case& node) {
    out += "case ";
    word(node.subject);
    out += " in ";
    for (const Case::Clause& clause : node.clauses) {
        const ScopedValue deeper(indentation_, indentation_ + step_);
        newline("");
        words(clause.patterns, " | ");
        out += ")\n";
        block(clause.body.get());
        newline(clause.ending == Case::Ending::FallThrough ? ";&" : ";;");
        out += clause.ending == Case::Ending::TestNext ? "&" : "";
    }
    newline("esac");
}

void CommandPrinter::test(const Test& node) {
    switch (node.kind) {
    case Test::Kind::And:
    case Test::Kind::Or:
        test(*node.first);
        out += node.kind == Test::Kind::And ? " && " : " || ";
        test(*node.second);
        break;
    case Test::Kind::Not:
        out += "! ";
        test(*node.first);
        break;
    case Test::Kind::Group:
        out += "( ";
        test(*node.first);
        out += " )";
        break;
    case Test::Kind::Unary:
        out.append(node.op).push_back(' ');
        word(node.left);
        break;
    case Test::Kind::Binary:
        word(node.left);
        out += concat(" ", node.op, " ");
        word(node.right);
        break;
    }
}

} // namespace nacre
