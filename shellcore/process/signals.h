#pragma once

#include "shellcore/state/state.h"

namespace nacre {

/// The process's signal dispositions, kept in step with the trap table. Handlers only set flags: their own,
/// attentionWanted, and interruptWanted.
class Signals {
public:
    explicit Signals(State& state);

    /// Sets a trap in the table and the disposition that goes with it. Nothing resets it to the default.
    void setTrap(int condition, std::optional<std::string> action);
    /// The next signal that arrived and has not been handled, or 0. SIGCHLD comes once per child if it is trapped.
    /// A fatal signal without a trap is caught, and comes here, only if the shell has something to do before it
    /// dies: an EXIT trap, or an interactive shell's clean-up.
    int takePending();
    /// Dies of `signal` by its default action.
    [[noreturn]] void dieOf(int signal);
    /// Restores the dispositions that a program should start with, before `exec`; and undoes that if it failed.
    void prepareForExec();
    void recoverFromExec();

private:
    State& state_;
};

/// "SIGINT", "EXIT" or "DEBUG".
std::string conditionName(int condition);

} // namespace nacre
