#include "ui/session/pty_process.h"

#include "ui/session/argument_bytes.h"

#include <QFile>
#include <QScopeGuard>
#include <QSocketNotifier>

#include <array>
#include <csignal>
#include <fcntl.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <termios.h>
#include <thread>
#include <unistd.h>

namespace nacre::ui {
namespace {

QByteArray variableNameOf(const QByteArray& entry) {
    return entry.left(entry.indexOf('='));
}

QByteArrayList terminalEnvironment(const Launch& launch) {
    QByteArrayList entries{"TERM=xterm-256color", "COLORTERM=truecolor", "TERM_PROGRAM=nacre"};
    for (const QString& entry : launch.environment) {
        entries.prepend(entry.toLocal8Bit());
    }
    if (!launch.directory.isEmpty()) {
        entries.append("PWD=" + launch.directory);
    }
    for (char** entry = environ; *entry != nullptr; ++entry) {
        entries.append(*entry);
    }
    // The first entry of a name wins. The names listed here describe the terminal that Nacre was started from.
    QSet<QByteArray> seen{"COLUMNS",
                          "LINES",
                          "TERMCAP",
                          "TMUX",
                          "TMUX_PANE",
                          "STY",
                          "VTE_VERSION",
                          "KONSOLE_VERSION",
                          "TERM_PROGRAM_VERSION",
                          "WINDOWID",
                          "SHLVL"};
    QByteArrayList environment;
    for (const QByteArray& entry : std::as_const(entries)) {
        if (!seen.contains(variableNameOf(entry))) {
            seen.insert(variableNameOf(entry));
            environment.append(entry);
        }
    }
    return environment;
}

std::vector<char*> nullTerminatedPointers(QByteArrayList& strings) {
    std::vector<char*> pointers;
    for (QByteArray& string : strings) {
        pointers.push_back(string.data());
    }
    pointers.push_back(nullptr);
    return pointers;
}

void closeIfOpen(int& descriptor) {
    if (descriptor >= 0) {
        close(std::exchange(descriptor, -1));
    }
}

} // namespace

PtyProcess::~PtyProcess() {
    hangUp();
    qDeleteAll(findChildren<QSocketNotifier*>());
    closeIfOpen(exitSocket_);
}

QString PtyProcess::start(const Launch& launch, TerminalSize size) {
    if (!launch.directory.isEmpty() && access((launch.directory + "/.").constData(), X_OK) != 0) {
        const int error = errno;
        return tr("The folder %1 cannot be entered: %2.")
            .arg(QFile::decodeName(launch.directory), qt_error_string(error));
    }
    if (const int error = openTerminal(size); error != 0) {
        hangUp();
        return tr("No terminal device could be opened: %1.").arg(qt_error_string(error));
    }
    int error = spawn(launch);
    if (error == 0) {
        error = watchForExit();
    }
    if (error != 0) {
        hangUp();
        return tr("%1 could not be started: %2.").arg(launch.program, qt_error_string(error));
    }
    readNotifier_ = new QSocketNotifier(master_, QSocketNotifier::Read, this);
    connect(readNotifier_, &QSocketNotifier::activated, this, &PtyProcess::readyRead);
    writeNotifier_ = new QSocketNotifier(master_, QSocketNotifier::Write, this);
    connect(writeNotifier_, &QSocketNotifier::activated, this, &PtyProcess::writeQueuedInput);
    writeNotifier_->setEnabled(false);
    return {};
}

int PtyProcess::openTerminal(TerminalSize size) {
    std::array<char, 64> name{};
    master_ = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK);
    if (master_ < 0 || grantpt(master_) != 0 || unlockpt(master_) != 0 ||
        ptsname_r(master_, name.data(), name.size()) != 0) {
        return errno;
    }
    slave_ = open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios modes{};
    if (slave_ < 0 || tcgetattr(slave_, &modes) != 0) {
        return errno;
    }
    modes.c_iflag |= IUTF8;
    tcsetattr(slave_, TCSANOW, &modes);
    resize(size);
    return 0;
}

