#pragma once

#include <QCoreApplication>
#include <QStringList>

namespace nacre::ui {

// What `nacre` was asked to do.
struct CommandLine {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)

public:
    enum class Request { OpenWindow, ShowHelp, ShowVersion };

    // `arguments` come without the program's name, as argumentFromBytes() gives them.
    static CommandLine parse(const QStringList& arguments);
    static QString help();

    // A window opened for a purpose neither restores the saved tabs nor replaces them.
    bool isPlainStart() const;

    Request request = Request::OpenWindow;
    QString error; // If set, nothing else counts.
    QByteArray directory;
    QString title;
    QStringList command;
    QStringList debugged; // The script and its arguments.
    QStringList files;
};

} // namespace nacre::ui
