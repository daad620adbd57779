#include "shellcore/base/quoting.h"
#include "shellcore/builtins/job_builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/process/signals.h"

namespace nacre {
namespace {

void printTrap(Shell& shell, int condition, bool defaultToo) {
    const std::optional<std::string>& action = shell.traps[condition].action;
    const bool ignored = shell.signals->ignoredOnEntry(condition);
    if (!action && !ignored && !defaultToo) {
        return;
    }
    std::string name = conditionName(condition);
    if (shell.options[Option::Posix] && name.starts_with("SIG")) {
        name.erase(0, 3);
    }
    shell.output.writeLine(concat("trap -- ", action || ignored ? singleQuoted(action.value_or("")) : "-", " ", name));
}

template <typename Action>
int forEachCondition(Shell& shell, Args words, Action action) {
    int status = 0;
    for (const std::string& word : words) {
        if (const std::optional<int> condition = parseCondition(word)) {
            action(*condition);
        } else {
            status = complain(shell, word, "invalid signal specification");
        }
    }
    return status;
}

void dropParentTraps(Shell& shell) {
    for (int condition = 0; condition <= kLastSignal; ++condition) {
        if (shell.traps[condition].dormant && !shell.traps[condition].ignored()) {
            shell.signals->setTrap(condition, std::nullopt);
        }
    }
}

} // namespace

int builtinTrap(Shell& shell, Args args) {
    OptionParser options(shell, args, "lp");
    bool list = false;
    bool print = false;
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        (letter == 'l' ? list : print) = true;
    }
    Args operands = options.operands();
    const bool posix = shell.options[Option::Posix];
    if (list) {
        shell.output.write(signalListing(false));
        return 0;
    }
    if (operands.empty()) {
        for (int condition = 0; condition < TrapTable::kCount; ++condition) {
            printTrap(shell, condition, print && posix);
        }
        return 0;
    }
    if (print) {
        return forEachCondition(shell, operands, [&](int condition) { printTrap(shell, condition, posix); });
    }

    // `trap 2 15` and `trap INT` reset, as `trap - INT` does.
    std::optional<std::string> action;
    const std::string& first = operands[0];
    if (!((isAllDigits(first) || (operands.size() == 1 && !posix)) && parseCondition(first))) {
        if (operands.size() == 1) {
            return usageError(shell);
        }
        if (first != "-") {
            action = first;
        }
        operands = operands.subspan(1);
    }
    if (shell.forked) {
        dropParentTraps(shell);
    }
    return forEachCondition(shell, operands, [&](int condition) { shell.signals->setTrap(condition, action); });
}

} // namespace nacre
