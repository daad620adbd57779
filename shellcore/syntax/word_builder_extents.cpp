// Steps over quotes and expansions. A search that finds nothing returns the end of its span.
#include "shellcore/base/characters.h"
#include "shellcore/base/text.h"
#include "shellcore/syntax/grammar.h"
#include "shellcore/syntax/printer.h"
#include "shellcore/syntax/word_builder.h"

namespace nacre {

Offset WordBuilder::afterCharacter(Offset at, Offset end) const {
    if (static_cast<unsigned char>(text_[at]) < 0x80) {
        return at + 1;
    }
    return at + static_cast<Offset>(characterLength(text_.substr(0, end), at));
}

Offset WordBuilder::nameEnd(Span span) const {
    if (!isNameStart(charAt(span.begin, span.end))) {
        return span.begin;
    }
    Offset end = span.begin;
    for (Offset at = end; isNameChar(charAt(at, span.end)); at = joined(end, span.end)) {
        end = at + 1;
    }
    return end;
}

Name WordBuilder::internJoined(Span span) const {
    const std::string_view written = program_.slice(span);
    if (written.find('\\') == std::string_view::npos) {
        return Name::intern(written);
    }
    std::string name(written);
    std::erase_if(name, [](char c) { return c == '\\' || c == '\n'; });
    return Name::intern(name);
}

std::unique_ptr<Subscript> WordBuilder::makeSubscript(Span span) const {
    auto subscript = std::make_unique<Subscript>();
    subscript->text = printSpan(program_, span);
    return subscript;
}

Offset WordBuilder::findQuoteEnd(Span span, char quote, bool withEscapes) const {
    Offset at = span.begin;
    while (at < span.end && text_[at] != quote) {
        at += withEscapes && text_[at] == '\\' && at + 1 < span.end ? 1 : 0;
        at = afterCharacter(at, span.end);
    }
    return std::min(at, span.end);
}

Offset WordBuilder::findUnquoted(Span span, char delimiter, bool singleQuotes) {
    while (span.begin < span.end && text_[span.begin] != delimiter) {
        span.begin = skipUnit(span, singleQuotes);
    }
    return std::min(span.begin, span.end);
}

Offset WordBuilder::findCloser(Span span, char opener, char closer) {
    for (std::size_t depth = 1; span.begin < span.end; span.begin = skipUnit(span, true)) {
        depth += text_[span.begin] == opener ? 1 : 0;
        if (text_[span.begin] == closer && --depth == 0) {
            return span.begin;
        }
    }
    return span.end;
}

// The offset after the character, quoted string or expansion that starts the span; it may lie just past the end.
Offset WordBuilder::skipUnit(Span span, bool singleQuotes) {
    const Span rest{span.begin + 1, span.end};
    switch (text_[span.begin]) {
    case '\\':
        return rest.begin < rest.end ? afterCharacter(rest.begin, rest.end) : rest.end;
    case '\'':
        return singleQuotes ? findQuoteEnd(rest, '\'', false) + 1 : rest.begin;
    case '`':
        return findQuoteEnd(rest, '`', true) + 1;
    case '"':
        return findUnquoted(rest, '"', false) + 1;
    case '$':
        return skipDollar(span, singleQuotes);
    case '<':
    case '>':
        if (const Rewrite* rewrite =
                charAt(rest.begin, rest.end) == '(' ? findRewrite(program_, rest.begin) : nullptr) {
            return rewrite->span.end;
        }
        return rest.begin;
    default:
        return afterCharacter(span.begin, span.end);
    }
}

Offset WordBuilder::skipDollar(Span span, bool singleQuotes) {
    const Offset next = joined(span.begin + 1, span.end);
    const Span inside{next + 1, span.end};
    const char c = charAt(next, span.end);
    if (c == '$') {
        return next + 1;
    }
    if (c == '\'' && singleQuotes) {
        return findQuoteEnd(inside, '\'', true) + 1;
    }
    if (c != '{' && c != '(') {
        return span.begin + 1;
    }
    const NestingGuard guard(program_, span.begin, line_);
    if (c == '{') {
        return findUnquoted(inside, '}', singleQuotes || !settings_.posixMode()) + 1;
    }
    if (charAt(joined(inside.begin, span.end), span.end) == '(') {
        return findCloser(inside, '(', ')') + 1;
    }
    const Rewrite* rewrite = findRewrite(program_, next);
    rewrite = rewrite != nullptr ? rewrite : substitutionAt({next, span.end}, '$');
    return rewrite != nullptr ? rewrite->span.end : span.end;
}

// Null if the commands after the parenthesis that starts the span do not parse.
Rewrite* WordBuilder::substitutionAt(Span span, char opener) {
    Rewrite* known = findRewrite(program_, span.begin);
    if (known != nullptr && known->unclaimed && known->kind == Rewrite::Kind::Substitution) {
        return known;
    }
    Input input(program_, {span.begin + 1, span.end}, line_);
    try {
        Grammar grammar(input, settings_);
        std::unique_ptr<SubstitutionPart> substitution = grammar.parseSubstitution(opener);
        if (substitution->body) {
            numberLinesAsPrinted(*substitution->body, line_);
        }
        input.addRewrite(Rewrite::Kind::Substitution, {span.begin, input.offset()}, std::move(substitution));
    } catch (ParseFailure& failure) {
        eraseRewrites(program_, {span.begin, input.offset()});
        if (lexed_) {
            return nullptr;
        }
        failure.error.inSubstitution = true;
        throw;
    }
    return findRewrite(program_, span.begin);
}

} // namespace nacre
