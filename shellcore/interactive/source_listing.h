#pragma once

#include "shellcore/interactive/invocation.h"

namespace nacre {

/// For -D, --dump-po-strings and --pretty-print: parses the input without running it. Returns the exit status.
int listSource(Shell& shell, LineReader& reader, const InputDescription& input, Invocation::Action action);

} // namespace nacre
