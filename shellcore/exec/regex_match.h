#pragma once

#include "shellcore/state/state.h"

namespace nacre {

/// `[[ subject =~ regex ]]`: sets BASH_REMATCH, and returns 0, 1, or 2 for a bad expression.
int matchRegex(State& state, const std::string& subject, const std::string& regex);

} // namespace nacre
