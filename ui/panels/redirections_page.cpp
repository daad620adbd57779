#include "ui/models/command_facts.h"
#include "ui/models/environment_model.h"
#include "ui/panels/command_parts.h"
#include "ui/panels/drawing/chip.h"
#include "ui/panels/drawing/command_text.h"
#include "ui/panels/drawing/elements.h"
#include "ui/panels/panel.h"

#include <QCoreApplication>

#include <algorithm>

namespace nacre::ui {
namespace {

class RedirectionsPage {
    Q_DECLARE_TR_FUNCTIONS(RedirectionsPage)
    using Table = std::vector<Descriptor>;

public:
    RedirectionsPage(Page& page, Subject& subject) : page_(page), subject_(subject) {}

    void compose() {
        if (const CommandRecordPtr& command = subject_.command()) {
            addBriefRemark(page_, *command);
            for (const Note& note : subject_.notesOf(*command)) {
                if (note.kind == NoteKind::TruncatedInput) {
                    addNoteCard(page_, subject_, note);
                }
            }
            addSteps(*command);
            addEnclosingPipeline();
        }
        if (page_.labels().empty()) {
            addEmptyState(page_, "redirection",
                          subject_.command() ? tr("This command has no redirections") : tr("See where output goes"),
                          tr("Each redirection and each pipe is drawn here in turn, from left to right. Try this, and "
                             "then the two in the other order:"),
                          "ls nothing >/dev/null 2>&1");
        }
    }

private:
    static QColor colorOf(const Descriptor& descriptor) {
        const Colors& colors = themeColors();
        switch (descriptor.kind) {
        case Descriptor::Kind::Closed:
            return colors.error;
        case Descriptor::Kind::Terminal:
            return colors.mutedText;
        case Descriptor::Kind::File:
            return colors.cyan;
        case Descriptor::Kind::Document:
            return colors.green;
        default:
            return colors.purple;
        }
    }

    static QString streamName(int number) {
        const QStringList names{"stdin", "stdout", "stderr"};
        return number >= 0 && number < names.size() ? names[number] : QString();
    }

    static bool sameTarget(const Descriptor& first, const Descriptor& second) {
        return first.kind == second.kind && first.target == second.target;
    }

    // Files in the command's own directory go by their names alone.
    static QString targetText(Descriptor descriptor, const CommandRecord& command) {
        if (descriptor.kind == Descriptor::Kind::File && descriptor.target.starts_with(command.directory + '/')) {
            descriptor.target.erase(0, command.directory.size() + 1);
        }
        if (descriptor.kind == Descriptor::Kind::Pipe && descriptor.reads != descriptor.writes) {
            return descriptor.reads ? tr("pipe in") : tr("pipe out");
        }
        return descriptorTargetText(descriptor);
    }

    void addSteps(const CommandRecord& command) {
        if (command.redirections.empty()) {
            return;
        }
        const Colors& colors = themeColors();
        addStep(command, mutedText(tr("At the start"), Face::Strong), {}, command.descriptors, nullptr);
        for (const RedirectionStep& step : command.redirections) {
            const qreal top = page_.y;
            RichText title(QString::number(&step - command.redirections.data() + 1) + "  ", Face::Strong,
                           colors.accent);
            const RichText sentence =
                sentenceText(step.sentence, step.failed ? colors.error : colors.mutedText, Face::Small);
            addStep(command, title.add(commandText(step.written)), sentence, step.table, &step);
            page_.addSpot({.key = "redirection/" + QString::number(page_.spots().size()),
                           .rect = QRectF(page_.left, top, page_.width(), page_.y - top - 8),
                           .name = title.text + ". " + sentence.text,
                           .activate = [&subject = subject_, source = step.source] { subject.light(source); },
                           .activatesOnFocus = true});
        }
    }

    void addStep(const CommandRecord& command, const RichText& title, const RichText& sentence, const Table& table,
                 const RedirectionStep* step) {
        const Card card(page_, step != nullptr && step->failed ? themeColors().error : QColor());
        const qreal top = page_.y;
        const qreal textWidth = page_.width() > 380 ? std::floor(page_.width() * 0.4) : 0;
        {
            const Indent indent(page_, 0, textWidth > 0 ? page_.width() - textWidth + 12 : 0);
            page_.paragraph(title, 5, 2);
            page_.paragraph(sentence);
        }
        const qreal textBottom = page_.y;
        page_.y = textWidth > 0 ? top : page_.y;
        const Indent indent(page_, textWidth);
        addWiring(command, table, step != nullptr && !step->failed ? step->descriptor : -1);
        page_.y = std::max(page_.y, textBottom);
    }

