#pragma once

#include "ui/session/session_types.h"

#include <QObject>

class QSocketNotifier;

namespace nacre::ui {

// A program that leads a session of its own on a new pty. Unlike QProcess, it never kills its program: destroying it
// closes the terminal, so the program gets SIGHUP and may take its time. The program is reaped either way.
class PtyProcess : public QObject {
    Q_OBJECT

public:
    explicit PtyProcess(QObject* parent) : QObject(parent) {}
    ~PtyProcess() override;

    // Returns why the program could not be started, or an empty string.
    QString start(const Launch& launch, TerminalSize size);
    void resize(TerminalSize size) const;
    void hangUp();

    // Appends what the program wrote, up to `limit` bytes, without waiting.
    void read(QByteArray& into, qsizetype limit) const;
    void setReadingEnabled(bool enabled);
    // Never blocks: what the terminal cannot take yet is queued.
    void write(const QByteArray& bytes);
    void discardQueuedInput() { queuedInput_.clear(); }

    qint64 processId() const { return processId_; }
    qint64 foregroundGroup() const;
    // Whether Ctrl+S stops the output, rather than reaching the program.
    bool usesFlowControl() const;

signals:
    void readyRead();
    void exited(int waitStatus);

private:
    int openTerminal(TerminalSize size);
    int spawn(const Launch& launch);
    int watchForExit();
    void writeQueuedInput();

    int master_ = -1;
    int slave_ = -1; // Kept open, so that the master never reads as hung up while the program has it closed.
    int exitSocket_ = -1;
    qint64 processId_ = 0;
    QSocketNotifier* readNotifier_ = nullptr;
    QSocketNotifier* writeNotifier_ = nullptr;
    QByteArray queuedInput_;
};

} // namespace nacre::ui
