#include "ui/editor/debugger/debugger.h"

#include "ui/editor/debugger/breakpoint_list.h"
#include "ui/models/visible_text.h"

namespace nacre::ui {
namespace {

// Longer than most steps take, and the most often that a running script redraws anything.
constexpr int kLingerMs = 150;

} // namespace

Debugger::Debugger(BreakpointList& breakpoints) : breakpoints_(breakpoints) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Debugger::publish);
    connect(&breakpoints, &BreakpointList::changed, this, [this] {
        for (DebugSession* session : std::as_const(sessions_)) {
            configure(session);
        }
        refresh();
    });
}

Debugger::~Debugger() {
    qDeleteAll(sessions_);
}

void Debugger::attach(Session* session) {
    const auto isFor = [session](const DebugSession* each) { return each->session() == session; };
    if (std::none_of(sessions_.begin(), sessions_.end(), isFor)) {
        DebugSession* const added = add(session, DebugSession::Role::Prompt, {});
        connect(added, &DebugSession::ended, this, [this, added] { drop(added); });
    }
}

DebugSession* Debugger::follow(Session* session, DebugSession::Role role, const debug::RunOptions& options) {
    for (DebugSession* each : QList(sessions_)) {
        if (each == launched_ || each->session() == session) {
            drop(each);
        }
    }
    launched_ = add(session, role, options);
    current_ = launched_;
    justEnded_ = false;
    connect(launched_, &DebugSession::ended, this, [this] {
        justEnded_ = true;
        refresh();
    });
    emit runBegan();
    refresh();
    return launched_;
}

DebugSession* Debugger::add(Session* session, DebugSession::Role role, const debug::RunOptions& options) {
    auto* const added = new DebugSession(session, role, options, this);
    sessions_.append(added);
    configure(added);
    connect(added, &DebugSession::changed, this, [this, added](bool urgent) {
        if (urgent || added == current_) {
            schedule(urgent);
        }
    });
    connect(added, &DebugSession::paused, this, [this](bool firstAtPrompt) {
        justPaused_ = true;
        if (firstAtPrompt) {
            emit runBegan();
        }
    });
    connect(added, &DebugSession::messageLogged, this, &Debugger::logged);
    return added;
}

void Debugger::drop(DebugSession* session) {
    sessions_.removeOne(session);
    launched_ = launched_ == session ? nullptr : launched_;
    current_ = current_ == session ? launched_ : current_;
    session->disconnect(this);
    session->deleteLater();
    refresh();
}

void Debugger::configure(DebugSession* session) const {
    if (session->role() == DebugSession::Role::Run) {
        return;
    }
    session->controller().setBreakpoints(breakpoints_.forShell(session->role() == DebugSession::Role::Debugged));
    std::vector<std::string> expressions;
    for (const QString& watch : watches_) {
        expressions.push_back(watch.toStdString());
    }
    session->controller().setWatches(expressions);
}

debug::Controller* Debugger::controller() const {
    return current_ != nullptr ? &current_->controller() : nullptr;
}

const debug::View* Debugger::view() const {
    return current_ != nullptr ? controller()->view() : nullptr;
}

std::size_t Debugger::frameIndex() const {
    return view() != nullptr ? std::min(controller()->selectedFrame(), view()->frames.size() - 1) : 0;
}

const debug::StackFrame* Debugger::frame() const {
    return view() != nullptr ? &view()->frames[frameIndex()] : nullptr;
}

Debugger::Phase Debugger::phase() const {
    if (view() != nullptr) {
        return controller()->replayPosition() ? Phase::Replaying : Phase::Paused;
    }
    if (current_ != nullptr && current_->isBusy()) {
        return Phase::Running;
    }
    return current_ != nullptr && current_->ending() ? Phase::Ended : Phase::Idle;
}

qint64 Debugger::viewedProcessId() const {
    if (phase() == Phase::Paused) {
        for (const debug::Process& process : controller()->processes()) {
            if (process.id == view()->process) {
                return process.pid;
            }
        }
    }
    return 0;
}

debug::BreakpointStatus Debugger::statusOf(int breakpoint) const {
    const bool known = current_ != nullptr && current_->role() != DebugSession::Role::Run;
    return known ? controller()->breakpointStatus(breakpoint) : debug::BreakpointStatus();
}

void Debugger::selectFrame(std::size_t index) {
    if (view() != nullptr) {
        controller()->selectFrame(index);
        // Choosing the selected frame again brings its command back into sight.
        position_ = {};
        refresh();
    }
}

void Debugger::goToLastAssignment(const QString& name) {
    if (view() != nullptr && !controller()->goToLastAssignment(name.toStdString())) {
        emit failed(tr("The recording has no earlier assignment to %1.").arg(name));
    }
}

void Debugger::report(const debug::Evaluation& answer) {
    emit failed(answer.ok ? QString() : oneLine(answer.text));
    refresh();
}

void Debugger::setWatches(const QStringList& expressions) {
    if (expressions != watches_) {
        watches_ = expressions;
        for (DebugSession* session : std::as_const(sessions_)) {
            configure(session);
        }
        refresh();
        emit watchesEdited();
    }
}

void Debugger::setSecretsRevealed(bool revealed) {
    secretsRevealed_ = revealed;
    refresh();
}

void Debugger::schedule(bool urgent) {
    if (urgent || !timer_.isActive()) {
        timer_.start(urgent ? 0 : kLingerMs);
    }
}

// A paused shell keeps the debugger; another that pauses meanwhile waits for its turn.
void Debugger::chooseCurrent() {
    if (current_ != nullptr && current_->hasPausedProcess()) {
        return;
    }
    for (DebugSession* session : std::as_const(sessions_)) {
        if (session->hasPausedProcess()) {
            current_ = session;
            justPaused_ = true;
            return;
        }
    }
    if (phase() == Phase::Idle && launched_ != nullptr && launched_->isBusy()) {
        current_ = launched_;
    }
}

void Debugger::publish() {
    chooseCurrent();
    mask_ = secretsRevealed_ ? ValueMask() : ValueMask(view());
    const bool hasView = view() != nullptr;
    const bool hasPaused = std::exchange(justPaused_, false) && phase() == Phase::Paused;
    const Position position =
        hasView ? Position(current_, view()->process, frameIndex(), controller()->replayPosition()) : Position();
    const bool isElsewhere = std::exchange(position_, position) != position;
    emit changed();
    if (hasView && (hasPaused || isElsewhere)) {
        emit moved();
    }
    if (hasPaused) {
        emit paused();
    }
    if (std::exchange(justEnded_, false)) {
        emit launchedScriptEnded();
    }
}

} // namespace nacre::ui
