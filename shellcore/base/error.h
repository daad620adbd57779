#pragma once

#include <csignal>

namespace nacre {

/// How far a failure reaches. One that only fails its command is a status, not an exception.
enum class Severity : unsigned char {
    Abandon,   ///< The top-level command ends, as after `$((1/0))`.
    Fatal,     ///< A shell that is not interactive exits, as after `${x?}`.
    Interrupt, ///< Ctrl+C: everything ends, up to the prompt.
    Exit,      ///< Even an interactive shell exits.
};

/// Thrown after the message has been printed.
struct ShellError {
    Severity severity = Severity::Abandon;
    int status = 1;
    /// Whether `set -e` turns Abandon into an exit. In bash it does not after a bad expression.
    bool tripsErrExit = true;
};

/// Set by signal handlers: something waits for the next safe point.
inline volatile std::sig_atomic_t attentionWanted = 0;
/// Set with it when the signal ends what is running, as an untrapped SIGINT does in an interactive shell.
inline volatile std::sig_atomic_t interruptWanted = 0;

/// For loops that may run long.
inline void checkInterrupt() {
    if (interruptWanted != 0) [[unlikely]] {
        throw ShellError{Severity::Interrupt, 128 + SIGINT};
    }
}

/// True when little stack is left on this thread; recursive code reports an error rather than crash.
bool stackIsLow();

} // namespace nacre
