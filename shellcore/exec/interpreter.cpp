// Dispatch on the kind of command, lists and branches, and what follows a failure.
#include "shellcore/exec/interpreter.h"

#include "shellcore/base/scoped.h"
#include "shellcore/exec/debug_hooks.h"
#include "shellcore/process/redirections.h"

namespace nacre {

using namespace placement;

namespace {

constexpr DynamicBehavior kCurrentCommand{
    [](State& state, Variable& variable) {
        variable.scalar.set(state.announcedCommand != nullptr
                                ? static_cast<Shell&>(state).interpreter->commandHead(*state.announcedCommand)
                                : "");
        if (state.announcedCommand != nullptr && state.announcedCommand->kind == CommandKind::Case) {
            variable.scalar.append(" ");
        }
    },
    nullptr};

} // namespace

Interpreter::Interpreter(Shell& shell)
    : expander(shell, *this), shell_(shell), nestingLimitName_(Name::intern("FUNCNEST")) {
    shell.evaluator = &expander;
    shell.variables.defineDynamic("BASH_COMMAND", kCurrentCommand);
    shell.variables.onChange("BASH_XTRACEFD", [this] { followTraceDescriptor(); });
}

int Interpreter::execute(const Command& command, unsigned place) {
    if (shell_.observer != nullptr || attentionWanted != 0 || shell_.options[Option::NoExec]) [[unlikely]] {
        return executeCarefully(command, place);
    }
    return executeNode(command, place);
}

int Interpreter::executeCarefully(const Command& command, unsigned place) {
    if (attentionWanted != 0) {
        handleSignals();
    }
    if (flow != Flow::Normal || (shell_.options[Option::NoExec] && !shell_.interactiveShell)) {
        return shell_.status;
    }
    Observer* const observer = shell_.observer;
    if (observer == nullptr || command.kind == CommandKind::List) {
        return executeNode(command, place);
    }
    int status = Observer::kHandedOver;
    observer->commandStarted(command);
    const ScopeExit finish([&] { observer->commandFinished(command, status); });
    try {
        status = executeNode(command, place);
    } catch (const ShellError& error) {
        status = error.status;
        if (error.severity != Severity::Interrupt) {
            explain(StatusCause::ExpansionFailed);
            if (shell_.debugger != nullptr) {
                shell_.debugger->commandFailed(command, status, Exemption::None, endsShell(shell_, error));
            }
        }
        throw;
    }
    return status;
}

int Interpreter::executeNode(const Command& command, unsigned place) {
    const std::size_t substitutions = substitutedDescriptors_.size();
    shell_.currentCommand = &command;
    int status = 0;
    if (command.kind == CommandKind::Simple) {
        status = executeSimple(command.as<SimpleCommand>(), place);
    } else if (command.redirections.empty() || command.kind == CommandKind::Subshell ||
               command.kind == CommandKind::Coprocess) {
        status = executeCompound(command, place);
    } else {
        status = executeRedirected(command, place);
    }
    if (substitutedDescriptors_.size() > substitutions) [[unlikely]] {
        closeProcessSubstitutions(substitutions);
    }
    shell_.status = status;
    if (attentionWanted != 0) [[unlikely]] {
        handleSignals();
    }
    return shell_.status;
}

int Interpreter::executeRedirected(const Command& command, unsigned place) {
    Redirections redirections(shell_, expander);
    if ((place & kOwnProcess) != 0) {
        redirections.keep();
    }
    const bool hasOwnLine =
        command.kind != CommandKind::Group && command.kind != CommandKind::Loop && command.kind != CommandKind::If;
    shell_.line = hasOwnLine || shell_.frames.empty() || shell_.frames.back().kind != Frame::Kind::Function
                      ? command.line
                      : lineBefore(command);
    const ScopedValue redirected(inputIsRedirected_, inputIsRedirected_ || redirectsInput(command.redirections));
    if (redirections.apply(command.redirections)) {
        const int status = executeCompound(command, place);
        return settleOutput(0) == 0 ? status : conclude(command, 1, place);
    }
    redirections.undo();
    explain(StatusCause::RedirectionFailed);
    return conclude(command, 1, place);
}

int Interpreter::executeCompound(const Command& command, unsigned place) {
    switch (command.kind) {
    case CommandKind::List:
        return executeList(command.as<List>(), place & kLast);
    case CommandKind::AndOr:
        return executeAndOr(command.as<AndOr>(), place & kLast);
    case CommandKind::Group:
        return execute(*command.as<Group>().body);
    case CommandKind::If:
        return executeIf(command.as<If>());
    case CommandKind::Pipeline:
        return executePipeline(command.as<Pipeline>(), place);
    case CommandKind::Subshell:
        return executeSubshell(command.as<Subshell>(), place);
    case CommandKind::Loop:
        return executeLoop(command.as<Loop>());
    case CommandKind::For:
        return executeFor(command.as<For>());
    case CommandKind::Select:
        return executeSelect(command.as<For>());
    case CommandKind::ArithmeticFor:
        return executeArithmeticFor(command.as<ArithmeticFor>());
    case CommandKind::Case:
        return executeCase(command.as<Case>());
    case CommandKind::Conditional:
        return announce(command) ? conclude(command, executeConditional(command.as<Conditional>()), place) : skipped();
    case CommandKind::Arithmetic:
        return announce(command) ? conclude(command, executeArithmetic(command.as<ArithmeticCommand>()), place)
                                 : skipped();
    case CommandKind::FunctionDefinition:
        return defineFunction(command.as<FunctionDefinition>());
    default:
        return executeCoprocess(command.as<Coprocess>());
    }
}

int Interpreter::executeList(const List& list, unsigned place) {
    int status = 0;
    for (const List::Item& item : list.items) {
        if (item.separator == '&') {
            status = shell_.status = executeInBackground(*item.command);
        } else {
            status = execute(*item.command, &item == &list.items.back() ? place : 0);
        }
        if (flow != Flow::Normal) {
            break;
        }
    }
    return status;
}

int Interpreter::executeAndOr(const AndOr& chain, unsigned place) {
    int status = 0;
    for (const AndOr::Item& item : chain.items) {
        if (&item != chain.items.data() && item.afterAnd != (status == 0)) {
            continue;
        }
        if (&item == &chain.items.back()) {
            return execute(*item.command, place);
        }
        const ScopedValue exempt(exemption_, Exemption::AndOr);
        status = execute(*item.command);
        if (flow != Flow::Normal) {
            break;
        }
    }
    return status;
}

bool Interpreter::holds(const Command& condition) {
    const ScopedValue exempt(exemption_, Exemption::Condition);
    return execute(condition) == 0;
}

int Interpreter::executeIf(const If& branch) {
    const Command* chosen = holds(*branch.condition) ? branch.then.get() : branch.otherwise.get();
    if (flow != Flow::Normal) {
        return shell_.status;
    }
    return chosen != nullptr ? execute(*chosen) : 0;
}

int Interpreter::lineBefore(const Command& command) const {
    const Function* function = !shell_.frames.empty() && shell_.frames.back().kind == Frame::Kind::Function
                                   ? shell_.functions.find(shell_.frames.back().name)
                                   : nullptr;
    if (function != nullptr && function->definition->source == command.source) {
        return function->definition->line;
    }
    const std::string_view text = command.source->text;
    return command.source->firstLine + static_cast<int>(std::ranges::count(text.substr(0, text.size() - 1), '\n'));
}

int Interpreter::defineFunction(const FunctionDefinition& definition) {
    needOwnProcess();
    shell_.line = definition.line;
    if (shell_.debugger != nullptr && !askDebuggers(definition, false)) {
        return 0;
    }
    const std::string& name = definition.name.text();
    const bool posix = shell_.options[Option::Posix];
    const Builtin* builtin = posix ? shell_.builtins.find(definition.name) : nullptr;
    const bool special = builtin != nullptr && (builtin->flags & Builtin::kSpecial) != 0;
    if (special || name.find_first_of("$'\"\\") != std::string::npos || (posix && !isName(name))) {
        shell_.line = lineBefore(definition);
        shell_.error(concat("`", name, special ? "': is a special builtin" : "': not a valid identifier"));
        if (posix && !shell_.interactiveShell) {
            throw ShellError{Severity::Fatal, 2};
        }
        return 1;
    }
    const Function* old = shell_.functions.find(definition.name);
    if (old != nullptr && old->readOnly) {
        shell_.line = lineBefore(definition);
        shell_.error(concat(name, ": readonly function"));
        return 1;
    }
    Name file = shell_.currentFile();
    if (!file) {
        file = Name::intern(shell_.inputFlag == 'c' ? "environment" : "main");
    }
    Function& function = shell_.functions.define(definition.name, definition, file);
    function.exported = function.exported || shell_.options[Option::AllExport];
    if (function.exported) {
        shell_.variables.environmentChanged();
    }
    return 0;
}

bool Interpreter::askDebuggers(const Command& command, bool withTrap, bool withDebugger) {
    if (withTrap && shell_.traps[TrapTable::kDebug].runs()) {
        const int verdict = runTrap(TrapTable::kDebug);
        if (shell_.options[Option::ExtDebug] && verdict == 2 && returnDepth > 0) {
            flow = Flow::Return;
            shell_.status = verdict;
        }
        if (flow != Flow::Normal || (verdict != 0 && shell_.options[Option::ExtDebug])) {
            return false;
        }
    }
    return shell_.debugger == nullptr || !withDebugger || shell_.debugger->beforeCommand(command);
}

int Interpreter::checkFailure(const Command& command, int status, unsigned place) {
    if (flow != Flow::Normal || (place & kUnchecked) != 0) {
        return status;
    }
    const bool counts = exemption_ == Exemption::None;
    const bool exits = counts && shell_.options[Option::ErrExit];
    shell_.status = status;
    if (shell_.observer != nullptr) {
        shell_.observer->failureChecked(command, status, exemption_, exits);
    }
    if (shell_.debugger != nullptr) {
        shell_.debugger->commandFailed(command, status, exemption_, exits);
    }
    if (!counts) {
        return status;
    }
    if (shell_.traps[TrapTable::kError].runs() && !std::exchange(errorTrapIsNew_, false)) {
        // Other commands leave the line of the last one that ran.
        if (command.kind == CommandKind::Simple || command.kind == CommandKind::Subshell ||
            command.kind == CommandKind::Conditional || command.kind == CommandKind::Arithmetic) {
            shell_.line = command.line;
        } else if (shell_.announcedCommand != nullptr) {
            shell_.line = shell_.announcedCommand->line;
        }
        runTrap(TrapTable::kError);
        if (flow != Flow::Normal) {
            return shell_.status;
        }
    }
    if (!shell_.options[Option::ErrExit]) {
        return status;
    }
    if (inline_ == nullptr && shell_.traps[TrapTable::kExit].runs()) {
        // After `set -e; step >log`, the EXIT trap does not write to the log, and sees none of the function's locals.
        if (command.kind == CommandKind::Simple) {
            Redirections::leaveInnermostCall(shell_, expander);
        }
        while (!shell_.forked && shell_.variables.scopeCount() > 1) {
            shell_.variables.popScope();
        }
    }
    return leave(status);
}

void Interpreter::explain(StatusCause cause, int detail) const {
    if (shell_.observer != nullptr) {
        shell_.observer->statusExplained(cause, detail);
    }
}

} // namespace nacre
