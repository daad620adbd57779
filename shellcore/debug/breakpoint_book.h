#pragma once

#include "shellcore/debug/command_lines.h"
#include "shellcore/debug/types.h"

#include <map>
#include <optional>

namespace nacre::debug {

/// The user's breakpoints: checked, moved to the lines where they take effect, and counted.
class BreakpointBook {
public:
    void replace(std::vector<Breakpoint> breakpoints);
    /// As it takes effect, or with the reason why it cannot in `status`.
    Breakpoint resolve(Breakpoint breakpoint, BreakpointStatus& status);

    /// Those that are enabled and can be hit.
    const std::vector<Breakpoint>& effective() const { return effective_; }
    BreakpointStatus status(int id) const;
    /// Counts a hit. Returns the breakpoint if its hit condition holds.
    const Breakpoint* hit(int id);

private:
    struct KnownFile {
        std::string text;
        CommandLines lines;
    };
    const KnownFile* read(const std::string& path, std::string& problem);

    std::vector<Breakpoint> effective_;
    std::map<int, BreakpointStatus> statuses_;
    std::map<std::string, KnownFile> files_;
};

/// Nothing if `condition` is no hit condition.
std::optional<bool> hitConditionHolds(std::string_view condition, std::int64_t hits);

} // namespace nacre::debug
