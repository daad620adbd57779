#pragma once

#include <QWidget>

class QTabWidget;

namespace nacre::ui {

class BreakpointEditor;
class BreakpointList;
class ConsoleView;
class DebugTree;
class Debugger;
class VariablesView;

// The debugger's column: state, processes, call stack, variables, breakpoints and console.
class DebugSidebar : public QWidget {
    Q_OBJECT

public:
    DebugSidebar(Debugger& debugger, BreakpointList& breakpoints, BreakpointEditor& breakpointEditor);

    VariablesView* variables() const { return variables_; }
    void focusConsole();

private:
    QWidget* makeVariablesSection(Debugger& debugger);
    QWidget* makeLowerTabs(BreakpointList& breakpoints, BreakpointEditor& breakpointEditor, QWidget* breakpointsView);
    void fitLists();

    DebugTree* processes_;
    DebugTree* stack_;
    VariablesView* variables_;
    ConsoleView* console_;
    QTabWidget* lower_;
    // The most that each list has needed in this run. They never shrink during one, so that rows stay under the mouse.
    int processesHeight_ = 0;
    int stackHeight_ = 0;
};

} // namespace nacre::ui
