// command, builtin and exec: running a command by other rules than the usual search.
#include "shellcore/base/scoped.h"
#include "shellcore/builtins/control.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/builtins/type.h"
#include "shellcore/exec/command_search.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/process/redirections.h"

#include <cerrno>
#include <cstring>
#include <sys/stat.h>

namespace nacre {
namespace {

/// The status of an `exec` that could not run `name`.
int replaceShell(Shell& shell, const std::string& name, Args arguments, bool emptyEnvironment) {
    std::string path = findProgram(shell, name);
    if (path.empty()) {
        complain(shell, name, "not found");
        return 127;
    }
    if (!path.starts_with('/')) {
        path = concat(shell.workingDirectory, shell.workingDirectory.ends_with('/') ? "" : "/",
                      path.starts_with("./") ? path.substr(2) : path);
    }
    if (shell.beforeLeaving && !shell.forked) {
        shell.beforeLeaving(-1);
    }
    char* const none = nullptr;
    const int status = shell.interpreter->execProgram(path, arguments,
                                                      emptyEnvironment ? &none : shell.variables.environment({}, true));
    if (struct stat facts{}; status == 126 && !isExecutableFile(path)) {
        const bool directory = stat(path.c_str(), &facts) == 0 && S_ISDIR(facts.st_mode);
        complain(shell, path, concat("cannot execute: ", std::strerror(directory ? EISDIR : EACCES)));
    }
    return status;
}

} // namespace

int builtinCommand(Shell& shell, Args args) {
    using Style = DescribeOptions::Style;
    OptionParser options(shell, args, "pvV");
    std::optional<Style> style;
    bool standardPath = false;
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        standardPath = standardPath || letter == 'p';
        style = letter == 'p' ? style : letter == 'v' ? Style::Reusable : Style::Sentence;
    }
    if (options.operands().empty()) {
        return 0;
    }
    if (standardPath && shell.restricted) {
        return restrictedError(shell, "-p");
    }
    if (!style) {
        const ScopedValue lenient(shell.interpreter->underCommand, true);
        return shell.interpreter->dispatch(options.operands(), {.functions = false, .standardPath = standardPath});
    }
    bool anyFound = false;
    for (const std::string& name : options.operands()) {
        const bool found = describeCommand(
            shell, name, {.style = *style, .standardPath = standardPath, .absolute = style == Style::Sentence});
        if (!found && style == Style::Sentence) {
            complain(shell, name, "not found");
        }
        anyFound = anyFound || found;
    }
    return anyFound ? 0 : 1;
}

int builtinBuiltin(Shell& shell, Args args) {
    const auto operands = operandsWithoutOptions(shell, args);
    if (!operands || operands->empty()) {
        return operands ? 0 : usageStatus(shell);
    }
    const Builtin* builtin = shell.builtins.find(operands->front());
    return builtin != nullptr ? shell.interpreter->runBuiltin(*builtin, *operands)
                              : complain(shell, operands->front(), "not a shell builtin");
}

int builtinExec(Shell& shell, Args args) {
    OptionParser options(shell, args, "cla:");
    bool emptyEnvironment = false;
    bool login = false;
    std::optional<std::string> firstArgument;
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        emptyEnvironment = emptyEnvironment || letter == 'c';
        login = login || letter == 'l';
        if (letter == 'a') {
            firstArgument = options.argument();
        }
    }
    if (Redirections* redirections = shell.interpreter->builtinRedirections) {
        redirections->keep();
    }
    const Args operands = options.operands();
    if (operands.empty()) {
        return 0;
    }
    if (shell.restricted) {
        return restrictedError(shell);
    }
    std::vector<std::string> arguments(operands.begin(), operands.end());
    arguments[0] = concat(login ? "-" : "", firstArgument.value_or(operands[0]));
    const int status = replaceShell(shell, operands[0], arguments, emptyEnvironment);
    if (shell.forked || !(shell.interactive || shell.options[Option::ExecFail])) {
        shell.traps[TrapTable::kExit].dormant = status == 126;
        exitShell(shell, status);
    }
    return status;
}

} // namespace nacre
