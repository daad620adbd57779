#pragma once

#include "shellcore/expand/fields.h"
#include "shellcore/syntax/word.h"

namespace nacre {

/// The most words that one brace expansion may give.
constexpr std::size_t kMostBraceWords = 20'000'000;

enum class BraceOutcome : unsigned char { Unchanged, Expanded, TooMany, TooDeep };

/// Appends the source text of each word that the braces stand for. As in bash this works on text, so the results
/// must be parsed again: `$a{1,2}` names two other variables.
BraceOutcome expandBraces(const Word& word, std::size_t limit, Fields& results);

} // namespace nacre
