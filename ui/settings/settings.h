#pragma once

#include "ui/settings/versioned_file.h"

#include <QJsonObject>
#include <QObject>

class QFileSystemWatcher;

namespace nacre::ui {

// One setting: its key in the file and its default. T is bool, int or const char* (read as a QString).
template <typename T>
struct Setting {
    const char* key;
    T fallback;
};

// The user's settings, saved on every change and shared with other windows through the file. GUI thread only.
// A stored value of the wrong type reads as the default.
class Settings : public QObject {
    Q_OBJECT

public:
    static Settings& instance();
    explicit Settings(const QString& path, QObject* parent = nullptr);

    bool get(const Setting<bool>& setting) const { return value(setting.key).toBool(setting.fallback); }
    int get(const Setting<int>& setting) const { return value(setting.key).toInt(setting.fallback); }
    QString get(const Setting<const char*>& setting) const { return value(setting.key).toString(setting.fallback); }

    void set(const Setting<bool>& setting, bool to) { setValue(setting.key, to); }
    void set(const Setting<int>& setting, int to) { setValue(setting.key, to); }
    void set(const Setting<const char*>& setting, const QString& to) { setValue(setting.key, to); }

    // For keys made at run time. An undefined value removes the key.
    QJsonValue value(const QString& key) const { return values_.value(key); }
    void setValue(const QString& key, const QJsonValue& to);

    // Follows changes that other windows, or an editor, make to the file.
    void watchFile();
    // Why the last load or save failed; empty if it did not.
    const QString& problem() const { return file_.problem(); }

signals:
    void changed(const QString& key);
    void problemFound(const QString& message);

private:
    void reload();

    VersionedFile file_;
    QJsonObject values_;
    QFileSystemWatcher* watcher_ = nullptr;
};

} // namespace nacre::ui
