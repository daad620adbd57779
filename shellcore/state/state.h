#pragma once

#include "shellcore/base/error.h"
#include "shellcore/base/output.h"
#include "shellcore/state/functions.h"
#include "shellcore/state/options.h"
#include "shellcore/state/positional.h"
#include "shellcore/state/traps.h"
#include "shellcore/state/variables.h"
#include "shellcore/syntax/parser.h"

namespace nacre {

/// Thrown, after the message, for a bad expression. `let` and `(( ))` turn it into a status.
struct ArithmeticError : ShellError {
    ArithmeticError() : ShellError{.tripsErrExit = false} {}
};

/// What assignments need from the expander, which is built on top of them.
class Evaluator {
public:
    virtual ~Evaluator() = default;
    /// Evaluates text that needs no expansion.
    virtual std::int64_t evaluate(std::string_view expression) = 0;
    /// Expands a subscript, and evaluates it or takes it as a key.
    virtual std::int64_t evaluateIndex(std::string_view subscript) = 0;
    virtual std::string expandKey(std::string_view subscript) = 0;
};

struct Frame {
    enum class Kind : unsigned char { Script, Function, Source };
    Kind kind;
    /// As FUNCNAME, BASH_SOURCE and BASH_LINENO show it.
    Name name;
    Name file;
    int callLine;
    /// Null where no command made the call.
    const Command* callSite;
    /// As it was called, before any `shift`.
    Args arguments;
    /// The scope of a function's locals, else 0.
    std::size_t scope;
};

struct HashedCommand {
    std::string path;
    int hits = 0;
};

/// All that a script can see of the shell, apart from its processes and descriptors.
class State : public ParseSettings {
public:
    State();
    ~State() override;
    State(const State&) = delete;
    State& operator=(const State&) = delete;

    Options options;
    Variables variables;
    Functions functions;
    HashTable<std::string, 64> aliases;
    HashTable<HashedCommand, 256> hashedCommands;
    TrapTable traps;
    Positional positional;
    /// Outermost first.
    std::vector<Frame> frames;
    /// What `pushd` saved, top first, without the current directory.
    std::vector<std::string> directoryStack;
    /// The logical one; kept apart from PWD, which scripts may change.
    std::string workingDirectory;
    Output output;

    /// `$0`, and the name that the shell was started under.
    std::string scriptName = "nacre-sh";
    std::string shellName = "nacre-sh";
    /// `$?`, PIPESTATUS and `$_`
    int status = 0;
    std::vector<int> pipeStatus;
    std::string lastArgument;
    pid_t shellPid = 0;
    pid_t lastBackgroundPid = 0;
    int line = 0;
    int subshellLevel = 0;
    int compatibility = 52;
    /// Where `getopts` is inside the current word; assigning OPTIND resets it to 0.
    std::size_t getoptsOffset = 0;
    /// For the prompt's \#, \! and \j, and HISTCMD.
    /// How many top-level commands have been started.
    int commandNumber = 0;
    std::function<int()> historyNumber;
    std::function<int()> jobCount;

    /// Started as an interactive shell; stays set in its subshells and sourced files.
    bool interactiveShell = false;
    /// Running what was typed at the prompt: cleared in subshells and sourced files.
    bool interactive = false;
    bool restricted = false;
    /// 'c', 's' or 0, for `$-`.
    char inputFlag = 0;
    /// This process is a fork of the shell.
    bool forked = false;

    /// The innermost command that is running, and the one that BASH_COMMAND shows.
    const Command* currentCommand = nullptr;
    const Command* announcedCommand = nullptr;
    /// The running builtin, or `((` or `[[`; messages start with it.
    std::string_view commandName;
    /// What syntax errors call text that is neither a file, `-c` nor `eval`, such as "exit trap".
    std::string_view inputName;

    Evaluator* evaluator = nullptr;
    /// Set it with setObserver.
    Observer* observer = nullptr;
    ExpansionObserver* expansionObserver = nullptr;
    void setObserver(Observer* newObserver);

    /// Sets a flag with all that follows from it in this layer, then tells the handlers.
    void setOption(Option option, bool on);
    void onOptionChange(std::function<void(Option)> handler) { optionHandlers_.push_back(std::move(handler)); }
    /// `$-`
    std::string optionLetters() const;
    /// IFS, or its default when unset.
    std::string_view fieldSeparators();
    void setPipeStatus(int only) {
        pipeStatus.resize(1);
        pipeStatus[0] = only;
    }
    bool inFunction() const { return variables.functionScope() != 0; }
    /// BASH_SOURCE[0], or null.
    Name currentFile() const { return frames.empty() ? Name() : frames.back().file; }

    /// Prints "bash: line 3: message".
    void error(std::string_view message);
    /// Prints "bash: line 3: cd: message".
    void commandError(std::string_view message);
    void warning(std::string_view message) { error(concat("warning: ", message)); }
    /// Flushes `output`, then writes to standard error as it is.
    void writeError(std::string_view text);
    void reportSyntaxError(const SyntaxError& syntaxError, Origin origin);
    /// If set, takes messages in place of standard error.
    std::function<void(std::string_view)> errorSink;

    /// Call before anything that only a real subshell may do. Inside a command substitution that runs inline it
    /// forks, and returns only in the child.
    virtual void needOwnProcess() {}
    /// Runs pending traps; for a blocking call that returned EINTR.
    virtual void serveSignals() {}

    const std::string* findAlias(std::string_view name) const override;
    bool extendedGlobs() const override { return options[Option::ExtGlob]; }
    bool posixMode() const override { return options[Option::Posix]; }
    bool commentsAllowed() const override { return !interactive || options[Option::InteractiveComments]; }
    bool quotesInsideParameters() const override { return options[Option::ExtQuote]; }
    int compatibilityLevel() const override { return compatibility; }
    void parserWarning(int atLine, std::string_view message) const override;
    std::optional<std::string> translate(std::string_view text, int atLine) const override;
    bool translationsAreLiteral() const override { return options[Option::NoExpandTranslation]; }

private:
    std::string errorPrefix(int atLine) const;
    void setPosixMode(bool on);

    Name separatorsName_;
    std::vector<std::function<void(Option)>> optionHandlers_;
};

inline bool isAliasName(std::string_view name) {
    return name.find_first_of(" \t\n()<>;&|\"'`\\$/") == std::string_view::npos;
}

/// Imports the environment (not its functions), sets the variables that the shell provides, and the locale.
/// `shellName` and `interactiveShell` must be set. A state that only mirrors another skips this.
void initializeVariables(State& state, char* const* environment);

} // namespace nacre
