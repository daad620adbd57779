#include "shellcore/builtins/option_parser.h"

#include "shellcore/builtins/help_topics.h"
#include "shellcore/exec/run.h"

#include <cstring>

namespace nacre {
namespace {

void printUsageLine(Shell& shell) {
    if (const HelpTopic* topic = findHelpTopic(shell.commandName)) {
        shell.writeError(concat(shell.commandName, ": usage: ", topic->usage, "\n"));
    }
}

void printOwnHelp(Shell& shell) {
    if (const HelpTopic* topic = findHelpTopic(shell.commandName)) {
        shell.output.write(longHelpText(*topic));
    }
}

} // namespace

char OptionParser::nextLetter() {
    const std::string& word = args_[index_];
    if (offset_ == 0) {
        if (word.size() < 2 || (word[0] == '+' && !letters_.starts_with('+'))) {
            return '\0';
        }
        if (word == "--") {
            ++index_;
            return '\0';
        }
        if (word == "--help") {
            printOwnHelp(shell_);
            return '?';
        }
        word_ = index_;
        offset_ = 1;
    }
    const char letter = word[offset_++];
    const std::size_t at = isLetter(letter) || isDigit(letter) ? letters_.find(letter) : std::string_view::npos;
    if (at == std::string_view::npos) {
        return reject(letter, "invalid option");
    }
    const char kind = at + 1 < letters_.size() ? letters_[at + 1] : '\0';
    const bool takesArgument = kind == ':' || kind == ';';
    argument_ = {};
    if (offset_ < word.size() && !takesArgument) {
        return letter;
    }
    ++index_;
    const std::string_view attached = std::string_view(word).substr(std::exchange(offset_, 0));
    if (!attached.empty()) {
        argument_ = attached;
    } else if (takesArgument && index_ < args_.size() && (kind == ':' || !mayBeOption() || args_[index_].size() < 2)) {
        argument_ = args_[index_++];
    } else if (kind == ':') {
        return reject(letter, "option requires an argument");
    }
    return letter;
}

char OptionParser::reject(char letter, std::string_view problem) {
    complain(shell_, std::string{args_[word_].front(), letter}, problem);
    printUsageLine(shell_);
    return '?';
}

int OptionParser::failure() const {
    return usageStatus(shell_);
}

std::optional<Args> operandsWithoutOptions(Shell& shell, Args args) {
    OptionParser options(shell, args, "");
    return options.next() == '\0' ? std::optional(options.operands()) : std::nullopt;
}

bool helpRequested(Shell& shell, Args args) {
    if (args.size() < 2 || args[1] != "--help") {
        return false;
    }
    printOwnHelp(shell);
    return true;
}

int usageStatus(Shell& shell) {
    const Builtin* builtin = shell.builtins.find(shell.commandName);
    return builtin != nullptr && (builtin->flags & Builtin::kSpecial) != 0 ? specialBuiltinFailed(shell, 2) : 2;
}

int usageError(Shell& shell) {
    printUsageLine(shell);
    return usageStatus(shell);
}

int invalidOption(Shell& shell, std::string_view option) {
    complain(shell, option, "invalid option");
    return usageError(shell);
}

int complain(State& state, std::string_view subject, std::string_view problem) {
    state.commandError(concat(subject, ": ", problem));
    return 1;
}

int complainOfErrno(State& state, std::string_view subject, int error) {
    return complain(state, subject, std::strerror(error));
}

int invalidIdentifier(State& state, std::string_view text) {
    return complain(state, concat("`", text, "'"), "not a valid identifier");
}

int invalidNumber(State& state, std::string_view text) {
    if (text.size() > 1 && text[0] == '0' && isDigit(text[1])) {
        return complain(state, text, "invalid octal number");
    }
    return complain(state, text, text.starts_with("0x") ? "invalid hex number" : "invalid number");
}

int outOfRange(State& state, std::string_view text, std::string_view what) {
    return complain(state, text, concat(what, " out of range"));
}

int restrictedError(State& state, std::string_view subject) {
    state.commandError(subject.empty() ? "restricted" : concat(subject, ": restricted"));
    return 1;
}

std::optional<std::int64_t> numericOperand(Shell& shell, Args operands, std::int64_t fallback) {
    operands = skipEndOfOptions(operands);
    if (operands.empty()) {
        return fallback;
    }
    const std::optional<std::int64_t> number = parseInteger(operands[0]);
    if (!number) {
        complain(shell, operands[0], "numeric argument required");
    } else if (operands.size() > 1) {
        shell.commandError("too many arguments");
        throw ShellError{.tripsErrExit = false};
    }
    return number;
}

} // namespace nacre
