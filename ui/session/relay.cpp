#include "ui/session/relay.h"

#include "ui/session/engine_link.h"
#include "ui/session/process_info.h"
#include "ui/session/pty_process.h"
#include "ui/session/session.h"

#include <QFileInfo>
#include <QTimer>

#include <cstring>
#include <sys/wait.h>

namespace nacre::ui {
namespace {

// Small enough for the terminal to take in within a frame or so.
constexpr qsizetype kOutputBatchSize = qsizetype{16} * 1024;
// More than a pty holds, yet a background job that goes on writing cannot keep the session from ending.
constexpr qsizetype kFinalOutputLimit = qsizetype{256} * 1024;

// Nothing announces a change of foreground program or directory. They are looked up soon after any input or output,
// then ever more rarely, and not at all once the terminal is idle.
constexpr int kFirstForegroundCheckMs = 40;
constexpr int kLastForegroundCheckMs = 3000;
constexpr std::size_t kLongestTitle = 512;

enum OperatingSystemCommand {
    SetIconAndTitle = 0,
    SetTitle = 2,
    ForegroundColor = 10,
    BackgroundColor = 11,
    Clipboard = 52,
    CommandMark = 6973,
};

// QTermWidget drops combining marks, so a letter and its accent go to it as one character where Unicode has one.
void appendComposed(QByteArray& to, std::string_view text) {
    const QByteArrayView bytes(text);
    const bool hasMark =
        bytes.contains('\xcc') || (bytes.contains('\xe3') && (bytes.contains("\u3099") || bytes.contains("\u309a")));
    if (hasMark && bytes.isValidUtf8()) {
        to.append(QString::fromUtf8(bytes).normalized(QString::NormalizationForm_C).toUtf8());
    } else {
        to.append(bytes);
    }
}

} // namespace

Relay::Relay(EngineLink* link) : link_(link), process_(new PtyProcess(this)), foregroundTimer_(new QTimer(this)) {
    link_->setParent(this);
    connect(process_, &PtyProcess::readyRead, this, [this] { readOutput(kOutputBatchSize - batch_.size()); });
    connect(process_, &PtyProcess::exited, this, &Relay::finish);
    foregroundTimer_->setSingleShot(true);
    connect(foregroundTimer_, &QTimer::timeout, this, [this] {
        checkForeground();
        if (foregroundTimer_->interval() < kLastForegroundCheckMs) {
            foregroundTimer_->start(foregroundTimer_->interval() * 3);
        }
    });
}

void Relay::start(Launch launch, TerminalSize size) {
    QString problem;
    if (launch.program.isEmpty()) {
        if (!link_->listen(&problem)) {
            emit ended({.kind = Ending::Kind::FailedToStart, .message = problem});
            return;
        }
        launch.program = Session::enginePath();
        launch.arguments = link_->engineArguments() + launch.arguments;
        markToken_ = link_->markToken();
    }
    programName_ = QFileInfo(launch.program).fileName();
    problem = process_->start(launch, size);
    if (!problem.isEmpty()) {
        emit ended({.kind = Ending::Kind::FailedToStart, .message = problem});
        return;
    }
    emit started(process_->processId());
    checkForeground();
    noteActivity();
}

void Relay::resize(TerminalSize size) {
    process_->resize(size);
}

void Relay::sendInput(const QByteArray& bytes) {
    const bool interrupts = bytes == "\003";
    if (interrupts) {
        process_->discardQueuedInput(); // Ctrl+C must not wait behind a long paste.
    }
    process_->write(bytes);

    const bool resumes = interrupts || bytes == "\021" || bytes == "\032";
    if (paused_ ? resumes : bytes == "\023" && process_->usesFlowControl()) {
        paused_ = !paused_;
        emit outputPaused(paused_);
    }
    noteActivity();
}

void Relay::hangUp() {
    process_->hangUp();
}

void Relay::acknowledgeOutput() {
    awaitingAcknowledgement_ = false;
    sendBatch();
}

void Relay::readOutput(qsizetype limit) {
    QByteArray bytes;
    process_->read(bytes, limit);
    scanner_.feed({bytes.constData(), static_cast<std::size_t>(bytes.size())});
    sendBatch();
    noteActivity();
}

void Relay::sendBatch() {
    if (!awaitingAcknowledgement_ && !batch_.isEmpty()) {
        awaitingAcknowledgement_ = true;
        emit output(std::exchange(batch_, {}));
    }
    process_->setReadingEnabled(batch_.size() < kOutputBatchSize);
}

void Relay::onText(std::string_view text) {
    appendComposed(batch_, text);
    if (capture_ && !onAlternateScreen_) {
        capture_->append(text);
    }
}

void Relay::onSequence(std::string_view sequence) {
    batch_.append(QByteArrayView(sequence));
    // What a full-screen program draws is gone when it ends, so it is not the command's output.
    if (sequence.starts_with("\033[?1049") || sequence.starts_with("\033[?1047") || sequence.starts_with("\033[?47")) {
        onAlternateScreen_ = sequence.ends_with('h');
    }
}

void Relay::onOperatingSystemCommand(int number, std::string_view payload) {
    switch (number) {
    case SetIconAndTitle:
    case SetTitle:
        title_ = QString::fromUtf8(QByteArrayView(payload.substr(0, kLongestTitle)));
        titleGroup_ = process_->foregroundGroup();
        break;
    case ForegroundColor:
    case BackgroundColor:
        if (payload == "?") {
            emit colorRequested(number);
        }
        break;
    case Clipboard:
        onClipboardCommand(QByteArrayView(payload).toByteArray());
        break;
    case CommandMark:
        onCommandMark(QByteArrayView(payload).toByteArray());
        break;
    default:
        break;
    }
}

// TOKEN;B;LINE before a command line runs and TOKEN;E;LINE;STATUS;JOBS after it. The socket and the pty are not ordered
// with each other, so only marks in the stream can say where output begins. A file cannot know the random token.
void Relay::onCommandMark(const QByteArray& payload) {
    const QByteArrayList fields = payload.split(';');
    if (markToken_.isEmpty() || fields.size() < 3 || fields[0] != markToken_) {
        return;
    }
    finishCapture();
    if (fields[1] == "B") {
        capture_.emplace(fields[2].toULongLong());
        onAlternateScreen_ = false;
        commandClock_.start();
        emit commandStarted();
    } else {
        emit commandFinished({.status = fields.value(3).toInt(),
                              .jobCount = fields.value(4).toInt(),
                              .elapsedMs = commandClock_.isValid() ? commandClock_.elapsed() : 0});
        commandClock_.invalidate();
    }
}

// TARGETS;BASE64. A request to read has "?" for its data, which does not decode and so is never answered.
void Relay::onClipboardCommand(const QByteArray& payload) {
    const qsizetype separator = payload.indexOf(';');
    const auto text =
        QByteArray::fromBase64Encoding(payload.mid(separator + 1), QByteArray::AbortOnBase64DecodingErrors);
    if (separator >= 0 && text) {
        emit clipboardWriteRequested(*text, payload.first(separator) == "p");
    }
}

void Relay::finishCapture() {
    if (capture_) {
        emit outputCaptured(capture_->finish());
        capture_.reset();
    }
}

void Relay::finish(int waitStatus) {
    readOutput(kFinalOutputLimit);
    acknowledgeOutput();
    finishCapture();
    foregroundTimer_->stop();
    process_->hangUp();
    if (WIFSIGNALED(waitStatus)) {
        const int signal = WTERMSIG(waitStatus);
        const QString message =
            tr("%1 was ended by signal %2 (%3).")
                .arg(programName_, QString::number(signal), QString::fromLocal8Bit(strsignal(signal)));
        emit ended({.kind = Ending::Kind::Killed, .code = signal, .message = message});
    } else {
        const int status = WEXITSTATUS(waitStatus);
        const QString message = tr("%1 exited with status %2.").arg(programName_, QString::number(status));
        emit ended({.kind = Ending::Kind::Exited, .code = status, .message = message});
    }
}

void Relay::noteActivity() {
    if (!foregroundTimer_->isActive() || foregroundTimer_->interval() > kFirstForegroundCheckMs) {
        foregroundTimer_->start(kFirstForegroundCheckMs);
    }
}

void Relay::checkForeground() {
    const qint64 leader = process_->processId();
    const qint64 group = process_->foregroundGroup();
    Foreground now{.program = processName(group), .isLeader = group == leader};
    if (now.program.isEmpty()) {
        now.program = foreground_.program; // The first stage of a pipeline has ended before the others.
    }
    if (group == titleGroup_) {
        now.title = title_;
    }
    // Other programs change directory for reasons of their own.
    if (!now.isLeader && isInteractiveShell(group)) {
        now.directory = processDirectory(group);
    }
    if (now.directory.isEmpty()) {
        now.directory = processDirectory(leader);
    }
    if (now.directory.isEmpty()) {
        now.directory = foreground_.directory;
    }
    if (now != foreground_) {
        foreground_ = now;
        emit foregroundChanged(now);
    }
}

} // namespace nacre::ui
