#include "shellcore/process/signals.h"

#include <strings.h>

namespace nacre {
namespace {

constexpr std::string_view kClassicSignalNames[] = {"HUP",  "INT",    "QUIT", "ILL",   "TRAP", "ABRT", "BUS",  "FPE",
                                                    "KILL", "USR1",   "SEGV", "USR2",  "PIPE", "ALRM", "TERM", "STKFLT",
                                                    "CHLD", "CONT",   "STOP", "TSTP",  "TTIN", "TTOU", "URG",  "XCPU",
                                                    "XFSZ", "VTALRM", "PROF", "WINCH", "IO",   "PWR",  "SYS"};
constexpr int kLastClassicSignal = 31;
constexpr int kFirstRealTimeSignal = 34;

bool signalHasName(int signal) {
    return signal <= kLastClassicSignal || signal >= kFirstRealTimeSignal;
}

bool sameIgnoringCase(std::string_view left, std::string_view right) {
    // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): the length goes with it.
    return left.size() == right.size() && strncasecmp(left.data(), right.data(), left.size()) == 0;
}

} // namespace

std::string conditionName(int condition) {
    switch (condition) {
    case TrapTable::kExit:
        return "EXIT";
    case TrapTable::kDebug:
        return "DEBUG";
    case TrapTable::kError:
        return "ERR";
    case TrapTable::kReturn:
        return "RETURN";
    default:
        break;
    }
    if (!signalHasName(condition)) {
        return std::to_string(condition);
    }
    if (condition <= kLastClassicSignal) {
        return concat("SIG", kClassicSignalNames[condition - 1]);
    }
    const int above = condition - kFirstRealTimeSignal;
    const int below = kLastSignal - condition;
    if (above <= below) {
        return above == 0 ? "SIGRTMIN" : concat("SIGRTMIN+", std::to_string(above));
    }
    return below == 0 ? "SIGRTMAX" : concat("SIGRTMAX-", std::to_string(below));
}

std::optional<int> parseCondition(std::string_view text, bool allowPrefix) {
    if (const auto number = parseInteger(text)) {
        return *number >= 0 && *number <= kLastSignal ? std::optional(static_cast<int>(*number)) : std::nullopt;
    }
    const bool prefixed = allowPrefix && sameIgnoringCase(text.substr(0, 3), "SIG");
    const std::string_view bare = prefixed ? text.substr(3) : text;
    if (sameIgnoringCase(bare.substr(0, 6), "RTMIN+")) {
        const auto offset = parseInteger(bare.substr(6));
        if (offset && *offset >= 0 && *offset <= kLastSignal - kFirstRealTimeSignal) {
            return kFirstRealTimeSignal + static_cast<int>(*offset);
        }
    }
    for (int condition = 0; condition < TrapTable::kCount; ++condition) {
        const std::string name = conditionName(condition);
        if (name.starts_with("SIG") ? sameIgnoringCase(std::string_view(name).substr(3), bare)
                                    : sameIgnoringCase(name, text)) {
            return condition;
        }
    }
    return std::nullopt;
}

std::string signalListing(bool posix) {
    constexpr int kColumns = 5;
    std::string text;
    int listed = 0;
    for (int signal = 1; signal <= kLastSignal; ++signal) {
        if (!signalHasName(signal)) {
            continue;
        }
        if (posix) {
            text += concat(conditionName(signal).substr(3), signal == kLastSignal ? "" : " ");
        } else {
            text += concat(signal < 10 ? " " : "", std::to_string(signal), ") ", conditionName(signal),
                           ++listed % kColumns == 0 ? "\n" : "\t");
        }
    }
    return text + '\n';
}

} // namespace nacre
