#pragma once

#include "ui/panels/drawing/sheet.h"

namespace nacre::ui {

class Debugger;

// The head of the sidebar: whether the script runs, why it paused, and on which command.
class StateCard : public Sheet {
    Q_OBJECT

public:
    explicit StateCard(Debugger& debugger);

private:
    struct Summary {
        QString icon;
        QColor Colors::* hue;
        QString title;
        RichText detail;
        QString place;
    };

    Summary summary() const;
    Summary viewSummary() const;
    Summary endSummary() const;
    void compose(Page& page) const;

    Debugger& debugger_;
    QString failure_;
};

} // namespace nacre::ui
