#include "ui/panels/command_header.h"

#include "shellcore/base/characters.h"
#include "ui/models/command_facts.h"
#include "ui/panels/command_parts.h"
#include "ui/panels/controls.h"
#include "ui/panels/drawing/command_text.h"
#include "ui/panels/drawing/sheet.h"

#include <QAction>
#include <QBoxLayout>

namespace nacre::ui {

CommandHeader::CommandHeader(Subject& subject, const QList<QAction*>& buttons, QMenu* menu) : subject_(subject) {
    auto* text = new Sheet(tr("The selected command"), [this](Page& page) {
        page.y = 9;
        composeText(page, subject_, 3);
    });
    auto* facts = new Sheet(tr("Where and when it ran"), [this](Page& page) { composeFacts(page); });
    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, 0, 6, 2);
    row->setSpacing(0);
    row->addWidget(facts, 1, Qt::AlignVCenter);
    for (QAction* action : buttons) {
        QToolButton* button = newPanelButton("more", action->text());
        button->setDefaultAction(action);
        row->addWidget(button);
    }
    QToolButton* more = newPanelButton("more", tr("More for this command"));
    more->setMenu(menu);
    more->setPopupMode(QToolButton::InstantPopup);
    row->addWidget(more);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(text);
    column->addLayout(row);
    column->addWidget(newRule());

    for (Sheet* sheet : {text, facts}) {
        sheet->setFocusPolicy(Qt::NoFocus);
        sheet->fitHeight(200);
        connect(&subject, &Subject::commandChanged, sheet, &Sheet::refresh);
    }
    connect(&subject, &Subject::litChanged, text, &Sheet::refresh);
}

void CommandHeader::composeText(Page& page, const Subject& subject, int maxLines) {
    if (!subject.command()) {
        return;
    }
    const Colors& colors = themeColors();
    const std::string_view whole = subject.command()->text;
    const Span lit = subject.lit();
    const bool isLit = lit.begin < lit.end && lit.end <= whole.size();
    // Of a long command, the part that is shown starts at the lit line, or a little before the lit text.
    const std::size_t lineStart = isLit ? whole.rfind('\n', lit.begin) + 1 : 0;
    for (std::size_t start : {std::size_t{0}, lineStart, lit.begin - std::min<std::size_t>(lit.begin, 20)}) {
        while (start > 0 && continuesUtf8Character(whole[start])) {
            --start;
        }
        const VisibleText visible(whole.substr(start), Blanks::MultiLine, 1500);
        const RichText prefix(start > 0 ? "… " : "", Face::Code, colors.faintText);
        const TextBlock block(RichText(prefix).add(commandText(visible)), page.width(), maxLines);
        const qsizetype shift = prefix.text.size();
        const QList<QRectF> rects = isLit ? block.rectsOf(shift + visible.position(lit.begin - start),
                                                          shift + visible.position(lit.end - start))
                                          : QList<QRectF>();
        if (isLit && rects.isEmpty() && start + 20 < lit.begin) {
            continue;
        }
        for (const QRectF& rect : rects) {
            page.box(rect.translated(page.left, page.y).adjusted(-1, -2, 1, 2), tintOf(colors.accent, 0.25F),
                     colors.accent, 3);
        }
        page.y = page.text(block, {page.left, page.y}).bottom() + 1;
        return;
    }
}

void CommandHeader::composeFacts(Page& page) const {
    page.y = 2;
    const CommandRecordPtr& command = subject_.command();
    if (!command) {
        return;
    }
    QStringList facts;
    if (!command->function.empty()) {
        facts.append(oneLine(command->function) + "()");
    }
    if (!command->file.empty()) {
        facts.append(placeText(command->file.substr(command->file.rfind('/') + 1), command->lineNumber));
    }
    facts.append(clockText(command->started));
    facts.append(shortPath(command->directory));
    facts.removeAll(QString());
    RichText text(command->status > 0 ? tr("Status %1").arg(command->status) : verdictText(*command), Face::Small,
                  verdictColor(*command));
    page.right += Page::kMargin;
    const QRectF rect = page.paragraph(text.add(mutedText(" · " + facts.join(" · "), Face::Small)), 0, 1);
    page.addSpot({.key = "facts", .rect = rect, .name = text.text, .toolTip = text.text});
}

} // namespace nacre::ui
