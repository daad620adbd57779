#include "shellcore/base/characters.h"

#include "shellcore/base/character_tables.h"

#include <algorithm>
#include <array>
#include <climits>
#include <clocale>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <cwchar>
#include <cwctype>
#include <langinfo.h>

namespace nacre {
namespace {

Character decodeUtf8(std::string_view text, std::size_t at) {
    const auto lead = static_cast<unsigned char>(text[at]);
    const Character invalid{lead, 1, false};
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF7 || at + length > text.size()) {
        return invalid;
    }
    char32_t code = lead & (0x7FU >> length);
    for (std::size_t i = 1; i < length; ++i) {
        const auto byte = static_cast<unsigned char>(text[at + i]);
        if (!continuesUtf8Character(text[at + i])) {
            return invalid;
        }
        code = code << 6U | (byte & 0x3FU);
    }
    const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
    if (overlong || (code >= 0xD800 && code <= 0xDFFF)) {
        return invalid;
    }
    return {static_cast<wchar_t>(code), static_cast<unsigned char>(length), true};
}

/// Up to six bytes, since bash encodes anything below 2^31.
void appendUtf8(std::string& out, char32_t code) {
    unsigned trailing = 1;
    while (trailing < 5 && code >> (5 * trailing + 6) != 0) {
        ++trailing;
    }
    out += static_cast<char>((0xFF80U >> trailing) | (code >> (6 * trailing)));
    while (trailing-- > 0) {
        out += static_cast<char>(0x80U | ((code >> (6 * trailing)) & 0x3FU));
    }
}

bool tablesDeferred = false;

} // namespace

void deferCharacterTables() {
    tablesDeferred = true;
}

void loadCharacterTables() {
    if (tablesDeferred) {
        tablesDeferred = false;
        std::setlocale(LC_CTYPE, "C.UTF-8");
    }
}

void refreshLocaleFacts() {
    if (tablesDeferred) {
        localeFacts.encoding = Encoding::Utf8;
    } else if (MB_CUR_MAX == 1) {
        localeFacts.encoding = Encoding::SingleByte;
    } else {
        const bool utf8 = std::strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
        localeFacts.encoding = utf8 ? Encoding::Utf8 : Encoding::LegacyMultibyte;
    }
    const std::string_view collation = std::setlocale(LC_COLLATE, nullptr);
    localeFacts.bytewiseCollation = collation == "C" || collation == "POSIX" || collation.starts_with("C.");
    ++localeFacts.generation;
}

Character decodeNonAscii(std::string_view text, std::size_t at) {
    if (localeFacts.encoding == Encoding::Utf8) {
        return decodeUtf8(text, at);
    }
    std::mbstate_t state{};
    wchar_t code = 0;
    const std::size_t length = std::mbrtowc(&code, text.data() + at, text.size() - at, &state);
    if (length == 0 || length > MB_LEN_MAX) {
        return {static_cast<unsigned char>(text[at]), 1, false};
    }
    return {code, static_cast<unsigned char>(length), true};
}

bool isAscii(std::string_view text) {
    unsigned char seen = 0;
    for (const char c : text) {
        seen |= static_cast<unsigned char>(c);
    }
    return seen < 0x80;
}

std::size_t countCharacters(std::string_view text) {
    if (localeFacts.encoding == Encoding::SingleByte || isAscii(text)) {
        return text.size();
    }
    std::size_t count = 0;
    for (std::size_t at = 0; at < text.size(); at += characterLength(text, at)) {
        ++count;
    }
    return count;
}

std::size_t displayWidth(std::string_view text) {
    loadCharacterTables();
    std::size_t width = 0;
    for (std::size_t at = 0; at < text.size(); at += characterLength(text, at)) {
        const int columns = wcwidth(decodeCharacter(text, at).code);
        width += columns < 0 ? 1 : static_cast<std::size_t>(columns);
    }
    return width;
}

std::size_t skipCharacters(std::string_view text, std::size_t from, std::size_t count) {
    if (localeFacts.encoding == Encoding::SingleByte) {
        return from + std::min(count, text.size() - from);
    }
    for (; count > 0 && from < text.size(); --count) {
        from += characterLength(text, from);
    }
    return from;
}

void appendCharacter(std::string& out, char32_t code) {
    if (code < 0x80) {
        out += static_cast<char>(code);
        return;
    }
    if (code > 0x7FFFFFFF) {
        return;
    }
    if (localeFacts.encoding == Encoding::Utf8) {
        appendUtf8(out, code);
        return;
    }
    std::array<char, MB_LEN_MAX> bytes{};
    std::mbstate_t state{};
    std::size_t length = std::wcrtomb(bytes.data(), static_cast<wchar_t>(code), &state);
    if (length > bytes.size()) {
        length = static_cast<std::size_t>(std::snprintf(
            bytes.data(), bytes.size(), code > 0xFFFF ? "\\U%08X" : "\\u%04X", static_cast<unsigned>(code)));
    }
    out.append(bytes.data(), length);
}

std::string changeCase(std::string_view text, CaseChange change) {
    std::string result;
    result.reserve(text.size());
    for (std::size_t at = 0; at < text.size();) {
        const Character character = decodeCharacter(text, at);
        // NOLINTNEXTLINE(bugprone-signed-char-misuse): a wchar_t, and never negative here.
        const auto code = static_cast<wint_t>(character.code);
        if (!character.valid) {
            result += text[at];
        } else if (code < 0x80 && (code | 0x20U) != 'i') {
            // Only the letter i maps differently in some locales.
            const bool upper = code >= 'A' && code <= 'Z';
            const bool lower = code >= 'a' && code <= 'z';
            const bool flips = (upper && change != CaseChange::Upper) || (lower && change != CaseChange::Lower);
            result += static_cast<char>(flips ? code ^ 0x20U : code);
        } else {
            loadCharacterTables();
            const bool raise =
                change == CaseChange::Upper || (change == CaseChange::Toggle && std::iswupper(code) == 0);
            appendCharacter(result, raise ? std::towupper(code) : std::towlower(code));
        }
        at += character.length;
    }
    return result;
}

int collate(const std::string& left, const std::string& right) {
    const int order = localeFacts.bytewiseCollation ? 0 : std::strcoll(left.c_str(), right.c_str());
    return order != 0 ? order : left.compare(right);
}

} // namespace nacre
