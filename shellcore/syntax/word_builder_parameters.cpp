// Reads `$name` and `${...}`.
#include "shellcore/base/text.h"
#include "shellcore/syntax/word_builder.h"

#include <climits>

namespace nacre {

namespace {

bool isCharIn(char c, std::string_view set) {
    return set.find(c) != std::string_view::npos;
}

ParameterOperator defaultingOperator(char c) {
    switch (c) {
    case '-':
        return ParameterOperator::UseDefault;
    case '=':
        return ParameterOperator::AssignDefault;
    case '?':
        return ParameterOperator::ErrorIfUnset;
    case '+':
        return ParameterOperator::UseAlternate;
    default:
        return ParameterOperator::Bad;
    }
}

bool takesWord(ParameterOperator op) {
    return op >= ParameterOperator::UseDefault && op <= ParameterOperator::UseAlternate;
}

} // namespace

// Returns the start of the span if no name is there.
Offset WordBuilder::readParameterName(ParameterPart& parameter, Span span, bool braced) {
    const char c = charAt(span.begin, span.end);
    Offset end = span.begin + 1;
    if (isNameStart(c)) {
        end = nameEnd(span);
    } else if (isDigit(c)) {
        parameter.kind = ParameterKind::Positional;
        std::int64_t position = c - '0';
        for (Offset at = joined(end, span.end); braced && isDigit(charAt(at, span.end)); at = joined(end, span.end)) {
            position = std::min<std::int64_t>(position * 10 + (text_[at] - '0'), INT_MAX);
            end = at + 1;
        }
        parameter.position = static_cast<int>(position);
    } else if (c == '@' || c == '*') {
        parameter.kind = c == '@' ? ParameterKind::At : ParameterKind::Star;
    } else if (isCharIn(c, "#?-$!")) {
        parameter.kind = ParameterKind::Special;
    } else {
        return span.begin;
    }
    parameter.name = internJoined({span.begin, end});
    return end;
}

Offset WordBuilder::readBraced(Parts& parts, Span span, Offset open, Quoting quoting) {
    const NestingGuard guard(program_, span.begin, line_);
    auto parameter = std::make_unique<ParameterPart>();
    parameter->braced = true;
    const Offset operands = readBracedHead(*parameter, {joined(open + 1, span.end), span.end});
    const bool singleQuoteIsText = quoting != Quoting::None && takesWord(parameter->op) && settings_.posixMode() &&
                                   settings_.compatibilityLevel() > 41;
    const Offset close = findUnquoted({operands, span.end}, '}', !singleQuoteIsText);
    if (close == span.end) {
        parameter->op = ParameterOperator::Bad;
    }
    if (!parameter->name) {
        parameter->name = Name::intern("");
    }
    readOperands(*parameter, {operands, close}, quoting);
    const Offset end = std::min(close + 1, span.end);
    parts.push_back({PartKind::Parameter, {span.begin, end}, {}, std::move(parameter)});
    return end;
}

// Reads the name with what stands before it, and the operator. Returns where the operands start.
Offset WordBuilder::readBracedHead(ParameterPart& parameter, Span span) {
    const char first = charAt(span.begin, span.end);
    const Offset second = joined(span.begin + 1, span.end);
    const char next = charAt(second, span.end);
    const bool oneMore = charAt(joined(second + 1, span.end), span.end) == '}';
    // `${#-}` is a length, but `${#-x}` gives `$#` a default.
    const bool length = first == '#' && (isNameChar(next) || (oneMore && isCharIn(next, "@*#?-$!~^,")));
    parameter.indirect = first == '!' && (isNameChar(next) || isCharIn(next, settings_.posixMode() ? "@*" : "@*#?"));

    const Offset name = length || parameter.indirect ? second : span.begin;
    Offset at = readParameterName(parameter, {name, span.end}, true);
    if (at == name || (first == '#' && oneMore && isCharIn(next, "%:=+/"))) {
        parameter.op = ParameterOperator::Bad;
        return at;
    }
    at = joined(at, span.end);
    const char c = charAt(at, span.end);
    if (parameter.kind == ParameterKind::Variable && c == '[') {
        at = readSubscript(parameter, {at, span.end});
    } else if (parameter.kind == ParameterKind::Variable && parameter.indirect && (c == '@' || c == '*') &&
               charAt(joined(at + 1, span.end), span.end) == '}') {
        parameter.op = ParameterOperator::NamesWithPrefix;
        parameter.subscriptKind = c == '@' ? SubscriptKind::At : SubscriptKind::Star;
        parameter.indirect = false;
        return at + 1;
    }
    if (charAt(at, span.end) != '}') {
        if (length) {
            parameter.op = ParameterOperator::Bad;
            return at;
        }
        return readOperator(parameter, {at, span.end});
    }
    if (length) {
        parameter.op = ParameterOperator::Length;
    } else if (parameter.indirect &&
               (parameter.subscriptKind == SubscriptKind::At || parameter.subscriptKind == SubscriptKind::Star)) {
        parameter.op = ParameterOperator::Keys;
        parameter.indirect = false;
    }
    return at;
}

// Stays at the bracket, which is no operator, if the subscript is empty or unclosed.
Offset WordBuilder::readSubscript(ParameterPart& parameter, Span span) {
    const Span inside{span.begin + 1, findCloser({span.begin + 1, span.end}, '[', ']')};
    if (inside.end == span.end || inside.begin == inside.end) {
        return span.begin;
    }
    const std::string_view text = program_.slice(inside);
    if (text == "@" || text == "*") {
        parameter.subscriptKind = text == "@" ? SubscriptKind::At : SubscriptKind::Star;
    } else {
        parameter.subscriptKind = SubscriptKind::Expression;
        parameter.subscript = makeSubscript(inside);
    }
    return joined(inside.end + 1, span.end);
}

Offset WordBuilder::readOperator(ParameterPart& parameter, Span span) {
    using Op = ParameterOperator;
    const char c = charAt(span.begin, span.end);
    const Offset second = joined(span.begin + 1, span.end);
    const char next = charAt(second, span.end);
    const auto singleOrDoubled = [&](Op single, Op doubled) {
        parameter.op = next == c ? doubled : single;
        return next == c ? second + 1 : second;
    };
    switch (c) {
    case ':':
        parameter.op = defaultingOperator(next);
        parameter.colon = parameter.op != Op::Bad;
        if (!parameter.colon && next != '}') {
            parameter.op = Op::Substring;
        }
        return parameter.colon ? second + 1 : second;
    case '#':
        return singleOrDoubled(Op::RemoveShortestPrefix, Op::RemoveLongestPrefix);
    case '%':
        return singleOrDoubled(Op::RemoveShortestSuffix, Op::RemoveLongestSuffix);
    case '^':
        return singleOrDoubled(Op::UpperFirst, Op::UpperAll);
    case ',':
        return singleOrDoubled(Op::LowerFirst, Op::LowerAll);
    case '~':
        return singleOrDoubled(Op::ToggleFirst, Op::ToggleAll);
    case '/':
        if (next == '#' || next == '%') {
            parameter.op = next == '#' ? Op::ReplacePrefix : Op::ReplaceSuffix;
            return second + 1;
        }
        return singleOrDoubled(Op::ReplaceFirst, Op::ReplaceAll);
    case '@':
        parameter.op = Op::Transform;
        return second;
    default:
        parameter.op = defaultingOperator(c);
        return parameter.op == Op::Bad ? span.begin : second;
    }
}

std::unique_ptr<Word> WordBuilder::makeWord(Span span, Quoting quoting) {
    auto word = std::make_unique<Word>();
    build(*word, span, quoting);
    return word;
}

void WordBuilder::readOperands(ParameterPart& parameter, Span span, Quoting quoting) {
    using Op = ParameterOperator;
    const auto splitAt = [&](Offset separator, Quoting operandQuoting) {
        parameter.operand = makeWord({span.begin, separator}, operandQuoting);
        if (separator < span.end) {
            const bool keepsQuotes =
                operandQuoting == Quoting::None && quoting != Quoting::None && settings_.compatibilityLevel() <= 42;
            parameter.second =
                makeWord({separator + 1, span.end}, keepsQuotes ? Quoting::HereDocument : operandQuoting);
        }
    };
    switch (parameter.op) {
    case Op::None:
    case Op::Length:
    case Op::NamesWithPrefix:
    case Op::Keys:
    case Op::Bad:
        break;
    case Op::Transform:
        parameter.symbol = span.end == span.begin + 1 ? text_[span.begin] : '\0';
        break;
    case Op::Substring:
        splitAt(findLengthColon(span), Quoting::Arithmetic);
        break;
    case Op::ReplaceAll:
        // In `${x///}` the third slash is the pattern.
        splitAt(findUnquoted({span.begin + (charAt(span.begin, span.end) == '/' ? 1 : 0), span.end}, '/'),
                Quoting::None);
        break;
    case Op::ReplaceFirst:
    case Op::ReplacePrefix:
    case Op::ReplaceSuffix:
        splitAt(findUnquoted(span, '/'), Quoting::None);
        break;
    default:
        splitAt(span.end, takesWord(parameter.op) && quoting != Quoting::None ? Quoting::Operand : Quoting::None);
    }
}

// Each `?` in the offset takes a colon of its own: `${x:a?1:2:3}`.
Offset WordBuilder::findLengthColon(Span span) {
    for (int conditionals = 0; span.begin < span.end; span.begin = skipUnit(span, true)) {
        const char c = text_[span.begin];
        if (c == '(') {
            span.begin = std::min(findCloser({span.begin + 1, span.end}, '(', ')'), span.end - 1);
        } else if (c == '?') {
            ++conditionals;
        } else if (c == ':' && conditionals-- == 0) {
            return span.begin;
        }
    }
    return span.end;
}

} // namespace nacre
