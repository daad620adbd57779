#pragma once

#include "shellcore/pattern/elements.h"

namespace nacre {

/// Matches a pattern without groups. Its stars cut it into segments of fixed length, and taking the nearest place
/// for each segment in turn never loses a match, so nothing is tried twice. A segment of plain text is a memmem.
class SegmentMatcher {
public:
    static constexpr std::size_t kNone = std::string_view::npos;

    explicit SegmentMatcher(const PatternElements& elements);

    bool matches(std::string_view text) const;
    /// Where the matching prefix ends.
    std::size_t prefixEnd(std::string_view text, bool longest) const;
    std::size_t suffixStart(std::string_view text, bool longest) const;
    std::optional<Pattern::Match> find(std::string_view text, std::size_t from) const;

private:
    using Match = Pattern::Match;
    struct Segment {
        const PatternElement* begin = nullptr;
        const PatternElement* end = nullptr;
        /// If so, `bytes` is all there is to compare.
        bool literal = true;
        std::string_view bytes;
    };

    std::size_t endIfAt(const Segment& segment, std::string_view text, std::size_t at) const;
    std::size_t startIfAtEnd(const Segment& segment, std::string_view text) const;
    Match findFirst(const Segment& segment, std::string_view text, std::size_t from) const;
    Match findLast(const Segment& segment, std::string_view text, std::size_t from) const;
    std::size_t skipMiddle(std::string_view text, std::size_t from) const;
    std::size_t endAfterFirst(std::string_view text, std::size_t from, bool longest) const;
    bool restMatches(std::string_view text, std::size_t from) const;
    std::size_t previousCharacter(std::string_view text, std::size_t at) const;

    const PatternElements& elements_;
    bool hasStar_ = false;
    Segment first_;
    std::vector<Segment> middle_;
    Segment last_;
};

} // namespace nacre
