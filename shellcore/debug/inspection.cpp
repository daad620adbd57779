#include "shellcore/debug/inspection.h"

#include "shellcore/base/scoped.h"
#include "shellcore/debug/clock.h"
#include "shellcore/debug/expressions.h"
#include "shellcore/debug/showing.h"
#include "shellcore/debug/values.h"
#include "shellcore/exec/run.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/process/descriptors.h"

#include <array>
#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

namespace nacre::debug {

namespace {

constexpr ValueLimits kInspectionLimits{std::size_t{64} * 1024, 100};
constexpr int kTrialSeconds = 5;

Evaluation refusal(std::string text) {
    Evaluation result;
    result.ok = false;
    result.text = std::move(text);
    return result;
}

/// Drops the "script: line 3: " that would point at the script rather than at what the user typed.
std::string bareMessage(std::string_view message) {
    const std::size_t line = message.find(": line ");
    const std::size_t end = line == std::string_view::npos ? line : message.find(": ", line + 1);
    return std::string(withoutBlanksAround(end == std::string_view::npos ? message : message.substr(end + 2)));
}

/// Runs `action` unobserved, and turns what it complains of into the result.
Evaluation quietly(Shell& shell, const std::function<Evaluation()>& action) {
    std::string complaint;
    const StatusGuard status(shell);
    const ScopedValue sink(shell.errorSink, [&](std::string_view message) {
        if (complaint.empty()) {
            complaint = bareMessage(message);
        }
    });
    const ScopedValue noUnset(shell.options[Option::NoUnset], false);
    const ScopedValue unobserved(shell.expansionObserver, nullptr);
    const ScopedValue unnamed(shell.commandName, std::string_view());
    Evaluation result;
    try {
        result = action();
    } catch (const ShellError&) {
        result = refusal("The expression failed.");
    }
    return complaint.empty() ? result : refusal(complaint);
}

[[noreturn]] void runTrial(Shell& shell, int answer, const std::function<Evaluation()>& action) {
    setpgid(0, 0);
    const Name pidName = Name::intern("BASHPID");
    if (Variable* pid = shell.variables.innermost(pidName); pid != nullptr && pid->has(attribute::kDynamic)) {
        shell.variables.unset(*pid);
        shell.variables.assignNumber(pidName, getppid());
    }
    PrivateDescriptor kept;
    kept.adopt(answer, PrivateDescriptor::kObserver);
    const int nothing = open("/dev/null", O_RDWR);
    for (const int standard : {0, 1, 2}) {
        dup2(nothing, standard);
    }
    shell.setObserver(nullptr);
    shell.debugger = nullptr;
    shell.beforeLeaving = nullptr;
    shell.output.forget();
    shell.traps = {};
    shell.forked = true;
    shell.interactive = false;
    shell.options[Option::Monitor] = false;
    shell.options[Option::XTrace] = false;
    Packer packer;
    packer(quietly(shell, action));
    writeAll(kept.get(), packer.bytes());
    _exit(0);
}

/// Reads until a whole Evaluation has come, since a process that the trial left behind may hold the pipe open.
std::optional<Evaluation> awaitTrial(int descriptor) {
    const std::int64_t deadline = monotonicNow() + kTrialSeconds * kSecond;
    std::string bytes;
    std::array<char, 16384> block{};
    for (std::int64_t now = monotonicNow(); now < deadline; now = monotonicNow()) {
        pollfd readable{descriptor, POLLIN, 0};
        if (poll(&readable, 1, static_cast<int>((deadline - now) / kMillisecond) + 1) <= 0) {
            continue;
        }
        const ssize_t count = read(descriptor, block.data(), block.size());
        if (count <= 0) {
            return refusal("The expression ended the shell that tried it.");
        }
        bytes.append(block.data(), static_cast<std::size_t>(count));
        Unpacker unpacker(bytes);
        auto result = unpacker.take<Evaluation>();
        if (!unpacker.failed()) {
            return result;
        }
    }
    return std::nullopt;
}

Evaluation inThrowawayCopy(Shell& shell, const std::function<Evaluation()>& action) {
    SharedInput::settle();
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) {
        return refusal(concat("Cannot evaluate: ", std::strerror(errno)));
    }
    // Like fork, but with no signal at the child's end.
    const auto child = static_cast<pid_t>(syscall(SYS_clone, 0, nullptr, nullptr, nullptr, nullptr));
    if (child == 0) {
        close(ends[0]);
        runTrial(shell, ends[1], action);
    }
    const int error = errno;
    close(ends[1]);
    const ScopeExit closeReader([&] { close(ends[0]); });
    if (child < 0) {
        return refusal(concat("Cannot evaluate: ", std::strerror(error)));
    }
    const std::optional<Evaluation> result = awaitTrial(ends[0]);
    kill(-child, SIGKILL);
    kill(child, SIGKILL);
    while (waitpid(child, nullptr, __WALL) < 0 && errno == EINTR) {
    }
    return result ? *result : refusal(concat("No result after ", std::to_string(kTrialSeconds), " seconds."));
}

/// Scopes from this one on belong to functions that the frame called.
std::size_t firstHiddenScope(const CallStack& stack, std::size_t index) {
    for (std::size_t inner = index + 1; inner < stack.size(); ++inner) {
        if (stack[inner].scope > stack[index].scope) {
            return stack[inner].scope;
        }
    }
    return SIZE_MAX;
}

std::size_t stackIndex(const CallStack& stack, std::size_t frame) {
    return frame < stack.size() ? stack.size() - 1 - frame : 0;
}

Variable* variableBelow(Shell& shell, std::string_view name, std::size_t hiddenScope) {
    const Name known = Name::find(name);
    Variable* variable = known ? shell.variables.innermost(known) : nullptr;
    while (variable != nullptr && variable->scope >= hiddenScope) {
        variable = variable->shadowed;
    }
    return variable;
}

Evaluation describe(const Variable& variable) {
    Evaluation result;
    result.variable = describeVariable(variable, {}, kInspectionLimits);
    result.text = summaryOf(result.variable, variable.has(attribute::kArray) ? 400 : kInspectionLimits.bytes);
    return result;
}

/// Expands as the words of a command, without splitting: `"${list[@]}"` gives several.
Evaluation expandForShowing(Shell& shell, const std::string& text) {
    SyntaxError error;
    const auto parsed = parseWord(text, WordSyntax::Unquoted, shell, shell.line, error);
    if (!parsed) {
        return refusal(error.messages.empty() ? "Syntax error." : error.messages.front().text);
    }
    Evaluation result;
    if (text.starts_with('"') && text.ends_with('"')) {
        Fields fields;
        expandWord(shell, parsed->word, WordRole::Argument, fields);
        result.text = shownWords({fields.view().begin(), fields.view().end()});
    } else {
        result.text = shownWord(cutAt(expandText(shell, text, WordSyntax::Unquoted), kInspectionLimits.bytes));
    }
    return result;
}

} // namespace

