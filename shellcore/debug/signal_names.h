#pragma once

#include "shellcore/debug/types.h"

namespace nacre::debug {

/// Both names are in the full form, such as "SIGINT".
inline bool coversSignal(const Breakpoint& breakpoint, std::string_view name) {
    return breakpoint.name.empty() ? name != "SIGCHLD" && name != "SIGWINCH" : breakpoint.name == name;
}

} // namespace nacre::debug
