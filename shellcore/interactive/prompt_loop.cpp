#include "shellcore/interactive/prompt_loop.h"

#include "shellcore/base/scoped.h"
#include "shellcore/builtins/control.h"
#include "shellcore/exec/run.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/interactive/history.h"
#include "shellcore/interactive/line_editor.h"
#include "shellcore/interactive/mail.h"
#include "shellcore/process/jobs.h"

#include <unistd.h>

namespace nacre {
namespace {

class PromptLoop : public LineReader {
public:
    explicit PromptLoop(Shell& shell) : shell_(shell), mail_(shell) {}
    [[noreturn]] void run();
    bool readLine(std::string& into, Need need) override;

private:
    void readAndRunCommand();
    void beforePrompt();
    void runPromptCommands();
    std::string prompt(std::string_view variable, bool forReadline);
    bool askForLine(std::string& line, Need need);
    bool acceptNextLine(Need need);
    bool hasAcceptedText() const { return taken_ < accepted_.size(); }
    void dropAcceptedText() {
        accepted_.clear();
        expanded_.clear();
    }
    void handleEndOfInput();
    void callExit();
    void recoverFromInterrupt();
    void protectHistory();

    Shell& shell_;
    MailWatcher mail_;
    /// What was entered last. A paste or a recalled entry may be several lines, and several commands.
    std::string accepted_;
    std::size_t taken_ = 0;
    /// What history expansion made of the last line, less what the parser has had. `!!` may bring several lines.
    std::string expanded_;
    std::string commandSoFar_;
    int nextLine_ = 1;
    int endsOfInput_ = 0;
};

std::string PromptLoop::prompt(std::string_view variable, bool forReadline) {
    // Here `\#` is the number of the command to come.
    const ScopedValue coming(shell_.commandNumber, shell_.commandNumber + 1);
    return expandPrompt(shell_, std::string(shell_.variables.valueOr(variable, "")), forReadline);
}

void PromptLoop::runPromptCommands() {
    std::vector<std::string> commands;
    const Variable* variable = shell_.variables.find(Name::intern("PROMPT_COMMAND"));
    if (variable != nullptr && variable->indexed) {
        variable->indexed->forEach([&](std::int64_t, const Scalar& command) { commands.push_back(command.text()); });
    } else if (variable != nullptr && !variable->associative && variable->value() != nullptr) {
        commands.push_back(variable->value()->text());
    }
    for (const std::string& command : commands) {
        const StatusGuard keepStatus(shell_);
        const ScopedValue named(shell_.inputName, "PROMPT_COMMAND");
        runGuarded(shell_, [&] { runText(shell_, command, Origin::Prompt); });
    }
}

void PromptLoop::protectHistory() {
    // Elsewhere `kill -9 $$` stays the way to leave without a trace that it is in bash.
    if (shell_.observer != nullptr && shell_.observer->requestDescriptor() >= 0) {
        historyOf(shell_).updateJournal();
    }
}

void PromptLoop::beforePrompt() {
    Jobs& jobs = *shell_.jobs;
    if (jobs.controlsJobs()) {
        jobs.terminal().reacquire(); // After an `exec` that failed.
    }
    jobs.collect();
    jobs.notify();
    historyOf(shell_).finishCommand();
    runPromptCommands();
    runGuarded(shell_, [this] { mail_.check(); });
    recoverFromInterrupt();
    protectHistory();
}

bool PromptLoop::askForLine(std::string& line, Need need) {
    LineRequest request;
    request.forCommand = true;
    request.prompt = prompt(need == Need::NewCommand ? "PS1" : "PS2", isLineEditingOn(shell_));
    request.initialText = std::move(line);
    request.earlierLines = commandSoFar_;
    if (const std::int64_t seconds = parseInteger(shell_.variables.valueOr("TMOUT", "")).value_or(0); seconds > 0) {
        request.timeoutSeconds = static_cast<double>(seconds);
    }
    if (shell_.observer != nullptr && need == Need::NewCommand) {
        shell_.observer->promptShown();
    }
    line.clear();
    const LineEditor::Outcome outcome =
        isLineEditingOn(shell_) ? editLine(shell_, request, line) : readPlainLine(shell_, request, line);
    if (outcome == LineEditor::Outcome::TimedOut) {
        writeAll(STDOUT_FILENO, "\atimed out waiting for input: auto-logout\n");
        exitShell(shell_, shell_.status);
    }
    return outcome == LineEditor::Outcome::Line;
}

bool PromptLoop::acceptNextLine(Need need) {
    for (std::string line;;) {
        if (!hasAcceptedText()) {
            if (!askForLine(line, need)) {
                return false;
            }
            accepted_ = line + '\n';
            taken_ = 0;
        }
        const std::size_t end = accepted_.find('\n', taken_);
        line = accepted_.substr(taken_, end - taken_);
        taken_ = end + 1;
        const History::Verdict verdict =
            shell_.options[Option::History] ? historyOf(shell_).accept(line, need) : History::Verdict::Run;
        if (verdict == History::Verdict::EditAgain) {
            line += hasAcceptedText() ? '\n' + accepted_.substr(taken_, accepted_.size() - taken_ - 1) : "";
            accepted_.clear();
            continue;
        }
        if (verdict == History::Verdict::Drop) {
            line.clear();
        }
        if (verdict == History::Verdict::Run || need == Need::NewCommand) {
            expanded_ = line + '\n';
            return true;
        }
    }
}

bool PromptLoop::readLine(std::string& into, Need need) {
    if (need == Need::NewCommand) {
        commandSoFar_.clear();
    }
    if (expanded_.empty() && !acceptNextLine(need)) {
        return false;
    }
    const std::string line = expanded_.substr(0, expanded_.find('\n') + 1);
    expanded_.erase(0, line.size());
    into += line;
    commandSoFar_ += line;
    ++nextLine_;
    if (shell_.options[Option::Verbose]) {
        shell_.writeError(line);
    }
    return true;
}

void PromptLoop::callExit() {
    runGuarded(shell_, [this] {
        const std::array<std::string, 1> words{"exit"};
        const ScopedValue named(shell_.commandName, words[0]);
        shell_.status = builtinExit(shell_, words);
    });
}

void PromptLoop::handleEndOfInput() {
    constexpr std::int64_t kDefaultIgnoredEnds = 10;
    const std::string* limit = shell_.variables.value("IGNOREEOF");
    if (limit != nullptr &&
        endsOfInput_++ < (isAllDigits(*limit) ? parseInteger(*limit).value_or(0) : kDefaultIgnoredEnds)) {
        shell_.writeError(
            concat("Use \"", shell_.options[Option::LoginShell] ? "logout" : "exit", "\" to leave the shell.\n"));
        return;
    }
    callExit();
}

void PromptLoop::recoverFromInterrupt() {
    if (Signals::takeInterrupt()) {
        shell_.writeError("\n");
        dropAcceptedText();
    }
}

void PromptLoop::readAndRunCommand() {
    if (!hasAcceptedText() && expanded_.empty()) {
        beforePrompt();
    }
    ParseResult result;
    const bool completed = runGuarded(
        shell_, [&] { result = Parser(*this, shell_, {.origin = Origin::Prompt, .firstLine = nextLine_}).next(); });
    recoverFromInterrupt();
    if (!completed || result.error) {
        dropAcceptedText();
    }
    if (result.error) {
        shell_.reportSyntaxError(*result.error, Origin::Prompt);
        shell_.status = result.error->status;
    } else if (completed && !result.program) {
        handleEndOfInput();
    } else if (completed && result.program->command) {
        endsOfInput_ = 0;
        protectHistory();
        shell_.writeError(prompt("PS0", false));
        ++shell_.commandNumber;
        runTopLevel(shell_, *result.program);
        runGuarded(shell_, [this] { handleSignals(shell_); });
        recoverFromInterrupt();
        if (shell_.options[Option::OneCmd]) {
            exitShell(shell_, shell_.status);
        }
    }
}

void PromptLoop::run() {
    if (isLineEditingOn(shell_)) {
        startLineEditor(shell_);
    }
    for (;;) {
        readAndRunCommand();
    }
}

/// The first `exit` with stopped jobs only warns.
bool confirmExitWithJobs(Shell& shell) {
    Jobs& jobs = *shell.jobs;
    if (!shell.interactive || jobs.shownByLastCommand()) {
        return true;
    }
    jobs.collect();
    const JobTable& table = jobs.table();
    const bool stopped = !table.inState(RunState::Stopped).empty();
    const bool checksAll = shell.options[Option::CheckJobs];
    if (!stopped && (!checksAll || table.inState(RunState::Running).empty())) {
        return true;
    }
    shell.writeError(stopped ? "There are stopped jobs.\n" : "There are running jobs.\n");
    if (checksAll) {
        for (const auto& [number, job] : table.all()) {
            shell.output.write(describeJob(shell, *job, table.marker(*job), JobFormat::Standard));
        }
        shell.output.flush();
    }
    jobs.noteShown();
    return false;
}

} // namespace

void prepareInteractiveShell(Shell& shell) {
    shell.jobs->startInteractive(shell.options[Option::Monitor]);
    shell.jobs->terminal().publishSize(shell);
    shell.confirmExit = [&shell] { return confirmExitWithJobs(shell); };
    const bool posix = shell.options[Option::Posix];
    const auto provide = [&shell](std::string_view name, std::string_view value) {
        if (shell.variables.value(name) == nullptr) {
            shell.variables.force(Name::intern(name), value);
        }
    };
    provide("PS1", R"(\s-\v\$ )");
    provide("PS2", "> ");
    provide("MAILCHECK", posix ? "600" : "60");
    shell.variables.setAttributes(shell.variables.obtainGlobal(Name::intern("MAILCHECK")), attribute::kInteger);
    provide("HISTFILE", expandTilde(shell, posix ? "~/.sh_history" : "~/.bash_history"));
    // Emacs edits the lines of its shell buffers itself.
    const std::string_view type = shell.variables.valueOr("TERM", "");
    const bool insideEmacs =
        shell.variables.value("INSIDE_EMACS") != nullptr || shell.variables.valueOr("EMACS", "") == "t";
    if (type == "emacs" || (type == "dumb" && insideEmacs)) {
        shell.options[Option::Emacs] = shell.options[Option::Vi] = false;
    }
    historyOf(shell);
}

void runPromptLoop(Shell& shell) {
    PromptLoop(shell).run();
}

} // namespace nacre
