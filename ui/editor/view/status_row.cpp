#include "ui/editor/view/status_row.h"

#include "ui/editor/text/script_document.h"
#include "ui/editor/view/code_view.h"
#include "ui/editor/view/display_text.h"
#include "ui/editor/view/editor_page.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace nacre::ui {
namespace {

QString lineEndName(LineEnd lineEnd) {
    const char* const names[] = {"LF", "CRLF", "CR"};
    return names[static_cast<int>(lineEnd)];
}

QToolButton* makeStatusButton(const QString& purpose) {
    auto* const button = new QToolButton;
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    button->setToolTip(purpose);
    button->setAccessibleDescription(purpose);
    button->setFixedHeight(22);
    return button;
}

} // namespace

StatusRow::StatusRow(QWidget* parent)
    : QWidget(parent), problems_(makeStatusButton(tr("List the problems"))), message_(makePlainLabel({}, "muted")),
      fix_(makeStatusButton(tr("Apply the suggested fix"))), place_(makeStatusButton(tr("Go to a line"))),
      format_(makeStatusButton(tr("Encoding and line ends"))) {
    setObjectName("searchBar");
    setAttribute(Qt::WA_StyledBackground);
    setStyleSheet(QString("QToolButton { padding: 0 3px; } * { font-size: %1pt; }").arg(font().pointSizeF() * 0.92));
    problems_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    problems_->setIconSize({14, 14});
    message_->setObjectName("problemMessage");
    message_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    fix_->setText(tr("Fix"));
    auto* const menu = new QMenu(format_);
    format_->setMenu(menu);
    format_->setPopupMode(QToolButton::InstantPopup);

    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins(4, 1, 4, 0);
    row->addWidget(problems_);
    row->addWidget(fix_);
    row->addWidget(message_, 1);
    row->addWidget(place_);
    row->addWidget(format_);

    connect(problems_, &QToolButton::clicked, this, [this] { page_->pickProblem(); });
    connect(fix_, &QToolButton::clicked, this, [this] { page_->fixProblemAtCaret(); });
    connect(place_, &QToolButton::clicked, this, [this] { page_->pickLine(); });
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillFormatMenu(menu); });
    setPage(nullptr);
}

void StatusRow::setPage(EditorPage* page) {
    page_ = page;
    setEnabled(page != nullptr);
    if (page != nullptr) {
        connect(page->view(), &CodeView::cursorPositionChanged, this, &StatusRow::refresh, Qt::UniqueConnection);
        connect(&page->script(), &ScriptDocument::stateChanged, this, &StatusRow::refresh, Qt::UniqueConnection);
        connect(&page->checker(), &ScriptChecker::changed, this, &StatusRow::refresh, Qt::UniqueConnection);
        refresh();
    }
}

void StatusRow::refresh() {
    if (page_ == nullptr) {
        return;
    }
    showProblems();
    const QTextCursor caret = page_->view()->textCursor();
    place_->setText(tr("Line %1, column %2").arg(caret.blockNumber() + 1).arg(caret.positionInBlock() + 1));
    const TextFormat& format = page_->script().format();
    const QString encoding = QString::fromLatin1(format.encoding);
    format_->setText((format.byteOrderMark ? tr("%1 with BOM").arg(encoding) : encoding) + "  " +
                     lineEndName(format.lineEnd));
    format_->setEnabled(!page_->script().isTransient());
}

void StatusRow::showProblems() {
    const QList<Problem>& problems = page_->checker().problems();
    Severity worst = Severity::Note;
    for (const Problem& problem : problems) {
        worst = std::min(worst, problem.severity);
    }
    problems_->setIcon(problems.isEmpty() ? Theme::icon("check", &Colors::success) : iconOf(worst));
    problems_->setText(problems.isEmpty() ? tr("No problems") : tr("Problems: %1").arg(problems.size()));
    const Problem* here = page_->problemAtCaret();
    message_->setText(here != nullptr ? oneLine(here->message) : QString());
    message_->setToolTip(plainToolTip(message_->text()));
    fix_->setVisible(here != nullptr && !here->fix.isEmpty());
}

void StatusRow::fillFormatMenu(QMenu* menu) {
    menu->clear();
    ScriptDocument* const script = &page_->script();
    const TextFormat now = script->format();
    const auto offer = [&](const QString& title, const TextFormat& format) {
        QAction* const action = menu->addAction(title, script, [script, format] { script->setFormat(format); });
        action->setCheckable(true);
        action->setChecked(format == now);
    };
    offer(tr("Save with Unix Line Ends (LF)"), {now.encoding, now.byteOrderMark, LineEnd::Lf});
    offer(tr("Save with Windows Line Ends (CRLF)"), {now.encoding, now.byteOrderMark, LineEnd::CrLf});
    menu->addSeparator();
    offer(tr("Save as UTF-8"), {"UTF-8", false, now.lineEnd});
    menu->addAction(tr("Read in Another Encoding…"), page_.data(), &EditorPage::askEncoding)
        ->setEnabled(!now.isWide() && !script->savedBytes().isValidUtf8());
}

} // namespace nacre::ui
