#pragma once

#include "shellcore/syntax/tree.h"

// Commands as bash prints them.
namespace nacre {

/// As in `jobs` and BASH_COMMAND.
std::string printCommand(const Command& command);
/// As `declare -f` and `type` print it, without a final newline.
std::string printFunction(std::string_view name, const Command& body);
/// The `() { ... }` value of an exported function.
std::string printExportedFunction(const Command& body);
/// As bash stores it: without line continuations, with `$'...'` decoded and `$(...)` printed anew.
std::string printWord(const Word& word);

} // namespace nacre
