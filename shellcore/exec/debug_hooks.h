#pragma once

#include "shellcore/base/error.h"
#include "shellcore/observe/observer.h"

namespace nacre {

/// Where a debugger may hold the shell. Unlike an observer it may block, and run commands with runAside.
class DebugHooks {
public:
    virtual ~DebugHooks() = default;

    /// Before each simple command, `[[`, `((`, `case`, function definition, and round of `for` and `select`, in the
    /// process that will run it. Returning false skips it.
    virtual bool beforeCommand(const Command& command) = 0;
    /// In the parent, before a pipeline, subshell, background command or coprocess. Returning false skips it.
    virtual bool beforeFork(const Command& command) = 0;
    /// A simple command's words are expanded, and nothing else of it has happened. Returning false skips it.
    virtual bool beforeRun(const SimpleCommand& command, Args arguments) = 0;
    /// Whether a command substitution may start without a fork.
    virtual bool allowsInlineSubshell() const = 0;
    /// `exits`: the failure is about to end the shell. An error such as that of `${x?}` comes for each command that it
    /// ends, the innermost first.
    virtual void commandFailed(const Command& command, int status, Exemption exemption, bool exits) = 0;
    /// Before a signal's trap runs, or the shell dies of it.
    virtual void signalArrived(int signal) = 0;
    /// May change what is about to be executed, to run a child script in this engine.
    virtual void redirectProgram(std::string& path, std::vector<std::string>& arguments) = 0;
    /// At a safe point after attentionWanted was set.
    virtual void attend() = 0;
};

class State;

/// Whether this error ends the process once it reaches the top level.
bool endsShell(const State& state, const ShellError& error);

} // namespace nacre
