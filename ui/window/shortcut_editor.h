#pragma once

#include <QWidget>

class QKeySequenceEdit;
class QLabel;
class QLineEdit;
class QTreeWidget;

namespace nacre::ui {

class ActionRegistry;

// The page of the settings on which any action can be given other keys.
class ShortcutEditor : public QWidget {
    Q_OBJECT

public:
    explicit ShortcutEditor(ActionRegistry& actions, QWidget* parent = nullptr);

private:
    void refresh();
    void assign(const QKeySequence& shortcut);

    ActionRegistry& actions_;
    QLineEdit* filter_;
    QTreeWidget* list_;
    QKeySequenceEdit* recorder_;
    QLabel* remark_;
};

} // namespace nacre::ui
