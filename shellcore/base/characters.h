#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// Text is bytes; these read it by the current locale. An invalid byte is one character.
namespace nacre {

enum class Encoding : unsigned char { SingleByte, Utf8, LegacyMultibyte };

struct LocaleFacts {
    Encoding encoding = Encoding::SingleByte;
    /// Strings sort by their bytes, so strcoll is not needed.
    bool bytewiseCollation = true;
    /// Grows with each locale change, so that caches can tell.
    unsigned generation = 0;
};
inline LocaleFacts localeFacts;

/// Call after setlocale.
void refreshLocaleFacts();

struct Character {
    wchar_t code;
    unsigned char length;
    bool valid;
};
Character decodeNonAscii(std::string_view text, std::size_t at);
inline Character decodeCharacter(std::string_view text, std::size_t at) {
    const auto byte = static_cast<unsigned char>(text[at]);
    return byte < 0x80 ? Character{byte, 1, true} : decodeNonAscii(text, at);
}
inline std::size_t characterLength(std::string_view text, std::size_t at) {
    return decodeCharacter(text, at).length;
}

inline bool continuesUtf8Character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80;
}

bool isAscii(std::string_view text);
std::size_t countCharacters(std::string_view text);
/// The columns that it takes on a terminal.
std::size_t displayWidth(std::string_view text);
/// The byte offset `count` characters after `from`, at most the end.
std::size_t skipCharacters(std::string_view text, std::size_t from, std::size_t count);
/// Appends a code point; one that the locale cannot encode is written as \uXXXX.
void appendCharacter(std::string& out, char32_t code);

enum class CaseChange : unsigned char { Upper, Lower, Toggle };
std::string changeCase(std::string_view text, CaseChange change);

/// Orders by LC_COLLATE.
int collate(const std::string& left, const std::string& right);

} // namespace nacre
