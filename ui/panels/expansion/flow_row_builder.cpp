#include "ui/panels/expansion/expansion_view.h"
#include "ui/panels/expansion/stage_looks.h"
#include "ui/session/engine_link.h"

#include <algorithm>

namespace nacre::ui {
namespace {

constexpr std::size_t kLanesShown = 30;
constexpr std::size_t kWordsShownInLane = 8;

std::optional<Stage::Kind> stageOfNote(NoteKind kind) {
    switch (kind) {
    case NoteKind::Split:
    case NoteKind::VanishedInTest:
        return Stage::Kind::Splitting;
    case NoteKind::Globbed:
    case NoteKind::UnmatchedGlob:
        return Stage::Kind::Pathname;
    case NoteKind::Octal:
        return Stage::Kind::Arithmetic;
    default:
        return std::nullopt;
    }
}

bool isAffected(const StageWord& word) {
    return word.changed || !word.details.empty();
}

} // namespace

FlowRowBuilder::FlowRowBuilder(ExpansionView& view) : view_(view), stages_(view.steps_.stages) {}

std::vector<FlowRow> FlowRowBuilder::build() {
    std::vector<FlowRow> rows{firstRow()};
    for (int step = 1; step < view_.lastStep(); ++step) {
        rows.push_back(laterRow(step));
    }
    return rows;
}

FlowWord FlowRowBuilder::wordFor(int step, int index) const {
    const Stage& stage = stages_[static_cast<std::size_t>(step)];
    const StageWord& word = stage.words[static_cast<std::size_t>(index)];
    const bool isEnd = step == 0 || step == view_.lastStep();
    const VisibleText visible(word.text, step == 0 ? Blanks::OneLine : Blanks::Marked, 300);
    const Segment* chosen = chosenSegment(view_.steps_, view_.choice_);
    const bool related = isRelated(view_.steps_, view_.choice_, step, index);
    const auto spotFor = [&](int segment, const QString& text) {
        return Spot{.key = QString("word/%1/%2").arg(step).arg(index) +
                           (segment < 0 ? "" : '/' + QString::number(segment)),
                    .name = tr("%1: %2").arg(stageLabel(stage.kind), text),
                    .toolTip = word.applies ? QString() : translated(roleSentence(word.role)),
                    .activate = [&view = view_, choice = WordChoice{step, index, segment}] { view.choose(choice); },
                    .activatesOnFocus = true};
    };

    FlowWord result{.text = wordText(word, visible), .changed = !isEnd && isAffected(word), .isLit = related};
    result.spot = spotFor(-1, result.text.text);
    if (result.changed) {
        result.hue = stageColor(stage.kind);
    } else if (!isEnd) {
        result.look = Chip::Look::Ghost;
        result.text.recolor(0, result.text.text.size(), themeColors().faintText);
    }
    if (word.text.empty()) {
        result.look = Chip::Look::Dashed;
    }
    for (int number = 0; std::cmp_less(number, word.segments.size()) && word.segments.size() > 1; ++number) {
        const Segment& segment = word.segments[static_cast<std::size_t>(number)];
        if (segment.kind != SegmentKind::Literal && segment.kind != SegmentKind::Quoted) {
            const qsizetype begin = visible.position(segment.range.begin);
            const qsizetype end = visible.position(segment.range.end);
            result.pieces.push_back({.begin = begin,
                                     .end = end,
                                     .isLit = related && chosen != nullptr && sameSpan(chosen->source, segment.source),
                                     .spot = spotFor(number, visible.text.mid(begin, end - begin))});
        }
    }
    return result;
}

std::vector<bool> FlowRowBuilder::typedWordsThatChange() const {
    std::vector<bool> changes(stages_.back().words.size());
    for (std::size_t step = stages_.size() - 1; step > 0; --step) {
        const bool isFinal = step + 1 == stages_.size();
        // A word that nothing comes from has vanished, which is a change too.
        std::vector<bool> before(stages_[step - 1].words.size(), !isFinal);
        int previous = -1;
        for (std::size_t index = 0; index < changes.size(); ++index) {
            const StageWord& word = stages_[step].words[index];
            before[static_cast<std::size_t>(word.from)] =
                !isFinal && (changes[index] || isAffected(word) || word.from == previous);
            previous = word.from;
        }
        changes = std::move(before);
    }
    return changes;
}

FlowRow FlowRowBuilder::emptyRow(int step) const {
    const Stage& stage = stages_[static_cast<std::size_t>(step)];
    const std::vector<Note> notes = view_.subject_.notesOf(*view_.command_);
    return {.label = stageLabel(stage.kind),
            .hue = stageColor(stage.kind),
            .isCurrent = step == view_.step_,
            .isAhead = step > view_.step_,
            .hasNote =
                std::ranges::any_of(notes, [&](const Note& note) { return stageOfNote(note.kind) == stage.kind; }),
            .spot = {.key = "step/" + QString::number(step),
                     .name = stageLabel(stage.kind),
                     .toolTip = translated(stage.sentence),
                     .activate = [&view = view_, step] { emit view.stepChosen(step); }}};
}

FlowRow FlowRowBuilder::firstRow() {
    const std::vector<StageWord>& words = stages_.front().words;
    const std::vector<bool> changes = typedWordsThatChange();
    FlowRow row = emptyRow(0);
    placements_.assign(words.size(), {});
    std::size_t index = 0;
    while (index < words.size() && (row.words.size() < kLanesShown || view_.showsAllWords_)) {
        std::string still;
        std::size_t end = index;
        for (; end < words.size() && !changes[end]; ++end) {
            still += (end > index ? " " : "") + words[end].text;
        }
        if (end - index > 2) {
            row.words.push_back({.text = codeText(VisibleText(still, Blanks::OneLine, 16), themeColors().mutedText),
                                 .look = Chip::Look::Ghost,
                                 .spot = {.key = "still/" + QString::number(index),
                                          .name = oneLine(still),
                                          .toolTip = tr("No stage changes these words:\n%1").arg(oneLine(still))}});
            index = end;
            continue;
        }
        const int position = static_cast<int>(row.words.size());
        placements_[index] = {.position = position, .lane = position};
        row.words.push_back(wordFor(0, static_cast<int>(index++)));
    }
    if (const std::size_t missing = words.size() - index + view_.command_->omittedWords; missing > 0) {
        row.words.push_back(moreWord(missing, index < words.size(), "more/0"));
    }
    return row;
}

FlowRow FlowRowBuilder::laterRow(int step) {
    const std::vector<StageWord>& words = stages_[static_cast<std::size_t>(step)].words;
    FlowRow row = emptyRow(step);
    std::vector<Placement> placements(words.size());
    std::size_t index = 0;
    std::size_t shownInLane = 0;
    std::size_t hidden = 0;
    std::size_t unrecorded = 0;
    Placement last;
    const auto append = [&](FlowWord word) {
        word.parent = static_cast<std::size_t>(last.position);
        row.words.push_back(std::move(word));
    };
    const auto finishLane = [&] {
        if (hidden + unrecorded > 0) {
            append(moreWord(hidden + unrecorded, hidden > 0, QString("more/%1/%2").arg(step).arg(last.lane)));
        }
        shownInLane = hidden = unrecorded = 0;
    };

    for (int parent = 0; std::cmp_less(parent, placements_.size()); ++parent) {
        const Placement from = placements_[static_cast<std::size_t>(parent)];
        const bool isDrawn = from.position >= 0;
        if (isDrawn && from.lane != last.lane) {
            finishLane();
        }
        last = isDrawn ? from : last;
        const std::size_t first = index;
        for (; index < words.size() && words[index].from == parent; ++index) {
            if (!isDrawn && from.lane < 0) {
                continue;
            }
            unrecorded += words[index].omitted;
            placements[index].lane = from.lane;
            if (!isDrawn || (shownInLane++ >= kWordsShownInLane && !view_.showsAllWords_)) {
                ++hidden;
                continue;
            }
            placements[index].position = static_cast<int>(row.words.size());
            append(wordFor(step, static_cast<int>(index)));
        }
        if (isDrawn && index == first) {
            append({.text = RichText(tr("no word"), Face::Code, row.hue),
                    .hue = row.hue,
                    .look = Chip::Look::Dashed,
                    .changed = true});
        }
    }
    finishLane();
    placements_ = std::move(placements);
    return row;
}

FlowWord FlowRowBuilder::moreWord(std::size_t count, bool canShow, const QString& key) const {
    const QString text = tr("%1 more").arg(countText(count));
    FlowWord word{.text = RichText(text, Face::Code, canShow ? themeColors().accent : themeColors().mutedText),
                  .look = Chip::Look::Dashed,
                  .spot = {.key = key,
                           .name = text,
                           .toolTip = canShow ? tr("Show all that were recorded")
                                              : tr("The shell used these too, but they were not recorded.")}};
    if (canShow) {
        word.spot.activate = [&view = view_] { view.showAllWords(); };
    }
    return word;
}

} // namespace nacre::ui
