// jobs, fg, bg, disown and suspend.
#include "shellcore/builtins/job_builtins.h"

#include "shellcore/builtins/option_parser.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/exec/run.h"
#include "shellcore/process/jobs.h"

#include <unistd.h>

namespace nacre {
namespace {

constexpr Builtin kJobBuiltins[] = {
    {"bg", builtinBg},     {"disown", builtinDisown},   {"fg", builtinFg},     {"jobs", builtinJobs},
    {"kill", builtinKill}, {"suspend", builtinSuspend}, {"wait", builtinWait}, {"trap", builtinTrap, Builtin::kSpecial},
};

pid_t leaderOf(const Job& job) {
    return job.processes.front().pid;
}

int runWithJobIds(Shell& shell, Args words) {
    std::vector<std::string> replaced(words.begin(), words.end());
    for (std::string& word : replaced) {
        if (const Job* job = word.starts_with('%') ? shell.jobs->visibleTable().resolve(word).job : nullptr) {
            word = std::to_string(job->group != 0 ? job->group : getpgrp());
        }
    }
    return replaced.empty() ? 0 : runArguments(shell, replaced);
}

/// `form` is the option letter that was given last, or 0.
void listJob(Shell& shell, const JobTable& table, Job& job, char form) {
    if (form == 'p') {
        shell.output.writeLine(std::to_string(leaderOf(job)));
    } else if (form != 'n' || !job.notified) {
        shell.output.write(
            describeJob(shell, job, table.marker(job), form == 'l' ? JobFormat::Long : JobFormat::Standard));
        job.notified = true;
    }
}

void dropReportedJobs(Jobs& jobs) {
    const std::set<int> done = jobs.table().inState(RunState::Done);
    for (const int number : done) {
        if (Job* job = jobs.table().find(number); job->notified) {
            jobs.forget(*job);
        }
    }
}

Job* findJobToContinue(Shell& shell, const std::string* specification) {
    Job* job = findJobOrComplain(shell, shell.jobs->table(), specification);
    if (job != nullptr && !job->controlled) {
        shell.commandError(concat("job ", std::to_string(job->number), " started without job control"));
        return nullptr;
    }
    if (job != nullptr && job->state == RunState::Done) {
        shell.commandError("job has terminated");
        return nullptr;
    }
    return job;
}

std::string directoryNote(Shell& shell, const Job& job) {
    return job.directory == shell.workingDirectory ? "" : concat("\t(wd: ", abbreviateHome(shell, job.directory), ")");
}

bool continueJobInBackground(Shell& shell, const std::string* specification) {
    Job* job = findJobToContinue(shell, specification);
    if (job == nullptr) {
        return false;
    }
    const std::string number = std::to_string(job->number);
    if (job->state == RunState::Running) {
        shell.commandError(concat("job ", number, " already in background"));
        return true;
    }
    const char marker = shell.options[Option::Posix] ? ' ' : shell.jobs->table().marker(*job);
    shell.output.writeLine(concat("[", number, "]", marker == ' ' ? "" : std::string(1, marker), " ", job->text(), " &",
                                  directoryNote(shell, *job)));
    shell.output.flush();
    shell.jobs->continueInBackground(*job);
    return true;
}

/// What `fg` and `bg` check before they `act` on their operands.
int continueJobs(Shell& shell, Args args, const std::function<int(Args)>& act) {
    if (helpRequested(shell, args)) {
        return usageStatus(shell);
    }
    if (!shell.jobs->controlsJobs()) {
        shell.commandError("no job control");
        return 1;
    }
    const std::optional<Args> operands = operandsWithoutOptions(shell, args);
    if (!operands) {
        return usageStatus(shell);
    }
    shell.jobs->collect();
    return act(*operands);
}

void disownJob(Shell& shell, Job& job, bool onlyHangup) {
    if (onlyHangup) {
        job.keepOnHangup = true;
        if (shell.observer != nullptr) {
            shell.observer->jobsChanged();
        }
        return;
    }
    if (job.state == RunState::Stopped) {
        shell.warning(concat("deleting stopped job ", std::to_string(job.number), " with process group ",
                             std::to_string(job.group)));
    }
    shell.jobs->disown(job);
}

} // namespace

void registerJobBuiltins(Shell& shell) {
    shell.builtins.add(kJobBuiltins);
    shell.jobs->onFatalSignal = [&shell] { handleSignals(shell); };
    shell.jobs->isInsideLoop = [&shell] { return shell.interpreter->loopDepth > 0; };
}

Job* findJobOrComplain(Shell& shell, const JobTable& table, const std::string* specification) {
    const JobTable::Match match = table.resolve(specification != nullptr ? std::string_view(*specification) : "%+");
    if (match.ambiguous) {
        std::string_view text = *specification;
        text.remove_prefix(text.starts_with('%') ? 1 : 0);
        complain(shell, text.substr(text.starts_with('?') ? 1 : 0), "ambiguous job spec");
    } else if (match.job == nullptr) {
        complain(shell, specification != nullptr ? std::string_view(*specification) : "current", "no such job");
    }
    return match.job;
}

int builtinJobs(Shell& shell, Args args) {
    OptionParser options(shell, args, "lpnxrs");
    char form = 0;
    bool execute = false;
    std::optional<RunState> only;
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        if (letter == 'x' && form != 0) {
            shell.commandError("no other options allowed with `-x'");
            return 1;
        }
        if (letter == 'r' || letter == 's') {
            only = letter == 'r' ? RunState::Running : RunState::Stopped;
        } else if (letter == 'x') {
            execute = true;
        } else {
            form = letter;
        }
    }
    if (execute) {
        return runWithJobIds(shell, options.operands());
    }
    shell.jobs->collect();
    const JobTable& table = shell.jobs->visibleTable();
    int status = 0;
    if (options.operands().empty()) {
        for (const auto& [number, job] : table.all()) {
            if (!only || job->state == *only) {
                listJob(shell, table, *job, form);
            }
        }
    }
    for (const std::string& specification : options.operands()) {
        if (Job* job = findJobOrComplain(shell, table, &specification)) {
            listJob(shell, table, *job, form);
        } else {
            status = table.resolve(specification).ambiguous ? complain(shell, specification, "no such job") : 1;
        }
    }
    dropReportedJobs(*shell.jobs);
    shell.jobs->noteShown();
    return status;
}

