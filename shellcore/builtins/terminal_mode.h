#pragma once

#include <array>
#include <csignal>

namespace nacre {

/// Turns a terminal's echo or line editing off until the end of the scope, or until a signal kills the shell.
class TemporaryTerminalMode {
public:
    TemporaryTerminalMode(int descriptor, bool silent, bool byCharacter);
    ~TemporaryTerminalMode();
    TemporaryTerminalMode(const TemporaryTerminalMode&) = delete;
    TemporaryTerminalMode& operator=(const TemporaryTerminalMode&) = delete;

private:
    static constexpr std::array kFatalSignals{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    std::array<bool, kFatalSignals.size()> caught_{};
    bool active_ = false;
};

} // namespace nacre
