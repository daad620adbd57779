#include "shellcore/base/quoting.h"

#include "shellcore/base/character_tables.h"
#include "shellcore/base/characters.h"

#include <cwctype>

namespace nacre {
namespace {

constexpr std::string_view kEscapeLetters = "abEfnrtv";
constexpr std::string_view kEscapedBytes = "\a\b\x1b\f\n\r\t\v";

bool isPrintable(const Character& character) {
    if (character.code < 0x80) {
        return character.code >= ' ' && character.code != 0x7F;
    }
    loadCharacterTables();
    return character.valid && std::iswprint(static_cast<wint_t>(character.code)) != 0;
}

/// Whether a `~` or `#` would be special at this place in a word.
bool isSpecialHere(std::string_view text, std::size_t at) {
    if (text[at] == '~') {
        return at == 0 || text[at - 1] == '=' || text[at - 1] == ':';
    }
    return text[at] == '#' && at == 0;
}

int digitValue(char c) {
    if (c >= '0' && c <= '9') {
        return c - '0';
    }
    const int lower = c | 0x20;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 99;
}

/// Returns how many digits it took.
std::size_t readDigits(std::string_view text, std::size_t& at, int base, std::size_t most, char32_t& value) {
    std::size_t count = 0;
    for (; count < most && at < text.size() && digitValue(text[at]) < base; ++count) {
        value = value * static_cast<char32_t>(base) + static_cast<char32_t>(digitValue(text[at++]));
    }
    return count;
}

/// The escapes that only `$'...'` has. `at` is past the letter.
bool decodeAnsiCEscape(char letter, std::string_view text, std::size_t& at, std::string& out) {
    char32_t value = 0;
    if (letter == '\'' || letter == '"' || letter == '?') {
        out += letter;
    } else if (letter >= '0' && letter <= '7') {
        readDigits(text, --at, 8, 3, value);
        out += static_cast<char>(value);
    } else if (letter == 'x' && at < text.size() && text[at] == '{') {
        readDigits(text, ++at, 16, text.size(), value);
        at += at < text.size() && text[at] == '}' ? 1 : 0;
        out += static_cast<char>(value);
    } else if (letter == 'c' && at < text.size()) {
        const char key = text[at++];
        at += key == '\\' && at < text.size() && text[at] == '\\' ? 1 : 0;
        out += static_cast<char>(key == '?' ? 0x7F : key & 0x1F);
    } else {
        return false;
    }
    return true;
}

} // namespace

std::string singleQuoted(std::string_view text) {
    if (text == "'") {
        return "\\'";
    }
    std::string result = "'";
    for (const char c : text) {
        result += c;
        if (c == '\'') {
            result += "\\''";
        }
    }
    return result += '\'';
}

std::string doubleQuoted(std::string_view text) {
    std::string result = "\"";
    for (std::size_t at = 0; at < text.size();) {
        if (text[at] == '"' || text[at] == '$' || text[at] == '`' || text[at] == '\\') {
            result += '\\';
        }
        const std::size_t length = characterLength(text, at);
        result.append(text, at, length);
        at += length;
    }
    return result += '"';
}

std::string ansiCQuoted(std::string_view text) {
    std::string result = "$'";
    for (std::size_t at = 0; at < text.size();) {
        const Character character = decodeCharacter(text, at);
        const auto byte = static_cast<unsigned char>(text[at]);
        if (isPrintable(character)) {
            result.append(byte == '\\' || byte == '\'' ? "\\" : "").append(text, at, character.length);
            at += character.length;
            continue;
        }
        result += '\\';
        if (const std::size_t known = kEscapedBytes.find(text[at]); known != std::string_view::npos) {
            result += kEscapeLetters[known];
        } else {
            for (const unsigned shift : {6U, 3U, 0U}) {
                result += static_cast<char>('0' + ((byte >> shift) & 7U));
            }
        }
        ++at;
    }
    return result += '\'';
}

std::string backslashQuoted(std::string_view text) {
    constexpr std::string_view kSpecial = "\t\n !\"$&'()*,;<>?[\\]^`{|}";
    std::string result;
    for (std::size_t at = 0; at < text.size();) {
        if (kSpecial.find(text[at]) != std::string_view::npos || isSpecialHere(text, at)) {
            result += '\\';
        }
        const std::size_t length = characterLength(text, at);
        result.append(text, at, length);
        at += length;
    }
    return result;
}

bool needsAnsiCQuoting(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        const Character character = decodeCharacter(text, at);
        if (!isPrintable(character)) {
            return true;
        }
        at += character.length;
    }
    return false;
}

bool hasShellSyntax(std::string_view text) {
    constexpr std::string_view kSpecial = " \t\n'\"\\|&;()<>!{}*[?]^$`";
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (kSpecial.find(text[at]) != std::string_view::npos || isSpecialHere(text, at)) {
            return true;
        }
    }
    return false;
}

std::string quotedIfNeeded(std::string_view text) {
    if (text.empty() || hasShellSyntax(text)) {
        return singleQuoted(text);
    }
    return needsAnsiCQuoting(text) ? ansiCQuoted(text) : std::string(text);
}

std::string quotedForDeclare(std::string_view text) {
    return needsAnsiCQuoting(text) ? ansiCQuoted(text) : doubleQuoted(text);
}

std::string quotedForReuse(std::string_view text) {
    return needsAnsiCQuoting(text) ? ansiCQuoted(text) : singleQuoted(text);
}

std::string quotedForPrintf(std::string_view text) {
    if (text.empty()) {
        return "''";
    }
    return needsAnsiCQuoting(text) ? ansiCQuoted(text) : backslashQuoted(text);
}

bool decodeEscapes(std::string_view text, EscapeStyle style, std::string& out) {
    for (std::size_t at = 0; at < text.size();) {
        if (text[at] != '\\' || at + 1 == text.size()) {
            const std::size_t length = characterLength(text, at);
            out.append(text, at, length);
            at += length;
            continue;
        }
        const char letter = text[at + 1];
        at += 2;
        if (style == EscapeStyle::AnsiC && decodeAnsiCEscape(letter, text, at, out)) {
            continue;
        }
        char32_t value = 0;
        if (const std::size_t known = kEscapeLetters.find(letter == 'e' ? 'E' : letter);
            known != std::string_view::npos) {
            out += kEscapedBytes[known];
        } else if (letter == '\\') {
            out += letter;
        } else if (letter == 'c' && style == EscapeStyle::Echo) {
            return false;
        } else if (letter == '0') {
            readDigits(text, at, 8, 3, value);
            out += static_cast<char>(value);
        } else if (letter == 'x' && readDigits(text, at, 16, 2, value) > 0) {
            out += static_cast<char>(value);
        } else if ((letter == 'u' || letter == 'U') && readDigits(text, at, 16, letter == 'u' ? 4 : 8, value) > 0) {
            appendCharacter(out, value);
        } else {
            out += '\\';
            out += letter;
        }
    }
    return true;
}

} // namespace nacre
