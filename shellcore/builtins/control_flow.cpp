// break, continue, return, exit and logout.
#include "shellcore/builtins/control.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/exec/interpreter.h"

#include <algorithm>

namespace nacre {
namespace {

int leaveLoops(Shell& shell, Args args, Flow flow) {
    Interpreter& interpreter = *shell.interpreter;
    if (args.size() > 1 && helpRequested(shell, args)) {
        return usageStatus(shell);
    }
    if (interpreter.loopDepth == 0) {
        if (!shell.options[Option::Posix]) {
            shell.commandError("only meaningful in a `for', `while', or `until' loop");
        }
        return 0;
    }
    const auto levels = numericOperand(shell, args.subspan(1), 1);
    if (!levels) {
        throw ShellError{Severity::Fatal, shell.status | 128};
    }
    if (*levels <= 0) {
        interpreter.flow = Flow::Break;
        interpreter.flowLevels = interpreter.loopDepth;
        return outOfRange(shell, args[1], "loop count");
    }
    interpreter.flow = flow;
    interpreter.flowLevels = static_cast<int>(std::min<std::int64_t>(*levels, interpreter.loopDepth));
    return 0;
}

/// Without an operand: `$?`, or what it was before the running trap.
int statusOperand(Shell& shell, Args args, std::optional<int> beforeTrap) {
    return static_cast<int>(numericOperand(shell, args.subspan(1), beforeTrap.value_or(shell.status)).value_or(2) &
                            0xFF);
}

} // namespace

int builtinBreak(Shell& shell, Args args) {
    return leaveLoops(shell, args, Flow::Break);
}

int builtinContinue(Shell& shell, Args args) {
    return leaveLoops(shell, args, Flow::Continue);
}

int builtinReturn(Shell& shell, Args args) {
    Interpreter& interpreter = *shell.interpreter;
    if (args.size() > 1 && helpRequested(shell, args)) {
        return usageStatus(shell);
    }
    const int status = statusOperand(
        shell, args, shell.traps[TrapTable::kDebug].running ? std::nullopt : interpreter.statusBeforeTrap);
    if (interpreter.returnDepth == 0) {
        shell.commandError("can only `return' from a function or sourced script");
        return usageStatus(shell);
    }
    interpreter.flow = Flow::Return;
    interpreter.statusBeforeReturn = shell.status;
    return status;
}

int builtinExit(Shell& shell, Args args) {
    if (args.size() > 1 && helpRequested(shell, args)) {
        return usageStatus(shell);
    }
    const bool login = shell.options[Option::LoginShell];
    if (args[0] == "logout" && !login) {
        shell.commandError("not login shell: use `exit'");
        return 1;
    }
    if (shell.interactive) {
        if (args[0] == "exit") {
            shell.writeError(login ? "logout\n" : "exit\n");
        }
        if (shell.confirmExit && !shell.confirmExit()) {
            return 1;
        }
    }
    Interpreter& interpreter = *shell.interpreter;
    const int status =
        statusOperand(shell, args, shell.traps[TrapTable::kExit].running ? interpreter.statusBeforeTrap : std::nullopt);
    if (shell.beforeLogout && login && !shell.forked && shell.subshellLevel == 0) {
        std::exchange(shell.beforeLogout, nullptr)();
    }
    return interpreter.leave(status);
}

} // namespace nacre
