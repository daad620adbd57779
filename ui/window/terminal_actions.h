#pragma once

#include <QObject>

#include <functional>

namespace nacre::ui {

class ActionRegistry;
class TerminalPane;
class TerminalTabs;
struct ActionSpec;

// What the user can do to tabs, splits and the active terminal, and the questions that go with it.
class TerminalActions : public QObject {
    Q_OBJECT

public:
    TerminalActions(ActionRegistry& actions, TerminalTabs* tabs);

    // True at once if nothing runs in these terminals; otherwise asks, naming what does.
    bool confirmClosing(const QList<TerminalPane*>& panes);

private:
    using PaneHandler = std::function<void(TerminalPane*)>;

    QAction* add(const ActionSpec& spec, const PaneHandler& handler);
    void addTabActions();
    void addSplitActions();
    void addTextActions();
    void addViewActions();

    void closeAfterAsking(const QList<TerminalPane*>& panes);
    void rename(TerminalPane* pane);
    void saveScrollback(TerminalPane* pane);
    void showContextMenu(const QPoint& position, const QList<QAction*>& linkActions);

    ActionRegistry& actions_;
    TerminalTabs* tabs_;
};

} // namespace nacre::ui
