#include "shellcore/process/terminal.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace nacre {
namespace {

/// Stops the shell until it is brought to the foreground. False if that does not work, as in an orphaned group.
bool waitUntilInForeground(int terminal) {
    constexpr int kAttempts = 16;
    for (int attempt = 0; attempt < kAttempts; ++attempt) {
        const pid_t foreground = tcgetpgrp(terminal);
        if (foreground < 0 || foreground == getpgrp()) {
            return true;
        }
        const auto previous = signal(SIGTTIN, SIG_DFL);
        kill(0, SIGTTIN);
        signal(SIGTTIN, previous);
    }
    return false;
}

} // namespace

bool Terminal::acquire(State& state) {
    const int opened = isatty(STDERR_FILENO) != 0 ? -1 : open("/dev/tty", O_RDWR | O_NONBLOCK | O_CLOEXEC);
    if (opened >= 0) {
        descriptor_.adopt(opened, PrivateDescriptor::kShell);
    } else {
        descriptor_.copy(STDERR_FILENO, PrivateDescriptor::kShell);
    }
    saveModes();
    if (!waitUntilInForeground(descriptor())) {
        state.error("initialize_job_control: no job control in background");
        return false;
    }
    originalGroup_ = getpgrp();
    shellGroup_ = getpid();
    const pid_t foreground = tcgetpgrp(descriptor());
    if (foreground < 0) {
        state.error(concat("cannot set terminal process group (-1): ", std::strerror(errno)));
        shellGroup_ = originalGroup_;
        return false;
    }
    reacquire();
    return true;
}

void Terminal::attach() {
    if (!owned_ && tcgetpgrp(STDERR_FILENO) == getpgrp()) {
        owned_ = descriptor_ || descriptor_.copy(STDERR_FILENO, PrivateDescriptor::kShell);
        shellGroup_ = originalGroup_ = getpgrp();
    }
}

void Terminal::release() {
    if (owned_ && originalGroup_ != shellGroup_) {
        giveTo(originalGroup_);
        setpgid(0, originalGroup_);
        owned_ = false;
    }
}

void Terminal::reacquire() {
    if (!owned_ && shellGroup_ == getpid()) {
        setpgid(0, 0);
        owned_ = true;
        takeBack();
    }
}

void Terminal::giveTo(pid_t group) const {
    if (!owned_) {
        return;
    }
    sigset_t blocked;
    sigset_t original;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGTTOU);
    sigprocmask(SIG_BLOCK, &blocked, &original);
    tcsetpgrp(descriptor(), group);
    sigprocmask(SIG_SETMASK, &original, nullptr);
}

void Terminal::saveModes() {
    if (termios modes{}; descriptor_ && tcgetattr(descriptor(), &modes) == 0) {
        modes_ = modes;
    }
}

void Terminal::restoreModes() const {
    if (modes_) {
        tcsetattr(descriptor(), TCSADRAIN, &*modes_);
    }
}

void Terminal::publishSize(State& state) const {
    winsize size{};
    if (ioctl(descriptor_ ? descriptor() : STDERR_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_row == 0 ||
        size.ws_col == 0) {
        return;
    }
    for (const auto& [name, count] : {std::pair{"LINES", size.ws_row}, std::pair{"COLUMNS", size.ws_col}}) {
        if (const std::string text = std::to_string(count); state.variables.valueOr(name, "") != text) {
            state.variables.force(Name::intern(name), text);
        }
    }
}

} // namespace nacre
