#include "shellcore/pattern/elements.h"

#include "shellcore/base/character_tables.h"

#include <algorithm>
#include <cwchar>

namespace nacre {

namespace {

constexpr CharacterCode kNoCharacter = 0xFFFFFFFF;

/// The POSIX names of the ASCII characters in order; a dash stands for one that is its own name.
constexpr std::string_view kCollatingNames =
    "NUL SOH STX ETX EOT ENQ ACK alert/BEL backspace/BS tab/HT newline/LF vertical-tab/VT form-feed/FF "
    "carriage-return/CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC IS4/FS IS3/GS IS2/RS IS1/US space "
    "exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand apostrophe left-parenthesis "
    "right-parenthesis asterisk plus-sign comma hyphen/hyphen-minus/minus/dash period/full-stop slash/solidus zero one "
    "two three four five six seven eight nine colon semicolon less-than-sign equals-sign greater-than-sign "
    "question-mark commercial-at - - - - - - - - - - - - - - - - - - - - - - - - - - left-square-bracket "
    "backslash/reverse-solidus right-square-bracket circumflex/circumflex-accent underscore grave-accent "
    "- - - - - - - - - - - - - - - - - - - - - - - - - - left-brace/left-curly-bracket vertical-line "
    "right-brace/right-curly-bracket tilde DEL ";

CharacterCode collatingSymbol(std::string_view name, bool bytewise) {
    if (!name.empty()) {
        if (const PatternCharacter only = PatternElements::readPatternCharacter(name, 0, bytewise);
            only.length == name.size()) {
            return only.code;
        }
    }
    CharacterCode code = 0;
    for (std::string_view rest = kCollatingNames; !rest.empty();) {
        const std::size_t end = rest.find_first_of(" /");
        if (rest.substr(0, end) == name) {
            return code;
        }
        code += rest[end] == ' ' ? 1 : 0;
        rest.remove_prefix(end + 1);
    }
    return kNoCharacter;
}

bool collatesBefore(CharacterCode left, CharacterCode right) {
    if (left >= kInvalidByteBase || right >= kInvalidByteBase) {
        return left < right;
    }
    const std::array<wchar_t, 2> leftText{static_cast<wchar_t>(left), 0};
    const std::array<wchar_t, 2> rightText{static_cast<wchar_t>(right), 0};
    const int order = std::wcscoll(leftText.data(), rightText.data());
    return order != 0 ? order < 0 : left < right;
}

/// Walks over the inside of a bracket expression.
struct SetReader {
    std::string_view rest;
    bool bytewise;

    bool skip(std::string_view prefix) {
        const bool found = rest.starts_with(prefix);
        rest.remove_prefix(found ? prefix.size() : 0);
        return found;
    }
    /// The inside of `[:name:]` and its like.
    std::optional<std::string_view> takeBracketed(char mark) {
        const std::array<char, 2> closer{mark, ']'};
        if (rest.size() < 2 || rest[0] != '[' || rest[1] != mark) {
            return {};
        }
        const std::size_t end = rest.find(std::string_view(closer.data(), closer.size()), 2);
        if (end == std::string_view::npos) {
            return {};
        }
        const std::string_view name = rest.substr(2, end - 2);
        rest.remove_prefix(end + 2);
        return name;
    }
    CharacterCode takeCharacter() {
        if (const auto name = takeBracketed('.')) {
            return collatingSymbol(*name, bytewise);
        }
        if (rest.size() > 1) {
            skip("\\");
        }
        const PatternCharacter character = PatternElements::readPatternCharacter(rest, 0, bytewise);
        rest.remove_prefix(character.length);
        return character.code;
    }
};

} // namespace

std::size_t BracketSet::parse(std::string_view text, bool bytewise, const PatternOptions& options) {
    SetReader reader{text.substr(1), bytewise};
    ignoreCase_ = options.ignoreCase;
    negated_ = reader.skip("!") || reader.skip("^");
    const auto folded = [&](CharacterCode code) { return ignoreCase_ ? PatternElements::foldCase(code) : code; };
    while (!reader.rest.empty()) {
        if (const auto name = reader.takeBracketed(':')) {
            addClass(*name);
        } else if (reader.rest.starts_with("[:")) {
            reader.skip("[");
        } else if (const auto equivalent = reader.takeBracketed('=')) {
            const CharacterCode code = folded(collatingSymbol(*equivalent, bytewise));
            ranges_.push_back({code, code, false});
        } else {
            const CharacterCode low = folded(reader.takeCharacter());
            const bool isRange = reader.rest.size() > 1 && reader.rest[1] != ']' && reader.skip("-");
            const CharacterCode high = isRange ? folded(reader.takeCharacter()) : low;
            if (low != kNoCharacter && high != kNoCharacter) {
                ranges_.push_back({low, high, isRange && !options.asciiRanges});
            }
        }
        if (reader.skip("]")) {
            return text.size() - reader.rest.size();
        }
    }
    return 0;
}

void BracketSet::addClass(std::string_view quotedName) {
    const std::string name = removePatternQuoting(quotedName);
    if (name == "ascii") {
        ranges_.push_back({0, 127, false});
        return;
    }
    if (name == "word") {
        ranges_.push_back({'_', '_', false});
    }
    loadCharacterTables();
    if (const std::wctype_t type = std::wctype(name == "word" ? "alnum" : name.c_str()); type != 0) {
        classes_.push_back(type);
    }
}

bool BracketSet::compute(CharacterCode code) const {
    const CharacterCode folded = ignoreCase_ ? PatternElements::foldCase(code) : code;
    const auto inRange = [folded](const Range& range) {
        return range.collated ? !collatesBefore(folded, range.low) && !collatesBefore(range.high, folded)
                              : range.low <= folded && folded <= range.high;
    };
    const auto inClass = [code](std::wctype_t type) { return std::iswctype(static_cast<wint_t>(code), type) != 0; };
    const bool listed = std::any_of(ranges_.begin(), ranges_.end(), inRange) ||
                        (code < kInvalidByteBase && std::any_of(classes_.begin(), classes_.end(), inClass));
    return listed != negated_;
}

} // namespace nacre
