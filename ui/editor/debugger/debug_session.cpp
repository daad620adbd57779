#include "ui/editor/debugger/debug_session.h"

#include "ui/session/engine_link.h"
#include "ui/session/session.h"

#include <QTimer>

#include <csignal>

namespace nacre::ui {
namespace {

// How long a script may take to end by itself before its terminal is hung up.
constexpr int kStopGraceMs = 1500;

} // namespace

DebugSession::DebugSession(Session* session, Role role, const debug::RunOptions& options, QObject* parent)
    : QObject(parent), session_(session), role_(role),
      controller_([this](auto connection, const std::string& message) { send(connection, message); }, *this, options) {
    connect(session->link(), &EngineLink::debugMessage, this, [this](quint64 connection, const QByteArray& json) {
        if (session_ != nullptr) {
            connections_.insert(connection);
            controller_.received(connection, std::string_view(json.constData(), json.size()));
        }
    });
    connect(session->link(), &EngineLink::connectionClosed, this, &DebugSession::closeConnection);
    connect(session, &Session::ended, this, &DebugSession::noteEnding);
    connect(session, &Session::outputCaptured, this, [this] {
        pausedInThisLine_ = false;
        emit changed(false);
    });
    connect(session, &QObject::destroyed, this, [this] {
        for (const quint64 connection : connections_.values()) {
            closeConnection(connection);
        }
        noteEnding({Ending::Kind::Killed, SIGHUP, tr("Its terminal was closed.")});
    });
    if (role == Role::Prompt) {
        controller_.findRunningShell();
    }
}

Session* DebugSession::session() const {
    return session_;
}

bool DebugSession::isBusy() const {
    return !ending() && (role_ != Role::Prompt || pausedInThisLine_ || hasPausedProcess());
}

bool DebugSession::hasPausedProcess() const {
    const std::vector<debug::Process> processes = controller_.processes();
    return std::any_of(processes.begin(), processes.end(),
                       [](const debug::Process& process) { return process.state == debug::Process::State::Paused; });
}

void DebugSession::stop() {
    stopped_ = true;
    controller_.terminate();
    if (role_ != Role::Prompt && session_ != nullptr) {
        QTimer::singleShot(role_ == Role::Run ? 0 : kStopGraceMs, this, [this] {
            if (session_ != nullptr && !ending_) {
                session_->hangUp();
            }
        });
    }
}

void DebugSession::send(debug::Controller::Connection connection, const std::string& message) {
    if (session_ != nullptr) {
        QMetaObject::invokeMethod(session_->link(), &EngineLink::sendTo, Qt::QueuedConnection, quint64{connection},
                                  QByteArray::fromStdString(message));
    }
}

void DebugSession::closeConnection(quint64 connection) {
    controller_.disconnected(connection);
    if (connections_.remove(connection) && ending()) {
        emit ended();
    }
}

void DebugSession::noteEnding(const Ending& ending) {
    if (!ending_) {
        ending_ = ending;
        if (connections_.isEmpty()) {
            emit ended();
        }
    }
}

void DebugSession::viewChanged() {
    emit changed(controller_.view() != nullptr);
}

void DebugSession::stopped(const debug::View& view) {
    if (view.reason != debug::StopReason::Replay) {
        const bool again = std::exchange(pausedInThisLine_, true);
        emit paused(role_ == Role::Prompt && !again);
    }
    emit changed(true);
}

void DebugSession::logged(const std::string& message, const debug::Location& location) {
    emit messageLogged(message, location);
}

} // namespace nacre::ui
