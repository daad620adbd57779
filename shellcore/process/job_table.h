#pragma once

#include "shellcore/state/state.h"

#include <set>
#include <unordered_map>

namespace nacre {

enum class RunState : unsigned char { Running, Stopped, Done };

struct Process {
    pid_t pid = 0;
    RunState state = RunState::Running;
    /// As waitpid gave it.
    int waitStatus = 0;
    /// Only until the job enters the table; from then on `text` is set.
    const Command* command = nullptr;
    std::string text;

    /// As `$?` shows it.
    int status() const;
};

struct Job {
    /// 0 until it enters the table.
    int number = 0;
    /// 0 if it runs in the shell's own group.
    pid_t group = 0;
    std::vector<Process> processes;
    RunState state = RunState::Running;
    bool background = false;
    bool controlled = false;
    /// Its present state has been reported.
    bool notified = false;
    /// `disown -h`
    bool keepOnHangup = false;
    std::string directory;

    RunState stateOfProcesses() const;
    /// The process whose status stands for the job.
    const Process& decidingProcess(bool pipeFail) const;
    /// The stages joined by " | ".
    std::string text() const;
};

/// The numbered jobs. Every operation but a search by text takes logarithmic time at most.
class JobTable {
public:
    Job& add(std::unique_ptr<Job> job);
    void remove(Job& job);
    /// Call after changing a process's state.
    void refresh(Job& job);
    /// Runs `change`, which removes no job, without moving the + and - marks.
    void keepingMarks(const auto& change) {
        const std::pair marks{current_, previous_};
        change();
        std::tie(current_, previous_) = marks;
    }

    const std::map<int, std::unique_ptr<Job>>& all() const { return jobs_; }
    const std::set<int>& inState(RunState state) const { return byState_[static_cast<std::size_t>(state)]; }
    Job* find(int number) const;
    Job* findByProcess(pid_t pid) const;

    /// `%+` and `%-`, or 0.
    int current() const { return current_; }
    int previous() const { return previous_; }
    /// '+', '-' or ' '.
    char marker(const Job& job) const;
    void makeCurrent(int number);
    void chooseCurrent();

    struct Match {
        Job* job = nullptr;
        bool ambiguous = false;
    };
    /// A job specification, with or without its `%`.
    Match resolve(std::string_view specification) const;

    /// The numbers of jobs that may have something to report.
    std::set<int> changed;
    /// The table of the shell that this one was forked from. Freeing it would copy its pages.
    std::unique_ptr<JobTable> parent;

private:
    bool isIn(RunState state, int number) const { return inState(state).contains(number); }
    int newestBelow(RunState state, int limit) const;

    std::map<int, std::unique_ptr<Job>> jobs_;
    std::array<std::set<int>, 3> byState_;
    std::unordered_map<pid_t, Job*> byProcess_;
    int current_ = 0;
    int previous_ = 0;
};

enum class JobFormat : unsigned char { Standard, Long, Unnumbered };

/// What `jobs` prints, with the final newline.
std::string describeJob(State& state, const Job& job, char marker, JobFormat format);
/// "Running", "Done", "Exit 2", "Killed" and so on.
std::string describeProcessState(const Process& process, bool posix);
/// With `~` for the home directory.
std::string abbreviateHome(State& state, std::string_view directory);

} // namespace nacre
