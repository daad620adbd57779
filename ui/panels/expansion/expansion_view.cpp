#include "ui/panels/expansion/expansion_view.h"

#include "ui/models/command_facts.h"
#include "ui/panels/command_parts.h"
#include "ui/panels/drawing/elements.h"
#include "ui/panels/expansion/stage_looks.h"

#include <algorithm>

namespace nacre::ui {

ExpansionView::ExpansionView(Subject& subject, bool isPreview, QObject* parent)
    : QObject(parent), subject_(subject), isPreview_(isPreview) {}

void ExpansionView::setCommand(const CommandRecordPtr& command) {
    const bool isSame = command && command_ && command->id == command_->id && !isPreview_;
    command_ = command;
    steps_ = command ? Steps(*command) : Steps();
    if (!isSame) {
        step_ = lastStep();
        choice_ = {};
        showsAllWords_ = false;
        closedDetails_.clear();
    }
    step_ = std::min(step_, lastStep());
}

void ExpansionView::setStep(int step) {
    step_ = std::min(step, lastStep());
    choose({});
}

void ExpansionView::choose(const WordChoice& choice) {
    choice_ = choice == choice_ ? WordChoice() : choice;
    const StageWord* word = chosenWord(steps_, choice_);
    const Segment* segment = chosenSegment(steps_, choice_);
    if (!isPreview_) {
        const Span whole = word != nullptr ? word->source : Span();
        subject_.light(segment != nullptr && segment->source.begin < segment->source.end ? segment->source : whole);
    }
    emit changed();
}

void ExpansionView::showAllWords() {
    showsAllWords_ = true;
    emit changed();
}

void ExpansionView::compose(Page& page) {
    addBriefRemark(page, *command_);
    for (const Note& note : subject_.notesOf(*command_)) {
        addNoteCard(page, subject_, note);
    }
    if (command_->expansionFailed || isPreview_) {
        addErrorCards(page, *command_);
    }
    if (steps_.stages.size() > 2) {
        page.y += 3;
        addFlowDiagram(page, FlowRowBuilder(*this).build());
    }
    if (!steps_.stages.empty() && !command_->expansionFailed) {
        addResultCard(page);
        addIdleStages(page);
    }
    addDetails(page);
}

void ExpansionView::addResultCard(Page& page) {
    page.opacity = step_ < lastStep() ? 0.16 : 1;
    const qreal top = page.y;
    {
        const Card card(page, themeColors().accent);
        page.paragraph(resultHeadline(), 7, 2);
        composeResult(page, 16);
    }
    page.opacity = 1;
    page.addAnchor("result", QRectF(page.left, top, page.width(), page.y - top - 14));
}

RichText ExpansionView::resultHeadline() const {
    const Colors& colors = themeColors();
    RichText text(isPreview_ ? tr("Would run") : tr("Ran"), Face::SmallStrong, colors.accent);
    if (command_->arguments.empty()) {
        return {tr("Result"), Face::SmallStrong, colors.accent};
    }
    const auto found = std::ranges::find_if(command_->lookup, [](const LookupStep& step) {
        return step.outcome == LookupStep::Outcome::Found && step.place != LookupStep::Place::Alias;
    });
    QString what = oneLine(command_->arguments.front(), 60);
    if (found == command_->lookup.end() && !command_->lookup.empty() && command_->program.empty()) {
        text = {isPreview_ ? tr("Would look for") : tr("Tried to run"), Face::SmallStrong, colors.accent};
    } else if (!command_->program.empty()) {
        what = shortPath(command_->program);
    }
    const std::size_t count = command_->arguments.size() + command_->omittedArguments - 1;
    const QString amount = count == 1 ? tr("with 1 argument") : tr("with %1 arguments").arg(countText(count));
    text.add(" ", Face::Small, colors.text).add(what, Face::SmallCode, colors.text);
    const bool isUncertain = std::ranges::any_of(steps_.stages.back().words, [](const StageWord& word) {
        return std::ranges::find(word.segments, SegmentKind::Unknown, &Segment::kind) != word.segments.end();
    });
    return text.add(' ' + (isUncertain ? tr("with words that are not all known yet") : amount), Face::Small,
                    colors.mutedText);
}

void ExpansionView::composeResult(Page& page, std::size_t limit) {
    const std::vector<StageWord>& words = steps_.stages.back().words;
    // The command's own words come first, then each other kind under its name.
    QStringList groups{roleLabel(WordRole::Argument)};
    for (const StageWord& word : words) {
        groups.append(roleLabel(word.role));
    }
    groups.removeDuplicates();
    const FlowRowBuilder builder(*this);
    for (const QString& group : groups) {
        Flow flow(page);
        std::size_t shown = 0;
        std::size_t hidden = 0;
        std::size_t unrecorded = 0;
        for (int index = 0; std::cmp_less(index, words.size()); ++index) {
            const StageWord& word = words[static_cast<std::size_t>(index)];
            if (roleLabel(word.role) != group) {
                continue;
            }
            if (shown == 0 && group != groups.first()) {
                const TextBlock label(mutedText(group, Face::Small));
                page.text(label, flow.place(label.size() + QSizeF(2, 4)) + QPointF(0, 4));
            }
            unrecorded += word.omitted;
            if (shown++ >= limit && !showsAllWords_) {
                ++hidden;
            } else {
                addFlowWord(page, flow, builder.wordFor(lastStep(), index));
            }
        }
        if (hidden + unrecorded > 0) {
            addFlowWord(page, flow, builder.moreWord(hidden + unrecorded, hidden > 0, "more/" + group));
        }
    }
    if (words.empty()) {
        page.paragraph(mutedText(tr("No word is left.")));
    }
}

void ExpansionView::addIdleStages(Page& page) const {
    std::vector<SentenceId> said;
    for (const WordTrace& word : command_->words) {
        const Sentence rule = roleSentence(word.role);
        const bool isOrdinary = rule.id == SentenceId::RoleArgument || rule.id == SentenceId::RoleList;
        if (!isOrdinary && std::ranges::find(said, rule.id) == said.end()) {
            said.push_back(rule.id);
            page.paragraph(sentenceText(rule, themeColors().mutedText, Face::Small));
        }
    }
    QStringList names;
    for (const Stage::Kind kind : steps_.idle) {
        names.append(stageLabel(kind));
    }
    if (steps_.stages.size() <= 2) {
        page.paragraph(mutedText(tr("There was nothing to expand: the words are used as typed."), Face::Small));
    } else if (!names.isEmpty()) {
        page.paragraph(mutedText(tr("Stages that changed nothing: %1").arg(names.join(", ")), Face::Small));
    }
}

void ExpansionView::composeCaption(Page& page) {
    if (step_ < 0) {
        return;
    }
    const Colors& colors = themeColors();
    page.y = 8;
    const StageWord* word = chosenWord(steps_, choice_);
    const Detail* detail = word == nullptr ? nullptr : chosenDetail(steps_, choice_);
    if (detail != nullptr) {
        RichText text = codeText(VisibleText(detail->label, Blanks::OneLine, 40), detailColor(detail->kind));
        text.add("  ", Face::Body, colors.text).add(sentenceText(detail->sentence, colors.text));
        const bool opens = !detail->children.empty() || detail->substitution > 0;
        page.paragraph(text, 2, opens ? 1 : 2);
        if (opens) {
            addLink(page, {.key = "inside", .name = tr("Look inside"), .activate = [this, detail] {
                               const std::vector<const Detail*> all = details();
                               const auto same = std::ranges::find(all, detail->label, &Detail::label);
                               closedDetails_.clear();
                               emit revealWanted("detail/" + QString::number(same - all.begin()) + "/whole");
                           }});
        }
        return;
    }
    const Stage& stage = steps_.stages[static_cast<std::size_t>(word == nullptr ? step_ : choice_.step)];
    RichText text(stageLabel(stage.kind) + "  ", Face::Strong, stageColor(stage.kind));
    const bool isRuledOut = word != nullptr && !word->applies;
    page.paragraph(text.add(sentenceText(isRuledOut ? roleSentence(word->role) : stage.sentence, colors.text)), 0);
}

} // namespace nacre::ui
