// Running what is neither a function nor a builtin.
#include "shellcore/base/quoting.h"
#include "shellcore/exec/command_search.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/exec/program_image.h"
#include "shellcore/process/descriptors.h"
#include "shellcore/process/jobs.h"
#include "shellcore/process/redirections.h"

#include <cerrno>
#include <unistd.h>

namespace nacre {

using namespace placement;

int Interpreter::runProgram(const SimpleCommand* command, Args arguments, Lookup lookup, unsigned place,
                            bool prefixed) {
    const bool redirected = command != nullptr && !command->redirections.empty();
    const std::string& name = arguments[0];
    if ((place & kLast) == 0) {
        needOwnProcess();
    }
    if (shell_.restricted && name.find('/') != std::string::npos) {
        shell_.error(concat(name, ": restricted: cannot specify `/' in command names"));
        return 1;
    }
    const bool standard = lookup.standardPath && name.find('/') == std::string::npos;
    const std::string path =
        standard ? findInPath(shell_, name, kStandardPath) : findProgram(shell_, name, inline_ == nullptr);
    if (const auto status = command != nullptr ? runShortcut(arguments, !path.empty()) : std::nullopt) {
        return *status;
    }
    const Function* handler = path.empty() ? shell_.functions.find("command_not_found_handle") : nullptr;
    const bool replaces = (place & kLast) != 0 && (inline_ != nullptr || !shell_.traps.anyRuns()) &&
                          (shell_.forked || inline_ != nullptr || !redirected);
    const auto redirectAndRun = [&](bool ownProcess) {
        Redirections redirections(shell_, expander);
        if (ownProcess && inline_ == nullptr) {
            redirections.keep();
        }
        try {
            if (redirected && !redirectWithout(redirections, *command, prefixed)) {
                return 1;
            }
        } catch (const ShellError& error) {
            // In bash this happens in the child, so it ends only the command.
            return error.severity == Severity::Interrupt ? throw : error.status;
        }
        if (path.empty()) {
            return reportNotFound(arguments, handler);
        }
        char* const* environment = shell_.variables.environment(path, replaces && !inPipeline_);
        return ownProcess && inline_ == nullptr ? execProgram(path, arguments, environment)
                                                : spawnProgram(path, arguments, environment, redirections);
    };
    // The shell makes the redirections itself and spawns, unless somebody could tell.
    const bool needsChild =
        handler != nullptr ||
        (redirected && (shell_.jobs->controlsJobs() || redirectionsHaveEffects(command->redirections)));
    if (needsChild) {
        needOwnProcess();
    }
    if (replaces || !needsChild) {
        return redirectAndRun(replaces);
    }
    Job& job = shell_.jobs->begin(false);
    if (shell_.jobs->fork(job, *shell_.currentCommand, ForkKind::Program) == 0) {
        runInChild([&] { return redirectAndRun(true); });
    }
    return shell_.jobs->waitForeground(job);
}

int Interpreter::reportNotFound(Args arguments, const Function* handler) {
    if (shell_.observer != nullptr) {
        shell_.observer->lookedUp(LookupPlace::NotFoundHandler, arguments[0],
                                  handler != nullptr ? LookupOutcome::Found : LookupOutcome::Missing);
    }
    if (handler != nullptr) {
        std::vector<std::string> words{handler->name.text()};
        words.insert(words.end(), arguments.begin(), arguments.end());
        return nacre::callFunction(shell_, *handler, words);
    }
    explain(StatusCause::NotFound);
    shell_.error(
        concat(needsAnsiCQuoting(arguments[0]) ? ansiCQuoted(arguments[0]) : arguments[0], ": command not found"));
    return 127;
}

int Interpreter::spawnProgram(const std::string& path, Args arguments, char* const* environment,
                              Redirections& redirections) {
    Jobs& jobs = *shell_.jobs;
    const SimpleCommand unwritten{};
    const Command& command = shell_.currentCommand != nullptr ? *shell_.currentCommand : unwritten;
    ProgramImage image(shell_, path, arguments, environment, false);
    // The last command of an inline subshell writes into a pipe that the shell reads.
    const Pipe output = inline_ != nullptr ? makePipe(shell_) : Pipe();
    Job* job = inline_ != nullptr ? nullptr : &jobs.begin(false);
    pid_t child = -1;
    int error = 0;
    do {
        const Jobs::Launch launch{image.path(), image.arguments(), image.environment(), output.writeEnd};
        child = job != nullptr ? jobs.spawn(*job, command, launch) : jobs.spawnHelper(launch);
        error = errno;
    } while (child < 0 && image.retryAsScript(error));
    if (job == nullptr) {
        close(output.writeEnd);
        if (child < 0) {
            close(output.readEnd);
            return image.reportFailure(error);
        }
        redirections.undo();
        return collect(child, output.readEnd, shell_.output.buffer());
    }
    if (child < 0) {
        jobs.cancel(*job);
        return image.reportFailure(error);
    }
    redirections.undo();
    return jobs.waitForeground(*job);
}

int Interpreter::execProgram(const std::string& path, Args arguments, char* const* environment) {
    shell_.output.flush();
    SharedInput::settle();
    ProgramImage image(shell_, path, arguments, environment, true);
    shell_.signals->prepareForExec();
    int error = 0;
    do {
        execve(image.path(), image.arguments(), image.environment());
        error = errno;
    } while (image.retryAsScript(error));
    shell_.signals->recoverFromExec();
    return image.reportFailure(error);
}

} // namespace nacre
