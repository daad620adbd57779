#include "shellcore/exec/timing.h"

#include <algorithm>
#include <clocale>
#include <ctime>
#include <sys/resource.h>

namespace nacre {
namespace {

constexpr std::int64_t kMicroseconds = 1'000'000;

std::string formatDuration(std::int64_t microseconds, std::size_t precision, bool withMinutes) {
    const std::int64_t seconds = microseconds / kMicroseconds;
    std::string text =
        withMinutes ? concat(std::to_string(seconds / 60), "m", std::to_string(seconds % 60)) : std::to_string(seconds);
    if (precision > 0) {
        text += std::localeconv()->decimal_point +
                std::to_string(kMicroseconds + microseconds % kMicroseconds).substr(1, precision);
    }
    return withMinutes ? text + "s" : text;
}

} // namespace

Times Times::now() {
    timespec clock{};
    clock_gettime(CLOCK_MONOTONIC, &clock);
    Times times{clock.tv_sec * kMicroseconds + clock.tv_nsec / 1000};
    for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
        rusage usage{};
        getrusage(who, &usage);
        times.user += usage.ru_utime.tv_sec * kMicroseconds + usage.ru_utime.tv_usec;
        times.system += usage.ru_stime.tv_sec * kMicroseconds + usage.ru_stime.tv_usec;
    }
    return times;
}

void reportTimes(State& state, const Times& start, bool posixFormat) {
    const Times end = Times::now();
    const Times spent{end.real - start.real, end.user - start.user, end.system - start.system};
    const std::string_view format = posixFormat
                                        ? "real %2R\nuser %2U\nsys %2S"
                                        : state.variables.valueOr("TIMEFORMAT", "\nreal\t%3lR\nuser\t%3lU\nsys\t%3lS");
    std::string text;
    for (std::size_t at = 0; at < format.size(); ++at) {
        // NOLINTNEXTLINE(bugprone-inc-dec-in-conditions): && and || fix the order.
        if (format[at] != '%' || at + 1 == format.size() || format[++at] == '%') {
            text += format[at];
            continue;
        }
        if (format[at] == 'P') {
            text += formatDuration(
                (spent.user + spent.system) * 100 * kMicroseconds / std::max<std::int64_t>(spent.real, 1), 2, false);
            continue;
        }
        const std::size_t precision =
            isDigit(format[at]) ? std::min<std::size_t>(static_cast<std::size_t>(format[at++] - '0'), 3) : 3;
        const bool withMinutes = format.substr(at).starts_with('l');
        at += withMinutes ? 1 : 0;
        const std::string_view letter = format.substr(at, 1);
        if (letter != "R" && letter != "E" && letter != "U" && letter != "S") {
            state.error(concat("TIMEFORMAT: `", letter, "': invalid format character"));
            return;
        }
        text += formatDuration(letter == "U"   ? spent.user
                               : letter == "S" ? spent.system
                                               : spent.real,
                               precision, withMinutes);
    }
    if (!format.empty()) {
        state.writeError(text + "\n");
    }
}

} // namespace nacre
