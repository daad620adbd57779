#include "ui/panels/command_parts.h"

#include "ui/models/command_facts.h"
#include "ui/panels/drawing/command_text.h"
#include "ui/panels/drawing/elements.h"

#include <QCoreApplication>
#include <QPainter>

namespace nacre::ui {
namespace {

struct CommandParts {
    Q_DECLARE_TR_FUNCTIONS(CommandParts)
};

bool showsNumber(const CommandRecord& command) {
    return verdictOf(command) == Verdict::Failed || verdictOf(command) == Verdict::Tested;
}

} // namespace

RichText sentenceText(const Sentence& sentence, const QColor& color, Face face) {
    RichText text;
    if (!sentence) {
        return text;
    }
    const QString pattern = QCoreApplication::translate(kSentenceContext, sentenceTemplate(sentence.id));
    qsizetype copied = 0;
    for (qsizetype at = 0; at + 1 < pattern.size(); ++at) {
        const int number = pattern[at] == '%' ? pattern[at + 1].digitValue() : 0;
        if (number < 1 || std::cmp_greater(number, sentence.arguments.size())) {
            continue;
        }
        text.add(pattern.mid(copied, at - copied), face, color);
        const std::string& argument = sentence.arguments[static_cast<std::size_t>(number) - 1];
        const bool isBlank = argument.find_first_not_of(" \t\n") == std::string::npos;
        const VisibleText visible(argument, isBlank ? Blanks::Marked : Blanks::OneLine, 160);
        text.add(argument.empty() ? QStringLiteral("''") : visible.text,
                 face == Face::Small ? Face::SmallCode : Face::Code, themeColors().text);
        copied = at + 2;
    }
    return text.add(pattern.mid(copied), face, color);
}

QColor verdictColor(const CommandRecord& command) {
    const Colors& colors = themeColors();
    switch (verdictOf(command)) {
    case Verdict::Running:
        return colors.accent;
    case Verdict::Succeeded:
        return colors.success;
    case Verdict::Failed:
        return colors.error;
    case Verdict::Stopped:
        return colors.warning;
    default:
        return colors.mutedText;
    }
}

qreal statusMarkWidth(const CommandRecord& command) {
    const int digits = QFontMetrics(fontFor(Face::Caption)).horizontalAdvance(QString::number(command.status));
    return showsNumber(command) ? std::max(digits + 7, 16) : 16;
}

void paintStatusMark(QPainter& painter, const CommandRecord& command, QPointF leftMiddle) {
    const Colors& colors = themeColors();
    const QRectF rect(leftMiddle - QPointF(0, 8), QSizeF(statusMarkWidth(command), 16));
    const Verdict verdict = verdictOf(command);
    paintBox(painter, rect, verdict == Verdict::Failed ? colors.error : tintOf(verdictColor(command), 0.2F), Qt::NoPen,
             8);
    const QRect inner = rect.toRect().adjusted(3, 3, -3, -3);
    if (verdict == Verdict::Succeeded) {
        Theme::icon("check", &Colors::success).paint(&painter, inner);
    } else if (verdict == Verdict::Running) {
        Theme::icon("play", &Colors::accent).paint(&painter, inner);
    } else if (verdict == Verdict::Stopped) {
        Theme::icon("pause", &Colors::warning).paint(&painter, inner);
    } else {
        painter.setFont(fontFor(Face::Caption));
        painter.setPen(verdict == Verdict::Failed ? colors.onAccent : colors.mutedText);
        painter.drawText(rect, Qt::AlignCenter, showsNumber(command) ? QString::number(command.status) : "?");
    }
}

void addCommandLink(Page& page, Subject& subject, const CommandModel::Node& node, const QString& keyPrefix) {
    const CommandRecordPtr record = node.record;
    const qreal indent = statusMarkWidth(*record) + 7;
    const TextBlock text(commandText(subject.log()->shownText(*record)), page.width() - indent - 18, 1);
    const QRectF row(page.left - 3, page.y - 2, page.width() + 6, text.height() + 8);
    const QPointF mark(page.left, row.center().y());
    page.draw(row, Page::Layer::Content,
              [record, mark](QPainter& painter) { paintStatusMark(painter, *record, mark); });
    page.text(text, {page.left + indent, row.top() + 4});
    page.icon("chevron-right", &Colors::faintText, {page.right - 12, mark.y() - 6, 12, 12});
    page.addSpot({.key = keyPrefix + QString::number(record->id),
                  .rect = row,
                  .name = text.text(),
                  .toolTip = CommandParts::tr("Go to this command"),
                  .activate = [&subject, id = record->id] { subject.select(id); }});
    page.y = row.bottom() + 3;
}

bool addInnerCommands(Page& page, Subject& subject, const QString& heading) {
    constexpr std::size_t kListed = 8;
    const CommandModel::Node* node = subject.node();
    if (node == nullptr || node->children.empty()) {
        return false;
    }
    page.heading(heading);
    const std::size_t listed = std::min(kListed, node->children.size());
    for (const auto& child : std::span(node->children).first(listed)) {
        addCommandLink(page, subject, *child);
    }
    if (node->children.size() > listed) {
        page.paragraph(
            mutedText(CommandParts::tr("%1 more are in the list above.").arg(countText(node->children.size() - listed)),
                      Face::Small));
    }
    if (const std::uint64_t missing = node->forgotten + node->record->omittedCommands; missing > 0) {
        page.paragraph(
            mutedText(CommandParts::tr("%1 more ran and were left out, to keep the shell fast and its memory small.")
                          .arg(countText(missing)),
                      Face::Small));
    }
    return true;
}

void addNoteCard(Page& page, Subject& subject, const Note& note) {
    const Colors& colors = themeColors();
    const Card card(page, colors.warning);
    RichText text = sentenceText(note.message, colors.text);
    text.add(" ", Face::Body, colors.text).add(sentenceText(note.fix, colors.warning));
    const qreal top = page.y;
    addIconLine(page, "warning", &Colors::warning, text);
    page.addSpot({.key = "note/" + QString::number(page.spots().size()),
                  .rect = QRectF(page.left - 5, top - 4, page.width() + 10, page.y - top + 2),
                  .name = text.text,
                  .activate = [&subject, source = note.source] { subject.light(source); },
                  .activatesOnFocus = true});
    const Indent indent(page, 22);
    if (const CommandModel::Node* cause = subject.log()->commands().find(note.related)) {
        addCommandLink(page, subject, *cause, "cause/");
    }
    addLink(page, {.key = "lesson/" + QString::number(page.spots().size()),
                   .name = CommandParts::tr("Take the lesson on this"),
                   .activate = [&subject, kind = note.kind] { emit subject.lessonWanted(kind); }});
}

void addErrorCards(Page& page, const CommandRecord& command) {
    for (const std::string& error : command.errors) {
        const Card card(page, themeColors().error);
        addIconLine(page, "error", &Colors::error, codeText(error, themeColors().text));
    }
}

void addBriefRemark(Page& page, const CommandRecord& command) {
    if (command.brief) {
        const Card card(page);
        addIconLine(
            page, "info", &Colors::mutedText,
            mutedText(CommandParts::tr(
                "Commands were running too fast to record in full, so only this one's text and status are here.")));
    }
}

} // namespace nacre::ui
