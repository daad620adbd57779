#pragma once

#include "shellcore/syntax/parser.h"

namespace nacre {

/// Turns the lines of one command into one history entry that means the same, with semicolons where they may stand.
class LineJoiner {
public:
    void start(std::string_view firstLine);
    /// With `keepNewlines`, as under lithist, lines are joined as they were typed.
    void add(std::string_view line, LineReader::Need need, bool keepNewlines);
    const std::string& entry() const { return entry_; }
    /// The quote that the next line starts inside, or 0.
    char openQuote() const;

private:
    std::string_view separatorBefore(std::string_view line) const;

    std::string entry_;
    /// The lines without here-documents and comments.
    std::string code_;
    bool needsNewline_ = false;
    bool inHereDocument_ = false;
};

} // namespace nacre
