#include "ui/window/command_palette.h"

#include "ui/settings/action_registry.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace nacre::ui {
namespace {

constexpr int kPaletteWidth = 580;
constexpr int kPaletteTop = 56;
constexpr int kMostPaletteRows = 12;

// Lower is better; empty if a word of the query is missing.
std::optional<int> paletteRank(const QString& query, const QString& name, const QString& menu) {
    int rank = name.startsWith(query, Qt::CaseInsensitive) ? 0 : 1;
    for (const QString& word : query.split(' ', Qt::SkipEmptyParts)) {
        if (name.contains(word, Qt::CaseInsensitive)) {
            continue;
        }
        if (!menu.contains(word, Qt::CaseInsensitive)) {
            return std::nullopt;
        }
        rank = 2;
    }
    return rank;
}

} // namespace

CommandPalette::CommandPalette(const ActionRegistry& actions, QWidget* window)
    : QFrame(window), actions_(actions), previousFocus_(window->focusWidget()), field_(new QLineEdit(this)),
      list_(new QTreeWidget(this)) {
    setObjectName("commandPalette");
    field_->setPlaceholderText(tr("Type the name of an action"));
    field_->addAction(Theme::icon("search"), QLineEdit::LeadingPosition);
    field_->installEventFilter(this);

    list_->setColumnCount(3);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setFocusProxy(field_);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 8, 8, 8);
    column->addWidget(field_);
    column->addWidget(list_);

    connect(field_, &QLineEdit::textChanged, this, &CommandPalette::filter);
    connect(list_, &QTreeWidget::itemClicked, this, &CommandPalette::runCurrent);
    show();
    filter({});
    raise();
    field_->setFocus();
}

void CommandPalette::filter(const QString& query) {
    const QColor muted = Theme::instance().colors().mutedText;
    QPixmap noIcon(16, 16);
    noIcon.fill(Qt::transparent);
    std::multimap<std::pair<int, Menu>, QTreeWidgetItem*> ranked;
    for (const ActionRegistry::Entry& entry : actions_.entries()) {
        const QString menu = ActionRegistry::menuTitle(entry.spec.menu);
        const std::optional<int> rank = paletteRank(query, entry.spec.text, menu);
        if (!rank || !entry.action->isEnabled()) {
            continue;
        }
        auto* item =
            new QTreeWidgetItem({entry.spec.text, menu, entry.action->shortcut().toString(QKeySequence::NativeText)});
        item->setIcon(0, entry.action->icon().isNull() ? QIcon(noIcon) : entry.action->icon());
        item->setData(0, Qt::UserRole, entry.spec.id);
        item->setForeground(1, muted);
        item->setForeground(2, muted);
        item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
        ranked.emplace(std::pair(*rank, entry.spec.menu), item);
    }
    list_->clear();
    for (const auto& [rank, item] : ranked) {
        list_->addTopLevelItem(item);
    }
    if (ranked.empty()) {
        (new QTreeWidgetItem(list_, {tr("No action has that name.")}))->setFlags(Qt::NoItemFlags);
    } else {
        list_->setCurrentItem(list_->topLevelItem(0));
    }
    fitToList();
}

void CommandPalette::fitToList() {
    const QSize room = parentWidget()->size();
    const int wanted = list_->sizeHintForRow(0) * std::min(list_->topLevelItemCount(), kMostPaletteRows);
    list_->setFixedHeight(std::min(wanted, room.height() * 2 / 3));
    const int width = std::min(kPaletteWidth, room.width());
    layout()->activate();
    setGeometry((room.width() - width) / 2, kPaletteTop, width, sizeHint().height());
}

void CommandPalette::runCurrent() {
    const QTreeWidgetItem* item = list_->currentItem();
    if (QAction* action = item != nullptr ? actions_.find(item->data(0, Qt::UserRole).toString()) : nullptr) {
        dismiss();
        QMetaObject::invokeMethod(action, &QAction::trigger, Qt::QueuedConnection);
    }
}

void CommandPalette::dismiss() {
    field_->removeEventFilter(this);
    if (field_->hasFocus() && !previousFocus_.isNull()) {
        previousFocus_->setFocus();
    }
    hide();
    deleteLater();
}

bool CommandPalette::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut && window()->focusWidget() != field_) {
        dismiss();
    }
    if (event->type() != QEvent::KeyPress) {
        return false;
    }
    switch (static_cast<QKeyEvent*>(event)->key()) {
    case Qt::Key_Up:
    case Qt::Key_Down:
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        QApplication::sendEvent(list_, event);
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        runCurrent();
        return true;
    case Qt::Key_Escape:
        dismiss();
        return true;
    default:
        return false;
    }
}

} // namespace nacre::ui