    // Descriptors on the left, what they lead to on the right; those that lead to the same place meet there.
    void addWiring(const CommandRecord& command, const Table& table, int changed) {
        const Colors& colors = themeColors();
        const qreal chipHeight = Chip(emptyValueText(), page_.width()).size().height();
        const qreal pitch = chipHeight + 3;
        const qreal portRight = page_.left + TextBlock(RichText("stdout 10", Face::SmallCode, {})).width() + 4;
        const qreal targetLeft = portRight + 42;
        std::vector<const Descriptor*> targets;
        std::vector<qreal> targetMiddles;
        for (const Descriptor& descriptor : table) {
            const qreal middle = std::floor(page_.y + (chipHeight / 2)) + 0.5;
            const bool isChanged = descriptor.number == changed;
            const QColor hue = colorOf(descriptor);
            const TextBlock name(RichText(streamName(descriptor.number), Face::SmallCode, colors.mutedText));
            const TextBlock number(RichText(QString::number(descriptor.number), Face::SmallStrong,
                                            isChanged ? colors.onAccent : colors.text));
            page_.text(name, {page_.left, middle - (name.height() / 2)});
            page_.dot({portRight - 8, middle}, 8, isChanged ? hue : colors.raised,
                      QPen(isChanged ? hue : colors.border));
            page_.text(number, {portRight - 8 - (number.width() / 2), middle - (number.height() / 2) - 0.5});

            const auto known =
                std::ranges::find_if(targets, [&](const Descriptor* each) { return sameTarget(*each, descriptor); });
            const auto index = static_cast<std::size_t>(known - targets.begin());
            if (known == targets.end()) {
                targets.push_back(&descriptor);
                targetMiddles.push_back(middle);
                const bool isClosed = descriptor.kind == Descriptor::Kind::Closed;
                Chip(RichText(targetText(descriptor, command), Face::Code, hue), page_.right - targetLeft, hue,
                     isClosed ? Chip::Look::Dashed : Chip::Look::Solid, 1)
                    .draw(page_, {targetLeft, page_.y});
            }
            const QPointF from(portRight, middle);
            const QPointF to(targetLeft, targetMiddles[index]);
            QPainterPath wire(from);
            wire.cubicTo(from + QPointF(26, 0), to - QPointF(26, 0), to);
            page_.stroke(wire, QPen(isChanged ? hue : tintOf(hue, 0.55F), isChanged ? 2.2 : 1.2));
            page_.y += pitch;
        }
        page_.y += 2;
    }

    void addEnclosingPipeline() {
        const CommandModel::Node* node = subject_.node();
        if (!subject_.command()->pipeline.empty()) {
            addPipeline(*subject_.command(), node);
        } else if (node != nullptr && node->parent->record && !node->parent->record->pipeline.empty()) {
            addPipeline(subject_.log()->shown(*node->parent->record), node->parent);
        }
    }

    void addPipeline(const CommandRecord& pipeline, const CommandModel::Node* node) {
        page_.heading(tr("The pipeline"));
        std::vector<const CommandModel::Node*> used;
        for (const PipelineStage& stage : pipeline.pipeline) {
            const CommandModel::Node* own = nullptr;
            for (std::size_t index = 0; node != nullptr && own == nullptr && index < node->children.size(); ++index) {
                const CommandModel::Node* child = node->children[index].get();
                const bool fits =
                    subject_.log()->shown(child->record->text) == stage.text || child->record->text == stage.text;
                own = fits && std::ranges::find(used, child) == used.end() ? child : nullptr;
            }
            used.push_back(own);
            const std::vector<int> writers = addStage(stage, own);
            if (&stage != &pipeline.pipeline.back()) {
                addPipe(writers);
            }
        }
    }

    // Returns the descriptors that lead into the pipe after it.
    std::vector<int> addStage(const PipelineStage& stage, const CommandModel::Node* node) {
        const Card card(page_, node != nullptr && node == subject_.node() ? themeColors().accent : QColor());
        if (node == nullptr) {
            page_.paragraph(commandText(stage.text), 6, 2);
        } else {
            addCommandLink(page_, subject_, *node);
        }
        if (node == nullptr || node->record->redirections.empty()) {
            return stage.pipesErrors ? std::vector{1, 2} : std::vector{1};
        }
        const CommandRecord command = subject_.log()->shown(*node->record);
        const Table& last = command.redirections.back().table;
        addWiring(command, last, -1);
        std::vector<int> writers;
        const auto pipe = std::ranges::find(command.descriptors, 1, &Descriptor::number);
        for (const Descriptor& descriptor : last) {
            if (pipe != command.descriptors.end() && sameTarget(descriptor, *pipe)) {
                writers.push_back(descriptor.number);
            }
        }
        return writers;
    }

    void addPipe(const std::vector<int>& writers) {
        const Colors& colors = themeColors();
        QStringList names;
        for (const int number : writers) {
            names.append(number <= 2 ? streamName(number) : QString::number(number));
        }
        const qreal top = page_.y - 8;
        const qreal x = page_.left + 18;
        const QColor hue = writers.empty() ? colors.warning : colors.purple;
        page_.box({x - 6, top - 1, 12, 32}, tintOf(hue, 0.18F), tintOf(hue, 0.6F), 0, Page::Layer::Well);
        page_.line({x, top + 7}, {x, top + 22}, QPen(hue, 1.4));
        addArrowHead(page_, {x, top + 23}, hue, Qt::DownArrow);
        const QString text =
            writers.empty() ? tr("Nothing is written to this pipe") : tr("%1 → pipe → stdin").arg(names.join(" + "));
        const TextBlock label(RichText(text, Face::Small, hue), page_.width() - 34, 1);
        page_.text(label, {x + 16, top + 15 - (label.height() / 2)});
        page_.y = top + 30;
    }

    Page& page_;
    Subject& subject_;
};

} // namespace

void composeRedirections(Page& page, Subject& subject) {
    RedirectionsPage(page, subject).compose();
}

} // namespace nacre::ui
