// `alias` and `unalias`.
#include "shellcore/base/quoting.h"
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"

#include <algorithm>

namespace nacre {
namespace {

void printAlias(Shell& shell, std::string_view name, std::string_view value, bool reusable) {
    const std::string_view command = name.starts_with('-') ? "alias -- " : "alias ";
    shell.output.writeLine(concat(reusable ? command : "", name, "=", singleQuoted(value)));
}

void printAllAliases(Shell& shell, bool reusable) {
    std::vector<std::pair<std::string_view, std::string_view>> aliases;
    shell.aliases.forEach(
        [&](const std::string& name, const std::string& value) { aliases.emplace_back(name, value); });
    std::ranges::sort(aliases);
    for (const auto& [name, value] : aliases) {
        printAlias(shell, name, value, reusable);
    }
}

} // namespace

int builtinAlias(Shell& shell, Args args) {
    bool printAll = false;
    OptionParser options(shell, args, "p");
    while (const char letter = options.next()) {
        if (letter != 'p') {
            return options.failure();
        }
        printAll = true;
    }
    const bool reusable = printAll || !shell.options[Option::Posix];
    if (printAll || options.operands().empty()) {
        if (shell.aliases.empty()) {
            return 0;
        }
        printAllAliases(shell, reusable);
    }
    int status = 0;
    for (const std::string_view word : options.operands()) {
        const std::size_t equals = word.find('=');
        const std::string_view name = word.substr(0, equals);
        if (equals == 0 || equals == std::string_view::npos) {
            if (const std::string* value = shell.aliases.find(word)) {
                printAlias(shell, word, *value, reusable);
            } else {
                status = complain(shell, word, "not found");
            }
        } else if (!isAliasName(name)) {
            status = complain(shell, concat("`", name, "'"), "invalid alias name");
        } else {
            shell.aliases[name] = word.substr(equals + 1);
        }
    }
    return status;
}

int builtinUnalias(Shell& shell, Args args) {
    bool all = false;
    OptionParser options(shell, args, "a");
    while (const char letter = options.next()) {
        if (letter != 'a') {
            return options.failure();
        }
        all = true;
    }
    if (all) {
        shell.aliases.clear();
        return 0;
    }
    if (options.operands().empty()) {
        return usageError(shell);
    }
    int status = 0;
    for (const std::string& name : options.operands()) {
        status = shell.aliases.erase(name) ? status : complain(shell, name, "not found");
    }
    return status;
}

} // namespace nacre
