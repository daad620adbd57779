#pragma once

#include <QFrame>
#include <QPointer>

class QLineEdit;
class QTreeWidget;

namespace nacre::ui {

class ActionRegistry;

// A searchable list of every action that can be used now, shown over the window. It deletes itself when done.
class CommandPalette : public QFrame {
    Q_OBJECT

public:
    CommandPalette(const ActionRegistry& actions, QWidget* window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void filter(const QString& query);
    void fitToList();
    void runCurrent();
    void dismiss();

    const ActionRegistry& actions_;
    QPointer<QWidget> previousFocus_;
    QLineEdit* field_;
    QTreeWidget* list_;
};

} // namespace nacre::ui
