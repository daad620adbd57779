#include "ui/models/steps.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace nacre::ui {
namespace {

const StageWord& wordAt(const Steps& steps, int step, int word) {
    return steps.stages[static_cast<std::size_t>(step)].words[static_cast<std::size_t>(word)];
}

} // namespace

Steps::Steps(const CommandRecord& command) {
    // For each word of the stage before, its ancestor in the last stage that was kept.
    std::vector<int> ancestors;
    for (Stage& stage : stagesOf(command)) {
        int floor = 0;
        for (StageWord& word : stage.words) {
            const bool hasParent = word.from >= 0 && std::cmp_less(word.from, ancestors.size());
            floor = std::max(floor, hasParent ? ancestors[static_cast<std::size_t>(word.from)] : 0);
            word.from = floor;
        }
        if (!stages.empty() && stages.back().words.empty()) {
            stage.words.clear();
        }
        ancestors.resize(stage.words.size());
        if (stage.changed || stages.empty()) {
            std::iota(ancestors.begin(), ancestors.end(), 0);
            stages.push_back(std::move(stage));
        } else {
            std::ranges::transform(stage.words, ancestors.begin(), &StageWord::from);
            idle.push_back(stage.kind);
        }
    }
    std::erase_if(idle,
                  [this](Stage::Kind kind) { return std::ranges::find(stages, kind, &Stage::kind) != stages.end(); });
}

bool isRelated(const Steps& steps, const WordChoice& choice, int step, int word) {
    if (chosenWord(steps, choice) == nullptr) {
        return false;
    }
    std::pair earlier(step, word);
    std::pair later(choice.step, choice.word);
    if (earlier > later) {
        std::swap(earlier, later);
    }
    for (; later.first > earlier.first; --later.first) {
        later.second = wordAt(steps, later.first, later.second).from;
    }
    return later == earlier;
}

const StageWord* chosenWord(const Steps& steps, const WordChoice& choice) {
    const bool exists = choice.step >= 0 && std::cmp_less(choice.step, steps.stages.size()) && choice.word >= 0 &&
                        std::cmp_less(choice.word, steps.stages[static_cast<std::size_t>(choice.step)].words.size());
    return exists ? &wordAt(steps, choice.step, choice.word) : nullptr;
}

const Segment* chosenSegment(const Steps& steps, const WordChoice& choice) {
    const StageWord* word = chosenWord(steps, choice);
    const bool exists = word != nullptr && choice.segment >= 0 && std::cmp_less(choice.segment, word->segments.size());
    return exists ? &word->segments[static_cast<std::size_t>(choice.segment)] : nullptr;
}

const Detail* chosenDetail(const Steps& steps, const WordChoice& choice) {
    const Segment* segment = chosenSegment(steps, choice);
    const Detail* found = nullptr;
    for (int step = 0; std::cmp_less(step, steps.stages.size()); ++step) {
        const std::vector<StageWord>& words = steps.stages[static_cast<std::size_t>(step)].words;
        for (int word = 0; std::cmp_less(word, words.size()); ++word) {
            for (const Detail& detail : wordAt(steps, step, word).details) {
                const bool fits = segment == nullptr ? step <= choice.step || found == nullptr
                                                     : found == nullptr && sameSpan(detail.source, segment->source);
                found = fits && isRelated(steps, choice, step, word) ? &detail : found;
            }
        }
    }
    return found;
}

} // namespace nacre::ui
