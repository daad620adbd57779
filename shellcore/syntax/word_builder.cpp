#include "shellcore/syntax/word_builder.h"

#include "shellcore/base/quoting.h"
#include "shellcore/base/text.h"

#include <array>

namespace nacre {

namespace {

constexpr std::array<bool, 256> kMayStartPart = [] {
    std::array<bool, 256> table{};
    for (std::size_t c = 0; c < table.size(); ++c) {
        table[c] = c >= 0x80 || std::string_view("\\'\"`$<>").find(static_cast<char>(c)) != std::string_view::npos;
    }
    return table;
}();

bool backslashQuotes(char c, Quoting quoting) {
    if (quoting == Quoting::None || quoting == Quoting::OperandInner || c == '$' || c == '`' || c == '\\') {
        return true;
    }
    return (c == '"' && quoting != Quoting::HereDocument) || (c == '}' && quoting == Quoting::Operand);
}

} // namespace

void WordBuilder::build(Word& word, Span span, Quoting quoting) {
    word.source = &program_;
    word.span = span;
    readParts(word.parts, span, quoting);
}

void WordBuilder::buildCommandWord(Word& word, Span span) {
    const std::optional<AssignmentShape> shape = assignmentShape(span);
    word.looksLikeAssignment = shape.has_value();
    std::unique_ptr<PartDetail> array = shape ? claimArray({shape->value, span.end}) : nullptr;
    build(word, {span.begin, array ? shape->value : span.end}, Quoting::None);
    if (array) {
        word.span = span;
        word.parts.push_back({PartKind::ArrayLiteral, {shape->value, span.end}, {}, std::move(array)});
    }
}

std::optional<AssignmentShape> WordBuilder::assignmentShape(Span span, bool named) {
    AssignmentShape shape;
    shape.name = {span.begin, named ? nameEnd(span) : span.begin};
    if (named && shape.name.end == span.begin) {
        return {};
    }
    Offset at = joined(shape.name.end, span.end);
    if (charAt(at, span.end) == '[') {
        const Offset close = findCloser({at + 1, span.end}, '[', ']');
        shape.subscript = Span{at + 1, close};
        at = joined(close + 1, span.end);
    } else if (!named) {
        return {};
    }
    shape.append = charAt(at, span.end) == '+';
    at = joined(at + (shape.append ? 1 : 0), span.end);
    if (charAt(at, span.end) != '=') {
        return {};
    }
    shape.value = joined(at + 1, span.end);
    return shape;
}

void WordBuilder::buildAssignment(Assignment& assignment, Span span, const AssignmentShape& shape) {
    assignment.span = span;
    assignment.name = internJoined(shape.name);
    assignment.append = shape.append;
    if (shape.subscript) {
        assignment.subscript = makeSubscript(*shape.subscript);
    }
    const Span value{shape.value, span.end};
    assignment.array.reset(static_cast<ArrayLiteralPart*>(claimArray(value).release()));
    if (assignment.array) {
        assignment.value.source = &program_;
        assignment.value.span = value;
    } else {
        build(assignment.value, value, Quoting::None);
    }
}

void WordBuilder::buildArrayElement(ArrayElement& element, Span span) {
    element.span = span;
    if (const std::optional<AssignmentShape> shape = assignmentShape(span, false); shape && shape->subscript) {
        element.subscript = makeSubscript(*shape->subscript);
        element.append = shape->append;
        span.begin = shape->value;
    }
    build(element.value, span, Quoting::None);
}

std::unique_ptr<PartDetail> WordBuilder::claimArray(Span span) {
    Rewrite* rewrite = charAt(span.begin, span.end) == '(' ? findRewrite(program_, span.begin) : nullptr;
    if (rewrite == nullptr || rewrite->kind != Rewrite::Kind::Array || rewrite->span.end != span.end) {
        return nullptr;
    }
    return std::move(rewrite->unclaimed);
}

void WordBuilder::addText(Parts& parts, Span span, std::string_view text, Quoting quoting) {
    const PartKind kind = quoting == Quoting::None ? PartKind::Literal : PartKind::Quoted;
    if (!parts.empty() && parts.back().kind == kind) {
        parts.back().text.append(text);
        parts.back().span.end = span.end;
    } else {
        parts.push_back({kind, span, std::string(text), nullptr});
    }
}

// Returns the offset of the closing double quote if the quoting has one, or else the end.
Offset WordBuilder::readParts(Parts& parts, Span span, Quoting quoting) {
    const bool endsAtQuote = quoting == Quoting::Double || quoting == Quoting::OperandInner;
    Offset at = span.begin;
    while (at < span.end) {
        const Offset start = at;
        while (at < span.end && !kMayStartPart[static_cast<unsigned char>(text_[at])]) {
            ++at;
        }
        if (at > start) {
            addText(parts, {start, at}, text_.substr(start, at - start), quoting);
        }
        if (at == span.end || (endsAtQuote && text_[at] == '"')) {
            break;
        }
        at = readSpecial(parts, {at, span.end}, quoting);
    }
    return std::min(at, span.end);
}

Offset WordBuilder::readSpecial(Parts& parts, Span span, Quoting quoting) {
    const Offset at = span.begin;
    const char c = text_[at];
    if (c == '$') {
        return readDollar(parts, span, quoting);
    }
    if (c == '\\') {
        return readEscape(parts, span, quoting);
    }
    if (c == '`') {
        return readBackquoted(parts, span, quoting);
    }
    if (c == '"' && quoting != Quoting::HereDocument && quoting != Quoting::Prompt) {
        return readDoubleQuoted(parts, span, at, quoting);
    }
    if (c == '\'' && quoting == Quoting::None) {
        const Offset close = findQuoteEnd({at + 1, span.end}, '\'', false);
        const Offset end = std::min(close + 1, span.end);
        parts.push_back({PartKind::Quoted, {at, end}, std::string(program_.slice({at + 1, close})), nullptr});
        return end;
    }
    if ((c == '<' || c == '>') && quoting == Quoting::None) {
        if (const Offset open = joined(at + 1, span.end); charAt(open, span.end) == '(') {
            return readParenthesized(parts, span, open);
        }
    }
    const Offset end = afterCharacter(at, span.end);
    addText(parts, {at, end}, text_.substr(at, end - at), quoting);
    return end;
}

Offset WordBuilder::readEscape(Parts& parts, Span span, Quoting quoting) {
    const Offset next = span.begin + 1;
    if (next == span.end) {
        parts.push_back({PartKind::Quoted, span, "\\", nullptr});
        return next;
    }
    const Span escape{span.begin, afterCharacter(next, span.end)};
    if (text_[next] == '\n') {
        return escape.end;
    }
    const std::string_view text =
        program_.slice({backslashQuotes(text_[next], quoting) ? next : span.begin, escape.end});
    if (quoting == Quoting::None) {
        parts.push_back({PartKind::Quoted, escape, std::string(text), nullptr});
    } else {
        addText(parts, escape, text, quoting);
    }
    return escape.end;
}

Offset WordBuilder::readDoubleQuoted(Parts& parts, Span span, Offset quote, Quoting quoting) {
    Parts inner;
    const Offset close =
        readParts(inner, {quote + 1, span.end}, quoting == Quoting::Operand ? Quoting::OperandInner : Quoting::Double);
    const Span whole{span.begin, std::min(close + 1, span.end)};
    if (inner.empty()) {
        inner.push_back({PartKind::Quoted, {close, close}, {}, nullptr});
    }
    const bool translated = quote != span.begin;
    if (quoting == Quoting::None && !translated && inner.size() == 1 && inner[0].kind == PartKind::Quoted) {
        parts.push_back({PartKind::Quoted, whole, std::move(inner[0].text), nullptr});
        return whole.end;
    }
    auto detail = std::make_unique<DoubleQuotedPart>();
    detail->parts = std::move(inner);
    detail->translated = translated;
    parts.push_back({PartKind::DoubleQuoted, whole, {}, std::move(detail)});
    return whole.end;
}

Offset WordBuilder::readAnsiC(Parts& parts, Span span, Offset quote) {
    const Offset close = findQuoteEnd({quote + 1, span.end}, '\'', true);
    std::string text;
    decodeEscapes(program_.slice({quote + 1, close}), EscapeStyle::AnsiC, text);
    text.resize(std::min(text.find('\0'), text.size()));
    const Offset end = std::min(close + 1, span.end);
    parts.push_back({PartKind::Quoted, {span.begin, end}, std::move(text), nullptr});
    return end;
}

Offset WordBuilder::readBackquoted(Parts& parts, Span span, Quoting quoting) {
    const Offset close = findQuoteEnd({span.begin + 1, span.end}, '`', true);
    if (close == span.end) {
        if (span.begin + 1 < span.end) {
            failIfUnlexed(span, "\"`\"");
        }
        addText(parts, span, program_.slice(span), quoting);
        return span.end;
    }
    auto substitution = std::make_unique<SubstitutionPart>();
    substitution->opener = '`';
    const bool inDoubleQuotes = quoting == Quoting::Double || quoting == Quoting::OperandInner;
    for (Offset at = joined(span.begin + 1, close); at < close; at = joined(at, close)) {
        Offset end = afterCharacter(at, close);
        if (text_[at] == '\\' && end < close) {
            const char c = text_[end];
            at += c == '$' || c == '`' || c == '\\' || (c == '"' && inDoubleQuotes) ? 1 : 0;
            end = afterCharacter(end, close);
        }
        substitution->text.append(text_, at, end - at);
        at = end;
    }
    parts.push_back({PartKind::CommandSubstitution, {span.begin, close + 1}, {}, std::move(substitution)});
    return close + 1;
}

Offset WordBuilder::readDollar(Parts& parts, Span span, Quoting quoting) {
    const Offset next = joined(span.begin + 1, span.end);
    const char c = charAt(next, span.end);
    if (c == '{') {
        return readBraced(parts, span, next, quoting);
    }
    if (c == '(') {
        return readParenthesized(parts, span, next);
    }
    if (c == '[') {
        const Offset close = findCloser({next + 1, span.end}, '[', ']');
        if (close < span.end) {
            return addArithmetic(parts, {span.begin, close + 1}, {next + 1, close});
        }
        failIfUnlexed(span, "`]'");
    } else if (c == '\'' || c == '"') {
        // Within quotes these count only where the lexer has said so.
        if (quoting == Quoting::None || (lexed_ && findRewrite(program_, span.begin) != nullptr)) {
            return c == '"' ? readDoubleQuoted(parts, span, next, quoting) : readAnsiC(parts, span, next);
        }
    } else if (isNameChar(c) || std::string_view("@*#?-$!").find(c) != std::string_view::npos) {
        auto parameter = std::make_unique<ParameterPart>();
        const Offset end = readParameterName(*parameter, {next, span.end}, false);
        parts.push_back({PartKind::Parameter, {span.begin, end}, {}, std::move(parameter)});
        return end;
    }
    addText(parts, {span.begin, span.begin + 1}, "$", quoting);
    return span.begin + 1;
}

Offset WordBuilder::readParenthesized(Parts& parts, Span span, Offset open) {
    const char opener = text_[span.begin];
    const PartKind kind = opener == '$' ? PartKind::CommandSubstitution : PartKind::ProcessSubstitution;
    const Offset second = joined(open + 1, span.end);
    Offset close = span.end;
    if (charAt(second, span.end) == '(') {
        const Offset innerClose = findCloser({second + 1, span.end}, '(', ')');
        close = findCloser({std::min(innerClose + 1, span.end), span.end}, '(', ')');
        if (close == span.end) {
            failIfUnlexed(span, "`)'");
        } else if (opener == '$' && joined(innerClose + 1, span.end) == close) {
            return addArithmetic(parts, {span.begin, close + 1}, {second + 1, innerClose});
        }
    } else if (Rewrite* rewrite = substitutionAt({open, span.end}, opener)) {
        parts.push_back({kind, {span.begin, rewrite->span.end}, {}, std::move(rewrite->unclaimed)});
        return rewrite->span.end;
    }
    auto substitution = std::make_unique<SubstitutionPart>();
    substitution->opener = opener;
    substitution->text = program_.slice({open + 1, close});
    const Offset end = std::min(close + 1, span.end);
    parts.push_back({kind, {span.begin, end}, {}, std::move(substitution)});
    return end;
}

Offset WordBuilder::addArithmetic(Parts& parts, Span whole, Span expression) {
    const NestingGuard guard(program_, whole.begin, line_);
    auto arithmetic = std::make_unique<ArithmeticPart>();
    build(arithmetic->expression, expression, Quoting::Arithmetic);
    parts.push_back({PartKind::Arithmetic, whole, {}, std::move(arithmetic)});
    return whole.end;
}

void WordBuilder::failIfUnlexed(Span span, std::string_view closer) const {
    if (!lexed_) {
        ParseFailure failure{makeSyntaxError(
            program_, span, line_, concat("bad substitution: no closing ", closer, " in ", program_.slice(span)))};
        failure.error.status = 1;
        throw ParseFailure(std::move(failure));
    }
}

} // namespace nacre
