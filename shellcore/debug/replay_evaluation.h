#pragma once

#include "shellcore/debug/types.h"

namespace nacre::debug {

/// Expands the expression over the values in a recorded view. It runs no command.
Evaluation evaluateInView(const View& view, std::size_t frame, std::string_view expression);

} // namespace nacre::debug
