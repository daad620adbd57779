#include "shellcore/pattern/elements.h"

#include "shellcore/base/character_tables.h"
#include "shellcore/base/error.h"

namespace nacre {

namespace {

constexpr int kGroupDepthLimit = 1000;

bool isValidInLocale(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        const Character character = decodeCharacter(text, at);
        if (!character.valid) {
            return false;
        }
        at += character.length;
    }
    return true;
}

/// The offset of the `]` that ends the set at `open`, or npos.
std::size_t findSetEnd(std::string_view text, std::size_t open) {
    std::size_t at = open + 1;
    at += at < text.size() && (text[at] == '!' || text[at] == '^') ? 1 : 0;
    at += at < text.size() && text[at] == ']' ? 1 : 0;
    for (; at < text.size(); at += characterLength(text, at)) {
        if (text[at] == ']') {
            return at;
        }
        if (text[at] == '\\' && at + 1 < text.size()) {
            ++at;
        } else if (text.substr(at).starts_with("[:") && text.find(":]", at + 2) != std::string_view::npos) {
            at = text.find(":]", at + 2) + 1;
        }
    }
    return std::string_view::npos;
}

} // namespace

bool startsPatternGroup(std::string_view text, std::size_t at) {
    return at + 1 < text.size() && text[at + 1] == '(' &&
           std::string_view("?*+@!").find(text[at]) != std::string_view::npos;
}

std::size_t findGroupDelimiter(std::string_view text, bool stopAtBar) {
    std::size_t depth = 0;
    for (std::size_t at = 0; at < text.size(); at += characterLength(text, at)) {
        const char c = text[at];
        if (c == '\\' && at + 1 < text.size()) {
            ++at;
        } else if (c == '[') {
            at = findSetEnd(text, at);
            if (at == std::string_view::npos) {
                break;
            }
        } else if (c == '(') {
            ++depth;
            // NOLINTNEXTLINE(bugprone-inc-dec-in-conditions): && and || fix the order.
        } else if ((c == ')' && depth-- == 0) || (c == '|' && stopAtBar && depth == 0)) {
            return at;
        }
    }
    return std::string_view::npos;
}

PatternCharacter PatternElements::readPatternCharacter(std::string_view text, std::size_t at, bool bytewise) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if (byte < 0x80) {
        return {byte, 1};
    }
    if (!bytewise) {
        if (const Character character = decodeNonAscii(text, at); character.valid) {
            return {static_cast<CharacterCode>(character.code), character.length};
        }
    }
    return {kInvalidByteBase + byte, 1};
}

CharacterCode PatternElements::foldCase(CharacterCode code) {
    loadCharacterTables();
    return code >= kInvalidByteBase ? code : static_cast<CharacterCode>(std::towlower(static_cast<wint_t>(code)));
}

PatternElements::PatternElements(std::string_view text, const PatternOptions& patternOptions)
    : options(patternOptions), bytewise(!isValidInLocale(text)) {
    list.reserve(text.size());
    parse(text, 0);
}

std::size_t PatternElements::addCharacter(std::string_view text, std::size_t at) {
    const PatternCharacter character = read(text, at);
    list.push_back({PatternElement::Kind::Character, options.ignoreCase ? foldCase(character.code) : character.code});
    literalBytes.append(text, at, character.length);
    return at + character.length;
}

void PatternElements::parse(std::string_view text, int depth) {
    using Kind = PatternElement::Kind;
    for (std::size_t at = 0; at < text.size();) {
        const char c = text[at];
        if (options.extended && startsPatternGroup(text, at)) {
            at += parseGroup(text.substr(at), depth);
        } else if (c == '*') {
            if (list.empty() || list.back().kind != Kind::Star) {
                list.push_back({Kind::Star});
            }
            ++at;
        } else if (c == '?') {
            list.push_back({Kind::Any});
            ++at;
        } else if (c == '[') {
            BracketSet set;
            const std::size_t length = set.parse(text.substr(at), bytewise, options);
            if (length > 0) {
                list.push_back({Kind::Set, static_cast<CharacterCode>(sets_.size())});
                sets_.push_back(std::move(set));
            }
            at = length > 0 ? at + length : addCharacter(text, at);
        } else {
            at = addCharacter(text, c == '\\' && at + 1 < text.size() ? at + 1 : at);
        }
    }
}

// Returns the group's length. From an unclosed one on, the pattern is plain text.
std::size_t PatternElements::parseGroup(std::string_view text, int depth) {
    std::string_view rest = text.substr(2);
    if (depth >= kGroupDepthLimit || stackIsLow() || findGroupDelimiter(rest, false) == std::string_view::npos) {
        for (std::size_t at = 0; at < text.size();) {
            at = addCharacter(text, at);
        }
        return text.size();
    }
    hasGroups = true;
    list.push_back({PatternElement::Kind::GroupStart, static_cast<CharacterCode>(text[0])});
    for (bool last = false; !last;) {
        const std::size_t end = findGroupDelimiter(rest, true);
        parse(rest.substr(0, end), depth + 1);
        last = rest[end] == ')';
        list.push_back({last ? PatternElement::Kind::GroupEnd : PatternElement::Kind::Alternative});
        rest.remove_prefix(end + 1);
    }
    return text.size() - rest.size();
}

} // namespace nacre
