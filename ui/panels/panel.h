#pragma once

#include "ui/models/subject.h"
#include "ui/panels/drawing/sheet.h"

namespace nacre::ui {

// One of the tabs below the command list.
class Panel : public QWidget {
    Q_OBJECT

public:
    explicit Panel(Subject& subject) : subject_(subject) {}

    // Draws what the panel shows, for saving as a picture.
    virtual void compose(Page& page) = 0;

protected:
    Subject& subject() const { return subject_; }

private:
    Subject& subject_;
};

// A panel that is one page.
class SheetPanel : public Panel {
    Q_OBJECT

public:
    SheetPanel(Subject& subject, const QString& name);

    Sheet& sheet() const { return *sheet_; }

private:
    Sheet* sheet_;
};

// A panel about the selected command, drawn by a function.
class CommandPanel : public SheetPanel {
    Q_OBJECT

public:
    using Composer = void (*)(Page&, Subject&);

    CommandPanel(Subject& subject, const QString& name, Composer composer);

    void compose(Page& page) override { composer_(page, subject()); }

private:
    Composer composer_;
};

void composeLookup(Page& page, Subject& subject);
void composeRedirections(Page& page, Subject& subject);
void composeStatus(Page& page, Subject& subject);

} // namespace nacre::ui
