#pragma once

#include "shellcore/exec/builtin_table.h"
#include "shellcore/state/state.h"

namespace nacre {

class DebugHooks;
class Interpreter;
class Jobs;
class Signals;

/// What `read -e` needs from the line editor.
class LineEditor {
public:
    virtual ~LineEditor() = default;
    struct Request {
        int descriptor = 0;
        std::string prompt;
        std::string initialText;
        char delimiter = '\n';
        /// Characters to read; 0 for no limit.
        std::size_t limit = 0;
        /// Negative for none.
        double timeoutSeconds = -1;
    };
    enum class Outcome : unsigned char { Line, EndOfInput, TimedOut };
    virtual Outcome editLine(const Request& request, std::string& line) = 0;
};

/// A running shell. One per process.
class Shell : public State {
public:
    Shell();
    ~Shell() override;

    const std::unique_ptr<Signals> signals;
    const std::unique_ptr<Jobs> jobs;
    const std::unique_ptr<Interpreter> interpreter;
    BuiltinTable builtins;
    LineEditor* lineEditor = nullptr;
    DebugHooks* debugger = nullptr;
    /// The text of `read <<< text` or of its here-document, which is spared a pipe. The builtin takes it out.
    std::optional<std::string_view> offeredInput;

    /// Asked by `exit` and `logout`; false keeps the shell, as when jobs are stopped.
    std::function<bool()> confirmExit;
    /// Run once by `exit` and `logout` in a login shell, before the EXIT trap: ~/.bash_logout.
    std::function<void()> beforeLogout;
    /// Runs in the top-level shell after the EXIT trap, and before `exec`: history, hanging up jobs, the terminal.
    /// The argument is the fatal signal, 0 for an exit, or -1 for `exec`.
    std::function<void(int)> beforeLeaving;

    void needOwnProcess() override;
    void serveSignals() override;
};

} // namespace nacre
