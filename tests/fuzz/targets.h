#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

// Each target gives arbitrary bytes to one part of the product. None runs a command or writes a file.
namespace nacre::fuzz {

using Target = void (*)(std::string_view input);

/// Also sets the locale. Throws if there is no such target.
Target prepareTarget(std::string_view name);

/// For what must hold beyond not crashing.
inline void require(bool holds, const char* promise) {
    if (!holds) {
        throw std::logic_error(promise);
    }
}

/// Shell values hold no NUL, so that byte separates the parts of an input. Gives at least `least` parts.
std::vector<std::string> partsOf(std::string_view input, std::size_t least);

void fuzzParser(std::string_view input);
void fuzzExpansion(std::string_view input);
void fuzzArithmetic(std::string_view input);
void fuzzPattern(std::string_view input);
void fuzzPrintf(std::string_view input);
void fuzzProtocol(std::string_view input);
void fuzzTrace(std::string_view input);
void fuzzScanner(std::string_view input);

} // namespace nacre::fuzz
