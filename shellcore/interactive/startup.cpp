// From the parsed command line to the first command.
#include "shellcore/base/scoped.h"
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/job_builtins.h"
#include "shellcore/builtins/shell_options.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/exec/run.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/interactive/history.h"
#include "shellcore/interactive/interactive_builtins.h"
#include "shellcore/interactive/invocation.h"
#include "shellcore/interactive/line_editor.h"
#include "shellcore/interactive/line_scan.h"
#include "shellcore/interactive/prompt_loop.h"
#include "shellcore/interactive/script_reader.h"
#include "shellcore/interactive/source_listing.h"
#include "shellcore/process/jobs.h"

#include <cerrno>
#include <cstring>
#include <sys/auxv.h>
#include <sys/socket.h>
#include <unistd.h>

namespace nacre {
namespace {

/// Asks the kernel's start-up record, which costs no system call.
bool startedWithRaisedPrivileges() {
    return getauxval(AT_UID) != getauxval(AT_EUID) || getauxval(AT_GID) != getauxval(AT_EGID);
}

void importOptions(Shell& shell, char* const* environment) {
    for (; *environment != nullptr; ++environment) {
        const std::string_view entry = *environment;
        const bool shopt = entry.starts_with("BASHOPTS=");
        if (!shopt && !entry.starts_with("SHELLOPTS=")) {
            continue;
        }
        for (const std::string& name : splitAtColons(entry.substr(entry.find('=') + 1))) {
            if (shopt) {
                applyShoptOption(shell, name, true);
            } else if (!name.empty() && !applySetOption(shell, name, true)) {
                shell.error(concat("line 0: ", name, ": invalid option name"));
            }
        }
    }
}

/// Returns whether the file exists.
bool runStartupFile(Shell& shell, std::string_view name) {
    bool exists = true;
    runGuarded(shell, [&] {
        const std::string path = expandTilde(shell, name);
        if (!sourceFile(shell, path)) {
            exists = errno != ENOENT;
            if (exists) {
                shell.error(concat(path, ": ", errno == EISDIR ? "is a directory" : std::strerror(errno)));
            }
        }
    });
    return exists;
}

void runFileNamedBy(Shell& shell, std::string_view variable) {
    std::string path(shell.variables.valueOr(variable, ""));
    if (!path.empty() && !shell.options[Option::Privileged] &&
        runGuarded(shell, [&] { path = expandText(shell, path, WordSyntax::Prompt); }) && !path.empty()) {
        runStartupFile(shell, path);
    }
}

void runProfiles(Shell& shell, const Invocation& invocation) {
    runStartupFile(shell, "/etc/profile");
    if (invocation.calledAsSh ||
        (!runStartupFile(shell, "~/.bash_profile") && !runStartupFile(shell, "~/.bash_login"))) {
        runStartupFile(shell, "~/.profile");
    }
}

void runRcFiles(Shell& shell, const Invocation& invocation) {
    runStartupFile(shell, "/etc/bash.bashrc");
    runStartupFile(shell, invocation.rcFile);
}

bool startedByRemoteShellDaemon(Shell& shell) {
    if (parseInteger(shell.variables.valueOr("SHLVL", "")).value_or(0) >= 2) {
        return false;
    }
    sockaddr peer{};
    socklen_t size = sizeof peer;
    return shell.variables.value("SSH_CLIENT") != nullptr || shell.variables.value("SSH2_CLIENT") != nullptr ||
           getpeername(STDIN_FILENO, &peer, &size) == 0;
}

void runStartupFiles(Shell& shell, const Invocation& invocation) {
    const bool wantsRc = !invocation.noRc && !invocation.calledAsSh && !invocation.login;
    if (!shell.interactiveShell && wantsRc && invocation.command && startedByRemoteShellDaemon(shell)) {
        runRcFiles(shell, invocation);
        return;
    }
    const bool posix = shell.options[Option::Posix];
    if (invocation.login && !posix && !invocation.noProfile) {
        runProfiles(shell, invocation);
    }
    if (posix || invocation.calledAsSh) {
        if (shell.interactiveShell) {
            runFileNamedBy(shell, "ENV");
        }
    } else if (!shell.interactiveShell) {
        runFileNamedBy(shell, "BASH_ENV");
    } else if (wantsRc) {
        runRcFiles(shell, invocation);
    }
}

void startBashDebugger(Shell& shell) {
    shell.setOption(Option::ExtDebug, true);
    if (!runStartupFile(shell, "/usr/share/bashdb/bashdb-main.inc")) {
        shell.error(concat("/usr/share/bashdb/bashdb-main.inc: ", std::strerror(ENOENT)));
        shell.warning("cannot start debugger; debugging mode disabled");
        shell.setOption(Option::ExtDebug, false);
    }
}

void leaveShell(Shell& shell, int signal) {
    leaveLineEditor();
    if (shell.options[Option::History]) {
        historyOf(shell).saveSession();
    }
    if (shell.interactiveShell || shell.jobs->controlsJobs()) {
        const bool hangsUp =
            signal == SIGHUP || (signal == 0 && shell.options[Option::LoginShell] && shell.options[Option::HupOnExit]);
        shell.jobs->hangUp(shell.interactiveShell && hangsUp);
        shell.jobs->terminal().release();
    }
}

[[noreturn]] void runInput(Shell& shell, const Invocation& invocation) {
    const bool listing = invocation.action != Invocation::Action::Run;
    if (invocation.command && listing) {
        StringReader reader(*invocation.command);
        exitShell(shell, listSource(shell, reader, {.origin = Origin::CommandString}, invocation.action));
    }
    if (invocation.command) {
        runCommandString(shell, *invocation.command);
    }
    if (!invocation.script && shell.interactiveShell && !listing) {
        runPromptLoop(shell);
    }
    ScriptReader reader(shell);
    const InputDescription input =
        invocation.script ? reader.open(*invocation.script) : InputDescription{.origin = Origin::StandardInput};
    if (listing) {
        exitShell(shell, listSource(shell, reader, input, invocation.action));
    }
    runScript(shell, reader, input);
}

} // namespace

void prepareShell(Shell& shell, const Invocation& invocation, char* const* environment) {
    const bool raised = startedWithRaisedPrivileges();
    if (raised && !shell.options[Option::Privileged] && (setgid(getgid()) != 0 || setuid(getuid()) != 0)) {
        shell.error(concat("cannot give up privileges: ", std::strerror(errno)));
        _exit(1);
    }
    shell.signals->initialize();
    initializeVariables(shell, environment);
    registerBuiltins(shell);
    registerJobBuiltins(shell);
    registerInteractiveBuiltins(shell);
    shell.beforeLeaving = [&shell](int signal) { leaveShell(shell, signal); };

    shell.jobs->onForegroundStop = [&interpreter = *shell.interpreter] {
        if (interpreter.loopDepth > 0) {
            interpreter.flow = Flow::Break;
            interpreter.flowLevels = interpreter.loopDepth;
        }
    };
    if (invocation.login) {
        shell.beforeLogout = [&shell] {
            runStartupFile(shell, "~/.bash_logout");
            runStartupFile(shell, "/etc/bash.bash_logout");
        };
    }
    shell.interpreter->inlineSubstitutions = shell.variables.valueOr("NACRE_FORK_SUBSTITUTIONS", "") != "1";

    const ScopedValue notExporting(shell.options[Option::AllExport], false);
    if (invocation.command) {
        shell.variables.force(Name::intern("BASH_EXECUTION_STRING"), *invocation.command);
    }
    if (shell.interactiveShell) {
        prepareInteractiveShell(shell);
    } else {
        shell.variables.unset("PS1");
        shell.variables.unset("PS2");
    }
    if (!raised && !shell.options[Option::Privileged] && !invocation.restricted) {
        importFunctions(shell, environment);
    }
}

void runShell(Shell& shell, const Invocation& invocation) {
    const bool raised = startedWithRaisedPrivileges();
    if (!raised && !shell.options[Option::Privileged] && !invocation.restricted) {
        importOptions(shell, environ);
    }
    if (!raised) {
        const bool exitsOnError = std::exchange(shell.options[Option::ErrExit], false);
        const std::string ownName = std::exchange(shell.scriptName, invocation.script.value_or(shell.scriptName));
        runStartupFiles(shell, invocation);
        shell.options[Option::ErrExit] = shell.options[Option::ErrExit] || exitsOnError;
        if (invocation.script) {
            shell.scriptName = ownName;
        }
    }
    if (invocation.calledAsSh) {
        shell.setOption(Option::Posix, true);
    }
    if (invocation.restricted) {
        restrictShell(shell);
    }
    if (invocation.bashDebugger && !invocation.restricted && !raised && (invocation.command || invocation.script)) {
        startBashDebugger(shell);
    }
    if (shell.interactiveShell && shell.options[Option::History] && !invocation.command) {
        historyOf(shell).load();
    }
    followHistoryOption(shell);
    shell.interactive = shell.interactiveShell && !invocation.script;
    runInput(shell, invocation);
}

} // namespace nacre
