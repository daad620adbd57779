#pragma once

#include "ui/panels/panel.h"

namespace nacre::ui {

class ExpansionView;

// What the line that is being typed would expand to.
class PreviewPanel : public SheetPanel {
    Q_OBJECT

public:
    explicit PreviewPanel(Subject& subject);

    void compose(Page& page) override;

private:
    ExpansionView* view_;
};

// The same in short, below the command list. It shows itself only while something would expand.
class PreviewStrip : public Sheet {
    Q_OBJECT

public:
    explicit PreviewStrip(Subject& subject);

    void setWanted(bool wanted);

private:
    void takePreview();
    void composeStrip(Page& page);

    Subject& subject_;
    ExpansionView* view_;
    bool wanted_ = true;
};

} // namespace nacre::ui
