#pragma once

#include "shellcore/base/scoped.h"
#include "shellcore/protocol/command_facts.h"
#include "shellcore/protocol/expansion_capture.h"
#include "shellcore/protocol/outlets.h"
#include "shellcore/protocol/state_report.h"

#include <cerrno>

namespace nacre {

/// Shared with a child that makes a command's redirections, so that the parent can finish the record that it began.
class RecordShuttle {
public:
    RecordShuttle();
    ~RecordShuttle();
    RecordShuttle(const RecordShuttle&) = delete;
    RecordShuttle& operator=(const RecordShuttle&) = delete;

    void put(const CommandRecord& record, const ExplainProgress& progress);
    /// Leaves both as they are if nothing was put.
    void take(CommandRecord& record, ExplainProgress& progress) const;

private:
    struct Cargo;
    Cargo* cargo_ = nullptr;
};

/// Turns what the engine reports into records, and serves the front end. Every fork goes on with its own copy.
/// A command that is not recorded costs a push, a pop and a few comparisons.
class Recorder final : public Observer, public Link {
public:
    explicit Recorder(Shell& shell);
    /// Returns why it cannot, or nothing.
    std::string start(const WatchOptions& options);

    // recorder_commands.cpp
    void commandStarted(const Command& command) override;
    void commandFinished(const Command& command, int status) override;
    void argumentsExpanded(Args arguments) override;
    void lookedUp(LookupPlace place, std::string_view what, LookupOutcome outcome) override;
    void programStarting(const std::string& path, Args arguments, char* const* environment,
                         bool replacesShell) override;
    void redirected(const Redirection& redirection, const DescriptorChange& change) override;
    void errorReported(std::string_view message) override;

    // recorder_outcomes.cpp
    void statusExplained(StatusCause cause, int detail) override;
    void failureChecked(const Command& command, int status, Exemption exemption, bool exits) override;
    void variableChanged(Name name, std::string_view subscript, VariableChange change) override;

    // recorder_processes.cpp
    void forking(ForkKind kind) override;
    void childStarted(ForkKind kind, pid_t child) override;
    void becameChild(ForkKind kind) override;
    void inlineSubshellEntered() override;
    void inlineSubshellLeft() override;
    void childEnded(pid_t child, int waitStatus) override;
    void jobsChanged() override { jobsOwed_ = true; }
    void exiting(int status) override;
    void trapChanged(int condition) override;
    void signalReceived(int signal, bool deferred) override;
    void trapStarted(int condition) override;
    void trapFinished(int condition) override;

    // recorder_link.cpp
    void programStarted(const Program& program) override;
    void programFinished(const Program& program, int status) override;
    void promptShown() override;
    void historyExpanded(std::string_view typed, std::string_view expanded) override;
    void lineEdited(std::string_view line, std::size_t cursor) override;
    void secretRead(std::string_view text) override;
    int requestDescriptor() const override { return link_.descriptor(); }
    void serveRequests() override;
    void idling() override;

    bool send(std::string_view message) override;
    bool poll(int milliseconds) override;
    void showState() override;
    CommandId currentCommand() const override { return open_.empty() ? outerCommand_ : open_.back()->record.id; }
    std::vector<std::string> childArguments() const override;

private:
    /// A recorded command that has not finished.
    struct OpenCommand {
        OpenCommand(State& state, const Command& running) : command(running), capture(state, running, record) {}

        const Command& command;
        CommandRecord record;
        ExpansionCapture capture;
        ExplainProgress progress;
        /// The size of running_ while it is the innermost.
        std::size_t depth = 0;
        Microseconds began = 0;
        std::uint64_t unrecordedBefore = 0;
        unsigned children = 0;
        unsigned changeCount = 0;
        std::size_t notedWords = 0;
        /// A redirection's target that had contents, and whether `>` has emptied it.
        std::string filledTarget;
        bool truncated = false;
        bool errExit = false;
        /// Another process reports it.
        bool inherited = false;
        bool announced = false;
        /// It has changed since it was announced.
        bool stale = true;
        Sentence errExitVerdict;
        std::unique_ptr<RecordShuttle> shuttle;
    };
    /// A subshell that this process is in.
    struct Realm {
        std::uint64_t id;
        ForkKind kind;
        /// Of running_, and of the variables' scopes, when it began.
        std::size_t depth, scopes;
        bool isInline;
    };
    /// A failure that `set -e` let pass, and the depth of the call or substitution in which it happened.
    struct PassedFailure {
        std::string text;
        CommandId command;
        std::size_t depth;
        bool inSubstitution;
    };
    static auto keepingErrno() {
        return ScopeExit([saved = errno] { errno = saved; });
    }

