#include "shellcore/process/job_table.h"

#include "shellcore/syntax/printer.h"

#include <climits>
#include <sys/wait.h>

namespace nacre {

int Process::status() const {
    if (WIFSIGNALED(waitStatus)) {
        return 128 + WTERMSIG(waitStatus);
    }
    return WIFSTOPPED(waitStatus) ? 128 + WSTOPSIG(waitStatus) : WEXITSTATUS(waitStatus);
}

RunState Job::stateOfProcesses() const {
    RunState result = RunState::Done;
    for (const Process& process : processes) {
        result = std::min(result, process.state);
    }
    return result;
}

const Process& Job::decidingProcess(bool pipeFail) const {
    for (std::size_t i = processes.size(); i-- > 0;) {
        const Process& process = processes[i];
        if (state == RunState::Stopped ? process.state == RunState::Stopped : !pipeFail || process.waitStatus != 0) {
            return process;
        }
    }
    return processes.back();
}

std::string Job::text() const {
    std::string joined;
    for (const Process& process : processes) {
        joined += joined.empty() ? "" : " | ";
        joined += process.command != nullptr ? printCommand(*process.command) : process.text;
    }
    return joined;
}

Job& JobTable::add(std::unique_ptr<Job> job) {
    job->number = jobs_.empty() ? 1 : jobs_.rbegin()->first + 1;
    job->state = job->stateOfProcesses();
    for (const Process& process : job->processes) {
        byProcess_[process.pid] = job.get();
    }
    byState_[static_cast<std::size_t>(job->state)].insert(job->number);
    const int number = job->number;
    return *jobs_.emplace_hint(jobs_.end(), number, std::move(job))->second;
}

void JobTable::remove(Job& job) {
    const int number = job.number;
    for (const Process& process : job.processes) {
        // A newer job may have been given the same id.
        if (findByProcess(process.pid) == &job) {
            byProcess_.erase(process.pid);
        }
    }
    byState_[static_cast<std::size_t>(job.state)].erase(number);
    changed.erase(number);
    jobs_.erase(number);
    if (number == current_ || number == previous_) {
        chooseCurrent();
    }
}

void JobTable::refresh(Job& job) {
    const RunState before = std::exchange(job.state, job.stateOfProcesses());
    if (before == job.state) {
        return;
    }
    byState_[static_cast<std::size_t>(job.state)].insert(
        byState_[static_cast<std::size_t>(before)].extract(job.number));
    job.notified = false;
    if (job.state == RunState::Stopped) {
        makeCurrent(job.number);
    } else if (job.state == RunState::Running) {
        chooseCurrent();
    }
}

Job* JobTable::find(int number) const {
    const auto found = jobs_.find(number);
    return found == jobs_.end() ? nullptr : found->second.get();
}

Job* JobTable::findByProcess(pid_t pid) const {
    const auto found = byProcess_.find(pid);
    return found == byProcess_.end() ? nullptr : found->second;
}

char JobTable::marker(const Job& job) const {
    if (job.number == current_) {
        return '+';
    }
    return job.number == previous_ ? '-' : ' ';
}

int JobTable::newestBelow(RunState state, int limit) const {
    const auto after = inState(state).lower_bound(limit);
    return after == inState(state).begin() ? 0 : *std::prev(after);
}

void JobTable::makeCurrent(int number) {
    if (current_ != number) {
        previous_ = std::exchange(current_, number);
    }
    if (previous_ != current_ && isIn(RunState::Stopped, previous_)) {
        return;
    }
    previous_ = isIn(RunState::Stopped, current_) ? newestBelow(RunState::Stopped, current_) : 0;
    if (previous_ == 0) {
        previous_ = newestBelow(RunState::Running, isIn(RunState::Running, current_) ? current_ : INT_MAX);
    }
    if (previous_ == 0) {
        previous_ = current_;
    }
}

void JobTable::chooseCurrent() {
    for (const int candidate :
         {isIn(RunState::Stopped, current_) ? current_ : 0, isIn(RunState::Stopped, previous_) ? previous_ : 0,
          newestBelow(RunState::Stopped, INT_MAX), newestBelow(RunState::Running, INT_MAX)}) {
        if (candidate != 0) {
            makeCurrent(candidate);
            return;
        }
    }
    current_ = previous_ = 0;
}

JobTable::Match JobTable::resolve(std::string_view specification) const {
    if (specification.empty()) {
        return {};
    }
    std::string_view text = specification.substr(specification[0] == '%' ? 1 : 0);
    if (text.empty() || text[0] == '%' || text[0] == '+') {
        return {find(current_)};
    }
    if (text[0] == '-') {
        return {find(previous_)};
    }
    if (isAllDigits(text)) {
        return {find(static_cast<int>(std::min<std::int64_t>(parseInteger(text).value_or(0), INT_MAX)))};
    }
    const bool anywhere = text[0] == '?';
    text.remove_prefix(anywhere ? 1 : 0);
    Match match;
    for (const auto& [number, job] : jobs_) {
        const bool matches = std::ranges::any_of(job->processes, [&](const Process& process) {
            return anywhere ? process.text.find(text) != std::string::npos : process.text.starts_with(text);
        });
        if (matches && std::exchange(match.job, job.get()) != nullptr) {
            return {nullptr, true};
        }
    }
    return match;
}

} // namespace nacre
