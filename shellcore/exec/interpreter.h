#pragma once

#include "shellcore/base/stack.h"
#include "shellcore/exec/run.h"
#include "shellcore/expand/expander.h"

namespace nacre {

class Redirections;
struct Job;

/// Why commands are being left early. These are values, not exceptions, because scripts use them all the time.
enum class Flow : unsigned char {
    Normal,
    Break,
    Continue,
    Return,
    /// Only an inline subshell is left this way; a real one just ends.
    Exit,
};

/// What a command may assume about its surroundings.
namespace placement {
/// Nothing follows it in this process, so a program may replace the shell.
constexpr unsigned kLast = 1;
/// Its failure is its pipeline's business, not that of `set -e`.
constexpr unsigned kUnchecked = 2;
/// The shell forked just for it, and has already run the DEBUG trap.
constexpr unsigned kOwnProcess = 4;
} // namespace placement

/// How a simple command's name is looked up.
struct Lookup {
    bool functions = true;
    bool standardPath = false;
};

/// Both ends are close-on-exec.
struct Pipe {
    int readEnd = -1;
    int writeEnd = -1;
};
/// Throws after a message.
Pipe makePipe(State& state);

/// Words as `set -x` shows them.
std::string tracedWords(Args words);

/// Walks the tree. Builtins that steer it use the public members.
class Interpreter final : public Effects {
public:
    explicit Interpreter(Shell& shell);

    /// Returns the status, and leaves it in `$?`.
    int execute(const Command& command, unsigned place = 0);
    /// Runs what `reader` gives, one complete command at a time. An abandoned command does not end the rest.
    int runInput(LineReader& reader, const InputDescription& input, bool topLevel,
                 const StringReader* lookahead = nullptr);
    void runTopLevel(const Program& program, unsigned place);
    bool runGuarded(const std::function<void()>& action);
    int runAside(std::string_view text);
    /// For `command`, `builtin` and the like: the words are final, and any redirections are in place.
    int dispatch(Args arguments, Lookup lookup);
    int runBuiltin(const Builtin& builtin, Args arguments);
    /// `hasScope`: the innermost scope holds its prefix assignments.
    int callFunction(const Function& function, Args arguments, bool hasScope, unsigned place = 0);
    int runSourced(const std::string& path, std::string_view text, Args arguments);
    /// Replaces the shell. Returns the status if that fails, after the message.
    int execProgram(const std::string& path, Args arguments, char* const* environment);

    /// One line of `set -x`.
    void trace(std::string_view text);
    void handleSignals();
    int runTrap(int condition);
    /// Ends the innermost subshell or the shell; returns only to unwind an inline subshell.
    int leave(int status);
    [[noreturn]] void exitProcess(int status);
    void needOwnProcess() {
        if (inline_ != nullptr) {
            handOver();
        }
    }

    int substituteCommand(const SubstitutionPart& part, std::string& output) override;
    std::string substituteProcess(const SubstitutionPart& part) override;

    /// What BASH_COMMAND shows: the head of a `for` or `case`, or the whole of any other command.
    std::string commandHead(const Command& command) const;

    Expander expander;
    Flow flow = Flow::Normal;
    /// The loops that a Break or Continue still has to leave.
    int flowLevels = 0;
    int loopDepth = 0;
    /// Functions and sourced files that `return` could leave.
    int returnDepth = 0;
    /// Of the running builtin, for `exec` to keep.
    Redirections* builtinRedirections = nullptr;
    /// Under `command`, a special builtin's failure does not end the shell.
    bool underCommand = false;
    /// `$?` as it was before the running trap, which a bare `exit` or `return` uses.
    std::optional<int> statusBeforeTrap;
    /// `$?` as the RETURN trap sees it.
    int statusBeforeReturn = 0;
    /// How often PS4's first character is repeated.
    int traceDepth = 1;
    /// Off, every command substitution and pipeline stage forks; tests compare the two ways.
    bool inlineSubstitutions = true;
    /// Set by `local -`.
    std::optional<Options>* optionsToRestore = nullptr;

private:
    class TrapSuspension;
    struct InlineSubshell;
    struct Resolved {
        const Function* function = nullptr;
        const Builtin* builtin = nullptr;
    };

    /// Under `set -k`: each holds one assignment, parsed from an argument.
    using KeywordAssignments = std::vector<std::shared_ptr<const Program>>;
    static constexpr int kDeepestCall = 20000;

