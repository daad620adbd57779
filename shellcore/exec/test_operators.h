#pragma once

#include "shellcore/state/state.h"

// The primaries that `test` and `[[ ]]` share.
namespace nacre {

bool isUnaryTest(std::string_view op);
/// `letter` is the operator without its dash.
bool unaryTest(State& state, char letter, const std::string& operand);
/// -nt, -ot and -ef.
bool fileComparison(State& state, std::string_view op, const std::string& left, const std::string& right);

} // namespace nacre
