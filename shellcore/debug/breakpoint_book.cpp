#include "shellcore/debug/breakpoint_book.h"

#include "shellcore/debug/expressions.h"
#include "shellcore/process/descriptors.h"
#include "shellcore/process/signals.h"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre::debug {

std::optional<bool> hitConditionHolds(std::string_view condition, std::int64_t hits) {
    condition = withoutBlanksAround(condition);
    if (condition.empty()) {
        return true;
    }
    const std::string_view comparison = condition.substr(0, condition.find_first_not_of("<>=%"));
    const std::int64_t count = parseInteger(condition.substr(comparison.size())).value_or(-1);
    if (count < 0) {
        return std::nullopt;
    }
    if (comparison.empty() || comparison == "=" || comparison == "==") {
        return hits == count;
    }
    if (comparison == ">" || comparison == ">=") {
        return hits > count || (comparison == ">=" && hits == count);
    }
    if (comparison == "<" || comparison == "<=") {
        return hits < count || (comparison == "<=" && hits == count);
    }
    return comparison == "%" && count > 0 ? std::optional(hits % count == 0) : std::nullopt;
}

const BreakpointBook::KnownFile* BreakpointBook::read(const std::string& path, std::string& problem) {
    std::string text;
    struct stat status{};
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    int error = file < 0 || fstat(file, &status) != 0 ? errno : 0;
    if (error == 0) {
        error = S_ISREG(status.st_mode) ? readToEnd(file, text) : EINVAL;
    }
    if (file >= 0) {
        close(file);
    }
    if (error != 0) {
        // The script may yet make it.
        problem = error == ENOENT ? std::string() : concat("Cannot read the file: ", std::strerror(error));
        return nullptr;
    }
    auto known = files_.find(path);
    if (known == files_.end() || known->second.text != text) {
        known = files_.insert_or_assign(path, KnownFile{text, CommandLines(text)}).first;
    }
    return &known->second;
}

Breakpoint BreakpointBook::resolve(Breakpoint breakpoint, BreakpointStatus& status) {
    breakpoint.name = withoutBlanksAround(breakpoint.name);
    breakpoint.condition = withoutBlanksAround(breakpoint.condition);
    breakpoint.hitCondition = withoutBlanksAround(breakpoint.hitCondition);
    status.line = breakpoint.line;
    if (breakpoint.kind == Breakpoint::Kind::Line) {
        breakpoint.path = canonicalPath(breakpoint.path);
        if (const KnownFile* file = read(breakpoint.path, status.problem)) {
            breakpoint.line = file->lines.lineFor(breakpoint.line);
        }
        if (breakpoint.line > 0) {
            status.line = breakpoint.line;
        } else {
            status.problem = "There is no command on or after this line.";
        }
    } else if (breakpoint.kind == Breakpoint::Kind::Variable) {
        breakpoint.name = std::string(variableNamedBy(breakpoint.name));
        status.problem = isName(breakpoint.name) ? "" : "This is not a variable's name.";
    } else if (breakpoint.kind == Breakpoint::Kind::Function && breakpoint.name.empty()) {
        status.problem = "The function has no name.";
    } else if (breakpoint.kind == Breakpoint::Kind::Signal && !breakpoint.name.empty()) {
        const int signal = parseCondition(breakpoint.name).value_or(0);
        if (signal < 1 || signal > kLastSignal || signal == SIGKILL || signal == SIGSTOP) {
            status.problem = concat(breakpoint.name, " is not a signal that a shell can catch.");
        } else {
            breakpoint.name = conditionName(signal);
        }
    }
    if (!hitConditionHolds(breakpoint.hitCondition, 1)) {
        status.problem = "A hit count is a number, alone or after ==, >, >=, <, <= or %.";
    }
    return breakpoint;
}

void BreakpointBook::replace(std::vector<Breakpoint> breakpoints) {
    std::map<int, BreakpointStatus> statuses;
    effective_.clear();
    for (Breakpoint& wanted : breakpoints) {
        BreakpointStatus& current = statuses[wanted.id];
        current.hits = status(wanted.id).hits;
        Breakpoint resolved = resolve(std::move(wanted), current);
        if (resolved.enabled && current.problem.empty()) {
            effective_.push_back(std::move(resolved));
        }
    }
    statuses_ = std::move(statuses);
}

BreakpointStatus BreakpointBook::status(int id) const {
    const auto found = statuses_.find(id);
    return found == statuses_.end() ? BreakpointStatus() : found->second;
}

const Breakpoint* BreakpointBook::hit(int id) {
    const auto found = std::ranges::find(effective_, id, &Breakpoint::id);
    if (found == effective_.end()) {
        return nullptr;
    }
    return hitConditionHolds(found->hitCondition, ++statuses_[id].hits).value_or(false) ? &*found : nullptr;
}

} // namespace nacre::debug
