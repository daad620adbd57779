#pragma once

#include "shellcore/debug/types.h"
#include "ui/editor/debugger/run_settings.h"
#include "ui/settings/versioned_file.h"

#include <QObject>

#include <functional>

namespace nacre::ui {

struct StoredBreakpoint {
    debug::Breakpoint breakpoint;
    QString lineDigest; // Of the line's text, to find it again after another program has edited the file.
};

struct ScriptRecord {
    RunSettings run;
    QList<StoredBreakpoint> breakpoints;
    QStringList watches;
    QByteArray encoding; // As the user chose it.
};

// What is remembered about each script, in one private file that all windows share.
class ScriptStore : public QObject {
    Q_OBJECT

public:
    explicit ScriptStore(const QString& path = statePath("scripts.json"));

    ScriptRecord record(const QString& script) const;
    QStringList scripts() const { return scripts_.keys(); }
    // Does nothing for an empty name, which a script has until it is first saved.
    void change(const QString& script, const std::function<void(ScriptRecord&)>& change);

signals:
    void problemFound(const QString& message);

private:
    void load();
    void reportProblem();

    VersionedFile file_;
    QJsonObject scripts_;
    QString reported_;
    bool saveFailed_ = false;
};

} // namespace nacre::ui
