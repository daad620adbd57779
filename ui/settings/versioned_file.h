#pragma once

#include <QCoreApplication>
#include <QJsonObject>
#include <QString>

namespace nacre::ui {

// A private (0600) JSON file with a "version" member, replaced atomically. A file that is damaged, or that a newer
// Nacre wrote, is never overwritten: load() moves it aside.
class VersionedFile {
    Q_DECLARE_TR_FUNCTIONS(VersionedFile)

public:
    VersionedFile(QString path, int version) : path_(std::move(path)), version_(version) {}

    // Empty if the file is missing or unusable.
    QJsonObject load();
    bool save(QJsonObject content);

    const QString& path() const { return path_; }
    // What went wrong in the last load() or save(), as a sentence for the user; empty if nothing did.
    const QString& problem() const { return problem_; }

private:
    void keepAside(const QString& reason);

    QString path_;
    int version_;
    QString problem_;
    bool mustNotOverwrite_ = false;
};

// NAME inside $XDG_CONFIG_HOME/nacre and $XDG_STATE_HOME/nacre.
QString configPath(const QString& name);
QString statePath(const QString& name);

} // namespace nacre::ui
