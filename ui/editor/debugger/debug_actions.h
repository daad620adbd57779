#pragma once

#include "ui/editor/debugger/script_runner.h"

class QAction;
class QMenu;

namespace nacre::debug {
class Controller;
}

namespace nacre::ui {

class ActionRegistry;
class BreakpointEditor;
class DebugSidebar;
class SourcePresenter;
struct ActionSpec;

// The Debug menu and the controls made from it. Its function keys work in the editor and the sidebar only, since
// programs in the terminal need them.
class DebugActions : public QObject {
    Q_OBJECT

public:
    struct Parts {
        ActionRegistry& registry;
        EditorTabs& tabs;
        Debugger& debugger;
        ScriptRunner& runner;
        BreakpointEditor& breakpoints;
        SourcePresenter& presenter;
        DebugSidebar& sidebar;
    };

    explicit DebugActions(const Parts& parts);

signals:
    // The live shell was let go. `mayRead`: it is likely to want the keyboard before it pauses again.
    void resumed(bool mayRead);
    void sidebarNeeded();

private:
    using Condition = std::function<bool()>;

    QAction* add(const ActionSpec& spec, const Condition& enabled, const std::function<void()>& act);
    void addRunActions();
    void addStepActions();
    void addReplayActions();
    void addBreakpointActions();
    void addLookingActions();
    void addControls();
    void extendContextMenu(QMenu* menu) const;
    void updateAll();

    QAction* action(const char* name) const;
    bool hasView() const;
    bool hasScript() const;
    bool isBusy() const;
    bool canStart() const;
    void startOrContinue();
    void step(void (debug::Controller::*how)());
    void runToCaret();
    QString variableAtCaret() const;

    Parts parts_;
    QList<std::pair<QAction*, Condition>> conditions_;
    QWidget* idleControls_ = nullptr;
    QWidget* busyControls_ = nullptr;
};

} // namespace nacre::ui
