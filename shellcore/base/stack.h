#pragma once

#include <functional>

namespace nacre {

/// True when it is time to go on with runOnNewStack. Comes well before stackIsLow.
bool stackIsShort();
/// Runs `action` on a fresh stack segment, so that deep recursion does not depend on `ulimit -s`.
/// Exceptions pass through. Returns false, without running it, when the segments are used up.
bool runOnNewStack(const std::function<void()>& action);

} // namespace nacre
