#pragma once

#include "ui/editor/debugger/debug_session.h"
#include "ui/editor/debugger/value_mask.h"

#include <QTimer>

namespace nacre::ui {

class BreakpointList;

// The shells that can be debugged, and which of them is on show. Every debugger widget draws from this.
class Debugger : public QObject {
    Q_OBJECT

public:
    enum class Phase { Idle, Running, Paused, Replaying, Ended };

    explicit Debugger(BreakpointList& breakpoints);
    ~Debugger() override;

    // An ordinary shell.
    void attach(Session* session);
    // A script, which takes the place of the one before.
    DebugSession* follow(Session* session, DebugSession::Role role, const debug::RunOptions& options);

    // Each of these may be null.
    DebugSession* current() const { return current_; }
    DebugSession* launched() const { return launched_; }
    debug::Controller* controller() const;
    const debug::View* view() const;
    const debug::StackFrame* frame() const;

    Phase phase() const;
    std::size_t frameIndex() const;
    // The shell's process that the view is on; 0 in a replay or while it runs.
    qint64 viewedProcessId() const;
    debug::BreakpointStatus statusOf(int breakpoint) const;

    void selectFrame(std::size_t index);
    void goToLastAssignment(const QString& name);
    // Tells the user if the shell refused a request.
    void report(const debug::Evaluation& answer);

    const QStringList& watches() const { return watches_; }
    void setWatches(const QStringList& expressions);
    const ValueMask& mask() const { return mask_; }
    void setSecretsRevealed(bool revealed);
    // Has changed() emitted soon.
    void refresh() { schedule(true); }

signals:
    // Anything above may differ. Between two quick steps it is not emitted, so that nothing flickers.
    void changed();
    // Follows changed(), when the view has come to a command: by a stop, a replayed step, or the choice of a frame.
    void moved();
    // Follows moved(), when a process has just stopped.
    void paused();
    // A script was started, or a command line at a prompt has paused for the first time.
    void runBegan();
    void launchedScriptEnded();
    void logged(const std::string& message, const nacre::debug::Location& location);
    void watchesEdited();
    // Empty when a later request has succeeded.
    void failed(const QString& message);

private:
    DebugSession* add(Session* session, DebugSession::Role role, const debug::RunOptions& options);
    void drop(DebugSession* session);
    void configure(DebugSession* session) const;
    void schedule(bool urgent);
    void chooseCurrent();
    void publish();

    using Position = std::tuple<const DebugSession*, debug::ProcessId, std::size_t, std::optional<std::size_t>>;

    BreakpointList& breakpoints_;
    QList<DebugSession*> sessions_;
    DebugSession* current_ = nullptr;
    DebugSession* launched_ = nullptr;
    QStringList watches_;
    ValueMask mask_;
    Position position_;
    bool secretsRevealed_ = false;
    bool justPaused_ = false;
    bool justEnded_ = false;
    QTimer timer_;
};

} // namespace nacre::ui
