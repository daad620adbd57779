#include "shellcore/builtins/option_parser.h"
#include "shellcore/interactive/history.h"
#include "shellcore/interactive/interactive_builtins.h"
#include "shellcore/interactive/readline.h"

#include <ctime>
#include <unistd.h>

namespace nacre {
namespace {

std::string formattedEntryTime(HIST_ENTRY& entry, const std::string& format) {
    const time_t when = history_get_time(&entry);
    tm local{};
    if (when == 0 || localtime_r(&when, &local) == nullptr) {
        const bool stamped = entry.timestamp != nullptr && *entry.timestamp != '\0';
        return stamped ? concat(entry.timestamp + (*entry.timestamp == '#' ? 1 : 0), ": invalid timestamp") : "??";
    }
    std::array<char, 256> text{};
    return {text.data(), strftime(text.data(), text.size(), format.c_str(), &local)};
}

int listHistory(Shell& shell, Args operands) {
    constexpr std::size_t kNumberWidth = 5;
    const std::optional<std::int64_t> limit = numericOperand(shell, operands, History::size());
    if (!limit) {
        return 1;
    }
    const std::string format(shell.variables.valueOr("HISTTIMEFORMAT", ""));
    const auto count = static_cast<int>(std::abs(std::clamp<std::int64_t>(*limit, -History::size(), History::size())));
    for (int position = History::size() - count; position < History::size(); ++position) {
        checkInterrupt();
        HIST_ENTRY& entry = *history_list()[position];
        const std::string number = std::to_string(History::numberAt(position));
        shell.output.buffer().append(kNumberWidth - std::min(kNumberWidth, number.size()), ' ');
        shell.output.writeLine(concat(number, entry.data != nullptr ? "* " : "  ",
                                      format.empty() ? "" : formattedEntryTime(entry, format), entry.line));
    }
    return 0;
}

/// A negative number counts from the end.
std::optional<int> historyPositionOf(std::string_view text) {
    const std::optional<std::int64_t> number = parseInteger(text);
    if (!number) {
        return std::nullopt;
    }
    const std::int64_t position = *number < 0 ? *number + History::size() : *number - History::numberAt(0);
    return position >= 0 && position < History::size() ? std::optional(static_cast<int>(position)) : std::nullopt;
}

int deleteHistoryEntries(Shell& shell, std::string_view range) {
    const std::size_t dash = range.find('-', 1);
    const std::string_view firstText = range.substr(0, dash);
    const std::string_view lastText = dash == std::string_view::npos ? range : range.substr(dash + 1);
    if (!parseInteger(firstText) || !parseInteger(lastText)) {
        return outOfRange(shell, range, "history position");
    }
    const std::optional<int> first = historyPositionOf(firstText);
    const std::optional<int> last = historyPositionOf(lastText);
    if (!first || !last) {
        return outOfRange(shell, first ? lastText : firstText, "history position");
    }
    if (*first > *last) {
        return 1;
    }
    historyOf(shell).remove(*first, *last);
    return 0;
}

int printHistoryExpansions(Shell& shell, Args words) {
    int status = 0;
    for (const std::string& word : words) {
        const History::Expansion expansion = History::expand(word);
        if (expansion.outcome == History::Expansion::Outcome::Failed) {
            status = complain(shell, word, "history expansion failed");
        } else {
            shell.output.writeLine(expansion.text);
        }
    }
    return status;
}

int transferHistory(Shell& shell, char direction, Args operands) {
    std::string path(operands.empty() ? shell.variables.valueOr("HISTFILE", "") : operands[0]);
    if (shell.restricted && !operands.empty() && path.find('/') != std::string::npos) {
        return restrictedError(shell, path);
    }
    if (operands.empty() && shell.variables.value("HISTFILE") == nullptr) {
        path = concat(shell.variables.valueOr("HOME", ""), "/.history");
        if (direction == 'a' && access(path.c_str(), F_OK) != 0) {
            return 1;
        }
    }
    History& history = historyOf(shell);
    if (direction == 'r' || direction == 'n') {
        return (direction == 'r' ? history.read(path) : history.readNew(path)) == 0 ? 0 : 1;
    }
    const int error = direction == 'a' ? history.appendNew(path) : History::write(path);
    if (error != 0 && !path.empty()) {
        complain(shell, path, concat("cannot create: ", std::strerror(error)));
    }
    return error == 0 ? 0 : 1;
}

} // namespace

int builtinHistory(Shell& shell, Args args) {
    OptionParser options(shell, args, "acd:npsrw");
    std::string given;
    std::string_view range;
    char direction = 0;
    bool conflict = false;
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        given += letter;
        if (letter == 'd') {
            range = options.argument();
        } else if (std::string_view("anrw").find(letter) != std::string_view::npos) {
            conflict = conflict || (direction != 0 && direction != letter);
            direction = letter;
        }
    }
    if (conflict) {
        shell.commandError("cannot use more than one of -anrw");
        return 1;
    }
    const auto has = [&](char letter) { return given.find(letter) != std::string::npos; };
    const Args operands = options.operands();
    History& history = historyOf(shell);
    if (has('c')) {
        history.clear();
        if (operands.empty()) {
            return 0;
        }
    }
    if ((has('s') || has('p')) && !operands.empty()) {
        history.dropCurrentCommand();
        if (!has('s')) {
            return printHistoryExpansions(shell, operands);
        }
        history.add(join(operands, " "));
    } else if (has('d')) {
        return deleteHistoryEntries(shell, range);
    } else if (direction != 0) {
        return transferHistory(shell, direction, operands);
    } else if (given.empty()) {
        return listHistory(shell, operands);
    }
    return 0;
}

} // namespace nacre
