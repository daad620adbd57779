// Waiting for processes, and reporting what became of them.
#include "shellcore/base/scoped.h"
#include "shellcore/process/jobs.h"
#include "shellcore/syntax/printer.h"

#include <cerrno>
#include <cstring>
#include <sys/wait.h>

namespace nacre {
namespace {

bool applyWaitStatus(std::vector<Process>& processes, pid_t child, int waitStatus) {
    for (Process& process : processes) {
        if (process.pid == child && process.state != RunState::Done) {
            const bool continued = WIFCONTINUED(waitStatus);
            process.waitStatus = continued ? 0 : waitStatus;
            process.state = WIFSTOPPED(waitStatus) ? RunState::Stopped : RunState::Done;
            process.state = continued ? RunState::Running : process.state;
            return true;
        }
    }
    return false;
}

int killingSignal(const Process& process) {
    return WIFSIGNALED(process.waitStatus) ? WTERMSIG(process.waitStatus) : 0;
}

} // namespace

void Jobs::tellObserver() const {
    if (state_.observer != nullptr) {
        state_.observer->jobsChanged();
    }
}

void Jobs::whenReaped(pid_t child, std::function<void()> action) {
    reapActions_.emplace_back(child, std::move(action));
}

void Jobs::record(pid_t child, int waitStatus) {
    const bool ended = WIFEXITED(waitStatus) || WIFSIGNALED(waitStatus);
    if (ended) {
        signals_.childReaped();
        if (state_.observer != nullptr) {
            state_.observer->childEnded(child, waitStatus);
        }
    }
    for (const auto& job : active_) {
        if (applyWaitStatus(job->processes, child, waitStatus)) {
            return;
        }
    }
    if (applyWaitStatus(helpers_, child, waitStatus)) {
        return;
    }
    if (Job* job = table_->findByProcess(child); job != nullptr && applyWaitStatus(job->processes, child, waitStatus)) {
        table_->refresh(*job);
        if (job->state != RunState::Running && !job->notified && job != foreground_) {
            table_->changed.insert(job->number);
        }
        tellObserver();
    } else if (const auto loose = loose_.find(child); loose != loose_.end() && ended) {
        loose->second.state = RunState::Done;
        loose->second.waitStatus = waitStatus;
    }
    if (ended && !reapActions_.empty()) {
        attentionWanted = 1;
    }
}

bool Jobs::groupIsForming() const {
    return controlling_ && std::ranges::any_of(active_, [this](const auto& job) {
               return job->group != 0 && job.get() != foreground_;
           });
}

bool Jobs::collectOne(pid_t which, int flags) {
    int waitStatus = 0;
    errno = 0;
    const pid_t child = waitpid(which, &waitStatus, flags | (controlling_ ? WUNTRACED | WCONTINUED : 0));
    if (child > 0) {
        record(child, waitStatus);
    }
    return child > 0;
}

void Jobs::collect() {
    // A group vanishes with its last member, and later stages could not join it.
    if (!groupIsForming()) {
        Signals::takeChildChange();
        while (collectOne(-1, WNOHANG)) {
        }
    }
}

void Jobs::reap() {
    if (Signals::takeChildChange()) {
        collect();
    }
    for (std::size_t i = 0; i < reapActions_.size();) {
        const pid_t child = reapActions_[i].first;
        const Job* job = table_->findByProcess(child);
        const Process* loose = findLooseProcess(child);
        if (job != nullptr ? job->state != RunState::Done : loose != nullptr && loose->state != RunState::Done) {
            ++i;
            continue;
        }
        const std::function<void()> action = std::move(reapActions_[i].second);
        reapActions_.erase(reapActions_.begin() + static_cast<std::ptrdiff_t>(i));
        action();
    }
    if (state_.options[Option::Notify] && state_.interactiveShell && !insideLineEditor) {
        notify();
    }
}

/// Blocks until something may have changed. False if there is no child to wait for.
bool Jobs::awaitChange(pid_t wanted) {
    if (Signals::fatalPending() && onFatalSignal) {
        onFatalSignal();
    }
    const pid_t which = groupIsForming() ? wanted : -1;
    Observer* observer = state_.observer;
    const int requests = observer != nullptr ? observer->requestDescriptor() : -1;
    if (requests < 0) {
        if (observer != nullptr) {
            observer->idling();
        }
        return collectOne(which, 0) || errno != ECHILD;
    }
    signals_.watchChildren();
    Signals::takeChildChange();
    if (collectOne(which, WNOHANG)) {
        // One signal may have stood for several children.
        Signals::simulate(SIGCHLD);
        return true;
    }
    if (errno == ECHILD) {
        return false;
    }
    observer->idling();
    if (Signals::sleep(observer->requestDescriptor(), -1, -1, false) >= 0) {
        observer->serveRequests();
    }
    return true;
}

int Jobs::waitForHelper(pid_t child) {
    const auto find = [&] { return std::ranges::find(helpers_, child, &Process::pid); };
    while (find() != helpers_.end() && find()->state != RunState::Done && awaitChange(child)) {
    }
    if (find() == helpers_.end()) {
        return 127;
    }
    const int status = find()->status();
    helpers_.erase(find());
    return status;
}

void Jobs::waitWhileRunning(Job& job) {
    const ScopedValue inForeground(foreground_, &job);
    if (state_.interactiveShell && !state_.forked) {
        tellObserver();
    }
    for (;;) {
        const RunState state = job.stateOfProcesses();
        if (state == RunState::Done || (state == RunState::Stopped && job.controlled)) {
            break;
        }
        if (!awaitChange(-1)) {
            for (Process& process : job.processes) {
                process.state = RunState::Done;
            }
        }
        if (state_.options[Option::Notify] && state_.interactive && !insideLineEditor) {
            notify();
        }
    }
    if (job.number != 0) {
        table_->refresh(job);
    } else {
        job.state = job.stateOfProcesses();
    }
}

void Jobs::recoverTerminal(const Job& job) {
    if (job.controlled) {
        terminal_.takeBack();
    }
    if (state_.forked) {
        return;
    }
    if (state_.interactiveShell && !insideLineEditor) {
        // A program that ends by itself may have set the modes on purpose, as `stty` does.
        const bool cutShort =
            std::ranges::any_of(job.processes, [](const Process& process) { return !WIFEXITED(process.waitStatus); });
        cutShort ? terminal_.restoreModes() : terminal_.saveModes();
    }
    if (state_.options[Option::CheckWinSize] && !insideLineEditor) {
        terminal_.publishSize(state_);
    }
}

void Jobs::applyInterruptRules(const Job& job, bool interrupted) {
    if (!std::ranges::any_of(job.processes, [](const Process& process) { return killingSignal(process) == SIGINT; })) {
        return;
    }
    const bool hadTerminal = job.controlled && state_.interactiveShell && !state_.forked;
    // After `set -m` a script is in another group than its job, and Ctrl+C never reaches it.
    const bool scriptMissedIt = job.controlled && !state_.interactiveShell && !state_.forked;
    if (scriptMissedIt || (hadTerminal && isInsideLoop())) {
        // Even under a trap, which the signal never reached. Nothing else could end the loop or script.
        Signals::requestInterrupt();
        attentionWanted = 1;
    } else if (hadTerminal && (state_.traps[SIGINT].action || state_.compatibility <= 32)) {
        state_.writeError("\n");
    } else if (hadTerminal || interrupted) {
        Signals::simulate(SIGINT);
        // At once, so that the EXIT trap sees the status from before the interrupted command.
        if (Signals::fatalPending() && onFatalSignal) {
            onFatalSignal();
        }
    }
}

int Jobs::waitForeground(Job& job) {
    if (job.processes.empty()) {
        cancel(job);
        return 0;
    }
    Signals::beginForegroundWait();
    waitWhileRunning(job);
    const bool interrupted = Signals::endForegroundWait();
    recoverTerminal(job);

    state_.pipeStatus.clear();
    for (const Process& process : job.processes) {
        state_.pipeStatus.push_back(process.status());
    }
    const int status = job.decidingProcess(false).status();
    const int signal = killingSignal(job.decidingProcess(state_.options[Option::PipeFail]));
    if (signal != 0 && state_.observer != nullptr) {
        state_.observer->statusExplained(StatusCause::Signal, signal);
    }
    applyInterruptRules(job, interrupted);
    if (job.state == RunState::Stopped) {
        job.background = true;
        table_->makeCurrent((job.number == 0 ? enterInTable(job) : job).number);
        table_->changed.insert(job.number);
        if (state_.interactiveShell && onForegroundStop) {
            onForegroundStop();
        }
    } else {
        if (signal != 0) {
            report(job);
        }
        job.number != 0 ? forget(job) : cancel(job);
    }
    if (!insideLineEditor) {
        notify();
    }
    if (state_.interactiveShell && !state_.forked) {
        tellObserver();
    }
    return status;
}

int Jobs::waitUntil(const std::function<bool()>& finished) {
    signals_.watchChildren();
    for (bool slept = false;; slept = true) {
        collect();
        const bool childInterrupts = state_.options[Option::Posix] && signals_.childTrapPending();
        // Even the end of the very child that is awaited interrupts.
        if (!(slept && childInterrupts) && finished()) {
            return 0;
        }
        if (const int signal = Signals::peekPending()) {
            return signal;
        }
        if (childInterrupts) {
            return SIGCHLD;
        }
        Observer* observer = state_.observer;
        if (observer == nullptr) {
            Signals::sleep(-1, -1, -1, true);
            continue;
        }
        observer->idling();
        if (Signals::sleep(observer->requestDescriptor(), -1, -1, true) >= 0) {
            observer->serveRequests();
        }
    }
}

const Process* Jobs::findLooseProcess(pid_t pid) const {
    const auto found = loose_.find(pid);
    if (found == loose_.end()) {
        return nullptr;
    }
    // A subshell inherits the entries, but not the children.
    siginfo_t info{};
    const bool foreign = found->second.state != RunState::Done &&
                         waitid(P_PID, static_cast<id_t>(pid), &info, WEXITED | WNOHANG | WNOWAIT) != 0;
    return foreign ? nullptr : &found->second;
}

void Jobs::forgetFinishedLooseProcesses() {
    std::erase_if(loose_, [](const auto& entry) { return entry.second.state == RunState::Done; });
    std::erase_if(looseOrder_, [this](pid_t pid) { return !loose_.contains(pid); });
}

void Jobs::forget(Job& job) {
    if (job.background) {
        Process last = job.decidingProcess(state_.options[Option::PipeFail]);
        last.pid = job.processes.back().pid;
        rememberLoose(last);
    }
    table_->remove(job);
    tellObserver();
}

/// Prints what bash prints about a job that stopped or ended. False if that is left to `jobs` or `wait`.
bool Jobs::report(Job& job) {
    const Process& deciding = job.decidingProcess(state_.options[Option::PipeFail]);
    const int signal = killingSignal(deciding);
    if (!state_.interactiveShell && state_.inputFlag != 'c' && !inSubstitution_ && signal == 0) {
        return false;
    }
    if (inSubstitution_ || (state_.interactiveShell && !controlling_)) {
        return job.state == RunState::Done &&
               (state_.interactiveShell || job.processes.back().pid != state_.lastBackgroundPid);
    }
    const bool expected = signal == 0 || signal == SIGINT || signal == SIGPIPE;
    if (!state_.interactiveShell && !expected && signal != SIGTERM && !state_.traps[signal].runs()) {
        if (job.number == 0) {
            job.directory = state_.workingDirectory;
            for (Process& process : job.processes) {
                process.text = printCommand(*process.command);
            }
        }
        std::string text = describeJob(state_, job, ' ', JobFormat::Unnumbered);
        text.pop_back();
        state_.error(text);
    } else if (job.state == RunState::Done && !job.background) {
        if (!expected) {
            state_.writeError(concat(strsignal(signal), WCOREDUMP(deciding.waitStatus) ? " (core dumped)\n" : "\n"));
        }
    } else if (controlling_) {
        state_.writeError(concat(job.state == RunState::Stopped ? "\n" : "",
                                 describeJob(state_, job, table_->marker(job), JobFormat::Standard)));
        if (job.directory != state_.workingDirectory) {
            state_.writeError(concat("(wd now: ", abbreviateHome(state_, state_.workingDirectory), ")\n"));
        }
    }
    return true;
}

void Jobs::reportChanges() {
    // Dropping a job moves the + and - marks, so all are printed first.
    std::vector<Job*> finished;
    for (const int number : std::exchange(table_->changed, {})) {
        Job* job = table_->find(number);
        if (job == nullptr || job == foreground_ || job->state == RunState::Running) {
            continue;
        }
        job->notified = job->notified || report(*job);
        if (job->notified && job->state == RunState::Done) {
            finished.push_back(job);
        }
    }
    for (Job* job : finished) {
        forget(*job);
    }
}

} // namespace nacre
