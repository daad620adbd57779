#pragma once

#include "ui/session/session_types.h"

#include <QObject>
#include <QThread>

namespace nacre::ui {

class EngineLink;
class Relay;

// One run of one program on a pty of its own. A worker thread drives the pty and the link to the engine; this object
// is their face on the GUI thread. Destroying it hangs the terminal up.
class Session : public QObject {
    Q_OBJECT

public:
    enum class State { NotStarted, Running, Ended };

    explicit Session(Launch launch, QObject* parent = nullptr);
    ~Session() override;

    // The nacre-sh beside this program.
    static QString enginePath();

    // Lives on the worker thread: connect to it before start(), and call it only through queued calls. It is never
    // null, but stays silent unless runsEngine().
    EngineLink* link() const { return link_; }
    bool runsEngine() const { return launch_.program.isEmpty(); }
    const Launch& launch() const { return launch_; }

    void start(TerminalSize size = {});
    void resize(TerminalSize size);
    // Sends bytes as if typed.
    void sendInput(const QByteArray& bytes);
    // Replaces whatever is typed at the shell's prompt with `command`, and presses Enter if asked to. Does nothing and
    // returns false while a command runs, since that command would get the keys.
    bool typeCommand(const QByteArray& command, bool pressEnter);
    // Closes the terminal: the program gets SIGHUP, and ended() follows once it is gone.
    void hangUp();

    State state() const { return state_; }
    const Ending& ending() const { return ending_; }
    qint64 processId() const { return processId_; }
    const Foreground& foreground() const { return foreground_; }
    bool isRunningCommand() const { return runningCommand_; }
    // Whether the program is an interactive shell that waits for a command.
    bool isAtPrompt() const;
    // The names of the processes that closing would hang up, apart from an idle shell.
    QStringList runningPrograms() const;

signals:
    void started();
    void ended(const nacre::ui::Ending& ending);
    // Bytes for the terminal to show. The program is held back until the connected slots return.
    void output(const QByteArray& bytes);
    // Ctrl+S stopped the output, or Ctrl+Q let it go on.
    void outputPaused(bool paused);
    void commandFinished(const nacre::ui::CommandResult& result);
    // A program asked for the terminal's default foreground (10) or background (11) colour.
    void colorRequested(int which);
    void foregroundChanged(const nacre::ui::Foreground& foreground);
    void outputCaptured(const nacre::ui::CapturedOutput& output);
    void clipboardWriteRequested(const QByteArray& text, bool primarySelection);

private:
    Launch launch_;
    QThread thread_;
    EngineLink* link_;
    Relay* relay_;
    State state_ = State::NotStarted;
    Ending ending_;
    qint64 processId_ = 0;
    Foreground foreground_;
    bool runningCommand_ = false;
};

} // namespace nacre::ui
