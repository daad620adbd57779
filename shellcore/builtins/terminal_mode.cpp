#include "shellcore/builtins/terminal_mode.h"

#include <termios.h>

namespace nacre {
namespace {

int changedTerminal = -1;
termios modeToRestore;

void restoreTerminalAndDie(int signal) {
    tcsetattr(changedTerminal, TCSANOW, &modeToRestore);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

} // namespace

TemporaryTerminalMode::TemporaryTerminalMode(int descriptor, bool silent, bool byCharacter)
    : active_(tcgetattr(descriptor, &modeToRestore) == 0) {
    if (!active_) {
        return;
    }
    changedTerminal = descriptor;
    for (std::size_t i = 0; i < kFatalSignals.size(); ++i) {
        struct sigaction current{};
        caught_[i] = sigaction(kFatalSignals[i], nullptr, &current) == 0 && current.sa_handler == SIG_DFL;
        if (caught_[i]) {
            std::signal(kFatalSignals[i], restoreTerminalAndDie);
        }
    }
    termios mode = modeToRestore;
    if (silent) {
        mode.c_lflag &= ~tcflag_t{ECHO | ECHOK | ECHONL};
    }
    if (byCharacter) {
        mode.c_lflag = (mode.c_lflag & ~tcflag_t{ICANON}) | ISIG;
        mode.c_iflag = (mode.c_iflag & ~tcflag_t{INLCR}) | ICRNL;
        mode.c_cc[VMIN] = 1;
        mode.c_cc[VTIME] = 0;
    }
    tcsetattr(descriptor, TCSADRAIN, &mode);
}

TemporaryTerminalMode::~TemporaryTerminalMode() {
    if (active_) {
        tcsetattr(changedTerminal, TCSADRAIN, &modeToRestore);
    }
    for (std::size_t i = 0; i < kFatalSignals.size(); ++i) {
        if (caught_[i]) {
            std::signal(kFatalSignals[i], SIG_DFL);
        }
    }
}

} // namespace nacre
