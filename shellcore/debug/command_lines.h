#pragma once

#include <string_view>
#include <vector>

namespace nacre::debug {

/// Where in a script a line breakpoint can stop.
class CommandLines {
public:
    explicit CommandLines(std::string_view script);

    /// The line on which the command that covers `line` starts, else that of the next command, else 0.
    int lineFor(int line) const;

    struct Range {
        int first;
        int last;
    };

private:
    std::vector<Range> commands_;
    /// Nothing is known from here on, because of a syntax error that an alias or an option may yet resolve.
    int firstUnreadLine_ = 0;
};

} // namespace nacre::debug
