#pragma once

#include "ui/editor/debugger/breakpoint_list.h"
#include "ui/editor/sidebar/debug_tree.h"

namespace nacre::ui {

class BreakpointEditor;
class Debugger;

// Every breakpoint of the open scripts, with its hits.
class BreakpointsView : public DebugTree {
    Q_OBJECT

public:
    BreakpointsView(Debugger& debugger, BreakpointList& list, BreakpointEditor& editor);

private:
    void refresh();
    DebugRow rowFor(const BreakpointList::Entry& entry);

    Debugger& debugger_;
    BreakpointList& list_;
    BreakpointEditor& editor_;
};

} // namespace nacre::ui
