// The command line.
#include "shellcore/interactive/invocation.h"

#include "shellcore/builtins/shell_options.h"

#include <unistd.h>

namespace nacre {
namespace {

constexpr int kBadInvocation = 2;

std::string invocationUsage(std::string_view name) {
    return concat("Usage:\t", name, " [GNU long option] [option] ...\n\t", name,
                  " [GNU long option] [option] script-file ...\n"
                  "GNU long options:\n"
                  "\t--debug\n\t--debugger\n\t--dump-po-strings\n\t--dump-strings\n\t--help\n\t--init-file\n"
                  "\t--login\n\t--noediting\n\t--noprofile\n\t--norc\n\t--posix\n\t--pretty-print\n\t--rcfile\n"
                  "\t--restricted\n\t--verbose\n\t--version\n"
                  "Shell options:\n"
                  "\t-ilrsD or -c command or -O shopt_option\t\t(invocation only)\n"
                  "\t-abefhkmnptuvxBCEHPT or -o option\n");
}

constexpr std::string_view kFurtherHelp =
    "The `help' builtin describes the other builtins; `help set' covers the shell options.\n";
/// Scripts look for bash's version in the first line.
constexpr std::string_view kVersionLine =
    "Nacre " NACRE_VERSION ", compatible with GNU bash, version 5.2.15(1)-release\n";
constexpr std::string_view kLicenceNote =
    "Free software under the GNU GPL, version 3 or later. It comes with no warranty.\n";

class CommandLineParser {
public:
    CommandLineParser(Shell& shell, Args arguments, const ExtraOptions& extra)
        : shell_(shell), extra_(extra), rest_(arguments) {}
    Invocation parse();

private:
    const std::string& take() { return std::exchange(rest_, rest_.subspan(1)).front(); }
    [[noreturn]] void fail(std::string_view subject, std::string_view problem, bool withUsage = false) const;
    [[noreturn]] static void printAndExit(std::string_view text);
    void readName();
    bool readLongOption();
    bool applyLongSwitch(std::string_view name);
    void readShortOptions(std::string_view word);
    void readNamedOption(bool shopt, bool on);
    void readOperands();
    void applyInteractiveDefaults();

