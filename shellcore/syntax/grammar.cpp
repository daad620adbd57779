// Tokens, lists, pipelines and the syntax nested in words.
#include "shellcore/syntax/grammar.h"

#include "shellcore/base/scoped.h"
#include "shellcore/base/text.h"
#include "shellcore/syntax/printer.h"

namespace nacre {

namespace {

bool startsCommand(TokenKind kind) {
    switch (kind) {
    case TokenKind::Word:
    case TokenKind::Descriptor:
    case TokenKind::DescriptorVariable:
    case TokenKind::Redirection:
    case TokenKind::Arithmetic:
    case TokenKind::Open:
    case TokenKind::Bang:
    case TokenKind::OpenBrace:
    case TokenKind::OpenTest:
    case TokenKind::Case:
    case TokenKind::Coproc:
    case TokenKind::For:
    case TokenKind::Function:
    case TokenKind::If:
    case TokenKind::Select:
    case TokenKind::Time:
    case TokenKind::Until:
    case TokenKind::While:
        return true;
    default:
        return false;
    }
}

Redirection errorIntoPipe(const Source& source, Span span) {
    Redirection redirection;
    redirection.kind = RedirectionKind::DuplicateOutput;
    redirection.descriptor = 2;
    redirection.span = span;
    redirection.target.source = &source;
    redirection.target.span = span;
    redirection.target.parts.push_back({PartKind::Literal, span, "1", nullptr});
    return redirection;
}

} // namespace

bool Grammar::accept(TokenKind kind, LexMode mode) {
    if (peek(mode) != kind) {
        return false;
    }
    take();
    return true;
}

void Grammar::expect(TokenKind kind, LexMode mode) {
    if (!accept(kind, mode)) {
        failAtToken();
    }
}

bool Grammar::peekWord(std::string_view text, LexMode mode) {
    const TokenKind kind = peek(mode);
    return (kind == TokenKind::Word || kind >= TokenKind::Bang) && token_.plain && lexer_.spell(token_) == text;
}

bool Grammar::acceptWord(std::string_view text, LexMode mode) {
    if (!peekWord(text, mode)) {
        return false;
    }
    take();
    return true;
}

void Grammar::skipNewlines(LexMode mode) {
    while (peek(mode) == TokenKind::Newline) {
        haveToken_ = false;
    }
}

void Grammar::takeWord(Word& word) {
    const Span span = take();
    const std::string_view text = input_.slice(span);
    if (token_.plain && !token_.joined && text.find('=') == std::string_view::npos) {
        word.source = &input_.program();
        word.span = span;
        word.parts.push_back({PartKind::Literal, span, std::string(text), nullptr});
    } else {
        builder().buildCommandWord(word, span);
    }
}

void Grammar::expectWord(Word& word, LexMode mode) {
    if (peek(mode) != TokenKind::Word) {
        failAtToken();
    }
    takeWord(word);
}

Name Grammar::expectName(LexMode mode) {
    if (peek(mode) != TokenKind::Word) {
        failAtToken();
    }
    return Name::intern(printSpan(input_.program(), take()));
}

std::string Grammar::describeToken() {
    switch (token_.kind) {
    case TokenKind::Newline:
        return "newline";
    case TokenKind::End:
        return "EOF";
    case TokenKind::Arithmetic:
        return printSpan(input_.program(), {token_.span.begin + 2, token_.span.end - 2});
    default:
        return printSpan(input_.program(), token_.span);
    }
}

void Grammar::failAtToken() {
    const int line = input_.line();
    ParseFailure failure;
    if (token_.kind == TokenKind::End) {
        if (lexer_.substitutionDepth > 0) {
            lexer_.failUnclosed(')', openConstruct_, line);
        }
        const Span span = openConstruct_.end > 0 ? openConstruct_ : Span{lastEnd_ - (lastEnd_ > 0 ? 1 : 0), lastEnd_};
        failure.error = makeSyntaxError(input_.program(), span, line, "syntax error: unexpected end of file");
        failure.error.atEndOfInput = true;
    } else {
        failure.error = makeSyntaxError(input_.program(), token_.span, line,
                                        concat("syntax error near unexpected token `", describeToken(), "'"));
        failure.error.messages.push_back({line, concat("`", input_.currentLine(), "'"), true});
        failure.error.inSubstitution = lexer_.substitutionDepth > 0;
    }
    throw ParseFailure(std::move(failure));
}

CommandPtr Grammar::parseCompleteCommand() {
    lexer_.reset();
    unnumbered_.clear();
    openers_.clear();
    haveToken_ = false;
    lastEnd_ = 0;
    openConstruct_ = {};
    CommandPtr command = parseList(false);
    if (peek() != TokenKind::Newline && peek() != TokenKind::End) {
        failAtToken();
    }
    lexer_.readHereDocuments();
    return command;
}

// Null if no command starts here. Unless `multiline`, it stops at the first newline.
CommandPtr Grammar::parseList(bool multiline) {
    CommandPtr only;
    std::unique_ptr<List> list;
    char separator = ';';
    for (bool separated = true; separated;) {
        if (multiline) {
            skipNewlines();
        }
        if (!startsCommand(peek())) {
            break;
        }
        CommandPtr command = listener_ != nullptr ? parseAndOrTolerantly() : parseAndOr();
        if (!command) {
            command = startNode<SimpleCommand>(lastEnd_); // Stands in for the broken one.
        }
        const char before = separator;
        separator = '\n';
        if (accept(TokenKind::Ampersand)) {
            separator = '&';
        } else if (accept(TokenKind::Semicolon)) {
            separator = ';';
        } else {
            separated = multiline && peek() == TokenKind::Newline;
        }
        if (!only && !list && separator != '&') {
            only = std::move(command);
            continue;
        }
        if (!list) {
            list = startNode<List>((only ? only : command)->span.begin);
            list->line = (only ? only : command)->line;
        }
        if (only) {
            list->items.push_back({std::exchange(only, nullptr), before});
        }
        list->span.end = separator == '&' ? lastEnd_ : command->span.end;
        list->items.push_back({std::move(command), separator});
    }
    if (list) {
        return list;
    }
    return only;
}

CommandPtr Grammar::parseBody() {
    CommandPtr body = parseList(true);
    if (!body) {
        failAtToken();
    }
    return body;
}

CommandPtr Grammar::parseAndOr() {
    CommandPtr first = parsePipeline();
    if (peek() != TokenKind::And && peek() != TokenKind::Or) {
        return first;
    }
    auto chain = startNode<AndOr>(first->span.begin);
    chain->line = first->line;
    chain->items.push_back({false, std::move(first)});
    while (peek() == TokenKind::And || peek() == TokenKind::Or) {
        const bool afterAnd = peek() == TokenKind::And;
        take();
        skipNewlines();
        chain->items.push_back({afterAnd, parsePipeline()});
    }
    chain->span.end = lastEnd_;
    return chain;
}

CommandPtr Grammar::parsePipeline() {
    std::unique_ptr<Pipeline> pipeline;
    if (peek() == TokenKind::Bang || peek() == TokenKind::Time) {
        pipeline = startNode<Pipeline>(token_.span.begin);
        if (parsePipelinePrefix(*pipeline) &&
            (peek() == TokenKind::Semicolon || peek() == TokenKind::Newline || peek() == TokenKind::End)) {
            pipeline->span.end = lastEnd_;
            return pipeline;
        }
    }
    CommandPtr first = parseCommand();
    const bool piped = peek() == TokenKind::Pipe || peek() == TokenKind::PipeBoth;
    if (!piped && !(pipeline && (pipeline->negated || pipeline->timed))) {
        return first;
    }
    if (!pipeline) {
        pipeline = startNode<Pipeline>(first->span.begin);
    }
    pipeline->line = first->line;
    pipeline->stages.push_back(std::move(first));
    parseLaterStages(*pipeline);
    pipeline->span.end = lastEnd_;
    return pipeline;
}

bool Grammar::parsePipelinePrefix(Pipeline& pipeline) {
    for (bool found = false;; found = true) {
        if (accept(TokenKind::Bang)) {
            pipeline.negated = !pipeline.negated;
            continue;
        }
        // In POSIX mode `time -v` runs the program of that name.
        if (peek() != TokenKind::Time ||
            (settings_.posixMode() && settings_.compatibilityLevel() > 41 && lexer_.peekAfterBlanks() == '-')) {
            return found;
        }
        take();
        pipeline.timed = true;
        pipeline.posixTime = acceptWord("-p", LexMode::Command) || pipeline.posixTime;
        pipeline.posixTime = acceptWord("--", LexMode::Command) || pipeline.posixTime;
    }
}

void Grammar::parseLaterStages(Pipeline& pipeline) {
    while (peek() == TokenKind::Pipe || peek() == TokenKind::PipeBoth) {
        if (peek() == TokenKind::PipeBoth) {
            pipeline.stages.back()->redirections.push_back(errorIntoPipe(input_.program(), token_.span));
        }
        take();
        skipNewlines();
        pipeline.stages.push_back(parseCommand());
    }
}

std::unique_ptr<SubstitutionPart> Grammar::parseSubstitution(char opener) {
    const Offset begin = input_.offset();
    const int line = input_.line();
    const NestingGuard guard(input_.program(), begin - 1, line);
    const ScopedValue construct(openConstruct_, Span{begin - std::min<Offset>(begin, 2), begin});
    const ScopedValue end(lastEnd_, begin);
    const ScopedValue depth(lexer_.substitutionDepth, lexer_.substitutionDepth + 1);
    const std::vector<HereDocument*> outer = std::exchange(lexer_.pendingHereDocuments, {});
    const unsigned compoundsBefore = compoundCount_;

    auto substitution = std::make_unique<SubstitutionPart>();
    substitution->opener = opener;
    substitution->body = parseList(true);
    expect(TokenKind::Close);
    substitution->text = input_.slice({begin, token_.span.begin});

    std::vector<HereDocument*>& pending = lexer_.pendingHereDocuments;
    if (!pending.empty()) {
        settings_.parserWarning(input_.line(), concat("command substitution: ", std::to_string(pending.size()),
                                                      " unterminated here-document", pending.size() > 1 ? "s" : ""));
    }
    pending.insert(pending.end(), outer.begin(), outer.end());
    if (lexer_.substitutionDepth == 1) {
        const bool flat = line == input_.line() && compoundCount_ == compoundsBefore;
        unnumbered_.push_back({begin - 1, flat ? line : 0});
    }
    return substitution;
}

void Grammar::numberSubstitutions(int line) {
    if (lexer_.substitutionDepth > 0) {
        return;
    }
    for (const UnnumberedSubstitution& entry : unnumbered_) {
        // One that was read before a rewind is no longer there.
        const Rewrite* rewrite = entry.flatLine != line ? findRewrite(input_.program(), entry.open) : nullptr;
        if (rewrite != nullptr && rewrite->kind == Rewrite::Kind::Substitution) {
            if (const CommandPtr& body = static_cast<SubstitutionPart*>(rewrite->detail)->body) {
                numberLinesAsPrinted(*body, line);
            }
        }
    }
    unnumbered_.clear();
}

std::unique_ptr<ArrayLiteralPart> Grammar::takeArrayElements() {
    auto array = std::make_unique<ArrayLiteralPart>();
    for (skipNewlines(LexMode::ArrayElement); peek() == TokenKind::Word; skipNewlines(LexMode::ArrayElement)) {
        builder().buildArrayElement(array->elements.emplace_back(), take());
    }
    return array;
}

std::unique_ptr<ArrayLiteralPart> Grammar::parseBareArrayElements() {
    std::unique_ptr<ArrayLiteralPart> array = takeArrayElements();
    expect(TokenKind::End);
    return array;
}

std::unique_ptr<ArrayLiteralPart> Grammar::parseArrayElements() {
    const Offset begin = input_.offset();
    const int line = input_.line();
    const ScopedValue need(input_.need, LineReader::Need::MoreQuoted);
    std::unique_ptr<ArrayLiteralPart> array;
    try {
        array = takeArrayElements();
        if (peek() == TokenKind::End) {
            lexer_.failUnclosed(')', {begin - 1, begin}, line);
        }
        expect(TokenKind::Close);
    } catch (ParseFailure& failure) {
        if (!failure.error.inSubstitution) {
            failure.error.status = 1;
            failure.error.recoverable = !settings_.posixMode();
        }
        throw;
    }
    return array;
}

} // namespace nacre
