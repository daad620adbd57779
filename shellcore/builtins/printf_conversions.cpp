#include "shellcore/builtins/printf_conversions.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>
#include <ctime>

namespace nacre {
namespace {

std::time_t shellStartTime = 0;

/// Leaves the hard cases to the C library. `ending` is the length modifier and the letter.
template <typename Value>
void formatWithLibrary(std::string& out, const ConversionSpec& spec, const std::string& ending, Value value) {
    std::string format = "%";
    for (const auto& [set, flag] : {std::pair{spec.leftAligned, '-'},
                                    {spec.zeroPadded, '0'},
                                    {spec.plusSign, '+'},
                                    {spec.spaceSign, ' '},
                                    {spec.alternate, '#'},
                                    {spec.grouped, '\''}}) {
        if (set) {
            format += flag;
        }
    }
    format.append("*.*").append(ending);
    const std::size_t start = out.size();
    std::size_t room = 64;
    for (bool fits = false; !fits;) {
        out.resize(start + room);
        const int written =
            std::snprintf(out.data() + start, room + 1, format.c_str(), spec.width, spec.precision, value);
        const auto length = static_cast<std::size_t>(std::max(written, 0));
        fits = length <= room;
        room = length;
    }
    out.resize(start + room);
}

std::size_t paddingFor(int width, std::size_t length) {
    return width > 0 && static_cast<std::size_t>(width) > length ? static_cast<std::size_t>(width) - length : 0;
}

} // namespace

void formatString(std::string& out, const ConversionSpec& spec, std::string_view text) {
    if (spec.precision >= 0) {
        text = text.substr(0, static_cast<std::size_t>(spec.precision));
    }
    const std::size_t padding = paddingFor(spec.width, text.size());
    if (padding > 0 && !spec.leftAligned) {
        out.append(padding, ' ');
    }
    out.append(text);
    if (padding > 0 && spec.leftAligned) {
        out.append(padding, ' ');
    }
}

void formatInteger(std::string& out, const ConversionSpec& spec, char letter, std::int64_t value) {
    if (spec.alternate || spec.grouped || spec.plusSign || spec.spaceSign || spec.precision >= 0) {
        formatWithLibrary(out, spec, {'j', letter}, static_cast<std::intmax_t>(value));
        return;
    }
    std::array<char, 24> digits; // NOLINT(*-member-init): filled by to_chars
    char* const begin = digits.data();
    char* end = begin + digits.size();
    if (letter == 'd' || letter == 'i') {
        end = std::to_chars(begin, end, value).ptr;
    } else {
        const int base = letter == 'o' ? 8 : 16;
        end = std::to_chars(begin, end, static_cast<std::uint64_t>(value), letter == 'u' ? 10 : base).ptr;
    }
    if (letter == 'X') {
        std::transform(begin, end, begin, [](char c) { return c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c; });
    }
    std::string_view text(begin, static_cast<std::size_t>(end - begin));
    if (!spec.zeroPadded || spec.leftAligned) {
        formatString(out, spec, text);
        return;
    }
    const std::size_t zeros = paddingFor(spec.width, text.size());
    if (text.front() == '-') {
        out += '-';
        text.remove_prefix(1);
    }
    out.append(zeros, '0').append(text);
}

void formatFloat(std::string& out, const ConversionSpec& spec, char letter, long double value) {
    if (spec.longDouble) {
        formatWithLibrary(out, spec, {'L', letter}, value);
    } else {
        formatWithLibrary(out, spec, {letter}, static_cast<double>(value));
    }
}

std::string formatTimestamp(const std::string& format, std::int64_t seconds) {
    std::time_t moment = seconds == -2 ? shellStartTime : seconds;
    if (seconds == -1) {
        timespec now{};
        clock_gettime(CLOCK_REALTIME, &now);
        moment = now.tv_sec;
    }
    std::tm parts{};
    tzset();
    if (localtime_r(&moment, &parts) == nullptr) {
        moment = 0;
        localtime_r(&moment, &parts);
    }
    // Bash prints nothing for a result that is longer than this.
    std::array<char, 128> text{};
    return {text.data(), std::strftime(text.data(), text.size(), format.empty() ? "%X" : format.c_str(), &parts)};
}

void noteShellStartTime() {
    shellStartTime = std::time(nullptr);
}

} // namespace nacre