    // interpreter.cpp
    int executeCompound(const Command& command, unsigned place);
    int executeCarefully(const Command& command, unsigned place);
    int executeNode(const Command& command, unsigned place);
    int executeRedirected(const Command& command, unsigned place);
    int executeList(const List& list, unsigned place);
    int executeAndOr(const AndOr& chain, unsigned place);
    int executeIf(const If& branch);
    bool holds(const Command& condition);
    int defineFunction(const FunctionDefinition& definition);
    /// The line that bash blames before a command has set its own: where its function starts, or the parser stands.
    int lineBefore(const Command& command) const;
    /// Sets the line and BASH_COMMAND, and runs the DEBUG trap and the debugger. False means skip it.
    bool announce(const Command& command, bool withDebugger = true) {
        noteAnnounced(command);
        return (!shell_.traps[TrapTable::kDebug].action && shell_.debugger == nullptr) ||
               askDebuggers(command, true, withDebugger);
    }
    void noteAnnounced(const Command& command) {
        shell_.line = command.line;
        if (trapDepth_ == 0) {
            shell_.announcedCommand = &command;
        }
    }
    bool askDebuggers(const Command& command, bool withTrap, bool withDebugger = true);
    /// The status of a command that was announced and not run.
    int skipped() const { return flow != Flow::Normal ? shell_.status : 0; }
    /// For commands that set PIPESTATUS and answer to `set -e` and the ERR trap.
    int conclude(const Command& command, int status, unsigned place) {
        shell_.setPipeStatus(status);
        return status == 0 ? 0 : checkFailure(command, status, place);
    }
    int checkFailure(const Command& command, int status, unsigned place);
    void explain(StatusCause cause, int detail = 0) const;
    bool tracing() const { return shell_.options[Option::XTrace]; }

    // loops.cpp
    int executeLoop(const Loop& loop);
    int executeFor(const For& loop);
    int executeSelect(const For& loop);
    int executeArithmeticFor(const ArithmeticFor& loop);
    /// Unlike with any other command, the DEBUG trap runs after the expansion, and sees its result.
    std::optional<std::int64_t> evaluateClauseAfterTrap(const ArithmeticFor& loop, const Word& clause);
    bool expandLoopItems(const For& loop, Fields& items);
    bool assignLoopVariable(Name name, const std::string& value);
    /// After a round: takes in a `break` or `continue`, and says whether the loop goes on.
    bool loopContinues();

    // conditionals.cpp
    int executeCase(const Case& choice);
    bool matchesWord(std::string_view subject, const Word& word, WordRole role, PatternOptions options);
    int executeConditional(const Conditional& conditional);
    int executeArithmetic(const ArithmeticCommand& command);
    /// Nothing after an error.
    std::optional<std::int64_t> evaluateTraced(const Word& expression);
    int evaluateTest(const Test& test, bool negated);
    int evaluateComparison(const Test& test, bool negated);

    // simple_command.cpp
    int executeSimple(const SimpleCommand& command, unsigned place);
    int runWords(const SimpleCommand& command, unsigned place);
    int runAssignments(const SimpleCommand& command, const KeywordAssignments& keywords);
    int runWithPrefixes(const SimpleCommand& command, const KeywordAssignments& keywords, Name name, Args arguments,
                        unsigned place);
    /// `prefixed`: the innermost scope holds its prefix assignments.
    int runResolved(const SimpleCommand& command, const Resolved& resolved, Args arguments, unsigned place,
                    bool prefixed);
    int runWithText(const SimpleCommand& command, const Builtin& builtin, Args arguments, bool prefixed);
    Resolved resolve(Name name, std::string_view text, Lookup lookup);
    int reportWriteError(int error);
    /// Sends what was held back, before standard output changes. A failure becomes the status.
    int settleOutput(int status) {
        const int error = shell_.output.settle();
        return error == 0 ? status : reportWriteError(error);
    }
    bool assignPrefix(const Assignment& assignment);
    bool redirectWithout(Redirections& redirections, const SimpleCommand& command, bool prefixed);
    /// `%job`, auto_resume and autocd.
    std::optional<int> runShortcut(Args arguments, bool programFound);

    // assignment_words.cpp
    void expandWithAssignmentWords(const SimpleCommand& command, Name name, Fields& arguments,
                                   KeywordAssignments& keywords);
    void declareArray(const Word& word, std::string_view builtin, Fields& arguments);

    // calls.cpp
    void checkNesting(const Function& function);
    int finishCall(int status, int line);

    // programs.cpp
    int runProgram(const SimpleCommand* command, Args arguments, Lookup lookup, unsigned place, bool prefixed);
    int spawnProgram(const std::string& path, Args arguments, char* const* environment, Redirections& redirections);
    int reportNotFound(Args arguments, const Function* handler);

