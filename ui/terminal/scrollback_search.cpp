#include "ui/terminal/scrollback_search.h"

#include "ui/terminal/icon_button.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>

namespace nacre::ui {

using Step = TerminalView::SearchStep;

ScrollbackSearch::ScrollbackSearch(TerminalView* view, QWidget* parent)
    : QFrame(parent), view_(view), field_(new QLineEdit(this)), verdict_(new QLabel(this)) {
    setObjectName("searchBar");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 6, 6, 6);
    row->setSpacing(4);

    field_->setPlaceholderText(tr("Search the scrollback"));
    field_->addAction(Theme::icon("search"), QLineEdit::LeadingPosition);
    connect(field_, &QLineEdit::textChanged, this, [this] { search(Step::Newest); });
    row->addWidget(field_, 1);
    verdict_->setProperty("role", "muted");
    row->addWidget(verdict_);
    matchCase_ = addOption("Aa", tr("Match case"));
    regularExpression_ = addOption(".*", tr("Regular expression"));

    auto* older = newIconButton("chevron-up", tr("Older match (Enter)"), this);
    auto* newer = newIconButton("chevron-down", tr("Newer match (Shift+Enter)"), this);
    auto* close = newIconButton("close", tr("Close (Esc)"), this);
    connect(older, &QToolButton::clicked, this, [this] { search(Step::Older); });
    connect(newer, &QToolButton::clicked, this, [this] { search(Step::Newer); });
    connect(close, &QToolButton::clicked, this, &ScrollbackSearch::dismiss);
    for (QToolButton* button : {older, newer, close}) {
        row->addWidget(button);
    }
}

QToolButton* ScrollbackSearch::addOption(const QString& symbol, const QString& description) {
    auto* button = new QToolButton(this);
    button->setText(symbol);
    button->setToolTip(description);
    button->setAccessibleName(description);
    button->setCheckable(true);
    connect(button, &QToolButton::toggled, this, [this] { search(Step::Newest); });
    layout()->addWidget(button);
    return button;
}

void ScrollbackSearch::open() {
    show();
    field_->selectAll();
    field_->setFocus();
}

void ScrollbackSearch::dismiss() {
    view_->setFocus();
    hide();
}

void ScrollbackSearch::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        dismiss();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        search(event->modifiers().testFlag(Qt::ShiftModifier) ? Step::Newer : Step::Older);
    } else {
        QFrame::keyPressEvent(event);
    }
}

void ScrollbackSearch::search(Step step) {
    const TerminalView::Search wanted{field_->text(), matchCase_->isChecked(), regularExpression_->isChecked()};
    if (const QRegularExpression pattern(wanted.text); wanted.isRegularExpression && !pattern.isValid()) {
        verdict_->setText(tr("Not a regular expression: %1").arg(pattern.errorString()));
        return;
    }
    const bool found = view_->findText(wanted, step);
    verdict_->setText(found || wanted.text.isEmpty() ? QString() : tr("No match"));
}

} // namespace nacre::ui
