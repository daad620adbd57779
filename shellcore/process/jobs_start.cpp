// Starting processes.
#include "shellcore/process/jobs.h"
#include "shellcore/syntax/printer.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace nacre {
namespace {

/// How many statuses of finished background commands are kept for `wait`.
constexpr std::size_t kRememberedStatuses = 32768;

struct SpawnPlan {
    const Jobs::Launch& launch;
    Signals::ProgramSetup signals;
    /// The group to join, 0 for a new one, or -1 to stay in the shell's.
    pid_t group;
    const Terminal* terminalToTake;
    volatile int error;
};

/// Runs on the parent's memory, so it may only make system calls and set `plan.error`.
[[noreturn]] void executeSpawnPlan(SpawnPlan& plan) {
    if (plan.group >= 0) {
        setpgid(0, plan.group);
    }
    if (plan.terminalToTake != nullptr) {
        plan.terminalToTake->giveTo(getpid());
    }
    Signals::applyProgramSetup(plan.signals);
    if (plan.launch.input >= 0) {
        dup2(plan.launch.input, STDIN_FILENO);
    }
    if (plan.launch.errors >= 0) {
        dup2(plan.launch.errors, STDERR_FILENO);
    }
    if (plan.launch.output == STDOUT_FILENO) {
        fcntl(STDOUT_FILENO, F_SETFD, 0);
    } else if (plan.launch.output >= 0) {
        dup2(plan.launch.output, STDOUT_FILENO);
    }
    execve(plan.launch.path, plan.launch.arguments, plan.launch.environment);
    plan.error = errno;
    _exit(127);
}

[[gnu::noinline]] pid_t startSpawnPlan(SpawnPlan& plan) {
    // posix_spawn resets every signal with a system call of its own, and cannot hand over the terminal safely.
    const pid_t child = vfork(); // NOLINT(bugprone-unsafe-functions)
    if (child == 0) {
        executeSpawnPlan(plan);
    }
    return child;
}

} // namespace

Jobs::Jobs(State& state, Signals& signals) : state_(state), signals_(signals), table_(std::make_unique<JobTable>()) {
    state.jobCount = [this] { return static_cast<int>(visibleTable().all().size()); };
    state.onOptionChange([this](Option option) {
        if (option == Option::Monitor) {
            applyMonitorOption();
        }
    });
}

Jobs::~Jobs() = default;

void Jobs::applyMonitorOption() {
    controlling_ = state_.options[Option::Monitor];
    if (controlling_ && (!state_.interactiveShell || state_.forked)) {
        terminal_.attach();
    }
}

void Jobs::startInteractive(bool wantsJobControl) {
    const bool possible = terminal_.acquire(state_);
    if (!possible) {
        state_.error("no job control in this shell");
    }
    state_.setOption(Option::Monitor, possible && wantsJobControl);
}

Job& Jobs::begin(bool background) {
    if (spare_.empty()) {
        active_.push_back(std::make_unique<Job>());
    } else {
        active_.push_back(std::move(spare_.back()));
        spare_.pop_back();
    }
    Job& job = *active_.back();
    job.processes.clear();
    job.group = 0;
    job.state = RunState::Running;
    job.background = background;
    job.controlled = controlling_;
    return job;
}

std::unique_ptr<Job> Jobs::takeActive(Job& job) {
    const auto found = std::ranges::find(active_, &job, &std::unique_ptr<Job>::get);
    if (found == active_.end()) {
        return nullptr;
    }
    std::unique_ptr<Job> taken = std::move(*found);
    active_.erase(found);
    return taken;
}

void Jobs::cancel(Job& job) {
    if (std::unique_ptr<Job> taken = takeActive(job)) {
        if (job.group != 0 && !job.background && job.state == RunState::Running) {
            terminal_.takeBack();
        }
        spare_.push_back(std::move(taken));
    }
}

void Jobs::prepareForChild(bool unattended) {
    SharedInput::settle();
    state_.output.flush();
    signals_.expectChildren();
    if (unattended) {
        signals_.watchChildren();
    }
}

bool Jobs::mayRetryFork(int attempt) {
    constexpr int kAttempts = 6;
    constexpr unsigned kFirstPauseMicroseconds = 10'000;
    if (errno != EAGAIN || attempt >= kAttempts || interruptWanted != 0) {
        return false;
    }
    usleep(kFirstPauseMicroseconds << static_cast<unsigned>(attempt));
    collect();
    return true;
}

void Jobs::failToFork(Job* job) {
    state_.error(concat("fork: ", std::strerror(errno)));
    if (job != nullptr) {
        for (const Process& process : job->processes) {
            if (process.state != RunState::Done) {
                kill(process.pid, SIGTERM);
            }
        }
        signals_.watchChildren();
        cancel(*job);
    }
    throw ShellError{Severity::Fatal, 126};
}

void Jobs::addProcess(Job& job, const Command& command, pid_t child) {
    if (job.controlled && job.group == 0) {
        job.group = child;
    }
    job.processes.push_back({.pid = child, .command = &command});
}

