// The commands that run in children: pipelines, subshells and background jobs.
#include "shellcore/base/scoped.h"
#include "shellcore/exec/debug_hooks.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/exec/timing.h"
#include "shellcore/process/descriptors.h"
#include "shellcore/process/jobs.h"
#include "shellcore/process/redirections.h"

#include <array>
#include <cstring>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {

using namespace placement;

Pipe makePipe(State& state) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) {
        state.error(concat("cannot make pipe: ", std::strerror(errno)));
        throw ShellError();
    }
    return {aboveStandardDescriptors(ends[0]), aboveStandardDescriptors(ends[1])};
}

void Interpreter::becomeSubshell() {
    inline_ = nullptr;
    fatalSignal_ = 0;
    shell_.variables.dropIsolation();
    const auto dropUnless = [this](int condition, Option inherits) {
        if (!shell_.options[inherits] && shell_.traps[condition].runs()) {
            shell_.traps[condition].dormant = true;
        }
    };
    dropUnless(TrapTable::kDebug, Option::FuncTrace);
    dropUnless(TrapTable::kReturn, Option::FuncTrace);
    dropUnless(TrapTable::kError, Option::ErrTrace);
    shell_.traps[TrapTable::kExit].running = false;
}

void Interpreter::runInChild(const std::function<int()>& body) {
    becomeSubshell();
    Redirections::forgetEnclosing();
    statusBeforeTrap.reset();
    exitProcess(statusOfSubshell(body));
}

int Interpreter::statusOfSubshell(const std::function<int()>& body) {
    try {
        return body();
    } catch (const ShellError& error) {
        if (error.severity == Severity::Interrupt && inline_ != nullptr) {
            throw;
        }
        return error.status;
    } catch (const std::bad_alloc&) {
        shell_.error("out of memory");
        return 2;
    }
}

void Interpreter::runStage(const Command& command) {
    closeCoprocess();
    runInChild([&] {
        if (command.kind != CommandKind::Simple) {
            loopDepth = shell_.compatibility > 44 ? 0 : loopDepth;
            shell_.subshellLevel += command.kind == CommandKind::Subshell ? 0 : 1;
            shell_.signals->exposeChildrenToKeyboard(false);
        }
        return execute(command, kLast | kOwnProcess | (command.kind == CommandKind::Simple ? kUnchecked : 0));
    });
}

bool Interpreter::mayFork(const Command& command) {
    needOwnProcess();
    return shell_.debugger == nullptr || shell_.debugger->beforeFork(command);
}

void Interpreter::readFromNowhere(const Job& job) {
    if (!job.controlled && !inputIsRedirected_) {
        moveDescriptor(open("/dev/null", O_RDONLY), STDIN_FILENO);
    }
}

int Interpreter::executePipeline(const Pipeline& pipeline, unsigned place) {
    if (pipeline.timed) {
        needOwnProcess();
    }
    const Times start = pipeline.timed ? Times::now() : Times();
    int status = 0;
    try {
        // Without `set -e`, the ERR trap still fires inside a negated compound command.
        const ScopedValue exempt(exemption_, pipeline.negated && shell_.options[Option::ErrExit] ? Exemption::Negation
                                                                                                 : exemption_);
        if (pipeline.stages.size() > 1) {
            const bool direct = (inline_ == nullptr || (place & kLast) != 0) && mayRunDirectly(pipeline);
            const std::optional<int> result = direct ? runDirectly(pipeline) : std::nullopt;
            status = result ? *result : mayFork(pipeline) ? runStages(pipeline, false) : 0;
        } else if (!pipeline.stages.empty()) {
            status = execute(*pipeline.stages[0], pipeline.negated || pipeline.timed ? kUnchecked : 0);
        }
    } catch (const ShellError& error) {
        if (pipeline.timed && error.severity == Severity::Interrupt) {
            reportTimes(shell_, start, pipeline.posixTime);
        }
        throw;
    }
    if (pipeline.timed) {
        reportTimes(shell_, start, pipeline.posixTime);
    }
    if (flow != Flow::Normal && flow != Flow::Break && flow != Flow::Continue) {
        return status;
    }
    if (pipeline.negated) {
        explain(StatusCause::Negation);
        if (status != 0 && shell_.observer != nullptr) {
            shell_.observer->failureChecked(pipeline, status, Exemption::Negation, false);
        }
        return status == 0 ? 1 : 0;
    }
    if (pipeline.stages.size() > 1 && pipeline.stages.back()->kind == CommandKind::Subshell && status != 0 &&
        shell_.traps[TrapTable::kError].runs()) {
        // Bash runs the trap for a final subshell, and again for the pipeline.
        status = checkFailure(*pipeline.stages.back(), status, place);
    }
    return status == 0 ? 0 : checkFailure(pipeline, status, place);
}

