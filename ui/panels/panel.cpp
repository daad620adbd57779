#include "ui/panels/panel.h"

#include <QBoxLayout>

namespace nacre::ui {

SheetPanel::SheetPanel(Subject& subject, const QString& name)
    : Panel(subject), sheet_(new Sheet(name, [this](Page& page) { compose(page); })) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(sheet_, 1);
    setFocusProxy(sheet_);
}

CommandPanel::CommandPanel(Subject& subject, const QString& name, Composer composer)
    : SheetPanel(subject, name), composer_(composer) {
    connect(&subject, &Subject::commandChanged, &sheet(), &Sheet::refresh);
    connect(&subject, &Subject::selected, &sheet(), &Sheet::scrollToTop);
}

} // namespace nacre::ui
