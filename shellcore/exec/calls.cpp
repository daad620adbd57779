// Functions and sourced files.
#include "shellcore/base/scoped.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/process/descriptors.h"

#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {
namespace {

class FrameScope {
public:
    FrameScope(State& state, const Frame& frame) : state_(state) {
        state.frames.push_back(frame);
        if (state.observer != nullptr) {
            state.observer->frameEntered();
        }
    }
    ~FrameScope() {
        if (state_.observer != nullptr) {
            state_.observer->frameLeaving();
        }
        state_.line = state_.frames.back().callLine;
        state_.currentCommand = state_.frames.back().callSite;
        state_.frames.pop_back();
    }
    FrameScope(const FrameScope&) = delete;
    FrameScope& operator=(const FrameScope&) = delete;

private:
    State& state_;
};

void restoreSetOptions(State& state, const Options& saved) {
    for (const OptionName& entry : setOptionNames()) {
        if (state.options[entry.option] != saved[entry.option]) {
            state.setOption(entry.option, saved[entry.option]);
        }
    }
}

} // namespace

void Interpreter::checkNesting(const Function& function) {
    std::int64_t limit = 0;
    if (const Scalar* value = shell_.variables.scalar(nestingLimitName_);
        value == nullptr || !value->toNumber(limit) || limit <= 0) {
        limit = kDeepestCall;
    }
    if (functionDepth_ >= limit) {
        shell_.error(concat(function.name.text(), ": maximum function nesting level exceeded (",
                            std::to_string(functionDepth_), ")"));
        throw ShellError{.tripsErrExit = false};
    }
}

int Interpreter::callFunction(const Function& function, Args arguments, bool hasScope, unsigned place) {
    if (functionDepth_ >= kDeepestCall || shell_.variables.innermost(nestingLimitName_) != nullptr) [[unlikely]] {
        checkNesting(function);
    }
    if (functionDepth_ % 16 == 15 && stackIsShort()) [[unlikely]] {
        return withMoreStack([&] { return callFunction(function, arguments, hasScope, place); }, function.name.text());
    }
    shell_.output.flushIfStale();
    if (inline_ != nullptr) {
        spendInlineBudget();
    }
    Variables& variables = shell_.variables;
    if (hasScope) {
        variables.turnScopeIntoFunction();
    } else {
        variables.pushScope(ScopeKind::Function);
    }
    std::optional<Options> savedOptions;
    const std::size_t getoptsOffset = shell_.getoptsOffset;
    const ScopeExit leaveScope([&] {
        keepIfAnnounced(*function.program);
        // A function with an OPTIND of its own does not move its caller within a cluster such as `-abc`.
        const Variable* index = getoptsOffset != 0 ? variables.innermost(Name::intern("OPTIND")) : nullptr;
        const bool hadOwnIndex = index != nullptr && index->scope + 1 == variables.scopeCount();
        if (!hasScope) {
            variables.popScope();
        }
        if (hadOwnIndex) {
            shell_.getoptsOffset = getoptsOffset;
        }
        if (savedOptions) [[unlikely]] {
            restoreSetOptions(shell_, *savedOptions);
        }
    });
    const ScopedValue options(optionsToRestore, &savedOptions);
    const ScopedValue parameters(shell_.positional, Positional(arguments.subspan(1)));
    const ScopedValue depth(functionDepth_, functionDepth_ + 1);
    const ScopedValue returnable(returnDepth, returnDepth + 1);
    const ScopedValue loops(loopDepth, shell_.compatibility > 43 ? 0 : loopDepth);
    const ScopedValue unnamed(shell_.commandName, std::string_view());
    const ScopedValue ownStatus(statusBeforeTrap, std::nullopt);
    const bool traced = function.traced || shell_.options[Option::FuncTrace];
    const TrapSuspension debugTrap(shell_.traps[TrapTable::kDebug], traced);
    const TrapSuspension returnTrap(shell_.traps[TrapTable::kReturn], traced);
    const TrapSuspension errorTrap(shell_.traps[TrapTable::kError], shell_.options[Option::ErrTrace]);
    const FrameScope frame(shell_, {Frame::Kind::Function, function.name, function.file, shell_.line,
                                    shell_.currentCommand, arguments.subspan(1), variables.scopeCount() - 1});

    const Command& body = function.body();
    shell_.line = body.line;
    const bool runs =
        !shell_.traps[TrapTable::kDebug].action || runTrap(TrapTable::kDebug) == 0 || !shell_.options[Option::ExtDebug];
    // The braces of a definition are no command of their own to anyone who watches.
    const bool bare = body.kind == CommandKind::Group && body.redirections.empty();
    const Command& commands = bare ? *body.as<Group>().body : body;
    const int status = finishCall(runs && flow == Flow::Normal ? execute(commands) : shell_.status, body.line);
    if ((place & placement::kOwnProcess) != 0 && shell_.traps[TrapTable::kExit].runs()) [[unlikely]] {
        // With `f &` or `f | g` the trap still sees the locals, which it is often there to clean up.
        exitProcess(status);
    }
    return status;
}

