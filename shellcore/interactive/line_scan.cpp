#include "shellcore/interactive/line_scan.h"

#include "shellcore/base/text.h"
#include "shellcore/pattern/pattern.h"

#include <algorithm>

namespace nacre {
namespace {

bool isOneOf(char c, std::string_view set) {
    return set.find(c) != std::string_view::npos;
}

/// What is open at a point of a line: for each level, the character that closes it.
class Nesting {
public:
    struct Level {
        char closer;
        /// Where its commands start, if it is a command or process substitution.
        std::size_t commands = 0;
        bool ansiC = false;
    };

    /// Takes what starts at `at`, and returns where the next thing starts.
    std::size_t step(std::string_view line, std::size_t at) {
        const char c = line[at];
        const char next = at + 1 < line.size() ? line[at + 1] : '\0';
        const char closer = levels.empty() ? '\0' : levels.back().closer;
        if (c == '\\' && (closer != '\'' || levels.back().ansiC)) {
            return at + 2;
        }
        if (!levels.empty() && c == closer) {
            levels.pop_back();
        } else if (closer == '\'') {
            return at + 1;
        } else if (c == '$' && (next == '(' || next == '{')) {
            levels.push_back(next == '(' ? Level{')', at + 2} : Level{'}'});
            return at + 2;
        } else if (c == '`') {
            levels.push_back({'`', at + 1});
        } else if (closer != '"') {
            return stepUnquoted(c, next, at);
        }
        return at + 1;
    }

    std::vector<Level> levels;

private:
    std::size_t stepUnquoted(char c, char next, std::size_t at) {
        if (c == '$' && next == '\'') {
            levels.push_back({'\'', 0, true});
            return at + 2;
        }
        if (next == '(' && isOneOf(c, "<>=@*+?")) {
            levels.push_back({')', isOneOf(c, "<>") ? at + 2 : 0});
            return at + 2;
        }
        if (c == '"' || c == '\'') {
            levels.push_back({c});
        } else if (c == '(' && !levels.empty() && levels.back().closer == ')') {
            levels.push_back({')'});
        }
        return at + 1;
    }
};

Nesting nestingAtEnd(std::string_view line) {
    Nesting nesting;
    for (std::size_t at = 0; at < line.size();) {
        at = nesting.step(line, at);
    }
    return nesting;
}

std::size_t operatorLength(std::string_view rest) {
    if (rest.starts_with("<(") || rest.starts_with(">(")) {
        return 0;
    }
    for (const std::string_view known :
         {";;&", "<<<", "<<-", "&>>", "&&", "||", ";;", ";&", "|&", "<<", ">>", "<&", ">&", "<>", ">|", "&>"}) {
        if (rest.starts_with(known)) {
            return known.size();
        }
    }
    return isOneOf(rest[0], ";&|()<>\n") ? 1 : 0;
}

} // namespace

std::size_t skipQuoted(std::string_view line, std::size_t at) {
    Nesting nesting;
    do {
        at = nesting.step(line, at);
    } while (!nesting.levels.empty() && at < line.size());
    return nesting.levels.empty() ? at : line.size() + 1;
}

std::vector<LineToken> scanLine(std::string_view line) {
    std::vector<LineToken> tokens;
    bool commandPosition = true;
    for (std::size_t at = 0; (at = line.find_first_not_of(" \t", at)) != std::string_view::npos;) {
        LineToken token{LineToken::Kind::Word, at, at + operatorLength(line.substr(at))};
        if (line[at] == '#') {
            token = {LineToken::Kind::Comment, at, std::min(line.find('\n', at), line.size())};
        } else if (token.end > at) {
            const bool redirects = token.in(line).find_first_of("<>") != std::string_view::npos;
            token.kind = redirects ? LineToken::Kind::Redirection : LineToken::Kind::Operator;
            commandPosition = commandPosition || !redirects;
        } else {
            while (token.end < line.size() && !isOneOf(line[token.end], " \t") &&
                   operatorLength(line.substr(token.end)) == 0) {
                token.end = std::min(skipQuoted(line, token.end), line.size());
            }
            if (tokens.empty() || tokens.back().kind != LineToken::Kind::Redirection) {
                token.commandPosition = commandPosition;
                commandPosition = commandPosition && keepsCommandPosition(token.in(line));
            }
        }
        tokens.push_back(token);
        at = token.end;
    }
    return tokens;
}

bool isQuotedAt(std::string_view line, std::size_t index) {
    Nesting nesting;
    std::size_t at = 0;
    while (at < index && at < line.size()) {
        const bool escape = line[at] == '\\';
        at = nesting.step(line, at);
        if (at > index && escape) {
            return true;
        }
    }
    return !nesting.levels.empty() && isOneOf(nesting.levels.back().closer, "'\"");
}

std::size_t openSubstitutionStart(std::string_view line) {
    std::size_t start = 0;
    for (const Nesting::Level& level : nestingAtEnd(line).levels) {
        start = std::max(start, level.commands);
    }
    return start;
}

char openQuoteOf(std::string_view line) {
    const Nesting nesting = nestingAtEnd(line);
    return !nesting.levels.empty() && isOneOf(nesting.levels.back().closer, "'\"") ? nesting.levels.back().closer
                                                                                   : '\0';
}

std::string removeQuotes(std::string_view text, char quote) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (c == '\\' && quote != '\'' && at + 1 < text.size() && (quote == 0 || isOneOf(text[at + 1], "$`\"\\\n"))) {
            plain += text[++at];
        } else if (quote != 0 && c == quote) {
            quote = 0;
        } else if (quote == 0 && (c == '\'' || c == '"')) {
            quote = c;
        } else {
            plain += c;
        }
    }
    return plain;
}

bool looksLikeAssignment(std::string_view word) {
    const std::size_t length = namePrefixLength(word);
    std::string_view rest = word.substr(length);
    if (rest.starts_with('[')) {
        rest.remove_prefix(rest.find(']') + 1);
    }
    return length > 0 && (rest.starts_with('=') || rest.starts_with("+="));
}

bool keepsCommandPosition(std::string_view word) {
    static constexpr std::string_view kWords[] = {"if",    "then", "else", "elif", "while",
                                                  "until", "do",   "!",    "{",    "time"};
    return looksLikeAssignment(word) || std::ranges::find(kWords, word) != std::end(kWords);
}

std::string withAmpersandAs(std::string_view pattern, std::string_view text) {
    std::string result;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        if (pattern[at] == '&') {
            appendQuotedPattern(result, text);
        } else {
            const std::size_t length = pattern[at] == '\\' ? 2 : 1;
            result += pattern.substr(at, length);
            at += length - 1;
        }
    }
    return result;
}

std::vector<std::string> splitAtColons(std::string_view text) {
    std::vector<std::string> parts(text.empty() ? 0 : 1);
    int depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (c == ':' && depth == 0) {
            parts.emplace_back();
            continue;
        }
        parts.back() += c;
        if (c == '\\' && at + 1 < text.size()) {
            parts.back() += text[++at];
        } else if (c == '[' || c == '(') {
            ++depth;
        } else if ((c == ']' || c == ')') && depth > 0) {
            --depth;
        }
    }
    return parts;
}

} // namespace nacre
