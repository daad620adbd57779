#pragma once

#include "ui/models/subject.h"
#include "ui/panels/drawing/page.h"

#include <QWidget>

class QMenu;

namespace nacre::ui {

// The selected command's text, with the chosen part lit; where and when it ran; and what can be done with it.
class CommandHeader : public QWidget {
    Q_OBJECT

public:
    CommandHeader(Subject& subject, const QList<QAction*>& buttons, QMenu* menu);

    static void composeText(Page& page, const Subject& subject, int maxLines);

private:
    void composeFacts(Page& page) const;

    Subject& subject_;
};

} // namespace nacre::ui
