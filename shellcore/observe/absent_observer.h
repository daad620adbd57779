#pragma once

namespace nacre {

class Observer;

/// An observer that has stepped aside for the rest of a busy line. It must still hear of secrets.
inline Observer* absentObserver = nullptr;

} // namespace nacre
