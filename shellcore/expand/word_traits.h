#pragma once

#include "shellcore/syntax/word.h"

namespace nacre {

/// What a word needs of the expander. Worked out once.
namespace trait {
constexpr unsigned kKnown = 1U << 0U;
constexpr unsigned kBraces = 1U << 1U;
constexpr unsigned kTilde = 1U << 2U;
constexpr unsigned kWildcards = 1U << 3U;
constexpr unsigned kExpansions = 1U << 4U;
/// May give any number of fields: an unquoted expansion, or `"$@"`.
constexpr unsigned kSplits = 1U << 5U;
/// Expanding it may assign a variable or run a command.
constexpr unsigned kEffects = 1U << 6U;
/// Nothing but `$name` or `${name}`, perhaps in double quotes.
constexpr unsigned kLoneVariable = 1U << 7U;
/// Nothing but `$(( ))`, perhaps in double quotes.
constexpr unsigned kLoneArithmetic = 1U << 8U;
/// One Literal or Quoted part, which is its value unless it has braces or wildcards.
constexpr unsigned kOneText = 1U << 9U;
} // namespace trait

unsigned analyzeWord(const Word& word);
inline unsigned traitsOf(const Word& word) {
    return word.traits != 0 ? word.traits : analyzeWord(word);
}

/// The part that a kLoneVariable or kLoneArithmetic word consists of.
inline const WordPart& lonePart(const Word& word) {
    const WordPart& first = word.parts.front();
    return first.kind == PartKind::DoubleQuoted ? first.as<DoubleQuotedPart>().parts.front() : first;
}

/// The text of a word that is one unquoted literal, or null.
inline const std::string* literalText(const Word& word) {
    return word.parts.size() == 1 && word.parts[0].kind == PartKind::Literal ? &word.parts[0].text : nullptr;
}

} // namespace nacre
