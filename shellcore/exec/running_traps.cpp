// Traps, signals at safe points, and the end of the process.
#include "shellcore/base/scoped.h"
#include "shellcore/exec/debug_hooks.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/process/descriptors.h"
#include "shellcore/process/jobs.h"

#include <unistd.h>

#include <cstring>

namespace nacre {
namespace {

std::string_view trapInputName(int condition) {
    switch (condition) {
    case TrapTable::kExit:
        return "exit trap";
    case TrapTable::kDebug:
        return "debug trap";
    case TrapTable::kError:
        return "error trap";
    case TrapTable::kReturn:
        return "return trap";
    case SIGINT:
        return "interrupt trap";
    default:
        return "trap";
    }
}

} // namespace

int Interpreter::runTrap(int condition) {
    Trap& trap = shell_.traps[condition];
    // Only a real signal's trap may interrupt itself.
    const bool realSignal = condition > 0 && condition < TrapTable::kDebug && condition != SIGCHLD;
    if (!trap.runs() || (trap.running && !realSignal) || aside_) {
        return 0;
    }
    const std::string action = *trap.action;
    const Flow outerFlow = std::exchange(flow, Flow::Normal);
    int status = 0;
    {
        // Unlike `$?`, `$_` keeps what the trap leaves in it.
        const ScopedValue keptStatus(shell_.status, int{shell_.status});
        const ScopedValue keptStages(shell_.pipeStatus, std::vector(shell_.pipeStatus));
        const ScopedValue running(trap.running, true);
        const ScopedValue depth(trapDepth_, trapDepth_ + 1);
        const ScopedValue deeper(traceDepth, traceDepth + (condition == TrapTable::kExit ? 0 : 1));
        const ScopedValue before(statusBeforeTrap, shell_.status);
        const ScopedValue exempt(exemption_, Exemption::None);
        const ScopedValue line(shell_.line, int{shell_.line});
        const ScopedValue substitution(expander.substitutionStatus, -1);
        const ScopedValue named(shell_.inputName, trapInputName(condition));
        Observer* const observer = shell_.observer;
        if (observer != nullptr) {
            observer->trapStarted(condition);
        }
        const ScopeExit finish([&] {
            if (observer != nullptr) {
                observer->trapFinished(condition);
            }
        });
        StringReader reader(action);
        status = runInput(
            reader, {.origin = Origin::Trap, .firstLine = condition >= TrapTable::kDebug ? shell_.line : 1}, false);
    }
    if (flow == Flow::Normal) {
        flow = outerFlow;
    } else {
        shell_.status = status;
    }
    return status;
}

void Interpreter::handleSignals() {
    if (inline_ != nullptr || aside_) {
        // Signals are the parent's business, once the substitution is over.
        checkInterrupt();
        return;
    }
    attentionWanted = 0;
    shell_.jobs->reap();
    if (shell_.debugger != nullptr) {
        shell_.debugger->attend();
    }
    while (const int signal = shell_.signals->takePending()) {
        if (shell_.debugger != nullptr) {
            shell_.debugger->signalArrived(signal);
        }
        if (shell_.traps[signal].runs()) {
            // Any others that are pending must not be lost if this trap throws.
            attentionWanted = 1;
            runTrap(signal);
        } else if (signal != SIGCHLD && !shell_.traps[signal].ignored() && (signal != SIGINT || interruptWanted == 0)) {
            fatalSignal_ = signal;
            // The failed write behind a SIGPIPE must not be blamed on a command of the EXIT trap.
            shell_.output.settle();
            exitProcess(shell_.status);
        }
    }
    checkInterrupt();
}

int Interpreter::leave(int status) {
    if (inline_ == nullptr) {
        exitProcess(status);
    }
    flow = Flow::Exit;
    return status;
}

int Interpreter::finishProcess(int status, int signal) {
    shell_.status = status;
    interruptWanted = 0;
    aside_ = false;
    flow = Flow::Normal;
    loopDepth = returnDepth = 0;
    try {
        runTrap(TrapTable::kExit);
    } catch (const ShellError& error) {
        status = error.severity == Severity::Abandon ? status : error.status;
    }
    if (const int error = shell_.output.settle(); error != 0 && signal == 0) {
        shell_.error(concat("write error: ", std::strerror(error)));
        status = status != 0 ? status : 1;
    }
    SharedInput::settle();
    if (shell_.beforeLeaving && !shell_.forked) {
        std::exchange(shell_.beforeLeaving, nullptr)(signal);
    }
    if (shell_.observer != nullptr) {
        shell_.observer->exiting(signal != 0 ? 128 + signal : status);
    }
    return status;
}

void Interpreter::exitProcess(int status) {
    status = finishProcess(status, fatalSignal_);
    if (fatalSignal_ != 0) {
        shell_.signals->dieOf(fatalSignal_);
    }
    _exit(status);
}

void handleSignals(Shell& shell) {
    shell.interpreter->handleSignals();
}

bool isUnwinding(const Shell& shell) {
    return shell.interpreter->flow != Flow::Normal;
}

void exitShell(Shell& shell, int status) {
    shell.needOwnProcess();
    shell.interpreter->exitProcess(status);
}

int specialBuiltinFailed(Shell& shell, int status) {
    if (shell.options[Option::Posix] && !shell.interactiveShell && !shell.interpreter->underCommand) {
        throw ShellError{Severity::Exit, status};
    }
    return status;
}

} // namespace nacre
