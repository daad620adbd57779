#pragma once

#include "shellcore/exec/builtin_table.h"

namespace nacre {

/// Adds the builtins below, and the line editor for `read -e`. Readline is not touched until one is used.
void registerInteractiveBuiltins(Shell& shell);

int builtinBind(Shell& shell, Args args);
int builtinCompgen(Shell& shell, Args args);
int builtinComplete(Shell& shell, Args args);
int builtinCompopt(Shell& shell, Args args);
int builtinFc(Shell& shell, Args args);
int builtinHistory(Shell& shell, Args args);

/// Opens `text` in `editor`, which is shell code, then echoes, records and runs what was saved.
int editAndRun(Shell& shell, std::string_view editor, std::string_view text);

} // namespace nacre
