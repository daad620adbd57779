#include "ui/session/process_info.h"

#include <QDir>
#include <QFile>

#include <array>
#include <climits>
#include <unistd.h>

namespace nacre::ui {
namespace {

QByteArray readProcFile(qint64 processId, const char* name) {
    QFile file(QString("/proc/%1/%2").arg(processId).arg(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

QString processName(qint64 processId) {
    return QString::fromUtf8(readProcFile(processId, "comm").trimmed());
}

QByteArray processDirectory(qint64 processId) {
    std::array<char, PATH_MAX> path{};
    const QByteArray link = "/proc/" + QByteArray::number(processId) + "/cwd";
    const ssize_t length = readlink(link.constData(), path.data(), path.size());
    return length > 0 ? QByteArray(path.data(), length) : QByteArray();
}

QList<qint64> processesInSession(qint64 sessionId) {
    QList<qint64> members;
    for (const QString& entry : QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs, QDir::NoSort)) {
        const int processId = entry.toInt();
        if (getsid(processId) != sessionId) {
            continue;
        }
        // The state follows the name, which may itself hold parentheses.
        const QByteArray status = readProcFile(processId, "stat");
        if (!status.isEmpty() && !status.mid(status.lastIndexOf(')')).startsWith(") Z")) {
            members.append(processId);
        }
    }
    return members;
}

bool isInteractiveShell(qint64 processId) {
    static const QStringList shells{"nacre-sh", "bash",  "sh",   "dash", "zsh", "fish",
                                    "ksh",      "ksh93", "mksh", "tcsh", "nu"};
    if (!shells.contains(processName(processId))) {
        return false;
    }
    const QByteArrayList arguments = readProcFile(processId, "cmdline").split('\0').mid(1);
    for (qsizetype i = 0; i < arguments.size(); ++i) {
        if (arguments[i] == "--rcfile" || arguments[i] == "--init-file" || arguments[i] == "-o") {
            ++i;
        } else if (!arguments[i].isEmpty() && !arguments[i].startsWith('-')) {
            return false;
        }
    }
    return true;
}

} // namespace nacre::ui
