#pragma once

#include "shellcore/state/state.h"

namespace nacre {

/// The directory for what follows a tilde: nothing, a user, `+`, `-` or a place on the directory stack.
std::optional<std::string> tildeDirectory(State& state, std::string_view prefix);

} // namespace nacre
