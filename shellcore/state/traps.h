#pragma once

#include "shellcore/base/name.h"

#include <array>
#include <optional>

namespace nacre {

struct Trap {
    /// Nothing for the default; empty for ignored.
    std::optional<std::string> action;
    /// A parent's trap: a subshell lists it, until it sets one of its own, but never runs it.
    bool dormant = false;
    bool running = false;
    /// Where it was set.
    Name file;
    int line = 0;

    bool runs() const { return action && !action->empty() && !dormant; }
    bool ignored() const { return action && action->empty(); }
};

/// Indexed by condition: a signal's number, or one of these.
class TrapTable {
public:
    static constexpr int kExit = 0;
    static constexpr int kDebug = 65;
    static constexpr int kError = 66;
    static constexpr int kReturn = 67;
    static constexpr int kCount = 68;

    Trap& operator[](int condition) { return traps_[static_cast<std::size_t>(condition)]; }
    const Trap& operator[](int condition) const { return traps_[static_cast<std::size_t>(condition)]; }
    /// Whether EXIT, ERR or a signal has a command, so that the shell must outlive its last command.
    bool anyRuns() const;

private:
    std::array<Trap, kCount> traps_;
};

} // namespace nacre
