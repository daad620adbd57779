#pragma once

#include "shellcore/observe/events.h"

#include <QString>

class QJsonObject;

namespace nacre::ui {

class ShellLog;

// What the line printed, without the newlines at its end; nothing if that is not known yet.
std::optional<QString> printedBy(const ShellLog& log, LineId line);

// Whether what the shell did for this command line meets every part of a task's check. The typed text plays no part.
bool meetsCheck(const QJsonObject& check, const ShellLog& log, LineId line);

} // namespace nacre::ui
