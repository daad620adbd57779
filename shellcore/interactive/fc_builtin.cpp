#include "shellcore/base/quoting.h"
#include "shellcore/base/scoped.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/exec/run.h"
#include "shellcore/interactive/history.h"
#include "shellcore/interactive/interactive_builtins.h"
#include "shellcore/interactive/readline.h"

#include <cerrno>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {
namespace {

/// Echoes and records the lines that it hands to the parser, and keeps them for running.
class EditedCommands : public LineReader {
public:
    EditedCommands(Shell& shell, std::string_view text) : shell_(shell), lines_(text) {}

    bool readLine(std::string& into, Need need) override {
        std::string line;
        if (!lines_.readLine(line, need)) {
            return false;
        }
        line.resize(line.size() - (line.ends_with('\n') ? 1 : 0));
        if (shell_.options[Option::History]) {
            historyOf(shell_).record(line, need);
        }
        line += '\n';
        shell_.writeError(line);
        into += line;
        command_ += line;
        return true;
    }
    std::string takeCommand() { return std::exchange(command_, {}); }

private:
    Shell& shell_;
    StringReader lines_;
    std::string command_;
};

struct FcRequest {
    bool list = false;
    bool numbered = true;
    bool reverse = false;
    bool repeat = false;
    std::string editor;
    Args operands;
};

/// Turns `fc`'s operands into positions in the history.
class FcSelector {
public:
    FcSelector(Shell& shell, bool listing)
        : shell_(shell), listing_(listing),
          last_(std::max(0, History::size() - 1 - (historyOf(shell).holdsCurrentCommand() ? 1 : 0))) {}

    int last() const { return last_; }

    /// Nothing after a complaint.
    std::optional<int> find(const std::string& word, bool isFirst) const {
        if (!isAllDigits(std::string_view(word).substr(word.starts_with('-') ? 1 : 0))) {
            return findPrefix(word);
        }
        const std::int64_t number = parseInteger(word).value_or(0);
        if (number < 0) {
            return static_cast<int>(std::max<std::int64_t>(0, last_ + 1 + number));
        }
        if (number == 0 && word.starts_with('-') && !listing_) {
            shell_.commandError("history specification out of range");
            return std::nullopt;
        }
        if (number == 0) {
            return word.starts_with('-') ? History::size() - 1 : last_;
        }
        const std::int64_t position = number - History::numberAt(0);
        if (position < 0 || position > last_) {
            return isFirst ? 0 : last_;
        }
        return static_cast<int>(position);
    }

private:
    std::optional<int> findPrefix(const std::string& prefix) const {
        for (int position = std::min(last_, History::size() - 1); position >= 0; --position) {
            if (History::at(position).starts_with(prefix)) {
                return position;
            }
        }
        shell_.commandError("no command found");
        return std::nullopt;
    }

