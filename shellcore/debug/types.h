#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

// What a front end sees of a debugged shell. Strings are bytes, and need not be UTF-8.
namespace nacre::debug {

/// Numbers the processes of a run from 1; 0 is none. Unlike a pid it is never used twice.
using ProcessId = int;

/// A command's place. Lines count from 1, columns are bytes from 0, and the end is exclusive.
struct Location {
    /// Absolute, with links resolved. Empty for text that is in no file.
    std::string path;
    /// For text in no file: "eval", "trap", "prompt", "command string", "standard input", "environment" or
    /// "substitution", and that text, in which the lines are then counted.
    std::string origin;
    std::shared_ptr<const std::string> sourceText;
    int line = 0;
    int column = 0;
    int endLine = 0;
    int endColumn = 0;
    /// The command as written, cut if long.
    std::string command;

    explicit operator bool() const { return line > 0; }
};

/// The form in which Location::path names a file.
std::string canonicalPath(const std::string& path);

struct Breakpoint {
    enum class Kind : unsigned char {
        Line,
        Function,
        Variable, ///< After it is given another value, or unset.
        Failure,  ///< After a command fails, unless `if`, `while`, `&&`, `||` or `!` tests it.
        ErrExit,  ///< Just before `set -e`, or an error such as that of `${x?}`, ends the shell.
        Signal,
    };
    /// Chosen by the front end: positive and unique.
    int id = 0;
    Kind kind = Kind::Line;
    bool enabled = true;
    std::string path;
    int line = 0;
    /// The function, the variable, or the signal ("INT" or "SIGINT"; empty for any but CHLD and WINCH).
    std::string name;
    /// A command such as `[[ $f == *.log ]]`, or the inside of `[[ ]]` or `(( ))`.
    std::string condition;
    /// "5" or "==5" for the fifth hit only, ">5", ">=5", "<5", "<=5", or "%5" for every fifth.
    std::string hitCondition;
    /// If set, it is expanded and logged, and nothing stops. Takes `$x` as well as `{x}`.
    std::string logMessage;

    bool operator==(const Breakpoint&) const = default;
};

struct BreakpointStatus {
    /// Why it cannot be hit; empty if it can.
    std::string problem;
    /// Where a line breakpoint takes effect: the first command at or after its line.
    int line = 0;
    int hits = 0;
};

enum class StopReason : unsigned char {
    Entry,
    Step,
    Pause,
    Breakpoint,
    Function,
    Variable,
    Failure,
    ErrExit,
    Signal,
    /// The command's words are expanded, and it has not run.
    Expanded,
    /// Not a stop of the shell: the view is on a recorded step.
    Replay,
};

struct Process {
    enum class Kind : unsigned char {
        Shell,
        Subshell,
        PipelineStage,
        Background,
        CommandSubstitution,
        ProcessSubstitution,
        Coprocess,
        ChildScript,
    };
    enum class State : unsigned char { Running, Paused, Ended };
    ProcessId id = 0;
    ProcessId parent = 0;
    int pid = 0;
    Kind kind = Kind::Shell;
    State state = State::Running;
    /// The script's name, or the command that the process was made for.
    std::string title;
};

struct Element {
    std::string key;
    std::string value;

    bool operator==(const Element&) const = default;
};

struct VariableValue {
    enum class Shape : unsigned char { Scalar, Indexed, Associative, Unset };
    std::string name;
    Shape shape = Shape::Scalar;
    /// As `declare -p` shows them, such as "rx".
    std::string attributes;
    /// A long value is cut; `length` is that of the whole.
    std::string value;
    std::size_t length = 0;
    /// The first elements of an array, and how many it has. Controller::fetchElements gets the others.
    std::vector<Element> elements;
    std::size_t elementCount = 0;
    /// 0 for a global, else the StackFrame::scope that holds it.
    std::size_t scope = 0;
    /// Since this process last stopped; in a replay, by the step before.
    bool changed = false;
    /// The script has set it, rather than the shell or the environment.
    bool setByScript = false;
    /// It has held what `read -s` got.
    bool secret = false;
};

/// The shell assigns these after each program, which does not make them the script's.
inline bool isWindowSize(std::string_view name) {
    return name == "LINES" || name == "COLUMNS";
}

/// One line for a tooltip or the end of a line, as in `'a b'` or `(x y 'z z')`. Control bytes are escaped.
std::string summaryOf(const VariableValue& variable, std::size_t limit = 120);

struct StackFrame {
    enum class Kind : unsigned char { Script, Function, Source, Eval, Trap, Subshell };
    Kind kind = Kind::Script;
    /// The script, function, sourced file or trap condition; "eval"; or the kind of subshell.
    std::string name;
    Location location;
    /// `$1` and on.
    std::vector<std::string> arguments;
    /// Of the function that this frame runs in, else 0.
    std::size_t scope = 0;
    std::vector<VariableValue> locals;
};

/// A command's words after one stage of expansion.
struct ExpansionStage {
    enum class Kind : unsigned char { Typed, Brace, Tilde, Substitution, Splitting, Pathname, Final };
    Kind kind = Kind::Typed;
    std::vector<std::string> words;
};

/// The place that the user is looking at: a paused process, or a recorded step.
struct View {
    ProcessId process = 0;
    StopReason reason = StopReason::Step;
    /// The status of the failed command, the signal's name, the function or the variable, by `reason`.
    std::string detail;
    /// A breakpoint's condition could not be evaluated, and this is why.
    std::string problem;
    std::vector<int> breakpoints;
    /// Innermost first, and never empty; the first one's location is the command to highlight.
    std::vector<StackFrame> frames;
    /// Sorted by name.
    std::vector<VariableValue> globals;
    /// `?`, and for a live stop also `_`, `0`, `#`, `$`, `!` and `-`.
    std::vector<VariableValue> specials;
    /// For Expanded and in a replay: Typed, the stages that changed something, and Final with the arguments.
    /// A replay has the stages in between only for commands that were recorded in detail.
    std::vector<ExpansionStage> stages;
    /// The one that the finer step has reached.
    std::size_t stage = 0;
    /// Whether Controller::skip is possible: the command has not run yet.
    bool canSkip = false;

    /// The variable that `name` means in that frame, or null.
    const VariableValue* find(std::string_view name, std::size_t frame = 0) const;
};

struct Evaluation {
    bool ok = true;
    /// The value for showing, a command's output, or the error.
    std::string text;
    /// Of a command.
    int status = 0;
    /// If the expression names a variable; else its name is empty.
    VariableValue variable;
};

struct Watch {
    std::string expression;
    /// False until the answer for the present view has come.
    bool known = false;
    bool changed = false;
    Evaluation result;
};

struct RecordedStep {
    ProcessId process = 0;
    Location location;
    /// Of the call stack.
    std::size_t depth = 0;
    /// Since the first step that is still recorded.
    std::int64_t nanoseconds = 0;
    bool failed = false;
};

struct LineProfile {
    int line = 0;
    std::uint64_t count = 0;
    /// Spent on the line itself and the programs it started, not in the functions it called.
    std::uint64_t nanoseconds = 0;
};

struct RunOptions {
    /// The shell was started to be debugged: it is followed and recorded from its first command, and is hung up if
    /// the front end vanishes. Otherwise, as at an ordinary prompt, it is left alone while there are no breakpoints.
    bool launched = false;
    bool stopOnEntry = false;
    bool followChildScripts = true;
    bool record = true;
};

} // namespace nacre::debug
