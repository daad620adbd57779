#pragma once

#include "ui/panels/panel.h"

namespace nacre::ui {

class ExpansionView;
class Stepper;

// The selected command's words on their way through the stages, with a stepper and the rule of each step.
class ExpansionPanel : public SheetPanel {
    Q_OBJECT

public:
    explicit ExpansionPanel(Subject& subject);

    void compose(Page& page) override;
    Stepper& stepper() const { return *stepper_; }

private:
    void takeCommand();
    void addInnerNotes(Page& page);

    ExpansionView* view_;
    QWidget* footer_;
    Sheet* caption_;
    Stepper* stepper_;
};

} // namespace nacre::ui
