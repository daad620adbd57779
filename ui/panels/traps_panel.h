#pragma once

#include "ui/panels/panel.h"

namespace nacre::ui {

// What the shell does with each signal and pseudo-signal, and what has come in.
class TrapsPanel : public SheetPanel {
    Q_OBJECT

public:
    explicit TrapsPanel(Subject& subject);

    void compose(Page& page) override;

private:
    void addTrap(Page& page, const TrapInfo& trap);
    void addTimeline(Page& page);
    void addDefaults(Page& page, const Snapshot& state);
    void send(const TrapInfo& trap);

    // One that is not trapped, opened to see or send it.
    int opened_ = -1;
};

} // namespace nacre::ui
