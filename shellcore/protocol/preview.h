#pragma once

#include "shellcore/protocol/update.h"

namespace nacre {

/// Expands a line with the real parser and expander, over a private copy of the state. It runs nothing and writes
/// nothing; it reads directories, within a budget. Call it on one thread at a time.
Preview previewLine(const Snapshot& snapshot, const TypedLine& line);

} // namespace nacre
