// What /proc says about the processes of jobs.
#include "shellcore/observe/snapshot.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <ctime>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {
namespace {

std::string readProcessFile(int pid, std::string_view name) {
    const int file = open(concat("/proc/", std::to_string(pid), "/", name).c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return {};
    }
    std::array<char, 4096> block{};
    const ssize_t count = read(file, block.data(), block.size());
    close(file);
    return {block.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))};
}

std::vector<std::string_view> blankSeparated(std::string_view text) {
    std::vector<std::string_view> words;
    while (!text.empty()) {
        const std::size_t length = std::min(text.find_first_of(" \n"), text.size());
        if (length > 0) {
            words.push_back(text.substr(0, length));
        }
        text.remove_prefix(std::min(length + 1, text.size()));
    }
    return words;
}

bool measureProcess(ProcessInfo& process) {
    const std::string line = readProcessFile(process.pid, "stat");
    const std::size_t afterName = line.rfind(')');
    if (afterName == std::string::npos) {
        return false;
    }
    // Numbered as in proc(5), where the state is the third.
    const std::vector<std::string_view> fields = blankSeparated(std::string_view(line).substr(afterName + 1));
    constexpr std::size_t kState = 3, kGroup = 5, kTerminalGroup = 8, kUserTime = 14, kSystemTime = 15, kPages = 24;
    if (fields.size() <= kPages - kState) {
        return false;
    }
    const auto number = [&](std::size_t field) { return parseInteger(fields[field - kState]).value_or(0); };
    const char state = fields[0][0];
    process.state = state == 'Z' ? ProcessState::Done : state == 'T' ? ProcessState::Stopped : ProcessState::Running;
    process.group = static_cast<int>(number(kGroup));
    process.hasTerminal = number(kGroup) == number(kTerminalGroup);
    process.cpuTime = (number(kUserTime) + number(kSystemTime)) * 1000000 / sysconf(_SC_CLK_TCK);
    process.residentBytes = static_cast<std::uint64_t>(number(kPages) * sysconf(_SC_PAGESIZE));
    return true;
}

void measureDescendants(ProcessInfo& process, int& room) {
    const std::string list = readProcessFile(process.pid, concat("task/", std::to_string(process.pid), "/children"));
    for (const std::string_view pid : blankSeparated(list)) {
        ProcessInfo child;
        child.pid = static_cast<int>(parseInteger(pid).value_or(0));
        if (--room < 0 || !measureProcess(child)) {
            continue;
        }
        child.command = readProcessFile(child.pid, "cmdline");
        if (child.command.ends_with('\0')) {
            child.command.pop_back();
        }
        std::ranges::replace(child.command, '\0', ' ');
        measureDescendants(child, room);
        process.children.push_back(std::move(child));
    }
}

} // namespace

void measureJobs(JobList& table) {
    timespec now{};
    clock_gettime(CLOCK_REALTIME, &now);
    table.measured = now.tv_sec * 1000000 + now.tv_nsec / 1000;
    ProcessInfo shell;
    shell.pid = table.shellPid;
    table.shellHasTerminal = measureProcess(shell) && shell.hasTerminal;
    int room = 500;
    for (JobInfo& job : table.jobs) {
        for (ProcessInfo& process : job.processes) {
            process.children.clear();
            process.hasTerminal = false;
            if (process.state != ProcessState::Done && measureProcess(process)) {
                measureDescendants(process, room);
            }
        }
    }
}

} // namespace nacre
