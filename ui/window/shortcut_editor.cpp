#include "ui/window/shortcut_editor.h"

#include "ui/settings/action_registry.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QKeySequenceEdit>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace nacre::ui {
namespace {

enum ShortcutColumn { ActionColumn, MenuColumn, KeysColumn };

bool typesText(QKeyCombination key) {
    const bool hasCommandModifier =
        key.keyboardModifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    const bool edits = key.key() >= Qt::Key_Escape && key.key() <= Qt::Key_Enter;
    return !hasCommandModifier && (key.key() < Qt::Key_Escape || edits);
}

} // namespace

ShortcutEditor::ShortcutEditor(ActionRegistry& actions, QWidget* parent)
    : QWidget(parent), actions_(actions), filter_(new QLineEdit), list_(new QTreeWidget),
      recorder_(new QKeySequenceEdit), remark_(new QLabel) {
    filter_->setPlaceholderText(tr("Filter by action or keys"));
    list_->setHeaderLabels({tr("Action"), tr("Menu"), tr("Keys")});
    list_->setObjectName("shortcutList");
    list_->setRootIsDecorated(false);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(ActionColumn, QHeaderView::Stretch);
    QList<ActionRegistry::Entry> entries = actions.entries();
    std::stable_sort(entries.begin(), entries.end(),
                     [](const auto& a, const auto& b) { return a.spec.menu < b.spec.menu; });
    for (const ActionRegistry::Entry& entry : std::as_const(entries)) {
        auto* item = new QTreeWidgetItem(list_, {entry.spec.text, ActionRegistry::menuTitle(entry.spec.menu)});
        item->setData(ActionColumn, Qt::UserRole, entry.spec.id);
    }
    list_->setCurrentItem(list_->topLevelItem(0));
    recorder_->setMaximumSequenceLength(1);
    recorder_->setAccessibleName(tr("New keys"));
    remark_->setProperty("role", "muted");
    remark_->setTextFormat(Qt::PlainText);
    remark_->setWordWrap(true);

    auto* remove = new QPushButton(tr("No Keys"));
    auto* reset = new QPushButton(tr("Reset All"));
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(tr("New keys:")));
    row->addWidget(recorder_, 1);
    for (QPushButton* button : {remove, reset}) {
        button->setAutoDefault(false);
        row->addWidget(button);
    }
    auto* column = new QVBoxLayout(this);
    column->addWidget(filter_);
    column->addWidget(list_, 1);
    column->addLayout(row);
    column->addWidget(remark_);

    connect(filter_, &QLineEdit::textChanged, this, &ShortcutEditor::refresh);
    connect(list_, &QTreeWidget::itemActivated, this, [this] { recorder_->setFocus(); });
    connect(recorder_, &QKeySequenceEdit::editingFinished, this, [this] {
        if (const QKeySequence keys = recorder_->keySequence(); !keys.isEmpty()) {
            recorder_->clear();
            assign(keys);
        }
    });
    connect(remove, &QPushButton::clicked, this, [this] { assign({}); });
    connect(reset, &QPushButton::clicked, this, [this] {
        actions_.resetShortcuts();
        remark_->clear();
        refresh();
    });
    refresh();
}

void ShortcutEditor::refresh() {
    for (int row = 0; row < list_->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = list_->topLevelItem(row);
        const QAction* action = actions_.find(item->data(ActionColumn, Qt::UserRole).toString());
        item->setText(KeysColumn, action->shortcut().toString(QKeySequence::NativeText));
        const QString words = item->text(ActionColumn) + ' ' + item->text(MenuColumn) + ' ' + item->text(KeysColumn);
        item->setHidden(!words.contains(filter_->text(), Qt::CaseInsensitive));
    }
}

void ShortcutEditor::assign(const QKeySequence& shortcut) {
    const QTreeWidgetItem* item = list_->currentItem();
    if (item == nullptr || item->isHidden()) {
        remark_->setText(tr("Select an action first."));
        return;
    }
    const QString keys = shortcut.toString(QKeySequence::NativeText);
    if (!shortcut.isEmpty() && typesText(shortcut[0])) {
        remark_->setText(tr("%1 is needed for typing. Hold Ctrl, Alt or Meta as well.").arg(keys));
        return;
    }
    const QAction* displaced = actions_.rebind(item->data(ActionColumn, Qt::UserRole).toString(), shortcut);
    remark_->setText(displaced != nullptr ? tr("%1 was taken from “%2”.").arg(keys, displaced->text()) : QString());
    refresh();
}

} // namespace nacre::ui
