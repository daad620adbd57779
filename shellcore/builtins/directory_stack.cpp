// `dirs`, `pushd` and `popd`. Entries are numbered as `dirs -v` shows them: 0 is the current directory.
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/builtins/printf_conversions.h"

#include <algorithm>

namespace nacre {
namespace {

std::vector<std::string> wholeDirectoryStack(const Shell& shell) {
    std::vector<std::string> stack{shell.workingDirectory};
    stack.insert(stack.end(), shell.directoryStack.begin(), shell.directoryStack.end());
    return stack;
}

std::string withHomeAsTilde(Shell& shell, const std::string& path) {
    const std::string_view home = shell.variables.valueOr("HOME", "");
    const bool inside =
        home.size() > 1 && path.starts_with(home) && (path.size() == home.size() || path[home.size()] == '/');
    return inside ? "~" + path.substr(home.size()) : path;
}

struct DirsLayout {
    bool fullPaths = false;
    bool onePerLine = false;
    bool numbered = false;
};

void printStackEntries(Shell& shell, const DirsLayout& layout = {}, std::optional<std::size_t> only = {}) {
    const std::vector<std::string> stack = wholeDirectoryStack(shell);
    const std::size_t last = only.value_or(stack.size() - 1);
    std::string& out = shell.output.buffer();
    for (std::size_t i = only.value_or(0); i <= last; ++i) {
        if (layout.numbered) {
            formatInteger(out, {.width = 2}, 'd', static_cast<std::int64_t>(i));
            out += "  ";
        }
        out += layout.fullPaths ? stack[i] : withHomeAsTilde(shell, stack[i]);
        out += i == last || layout.onePerLine || layout.numbered ? '\n' : ' ';
    }
}

bool isStackPosition(const std::string& word) {
    return word[0] == '+' || word[0] == '-';
}

/// The entry that `+N` or `-N` means, which may be out of range. Nothing after a message and the usage line.
std::optional<std::int64_t> parseStackPosition(Shell& shell, const std::string& word) {
    const std::optional<std::int64_t> number = parseInteger(std::string_view(word).substr(1));
    if (!number) {
        invalidNumber(shell, word);
        usageError(shell);
        return std::nullopt;
    }
    return word[0] == '+' || *number < 0 ? *number : static_cast<std::int64_t>(shell.directoryStack.size()) - *number;
}

bool checkStackPosition(Shell& shell, std::int64_t position, std::string_view word) {
    if (position >= 0 && static_cast<std::size_t>(position) <= shell.directoryStack.size()) {
        return true;
    }
    if (shell.directoryStack.empty()) {
        shell.commandError("directory stack empty");
    } else {
        outOfRange(shell, word, "directory stack index");
    }
    return false;
}

bool changeToStackEntry(Shell& shell, const std::string& directory) {
    return builtinCd(shell, std::array<std::string, 3>{"cd", "--", directory}) == 0;
}

/// Makes `stack` the whole stack, and goes to its first entry unless told to stay.
int adoptDirectoryStack(Shell& shell, const std::vector<std::string>& stack, bool stay) {
    shell.directoryStack.assign(stack.begin() + 1, stack.end());
    if (stay) {
        return 0;
    }
    if (!changeToStackEntry(shell, stack[0])) {
        return 1;
    }
    printStackEntries(shell);
    return 0;
}

} // namespace

int builtinDirs(Shell& shell, Args args) {
    if (helpRequested(shell, args)) {
        return usageStatus(shell);
    }
    DirsLayout layout;
    bool clear = false;
    std::optional<std::int64_t> position;
    std::string_view positionText;
    for (const std::string& word : args.subspan(1)) {
        if (word == "--") {
            break;
        }
        if (word == "-c") {
            clear = true;
        } else if (word == "-l") {
            layout.fullPaths = true;
        } else if (word == "-p" || word == "-v") {
            (word == "-p" ? layout.onePerLine : layout.numbered) = true;
        } else if (!isStackPosition(word)) {
            return invalidOption(shell, word);
        } else {
            positionText = std::string_view(word).substr(1);
            position = parseStackPosition(shell, word);
            if (!position) {
                return 2;
            }
        }
    }
    if (clear) {
        shell.directoryStack.clear();
        return 0;
    }
    if (position && !checkStackPosition(shell, *position, positionText)) {
        return 1;
    }
    printStackEntries(shell, layout, position);
    return 0;
}

int builtinPushd(Shell& shell, Args args) {
    if (helpRequested(shell, args)) {
        return usageStatus(shell);
    }
    std::vector<std::string> stack = wholeDirectoryStack(shell);
    Args words = skipEndOfOptions(args.subspan(1));
    if (words.empty()) {
        if (stack.size() == 1) {
            shell.commandError("no other directory");
            return 1;
        }
        std::swap(stack[0], stack[1]);
        return adoptDirectoryStack(shell, stack, false);
    }
    bool stay = false;
    std::optional<std::int64_t> position;
    for (; args[1] != "--" && !words.empty() && isStackPosition(words[0]) && words[0] != "-";
         words = words.subspan(1)) {
        if (words[0] == "--") {
            words = words.subspan(1);
            break;
        }
        if (words[0] == "-n") {
            stay = true;
            continue;
        }
        position = parseStackPosition(shell, words[0]);
        if (!position || !checkStackPosition(shell, *position, words[0])) {
            return position ? 1 : 2;
        }
    }
    if (position) {
        std::ranges::rotate(stack, stack.begin() + *position);
        return adoptDirectoryStack(shell, stack, stay);
    }
    if (words.empty()) {
        return 0;
    }
    if (!stay && words.size() > 1) {
        shell.commandError("too many arguments");
        return 1;
    }
    if (!stay && !changeToStackEntry(shell, words[0])) {
        return 1;
    }
    shell.directoryStack.insert(shell.directoryStack.begin(), stay ? words[0] : stack[0]);
    printStackEntries(shell);
    return 0;
}

int builtinPopd(Shell& shell, Args args) {
    if (helpRequested(shell, args)) {
        return usageStatus(shell);
    }
    bool stay = false;
    std::optional<std::int64_t> position = 0;
    std::string_view positionText;
    for (const std::string& word : args.subspan(1)) {
        if (word == "--" || word.empty()) {
            break;
        }
        if (word == "-n") {
            stay = true;
            continue;
        }
        if (!isStackPosition(word)) {
            complain(shell, word, "invalid argument");
            return usageError(shell);
        }
        positionText = word;
        position = parseStackPosition(shell, word);
        if (!position) {
            return 2;
        }
    }
    std::vector<std::string>& saved = shell.directoryStack;
    const std::int64_t entry = *position == 0 ? 1 : *position;
    if (!checkStackPosition(shell, entry, positionText) ||
        (*position == 0 && !stay && !changeToStackEntry(shell, saved[0]))) {
        return 1;
    }
    saved.erase(saved.begin() + entry - 1);
    printStackEntries(shell);
    return 0;
}

} // namespace nacre
