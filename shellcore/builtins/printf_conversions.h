#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// How `printf` lays out one value.
namespace nacre {

/// What stands between the `%` and the letter.
struct ConversionSpec {
    bool leftAligned = false;
    bool zeroPadded = false;
    bool plusSign = false;
    bool spaceSign = false;
    bool alternate = false;
    bool grouped = false;
    bool longDouble = false;
    int width = 0;
    /// Negative if not given.
    int precision = -1;
};

/// Width and precision count bytes.
void formatString(std::string& out, const ConversionSpec& spec, std::string_view text);
/// `letter` is one of `diouxX`.
void formatInteger(std::string& out, const ConversionSpec& spec, char letter, std::int64_t value);
void formatFloat(std::string& out, const ConversionSpec& spec, char letter, long double value);
/// As strftime; -1 is now, and -2 the start of the shell.
std::string formatTimestamp(const std::string& format, std::int64_t seconds);
void noteShellStartTime();

} // namespace nacre
