#pragma once

#include <string>
#include <string_view>
#include <vector>

// A rough reading of half-written command lines, for editing, history and completion. It never fails.
namespace nacre {

struct LineToken {
    enum class Kind : unsigned char { Word, Operator, Redirection, Comment };
    Kind kind;
    std::size_t begin, end;
    /// A word where a command's name may stand: assignments and reserved words included.
    bool commandPosition = false;

    std::string_view in(std::string_view line) const { return line.substr(begin, end - begin); }
};

std::vector<LineToken> scanLine(std::string_view line);
/// The end of the quoted string, escape or substitution that starts at `at`, or else `at + 1`.
/// More than the line's size if it is not closed.
std::size_t skipQuoted(std::string_view line, std::size_t at);
/// Whether the character at `index` is escaped or between quotes.
bool isQuotedAt(std::string_view line, std::size_t index);
/// Where the commands of the innermost substitution that is still open at the end of `line` start, or 0.
std::size_t openSubstitutionStart(std::string_view line);
/// The quote that is still open at the end of `line`, or 0.
char openQuoteOf(std::string_view line);
/// Takes quotes and backslashes away; `quote` is the one that is open at the start, or 0.
std::string removeQuotes(std::string_view text, char quote = 0);
bool looksLikeAssignment(std::string_view word);
/// Whether a command's name may follow `word`.
bool keepsCommandPosition(std::string_view word);

/// In HISTIGNORE and `complete -X`, an `&` stands for some text.
std::string withAmpersandAs(std::string_view pattern, std::string_view text);

/// Splits a list such as HISTIGNORE. A colon after a backslash or inside brackets does not count.
std::vector<std::string> splitAtColons(std::string_view text);

} // namespace nacre
