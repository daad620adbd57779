#pragma once

#include "shellcore/state/state.h"

// What redirections open. Each returns a descriptor, or -1 with errno.
namespace nacre {

/// Also /dev/tcp/HOST/PORT and /dev/udp/HOST/PORT. With `keepExisting`, a regular file that exists gives EEXIST.
int openTarget(State& state, const std::string& path, int flags, bool keepExisting);
/// Something from which `text` can be read.
int openText(std::string_view text);

} // namespace nacre
