#include "ui/panels/inspector.h"

namespace nacre::ui {

Inspector::Inspector(ActionRegistry& /*actions*/, QWidget* parent) : QWidget(parent) {}

void Inspector::watch(Session* /*session*/) {}

void Inspector::showSession(Session* /*session*/) {}

bool Inspector::openTrace(const QString& /*path*/, QString* error) {
    *error = tr("Traces cannot be opened yet.");
    return false;
}

void Inspector::followProcess(Session* /*session*/, qint64 /*processId*/) {}

} // namespace nacre::ui
