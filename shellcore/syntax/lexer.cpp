#include "shellcore/syntax/lexer.h"

#include "shellcore/base/text.h"

#include <algorithm>
#include <array>
#include <climits>

namespace nacre {

namespace {

constexpr std::array<bool, 256> kOrdinaryInWord = [] {
    std::array<bool, 256> table{};
    std::fill_n(table.begin(), 128, true);
    for (const char c : std::string_view(" \t\n|&;()<>\\'\"`$[")) {
        table[static_cast<unsigned char>(c)] = false;
    }
    return table;
}();

struct ReservedWord {
    std::string_view text;
    TokenKind kind;
};
constexpr std::array<ReservedWord, 22> kReservedWords{{
    {"if", TokenKind::If},         {"fi", TokenKind::Fi},         {"then", TokenKind::Then},
    {"else", TokenKind::Else},     {"elif", TokenKind::Elif},     {"do", TokenKind::Do},
    {"done", TokenKind::Done},     {"case", TokenKind::Case},     {"esac", TokenKind::Esac},
    {"for", TokenKind::For},       {"while", TokenKind::While},   {"until", TokenKind::Until},
    {"{", TokenKind::OpenBrace},   {"}", TokenKind::CloseBrace},  {"[[", TokenKind::OpenTest},
    {"]]", TokenKind::CloseTest},  {"!", TokenKind::Bang},        {"in", TokenKind::In},
    {"time", TokenKind::Time},     {"select", TokenKind::Select}, {"function", TokenKind::Function},
    {"coproc", TokenKind::Coproc},
}};

bool isNameOrElement(std::string_view text) {
    const std::size_t name = namePrefixLength(text);
    return name > 0 && (name == text.size() || (text[name] == '[' && text.back() == ']' && text.size() > name + 2));
}

/// Whether `text` is exactly `name=`, `name+=` or the same with a subscript.
bool isAssignmentHead(std::string_view text) {
    text.remove_suffix(text.ends_with("+=") ? 2 : 1);
    return isNameOrElement(text);
}

bool acceptsAssignment(LexMode mode) {
    return mode == LexMode::Command || mode == LexMode::Prefix;
}

} // namespace

TokenKind reservedWordKind(std::string_view text) {
    for (const ReservedWord& word : kReservedWords) {
        if (word.text.size() == text.size() && word.text[0] == text[0] && word.text == text) {
            return word.kind;
        }
    }
    return TokenKind::Word;
}

void Lexer::reset() {
    pendingHereDocuments.clear();
    doubleSubshells_.clear();
    substitutionDepth = 0;
    aliasMayFollow_ = false;
}

std::string_view Lexer::spell(const Token& token) {
    const std::string_view written = input_.slice(token.span);
    if (!token.joined) {
        return written;
    }
    spelling_ = written;
    for (std::size_t at = spelling_.find("\\\n"); at != std::string::npos; at = spelling_.find("\\\n", at)) {
        spelling_.erase(at, 2);
    }
    return spelling_;
}

int Lexer::peekAfterBlanks() {
    int c = input_.peekJoined();
    for (; c == ' ' || c == '\t'; c = input_.peekJoined()) {
        input_.advance();
    }
    return c;
}

Token Lexer::next(LexMode mode) {
    for (;;) {
        if (peekAfterBlanks() == '#' && settings_.commentsAllowed()) {
            const std::string_view rest = input_.buffered();
            input_.advance(std::min(rest.find('\n'), rest.size()));
        }
        aliasMayFollow_ = input_.leaveAliases() || aliasMayFollow_;
        Token token;
        token.span = {input_.offset(), input_.offset()};
        if (scanOperator(token, mode)) {
            aliasMayFollow_ = false;
            return token;
        }
        const bool aliasAllowed = std::exchange(aliasMayFollow_, false) || acceptsAssignment(mode);
        scanWord(token, mode);
        if (mode != LexMode::DuplicateTarget) {
            classifyDescriptor(token);
        }
        if (token.kind != TokenKind::Word || token.quoted) {
            return token;
        }
        if (mode == LexMode::Command && token.plain) {
            token.kind = reservedWordKind(spell(token));
        }
        // Only in POSIX mode does a reserved word win over an alias.
        if (!aliasAllowed || (token.kind != TokenKind::Word && settings_.posixMode()) || !replaceAlias(token)) {
            return token;
        }
        aliasMayFollow_ = true;
    }
}

bool Lexer::replaceAlias(const Token& token) {
    const std::string_view name = spell(token);
    const std::string* value = settings_.findAlias(name);
    if (value == nullptr || !input_.readsLines() || input_.isExpanding(name) ||
        (substitutionDepth > 0 && !settings_.posixMode())) {
        return false;
    }
    std::erase_if(doubleSubshells_, [&](Offset offset) { return offset >= token.span.begin; });
    input_.substituteAlias(token.span, name, *value);
    return true;
}

bool Lexer::scanOperator(Token& token, LexMode mode) {
    const int c = input_.peek();
    if (c == kEndOfInput) {
        token.kind = TokenKind::End;
        return true;
    }
    if (c == '-' && mode == LexMode::DuplicateTarget) {
        input_.advance();
        token.kind = TokenKind::Word;
        token.plain = true;
        token.span.end = input_.offset();
        return true;
    }
    if (kOrdinaryInWord[static_cast<std::size_t>(c)] || (mode == LexMode::TestRegex && (c == '(' || c == '|'))) {
        return false;
    }
    input_.advance();
    token.span.end = input_.offset();
    const auto followedBy = [&](char second) {
        const bool found = input_.consume(second);
        token.span.end = found ? input_.offset() : token.span.end;
        return found;
    };
    switch (c) {
    case '\n':
        token.kind = TokenKind::Newline;
        readHereDocuments();
        break;
    case ';':
        if (followedBy(';')) {
            token.kind = followedBy('&') ? TokenKind::CaseTestNext : TokenKind::CaseBreak;
        } else {
            token.kind = followedBy('&') ? TokenKind::CaseFallThrough : TokenKind::Semicolon;
        }
        break;
    case '&':
        if (followedBy('>')) {
            token.kind = TokenKind::Redirection;
            token.redirection =
                followedBy('>') ? RedirectionKind::AppendOutputAndError : RedirectionKind::OutputAndError;
        } else {
            token.kind = followedBy('&') ? TokenKind::And : TokenKind::Ampersand;
        }
        break;
    case '|':
        if (followedBy('|')) {
            token.kind = TokenKind::Or;
        } else {
            token.kind = followedBy('&') ? TokenKind::PipeBoth : TokenKind::Pipe;
        }
        break;
    case '(':
        token.kind = scanArithmeticCommand(token, mode) ? TokenKind::Arithmetic : TokenKind::Open;
        break;
    case ')':
        token.kind = TokenKind::Close;
        break;
    case '<':
    case '>':
        if (input_.peekJoined() != '(') {
            scanRedirectionOperator(token, static_cast<char>(c));
            break;
        }
        [[fallthrough]];
    default:
        input_.seek(token.span.begin);
        return false;
    }
    token.joined = token.span.end - token.span.begin > 3;
    return true;
}

void Lexer::scanRedirectionOperator(Token& token, char first) {
    const auto accept = [&](char c, RedirectionKind kind) {
        if (!input_.consume(c)) {
            return false;
        }
        token.redirection = kind;
        token.span.end = input_.offset();
        return true;
    };
    token.kind = TokenKind::Redirection;
    if (first == '>') {
        if (!accept('>', RedirectionKind::Append) && !accept('&', RedirectionKind::DuplicateOutput) &&
            !accept('|', RedirectionKind::Clobber)) {
            token.redirection = RedirectionKind::Output;
        }
    } else if (accept('<', RedirectionKind::HereDocument)) {
        if (!accept('<', RedirectionKind::HereString)) {
            accept('-', RedirectionKind::HereDocument);
        }
    } else if (!accept('&', RedirectionKind::DuplicateInput) && !accept('>', RedirectionKind::ReadWrite)) {
        token.redirection = RedirectionKind::Input;
    }
}

// `((a) | b)` is two subshells, which shows only when the inner parenthesis closes.
bool Lexer::scanArithmeticCommand(Token& token, LexMode mode) {
    if ((mode != LexMode::Command && mode != LexMode::LoopVariable) || input_.peekJoined() != '(' ||
        std::find(doubleSubshells_.begin(), doubleSubshells_.end(), token.span.begin) != doubleSubshells_.end()) {
        return false;
    }
    const Offset second = input_.offset();
    std::vector<HereDocument*> pending = pendingHereDocuments;
    scanBracketed('(', ')', Bracket::Arithmetic);
    if (input_.peek() == ')') {
        input_.advance();
        token.span.end = input_.offset();
        return true;
    }
    doubleSubshells_.push_back(token.span.begin);
    pendingHereDocuments = std::move(pending);
    input_.rewind(second);
    return false;
}

void Lexer::scanWord(Token& token, LexMode mode) {
    token.kind = TokenKind::Word;
    token.plain = true;
    char previous = 0; // The ordinary character just before, if any.
    for (;;) {
        const std::string_view rest = input_.buffered();
        std::size_t run = 0;
        while (run < rest.size() && kOrdinaryInWord[static_cast<unsigned char>(rest[run])]) {
            ++run;
        }
        previous = run > 0 ? rest[run - 1] : previous;
        input_.advance(run);
        token.span.end = run > 0 ? input_.offset() : token.span.end;

        const Offset here = input_.offset();
        const int c = input_.peekJoined();
        if (input_.offset() != here) {
            token.joined = true;
            continue;
        }
        if (c >= 0x80 || (c == '|' && mode == LexMode::TestRegex)) {
            input_.advanceCharacter();
        } else if (c == '[') {
            if ((acceptsAssignment(mode) && isName(spell(token))) ||
                (mode == LexMode::ArrayElement && here == token.span.begin)) {
                scanBracketed('[', ']', Bracket::Subscript);
                token.plain = false;
            } else {
                input_.advance();
            }
        } else if (c == '$') {
            input_.advance();
            if (scanDollarQuote(here, Rewrite::Kind::AnsiC)) {
                token.quoted = true;
            } else {
                scanDollarBracket(false);
            }
            token.plain = false;
        } else if (scanQuoted(c)) {
            token.quoted = true;
            token.plain = false;
        } else if ((c == '(' && scanWordParenthesis(token, mode, previous)) ||
                   ((c == '<' || c == '>') && scanProcessSubstitution())) {
            token.plain = false;
        } else {
            return;
        }
        previous = 0;
        token.span.end = input_.offset();
    }
}

bool Lexer::scanWordParenthesis(const Token& token, LexMode mode, char previous) {
    const bool groupOperator = std::string_view("@*+?!").find(previous) != std::string_view::npos;
    if (mode == LexMode::TestRegex || (groupOperator && (mode == LexMode::TestPattern || settings_.extendedGlobs()))) {
        scanBracketed('(', ')', Bracket::Group);
        return true;
    }
    if (previous != '=' || !(acceptsAssignment(mode) || mode == LexMode::Declaration) ||
        !isAssignmentHead(spell(token))) {
        return false;
    }
    const Offset open = input_.offset();
    input_.advance();
    std::unique_ptr<PartDetail> array = nested_.parseArrayElements();
    input_.addRewrite(Rewrite::Kind::Array, {open, input_.offset()}, std::move(array));
    return true;
}

bool Lexer::scanProcessSubstitution() {
    const Offset start = input_.offset();
    const auto opener = static_cast<char>(input_.peek());
    input_.advance();
    if (input_.peekJoined() != '(') {
        input_.seek(start);
        return false;
    }
    scanSubstitution(opener);
    return true;
}

void Lexer::classifyDescriptor(Token& token) {
    const std::string_view rest = input_.buffered();
    if (rest.empty() || (rest[0] != '<' && rest[0] != '>')) {
        return;
    }
    const std::string_view text = spell(token);
    if (isAllDigits(text)) {
        if (parseInteger(text).value_or(LONG_MAX) <= INT_MAX) {
            token.kind = TokenKind::Descriptor;
        }
    } else if (text.starts_with('{') && text.ends_with('}') && isNameOrElement(text.substr(1, text.size() - 2))) {
        token.kind = TokenKind::DescriptorVariable;
    }
}

} // namespace nacre
