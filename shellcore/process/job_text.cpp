#include "shellcore/process/job_table.h"
#include "shellcore/process/signals.h"

#include <cstring>
#include <sys/wait.h>

namespace nacre {
namespace {

constexpr std::size_t kStateColumnWidth = 24;
constexpr std::size_t kPidColumnWidth = 5;

void appendStateColumn(std::string& out, std::string_view label, const Process& process, std::size_t width) {
    out += label;
    // Bash pads a label that is too long by the excess.
    out.append(label.size() <= width ? width - label.size() : label.size() - width, ' ');
    if (WIFSIGNALED(process.waitStatus) && WCOREDUMP(process.waitStatus)) {
        out += "(core dumped) ";
    }
}

void appendProcessLines(std::string& out, const Job& job, bool posix) {
    const Process& first = job.processes.front();
    for (const Process& process : job.processes) {
        const std::string pid = std::to_string(process.pid);
        out += &process == &first ? "" : "\n     ";
        out.append(kPidColumnWidth - std::min(pid.size(), kPidColumnWidth), ' ').append(pid).push_back(' ');
        if (&process != &first && process.state == first.state && process.waitStatus == first.waitStatus) {
            appendStateColumn(out, "", process, kStateColumnWidth - 2);
        } else {
            appendStateColumn(out, job.state == RunState::Running ? "Running" : describeProcessState(process, posix),
                              process, kStateColumnWidth);
        }
        out += concat(&process == &first ? "" : "| ", process.text);
    }
}

} // namespace

std::string describeProcessState(const Process& process, bool posix) {
    if (process.state == RunState::Running) {
        return "Running";
    }
    if (!WIFEXITED(process.waitStatus)) {
        return strsignal(process.status() - 128);
    }
    if (process.status() == 0) {
        return "Done";
    }
    const std::string status = std::to_string(process.status());
    return posix ? concat("Done(", status, ")") : concat("Exit ", status);
}

std::string abbreviateHome(State& state, std::string_view directory) {
    const std::string_view home = state.variables.valueOr("HOME", "");
    if (home.size() > 1 && directory.starts_with(home) &&
        (directory.size() == home.size() || directory[home.size()] == '/')) {
        return concat("~", directory.substr(home.size()));
    }
    return std::string(directory);
}

std::string describeJob(State& state, const Job& job, char marker, JobFormat format) {
    const bool posix = state.options[Option::Posix];
    std::string out;
    if (format != JobFormat::Unnumbered) {
        out = concat("[", std::to_string(job.number), "]", std::string_view(&marker, 1), " ");
    }
    if (format == JobFormat::Standard) {
        const Process& shown = job.decidingProcess(false);
        std::string label = job.state == RunState::Running ? "Running" : describeProcessState(shown, posix);
        if (job.state == RunState::Stopped) {
            label = posix ? concat("Stopped(", conditionName(WSTOPSIG(shown.waitStatus)), ")") : "Stopped";
        }
        out += ' ';
        appendStateColumn(out, label, shown, kStateColumnWidth);
        out += job.text();
    } else {
        appendProcessLines(out, job, posix);
    }
    if (job.state == RunState::Running && job.background) {
        out += " &";
    }
    if (job.directory != state.workingDirectory) {
        out += concat("  (wd: ", abbreviateHome(state, job.directory), ")");
    }
    return out + '\n';
}

} // namespace nacre
