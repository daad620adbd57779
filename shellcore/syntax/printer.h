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
/// The same for any stretch of a parsed text.
std::string printSpan(const Source& source, Span span);

/// Bash runs `$(...)` from its printed form, so that is what the line numbers inside it count from `firstLine`.
void numberLinesAsPrinted(Command& body, int firstLine);

} // namespace nacre
