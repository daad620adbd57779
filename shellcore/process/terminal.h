#pragma once

#include "shellcore/process/descriptors.h"
#include "shellcore/state/state.h"

#include <termios.h>

namespace nacre {

/// The controlling terminal: who has it, and the modes that the shell wants back after a job.
class Terminal {
public:
    /// For an interactive shell: waits until it is in the foreground, then takes the terminal for a group of its
    /// own. False, after a message, if there can be no job control.
    bool acquire(State& state);
    /// For `set -m` in a script: uses the terminal only if the shell has it already.
    void attach();
    /// Gives the terminal back to whoever had it first.
    void release();
    /// Undoes release.
    void reacquire();
    /// For a subshell.
    void disown() { owned_ = false; }

    int descriptor() const { return descriptor_.get(); }
    /// Safe after vfork.
    void giveTo(pid_t group) const;
    void takeBack() const { giveTo(shellGroup_); }
    void saveModes();
    void restoreModes() const;
    /// Sets LINES and COLUMNS.
    void publishSize(State& state) const;

private:
    PrivateDescriptor descriptor_;
    std::optional<termios> modes_;
    pid_t shellGroup_ = 0;
    pid_t originalGroup_ = 0;
    bool owned_ = false;
};

} // namespace nacre
