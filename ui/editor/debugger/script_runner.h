#pragma once

#include "ui/editor/debugger/run_settings.h"

#include <QObject>

#include <functional>

namespace nacre::ui {

class Debugger;
class EditorPage;
class EditorTabs;
class ScriptStore;
class Session;

// Saves, starts and restarts the script in the editor, one at a time, each in a terminal of its own.
class ScriptRunner : public QObject {
    Q_OBJECT

public:
    enum class Start { Run, Debug, DebugPaused, DebugToCaret };
    using OpenTerminal = std::function<Session*(const Launch&, const QString& title)>;

    ScriptRunner(EditorTabs& tabs, ScriptStore& store, Debugger& debugger, OpenTerminal openTerminal);

    // These two are about the script in front.
    void start(Start how);
    void editSettings();
    // Runs the script in front as a command line names it, leaving the settings remembered for it alone.
    void debugAsCommand(const QString& name, const QStringList& arguments);
    void restart();
    bool canRestart() const { return last_.has_value(); }
    // The script that was started last; empty if none was.
    QString scriptPath() const { return last_ ? last_->path : QString(); }

signals:
    void started(nacre::ui::ScriptRunner::Start how);

private:
    struct Request {
        QString path;
        Start how = Start::Run;
        int caretLine = 0;
    };
    struct Invocation {
        QString name;
        RunSettings settings;
    };

    Invocation invocationOf(const QString& path) const;
    bool saveAll();
    void submit(const Request& request);
    void launch(const Request& request);
    void afterEnd();
    void followWatches();

    EditorTabs& tabs_;
    ScriptStore& store_;
    Debugger& debugger_;
    OpenTerminal openTerminal_;
    QHash<QString, Invocation> commandLines_;
    std::optional<Request> last_;
    std::optional<Request> waiting_;
    // The script whose watches the debugger has.
    QString watchesOwner_;
};

} // namespace nacre::ui
