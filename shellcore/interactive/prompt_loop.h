#pragma once

#include "shellcore/exec/shell.h"

namespace nacre {

/// Takes the terminal, and sets the variables that only an interactive shell has.
void prepareInteractiveShell(Shell& shell);
/// Prompts for commands and runs them until the shell exits.
[[noreturn]] void runPromptLoop(Shell& shell);

} // namespace nacre
