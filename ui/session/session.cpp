#include "ui/session/session.h"

#include "ui/session/engine_link.h"
#include "ui/session/process_info.h"
#include "ui/session/relay.h"

#include <QCoreApplication>

namespace nacre::ui {

Session::Session(Launch launch, QObject* parent)
    : QObject(parent), launch_(std::move(launch)), link_(new EngineLink), relay_(new Relay(link_)),
      foreground_{.directory = launch_.directory} {
    connect(relay_, &Relay::started, this, [this](qint64 processId) {
        processId_ = processId;
        emit started();
    });
    connect(relay_, &Relay::ended, this, [this](const Ending& ending) {
        state_ = State::Ended;
        runningCommand_ = false;
        ending_ = ending;
        emit ended(ending);
    });
    connect(relay_, &Relay::output, this, [this](const QByteArray& bytes) {
        // First, so that the next batch is gathered while this one is shown.
        QMetaObject::invokeMethod(relay_, &Relay::acknowledgeOutput);
        emit output(bytes);
    });
    connect(relay_, &Relay::commandStarted, this, [this] { runningCommand_ = true; });
    connect(relay_, &Relay::commandFinished, this, [this](const CommandResult& result) {
        runningCommand_ = false;
        emit commandFinished(result);
    });
    connect(relay_, &Relay::foregroundChanged, this, [this](const Foreground& foreground) {
        foreground_ = foreground;
        emit foregroundChanged(foreground);
    });
    connect(relay_, &Relay::outputPaused, this, &Session::outputPaused);
    connect(relay_, &Relay::outputCaptured, this, &Session::outputCaptured);
    connect(relay_, &Relay::clipboardWriteRequested, this, &Session::clipboardWriteRequested);
    connect(relay_, &Relay::colorRequested, this, &Session::colorRequested);

    relay_->moveToThread(&thread_);
    connect(&thread_, &QThread::finished, relay_, &QObject::deleteLater);
    thread_.setObjectName("relay");
    thread_.start();
}

Session::~Session() {
    thread_.quit();
    thread_.wait();
}

QString Session::enginePath() {
    return QCoreApplication::applicationDirPath() + "/nacre-sh";
}

void Session::start(TerminalSize size) {
    if (state_ == State::NotStarted) {
        state_ = State::Running;
        QMetaObject::invokeMethod(relay_, [relay = relay_, launch = launch_, size] { relay->start(launch, size); });
    }
}

void Session::resize(TerminalSize size) {
    QMetaObject::invokeMethod(relay_, [relay = relay_, size] { relay->resize(size); });
}

void Session::sendInput(const QByteArray& bytes) {
    if (state_ == State::Running) {
        QMetaObject::invokeMethod(relay_, [relay = relay_, bytes] { relay->sendInput(bytes); });
    }
}

bool Session::isAtPrompt() const {
    // The engine says when it runs a command. Of another shell, only the foreground process group tells.
    const bool busy = runsEngine() ? runningCommand_ : !foreground_.isLeader;
    return state_ == State::Running && !busy && isInteractiveShell(processId_);
}

bool Session::typeCommand(const QByteArray& command, bool pressEnter) {
    // End and Ctrl+U clear the line. As a paste, the command's tabs and newlines are text rather than keys.
    const QByteArray pasteEnd = "\033[201~";
    if (!isAtPrompt() || command.contains(pasteEnd)) {
        return false;
    }
    sendInput("\033[F\025\033[200~" + command + pasteEnd + (pressEnter ? "\r" : ""));
    return true;
}

void Session::hangUp() {
    QMetaObject::invokeMethod(relay_, &Relay::hangUp);
}

QStringList Session::runningPrograms() const {
    QStringList names;
    if (state_ != State::Running || processId_ == 0) {
        return names;
    }
    const bool leaderIsShell = isInteractiveShell(processId_);
    for (const qint64 member : processesInSession(processId_)) {
        if (member != processId_ || !leaderIsShell) {
            names.append(processName(member));
        }
    }
    if (names.isEmpty() && runningCommand_ && processName(processId_) == "nacre-sh") {
        names.append(processName(processId_)); // A loop of builtins, or `read`, but not `exec bash`.
    }
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

} // namespace nacre::ui
