#include "shellcore/builtins/job_builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/process/jobs.h"

namespace nacre {
namespace {

constexpr int kNoSuchChild = 127;

class Waiter {
public:
    /// Without `force`, a job that stops ends the wait too.
    Waiter(Shell& shell, bool force) : shell_(shell), jobs_(*shell.jobs), force_(force) {}

    int waitForAll();
    int waitForEach(Args words);
    int waitForAny(Args words);
    /// The process whose status was returned, or 0.
    pid_t finished() const { return finished_; }

private:
    /// False if a signal came first.
    bool waitUntil(const std::function<bool()>& condition) {
        signal_ = jobs_.waitUntil(condition);
        return signal_ == 0;
    }
    int waitForWord(const std::string& word);
    int waitForJob(int number);
    int waitForLoose(pid_t pid);
    int takeStatus(Job& job);

    Shell& shell_;
    Jobs& jobs_;
    bool force_;
    int signal_ = 0;
    pid_t finished_ = 0;
};

int Waiter::takeStatus(Job& job) {
    const int status = job.decidingProcess(shell_.options[Option::PipeFail]).status();
    const int number = job.number;
    finished_ = job.processes.back().pid;
    jobs_.notify();
    if (Job* left = jobs_.table().find(number); left != nullptr && left->state == RunState::Done) {
        jobs_.forget(*left);
    }
    if (shell_.options[Option::Posix]) {
        jobs_.forgetLooseProcess(finished_);
    }
    return status;
}

int Waiter::waitForJob(int number) {
    const bool wasStopped = jobs_.table().inState(RunState::Stopped).contains(number);
    // A panel may disown the job meanwhile, so it is looked up each time.
    const auto settled = [&] {
        const Job* job = jobs_.table().find(number);
        return job == nullptr || job->state == RunState::Done || (job->state == RunState::Stopped && !force_);
    };
    if (!waitUntil(settled)) {
        return 128 + signal_;
    }
    Job* job = jobs_.table().find(number);
    if (job != nullptr && job->state == RunState::Stopped && wasStopped) {
        shell_.warning(concat("wait_for_job: job ", std::to_string(number), " is stopped"));
    }
    return job != nullptr ? takeStatus(*job) : kNoSuchChild;
}

int Waiter::waitForLoose(pid_t pid) {
    const Process* process = nullptr;
    const auto settled = [&] {
        process = jobs_.findLooseProcess(pid);
        return process == nullptr || process->state == RunState::Done;
    };
    if (!waitUntil(settled)) {
        return 128 + signal_;
    }
    finished_ = process != nullptr ? pid : 0;
    return process != nullptr ? process->status() : kNoSuchChild;
}

int Waiter::waitForWord(const std::string& word) {
    finished_ = 0;
    if (word.starts_with('%')) {
        const Job* job = findJobOrComplain(shell_, jobs_.table(), &word);
        return job != nullptr ? waitForJob(job->number) : kNoSuchChild;
    }
    const std::int64_t number = isAllDigits(word) ? parseInteger(word).value_or(-1) : -1;
    const auto pid = static_cast<pid_t>(number);
    if (number < 0 || number != pid) {
        shell_.commandError(concat("`", word, "': not a pid or valid job spec"));
        return 1;
    }
    if (const Job* job = jobs_.table().findByProcess(pid)) {
        return waitForJob(job->number);
    }
    if (jobs_.findLooseProcess(pid) != nullptr) {
        return waitForLoose(pid);
    }
    shell_.commandError(concat("pid ", std::to_string(pid), " is not a child of this shell"));
    return kNoSuchChild;
}

int Waiter::waitForEach(Args words) {
    int status = 0;
    for (std::size_t i = 0; i < words.size() && signal_ == 0; ++i) {
        status = waitForWord(words[i]);
    }
    return status;
}

int Waiter::waitForAll() {
    const JobTable& table = jobs_.table();
    for (const int number : table.inState(RunState::Stopped)) {
        shell_.commandError(concat("warning: job ", std::to_string(number), "[",
                                   std::to_string(table.find(number)->processes.back().pid), "] stopped"));
    }
    if (waitUntil([&] { return table.inState(RunState::Running).empty(); })) {
        waitForLoose(shell_.lastBackgroundPid); // The last process substitution.
    }
    finished_ = 0;
    if (signal_ != 0) {
        return 128 + signal_;
    }
    jobs_.notify();
    while (!table.inState(RunState::Done).empty()) {
        jobs_.forget(*table.find(*table.inState(RunState::Done).begin()));
    }
    jobs_.forgetFinishedLooseProcesses();
    return 0;
}

int Waiter::waitForAny(Args words) {
    const JobTable& table = jobs_.table();
    std::set<int> wanted;
    for (const std::string& word : words) {
        const std::optional<std::int64_t> pid = parseInteger(word);
        if (const Job* job = pid ? table.findByProcess(static_cast<pid_t>(*pid)) : table.resolve(word).job) {
            wanted.insert(job->number);
        } else {
            complain(shell_, word, "no such job");
        }
    }
    const auto firstIn = [&](RunState state) {
        const std::set<int>& numbers = table.inState(state);
        const auto found = words.empty()
                               ? numbers.begin()
                               : std::ranges::find_if(numbers, [&](int number) { return wanted.contains(number); });
        return found == numbers.end() ? nullptr : table.find(*found);
    };
    if (!waitUntil([&] { return firstIn(RunState::Done) != nullptr || firstIn(RunState::Running) == nullptr; })) {
        return 128 + signal_;
    }
    Job* job = firstIn(RunState::Done);
    return job != nullptr ? takeStatus(*job) : kNoSuchChild;
}

} // namespace

int builtinWait(Shell& shell, Args args) {
    OptionParser options(shell, args, "fnp:");
    bool force = false;
    bool any = false;
    std::optional<std::string_view> variableName;
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        if (letter == 'p') {
            variableName = options.argument();
        } else {
            (letter == 'f' ? force : any) = true;
        }
    }
    std::optional<VariableText> target;
    if (variableName) {
        target = splitVariableText(*variableName);
        if (!target) {
            return invalidIdentifier(shell, *variableName);
        }
        Variable* old = target->subscript ? nullptr : shell.variables.find(Name::intern(target->name));
        if (old != nullptr && old->has(attribute::kReadOnly)) {
            return complain(shell, target->name, "cannot unset: readonly variable");
        }
        if (old != nullptr) {
            shell.variables.unset(*old);
        }
    }

    Waiter waiter(shell, force);
    const Args operands = options.operands();
    int status = 0;
    if (any) {
        status = waiter.waitForAny(operands);
    } else {
        status = operands.empty() ? waiter.waitForAll() : waiter.waitForEach(operands);
    }
    if (target && waiter.finished() != 0) {
        shell.variables.assignText(*target, std::to_string(waiter.finished()));
    }
    return status;
}

} // namespace nacre
