#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

// What /proc says about other processes. Each answer is empty if the process is gone or belongs to someone else.
namespace nacre::ui {

QString processName(qint64 processId);
QByteArray processDirectory(qint64 processId);
// The living processes of a session, its leader included.
QList<qint64> processesInSession(qint64 sessionId);
// Whether the process is a shell that reads commands from its terminal, as opposed to one that runs a script.
bool isInteractiveShell(qint64 processId);

} // namespace nacre::ui
