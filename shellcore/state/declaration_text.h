#pragma once

#include "shellcore/state/variable.h"

// Variables as bash prints them.
namespace nacre {

/// Such as "ar"; empty if it has none.
std::string attributeLetters(const Variable& variable);
/// `([0]="a" [1]="b")`
std::string arrayText(const Variable& variable);
/// An associative array's key, quoted if it needs to be.
std::string keyText(std::string_view key);
/// The line that `declare -p` prints, without the newline.
std::string declarationText(const Variable& variable);
/// The line that `set` prints, without the newline.
std::string assignmentText(const Variable& variable, bool posix);

} // namespace nacre