int Interpreter::runStages(const Pipeline& pipeline, bool background) {
    Jobs& jobs = *shell_.jobs;
    const bool lastStaysHere = shell_.options[Option::LastPipe] && !background && !jobs.controlsJobs();
    Job& job = jobs.begin(background);
    int input = -1;
    Pipe output;
    const ScopeExit closeLeftovers([&] {
        for (const int descriptor : {input, output.readEnd, output.writeEnd}) {
            if (descriptor >= 0) {
                close(descriptor);
            }
        }
    });
    for (const CommandPtr& stage : std::span(pipeline.stages).first(pipeline.stages.size() - (lastStaysHere ? 1 : 0))) {
        const bool runs = announceStage(*stage);
        if (&stage != &pipeline.stages.back()) {
            output = makePipe(shell_);
        }
        if (jobs.fork(job, *stage, ForkKind::PipelineStage) == 0) {
            if (input >= 0) {
                moveDescriptor(input, STDIN_FILENO);
                inputIsRedirected_ = true;
            } else if (background) {
                readFromNowhere(job);
            }
            if (output.writeEnd >= 0) {
                close(output.readEnd);
                moveDescriptor(output.writeEnd, STDOUT_FILENO);
            }
            inPipeline_ = true;
            if (!runs) {
                exitProcess(0);
            }
            runStage(*stage);
        }
        for (const int used : {input, output.writeEnd}) {
            if (used >= 0) {
                close(used);
            }
        }
        input = std::exchange(output, Pipe()).readEnd;
    }
    if (background) {
        jobs.leaveInBackground(job);
        return 0;
    }
    if (lastStaysHere) {
        runLastStage(*pipeline.stages.back(), job, std::exchange(input, -1));
    } else {
        jobs.waitForeground(job);
    }
    return statusOfStages();
}

int Interpreter::statusOfStages() const {
    const std::vector<int>& statuses = shell_.pipeStatus;
    for (std::size_t i = statuses.size(); shell_.options[Option::PipeFail] && i-- > 0;) {
        if (statuses[i] != 0) {
            explain(StatusCause::PipeFail, static_cast<int>(i));
            return statuses[i];
        }
    }
    return statuses.back();
}

void Interpreter::runLastStage(const Command& stage, Job& job, int input) {
    int status = 0;
    try {
        Redirections redirections(shell_, expander);
        redirections.replace(STDIN_FILENO, input);
        const ScopedValue redirected(inputIsRedirected_, true);
        status = execute(stage, kUnchecked);
    } catch (const ShellError&) {
        shell_.jobs->waitForeground(job);
        throw;
    }
    shell_.jobs->waitForeground(job);
    shell_.pipeStatus.push_back(status);
}

int Interpreter::executeSubshell(const Subshell& subshell, unsigned place) {
    const auto body = [&] {
        ++shell_.subshellLevel;
        shell_.line = subshell.line;
        loopDepth = shell_.compatibility > 44 ? 0 : loopDepth;
        inPipeline_ = false;
        Redirections redirections(shell_, expander);
        redirections.keep();
        inputIsRedirected_ = redirectsInput(subshell.redirections) || inputIsRedirected_;
        return redirections.apply(subshell.redirections) ? execute(*subshell.body, kLast) : 1;
    };
    if ((place & kOwnProcess) != 0) {
        return body();
    }
    if (!mayFork(subshell)) {
        return 0;
    }
    shell_.line = subshell.line;
    if (trapDepth_ == 0) {
        shell_.announcedCommand = &subshell;
    }
    Job& job = shell_.jobs->begin(false);
    if (shell_.jobs->fork(job, subshell, ForkKind::Subshell) == 0) {
        closeCoprocess();
        runInChild(body);
    }
    return conclude(subshell, shell_.jobs->waitForeground(job), place);
}

int Interpreter::executeInBackground(const Command& command) {
    if ((shell_.options[Option::NoExec] && !shell_.interactiveShell) || !mayFork(command)) {
        return 0;
    }
    if (command.kind == CommandKind::Pipeline) {
        if (const auto& pipeline = command.as<Pipeline>(); pipeline.stages.size() > 1 && !pipeline.timed) {
            if (shell_.observer != nullptr) {
                shell_.observer->commandStarted(command);
            }
            const ScopeExit finish([&, observer = shell_.observer] {
                if (observer != nullptr) {
                    observer->commandFinished(command, 0);
                }
            });
            return runStages(pipeline, true);
        }
    }
    if (command.kind == CommandKind::Simple && command.written().starts_with('%') &&
        command.as<SimpleCommand>().words.size() == 1) {
        std::vector<std::string> words{"bg", ""};
        expander.expandString(command.as<SimpleCommand>().words[0], WordRole::Argument, words[1]);
        return dispatch(words, {.functions = false});
    }
    if (!announceStage(command)) {
        return skipped();
    }
    Job& job = shell_.jobs->begin(true);
    if (shell_.jobs->fork(job, command, ForkKind::Background) == 0) {
        readFromNowhere(job);
        inPipeline_ = true;
        runStage(command);
    }
    shell_.jobs->leaveInBackground(job);
    return 0;
}

} // namespace nacre