int PtyProcess::spawn(const Launch& launch) {
    std::array<char, 64> terminal{};
    ptsname_r(master_, terminal.data(), terminal.size());

    posix_spawnattr_t attributes;
    posix_spawn_file_actions_t actions;
    posix_spawnattr_init(&attributes);
    posix_spawn_file_actions_init(&actions);
    const auto release = qScopeGuard([&] {
        posix_spawn_file_actions_destroy(&actions);
        posix_spawnattr_destroy(&attributes);
    });

    sigset_t signalSet;
    sigfillset(&signalSet);
    posix_spawnattr_setsigdefault(&attributes, &signalSet);
    sigemptyset(&signalSet);
    posix_spawnattr_setsigmask(&attributes, &signalSet);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);

    // The first terminal that a new session's leader opens becomes its controlling terminal.
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, terminal.data(), O_RDWR, 0);
    posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDERR_FILENO);
    posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
    if (!launch.directory.isEmpty()) {
        posix_spawn_file_actions_addchdir_np(&actions, launch.directory.constData());
    }

    QByteArrayList arguments{argumentBytes(launch.program)};
    for (const QString& argument : launch.arguments) {
        arguments.append(argumentBytes(argument));
    }
    QByteArrayList environment = terminalEnvironment(launch);
    pid_t child = 0;
    const auto run = [&](QByteArrayList words) {
        const std::vector<char*> argv = nullTerminatedPointers(words);
        return posix_spawnp(&child, argv[0], &actions, &attributes, argv.data(),
                            nullTerminatedPointers(environment).data());
    };
    int error = run(arguments);
    if (error == ENOEXEC) {
        // Other terminals use execvp, which hands a script without `#!` to sh. posix_spawnp does not.
        error = run(QByteArrayList{"/bin/sh", "-c", R"(exec "$0" "$@")"} + arguments);
    }
    processId_ = error == 0 ? child : 0;
    return error;
}

// A detached thread waits, so that a program which outlives its tab leaves no zombie.
int PtyProcess::watchForExit() {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        return errno;
    }
    exitSocket_ = ends[0];
    try {
        std::thread([child = static_cast<pid_t>(processId_), socket = ends[1]] {
            int status = 0;
            while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
            }
            send(socket, &status, sizeof status, MSG_NOSIGNAL);
            close(socket);
        }).detach();
    } catch (const std::system_error& error) {
        close(ends[1]);
        return error.code().value();
    }
    auto* notifier = new QSocketNotifier(exitSocket_, QSocketNotifier::Read, this);
    connect(notifier, &QSocketNotifier::activated, this, [this, notifier] {
        notifier->setEnabled(false);
        int status = 0;
        recv(exitSocket_, &status, sizeof status, 0);
        emit exited(status);
    });
    return 0;
}

void PtyProcess::resize(TerminalSize size) const {
    const winsize window{static_cast<unsigned short>(size.lines), static_cast<unsigned short>(size.columns),
                         static_cast<unsigned short>(size.pixelWidth), static_cast<unsigned short>(size.pixelHeight)};
    ioctl(master_, TIOCSWINSZ, &window);
}

void PtyProcess::hangUp() {
    delete std::exchange(readNotifier_, nullptr);
    delete std::exchange(writeNotifier_, nullptr);
    closeIfOpen(slave_);
    closeIfOpen(master_);
}

void PtyProcess::read(QByteArray& into, qsizetype limit) const {
    std::array<char, 4096> block; // The most that a pty hands over at once.
    while (limit > 0) {
        const ssize_t count = ::read(master_, block.data(), block.size());
        if (count <= 0) {
            return;
        }
        into.append(block.data(), count);
        limit -= count;
    }
}

void PtyProcess::setReadingEnabled(bool enabled) {
    if (readNotifier_ != nullptr) {
        readNotifier_->setEnabled(enabled);
    }
}

void PtyProcess::write(const QByteArray& bytes) {
    if (writeNotifier_ != nullptr) {
        queuedInput_.append(bytes);
        writeQueuedInput();
    }
}

void PtyProcess::writeQueuedInput() {
    const ssize_t count = ::write(master_, queuedInput_.constData(), queuedInput_.size());
    if (count >= 0) {
        queuedInput_.remove(0, count);
    } else if (errno != EAGAIN && errno != EINTR) {
        queuedInput_.clear();
    }
    writeNotifier_->setEnabled(!queuedInput_.isEmpty());
}

qint64 PtyProcess::foregroundGroup() const {
    const pid_t group = tcgetpgrp(master_);
    return group > 0 ? group : processId_;
}

bool PtyProcess::usesFlowControl() const {
    termios modes{};
    return tcgetattr(slave_, &modes) == 0 && (modes.c_iflag & IXON) != 0 && modes.c_cc[VSTOP] == CSTOP;
}

} // namespace nacre::ui
