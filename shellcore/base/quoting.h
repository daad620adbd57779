#pragma once

#include <string>
#include <string_view>

// Quoting in the styles that bash prints, and decoding of backslash escapes.
namespace nacre {

std::string singleQuoted(std::string_view text);
std::string doubleQuoted(std::string_view text);
/// `$'...'`
std::string ansiCQuoted(std::string_view text);
/// A backslash before each special character.
std::string backslashQuoted(std::string_view text);

/// Holds a character that cannot be printed.
bool needsAnsiCQuoting(std::string_view text);
bool hasShellSyntax(std::string_view text);

/// Quoted only where needed, as `set -x` prints.
std::string quotedIfNeeded(std::string_view text);
/// As `declare -p` prints a value.
std::string quotedForDeclare(std::string_view text);
/// As `${x@Q}`.
std::string quotedForReuse(std::string_view text);
/// As `printf %q`.
std::string quotedForPrintf(std::string_view text);

enum class EscapeStyle : unsigned char {
    AnsiC, ///< `$'...'`; the caller cuts the result at a NUL
    Echo,  ///< `echo -e`
};
/// Appends the decoded text. Returns false when an echo-style `\c` ended the output.
bool decodeEscapes(std::string_view text, EscapeStyle style, std::string& out);

} // namespace nacre
