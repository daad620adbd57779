// Reading and running commands one after another, and where errors end.
#include "shellcore/base/scoped.h"
#include "shellcore/exec/debug_hooks.h"
#include "shellcore/exec/interpreter.h"

namespace nacre {
namespace {

/// Echoes input under `set -v`.
class EchoingReader : public LineReader {
public:
    EchoingReader(State& state, LineReader& inner) : state_(state), inner_(inner) {}

    bool readLine(std::string& into, Need need) override {
        const std::size_t start = into.size();
        const bool read = inner_.readLine(into, need);
        if (read && state_.options[Option::Verbose]) {
            state_.writeError(concat(std::string_view(into).substr(start), into.ends_with('\n') ? "" : "\n"));
        }
        return read;
    }

private:
    State& state_;
    LineReader& inner_;
};

/// The exporting shell may have had extglob on.
class ImportSettings : public ParseSettings {
public:
    bool extendedGlobs() const override { return true; }
};

} // namespace

int Interpreter::runInput(LineReader& reader, const InputDescription& input, bool topLevel,
                          const StringReader* lookahead) {
    if (!topLevel && stackIsShort()) {
        return withMoreStack([&] { return runInput(reader, input, topLevel, lookahead); },
                             input.origin == Origin::File ? "source" : "eval");
    }
    constexpr int kDeepestInput = 10000;
    const ScopedValue nested(inputDepth_, inputDepth_ + 1);
    if (inputDepth_ > kDeepestInput) {
        const std::string_view what = input.origin == Origin::File   ? "source"
                                      : input.origin == Origin::Trap ? "trap"
                                                                     : "eval";
        shell_.error(concat(what, ": maximum ", what, " nesting level exceeded (", std::to_string(kDeepestInput), ")"));
        throw ShellError{Severity::Fatal};
    }
    EchoingReader echoing(shell_, reader);
    Parser parser(echoing, shell_, input);
    const ScopedValue running(shell_.currentCommand, +shell_.currentCommand);
    const ScopedValue unnamed(shell_.commandName, std::string_view());
    int status = 0;
    while (flow == Flow::Normal) {
        const ParseResult result = parser.next();
        if (result.error) {
            shell_.reportSyntaxError(*result.error, input.origin);
            if (result.error->inSubstitution && !shell_.interactiveShell && input.origin != Origin::Expansion) {
                throw ShellError{Severity::Exit, shell_.inputFlag == 'c' ? 127 : topLevel ? 2 : 1};
            }
            status = shell_.status = topLevel && result.error->keepsStatus ? shell_.status : result.error->status;
            if (result.error->recoverable && !shell_.options[Option::Posix]) {
                continue;
            }
            return topLevel || input.origin == Origin::Expansion || input.origin == Origin::Trap
                       ? status
                       : specialBuiltinFailed(shell_, status);
        }
        if (!result.program) {
            break;
        }
        if (!result.program->command) {
            continue;
        }
        const unsigned place = lookahead != nullptr && lookahead->atEnd() ? placement::kLast : 0;
        if (topLevel) {
            shell_.commandNumber += input.origin == Origin::CommandString ? 0 : 1;
            runTopLevel(*result.program, place);
        } else {
            runNested(*result.program, place);
        }
        status = shell_.status;
        if (topLevel && shell_.options[Option::OneCmd] && input.origin != Origin::CommandString) {
            break;
        }
    }
    return status;
}

void Interpreter::runNested(const Program& program, unsigned place) {
    const ScopeExit keep([&] { keepIfAnnounced(program); });
    const ScopedValue unnamed(shell_.inputName, std::string_view());
    const ScopedValue direct(underCommand, false);
    try {
        execute(*program.command, place);
    } catch (const ShellError& error) {
        if (error.severity != Severity::Abandon || inline_ != nullptr || endsShell(shell_, error)) {
            throw;
        }
        flow = Flow::Normal;
        shell_.setPipeStatus(shell_.status = error.status);
    }
}

void Interpreter::keepIfAnnounced(const Program& program) {
    if (shell_.announcedCommand != nullptr && shell_.announcedCommand->source == &program &&
        announcedProgram_.get() != &program) {
        announcedProgram_ = program.shared_from_this();
    }
}

void Interpreter::runTopLevel(const Program& program, unsigned place) {
    if (!program.command) {
        return;
    }
    // An observer may step aside while a command runs, and come back at its end.
    Observer* const observer = shell_.observer;
    if (observer != nullptr) {
        observer->programStarted(program);
    }
    runGuarded([&] { shell_.status = settleOutput(execute(*program.command, place)); });
    keepIfAnnounced(program);
    if (observer != nullptr) {
        observer->programFinished(program, shell_.status);
    }
}

bool Interpreter::runGuarded(const std::function<void()>& action) {
    const std::size_t substitutions = substitutedDescriptors_.size();
    const ScopedValue running(shell_.currentCommand, +shell_.currentCommand);
    const ScopeExit settle([&] {
        flow = Flow::Normal;
        shell_.output.flush();
        closeProcessSubstitutions(substitutions);
    });
    try {
        action();
        return true;
    } catch (const ShellError& error) {
        recover(error);
    } catch (const std::bad_alloc&) {
        shell_.error("out of memory");
        recover({Severity::Fatal, 2});
    }
    return false;
}

bool endsShell(const State& state, const ShellError& error) {
    return error.severity == Severity::Exit || state.forked ||
           (error.severity == Severity::Abandon ? error.tripsErrExit && state.options[Option::ErrExit]
                                                : !state.interactiveShell);
}

void Interpreter::recover(const ShellError& error) {
    shell_.setPipeStatus(shell_.status = error.status);
    if (error.severity == Severity::Interrupt) {
        interruptWanted = 0;
    }
    if (aside_ && error.severity != Severity::Exit) {
        return;
    }
    if (error.severity == Severity::Interrupt && shell_.traps[SIGINT].runs() && !shell_.forked) {
        // A script that traps SIGINT loses only its top-level command, but a -c string counts as one.
        if (shell_.inputFlag == 'c' && !shell_.interactiveShell) {
            exitProcess(1);
        }
        return;
    }
    if (endsShell(shell_, error)) {
        const bool commandString = error.severity == Severity::Fatal && shell_.inputFlag == 'c' && error.status == 1 &&
                                   !shell_.options[Option::ErrExit] && !shell_.forked;
        exitProcess(commandString ? 127 : error.status);
    }
}

int Interpreter::runAside(std::string_view text) {
    const StatusGuard kept(shell_);
    Variables& variables = shell_.variables;
    const Variable* matches = variables.findGlobal(Name::intern("BASH_REMATCH"));
    std::vector<std::string> groups;
    if (matches != nullptr && matches->indexed) {
        matches->indexed->forEach([&](std::int64_t, const Scalar& group) { groups.push_back(group.text()); });
    }
    const ScopedValue aside(aside_, true);
    const ScopedValue unannounced(trapDepth_, trapDepth_ + 1);
    const ScopedValue line(shell_.line, int{shell_.line});
    const ScopedValue ownFlow(flow, Flow::Normal);
    const ScopedValue loops(loopDepth, 0);
    const ScopedValue substitution(expander.substitutionStatus, -1);
    const ScopedValue unseen(shell_.debugger, nullptr);
    const ScopedValue unwatched(shell_.expansionObserver, nullptr);
    const ScopedValue errExit(shell_.options[Option::ErrExit], false);
    const ScopedValue noUnset(shell_.options[Option::NoUnset], false);
    const ScopedValue quiet(shell_.options[Option::XTrace], false);
    const ScopedValue silent(shell_.options[Option::Verbose], false);
    int status = 0;
    if (!runGuarded([&] { status = runText(shell_, text); })) {
        status = shell_.status;
    }
    if (Variable* after = variables.findGlobal(Name::intern("BASH_REMATCH")); after != nullptr && matches == nullptr) {
        variables.unset(*after);
    } else if (after != nullptr) {
        variables.forceArray(*after, groups);
    }
    return status;
}

int Interpreter::withMoreStack(const std::function<int()>& action, std::string_view what) {
    int status = 0;
    if (!runOnNewStack([&] { status = action(); })) {
        shell_.error(concat(what, ": maximum nesting level exceeded"));
        throw ShellError{Severity::Fatal};
    }
    return status;
}

void importFunctions(Shell& shell, char* const* environment) {
    constexpr std::string_view kPrefix = "BASH_FUNC_";
    for (; *environment != nullptr; ++environment) {
        const std::string_view entry = *environment;
        const std::size_t suffix = entry.starts_with(kPrefix) ? entry.find("%%=() {") : std::string_view::npos;
        if (suffix == std::string_view::npos || entry.find('=') != suffix + 2) {
            continue;
        }
        const std::string_view name = entry.substr(kPrefix.size(), suffix - kPrefix.size());
        const std::string text = concat(name, " ", entry.substr(suffix + 3));
        StringReader reader(text);
        const auto program =
            Parser(reader, ImportSettings{}, {.origin = Origin::Environment, .firstLine = 0}).next().program;
        const Command* command = program ? program->command.get() : nullptr;
        const bool defines = command != nullptr && command->kind == CommandKind::FunctionDefinition &&
                             command->as<FunctionDefinition>().name.text() == name;
        if (defines && reader.atEnd() && name.find('/') == std::string_view::npos &&
            (!shell.options[Option::Posix] || isName(name))) {
            const auto& definition = command->as<FunctionDefinition>();
            shell.functions.define(definition.name, definition, Name::intern("environment")).exported = true;
        } else {
            if (command != nullptr && name.find('/') == std::string_view::npos) {
                shell.warning(concat(name, ": ignoring function definition attempt"));
            }
            shell.error(concat("error importing function definition for `", name, "'"));
        }
    }
}

void runTopLevel(Shell& shell, const Program& program) {
    shell.interpreter->runTopLevel(program, 0);
}

void runCommandString(Shell& shell, std::string_view text) {
    StringReader reader(text);
    const StringReader* lookahead = shell.interactiveShell ? nullptr : &reader;
    int status = 0;
    const bool finished = runGuarded(shell, [&] {
        status = shell.interpreter->runInput(reader, {.origin = Origin::CommandString}, true, lookahead);
    });
    exitShell(shell, finished ? status : shell.status);
}

void runScript(Shell& shell, LineReader& reader, const InputDescription& input) {
    if (input.origin == Origin::File) {
        static const auto* const arguments =
            new std::vector<std::string>(shell.positional.values().begin(), shell.positional.values().end());
        shell.frames.push_back({Frame::Kind::Script, Name::intern("main"), input.file, 0, nullptr, *arguments, 0});
    }
    int status = 0;
    const bool finished = runGuarded(shell, [&] { status = shell.interpreter->runInput(reader, input, true); });
    exitShell(shell, finished ? status : shell.status);
}

bool runGuarded(Shell& shell, const std::function<void()>& action) {
    return shell.interpreter->runGuarded(action);
}

int runAside(Shell& shell, std::string_view text) {
    return shell.interpreter->runAside(text);
}

int runText(Shell& shell, std::string_view text, Origin origin) {
    const ScopedValue line(shell.line, int{shell.line});
    const ScopedValue deeper(shell.interpreter->traceDepth, shell.interpreter->traceDepth + 1);
    StringReader reader(text);
    return shell.interpreter->runInput(reader, {.origin = origin, .firstLine = std::max(shell.line, 1)}, false);
}

} // namespace nacre
