#pragma once

#include <QByteArray>
#include <QString>
#include <QStringList>

namespace nacre::ui {

// What a terminal runs.
struct Launch {
    QString program;         // Looked up on PATH. Empty means nacre-sh, linked to the window.
    QStringList arguments;   // For nacre-sh, these follow the link's own arguments.
    QByteArray directory;    // Empty means the window's own. Bytes, since a folder's name need not be UTF-8.
    QStringList environment; // NAME=VALUE entries, added to the window's own.
};

struct TerminalSize {
    int columns = 80;
    int lines = 24;
    int pixelWidth = 0;
    int pixelHeight = 0;

    bool operator==(const TerminalSize&) const = default;
};

struct Ending {
    enum class Kind { Exited, Killed, FailedToStart };

    Kind kind = Kind::Exited;
    int code = 0;    // The exit status, or the signal's number.
    QString message; // A sentence for the user.
};

// Who has the terminal.
struct Foreground {
    QString program;
    QByteArray directory;
    QString title;        // What that program asked the title to be, if anything.
    bool isLeader = true; // The program that the session started, for example the shell at its prompt.

    bool operator==(const Foreground&) const = default;
};

// What one command line wrote to the terminal, as plain text without escape sequences.
struct CapturedOutput {
    quint64 lineId = 0; // As in the engine's events.
    QByteArray text;
    qint64 droppedBytes = 0; // Left out of the middle, when there was too much.
};

// How a command line typed at the engine's prompt ended.
struct CommandResult {
    int status = 0;
    int jobCount = 0;
    qint64 elapsedMs = 0;
};

} // namespace nacre::ui