Evaluation evaluateExpression(Shell& shell, const CallStack& stack, std::size_t frame, std::string_view expression) {
    const std::size_t index = stackIndex(stack, frame);
    const std::size_t hiddenScope = firstHiddenScope(stack, index);
    const std::string_view name = variableNamedBy(expression);
    if (isName(name)) {
        const Variable* variable = variableBelow(shell, name, hiddenScope);
        if (variable == nullptr) {
            return refusal(concat(name, " is not set"));
        }
        if (!variable->has(attribute::kDynamic | attribute::kNameRef)) {
            return describe(*variable);
        }
    }
    return inThrowawayCopy(shell, [&] {
        shell.positional.set(argumentsOfFrames(stack, shell)[index]);
        while (shell.variables.scopeCount() > hiddenScope) {
            shell.variables.popScope();
        }
        const Variable* variable = isName(name) ? shell.variables.find(Name::intern(name)) : nullptr;
        return variable != nullptr ? describe(*variable) : expandForShowing(shell, expansionFor(expression));
    });
}

Evaluation assignVariable(Shell& shell, const CallStack& stack, std::size_t frame, std::string_view target,
                          std::string_view value) {
    const auto parts = splitVariableText(withoutBlanksAround(target), true);
    if (!parts) {
        return refusal(concat(shownWord(target), " is not a variable's name"));
    }
    const std::size_t hiddenScope = firstHiddenScope(stack, stackIndex(stack, frame));
    return quietly(shell, [&] {
        Variables& variables = shell.variables;
        Variable* variable = variableBelow(shell, parts->name, hiddenScope);
        if (variable == nullptr) {
            variable = &variables.obtainGlobal(Name::intern(parts->name));
        }
        bool assigned = false;
        if (variable->has(attribute::kNameRef)) {
            assigned = variables.assignText(*parts, value, AssignMode::Replace, true);
        } else if (!parts->subscript) {
            assigned = variables.assignTo(*variable, value);
        } else if (const auto key = variables.evaluateKey(variable, *parts->subscript, true)) {
            assigned = variables.assignElement(*variable, *key, value);
        }
        if (!assigned) {
            return refusal(concat("Cannot assign to ", target));
        }
        Evaluation result = describe(*variable);
        if (parts->subscript) {
            result.text = shownWord(value);
        }
        return result;
    });
}

