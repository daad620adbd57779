// Finds the ends of quotes, expansions and here-documents. Each scan starts at the opening character.
#include "shellcore/syntax/lexer.h"

#include "shellcore/base/quoting.h"
#include "shellcore/base/scoped.h"
#include "shellcore/base/text.h"

namespace nacre {

namespace {

/// Which part of `${name op word}` a scan has reached; quotes work differently in a pattern.
enum class BracedStage : unsigned char { Start, Name, Word, Pattern };

BracedStage nextBracedStage(BracedStage stage, int c) {
    if (stage != BracedStage::Start && stage != BracedStage::Name) {
        return stage;
    }
    const auto isOneOf = [c](std::string_view set) { return set.find(static_cast<char>(c)) != std::string_view::npos; };
    if (stage == BracedStage::Name && isOneOf("%#/^,")) {
        return BracedStage::Pattern;
    }
    return isOneOf("#%^,~:-=?+/") ? BracedStage::Word : BracedStage::Name;
}

bool endsInContinuation(std::string_view line) {
    if (!line.ends_with("\\\n")) {
        return false;
    }
    line.remove_suffix(1);
    const std::size_t other = line.find_last_not_of('\\');
    return (line.size() - (other == std::string_view::npos ? 0 : other + 1)) % 2 == 1;
}

} // namespace

void Lexer::failUnclosed(char closer, Span opener, int line) {
    ParseFailure failure{makeSyntaxError(input_.program(), opener, line,
                                         std::string("unexpected EOF while looking for matching `") + closer + "'")};
    failure.error.atEndOfInput = true;
    throw ParseFailure(std::move(failure));
}

void Lexer::scanEscape() {
    input_.advance();
    if (!input_.buffered().empty()) {
        input_.advanceCharacter();
    }
}

bool Lexer::scanQuoted(int c) {
    switch (c) {
    case '\\':
        scanEscape();
        return true;
    case '\'':
        scanSingleQuoted(false);
        return true;
    case '"':
        scanDoubleQuoted();
        return true;
    case '`':
        scanBackquoted();
        return true;
    default:
        return false;
    }
}

void Lexer::scanSingleQuoted(bool withEscapes) {
    const ScopedValue need(input_.need, LineReader::Need::MoreQuoted);
    const Offset open = input_.offset();
    const int line = input_.line();
    input_.advance();
    for (int c = input_.peek(); c != '\''; c = input_.peek()) {
        if (c == kEndOfInput) {
            failUnclosed('\'', {open, open + 1}, line);
        }
        if (c == '\\' && withEscapes) {
            scanEscape();
        } else if (c < 0x80) {
            input_.advance();
        } else {
            input_.advanceCharacter();
        }
    }
    input_.advance();
}

void Lexer::scanDoubleQuoted() {
    const ScopedValue need(input_.need, LineReader::Need::MoreQuoted);
    const Offset open = input_.offset();
    const int line = input_.line();
    input_.advance();
    for (int c = input_.peekJoined(); c != '"'; c = input_.peekJoined()) {
        if (c == kEndOfInput) {
            failUnclosed('"', {open, open + 1}, line);
        }
        if (c == '\\' || c == '`') {
            scanQuoted(c);
        } else if (c == '$') {
            input_.advance();
            scanDollarBracket(true);
        } else if (c < 0x80) {
            input_.advance();
        } else {
            input_.advanceCharacter();
        }
    }
    input_.advance();
}

void Lexer::scanBackquoted() {
    const ScopedValue need(input_.need, LineReader::Need::MoreQuoted);
    const Offset open = input_.offset();
    const int line = input_.line();
    input_.advance();
    for (int c = input_.peekJoined(); c != '`'; c = input_.peekJoined()) {
        if (c == kEndOfInput) {
            failUnclosed('`', {open, open + 1}, line);
        }
        if (c == '\\') {
            scanEscape();
        } else {
            input_.advanceCharacter();
        }
    }
    input_.advance();
}

bool Lexer::scanDollarQuote(Offset dollar, Rewrite::Kind ansiKind) {
    const int c = input_.peekJoined();
    if (c == '\'') {
        scanSingleQuoted(true);
        input_.addRewrite(ansiKind, {dollar, input_.offset()});
    } else if (c == '"') {
        scanTranslated(dollar);
    }
    return c == '\'' || c == '"';
}

void Lexer::scanTranslated(Offset dollar) {
    const Offset open = input_.offset();
    const int line = input_.line();
    input_.addRewrite(Rewrite::Kind::Dropped, {dollar, dollar + 1});
    const std::vector<HereDocument*> pending = pendingHereDocuments;
    scanDoubleQuoted();
    const std::string_view inside = input_.slice({open + 1, input_.offset() - 1});
    const std::optional<std::string> translation = settings_.translate(inside, line);
    if (!translation || *translation == inside || !input_.readsLines()) {
        return;
    }
    pendingHereDocuments = pending;
    if (settings_.translationsAreLiteral()) {
        const std::string literal = singleQuoted(*translation);
        input_.substitute({dollar, input_.offset()}, literal);
        input_.advance(literal.size());
    } else {
        input_.substitute({dollar, input_.offset()}, concat("\"", *translation, "\""));
        scanDoubleQuoted();
    }
}

// Starts just after the dollar sign.
bool Lexer::scanDollarBracket(bool inDoubleQuotes) {
    switch (input_.peekJoined()) {
    case '(':
        scanSubstitution('$');
        return true;
    case '{':
        scanBraced(inDoubleQuotes);
        return true;
    case '[':
        scanBracketed('[', ']', Bracket::Arithmetic);
        return true;
    case '$':
        input_.advance();
        return true;
    default:
        return false;
    }
}

void Lexer::scanSubstitution(char opener) {
    const Offset open = input_.offset();
    input_.advance();
    if (input_.peekJoined() == '(') {
        // Whether this is arithmetic or a subshell, only its end is looked for now.
        input_.seek(open);
        scanBracketed('(', ')', Bracket::Arithmetic);
        return;
    }
    const ScopedValue need(input_.need, LineReader::Need::MoreQuoted);
    std::unique_ptr<PartDetail> substitution = nested_.parseSubstitution(opener);
    input_.addRewrite(Rewrite::Kind::Substitution, {open, input_.offset()}, std::move(substitution));
}

void Lexer::scanBraced(bool inDoubleQuotes) {
    const Offset open = input_.offset();
    const int line = input_.line();
    input_.advance();
    const std::string_view rest = input_.buffered();
    if (const std::size_t name = namePrefixLength(rest); name < rest.size() && rest[name] == '}') {
        input_.advance(name + 1);
        return;
    }
    const NestingGuard guard(input_.program(), open, line);
    const ScopedValue need(input_.need, LineReader::Need::MoreQuoted);
    BracedStage stage = BracedStage::Start;
    for (int c = input_.peekJoined(); c != '}'; c = input_.peekJoined()) {
        if (c == kEndOfInput) {
            failUnclosed('}', {open - 1, open + 1}, line);
        }
        stage = nextBracedStage(stage, c);
        const bool quotedWord = inDoubleQuotes && stage != BracedStage::Pattern;
        const bool singleQuoteIsText = quotedWord && settings_.posixMode() && settings_.compatibilityLevel() > 41;
        const Offset here = input_.offset();
        if (c == '$') {
            input_.advance();
            const bool quotesCount = !quotedWord || (settings_.quotesInsideParameters() &&
                                                     !(singleQuoteIsText && input_.peekJoined() == '\''));
            if (!quotesCount || !scanDollarQuote(here, quotedWord ? Rewrite::Kind::BareAnsiC : Rewrite::Kind::AnsiC)) {
                scanDollarBracket(inDoubleQuotes);
            }
        } else if ((c == '<' || c == '>') && !scanProcessSubstitution()) {
            // The second half of a shift starts no process substitution.
            input_.advance();
            if (input_.peekJoined() == '<' || input_.peekJoined() == '>') {
                input_.advance();
            }
        } else if (c != '<' && c != '>' && ((c == '\'' && singleQuoteIsText) || !scanQuoted(c))) {
            input_.advanceCharacter();
        }
    }
    input_.advance();
}

void Lexer::scanBracketed(char opener, char closer, Bracket bracket) {
    const Offset open = input_.offset();
    const int line = input_.line();
    const NestingGuard guard(input_.program(), open, line);
    const ScopedValue need(input_.need, LineReader::Need::MoreQuoted);
    std::size_t depth = 0;
    do {
        const int c = input_.peekJoined();
        if (c == kEndOfInput) {
            failUnclosed(closer, {open, open + 1}, line);
        }
        if (c == '$') {
            scanDollarInBrackets(bracket);
        } else if (!scanQuoted(c)) {
            depth += c == opener ? 1 : 0;
            depth -= c == closer ? 1 : 0;
            input_.advanceCharacter();
        }
    } while (depth > 0);
}

void Lexer::scanDollarInBrackets(Bracket bracket) {
    const Offset dollar = input_.offset();
    input_.advance();
    if (scanDollarQuote(dollar, Rewrite::Kind::AnsiC)) {
        return;
    }
    const int c = input_.peekJoined();
    if (c == '$' || bracket == Bracket::Subscript || (bracket == Bracket::Arithmetic && c == '(')) {
        scanDollarBracket(false);
    }
}

void Lexer::readHereDocuments() {
    for (HereDocument* document : pendingHereDocuments) {
        readHereDocument(*document);
    }
    pendingHereDocuments.clear();
}

void Lexer::readHereDocument(HereDocument& document) {
    const int startLine = input_.line();
    std::string joined;
    for (;;) {
        std::string_view line = input_.peekLine(LineReader::Need::HereDocument);
        if (line.empty()) {
            break;
        }
        input_.advance(line.size());
        if (!document.quoted && endsInContinuation(line)) {
            joined.clear();
            for (; endsInContinuation(line); input_.advance(line.size())) {
                joined.append(line.substr(0, line.size() - 2));
                line = input_.peekLine(LineReader::Need::HereDocument);
            }
            line = joined.append(line);
        }
        const auto isDelimiter = [&] {
            return line.substr(0, line.size() - (line.ends_with('\n') ? 1 : 0)) == document.delimiter;
        };
        if (document.stripTabs && !isDelimiter()) {
            line.remove_prefix(std::min(line.find_first_not_of('\t'), line.size()));
        }
        if (isDelimiter()) {
            return;
        }
        // In `$(cat <<E ... E)` the delimiter may share its line with the closing parenthesis.
        if (substitutionDepth > 0 && joined.empty() && line.starts_with(document.delimiter) &&
            line.find(')', document.delimiter.size()) != std::string_view::npos) {
            input_.seek(input_.offset() - static_cast<Offset>(line.size() - document.delimiter.size()));
            break;
        }
        document.body.append(line);
        joined.clear();
    }
    settings_.parserWarning(input_.line(), concat("here-document at line ", std::to_string(startLine),
                                                  " delimited by end-of-file (wanted `", document.delimiter, "')"));
}

} // namespace nacre
