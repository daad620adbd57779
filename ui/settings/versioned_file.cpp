#include "ui/settings/versioned_file.h"

#include <QDir>
#include <QFile>
#include <QJsonDocument>
#include <QSaveFile>

namespace nacre::ui {
namespace {

QString xdgPath(const char* variable, const char* fallback, const QString& name) {
    const QString folder = qEnvironmentVariable(variable);
    return (folder.startsWith('/') ? folder : QDir::home().filePath(fallback)) + "/nacre/" + name;
}

} // namespace

QJsonObject VersionedFile::load() {
    problem_.clear();
    mustNotOverwrite_ = false;
    QFile file(path_);
    if (!file.exists()) {
        return {};
    }
    if (!file.open(QIODevice::ReadOnly)) {
        problem_ = tr("%1 cannot be read: %2.").arg(path_, file.errorString());
        mustNotOverwrite_ = true;
        return {};
    }
    // Editors may have saved the file with a byte-order mark, or as UTF-16.
    const QByteArray bytes = file.readAll();
    QStringDecoder decoder(QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8));
    const QString text = decoder(bytes);

    QJsonParseError error;
    QJsonObject content = QJsonDocument::fromJson(text.toUtf8(), &error).object();
    const int version = content.take("version").toInt();
    if (decoder.hasError()) {
        keepAside(tr("%1 is not valid UTF-8.").arg(path_));
    } else if (error.error != QJsonParseError::NoError) {
        keepAside(tr("%1 is damaged (%2).").arg(path_, error.errorString()));
    } else if (version < 1) {
        keepAside(tr("%1 is damaged (it has no version).").arg(path_));
    } else if (version > version_) {
        keepAside(tr("%1 was written by a newer Nacre.").arg(path_));
    } else {
        return content;
    }
    return {};
}

void VersionedFile::keepAside(const QString& reason) {
    QString aside = path_ + ".kept";
    for (int number = 2; QFile::exists(aside); ++number) {
        aside = path_ + ".kept" + QString::number(number);
    }
    mustNotOverwrite_ = !QFile::rename(path_, aside);
    problem_ = reason + ' ' + (mustNotOverwrite_ ? tr("It was left as it is.") : tr("It was kept as %1.").arg(aside));
}

bool VersionedFile::save(QJsonObject content) {
    problem_.clear();
    if (mustNotOverwrite_) {
        problem_ = tr("%1 was not saved, because the existing file could not be used.").arg(path_);
        return false;
    }
    content["version"] = version_;
    const QByteArray bytes = QJsonDocument(content).toJson();
    QDir().mkpath(QFileInfo(path_).path());
    QSaveFile file(path_);
    if (!file.open(QIODevice::WriteOnly) || !file.setPermissions(QFile::ReadOwner | QFile::WriteOwner) ||
        file.write(bytes) != bytes.size() || !file.commit()) {
        problem_ = tr("%1 could not be saved: %2.").arg(path_, file.errorString());
        return false;
    }
    return true;
}

QString configPath(const QString& name) {
    return xdgPath("XDG_CONFIG_HOME", ".config", name);
}

QString statePath(const QString& name) {
    return xdgPath("XDG_STATE_HOME", ".local/state", name);
}

} // namespace nacre::ui
