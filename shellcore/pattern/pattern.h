#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace nacre {

struct PatternOptions {
    bool extended = false;
    bool ignoreCase = false;
    /// globasciiranges
    bool asciiRanges = true;
    /// A leading dot is matched only by a literal dot.
    bool explicitDot = false;
    /// `.` and `..` are matched only by a literal dot, as under dotglob.
    bool explicitDotDirectories = false;
    /// Wildcards do not match a slash, as in GLOBIGNORE.
    bool pathName = false;
    bool operator==(const PatternOptions&) const = default;
};

/// A compiled pattern, in which a backslash quotes the next character. It reads text by the locale that was current
/// when it was compiled. No operation takes exponential time, and the common ones are linear.
class Pattern {
public:
    Pattern(std::string_view text, PatternOptions options);
    ~Pattern();

    bool matches(std::string_view text) const;
    /// The length of the matching prefix.
    std::optional<std::size_t> matchPrefix(std::string_view text, bool longest) const;
    /// Where the matching suffix starts.
    std::optional<std::size_t> matchSuffix(std::string_view text, bool longest) const;

    struct Match {
        std::size_t begin, end;
    };
    /// The leftmost match that starts at or after `from`, as long as can be.
    std::optional<Match> find(std::string_view text, std::size_t from) const;

private:
    struct Compiled;
    std::unique_ptr<Compiled> compiled_;
};

/// Whether pathname expansion would treat `text` as a pattern.
bool hasWildcards(std::string_view text, bool extended);
/// Appends `text` so that it matches only itself.
void appendQuotedPattern(std::string& pattern, std::string_view text);
std::string removePatternQuoting(std::string_view pattern);

} // namespace nacre