Evaluation listElements(Shell& shell, const Query& query) {
    constexpr std::size_t kMostElements = 10000;
    const Variable* variable = variableBelow(shell, query.text, query.frame + 1);
    if (variable == nullptr) {
        return refusal(concat(query.text, " is not set"));
    }
    Evaluation result;
    result.variable = describeVariable(*variable, {}, {4096, std::min(query.count, kMostElements), query.from});
    return result;
}

Evaluation runInPausedShell(Shell& shell, std::string_view command) {
    PrivateDescriptor captured;
    PrivateDescriptor nothing;
    if (!captured.adopt(memfd_create("output", MFD_CLOEXEC), PrivateDescriptor::kObserver) ||
        !nothing.adopt(open("/dev/null", O_RDONLY | O_CLOEXEC), PrivateDescriptor::kObserver)) {
        return refusal(concat("Cannot run a command: ", std::strerror(errno)));
    }
    shell.output.flush();
    SharedInput::settle();
    std::array<PrivateDescriptor, 3> saved;
    for (int standard = 0; standard < 3; ++standard) {
        saved.at(static_cast<std::size_t>(standard)).copy(standard, PrivateDescriptor::kObserver);
        dup2(standard == 0 ? nothing.get() : captured.get(), standard);
    }
    Evaluation result;
    {
        const ScopedValue unobserved(shell.expansionObserver, nullptr);
        result.status = runAside(shell, command);
    }
    shell.output.flush();
    SharedInput::settle();
    for (int standard = 0; standard < 3; ++standard) {
        if (const PrivateDescriptor& original = saved.at(static_cast<std::size_t>(standard))) {
            dup2(original.get(), standard);
        } else {
            close(standard);
        }
    }
    constexpr std::size_t kLongestOutput = std::size_t{1} << 20U;
    result.text.resize(kLongestOutput);
    const ssize_t length = pread(captured.get(), result.text.data(), kLongestOutput, 0);
    result.text.resize(length > 0 ? static_cast<std::size_t>(length) : 0);
    result.text += result.text.size() == kLongestOutput ? "…\n" : "";
    return result;
}

Evaluation testCondition(Shell& shell, std::string_view condition) {
    const std::string command = commandForCondition(condition);
    const auto test = [&] {
        Evaluation result;
        result.status = runAside(shell, command);
        return result;
    };
    // One test and nothing after it is tried in place, which keeps a condition in a hot loop quick.
    const bool isOneTest = (command.starts_with("((") && command.find("))") == command.size() - 2) ||
                           (command.starts_with("[[") && command.find("]]") == command.size() - 2);
    return isOneTest && isPlainlyHarmless(command) ? quietly(shell, test) : inThrowawayCopy(shell, test);
}

std::string expandLogMessage(Shell& shell, std::string_view message) {
    const std::string text = expansionForLogMessage(message);
    const auto expand = [&] {
        Evaluation result;
        result.text = cutAt(expandText(shell, text, WordSyntax::HereDocument), kInspectionLimits.bytes);
        return result;
    };
    const Evaluation result = isPlainlyHarmless(text) ? quietly(shell, expand) : inThrowawayCopy(shell, expand);
    return result.ok ? result.text : concat(message, " (", result.text, ")");
}

} // namespace nacre::debug
