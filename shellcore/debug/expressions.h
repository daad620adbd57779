#pragma once

#include <string>
#include <string_view>

// What users type into watches, conditions and log messages, turned into shell text.
namespace nacre::debug {

std::string_view withoutBlanksAround(std::string_view text);
/// The name in `name`, `$name`, `${name}` or `"$name"`, where it may also be `?` or a number; else empty.
std::string_view variableNamedBy(std::string_view expression);
/// Text that expands to the expression's value.
std::string expansionFor(std::string_view expression);
std::string commandForCondition(std::string_view condition);
/// Replaces each `{expression}`.
std::string expansionForLogMessage(std::string_view message);
/// True only for text that plainly assigns nothing and runs nothing.
bool isPlainlyHarmless(std::string_view text);

} // namespace nacre::debug
