#pragma once

#include "shellcore/observe/stages.h"

// How one word looks at each stage.
namespace nacre {

/// A word with its text alone, before any stage.
StageWord typedWord(const WordTrace& trace);
/// A branch in which the substitutions before `done` are made; those from `fresh` on count as this stage's work.
/// There are several words if a list such as `"$@"` is among them.
std::vector<StageWord> substitutedWords(const WordTrace& trace, const Branch& branch, std::size_t fresh,
                                        std::size_t done);
StageWord fieldWord(const WordTrace& trace, const Field& field);
/// One segment of `kind`, with the word's `name=` before it.
StageWord plainWord(const WordTrace& trace, const std::string& text, SegmentKind kind);

} // namespace nacre
