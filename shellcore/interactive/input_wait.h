#pragma once

#include "shellcore/exec/shell.h"

#include <chrono>

namespace nacre {

/// Waits for a key while the rest of the shell goes on: traps run, jobs are reaped, panels are served.
class InputWait {
public:
    /// A negative time is no limit.
    InputWait(Shell& shell, int descriptor, double timeoutSeconds);
    virtual ~InputWait() = default;

    struct TimedOut {};
    /// Returns once the descriptor is readable. Throws TimedOut, or ShellError for Ctrl+C.
    void untilReadable();

protected:
    /// Runs `action`, which uses the terminal, and then shows the prompt and the half-written line again.
    virtual void aside(const std::function<void()>& action) = 0;
    virtual void windowChanged() {}
    /// SIGINT has come, and is about to be handled.
    virtual void interrupted() {}
    /// A trap has taken it.
    virtual void interruptWasTrapped() {}

private:
    void attend();

    Shell& shell_;
    int descriptor_;
    std::optional<std::chrono::steady_clock::time_point> deadline_;
};

} // namespace nacre
