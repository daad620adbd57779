#pragma once

#include "ui/editor/sidebar/debug_tree.h"

namespace nacre::ui {

class Debugger;

// The shell's processes as a tree. Choosing a paused one moves the view to it.
class ProcessesView : public DebugTree {
    Q_OBJECT

public:
    explicit ProcessesView(Debugger& debugger);

private:
    void refresh();

    Debugger& debugger_;
};

// The viewed process's frames, innermost first.
class CallStackView : public DebugTree {
    Q_OBJECT

public:
    explicit CallStackView(Debugger& debugger);

private:
    void refresh();

    Debugger& debugger_;
};

} // namespace nacre::ui
