#pragma once

#include "shellcore/base/characters.h"
#include "shellcore/pattern/pattern.h"

#include <array>
#include <cwctype>
#include <vector>

namespace nacre {

/// A character's code. An invalid byte gets a code of its own, which no character has.
using CharacterCode = char32_t;
inline constexpr CharacterCode kInvalidByteBase = 0x7FFFFF00;

struct PatternCharacter {
    CharacterCode code;
    std::size_t length;
};

/// `[...]`
class BracketSet {
public:
    /// Reads the set that starts `text`, and returns its length or 0 if it is not closed.
    std::size_t parse(std::string_view text, bool bytewise, const PatternOptions& options);
    bool contains(CharacterCode code) const {
        if (code >= known_.size()) {
            return compute(code);
        }
        if (known_[code] == Known::Unknown) {
            known_[code] = compute(code) ? Known::Inside : Known::Outside;
        }
        return known_[code] == Known::Inside;
    }

private:
    enum class Known : unsigned char { Unknown, Inside, Outside };
    struct Range {
        CharacterCode low, high;
        bool collated;
    };
    bool compute(CharacterCode code) const;
    void addClass(std::string_view quotedName);

    std::vector<Range> ranges_;
    std::vector<std::wctype_t> classes_;
    bool negated_ = false;
    bool ignoreCase_ = false;
    mutable std::array<Known, 128> known_{};
};

struct PatternElement {
    enum class Kind : unsigned char { Character, Any, Set, Star, GroupStart, Alternative, GroupEnd };
    Kind kind;
    /// The character, the index of the set, or the operator of the group.
    CharacterCode value = 0;
};

/// A pattern as a flat list of elements.
class PatternElements {
public:
    PatternElements(std::string_view text, const PatternOptions& patternOptions);

    PatternCharacter read(std::string_view text, std::size_t at) const {
        const auto byte = static_cast<unsigned char>(text[at]);
        return byte < 0x80 ? PatternCharacter{byte, 1} : readPatternCharacter(text, at, bytewise);
    }
    /// For an element that takes one character.
    bool accepts(const PatternElement& element, CharacterCode code) const {
        if (element.kind == PatternElement::Kind::Character) {
            return element.value == (options.ignoreCase ? foldCase(code) : code);
        }
        return element.kind == PatternElement::Kind::Any || sets_[element.value].contains(code);
    }

    static PatternCharacter readPatternCharacter(std::string_view text, std::size_t at, bool bytewise);
    static CharacterCode foldCase(CharacterCode code);

    PatternOptions options;
    std::vector<PatternElement> list;
    /// The bytes of all Character elements.
    std::string literalBytes;
    /// As in bash, a pattern that is not valid in the locale matches bytes.
    bool bytewise = false;
    bool hasGroups = false;

private:
    void parse(std::string_view text, int depth);
    std::size_t parseGroup(std::string_view text, int depth);
    std::size_t addCharacter(std::string_view text, std::size_t at);

    std::vector<BracketSet> sets_;
};

/// The offset of the first `)` or `|` of the group whose inside starts `text`, or npos.
std::size_t findGroupDelimiter(std::string_view text, bool stopAtBar);
bool startsPatternGroup(std::string_view text, std::size_t at);

} // namespace nacre
