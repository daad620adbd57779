#include "shellcore/protocol/requests.h"

#include "shellcore/base/scoped.h"
#include "shellcore/exec/shell.h"
#include "shellcore/process/jobs.h"

#include <cerrno>
#include <cstring>
#include <unistd.h>

namespace nacre {
namespace {

std::string editOption(Shell& shell, const Request& request) {
    const OptionName* entry = findOption(setOptionNames(), request.name);
    entry = entry != nullptr ? entry : findOption(shoptOptionNames(), request.name);
    if (entry == nullptr) {
        return concat(request.name, ": invalid option name");
    }
    if (entry->option == Option::LoginShell || entry->option == Option::RestrictedShell) {
        return concat(request.name, ": cannot be changed");
    }
    shell.setOption(entry->option, request.number != 0);
    return {};
}

std::string editElement(Variables& variables, Variable& variable, std::string_view subscript, const Request& request) {
    const std::optional<std::int64_t> index = parseInteger(subscript);
    if (variable.associative ? subscript.empty() : index.value_or(-1) < 0) {
        return concat(request.name, ": bad array subscript");
    }
    const ElementKey key{index.value_or(0), std::string(subscript)};
    if (request.kind == Request::Kind::SetVariable) {
        variables.assignElement(variable, key, request.value);
    } else if (variable.has(attribute::kArray)) {
        variables.unsetElement(variable, key);
    }
    return {};
}

/// A nameref is edited itself, since that is what the panel shows.
std::string editVariable(Variables& variables, const Request& request) {
    const std::optional<VariableText> target = splitVariableText(request.name, true);
    if (!target || request.value.find('\0') != std::string::npos) {
        return target ? concat(request.name, ": a value cannot hold a null byte")
                      : concat("`", request.name, "': not a valid identifier");
    }
    const Name name = Name::intern(target->name);
    if (request.kind == Request::Kind::UnsetVariable && variables.innermost(name) == nullptr) {
        return {};
    }
    Variable& variable = variables.obtainItself(name);
    if (request.kind == Request::Kind::Export) {
        variables.setAttributes(variable, request.number != 0 ? attribute::kExported : 0,
                                request.number != 0 ? 0 : attribute::kExported);
        return {};
    }
    if (variable.has(attribute::kReadOnly)) {
        return concat(target->name, ": readonly variable");
    }
    const bool assigns = request.kind == Request::Kind::SetVariable;
    if (variable.has(assigns ? attribute::kNoAssign : attribute::kNoUnset)) {
        return concat(target->name, ": is kept by the shell");
    }
    // Evaluating the value, now or through the nameref, could run a command.
    if (assigns && variable.has(attribute::kInteger) && !parseInteger(request.value)) {
        return concat(target->name, ": takes only whole numbers");
    }
    if (assigns && variable.has(attribute::kNameRef) && (target->subscript || !isName(request.value))) {
        return concat("`", request.value, "': invalid variable name for name reference");
    }
    if (target->subscript) {
        return editElement(variables, variable, *target->subscript, request);
    }
    if (assigns) {
        variables.assignTo(variable, request.value);
    } else {
        variables.unset(variable);
    }
    return {};
}

} // namespace

std::string applyEdit(Shell& shell, const Request& request) {
    if (shell.restricted || shell.options[Option::RestrictedShell]) {
        return concat(request.name, ": restricted");
    }
    std::string printed;
    const ScopedValue quiet(shell.errorSink, [&](std::string_view text) { printed += text; });
    try {
        printed += request.kind == Request::Kind::SetOption ? editOption(shell, request)
                                                            : editVariable(shell.variables, request);
    } catch (const ShellError&) {
        printed = printed.empty() ? concat(request.name, ": cannot be changed") : printed;
    }
    return printed.substr(0, printed.find_last_not_of('\n') + 1);
}

std::string applyJobRequest(Shell& shell, const Request& request) {
    using Kind = Request::Kind;
    if (request.kind != Kind::Signal) {
        return shell.jobs->request(request.kind == Kind::Foreground   ? JobRequest::Foreground
                                   : request.kind == Kind::Background ? JobRequest::Background
                                                                      : JobRequest::Disown,
                                   request.job);
    }
    if (request.number < 0 || request.number > kLastSignal) {
        return concat(std::to_string(request.number), ": invalid signal specification");
    }
    if (request.pid < 0) {
        return concat(std::to_string(request.pid), ": not a process");
    }
    if (request.pid == 0 && request.job >= 0) {
        return shell.jobs->request(JobRequest::Signal, request.job, request.number);
    }
    return kill(request.pid != 0 ? request.pid : getpid(), request.number) == 0 ? "" : std::strerror(errno);
}

} // namespace nacre
