#pragma once

#include <array>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <sys/types.h>
#include <vector>

namespace nacre::dap {

struct CommandLine {
    std::vector<std::string> words;
    std::string directory;
    /// Changes to the adapter's own; no value removes the variable.
    std::map<std::string, std::optional<std::string>> environment;
};

/// The nacre-sh beside this program.
std::string enginePath();

/// A shell that the adapter itself runs, in a session of its own, with no input and its output in pipes.
class Debuggee {
public:
    /// Throws if it cannot be started.
    explicit Debuggee(const CommandLine& command);
    ~Debuggee();
    Debuggee(const Debuggee&) = delete;
    Debuggee& operator=(const Debuggee&) = delete;

    pid_t pid() const { return pid_; }
    /// For polling; -1 once closed.
    std::array<int, 2> descriptors() const { return {streams_[0].descriptor, streams_[1].descriptor}; }
    /// Passes on what has been written so far, never ending inside a UTF-8 character.
    void readOutput(const std::function<void(bool isError, const std::string& text)>& consume);
    /// As `$?` would give it, once it has ended.
    std::optional<int> status();

private:
    struct Stream {
        int descriptor = -1;
        std::string unfinished;
    };
    pid_t pid_ = -1;
    std::array<Stream, 2> streams_;
    std::optional<int> status_;
};

} // namespace nacre::dap
