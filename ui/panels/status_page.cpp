#include "ui/models/command_facts.h"
#include "ui/panels/command_parts.h"
#include "ui/panels/drawing/command_text.h"
#include "ui/panels/drawing/elements.h"
#include "ui/panels/panel.h"

#include <QCoreApplication>

#include <algorithm>

namespace nacre::ui {
namespace {

class StatusPage {
    Q_DECLARE_TR_FUNCTIONS(StatusPage)

public:
    StatusPage(Page& page, Subject& subject) : page_(page), subject_(subject) {}

    void compose() {
        const CommandRecordPtr& command = subject_.command();
        if (!command) {
            addEmptyState(page_, "status", tr("See where an exit status came from"),
                          tr("Every command ends with a number, 0 for success. This panel traces that number, and "
                             "says what set -e made of it."),
                          "false | true");
            return;
        }
        addFigure(*command);
        addBriefRemark(page_, *command);
        addErrorCards(page_, *command);
        for (const Note& note : subject_.notesOf(*command)) {
            if (note.kind == NoteKind::HiddenStatus || note.kind == NoteKind::ErrExitSuppressed) {
                addNoteCard(page_, subject_, note);
            }
        }
        addReasons(*command);
        addStages(*command);
        addLastCommand(*command);
    }

private:
    void addFigure(const CommandRecord& command) {
        const QColor hue = verdictColor(command);
        const TextBlock figure(RichText(command.status < 0 ? "…" : QString::number(command.status), Face::Figure, hue));
        const QRectF tile(page_.left, page_.y, std::max<qreal>(figure.width() + 22, 52), 52);
        page_.box(tile, tintOf(hue, 0.13F), tintOf(hue, 0.45F), 10);
        page_.text(figure, tile.center() - QPointF(figure.width() / 2, figure.height() / 2));

        const Indent indent(page_, tile.width() + 12);
        page_.y += 8;
        page_.paragraph(RichText(verdictText(command), Face::Title, themeColors().text), 4);
        page_.paragraph(mutedText(
            command.running ? tr("Since %1").arg(clockText(command.started))
                            : tr("After %1, in process %2").arg(durationText(command.duration)).arg(command.pid)));
        page_.y = std::max(page_.y, tile.bottom() + 10);
    }

    void addReasons(const CommandRecord& command) {
        if (command.reasons.empty()) {
            return;
        }
        const Colors& colors = themeColors();
        page_.heading(tr("Why"));
        std::optional<QPointF> previous;
        for (const Sentence& reason : command.reasons) {
            const QPointF center(std::floor(page_.left) + 4.5, page_.y + 7);
            if (previous) {
                page_.line(*previous, center, QPen(colors.border));
            }
            previous = center;
            page_.dot(center, 3.5, reason.id == SentenceId::ErrExitExits ? colors.error : colors.accent);
            const Indent indent(page_, 17);
            page_.paragraph(sentenceText(reason, colors.text), 9);
        }
    }

    void addStages(const CommandRecord& command) {
        if (command.pipeline.size() < 2) {
            return;
        }
        const Colors& colors = themeColors();
        page_.heading(tr("Each stage of the pipeline"));
        const PipelineStage* counted = &command.pipeline.back();
        if (std::ranges::find(command.reasons, SentenceId::StatusPipeFail, &Sentence::id) != command.reasons.end()) {
            for (const PipelineStage& stage : command.pipeline) {
                counted = stage.status > 0 ? &stage : counted;
            }
        }
        for (const PipelineStage& stage : command.pipeline) {
            const bool counts = &stage == counted && !command.running;
            const QColor hue = stage.status == 0 ? colors.success : colors.error;
            const qreal top = page_.y;
            const Pill pill(stage.status < 0 ? "…" : QString::number(stage.status),
                            stage.status < 0 ? colors.mutedText : hue);
            pill.draw(page_, {page_.left, top});
            const qreal right =
                counts ? Pill(tr("this one counts"), colors.accent).drawEndingAt(page_, page_.right, top) : page_.right;
            const Indent indent(page_, 40, page_.right - right);
            const QRectF rect = page_.paragraph(commandText(stage.text), 10, 2);
            page_.addSpot({.key = "stage/" + QString::number(page_.spots().size()),
                           .rect = rect.adjusted(-3, -2, 3, 2),
                           .name = tr("%1 gave %2").arg(oneLine(stage.text)).arg(stage.status),
                           .activate = [&subject = subject_, source = stage.source] { subject.light(source); },
                           .activatesOnFocus = true});
        }
    }

    void addLastCommand(const CommandRecord& command) {
        const CommandModel::Node* node = subject_.node();
        if (node == nullptr || node->children.empty() || command.pipeline.size() > 1) {
            return;
        }
        page_.heading(tr("The last command recorded inside it"));
        addCommandLink(page_, subject_, *node->children.back());
    }

    Page& page_;
    Subject& subject_;
};

} // namespace

void composeStatus(Page& page, Subject& subject) {
    StatusPage(page, subject).compose();
}

} // namespace nacre::ui
