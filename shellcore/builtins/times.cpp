#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/builtins/printf_conversions.h"

#include <clocale>
#include <sys/resource.h>

namespace nacre {
namespace {

std::string minutesAndSeconds(const timeval& time) {
    const std::int64_t milliseconds = time.tv_sec * 1000 + (time.tv_usec + 500) / 1000;
    std::string text = concat(std::to_string(milliseconds / 60000), "m", std::to_string(milliseconds / 1000 % 60),
                              std::localeconv()->decimal_point);
    formatInteger(text, {.zeroPadded = true, .width = 3}, 'd', milliseconds % 1000);
    return text + "s";
}

} // namespace

int builtinTimes(Shell& shell, Args args) {
    if (!operandsWithoutOptions(shell, args)) {
        return usageStatus(shell);
    }
    for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
        rusage usage{};
        getrusage(who, &usage);
        shell.output.writeLine(concat(minutesAndSeconds(usage.ru_utime), " ", minutesAndSeconds(usage.ru_stime)));
    }
    return 0;
}

} // namespace nacre
