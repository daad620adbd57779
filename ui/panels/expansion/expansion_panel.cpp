#include "ui/panels/expansion/expansion_panel.h"

#include "ui/models/command_facts.h"
#include "ui/panels/command_parts.h"
#include "ui/panels/controls.h"
#include "ui/panels/drawing/elements.h"
#include "ui/panels/expansion/expansion_view.h"
#include "ui/panels/stepper.h"

#include <QBoxLayout>

#include <algorithm>

namespace nacre::ui {
namespace {

// The first command inside that raised each kind of note: a loop raises the same one in every round.
void collectInnerNotes(const CommandModel::Node& node, unsigned& wantedKinds,
                       std::vector<const CommandModel::Node*>& found) {
    for (const auto& child : node.children) {
        if ((child->noteKinds & wantedKinds) == 0) {
            continue;
        }
        const unsigned before = wantedKinds;
        for (const Note& note : child->record->notes) {
            wantedKinds &= ~noteBit(note.kind);
        }
        if (wantedKinds != before) {
            found.push_back(child.get());
        }
        collectInnerNotes(*child, wantedKinds, found);
    }
}

} // namespace

ExpansionPanel::ExpansionPanel(Subject& subject)
    : SheetPanel(subject, tr("Expansion")), view_(new ExpansionView(subject, false, this)), footer_(new QWidget),
      caption_(new Sheet(tr("Rule of this step"), [this](Page& page) { view_->composeCaption(page); })),
      stepper_(new Stepper) {
    auto* column = new QVBoxLayout(footer_);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(newRule());
    column->addWidget(caption_);
    column->addWidget(stepper_);
    layout()->addWidget(footer_);
    caption_->fitHeight(110, (2 * fontMetrics().height()) + 16);

    connect(&subject, &Subject::commandChanged, this, &ExpansionPanel::takeCommand);
    connect(view_, &ExpansionView::changed, &sheet(), &Sheet::refresh);
    connect(view_, &ExpansionView::changed, caption_, &Sheet::refresh);
    connect(view_, &ExpansionView::revealWanted, &sheet(), &Sheet::reveal);
    connect(view_, &ExpansionView::stepChosen, stepper_, &Stepper::goTo);
    connect(stepper_, &Stepper::stepChanged, this, [this](int step) {
        view_->setStep(step);
        sheet().reveal(step + 1 == stepper_->count() ? "result" : "step/" + QString::number(step));
    });
    takeCommand();
}

void ExpansionPanel::takeCommand() {
    const CommandRecordPtr& command = subject().command();
    if (command != view_->command() || !command) {
        const bool isAnother = !command || !view_->command() || command->id != view_->command()->id;
        view_->setCommand(command);
        const int count = static_cast<int>(view_->steps().stages.size());
        if (isAnother || count != stepper_->count()) {
            const QSignalBlocker blocker(stepper_);
            stepper_->reset(count);
            view_->setStep(count - 1);
            sheet().scrollToTop();
        }
        footer_->setVisible(count > 2);
        caption_->refresh();
    }
    sheet().refresh();
}

void ExpansionPanel::compose(Page& page) {
    if (!view_->command()) {
        addEmptyState(page, "expansion", tr("See what the shell makes of your words"),
                      tr("Run a command, and each of its words is shown here on its way through the stages of "
                         "expansion. Try this one:"),
                      "echo ~/{a,b} $((6 * 7)) $PWD/*");
        return;
    }
    addInnerNotes(page);
    view_->compose(page);
    const CommandRecord& command = *view_->command();
    const bool listsCommands = (command.kind != CommandKind::Simple || command.program.empty()) &&
                               addInnerCommands(page, subject(), tr("Commands inside it"));
    if (!listsCommands && page.labels().empty()) {
        addEmptyState(page, "expansion", tr("No words to expand"),
                      command.running ? tr("This command has not expanded any word yet.")
                                      : tr("This command has no words of its own, and ran no other command."));
    }
}

void ExpansionPanel::addInnerNotes(Page& page) {
    const CommandModel::Node* node = subject().node();
    if (node == nullptr) {
        return;
    }
    unsigned wantedKinds = ~subject().hiddenNotes();
    std::vector<const CommandModel::Node*> found;
    collectInnerNotes(*node, wantedKinds, found);
    for (const CommandModel::Node* inner : found) {
        for (Note note : subject().notesOf(subject().log()->shown(*inner->record))) {
            note.source = {};
            note.related = inner->record->id;
            addNoteCard(page, subject(), note);
        }
    }
}

} // namespace nacre::ui