    Shell& shell_;
    const ExtraOptions& extra_;
    Args rest_;
    Invocation result_;
    bool wantsCommand_ = false;
    bool wantsStandardInput_ = false;
    /// Given on the command line, so an interactive shell's defaults leave them alone.
    std::vector<Option> chosen_;
};

void CommandLineParser::fail(std::string_view subject, std::string_view problem, bool withUsage) const {
    shell_.writeError(concat(shell_.shellName, ": ", subject, ": ", problem, "\n",
                             withUsage ? invocationUsage(shell_.shellName) : ""));
    _exit(kBadInvocation);
}

void CommandLineParser::printAndExit(std::string_view text) {
    _exit(writeAll(STDOUT_FILENO, text) == 0 ? 0 : 1);
}

void CommandLineParser::readName() {
    if (!rest_.empty()) {
        shell_.shellName = shell_.scriptName = take();
    }
    result_.login = shell_.shellName.starts_with('-');
    std::string_view base = std::string_view(shell_.shellName).substr(shell_.shellName.rfind('/') + 1);
    base.remove_prefix(base.starts_with('-') ? 1 : 0);
    result_.calledAsSh = base == "sh";
    result_.restricted = base == "rbash" || base == "rnacre-sh";
    shell_.options[Option::RestrictedShell] = result_.restricted;
}

bool CommandLineParser::applyLongSwitch(std::string_view name) {
    static constexpr std::pair<std::string_view, bool Invocation::*> kSwitches[] = {
        {"debug", &Invocation::debug},           {"debugger", &Invocation::bashDebugger}, {"login", &Invocation::login},
        {"noediting", &Invocation::noEditing},   {"noprofile", &Invocation::noProfile},   {"norc", &Invocation::noRc},
        {"restricted", &Invocation::restricted},
    };
    for (const auto& [known, flag] : kSwitches) {
        if (name == known) {
            result_.*flag = true;
            return true;
        }
    }
    if (name == "help") {
        printAndExit(concat(kVersionLine, invocationUsage(shell_.shellName), extra_.help, kFurtherHelp));
    } else if (name == "version") {
        printAndExit(concat(kVersionLine, kLicenceNote));
    } else if (name == "posix" || name == "verbose") {
        shell_.setOption(name == "posix" ? Option::Posix : Option::Verbose, true);
    } else if (name == "dump-strings") {
        result_.action = Invocation::Action::DumpStrings;
    } else if (name == "dump-po-strings") {
        result_.action = Invocation::Action::DumpPoStrings;
    } else if (name == "pretty-print") {
        result_.action = Invocation::Action::PrettyPrint;
    } else {
        return false;
    }
    return true;
}

bool CommandLineParser::readLongOption() {
    if (rest_.empty() || !rest_[0].starts_with('-')) {
        return false;
    }
    const std::string_view word = rest_[0];
    const bool twoDashes = word.size() > 2 && word[1] == '-';
    const std::string_view name = word.substr(twoDashes ? 2 : 1);
    if (name == "rcfile" || name == "init-file") {
        if (rest_.size() < 2) {
            fail(name, "option requires an argument");
        }
        take();
        result_.rcFile = rest_[0];
    } else if (!applyLongSwitch(name) && !extra_.accept(word)) {
        if (twoDashes) {
            fail(word, "invalid option", true);
        }
        return false;
    }
    take();
    return true;
}

void CommandLineParser::readNamedOption(bool shopt, bool on) {
    if (rest_.empty()) {
        shopt ? listShoptOptions(shell_, !on) : listSetOptions(shell_, !on);
        shell_.output.flush();
        return;
    }
    const std::string& name = take();
    const OptionName* option = findOption(shopt ? shoptOptionNames() : setOptionNames(), name);
    if (option == nullptr) {
        shopt ? fail(concat("line 0: ", name), "invalid shell option name")
              : fail(concat("line 0: ", shell_.shellName, ": ", name), "invalid option name");
    }
    chosen_.push_back(option->option);
    shopt ? applyShoptOption(shell_, name, on) : applySetOption(shell_, name, on);
}

void CommandLineParser::readShortOptions(std::string_view word) {
    const bool on = word[0] == '-';
    for (const char letter : word.substr(1)) {
        if (letter == 'c' || letter == 's') {
            (letter == 'c' ? wantsCommand_ : wantsStandardInput_) = true;
        } else if (letter == 'l') {
            result_.login = true;
        } else if (letter == 'i') {
            result_.forcedInteractive = on;
        } else if (letter == 'r' && (on || !result_.restricted)) {
            result_.restricted = on;
        } else if (letter == 'D') {
            result_.action = std::max(result_.action, Invocation::Action::DumpStrings);
        } else if (letter == 'o' || letter == 'O') {
            readNamedOption(letter == 'O', on);
        } else if (const OptionName* option = findOptionLetter(letter)) {
            chosen_.push_back(option->option);
            shell_.setOption(option->option, on);
        } else {
            fail(std::string{word[0], letter}, "invalid option", true);
        }
    }
}

void CommandLineParser::readOperands() {
    if (wantsCommand_) {
        if (rest_.empty()) {
            fail("-c", "option requires an argument");
        }
        result_.command = take();
        shell_.inputFlag = 'c';
        if (!rest_.empty()) {
            shell_.scriptName = take();
        }
    } else if (!wantsStandardInput_ && !rest_.empty()) {
        result_.script = take();
    } else {
        shell_.inputFlag = 's';
    }
    if (!rest_.empty()) {
        shell_.positional.set(rest_);
    }
}

void CommandLineParser::applyInteractiveDefaults() {
    const auto wasChosen = [this](Option option) { return std::ranges::find(chosen_, option) != chosen_.end(); };
    shell_.interactiveShell = true;
    for (const Option option : {Option::ExpandAliases, Option::History, Option::HistExpand, Option::Monitor}) {
        shell_.options[option] = shell_.options[option] || !wasChosen(option);
    }
    if (!result_.noEditing && !wasChosen(Option::Emacs) && !shell_.options[Option::Vi]) {
        shell_.options[Option::Emacs] = true;
    }
}

Invocation CommandLineParser::parse() {
    readName();
    while (readLongOption()) {
    }
    while (!rest_.empty() && (rest_[0].starts_with('-') || rest_[0].starts_with('+'))) {
        const std::string& word = take();
        if (word == "-" || word == "--") {
            break;
        }
        readShortOptions(word);
    }
    readOperands();
    shell_.options[Option::LoginShell] = result_.login;
    if (result_.forcedInteractive ||
        (shell_.inputFlag == 's' && isatty(STDIN_FILENO) != 0 && isatty(STDERR_FILENO) != 0)) {
        applyInteractiveDefaults();
    }
    return std::move(result_);
}

} // namespace

Invocation parseInvocation(Shell& shell, Args arguments, const ExtraOptions& extra) {
    return CommandLineParser(shell, arguments, extra).parse();
}

} // namespace nacre
