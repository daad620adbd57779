#pragma once

#include "shellcore/process/signals.h"

namespace nacre {

struct Job;

/// Child processes: starting, reaping, and job control.
class Jobs {
public:
    Jobs(State& state, Signals& signals);
    ~Jobs();

    /// Whether this process puts jobs in groups of their own.
    bool controlsJobs() const;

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
        /// If not -1, becomes the program's standard output.
        int output = -1;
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

private:
    State& state_;
    Signals& signals_;
};

} // namespace nacre