int builtinFg(Shell& shell, Args args) {
    return continueJobs(shell, args, [&shell](Args operands) {
        Job* job = findJobToContinue(shell, operands.empty() ? nullptr : &operands.front());
        if (job == nullptr) {
            return 1;
        }
        shell.output.writeLine(job->text() + directoryNote(shell, *job));
        shell.output.flush();
        return shell.jobs->continueInForeground(*job);
    });
}

int builtinBg(Shell& shell, Args args) {
    return continueJobs(shell, args, [&shell](Args operands) {
        bool succeeded = !operands.empty() || continueJobInBackground(shell, nullptr);
        for (const std::string& specification : operands) {
            succeeded = continueJobInBackground(shell, &specification) && succeeded;
        }
        return succeeded ? 0 : 1;
    });
}

int builtinDisown(Shell& shell, Args args) {
    OptionParser options(shell, args, "ahr");
    bool all = false;
    bool onlyRunning = false;
    bool onlyHangup = false;
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        all = all || letter == 'a';
        onlyRunning = onlyRunning || letter == 'r';
        onlyHangup = onlyHangup || letter == 'h';
    }
    const JobTable& table = shell.jobs->table();
    const Args operands = options.operands();
    if (operands.empty() && (all || onlyRunning)) {
        for (auto next = table.all().begin(); next != table.all().end();) {
            if (Job& job = *(next++)->second; !onlyRunning || job.state == RunState::Running) {
                disownJob(shell, job, onlyHangup);
            }
        }
        return 0;
    }
    int status = 0;
    for (std::size_t i = 0; i < std::max<std::size_t>(operands.size(), 1); ++i) {
        const std::string* word = operands.empty() ? nullptr : &operands[i];
        const std::optional<std::int64_t> pid = word != nullptr ? parseInteger(*word) : std::nullopt;
        Job* job = pid ? table.findByProcess(static_cast<pid_t>(*pid)) : findJobOrComplain(shell, table, word);
        if (job != nullptr) {
            disownJob(shell, *job, onlyHangup);
        } else {
            status = pid ? complain(shell, *word, "no such job") : 1;
        }
    }
    return status;
}

int builtinSuspend(Shell& shell, Args args) {
    OptionParser options(shell, args, "f");
    bool force = false;
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        force = true;
    }
    if (!force && !shell.jobs->controlsJobs()) {
        return complain(shell, "cannot suspend", "no job control");
    }
    if (!force && shell.options[Option::LoginShell]) {
        shell.commandError("cannot suspend a login shell");
        return 1;
    }
    if (!force && !options.operands().empty()) {
        shell.commandError("too many arguments");
        throw ShellError{};
    }
    killpg(getpgrp(), SIGSTOP);
    return 0;
}

} // namespace nacre
