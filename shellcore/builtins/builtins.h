#pragma once

#include "shellcore/exec/builtin_table.h"

namespace nacre {

/// Adds every builtin but those for jobs, traps, history, key bindings and completion.
void registerBuiltins(Shell& shell);

int builtinAlias(Shell& shell, Args args);
int builtinCaller(Shell& shell, Args args);
int builtinCd(Shell& shell, Args args);
/// Also `typeset`.
int builtinDeclare(Shell& shell, Args args);
int builtinDirs(Shell& shell, Args args);
int builtinEcho(Shell& shell, Args args);
int builtinEnable(Shell& shell, Args args);
int builtinExport(Shell& shell, Args args);
int builtinGetopts(Shell& shell, Args args);
int builtinHash(Shell& shell, Args args);
int builtinHelp(Shell& shell, Args args);
int builtinLet(Shell& shell, Args args);
int builtinLocal(Shell& shell, Args args);
/// Also `readarray`.
int builtinMapfile(Shell& shell, Args args);
int builtinPopd(Shell& shell, Args args);
int builtinPrintf(Shell& shell, Args args);
int builtinPushd(Shell& shell, Args args);
int builtinPwd(Shell& shell, Args args);
int builtinRead(Shell& shell, Args args);
int builtinReadonly(Shell& shell, Args args);
int builtinSet(Shell& shell, Args args);
int builtinShift(Shell& shell, Args args);
int builtinShopt(Shell& shell, Args args);
int builtinTest(Shell& shell, Args args);
int builtinBracket(Shell& shell, Args args);
int builtinTimes(Shell& shell, Args args);
int builtinType(Shell& shell, Args args);
int builtinUlimit(Shell& shell, Args args);
int builtinUmask(Shell& shell, Args args);
int builtinUnalias(Shell& shell, Args args);
int builtinUnset(Shell& shell, Args args);

} // namespace nacre
