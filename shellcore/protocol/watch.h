#pragma once

#include "shellcore/protocol/update.h"

#include <functional>

// The shell's side of --explain, --trace and the link to a front end.
namespace nacre {

class Shell;

struct WatchOptions {
    bool explain = false;
    bool revealSecrets = false;
    bool throttle = true;
    std::optional<std::string> tracePath;
    /// Kinds, separated by commas, or "all".
    std::string hiddenNotes;
    std::string linkPath;
    std::string linkMark;
    std::string linkDetail;
    /// "COMMAND,LINE", for a script that joins the link of the shell that runs it.
    std::string linkParent;

    /// Takes `argument` if it is one of those in watchOptionsHelp, or one of the link's.
    bool accept(std::string_view argument);
    bool any() const { return explain || tracePath || !linkPath.empty(); }
};

/// The lines for --help.
std::string_view watchOptionsHelp();

/// This process's connection to the front end. A forked child gets its own when it first uses it.
class Link {
public:
    virtual ~Link() = default;

    /// Sends one JSON object, without a newline, whose first member is a "type" that starts with "debug".
    /// Waits for room rather than drop it. False if the front end is gone.
    virtual bool send(std::string_view message) = 0;
    /// Sends what is buffered, waits up to `milliseconds` (-1: for ever) or until a signal comes, and serves all
    /// requests that have arrived. False if the front end is gone.
    virtual bool poll(int milliseconds) = 0;
    /// For a process that pauses: sends its open commands and its state, so that the panels follow it.
    virtual void showState() = 0;
    /// The innermost recorded command that is running, or 0.
    virtual CommandId currentCommand() const = 0;
    /// What makes another nacre-sh join this link, for the start of its command line.
    virtual std::vector<std::string> childArguments() const = 0;

    /// Gets each incoming message whose "type" starts with "debug".
    std::function<void(std::string_view)> onDebugMessage;
};

/// Installs the observer, if any option asks for one. Call it once the shell's variables, `interactiveShell` and
/// `restricted` are set, before any start-up file. False after a message; the shell should then exit with status 2.
bool startWatching(Shell& shell, const WatchOptions& options);
/// Null unless the shell was started with --link.
Link* activeLink();

} // namespace nacre
