#pragma once

#include "shellcore/protocol/update.h"

// What a front end may have the shell do. Nothing in a request is parsed or run as shell text.
// Both functions return why it cannot be done, or nothing.
namespace nacre {

class Shell;

/// Variables and options. Call it only where no expansion is under way.
std::string applyEdit(Shell& shell, const Request& request);
/// Jobs and signals.
std::string applyJobRequest(Shell& shell, const Request& request);

} // namespace nacre
