#pragma once

#include "shellcore/debug/envelope.h"
#include "shellcore/debug/forwarding_observer.h"
#include "shellcore/debug/stage_collector.h"
#include "shellcore/debug/step_log.h"
#include "shellcore/exec/debug_hooks.h"
#include "shellcore/exec/shell.h"

#include <deque>

namespace nacre {
class Link;
}

namespace nacre::debug {

/// The shell's half of the debugger. A forked child goes on with a copy, which has the same breakpoints and the same
/// step to finish, and speaks for itself.
class Debugger final : public DebugHooks, private ForwardingObserver {
public:
    Debugger(Shell& shell, Link& link);

    /// Introduces the shell to the front end.
    void start(bool waitForFrontEnd);

private:
    // debugger.cpp: the commands as they come.
    bool beforeCommand(const Command& command) override;
    bool beforeFork(const Command& command) override;
    bool beforeRun(const SimpleCommand& command, Args arguments) override;
    void commandStarted(const Command& command) override;
    void commandFinished(const Command& command, int status) override;
    bool arriveAt(const Command& command, bool forks);
    unsigned enterSite(Site& site, std::int64_t now);
    void chargeTime(std::int64_t now);
    bool mayRecordDetail(std::int64_t now);
    std::vector<ExpansionStage> finishStages();
    /// False if the command is not to run.
    bool serveBetweenCommands();
    /// Only a process can be paused, so a substitution that runs inline forks before it would stop.
    void forkIfStopping(Site& site);
    bool collectsStagesOf(const Command& command) const { return stages_.command() == &command && inlineDepth_ == 0; }
    bool stepEndsHere() const { return stack_.size() <= stopDepth_; }
    bool pauseIsPending() const { return stopReason_ == StopReason::Pause && stepEndsHere(); }
    bool isListening() const { return !aside_ && !atPrompt_; }

    // debugger_processes.cpp: frames, forks, and the end.
    void frameEntered() override;
    void frameLeaving() override;
    void trapStarted(int condition) override;
    void trapFinished(int condition) override;
    bool allowsInlineSubshell() const override;
    void inlineSubshellEntered() override;
    void inlineSubshellLeft() override;
    void forking(ForkKind kind) override;
    void childStarted(ForkKind kind, pid_t child) override;
    void becameChild(ForkKind kind) override;
    void redirectProgram(std::string& path, std::vector<std::string>& arguments) override;
    void programStarting(const std::string& path, Args arguments, char* const* environment,
                         bool replacesShell) override;
    void programStarted(const Program& program) override;
    void programFinished(const Program& program, int status) override;
    void exiting(int status) override;
    void push(OpenFrame frame);
    void popThrough(StackFrame::Kind kind);
    void activate();
    void deactivate();
    bool isPromptShell() const { return shell_.interactiveShell && !shell_.forked; }

    // debugger_breakpoints.cpp
    void commandFailed(const Command& command, int status, Exemption exemption, bool exits) override;
    void signalArrived(int signal) override;
    void variableChanged(Name name, std::string_view subscript, VariableChange change) override;
    void secretRead(std::string_view text) override;
    void markIfSecret(Name name);
    void setBreakpoints(std::vector<Breakpoint> breakpoints);
    bool hasLineBreakpoint(Site& site);
    /// Adds to `view` the breakpoints of that kind that match and want to stop. Returns whether there are any.
    bool collectHits(Breakpoint::Kind kind, const std::function<bool(const Breakpoint&)>& matches, View& view);
    bool triggers(const Breakpoint& breakpoint, View& view);
    bool checkPlaceBreakpoints(Site& site, unsigned flags, View& view);
    void checkVariableBreakpoints();
    void catchSignalsIfWanted();
    /// What is typed at a prompt is not being debugged, though the functions and files that it runs are.
    bool inDebuggedCode() const { return isListening() && (!shell_.interactiveShell || !shell_.frames.empty()); }

    // debugger_link.cpp: stops, and the front end's requests.
    void attend() override;
    void serveRequests() override;
    void idling() override;
    /// Waits for the user, and returns how the shell is to go on.
    Move::Kind stop(View view, bool waiting = false);
    void sendStop(const View& view, bool refresh, bool waiting);
    void pauseIfWaiting();
    void serve(int milliseconds);
    void handleQueued();
    void configure(Configure configuration);
    void move(const Move& move);
    void answer(const Query& query);
    /// Returns whether the running command is being abandoned.
    bool obeyTermination();
    void introduce();
    void flush();
    void send(std::string_view packed);

    Shell& shell_;
    Link& link_;
    EnvelopeOpener opener_;
    std::deque<std::string> queued_;

    Hello identity_;
    bool introduced_ = false;
    RunOptions options_;
    bool active_ = false;
    /// Running something for the user of the debugger, or for the prompt.
    bool aside_ = false;
    bool atPrompt_ = false;
    bool terminating_ = false;
    bool beingReplaced_ = false;
    std::int64_t nextPoll_ = 0;
    std::int64_t lastFlush_ = 0;

    CallStack stack_;
    /// The substitutions that are running in this process.
    int inlineDepth_ = 0;
    SiteTable sites_;
    NameMarks marks_;
    std::deque<std::string> secrets_;
    StepLog log_;
    StageCollector stages_;
    bool argumentsMayChange_ = false;
    /// The time up to which recording in detail has been paid for.
    std::int64_t detailPaidUntil_ = 0;
    Site* timedSite_ = nullptr;
    std::int64_t timedSince_ = 0;
    /// The parent counts the time of the line on which it forked.
    Name forkPath_;
    int forkLine_ = 0;

    /// The next command at this depth or less stops.
    std::size_t stopDepth_ = 0;
    StopReason stopReason_ = StopReason::Step;
    std::uint64_t epoch_ = 0;
    bool stopsWhenExpanded_ = false;
    struct Pause {
        View view;
        bool waiting = false;
        std::optional<Move::Kind> release;
    };
    std::optional<Pause> pause_;

    /// Shared, since a new list may come while one of them is being tried.
    std::shared_ptr<const std::vector<Breakpoint>> breakpoints_;
    std::uint64_t breakpointRevision_ = 0;
    struct WatchedVariable {
        Name name;
        std::optional<std::string> value;
        bool changed = false;
    };
    std::vector<WatchedVariable> watchedVariables_;
    bool variableHitPending_ = false;
    bool hasFunctionBreakpoints_ = false;
    /// There are breakpoints that stop in the middle of a command, or after it.
    bool hasEventBreakpoints_ = false;
    bool catchesSignals_ = false;
    /// A failure is reported once, not again for each function that it ends.
    bool failureReported_ = false;
    bool exitReported_ = false;
    std::optional<bool> verdict_;
};

} // namespace nacre::debug
