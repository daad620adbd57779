// `coproc`. Like bash, the shell looks after the latest coprocess only; earlier ones keep their descriptors.
#include "shellcore/exec/interpreter.h"
#include "shellcore/process/descriptors.h"
#include "shellcore/process/jobs.h"
#include "shellcore/process/redirections.h"

#include <array>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {

int Interpreter::executeCoprocess(const Coprocess& coprocess) {
    if (!mayFork(coprocess)) {
        return 0;
    }
    shell_.line = coprocess.line;
    const std::string name = expandText(shell_, coprocess.name.text(), WordSyntax::Unquoted);
    if (!isName(name)) {
        shell_.error(concat("`", name, "': not a valid identifier"));
        return 1;
    }
    if (coprocess_) {
        shell_.warning(concat("execute_coproc: coproc [", std::to_string(coprocess_->pid), ":", coprocess_->name,
                              "] still exists"));
    }
    // Numbered as in bash, which scripts may print.
    Pipe output = makePipe(shell_);
    output = {moveToHighDescriptor(output.readEnd), moveToHighDescriptor(output.writeEnd)};
    Pipe input = makePipe(shell_);
    input = {moveToHighDescriptor(input.readEnd), moveToHighDescriptor(input.writeEnd)};
    Job& job = shell_.jobs->begin(true);
    const pid_t child = shell_.jobs->fork(job, coprocess, ForkKind::Coprocess);
    if (child == 0) {
        closeCoprocess();
        close(output.readEnd);
        close(input.writeEnd);
        moveDescriptor(input.readEnd, STDIN_FILENO);
        moveDescriptor(output.writeEnd, STDOUT_FILENO);
        shell_.signals->exposeChildrenToKeyboard(false);
        inputIsRedirected_ = inPipeline_ = true;
        Redirections redirections(shell_, expander);
        redirections.keep();
        if (!redirections.apply(coprocess.redirections)) {
            exitProcess(1);
        }
        runStage(*coprocess.body);
    }
    close(input.readEnd);
    close(output.writeEnd);
    const std::array ends{output.readEnd, input.writeEnd};
    for (const int end : ends) {
        fcntl(end, F_SETFD, FD_CLOEXEC);
    }
    shell_.variables.assignArray(Name::intern(name), std::array{std::to_string(ends[0]), std::to_string(ends[1])});
    shell_.variables.assign(name + "_PID", std::to_string(child));
    shell_.jobs->leaveInBackground(job);
    coprocess_ = RunningCoprocess{child, name, ends};
    shell_.jobs->whenReaped(child, [this, child, name] {
        if (coprocess_ && coprocess_->pid == child) {
            closeCoprocess();
            shell_.variables.unset(name);
            shell_.variables.unset(name + "_PID");
        }
    });
    return 0;
}

void Interpreter::closeCoprocess() {
    if (!coprocess_) {
        return;
    }
    for (const int end : coprocess_->ends) {
        // The script may have closed it, and used the number again.
        if (fcntl(end, F_GETFD) == FD_CLOEXEC && !PrivateDescriptor::isPrivate(end)) {
            close(end);
        }
    }
    coprocess_.reset();
}

} // namespace nacre
