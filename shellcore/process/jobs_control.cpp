// Acting on jobs, for the builtins and for panels.
#include "shellcore/process/jobs.h"
#include "shellcore/syntax/printer.h"

#include <cerrno>
#include <cstring>

namespace nacre {
namespace {

JobSnapshot snapshotOfJob(const State& state, const Job& job, char marker) {
    JobSnapshot snapshot{job.number,
                         marker,
                         job.group,
                         job.state,
                         job.state == RunState::Running ? "Running"
                                                        : describeProcessState(job.decidingProcess(false), false),
                         job.background,
                         job.keepOnHangup,
                         job.text(),
                         job.number == 0 ? state.workingDirectory : job.directory,
                         {}};
    for (const Process& process : job.processes) {
        snapshot.stages.push_back({process.pid, process.state, process.status(),
                                   process.command != nullptr ? printCommand(*process.command) : process.text});
    }
    return snapshot;
}

int signalJobProcesses(const Job& job, int signal) {
    if (job.group != 0) {
        return killpg(job.group, signal) == 0 ? 0 : errno;
    }
    int error = 0;
    for (const Process& process : job.processes) {
        if (process.state != RunState::Done && kill(process.pid, signal) != 0) {
            error = errno;
        }
    }
    return error;
}

} // namespace

void Jobs::markRunning(Job& job) {
    for (Process& process : job.processes) {
        if (process.state == RunState::Stopped) {
            process.state = RunState::Running;
            process.waitStatus = 0;
        }
    }
    if (table_->find(job.number) == &job) {
        table_->refresh(job);
    }
}

int Jobs::sendSignal(Job& job, int signal) {
    const int error = signalJobProcesses(job, signal);
    if (error == 0 && job.state == RunState::Stopped) {
        if (signal == SIGTERM || signal == SIGHUP) {
            signalJobProcesses(job, SIGCONT);
        } else if (signal == SIGCONT) {
            job.background = true;
            table_->keepingMarks([&] { markRunning(job); });
            tellObserver();
        }
    }
    return error;
}

int Jobs::continueInForeground(Job& job) {
    const bool stopped = job.state == RunState::Stopped;
    job.background = false;
    markRunning(job);
    table_->makeCurrent(job.number);
    terminal_.saveModes();
    terminal_.giveTo(job.group);
    if (stopped) {
        signalJobProcesses(job, SIGCONT);
    }
    return waitForeground(job);
}

void Jobs::continueInBackground(Job& job) {
    job.background = true;
    markRunning(job);
    signalJobProcesses(job, SIGCONT);
    state_.lastBackgroundPid = job.processes.back().pid;
    tellObserver();
}

void Jobs::disown(Job& job) {
    job.background = job.state == RunState::Done;
    if (!job.background && !job.processes.empty()) {
        // `wait` still knows the process, and succeeds at once.
        rememberLoose({.pid = job.processes.back().pid, .state = RunState::Done});
    }
    forget(job);
}

void Jobs::hangUp(bool runningToo) {
    for (const auto& [number, job] : table_->all()) {
        if (job->state == RunState::Stopped) {
            signalJobProcesses(*job, runningToo && !job->keepOnHangup ? SIGHUP : 0);
            signalJobProcesses(*job, runningToo ? 0 : SIGTERM);
            signalJobProcesses(*job, SIGCONT);
        } else if (job->state == RunState::Running && runningToo && !job->keepOnHangup) {
            signalJobProcesses(*job, SIGHUP);
        }
    }
    if (runningToo && foreground_ != nullptr && foreground_->number == 0) {
        signalJobProcesses(*foreground_, SIGHUP);
    }
}

bool Jobs::hasStoppedMatch(std::string_view word, std::string& jobSpec) {
    const std::string* mode = state_.variables.value("auto_resume");
    if (mode == nullptr || !controlling_ || word.empty()) {
        return false;
    }
    const auto matches = [&](const Process& process) {
        if (*mode == "exact") {
            return process.text == word;
        }
        return *mode == "substring" ? process.text.find(word) != std::string::npos : process.text.starts_with(word);
    };
    int newest = 0;
    for (const int number : table_->inState(RunState::Stopped)) {
        newest = std::ranges::any_of(table_->find(number)->processes, matches) ? number : newest;
    }
    jobSpec = concat("%", std::to_string(newest));
    return newest != 0;
}

std::vector<JobSnapshot> Jobs::snapshot() {
    std::vector<JobSnapshot> all;
    for (const auto& [number, job] : table_->all()) {
        all.push_back(snapshotOfJob(state_, *job, table_->marker(*job)));
    }
    if (foreground_ != nullptr && foreground_->number == 0) {
        all.push_back(snapshotOfJob(state_, *foreground_, ' '));
    }
    return all;
}

std::string Jobs::request(JobRequest what, int number, int signal) {
    Job* job = number == 0 ? foreground_ : table_->find(number);
    if (job == nullptr) {
        return "no such job";
    }
    if (job->state == RunState::Done && what != JobRequest::Disown) {
        return "job has terminated";
    }
    if (what == JobRequest::Stop || what == JobRequest::Signal) {
        const int error = sendSignal(*job, what == JobRequest::Stop ? SIGTSTP : signal);
        return error == 0 ? "" : std::strerror(error);
    }
    if (job == foreground_) {
        return "job is in the foreground";
    }
    if (what == JobRequest::Disown) {
        disown(*job);
    } else if (!controlling_ || !job->controlled) {
        return "no job control";
    } else if (what == JobRequest::Background) {
        continueInBackground(*job);
    } else if (!insideLineEditor || foreground_ != nullptr) {
        return "the shell is busy with another command";
    } else {
        foregroundRequest_ = number;
    }
    return {};
}

} // namespace nacre