void Jobs::becomeChild(Job* job, ForkKind kind) {
    const bool ownGroup = job != nullptr && job->controlled;
    if (ownGroup) {
        setpgid(0, job->group);
        if (job->group == 0 && !job->background) {
            terminal_.giveTo(getpid());
        }
    }
    // Nobody could continue a stopped child that shares an interactive shell's group.
    signals_.enterSubshell(job != nullptr && job->background && !ownGroup,
                           !ownGroup && state_.interactiveShell && !state_.forked);
    state_.forked = true;
    state_.interactive = false;
    state_.output.forget();
    terminal_.disown();
    controlling_ = false;
    inSubstitution_ = inSubstitution_ || kind == ForkKind::CommandSubstitution;

    const bool hadJobs = !table_->all().empty();
    showsParentJobs_ = (hadJobs || showsParentJobs_) && kind != ForkKind::Subshell && kind != ForkKind::Background;
    if (hadJobs) {
        auto own = std::make_unique<JobTable>();
        own->parent = std::move(table_);
        table_ = std::move(own);
    }
    foreground_ = nullptr;
    helpers_.clear();
    reapActions_.clear();
}

pid_t Jobs::forkProcess(Job* job, ForkKind kind) {
    prepareForChild(job != nullptr ? job->background : kind == ForkKind::ProcessSubstitution);
    if (state_.observer != nullptr) {
        state_.observer->forking(kind);
    }
    // Blocked, so that `command & kill $!` cannot reach the child while it still has the parent's handlers.
    sigset_t all;
    sigset_t original;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &original);
    pid_t child = ::fork();
    for (int attempt = 0; child < 0 && mayRetryFork(attempt); ++attempt) {
        child = ::fork();
    }
    if (child == 0) {
        becomeChild(job, kind);
    }
    sigprocmask(SIG_SETMASK, &original, nullptr);
    if (child < 0) {
        failToFork(job);
    }
    if (state_.observer != nullptr) {
        child == 0 ? state_.observer->becameChild(kind) : state_.observer->childStarted(kind, child);
    }
    return child;
}

pid_t Jobs::fork(Job& job, const Command& command, ForkKind kind) {
    const pid_t child = forkProcess(&job, kind);
    if (child == 0) {
        showsParentJobs_ = showsParentJobs_ && command.kind == CommandKind::Simple;
        return 0;
    }
    addProcess(job, command, child);
    // The child does the same, since either may run first.
    if (job.controlled && setpgid(child, job.group) == 0 && job.group == child && !job.background) {
        terminal_.giveTo(child);
    }
    return child;
}

pid_t Jobs::forkHelper(ForkKind kind) {
    const pid_t child = forkProcess(nullptr, kind);
    if (child != 0 && kind == ForkKind::ProcessSubstitution) {
        rememberLoose({.pid = child});
        state_.lastBackgroundPid = child;
    } else if (child != 0) {
        helpers_.push_back({.pid = child});
    }
    return child;
}

pid_t Jobs::spawnProcess(Job* job, const Launch& launch, ForkKind kind) {
    const bool background = job != nullptr && job->background;
    const bool ownGroup = job != nullptr && job->controlled;
    prepareForChild(background);
    SpawnPlan plan{
        launch, signals_.programSetup(background && !ownGroup, !ownGroup && state_.interactiveShell && !state_.forked),
        ownGroup ? job->group : -1, ownGroup && job->group == 0 && !background ? &terminal_ : nullptr, 0};
    if (state_.observer != nullptr) {
        state_.observer->forking(kind);
    }
    Signals::setVforking(true);
    pid_t child = startSpawnPlan(plan);
    for (int attempt = 0; child < 0 && mayRetryFork(attempt); ++attempt) {
        child = startSpawnPlan(plan);
    }
    Signals::setVforking(false);
    if (child < 0) {
        failToFork(job);
    }
    if (plan.error != 0) {
        while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
        }
        if (plan.terminalToTake != nullptr) {
            terminal_.takeBack();
        }
        errno = plan.error;
        return -1;
    }
    if (state_.observer != nullptr) {
        state_.observer->childStarted(kind, child);
    }
    return child;
}

pid_t Jobs::spawn(Job& job, const Command& command, const Launch& launch) {
    const pid_t child = spawnProcess(&job, launch, ForkKind::Program);
    if (child > 0) {
        addProcess(job, command, child);
    }
    return child;
}

pid_t Jobs::spawnHelper(const Launch& launch) {
    const pid_t child = spawnProcess(nullptr, launch, ForkKind::Program);
    if (child > 0) {
        helpers_.push_back({.pid = child});
    }
    return child;
}

Job& Jobs::enterInTable(Job& job) {
    for (Process& process : job.processes) {
        process.text = printCommand(*std::exchange(process.command, nullptr));
        loose_.erase(process.pid);
    }
    job.directory = state_.workingDirectory;
    if (const std::set<int>& done = table_->inState(RunState::Done); done.size() > kRememberedStatuses) {
        forget(*table_->find(*done.begin()));
    }
    table_->add(takeActive(job));
    if (job.state != RunState::Running) {
        table_->changed.insert(job.number);
    }
    return job;
}

void Jobs::leaveInBackground(Job& job) {
    if (job.processes.empty()) {
        cancel(job);
        return;
    }
    enterInTable(job);
    table_->chooseCurrent();
    state_.lastBackgroundPid = job.processes.back().pid;
    if (state_.interactive) {
        state_.writeError(
            concat("[", std::to_string(job.number), "] ", std::to_string(state_.lastBackgroundPid), "\n"));
    }
    tellObserver();
}

void Jobs::rememberLoose(const Process& process) {
    loose_[process.pid] = {.pid = process.pid, .state = process.state, .waitStatus = process.waitStatus};
    looseOrder_.push_back(process.pid);
    if (looseOrder_.size() > kRememberedStatuses) {
        if (looseOrder_.front() != process.pid) {
            loose_.erase(looseOrder_.front());
        }
        looseOrder_.pop_front();
    }
}

} // namespace nacre
