#pragma once

#include <QCoreApplication>
#include <QString>

#include <optional>

namespace nacre::ui {

// Reads and replaces a script's bytes. Each failure sets `problem` to a sentence for the user.
class ScriptFile {
    Q_DECLARE_TR_FUNCTIONS(ScriptFile)

public:
    static constexpr qint64 kLargestMegabytes = 32;

    // The one name by which a file is known: absolute, with symbolic links resolved.
    static QString identity(const QString& path);
    static std::optional<QByteArray> read(const QString& path, QString& problem);
    // All or nothing. Keeps the mode, owner, extended attributes, and symbolic links to the file.
    static bool write(const QString& path, const QByteArray& bytes, QString& problem);
};

} // namespace nacre::ui
