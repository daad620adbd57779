#pragma once

#include "shellcore/observe/stages.h"

namespace nacre::ui {

// The stages of a command that changed something, from Typed to Final. Each word's `from` is a valid index into the
// step before, and these never decrease along a step.
struct Steps {
    Steps() = default;
    explicit Steps(const CommandRecord& command);

    std::vector<Stage> stages;
    // Those that had nothing to do.
    std::vector<Stage::Kind> idle;
};

// A word of one step, or a piece of that word.
struct WordChoice {
    int step = -1;
    int word = -1;
    int segment = -1;

    bool operator==(const WordChoice&) const = default;
};

// Whether the word is the chosen one, came from it, or led to it.
bool isRelated(const Steps& steps, const WordChoice& choice, int step, int word);
const StageWord* chosenWord(const Steps& steps, const WordChoice& choice);
const Segment* chosenSegment(const Steps& steps, const WordChoice& choice);
// What explains the chosen piece, or else the latest change to the chosen word. Null if nothing does.
const Detail* chosenDetail(const Steps& steps, const WordChoice& choice);

inline bool sameSpan(Span first, Span second) {
    return first.begin == second.begin && first.end == second.end && first.begin < first.end;
}

} // namespace nacre::ui
