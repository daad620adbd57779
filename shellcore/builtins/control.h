#pragma once

#include "shellcore/exec/builtin_table.h"

// The builtins that steer the interpreter.
namespace nacre {

int builtinBreak(Shell& shell, Args args);
int builtinContinue(Shell& shell, Args args);
int builtinReturn(Shell& shell, Args args);
/// Also `logout`.
int builtinExit(Shell& shell, Args args);
int builtinEval(Shell& shell, Args args);
int builtinSource(Shell& shell, Args args);
int builtinExec(Shell& shell, Args args);
int builtinCommand(Shell& shell, Args args);
int builtinBuiltin(Shell& shell, Args args);

} // namespace nacre