    // pipelines.cpp
    int executePipeline(const Pipeline& pipeline, unsigned place);
    int runStages(const Pipeline& pipeline, bool background);
    int statusOfStages() const;
    int executeSubshell(const Subshell& subshell, unsigned place);
    int executeInBackground(const Command& command);
    /// In a new child: runs the command, and exits.
    [[noreturn]] void runStage(const Command& command);
    [[noreturn]] void runInChild(const std::function<int()>& body);
    int statusOfSubshell(const std::function<int()>& body);
    void runLastStage(const Command& stage, Job& job, int input);
    bool announceStage(const Command& stage) { return stage.kind != CommandKind::Simple || announce(stage, false); }
    void readFromNowhere(const Job& job);
    void becomeSubshell();
    bool mayFork(const Command& command);

    // coprocesses.cpp
    struct RunningCoprocess {
        pid_t pid = 0;
        std::string name;
        std::array<int, 2> ends{};
    };
    int executeCoprocess(const Coprocess& coprocess);
    /// Subshells do this too, or one that lingers would keep the coprocess from seeing the end of its input.
    void closeCoprocess();

    // direct_pipelines.cpp
    struct DirectStage;
    bool mayRunDirectly(const Pipeline& pipeline) const;
    /// Nothing, and nothing has happened, if the pipeline needs forks.
    std::optional<int> runDirectly(const Pipeline& pipeline);
    bool planStage(DirectStage& stage, bool first);
    void startStage(DirectStage& stage, Job* job, int input, int output);

    // substitutions.cpp
    const Command* bodyOf(const SubstitutionPart& part);
    int runSubstitution(const SubstitutionPart& part, const Command* body);
    int substituteInline(const SubstitutionPart& part, const Command* body, std::string& output);
    int substituteForked(const SubstitutionPart& part, const Command* body, std::string& output);
    int readFileInto(const Redirection& redirection, std::string& output);
    int collect(pid_t child, int pipe, std::string& output);
    /// The child gets `childEnd` as `childDescriptor`; each side closes the other's end.
    pid_t forkWithPipe(ForkKind kind, int parentEnd, int childEnd, int childDescriptor);
    void handOver();
    void spendInlineBudget();
    void closeProcessSubstitutions(std::size_t kept);

    // tracing.cpp
    void traceWords(Args words) { trace(tracedWords(words)); }
    bool assignTraced(const Assignment& assignment);
    void followTraceDescriptor();

    // running_traps.cpp
    /// Runs the EXIT trap and the rest that comes before the end; returns the status to exit with.
    int finishProcess(int status, int signal);

    // top_level.cpp
    void runNested(const Program& program, unsigned place);
    void keepIfAnnounced(const Program& program);
    int withMoreStack(const std::function<int()>& action, std::string_view what);
    /// What an error that reached the top does to the shell.
    void recover(const ShellError& error);

    Shell& shell_;
    Exemption exemption_ = Exemption::None;
    int trapDepth_ = 0;
    int functionDepth_ = 0;
    int inputDepth_ = 0;
    int traceDescriptor_ = 2;
    bool inPipeline_ = false;
    /// Then a background command keeps its standard input.
    bool inputIsRedirected_ = false;
    bool errorTrapIsNew_ = false;
    /// Inside runAside.
    bool aside_ = false;
    const Word* announcedClause_ = nullptr;
    const std::string* expandedClause_ = nullptr;
    InlineSubshell* inline_ = nullptr;
    std::optional<RunningCoprocess> coprocess_;
    /// The signal that the EXIT trap is running for. It ends the shell whatever the trap does.
    int fatalSignal_ = 0;
    std::vector<int> substitutedDescriptors_;
    /// Keeps the command that BASH_COMMAND shows alive.
    std::shared_ptr<const Program> announcedProgram_;
    Name nestingLimitName_;
};

/// A command substitution that is running in the shell's own process.
struct Interpreter::InlineSubshell {
    /// Loop rounds and calls before it forks after all. A short run cannot be told from one that ended just before a
    /// signal came, and for a long one the fork costs little.
    int budget = 20000;
    /// Once it has been handed over: the child, or 0 in the child.
    pid_t child = -1;
    int pipe = -1;
};

/// Hides the DEBUG, RETURN or ERR trap from a function or subshell that does not inherit it.
class Interpreter::TrapSuspension {
public:
    TrapSuspension(Trap& trap, bool inherited) : trap_(trap) {
        if (trap.action && !inherited && trap.runs()) [[unlikely]] {
            saved_ = std::make_unique<Trap>(trap);
            trap.action.reset();
        }
    }
    ~TrapSuspension() {
        // A trap that was set meanwhile stays.
        if (saved_ && !trap_.action) [[unlikely]] {
            trap_ = std::move(*saved_);
        }
    }
    TrapSuspension(const TrapSuspension&) = delete;
    TrapSuspension& operator=(const TrapSuspension&) = delete;

private:
    Trap& trap_;
    std::unique_ptr<Trap> saved_;
};

} // namespace nacre
