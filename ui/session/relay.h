#pragma once

#include "ui/session/output_capture.h"
#include "ui/session/output_scanner.h"
#include "ui/session/session_types.h"

#include <QElapsedTimer>
#include <QObject>

#include <optional>

class QTimer;

namespace nacre::ui {

class EngineLink;
class PtyProcess;

// The worker-thread half of a Session: starts the program, and carries bytes between its pty and the GUI thread.
// Output goes out one batch at a time, so a flood holds the program back instead of piling up ahead of Ctrl+C.
class Relay : public QObject, private OutputScanner::Listener {
    Q_OBJECT

public:
    // Takes ownership of the link.
    explicit Relay(EngineLink* link);

    void start(Launch launch, TerminalSize size);
    void resize(TerminalSize size);
    void sendInput(const QByteArray& bytes);
    void hangUp();
    // The GUI thread has the last batch and is ready for another.
    void acknowledgeOutput();

signals:
    void started(qint64 processId);
    void ended(const nacre::ui::Ending& ending);
    void output(const QByteArray& bytes);
    void outputPaused(bool paused);
    void commandStarted();
    void commandFinished(const nacre::ui::CommandResult& result);
    void outputCaptured(const nacre::ui::CapturedOutput& output);
    void foregroundChanged(const nacre::ui::Foreground& foreground);
    void clipboardWriteRequested(const QByteArray& text, bool primarySelection);
    void colorRequested(int which);

private:
    void onText(std::string_view text) override;
    void onSequence(std::string_view sequence) override;
    void onOperatingSystemCommand(int number, std::string_view payload) override;
    void onCommandMark(const QByteArray& payload);
    void onClipboardCommand(const QByteArray& payload);

    void readOutput(qsizetype limit);
    void sendBatch();
    void finishCapture();
    void finish(int waitStatus);
    void noteActivity();
    void checkForeground();

    EngineLink* link_;
    PtyProcess* process_;
    QString programName_;

    OutputScanner scanner_{*this};
    QByteArray batch_;
    bool awaitingAcknowledgement_ = false;
    bool paused_ = false;
    bool onAlternateScreen_ = false;

    QByteArray markToken_;
    std::optional<OutputCapture> capture_;
    QElapsedTimer commandClock_;

    QTimer* foregroundTimer_;
    Foreground foreground_;
    QString title_;
    qint64 titleGroup_ = 0; // The process group that set the title, which holds only while that group has the terminal.
};

} // namespace nacre::ui
