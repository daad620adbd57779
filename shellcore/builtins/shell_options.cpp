// `set` and `shopt`.
#include "shellcore/builtins/shell_options.h"

#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/declaration.h"
#include "shellcore/builtins/option_parser.h"

namespace nacre {
namespace {

enum class OptionListing : unsigned char { Table, SetCommands, ShoptCommands };

void printOptionState(State& state, const OptionName& option, OptionListing listing) {
    constexpr std::size_t kNameWidth = 15;
    const bool on = state.options[option.option];
    if (listing == OptionListing::Table) {
        const std::string padding(kNameWidth - std::min(kNameWidth, option.name.size()), ' ');
        state.output.writeLine(concat(option.name, padding, on ? "\ton" : "\toff"));
    } else if (listing == OptionListing::SetCommands) {
        state.output.writeLine(concat(on ? "set -o " : "set +o ", option.name));
    } else {
        state.output.writeLine(concat(on ? "shopt -s " : "shopt -u ", option.name));
    }
}

void changeOption(Shell& shell, Option option, bool on) {
    const bool fixed = option == Option::LoginShell || option == Option::RestrictedShell;
    if (fixed || (option == Option::NoExec && on && shell.interactiveShell)) {
        return;
    }
    // These have effects even when they are set again.
    const bool repeatable = option == Option::IgnoreEof || option == Option::ExtDebug;
    if (shell.options[option] != on || repeatable) {
        shell.setOption(option, on);
    }
}

bool startsSetOptions(const std::string& word) {
    return word[0] == '-' || word[0] == '+';
}

/// Nothing is changed unless all letters are good. Returns 0, or the status to fail with.
int checkSetLetters(Shell& shell, Args args) {
    OptionParser options(shell, args, "+abefhikmnprtuvxBCEHPTo;");
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        if (letter == 'i') {
            return invalidOption(shell, options.startedWithPlus() ? "+i" : "-i");
        }
    }
    return 0;
}

/// Applies the first word, such as `-eo`, and drops it and the names that it uses.
int applySetWord(Shell& shell, Args& words) {
    const std::string& word = words[0];
    const bool on = word[0] == '-';
    words = words.subspan(1);
    for (const char letter : std::string_view(word).substr(1)) {
        if (letter != 'o') {
            if (!applyOptionLetter(shell, letter, on)) {
                invalidOption(shell, std::string{word[0], letter});
                return 1;
            }
        } else if (words.empty() || words[0].empty() || startsSetOptions(words[0])) {
            listSetOptions(shell, !on);
        } else if (applySetOption(shell, words[0], on)) {
            words = words.subspan(1);
        } else {
            complain(shell, words[0], "invalid option name");
            return usageStatus(shell);
        }
    }
    return 0;
}

struct ShoptRequest {
    bool set = false;
    bool unset = false;
    bool quiet = false;
    bool reusable = false;
    bool setOptions = false;

    std::span<const OptionName> names() const { return setOptions ? setOptionNames() : shoptOptionNames(); }
    void print(State& state, const OptionName& option) const {
        const OptionListing commands = setOptions ? OptionListing::SetCommands : OptionListing::ShoptCommands;
        if (!quiet) {
            printOptionState(state, option, reusable ? commands : OptionListing::Table);
        }
    }
};

int applyShoptOperand(Shell& shell, const ShoptRequest& request, const std::string& name) {
    const OptionName* option = findOption(request.names(), name);
    const bool changes = request.set || request.unset;
    if (option == nullptr) {
        complain(shell, name, request.setOptions ? "invalid option name" : "invalid shell option name");
        return request.setOptions && changes ? 0 : 1;
    }
    if (changes) {
        changeOption(shell, option->option, request.set);
        return 0;
    }
    request.print(shell, *option);
    return shell.options[option->option] ? 0 : 1;
}

} // namespace

void listSetOptions(State& state, bool reusable) {
    for (const OptionName& option : setOptionNames()) {
        printOptionState(state, option, reusable ? OptionListing::SetCommands : OptionListing::Table);
    }
}

void listShoptOptions(State& state, bool reusable) {
    for (const OptionName& option : shoptOptionNames()) {
        printOptionState(state, option, reusable ? OptionListing::ShoptCommands : OptionListing::Table);
    }
}

bool applyOptionLetter(Shell& shell, char letter, bool on) {
    if (letter == 'r') {
        if (on) {
            restrictShell(shell);
        }
        return on || !shell.restricted;
    }
    const OptionName* option = findOptionLetter(letter);
    if (option != nullptr) {
        changeOption(shell, option->option, on);
    }
    return option != nullptr;
}

bool applySetOption(Shell& shell, std::string_view name, bool on) {
    const OptionName* option = findOption(setOptionNames(), name);
    if (option != nullptr) {
        changeOption(shell, option->option, on);
    }
    return option != nullptr;
}

bool applyShoptOption(Shell& shell, std::string_view name, bool on) {
    const OptionName* option = findOption(shoptOptionNames(), name);
    if (option != nullptr) {
        changeOption(shell, option->option, on);
    }
    return option != nullptr;
}

void restrictShell(State& state) {
    state.needOwnProcess();
    state.restricted = true;
    for (const std::string_view name : {"PATH", "SHELL", "ENV", "BASH_ENV", "HISTFILE"}) {
        state.variables.setAttributes(state.variables.obtainItself(Name::intern(name)), attribute::kReadOnly);
    }
}

int builtinSet(Shell& shell, Args args) {
    if (args.size() == 1) {
        listAssignments(shell);
        return 0;
    }
    if (args[1] == "--") {
        shell.positional.set(args.subspan(2));
        return 0;
    }
    if (const int status = checkSetLetters(shell, args); status != 0) {
        return status;
    }
    Args words = args.subspan(1);
    while (!words.empty() && startsSetOptions(words[0]) && words[0] != "-" && words[0] != "--") {
        if (const int status = applySetWord(shell, words); status != 0) {
            return status;
        }
    }
    const bool evenIfNone = !words.empty() && words[0] == "--";
    if (!words.empty() && words[0] == "-") {
        changeOption(shell, Option::XTrace, false);
        changeOption(shell, Option::Verbose, false);
        words = words.subspan(1);
    } else if (evenIfNone) {
        words = words.subspan(1);
    }
    if (evenIfNone || !words.empty()) {
        shell.positional.set(words);
    }
    return 0;
}

int builtinShopt(Shell& shell, Args args) {
    ShoptRequest request;
    OptionParser options(shell, args, "suqpo");
    while (const char letter = options.next()) {
        switch (letter) {
        case 's':
            request.set = true;
            break;
        case 'u':
            request.unset = true;
            break;
        case 'q':
            request.quiet = true;
            break;
        case 'p':
            request.reusable = true;
            break;
        case 'o':
            request.setOptions = true;
            break;
        default:
            return options.failure();
        }
    }
    if (request.set && request.unset) {
        shell.commandError("cannot set and unset shell options simultaneously");
        return 1;
    }
    if (options.operands().empty()) {
        for (const OptionName& option : request.names()) {
            if (shell.options[option.option] ? !request.unset : !request.set) {
                request.print(shell, option);
            }
        }
    }
    int status = 0;
    for (const std::string& name : options.operands()) {
        status |= applyShoptOperand(shell, request, name);
    }
    return status;
}

} // namespace nacre
