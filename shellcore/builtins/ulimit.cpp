#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/builtins/printf_conversions.h"

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <climits>
#include <sys/resource.h>

namespace nacre {
namespace {

struct ResourceLimit {
    char letter;
    int resource;
    /// Bytes in a unit; 0 for blocks, whose size depends on POSIX mode.
    rlim_t scale;
    std::string_view description;
    std::string_view unit;
};

/// Shown like a limit, but fixed.
constexpr int kPipeSizeResource = -1;

constexpr ResourceLimit kResourceLimits[] = {
    {'R', RLIMIT_RTTIME, 1, "real-time non-blocking time", "microseconds"},
    {'c', RLIMIT_CORE, 0, "core file size", "blocks"},
    {'d', RLIMIT_DATA, 1024, "data seg size", "kbytes"},
    {'e', RLIMIT_NICE, 1, "scheduling priority", ""},
    {'f', RLIMIT_FSIZE, 0, "file size", "blocks"},
    {'i', RLIMIT_SIGPENDING, 1, "pending signals", ""},
    {'l', RLIMIT_MEMLOCK, 1024, "max locked memory", "kbytes"},
    {'m', RLIMIT_RSS, 1024, "max memory size", "kbytes"},
    {'n', RLIMIT_NOFILE, 1, "open files", ""},
    {'p', kPipeSizeResource, 512, "pipe size", "512 bytes"},
    {'q', RLIMIT_MSGQUEUE, 1, "POSIX message queues", "bytes"},
    {'r', RLIMIT_RTPRIO, 1, "real-time priority", ""},
    {'s', RLIMIT_STACK, 1024, "stack size", "kbytes"},
    {'t', RLIMIT_CPU, 1, "cpu time", "seconds"},
    {'u', RLIMIT_NPROC, 1, "max user processes", ""},
    {'v', RLIMIT_AS, 1024, "virtual memory", "kbytes"},
    {'x', RLIMIT_LOCKS, 1, "file locks", ""},
};

struct LimitSides {
    bool soft = false;
    bool hard = false;
};

rlim_t scaleOfLimit(const Shell& shell, const ResourceLimit& limit) {
    const rlim_t block = shell.options[Option::Posix] ? 512 : 1024;
    return limit.scale != 0 ? limit.scale : block;
}

rlimit currentLimit(const ResourceLimit& limit) {
    rlimit values{PIPE_BUF, PIPE_BUF};
    if (limit.resource != kPipeSizeResource) {
        getrlimit(limit.resource, &values);
    }
    return values;
}

void printLimit(Shell& shell, const ResourceLimit& limit, LimitSides sides, bool labelled) {
    if (labelled) {
        std::string& out = shell.output.buffer();
        formatString(out, {.leftAligned = true, .width = 20}, limit.description);
        out += ' ';
        formatString(out, {.width = 20},
                     concat("(", limit.unit, limit.unit.empty() ? "-" : ", -", std::string{limit.letter}, ") "));
    }
    const rlimit values = currentLimit(limit);
    const rlim_t value = sides.hard && !sides.soft ? values.rlim_max : values.rlim_cur;
    shell.output.writeLine(value == RLIM_INFINITY ? "unlimited" : std::to_string(value / scaleOfLimit(shell, limit)));
}

int changeLimit(Shell& shell, const ResourceLimit& limit, LimitSides sides, std::string_view text) {
    rlimit values = currentLimit(limit);
    rlim_t wanted = RLIM_INFINITY;
    if (text == "hard" || text == "soft") {
        wanted = text == "hard" ? values.rlim_max : values.rlim_cur;
    } else if (isAllDigits(text) || text.empty()) {
        wanted = 0;
        const bool tooLong =
            std::from_chars(text.data(), text.data() + text.size(), wanted).ec == std::errc::result_out_of_range;
        if (tooLong || __builtin_mul_overflow(wanted, scaleOfLimit(shell, limit), &wanted)) {
            return outOfRange(shell, text, "limit");
        }
    } else if (text != "unlimited") {
        return invalidNumber(shell, text);
    }
    values.rlim_cur = sides.soft || !sides.hard ? wanted : values.rlim_cur;
    values.rlim_max = sides.hard || !sides.soft ? wanted : values.rlim_max;
    errno = EINVAL;
    if (limit.resource == kPipeSizeResource || setrlimit(limit.resource, &values) != 0) {
        const int error = errno;
        return complainOfErrno(shell, concat(limit.description, ": cannot modify limit"), error);
    }
    return 0;
}

} // namespace

int builtinUlimit(Shell& shell, Args args) {
    LimitSides sides;
    bool all = false;
    std::vector<std::pair<char, std::string_view>> requests;
    OptionParser options(shell, args, "aSHR;c;d;e;f;i;l;m;n;p;q;r;s;t;u;v;x;");
    while (const char letter = options.next()) {
        switch (letter) {
        case 'a':
            all = true;
            break;
        case 'S':
            sides.soft = true;
            break;
        case 'H':
            sides.hard = true;
            break;
        case '?':
            return options.failure();
        default:
            requests.emplace_back(letter, options.argument());
        }
    }
    if (all) {
        for (const ResourceLimit& limit : kResourceLimits) {
            printLimit(shell, limit, sides, true);
        }
        return 0;
    }
    if (requests.empty()) {
        requests.emplace_back('f', std::string_view());
    }
    if (requests.back().second.data() == nullptr && !options.operands().empty()) {
        requests.back().second = options.operands()[0];
    }
    for (const auto& [letter, value] : requests) {
        const ResourceLimit& limit = *std::ranges::find(kResourceLimits, letter, &ResourceLimit::letter);
        if (value.data() == nullptr) {
            printLimit(shell, limit, sides, requests.size() > 1);
        } else if (changeLimit(shell, limit, sides, value) != 0) {
            return 1;
        }
    }
    return 0;
}

} // namespace nacre
