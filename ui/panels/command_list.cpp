#include "ui/panels/command_list.h"

#include "ui/models/command_facts.h"
#include "ui/panels/command_parts.h"
#include "ui/panels/controls.h"
#include "ui/panels/drawing/command_text.h"
#include "ui/panels/drawing/elements.h"
#include "ui/panels/drawing/row_view.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QScopedValueRollback>

namespace nacre::ui {

CommandList::CommandList(Subject& subject, QMenu* commandMenu, QMenu* listMenu, QWidget* parent)
    : QWidget(parent), subject_(subject), search_(newFilterField(tr("Search commands"))),
      failuresOnly_(newPanelButton("error", tr("Show only failures"))),
      view_(new RowView(tr("Commands"), std::bind_front(&CommandList::paintRow, this))), omissions_(new QLabel) {
    auto* title = new QLabel(tr("Commands"));
    title->setProperty("role", "heading");
    failuresOnly_->setCheckable(true);
    QToolButton* more = newPanelButton("more", tr("More"));
    more->setMenu(listMenu);
    more->setPopupMode(QToolButton::InstantPopup);
    auto* top = new QHBoxLayout;
    top->setContentsMargins(12, 6, 6, 5);
    top->setSpacing(2);
    top->addWidget(title);
    top->addSpacing(10);
    top->addWidget(search_, 1);
    top->addSpacing(3);
    top->addWidget(failuresOnly_);
    top->addWidget(more);
    omissions_->setProperty("role", "muted");
    omissions_->setWordWrap(true);
    omissions_->setContentsMargins(12, 3, 12, 4);
    omissions_->setFont(fontFor(Face::Small));
    omissions_->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 2);
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(view_, 1);
    column->addWidget(omissions_);
    setFocusProxy(view_);

    // When rows go, the view moves its selection, which is no choice of the user's. These must come before the view's.
    connect(&filter_, &CommandFilter::rowsAboutToBeRemoved, this, [this] { syncing_ = true; });
    connect(&filter_, &CommandFilter::rowsRemoved, this, [this] { syncing_ = false; });
    view_->setModel(&filter_);
    view_->setMinimumHeight(48);
    view_->setFocusPolicy(Qt::TabFocus);
    view_->setEmptyPage([this](Page& page) { composeEmptyPage(page); });
    connect(view_->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
        if (!syncing_ && index.isValid()) {
            const QScopedValueRollback guard(syncing_, true);
            subject_.select(filter_.nodeAt(index)->record->id);
        }
    });
    connect(view_, &QWidget::customContextMenuRequested, this,
            [this, commandMenu](QPoint point) { commandMenu->popup(view_->viewport()->mapToGlobal(point)); });
    connect(search_, &QLineEdit::textChanged, this, &CommandList::applyCriteria);
    connect(failuresOnly_, &QToolButton::toggled, this, &CommandList::applyCriteria);
    connect(&subject, &Subject::logChanged, this,
            [this] { filter_.setCommands(subject_.log() != nullptr ? &subject_.log()->commands() : nullptr); });
    connect(&subject, &Subject::commandChanged, this, &CommandList::showSelection);
    connect(&subject, &Subject::commandChanged, this, &CommandList::showOmissions);
}

void CommandList::setHousekeepingShown(bool shown) {
    if (std::exchange(housekeepingShown_, shown) != shown) {
        applyCriteria();
    }
}

void CommandList::startSearch() {
    search_->setFocus();
    search_->selectAll();
}

void CommandList::keyPressEvent(QKeyEvent* event) {
    const bool leavesField = event->key() == Qt::Key_Down || event->key() == Qt::Key_Return;
    if (search_->hasFocus() && leavesField) {
        view_->setFocus();
    } else if (event->key() == Qt::Key_Escape && !search_->text().isEmpty()) {
        search_->clear();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void CommandList::applyCriteria() {
    filter_.setCriteria(
        {.text = search_->text(), .failuresOnly = failuresOnly_->isChecked(), .withHousekeeping = housekeepingShown_});
    if (filter_.isNarrowed()) {
        view_->expandAll();
    }
    showSelection();
}

void CommandList::showSelection() {
    view_->viewport()->update();
    const QModelIndex index = subject_.command() ? filter_.indexOf(subject_.command()->id) : QModelIndex();
    if (syncing_) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    if (index != view_->currentIndex()) {
        view_->setCurrentIndex(index);
        view_->scrollTo(index);
    }
}

void CommandList::showOmissions() {
    QStringList sentences;
    if (const ShellLog* log = subject_.log()) {
        if (const std::uint64_t count = log->dropped().commands + log->dropped().messages; count > 0) {
            sentences.append(tr("%1 commands came too fast to record.").arg(countText(count)));
        }
        if (const std::uint64_t count = log->commands().root().forgotten; count > 0) {
            sentences.append(tr("The oldest %1 were let go.").arg(countText(count)));
        }
        if (log->dropped().pauses > 0) {
            sentences.append(tr("Some were not recorded while the panels were hidden."));
        }
    }
    omissions_->setText(sentences.join(' '));
    omissions_->setVisible(!sentences.isEmpty());
}

void CommandList::composeEmptyPage(Page& page) const {
    if (!search_->text().isEmpty()) {
        addEmptyState(page, "search", tr("Nothing matches"), tr("No recorded command contains this text."));
    } else if (failuresOnly_->isChecked()) {
        addEmptyState(page, "check", tr("No failures"), tr("None of the recorded commands has failed."));
    } else {
        addEmptyState(page, "terminal", tr("No commands yet"),
                      tr("What you run appears here, along with all that runs inside it."));
    }
}

void CommandList::paintRow(QPainter& painter, const QRectF& rect, const QModelIndex& index) const {
    const Colors& colors = themeColors();
    const CommandModel::Node& node = *filter_.nodeAt(index);
    const CommandRecord& command = *node.record;
    paintStatusMark(painter, command, {rect.left(), rect.center().y()});

    qreal right = rect.right();
    if (!command.running) {
        const bool isSlow = command.duration >= 1000000;
        const TextBlock time(
            RichText(durationText(command.duration), Face::Small, isSlow ? colors.text : colors.faintText));
        right -= time.width();
        paintInRow(painter, rect, right, time);
        right -= 6;
    }
    if ((node.noteKinds & ~subject_.hiddenNotes()) != 0) {
        Theme::icon("warning", &Colors::warning)
            .paint(&painter, QRect(qRound(right) - 14, qRound(rect.center().y()) - 7, 14, 14));
        right -= 20;
    }
    QString remark = circumstanceOf(command);
    if (const std::uint64_t missing = node.forgotten + command.omittedCommands; missing > 0) {
        remark = tr("%1 left out").arg(countText(missing));
    }
    if (const Pill pill(remark, colors.mutedText);
        !remark.isEmpty() && right - pill.size().width() > rect.left() + 110) {
        right -= pill.size().width();
        pill.paint(painter, {right, std::floor(rect.center().y() - (pill.size().height() / 2))});
        right -= 6;
    }
    const qreal left = rect.left() + statusMarkWidth(command) + 7;
    if (right - left > 16) {
        paintInRow(painter, rect, left, TextBlock(commandText(subject_.log()->shownText(command)), right - left, 1));
    }
}

} // namespace nacre::ui
