#pragma once

#include <QKeySequence>
#include <QList>
#include <QObject>
#include <QPointer>

class QAction;
class QWidget;

namespace nacre::ui {

enum class Menu { File, Edit, View, Terminal, Panels, Debug, Learn, Help };

struct ActionSpec {
    QString id; // Names the action in the settings file, for example "debug.stepOver".
    Menu menu = Menu::File;
    QString text;
    QString shortcut; // The default, in portable form. Ctrl+Shift+KEY unless the action has a scope.
    QString icon;     // A name for Theme::icon().
    QString group;    // Actions of one group stand together in their menu, between separators.
};

// Every action of one window. The menus, the command palette and the shortcut editor are all made from it.
class ActionRegistry : public QObject {
    Q_OBJECT

public:
    struct Entry {
        ActionSpec spec;
        QAction* action;
        bool scoped;
    };

    explicit ActionRegistry(QWidget* window);

    // Creates the action, or returns the one that has this id. With a `scope`, the shortcut works only while the focus
    // is inside that widget, so it may use keys such as F5 or Ctrl+S that terminal programs need elsewhere.
    QAction* add(const ActionSpec& spec, QWidget* scope = nullptr);
    QAction* find(const QString& id) const;
    const QList<Entry>& entries() const { return entries_; }

    // Stores the shortcut (empty for none), taking it from any action it would clash with. Returns that action, if any.
    QAction* rebind(const QString& id, const QKeySequence& shortcut);
    void resetShortcuts();

    static QString menuTitle(Menu menu);

signals:
    void added(const nacre::ui::ActionSpec& spec, QAction* action);

private:
    void applyShortcuts();

    QWidget* window_;
    QList<Entry> entries_;
};

} // namespace nacre::ui
