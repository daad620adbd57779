#pragma once

#include "shellcore/process/job_table.h"
#include "shellcore/process/signals.h"
#include "shellcore/process/terminal.h"

namespace nacre {

/// A job as a panel shows it.
struct JobSnapshot {
    struct Stage {
        pid_t pid;
        RunState state;
        int status;
        std::string text;
    };
    /// 0 for a foreground job that has never stopped.
    int number;
    char marker;
    pid_t group;
    RunState state;
    /// As `jobs` words it.
    std::string stateText;
    bool background;
    bool keepOnHangup;
    std::string text;
    std::string directory;
    std::vector<Stage> stages;
};

enum class JobRequest : unsigned char { Foreground, Background, Stop, Signal, Disown };

/// Child processes: starting, reaping, and job control.
class Jobs {
public:
    Jobs(State& state, Signals& signals);
    ~Jobs();

    /// Whether this process puts jobs in groups of their own.
    bool controlsJobs() const { return controlling_; }

    /// Starts a job; follow with fork or spawn for each process, then waitForeground or leaveInBackground.
    Job& begin(bool background);
    /// Returns 0 in the child, which then has its process group, the terminal and a subshell's dispositions (signal
    /// traps and EXIT dormant; SIGINT and SIGQUIT ignored in the background without job control), can list its parent's
    /// jobs but not wait for them, and has State::forked set and State::interactive cleared. Tells the observer.
    /// If no process can be made, it prints why, ends the job and throws ShellError.
    pid_t fork(Job& job, const Command& command, ForkKind kind);
    /// The same for a substitution, which is in no job and stays in the shell's group. After a process substitution
    /// `wait` knows the child.
    pid_t forkHelper(ForkKind kind);

    struct Launch {
        const char* path;
        char* const* arguments;
        char* const* environment;
        /// Each that is not -1 becomes the program's standard output, input or error.
        int output = -1;
        int input = -1;
        int errors = -1;
    };
    /// Runs a program with vfork. If execve fails, it returns -1 with errno, and the job is as it was before.
    pid_t spawn(Job& job, const Command& command, const Launch& launch);
    /// The same for a program that is a whole command substitution.
    pid_t spawnHelper(const Launch& launch);
    /// Drops a job that got no process.
    void cancel(Job& job);

    /// Waits until the job ends or stops, takes the terminal back, prints what bash prints about a death by signal,
    /// and applies bash's rules for a SIGINT that came meanwhile. Leaves each process's status in State::pipeStatus,
    /// and returns the last one's.
    int waitForeground(Job& job);
    /// Enters it in the table, sets `$!`, and prints "[1] 123" if interactive.
    void leaveInBackground(Job& job);
    int waitForHelper(pid_t child);
    /// Collects children that have changed state, without blocking, and reports those that bash would report now.
    /// The interpreter calls it at safe points once attentionWanted is set.
    void reap();
    /// Called once `child` has been reaped; a coprocess cleans up with it.
    void whenReaped(pid_t child, std::function<void()> action);

    /// For auto_resume: whether `word` picks a stopped job, by the variable's value, and if so its "%N".
    bool hasStoppedMatch(std::string_view word, std::string& jobSpec);
    /// Called when a fatal signal arrives during a wait; it should end the shell.
    std::function<void()> onFatalSignal;
    std::function<bool()> isInsideLoop;
    /// Called when an interactive shell's foreground job has stopped, which ends the loops around it.
    std::function<void()> onForegroundStop;

    // For panels.

    std::vector<JobSnapshot> snapshot();
    /// Acts on job `number`, or with 0 on the foreground job. Returns why it cannot, or nothing. Prints nothing.
    /// Foreground takes effect once the shell is at its prompt, which asks with takeForegroundRequest.
    std::string request(JobRequest what, int number, int signal = 0);
    int takeForegroundRequest() { return std::exchange(foregroundRequest_, 0); }

    // For the interactive shell and the job builtins.

    /// Takes the terminal, or says why there is no job control.
    void startInteractive(bool wantsJobControl);
    Terminal& terminal() { return terminal_; }
    /// Set while the line editor runs commands: the terminal's modes are then not the ones to come back to.
    bool insideLineEditor = false;

    JobTable& table() { return *table_; }
    /// The table that `jobs` and `kill` see: in `$(jobs)` and `jobs | wc`, the parent's.
    JobTable& visibleTable() { return showsParentJobs_ && table_->all().empty() ? *table_->parent : *table_; }
    /// Prints the changes that have not been reported, and drops the finished jobs among them.
    void notify() {
        if (!table_->changed.empty()) {
            reportChanges();
        }
    }
    /// `exit` goes ahead in spite of stopped jobs if the command before it showed them.
    void noteShown() { shownAtCommand_ = state_.commandNumber; }
    bool shownByLastCommand() const { return shownAtCommand_ && state_.commandNumber - *shownAtCommand_ <= 1; }
    bool hasNews() const { return !table_->changed.empty(); }
    /// Collects children that have changed state, without blocking or reporting.
    void collect();
    /// Drops a job from the table; `wait` still knows its status.
    void forget(Job& job);
    void disown(Job& job);
    /// Returns 0 or errno.
    int sendSignal(Job& job, int signal);
    int continueInForeground(Job& job);
    void continueInBackground(Job& job);
    /// Sends SIGHUP to the stopped jobs and, if `runningToo`, to the others.
    void hangUp(bool runningToo);

    /// Waits for `finished` to hold. Returns 0, or the signal that ended the wait.
    int waitUntil(const std::function<bool()>& finished);
    /// A child that is in no job of the table: a process substitution, or one whose job was dropped.
    const Process* findLooseProcess(pid_t pid) const;
    void forgetLooseProcess(pid_t pid) { loose_.erase(pid); }
    void forgetFinishedLooseProcesses();

private:
    void applyMonitorOption();
    pid_t forkProcess(Job* job, ForkKind kind);
    void becomeChild(Job* job, ForkKind kind);
    pid_t spawnProcess(Job* job, const Launch& launch, ForkKind kind);
    void prepareForChild(bool unattended);
    bool mayRetryFork(int attempt);
    [[noreturn]] void failToFork(Job* job);
    void addProcess(Job& job, const Command& command, pid_t child);
    std::unique_ptr<Job> takeActive(Job& job);
    Job& enterInTable(Job& job);
    void rememberLoose(const Process& process);

    bool collectOne(pid_t which, int flags);
    void record(pid_t child, int waitStatus);
    bool awaitChange(pid_t wanted);
    bool groupIsForming() const;
    void waitWhileRunning(Job& job);
    void recoverTerminal(const Job& job);
    void applyInterruptRules(const Job& job, bool interrupted);
    void markRunning(Job& job);
    void reportChanges();
    bool report(Job& job);
    void tellObserver() const;

    State& state_;
    Signals& signals_;
    Terminal terminal_;
    std::unique_ptr<JobTable> table_;
    /// Jobs that are being started or run in the foreground, innermost last; and spare ones, to save allocations.
    std::vector<std::unique_ptr<Job>> active_;
    std::vector<std::unique_ptr<Job>> spare_;
    Job* foreground_ = nullptr;
    /// Command substitutions that have not been waited for.
    std::vector<Process> helpers_;
    std::unordered_map<pid_t, Process> loose_;
    std::deque<pid_t> looseOrder_;
    std::vector<std::pair<pid_t, std::function<void()>>> reapActions_;
    std::optional<int> shownAtCommand_;
    int foregroundRequest_ = 0;
    bool controlling_ = false;
    bool showsParentJobs_ = false;
    bool inSubstitution_ = false;
};

} // namespace nacre
