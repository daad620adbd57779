#pragma once

#include "shellcore/state/state.h"

namespace nacre {

/// For the `time` keyword. In microseconds; the processor times include those of finished children.
struct Times {
    std::int64_t real = 0, user = 0, system = 0;
    static Times now();
};

/// Prints what has passed since `start`, by TIMEFORMAT.
void reportTimes(State& state, const Times& start, bool posixFormat);

} // namespace nacre
