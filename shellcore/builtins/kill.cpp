#include "shellcore/builtins/job_builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/process/jobs.h"

#include <cerrno>
#include <cstring>

namespace nacre {
namespace {

int listSignalsForKill(Shell& shell, Args words) {
    const bool posix = shell.options[Option::Posix];
    if (words.empty()) {
        shell.output.write(signalListing(posix));
    }
    int status = 0;
    for (const std::string& word : words) {
        const std::optional<std::int64_t> number = parseInteger(word);
        // An exit status stands for the signal that caused it.
        const std::optional<int> signal =
            parseCondition(number && *number > 128 ? std::to_string(*number - 128) : word);
        if (!signal) {
            status = complain(shell, word, "invalid signal specification");
        } else if (!number) {
            shell.output.writeLine(std::to_string(*signal));
        } else if (const std::string name = conditionName(*signal); !isAllDigits(name)) {
            shell.output.writeLine(name.substr(name.starts_with("SIG") ? 3 : 0));
        }
    }
    return status;
}

bool signalTarget(Shell& shell, const std::string& target, int signal) {
    const std::optional<std::int64_t> number = parseInteger(target);
    pid_t pid = static_cast<pid_t>(number.value_or(0));
    int error = 0;
    if (number && *number == pid) {
        error = kill(pid, signal) == 0 ? 0 : errno;
    } else if (target.empty()) {
        shell.commandError("`': not a pid or valid job spec");
        return false;
    } else if (target[0] != '%') {
        complain(shell, target, "arguments must be process or job IDs");
        return false;
    } else if (Job* job = findJobOrComplain(shell, shell.jobs->visibleTable(), &target)) {
        pid = job->processes.front().pid;
        error = shell.jobs->sendSignal(*job, signal);
    } else {
        return false;
    }
    if (error != 0) {
        shell.commandError(concat("(", std::to_string(pid), ") - ", std::strerror(error)));
    }
    return error == 0;
}

} // namespace

int builtinKill(Shell& shell, Args args) {
    if (helpRequested(shell, args)) {
        return usageStatus(shell);
    }
    std::optional<std::string_view> specification;
    bool list = false;
    Args rest = args.subspan(1);
    for (; !rest.empty() && rest[0].starts_with('-'); rest = rest.subspan(1)) {
        const std::string_view word = rest[0];
        if (word == "--") {
            rest = rest.subspan(1);
            break;
        }
        if (word == "-?") {
            return usageError(shell);
        }
        if (word == "-l" || word == "-L") {
            list = true;
        } else if (word == "-s" || word == "-n") {
            if (rest.size() < 2) {
                return complain(shell, word, "option requires an argument");
            }
            rest = rest.subspan(1);
            specification = rest[0];
        } else if (word.size() > 2 && ((word[1] == 's' && isLetter(word[2])) || (word[1] == 'n' && isDigit(word[2])))) {
            specification = word.substr(2);
        } else if (!specification) {
            specification = word.substr(1);
        } else {
            break; // A process group.
        }
    }
    if (list) {
        return listSignalsForKill(shell, rest);
    }
    const std::optional<int> signal =
        specification ? parseCondition(*specification, !shell.options[Option::Posix]) : SIGTERM;
    if (!signal || *signal > kLastSignal) {
        return complain(shell, specification.value_or(""), "invalid signal specification");
    }
    if (rest.empty()) {
        return usageError(shell);
    }
    bool anySent = false;
    for (const std::string& target : rest) {
        anySent = signalTarget(shell, target, *signal) || anySent;
    }
    return anySent ? 0 : 1;
}

} // namespace nacre
