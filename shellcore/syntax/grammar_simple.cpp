// Simple commands, redirections, function definitions and coprocesses.
#include "shellcore/base/text.h"
#include "shellcore/syntax/grammar.h"
#include "shellcore/syntax/printer.h"

namespace nacre {

namespace {

bool startsRedirection(TokenKind kind) {
    return kind == TokenKind::Redirection || kind == TokenKind::Descriptor || kind == TokenKind::DescriptorVariable;
}

bool takesArrayLiterals(std::string_view name) {
    return name == "local" || name == "declare" || name == "typeset" || name == "export" || name == "readonly" ||
           name == "alias" || name == "eval" || name == "let";
}

std::string withoutQuotes(std::string_view word) {
    std::string text;
    char quote = 0;
    for (std::size_t i = 0; i < word.size(); ++i) {
        const char c = word[i];
        if (c == '\\' && quote != '\'' && i + 1 < word.size() &&
            (quote == 0 || std::string_view("$`\"\\").find(word[i + 1]) != std::string_view::npos)) {
            text.push_back(word[++i]);
        } else if (c == quote) {
            quote = 0;
        } else if (quote == 0 && (c == '\'' || c == '"')) {
            quote = c;
        } else {
            text.push_back(c);
        }
    }
    return text;
}

} // namespace

CommandPtr Grammar::parseCommand() {
    CommandPtr command = parseAnyCommand();
    if (listener_ != nullptr) {
        listener_->commandParsed(*command);
    }
    return command;
}

CommandPtr Grammar::parseAnyCommand() {
    const TokenKind kind = peek();
    if (kind == TokenKind::Time) {
        token_.kind = TokenKind::Word; // It is reserved only at the start of a pipeline.
    }
    if (token_.kind == TokenKind::Word || startsRedirection(kind)) {
        return parseSimple(startNode<SimpleCommand>(token_.span.begin));
    }
    if (kind == TokenKind::Function) {
        return parseFunctionKeyword();
    }
    if (kind == TokenKind::Coproc) {
        return parseCoprocess();
    }
    CommandPtr compound = parseCompound();
    if (!compound) {
        failAtToken();
    }
    return compound;
}

// The command may have its first word already.
CommandPtr Grammar::parseSimple(std::unique_ptr<SimpleCommand> command) {
    LexMode mode = command->words.empty() ? LexMode::Prefix : LexMode::Argument;
    for (bool first = command->words.empty();; first = false) {
        if (peek(mode) == TokenKind::Word) {
            mode = takeSimpleWord(*command, mode);
        } else if (startsRedirection(token_.kind)) {
            parseRedirection(command->redirections);
            mode = command->words.empty() && command->assignments.empty() ? LexMode::Prefix : LexMode::Argument;
        } else {
            break;
        }
        if (!first) {
            continue;
        }
        // Bash notes the line once it knows that this is no function definition.
        if (!command->words.empty() && peek(mode) == TokenKind::Open) {
            take();
            expect(TokenKind::Close);
            const Word& word = command->words[0];
            CommandPtr definition = parseFunctionBody(word.span.begin, word.span);
            // The word goes, and with it any substitution that a rewrite points to.
            eraseRewrites(input_.program(), word.span);
            return definition;
        }
        command->line = input_.line();
    }
    command->span.end = lastEnd_;
    numberSubstitutions(command->line);
    return command;
}

LexMode Grammar::takeSimpleWord(SimpleCommand& command, LexMode mode) {
    if (command.words.empty()) {
        WordBuilder words = builder();
        if (const std::optional<AssignmentShape> shape = words.assignmentShape(token_.span)) {
            words.buildAssignment(command.assignments.emplace_back(), take(), *shape);
            return mode;
        }
        const bool declares = mode == LexMode::Prefix && token_.plain && takesArrayLiterals(lexer_.spell(token_));
        mode = declares ? LexMode::Declaration : LexMode::Argument;
        command.words.reserve(3);
    }
    takeWord(command.words.emplace_back());
    return mode;
}

void Grammar::parseRedirection(std::vector<Redirection>& redirections) {
    Redirection redirection;
    redirection.span.begin = token_.span.begin;
    if (token_.kind == TokenKind::Descriptor) {
        redirection.descriptor = static_cast<int>(parseInteger(lexer_.spell(token_)).value_or(0));
        take();
    } else if (token_.kind == TokenKind::DescriptorVariable) {
        const Span span = take();
        redirection.variable = printSpan(input_.program(), {span.begin + 1, span.end - 1});
    }
    expect(TokenKind::Redirection, LexMode::Argument);
    redirection.kind = token_.redirection;
    const bool stripTabs = input_.slice(token_.span).ends_with('-');
    const bool duplicates =
        redirection.kind == RedirectionKind::DuplicateInput || redirection.kind == RedirectionKind::DuplicateOutput;
    expectWord(redirection.target, duplicates ? LexMode::DuplicateTarget : LexMode::Argument);
    redirection.span.end = lastEnd_;
    if (redirection.kind == RedirectionKind::HereDocument) {
        queueHereDocument(redirection, stripTabs);
    }
    redirections.push_back(std::move(redirection));
}

void Grammar::queueHereDocument(Redirection& redirection, bool stripTabs) {
    auto document = std::make_unique<HereDocument>();
    document->stripTabs = stripTabs;
    document->delimiter = printWord(redirection.target);
    document->quoted = token_.quoted && document->delimiter.find_first_of("'\"\\") != std::string::npos;
    if (document->quoted) {
        document->delimiter = withoutQuotes(document->delimiter);
    }
    lexer_.pendingHereDocuments.push_back(document.get());
    redirection.hereDocument = std::move(document);
}

CommandPtr Grammar::parseCompound() {
    if (listener_ != nullptr) {
        openers_.push_back(peek());
    }
    CommandPtr command = parseBareCompound();
    if (listener_ != nullptr) {
        openers_.pop_back();
    }
    if (!command) {
        return nullptr;
    }
    for (LexMode mode = LexMode::Command; startsRedirection(peek(mode)); mode = LexMode::Argument) {
        parseRedirection(command->redirections);
        numberSubstitutions(command->line);
    }
    command->span.end = lastEnd_;
    return command;
}

CommandPtr Grammar::parseFunctionKeyword() {
    const Offset begin = take().begin;
    expect(TokenKind::Word, LexMode::Argument);
    const Span name = token_.span;
    // In `function f (a)` the parenthesis starts the body.
    if (peek() == TokenKind::Open && lexer_.peekAfterBlanks() == ')') {
        take();
        expect(TokenKind::Close);
    }
    return parseFunctionBody(begin, name);
}

CommandPtr Grammar::parseFunctionBody(Offset begin, Span nameSpan) {
    auto definition = startNode<FunctionDefinition>(begin);
    definition->name = Name::intern(printSpan(input_.program(), nameSpan));
    if (listener_ != nullptr) {
        listener_->functionNamed(input_.program(), definition->name, nameSpan);
    }
    skipNewlines();
    const int bodyLine = input_.line();
    definition->body = parseCompound();
    if (!definition->body) {
        failAtToken();
    }
    if (definition->body->kind == CommandKind::Group) {
        definition->body->line = bodyLine;
    }
    definition->span.end = lastEnd_;
    return definition;
}

CommandPtr Grammar::parseCoprocess() {
    auto coprocess = startNode<Coprocess>(take().begin);
    coprocess->name = Name::intern("COPROC");
    coprocess->body = parseCompound();
    if (!coprocess->body) {
        token_.kind = peek() == TokenKind::Time ? TokenKind::Word : token_.kind;
        if (peek() != TokenKind::Word && !startsRedirection(peek())) {
            failAtToken();
        }
        auto command = startNode<SimpleCommand>(token_.span.begin);
        if (peek() == TokenKind::Word && !builder().assignmentShape(token_.span)) {
            // This word is the name if a compound command follows.
            const Span name = take();
            coprocess->body = parseCompound();
            if (coprocess->body) {
                coprocess->name = Name::intern(printSpan(input_.program(), name));
            } else {
                token_.kind = peek() == TokenKind::Time ? TokenKind::Word : token_.kind;
                builder().buildCommandWord(command->words.emplace_back(), name);
            }
        }
        if (!coprocess->body) {
            coprocess->body = parseSimple(std::move(command));
        }
    }
    coprocess->span.end = lastEnd_;
    return coprocess;
}

} // namespace nacre