    // recorder_commands.cpp
    void consider(const Command& command);
    bool isUsersOwn(const Command& command) const;
    void admit(const Command& command);
    void skipCommand();
    OpenCommand& begin(const Command& command, Microseconds now);
    void finish(int status);
    void followInnermost();
    void raiseNotes(OpenCommand& open);
    void explainSoFar(std::size_t index);
    void announceOpenCommands(bool changesToo);
    void aboutToRun();

    // recorder_outcomes.cpp
    bool isTested() const;
    void conclude(OpenCommand& open, int status);
    void collectChanges(OpenCommand& open);
    void notePassedFailure(OpenCommand& open);
    void watchPassedFailure(const Command& command);
    void rememberSubshellAssignment(Name name, const Variable& variable);
    void noteLostAssignment(OpenCommand& open, std::string_view name, Span source);
    Name currentPath() const;

    // recorder_processes.cpp
    void enterRealm(ForkKind kind, bool isInline);
    void reportEnd(pid_t child, int status, int signal);
    void reportMissedEnds();
    void reportTrap(TrapEvent::Kind kind, int condition);

    // recorder_link.cpp
    void setDetail(DetailLevel detail);
    void addSecret(std::string_view value);
    /// Without `mayDebug`, the debugger's messages are kept for later.
    void receive(bool mayDebug);
    void finishLine(int status);
    void reportUnparsedLine();
    void stepAside();
    void comeBack();
    void keepInTouch(Microseconds now);
    void flush();
    void reportState();
    void serve(const Request& request);
    void applyEdits();

    Shell& shell_;
    Ledger& ledger_;
    Throttle throttle_;
    Outlets outlets_;
    LinkClient& link_;
    StateReporter state_;
    ShadowFinder shadows_;
    DetailLevel detail_ = DetailLevel::Full;
    pid_t pid_;
    /// The shell that was asked to watch, rather than a fork or a script that joined its link.
    bool topLevel_ = true;
    bool throttled_ = true;
    /// This is a script that joined, and the command that started it.
    bool joined_ = false;
    CommandId outerCommand_ = 0;

    /// All commands that are running, outermost first; and the recorded ones among them.
    std::vector<const Command*> running_;
    std::vector<std::unique_ptr<OpenCommand>> open_;
    /// Set if the innermost running command is recorded.
    OpenCommand* current_ = nullptr;
    /// The running commands are the prompt's or a completion's.
    bool muted_ = false;
    std::vector<Realm> realms_;
    std::vector<int> traps_;
    std::optional<PassedFailure> passed_;
    bool lastFailureExempt_ = false;
    /// What the shell last said of a command that is not recorded, or outside all commands.
    std::vector<std::string> looseErrors_;
    std::uint64_t looseErrorsAt_ = 0;
    std::uint64_t unrecorded_ = 0;
    std::uint64_t unrecordedTold_ = 0;
    Dropped dropped_;
    std::uint64_t pauses_ = 0;

    pid_t lastChild_ = 0;
    /// The forks that have not been seen to end.
    std::vector<pid_t> children_;

    LineRecord line_;
    LineId lineCount_ = 0;
    bool lineReported_ = false;
    std::string typed_;
    std::string beforeHistory_;
    bool prompted_ = false;
    /// A change that the front end asked for is being made.
    bool editing_ = false;
    bool atPrompt_ = false;
    bool paused_ = false;
    bool steppedAside_ = false;
    bool jobsOwed_ = false;
    bool stateOwed_ = false;
    bool promptOwed_ = false;
    Microseconds lastContact_ = 0;
    Microseconds lastJobs_ = 0;
    std::vector<Request> edits_;
    std::deque<std::string> debugMessages_;
};

} // namespace nacre
