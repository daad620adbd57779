#pragma once

#include "shellcore/exec/shell.h"

namespace nacre {

/// What the command line asks for, apart from the `set` and `shopt` options.
struct Invocation {
    enum class Action : unsigned char { Run, DumpStrings, DumpPoStrings, PrettyPrint };
    Action action = Action::Run;
    std::optional<std::string> command;
    std::optional<std::string> script;
    std::string rcFile = "~/.bashrc";
    bool calledAsSh = false;
    bool forcedInteractive = false;
    bool login = false;
    bool noEditing = false;
    bool noProfile = false;
    bool noRc = false;
    /// It takes effect after the start-up files; State::restricted is not set before.
    bool restricted = false;
    bool bashDebugger = false;

    bool debug = false;
};

/// Long options that the program has beside bash's.
struct ExtraOptions {
    /// Takes a word if it is one.
    std::function<bool(std::string_view)> accept;
    std::string_view help;
};

/// Reads the command line, and sets the shell's name, options and parameters. Exits after --help, --version or an
/// error.
Invocation parseInvocation(Shell& shell, Args arguments, const ExtraOptions& extra);
/// Sets up variables, functions, builtins, signals and the terminal. Runs no command.
void prepareShell(Shell& shell, const Invocation& invocation, char* const* environment);
/// Runs the start-up files, then the command, the script or the prompt loop.
[[noreturn]] void runShell(Shell& shell, const Invocation& invocation);

} // namespace nacre
