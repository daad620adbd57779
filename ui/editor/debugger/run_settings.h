#pragma once

#include "ui/session/session_types.h"

#include <QCoreApplication>

#include <optional>

namespace nacre::ui {

// How one script is started.
struct RunSettings {
    Q_DECLARE_TR_FUNCTIONS(RunSettings)

public:
    QString arguments;       // Quoted as in a command.
    QString directory;       // Empty for the script's folder, from which a relative one starts too.
    QStringList environment; // NAME=VALUE
    bool followChildScripts = true;
    bool record = true;

    bool operator==(const RunSettings&) const = default;

    // Removes quotes and expands a leading tilde, and nothing else. On failure `problem` says why, here and below.
    static std::optional<QStringList> splitArguments(const QString& text, QString& problem);
    static QString joinArguments(const QStringList& arguments);
    // `name` becomes the script's $0. Options on its #! line are passed on, as they are when it is run as a program.
    std::optional<Launch> launch(const QString& path, const QString& name, const QString& firstLine,
                                 QString& problem) const;
};

} // namespace nacre::ui
