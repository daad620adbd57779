#pragma once

#include "shellcore/state/state.h"

#include <csignal>

namespace nacre {

constexpr int kLastSignal = 64;

/// What the shell does with a signal, as a panel shows it.
enum class Disposition : unsigned char {
    Default,
    Trapped,
    IgnoredByTrap,
    IgnoredOnEntry,
    IgnoredByShell,
    HandledByShell
};

/// The process's signal dispositions, kept in step with the trap table. Handlers only set flags: their own,
/// attentionWanted, and interruptWanted. A signal that the shell has no use for is never touched.
class Signals {
public:
    explicit Signals(State& state);

    /// Sets what the shell needs from its start; State::interactiveShell must be known.
    void initialize();
    /// Sets a trap in the table and the disposition that goes with it. Nothing resets it to the default.
    void setTrap(int condition, std::optional<std::string> action);
    /// The next signal that arrived and has not been handled, or 0. SIGCHLD comes once per child if it is trapped.
    /// A fatal signal without a trap is caught, and comes here, only if the shell has something to do before it
    /// dies: an EXIT trap, or an interactive shell's clean-up.
    int takePending();
    /// Dies of `signal` by its default action.
    [[noreturn]] void dieOf(int signal);
    /// Restores the dispositions that a program should start with, before `exec`; and undoes that if it failed.
    void prepareForExec();
    void recoverFromExec();

    /// While this is on, every fatal signal comes through takePending, in subshells too.
    void catchFatalSignals(bool always);
    bool ignoredOnEntry(int signal);
    Disposition disposition(int signal);
    /// What takePending would return, SIGCHLD aside.
    static int peekPending();
    /// Whether a pending signal ends the shell.
    static bool fatalPending();
    /// Acts as if `signal` had arrived.
    static void simulate(int signal);
    /// Cancels the current command as an untrapped Ctrl+C does in an interactive shell.
    static void requestInterrupt();
    /// Whether Ctrl+C has ended something in an interactive shell since the last call.
    static bool takeInterrupt();
    /// Whether SIGWINCH came since the last call. Only an interactive shell notices.
    static bool takeWindowChange();
    /// Sleeps until a signal or a child needs attention, one of the descriptors (-1 for none) is readable, or the
    /// time (negative for none) is up. No signal can slip in unnoticed. Returns the readable descriptor, or -1.
    static int sleep(int first, int second, double seconds, bool wakeForPending);

    // For Jobs.

    /// Call before making a child.
    void expectChildren() {
        if (!hasChildren_) {
            prepareForChildren();
        }
    }
    /// From now on a child that changes state sets attentionWanted.
    void watchChildren();
    static bool takeChildChange();
    void childReaped();
    bool childTrapPending() const { return childTraps_ > 0; }
    /// In between, an untrapped SIGINT is only noted, since the child decides what it means. The second call
    /// returns whether one came.
    static void beginForegroundWait();
    static bool endForegroundWait();

    /// In a new fork, while all signals are blocked.
    void enterSubshell(bool ignoreInterrupts, bool ignoreStops);
    /// For a background child that runs shell code and not a program: as in bash, what it starts no longer ignores
    /// SIGINT and SIGQUIT. `interruptible` lets SIGINT end the child itself too.
    void exposeChildrenToKeyboard(bool interruptible);
    /// What has to change before a program is executed; signal N is bit N - 1.
    struct ProgramSetup {
        std::uint64_t ignored = 0;
        std::uint64_t defaulted = 0;
    };
    ProgramSetup programSetup(bool ignoreInterrupts, bool ignoreStops) const;
    /// Safe after vfork.
    static void applyProgramSetup(const ProgramSetup& setup);
    /// While this is on, a handler that finds itself in the child leaves the shared memory alone.
    static void setVforking(bool on);

private:
    enum class Installed : unsigned char { Untouched, Default, Ignore, Handler, RestartingHandler };
    enum class Reaction : unsigned char;
    static void handle(int signal, siginfo_t* info, void* context);
    static void react(int signal);
    static Reaction reactionTo(int signal);

    void catchFatalSignalsHere();
    void prepareForChildren();
    Reaction wantedReaction(int signal) const;
    std::uint64_t ignoredInChild(bool ignoreInterrupts, bool ignoreStops) const;
    void update(int signal);
    void updateTouched();

    State& state_;
    std::array<Installed, kLastSignal + 1> installed_{};
    std::uint64_t ignoredOnEntry_ = 0;
    /// Ignored here, as SIGINT is in the background, but open to traps.
    std::uint64_t ignoredByRole_ = 0;
    /// Those of them that subshells and programs ignore as well.
    std::uint64_t inheritedByRole_ = 0;
    int childTraps_ = 0;
    bool subshell_ = false;
    bool catchesFatal_ = false;
    bool alwaysCatchesFatal_ = false;
    bool hasChildren_ = false;
    bool watchesChildren_ = false;
};

/// "SIGINT", "EXIT" or "DEBUG".
std::string conditionName(int condition);
/// A number or a name, in any case, with or without "SIG".
std::optional<int> parseCondition(std::string_view text, bool allowPrefix = true);
/// The table that `trap -l` and `kill -l` print.
std::string signalListing(bool posix);

} // namespace nacre
