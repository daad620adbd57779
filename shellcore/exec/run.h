#pragma once

#include "shellcore/exec/shell.h"

// The ways into the interpreter.
namespace nacre {

/// Defines the functions that the environment exports. Runs no code.
void importFunctions(Shell& shell, char* const* environment);

/// Runs one complete command at the top level. Errors end here: the shell exits, or `$?` is set.
void runTopLevel(Shell& shell, const Program& program);
/// Runs `-c` text or a script to its end, and exits. With Origin::File it adds the script's frame.
[[noreturn]] void runCommandString(Shell& shell, std::string_view text);
[[noreturn]] void runScript(Shell& shell, LineReader& reader, const InputDescription& input);
/// Runs `action` as if at the top level, for start-up files, PROMPT_COMMAND, completion and the like.
/// Returns false if an error or Ctrl+C ended it; exits if the shell was told to.
bool runGuarded(Shell& shell, const std::function<void()>& action);
/// Runs text for a debugger or a panel, guarded, keeping `$?`, `$_`, PIPESTATUS, BASH_REMATCH, BASH_COMMAND and
/// LINENO, with no traps, tracing, `set -e` or `set -u`, and unseen by the debugger. Returns its status.
int runAside(Shell& shell, std::string_view text);

// These may throw ShellError.

/// As `eval`.
int runText(Shell& shell, std::string_view text, Origin origin = Origin::Eval);
/// As `source` once it has found the file. Nothing, with errno set and no message, if it cannot be read.
std::optional<int> sourceFile(Shell& shell, const std::string& path, Args arguments = {});
/// The first argument is its name.
int callFunction(Shell& shell, const Function& function, Args arguments);
/// As a simple command with these words.
int runArguments(Shell& shell, Args arguments);
/// Runs text as `$(...)` does, and returns its output.
std::string captureOutput(Shell& shell, std::string_view text);

/// A safe point: reaps children, runs pending traps, dies of a fatal signal, or throws for Ctrl+C.
/// Call it when a blocking call returns EINTR.
void handleSignals(Shell& shell);
/// Whether a trap has run `exit`, `return`, `break` or `continue`, so that a waiting builtin should return.
bool isUnwinding(const Shell& shell);
/// Runs the EXIT trap, and ends the process.
[[noreturn]] void exitShell(Shell& shell, int status);

/// Saves `$?`, `$_` and PIPESTATUS until the end of the scope.
class StatusGuard {
public:
    explicit StatusGuard(State& state)
        : state_(state), status_(state.status), pipeStatus_(state.pipeStatus), lastArgument_(state.lastArgument) {}
    ~StatusGuard() {
        state_.status = status_;
        state_.pipeStatus.swap(pipeStatus_);
        state_.lastArgument.swap(lastArgument_);
    }
    StatusGuard(const StatusGuard&) = delete;
    StatusGuard& operator=(const StatusGuard&) = delete;

private:
    State& state_;
    int status_;
    std::vector<int> pipeStatus_;
    std::string lastArgument_;
};

/// For a special builtin that failed in a way that ends a POSIX-mode script; else returns `status`.
int specialBuiltinFailed(Shell& shell, int status);
/// Under `set -x`, `export a=1` also shows `a=1`.
void traceAssignment(Shell& shell, std::string_view name, std::string_view value, AssignMode mode);
/// `local -`: the `set` options return to what they are now when the function does.
void restoreOptionsOnReturn(Shell& shell);

} // namespace nacre