int Interpreter::finishCall(int status, int line) {
    const bool returned = flow == Flow::Return;
    if (returned) {
        flow = Flow::Normal;
    }
    if (shell_.traps[TrapTable::kReturn].action && flow == Flow::Normal) [[unlikely]] {
        shell_.line = returned ? shell_.line : line;
        shell_.status = returned ? statusBeforeReturn : status;
        runTrap(TrapTable::kReturn);
        if (flow == Flow::Return) {
            flow = Flow::Normal;
            return shell_.status;
        }
    }
    return status;
}

int Interpreter::runSourced(const std::string& path, std::string_view text, Args arguments) {
    std::optional<Positional> outer;
    if (!arguments.empty()) {
        outer = std::exchange(shell_.positional, Positional(arguments));
    }
    const ScopeExit restoreParameters([&] {
        // Parameters that the file sets itself stay, except inside a function.
        if (outer && (!shell_.positional.replaced() || shell_.inFunction())) {
            shell_.positional = std::move(*outer);
        }
    });
    int status = 0;
    {
        const Name file = Name::intern(path);
        const TrapSuspension debugTrap(shell_.traps[TrapTable::kDebug], shell_.options[Option::FuncTrace]);
        const ScopedValue returnable(returnDepth, returnDepth + 1);
        const ScopedValue quiet(shell_.interactive, false);
        const ScopedValue deeper(traceDepth, traceDepth + (shell_.currentCommand != nullptr ? 1 : 0));
        const ScopedValue ownStatus(statusBeforeTrap, std::nullopt);
        const ScopedValue unnamed(shell_.inputName, std::string_view());
        const FrameScope frame(shell_,
                               {Frame::Kind::Source, Name::intern("source"), file, shell_.line, shell_.currentCommand,
                                arguments.empty() ? Args(&file.text(), 1) : arguments, 0});
        StringReader reader(text);
        status = runInput(reader,
                          {Origin::File, file,
                           path.starts_with('/') ? file : Name::intern(concat(shell_.workingDirectory, "/", path))},
                          false);
    }
    return finishCall(status, shell_.line);
}

int callFunction(Shell& shell, const Function& function, Args arguments) {
    const std::shared_ptr<Function> kept = shell.functions.share(function.name);
    return shell.interpreter->callFunction(*kept, arguments, false);
}

int runArguments(Shell& shell, Args arguments) {
    return shell.interpreter->dispatch(arguments, {});
}

void restoreOptionsOnReturn(Shell& shell) {
    shell.needOwnProcess();
    if (std::optional<Options>* saved = shell.interpreter->optionsToRestore) {
        *saved = shell.options;
    }
}

std::optional<int> sourceFile(Shell& shell, const std::string& path, Args arguments) {
    shell.output.flush();
    SharedInput::settle();
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return std::nullopt;
    }
    std::string text;
    const int error = readToEnd(descriptor, text);
    close(descriptor);
    if (error != 0) {
        errno = error;
        return std::nullopt;
    }
    constexpr std::size_t kMostNulBytes = 256;
    if (const bool executable = text.starts_with("\177ELF"); std::erase(text, '\0') > kMostNulBytes || executable) {
        shell.commandError(concat(path, ": cannot execute binary file"));
        return 126;
    }
    return shell.interpreter->runSourced(path, text, arguments);
}

} // namespace nacre
