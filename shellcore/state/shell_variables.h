#pragma once

#include "shellcore/state/state.h"

// The parts of initializeVariables.
namespace nacre {

/// RANDOM, LINENO, FUNCNAME and the others whose values are made when they are read.
void defineDynamicVariables(State& state);
/// Sets the locale from LC_* and LANG, now and whenever they change; and TZ likewise.
void followLocaleVariables(State& state);

} // namespace nacre