    Shell& shell_;
    bool listing_;
    int last_;
};

void replaceEverywhere(std::string& text, std::string_view from, std::string_view to) {
    for (std::size_t at = 0; !from.empty() && (at = text.find(from, at)) != std::string::npos; at += to.size()) {
        text.replace(at, from.size(), to);
    }
}

int repeatCommand(Shell& shell, Args operands) {
    History& history = historyOf(shell);
    const auto* words = operands.data();
    while (!operands.empty() && operands[0].find('=') != std::string::npos) {
        operands = operands.subspan(1);
    }
    if (History::size() <= (history.holdsCurrentCommand() ? 1 : 0)) {
        shell.commandError("no command found");
        return 1;
    }
    const FcSelector selector(shell, false);
    const std::optional<int> position = operands.empty() ? selector.last() : selector.find(operands[0], false);
    if (!position) {
        return 1;
    }
    std::string command(History::at(*position));
    for (const std::string_view change : Args(words, operands.data())) {
        replaceEverywhere(command, change.substr(0, change.find('=')), change.substr(change.find('=') + 1));
    }
    shell.writeError(command + '\n');
    history.dropCurrentCommand();
    history.record(command, LineReader::Need::NewCommand);
    return runText(shell, command);
}

std::string selectedEntries(Shell& shell, const FcRequest& request, int first, int last) {
    const bool backwards = request.reverse || first > last;
    std::string text;
    for (int step = 0; step <= std::abs(last - first); ++step) {
        const int position = backwards ? std::max(first, last) - step : first + step;
        if (request.list) {
            text += request.numbered ? std::to_string(History::numberAt(position)) + '\t' : "\t";
            if (!shell.options[Option::Posix]) {
                text += history_list()[position]->data != nullptr ? '*' : ' ';
            }
        }
        text.append(History::at(position)).push_back('\n');
    }
    return text;
}

int listOrEditEntries(Shell& shell, const FcRequest& request) {
    constexpr int kListedByDefault = 16;
    const FcSelector selector(shell, request.list);
    const Args operands = request.operands;
    std::optional<int> first = request.list ? std::max(0, selector.last() - kListedByDefault + 1) : selector.last();
    if (!operands.empty()) {
        first = selector.find(operands[0], true);
    }
    if (!first) {
        return 1;
    }
    std::optional<int> last = request.list ? std::max(*first, selector.last()) : *first;
    if (operands.size() > 1) {
        last = selector.find(operands[1], false);
    }
    if (!last) {
        return 1;
    }
    const std::string text = selectedEntries(shell, request, *first, *last);
    if (request.list) {
        shell.output.write(text);
        return 0;
    }
    historyOf(shell).dropCurrentCommand();
    const std::string_view fallback = shell.options[Option::Posix]
                                          ? "${FCEDIT:-${EDITOR:-ed}}"
                                          : "${FCEDIT:-${EDITOR:-$(command -v editor || echo vi)}}";
    return editAndRun(shell, request.editor.empty() ? fallback : request.editor, text);
}

} // namespace

int editAndRun(Shell& shell, std::string_view editor, std::string_view text) {
    const std::string folder(shell.variables.valueOr("TMPDIR", ""));
    std::string path = concat(access(folder.c_str(), W_OK) == 0 ? folder : "/tmp", "/bash-fc.XXXXXX");
    int descriptor = mkostemp(path.data(), O_CLOEXEC);
    if (descriptor < 0) {
        return complain(shell, path, concat("cannot open temp file: ", std::strerror(errno)));
    }
    std::string edited;
    {
        const ScopeExit removeFile([&] { unlink(path.c_str()); });
        int error = writeAll(descriptor, text);
        close(descriptor);
        if (error == 0 && runText(shell, concat(editor, " ", quotedIfNeeded(path))) != 0) {
            return 1;
        }
        if (error == 0) {
            descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
            error = descriptor < 0 ? errno : readToEnd(descriptor, edited);
            close(descriptor);
        }
        if (error != 0) {
            return complainOfErrno(shell, path, error);
        }
    }
    EditedCommands reader(shell, edited);
    Parser parser(reader, shell, {.origin = Origin::Eval});
    int status = 0;
    for (ParseResult next = parser.next(); (next.program || next.error) && !isUnwinding(shell); next = parser.next()) {
        status = runText(shell, reader.takeCommand());
    }
    return status;
}

int builtinFc(Shell& shell, Args args) {
    // A negative number is an operand, and ends the options.
    const auto isNumber = [](const std::string& word) { return word.starts_with('-') && isAllDigits(word.substr(1)); };
    const auto optionCount = static_cast<std::size_t>(std::ranges::find_if(args, isNumber) - args.begin());
    OptionParser options(shell, args.first(optionCount), "e:lnrs");
    FcRequest request;
    while (const char letter = options.next()) {
        switch (letter) {
        case 'e':
            request.editor = options.argument();
            break;
        case 'l':
            request.list = true;
            break;
        case 'n':
            request.numbered = false;
            break;
        case 'r':
            request.reverse = true;
            break;
        case 's':
            request.repeat = true;
            break;
        default:
            return options.failure();
        }
    }
    request.operands = args.subspan(optionCount - options.operands().size());
    if (request.repeat || request.editor == "-") {
        return repeatCommand(shell, request.operands);
    }
    return History::size() == 0 ? 0 : listOrEditEntries(shell, request);
}

} // namespace nacre
