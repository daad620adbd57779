#include "shellcore/observe/sentences.h"

#include <algorithm>

namespace nacre {
namespace {

#define QT_TRANSLATE_NOOP(context, text) text
constexpr const char* kSentenceTemplates[] = {
    "",
#define SENTENCE(id, text) text,
#include "shellcore/observe/sentences.def"
#undef SENTENCE
};
#undef QT_TRANSLATE_NOOP

void appendHexEscape(std::string& out, unsigned char byte) {
    constexpr std::string_view kDigits = "0123456789abcdef";
    out.append("\\x").append(1, kDigits[byte >> 4U]).append(1, kDigits[byte & 15U]);
}

/// C1 controls, line separators, direction controls and the byte-order mark: they hide or rearrange other text.
bool misleadsTheEye(std::string_view character) {
    return (character >= "\xC2\x80" && character <= "\xC2\x9F") ||
           (character >= "\xE2\x80\xA8" && character < "\xE2\x80\xAF") ||
           (character > "\xE2\x81\xA5" && character <= "\xE2\x81\xA9") || character == "\xEF\xBB\xBF";
}

} // namespace

const char* sentenceTemplate(SentenceId id) {
    return kSentenceTemplates[static_cast<std::size_t>(id)];
}

std::string fillTemplate(std::string_view text, const Sentence& sentence) {
    std::string filled;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '%' || at + 1 == text.size() || text[at + 1] < '1' || text[at + 1] > '9') {
            filled += text[at];
            continue;
        }
        const auto index = static_cast<std::size_t>(text[++at] - '1');
        if (index < sentence.arguments.size()) {
            filled += visibleText(sentence.arguments[index]);
        }
    }
    return filled;
}

std::string inEnglish(const Sentence& sentence) {
    return fillTemplate(sentenceTemplate(sentence.id), sentence);
}

std::size_t utf8Length(std::string_view bytes, std::size_t at) {
    const auto byte = [&](std::size_t offset) -> unsigned {
        return at + offset < bytes.size() ? static_cast<unsigned char>(bytes[at + offset]) : 0;
    };
    const unsigned first = byte(0);
    if (first < 0x80) {
        return 1;
    }
    if (first < 0xC2 || first > 0xF4) {
        return 0;
    }
    // The second byte's range rules out overlong forms, surrogates and what lies beyond U+10FFFF.
    const unsigned low = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
    const unsigned high = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
    if (byte(1) < low || byte(1) > high) {
        return 0;
    }
    const std::size_t length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    for (std::size_t offset = 2; offset < length; ++offset) {
        if ((byte(offset) & 0xC0U) != 0x80) {
            return 0;
        }
    }
    return length;
}

std::string visibleText(std::string_view bytes) {
    std::string text;
    for (std::size_t at = 0; at < bytes.size();) {
        const std::size_t length = utf8Length(bytes, at);
        const std::string_view character = bytes.substr(at, std::max<std::size_t>(length, 1));
        const auto first = static_cast<unsigned char>(character[0]);
        at += character.size();
        if (const std::size_t named = std::string_view("\n\t\r\x1b").find(character[0]); named != std::string::npos) {
            text.append(1, '\\').append(1, "ntre"[named]);
        } else if (length == 0 || first < ' ' || first == 0x7F || (length > 1 && misleadsTheEye(character))) {
            for (const char byte : character) {
                appendHexEscape(text, static_cast<unsigned char>(byte));
            }
        } else {
            text += character;
        }
    }
    return text;
}

} // namespace nacre
