#include "ui/settings/settings.h"

#include <QFileInfo>
#include <QFileSystemWatcher>
#include <QPointer>
#include <QTimer>

namespace nacre::ui {
namespace {

constexpr int kSettingsVersion = 1;
// An editor that saves in place empties the file first; reading it then would set it aside as damaged.
constexpr int kSettingsSettleMs = 200;

} // namespace

Settings& Settings::instance() {
    static QPointer<Settings> settings;
    if (settings.isNull()) {
        settings = new Settings(configPath("settings.json"), QCoreApplication::instance());
    }
    return *settings;
}

Settings::Settings(const QString& path, QObject* parent)
    : QObject(parent), file_(path, kSettingsVersion), values_(file_.load()) {}

void Settings::setValue(const QString& key, const QJsonValue& to) {
    if (values_.value(key) == to) {
        return;
    }
    values_.insert(key, to);
    if (!file_.save(values_)) {
        emit problemFound(file_.problem());
    } else if (watcher_ != nullptr) {
        watchFile();
    }
    emit changed(key);
}

void Settings::watchFile() {
    if (watcher_ == nullptr) {
        watcher_ = new QFileSystemWatcher(this);
        auto* settle = new QTimer(this);
        settle->setSingleShot(true);
        settle->setInterval(kSettingsSettleMs);
        connect(watcher_, &QFileSystemWatcher::fileChanged, settle, qOverload<>(&QTimer::start));
        connect(watcher_, &QFileSystemWatcher::directoryChanged, settle, qOverload<>(&QTimer::start));
        connect(settle, &QTimer::timeout, this, &Settings::reload);
    }
    // Saving replaces the file, which ends the watch on it.
    for (const QString& path : {file_.path(), QFileInfo(file_.path()).path()}) {
        if (QFileInfo::exists(path)) {
            watcher_->addPath(path);
        }
    }
}

void Settings::reload() {
    if (!QFileInfo::exists(file_.path())) {
        return;
    }
    const QJsonObject loaded = file_.load();
    watchFile();
    if (!file_.problem().isEmpty()) {
        emit problemFound(file_.problem());
        return;
    }
    const QJsonObject before = std::exchange(values_, loaded);
    QStringList keys = before.keys() + loaded.keys();
    keys.removeDuplicates();
    for (const QString& key : std::as_const(keys)) {
        if (before.value(key) != loaded.value(key)) {
            emit changed(key);
        }
    }
}

} // namespace nacre::ui
