#pragma once

#include "shellcore/observe/observer.h"
#include "shellcore/observe/sentences.h"

#include <utility>

// What a watched shell reports about its commands, as plain values. Strings are bytes, and need not be UTF-8.
// A `source` span counts bytes in CommandRecord::text, and is empty where the text lies elsewhere.
// A value that was too long is cut and ends in kCutMark; each `omitted` counts the items left out of a list.
namespace nacre {

/// Unique among all processes of one shell, and growing with time; 0 is none.
using CommandId = std::uint64_t;
using LineId = std::uint64_t;
/// Microseconds; as a point in time, since 1970.
using Microseconds = std::int64_t;

constexpr std::string_view kCutMark = "\u2026";

/// One node of the tree that opens up under a substitution, a split or a glob.
struct Detail {
    enum class Kind : unsigned char {
        Tilde,
        Parameter,
        Command,
        Process,
        Arithmetic,
        Value,     ///< What a parameter held, before any operator.
        Operand,   ///< A nested word: default, pattern, replacement or subscript.
        Match,     ///< values[0] is the subject, and `matched` the range in it.
        Reduction, ///< One operator or variable; `label` is the whole expression after it, `matched` the new number.
        Split,
        Glob,
        Test,
    };
    Kind kind = Kind::Parameter;
    /// As written.
    std::string label;
    Span source;
    /// What it gave: several for `$@`, arrays and globs.
    std::vector<std::string> values;
    std::size_t omitted = 0;
    Span matched;
    Sentence sentence;
    /// For Command and Process: its commands are the record's children whose `substitution` is this, counted from 1.
    int substitution = 0;
    /// Only in a preview.
    bool unknown = false;
    std::vector<Detail> children;
    std::size_t omittedChildren = 0;
};

enum class SegmentKind : unsigned char {
    Literal,
    Quoted,
    Brace,
    Tilde,
    Parameter,
    Command,
    Process,
    Arithmetic,
    Glob,
    Unknown, ///< A preview cannot know it; the bytes are the text as written.
};

/// A run of a word's bytes that has one origin.
struct Segment {
    SegmentKind kind = SegmentKind::Literal;
    /// In the word's bytes. Empty for an expansion that gave nothing.
    Span range;
    Span source;
    bool quoted = false;
    /// An index into StageWord::details (in a Field, into Branch::substitutions), or -1.
    int detail = -1;
};

struct Substitution {
    /// In Branch::text.
    Span place;
    bool quoted = false;
    Detail detail;
};

/// A word after splitting.
struct Field {
    std::string text;
    std::vector<Segment> segments;
    /// How many boundaries between the elements of `$@` or an array come before it in its branch.
    std::size_t element = 0;
    /// The IFS characters that cut it from the field before.
    std::string separator;
    /// Set if it had unquoted wildcards.
    std::optional<GlobOutcome> glob;
    std::vector<std::string> matches;
    std::size_t omitted = 0;
};

/// A word after brace expansion, and what became of it.
struct Branch {
    std::string text;
    std::vector<Substitution> substitutions;
    /// Whether word splitting cut, trimmed or removed it.
    bool split = false;
    std::vector<Field> fields;
    std::size_t omitted = 0;
};

/// The raw history of one word. Use stagesOf (stages.h) to show it.
struct WordTrace {
    WordRole role = WordRole::Argument;
    Span source;
    std::string typed;
    /// The `name=` of an assignment, which `typed` and `results` leave out.
    std::string prefix;
    bool braces = false;
    /// Empty if the word was a plain literal.
    std::vector<Branch> branches;
    std::size_t omittedBranches = 0;
    std::vector<std::string> results;
    std::size_t omitted = 0;
};

struct LookupStep {
    enum class Place : unsigned char {
        Alias,
        Keyword,
        SpecialBuiltin,
        Function,
        Builtin,
        ExplicitPath,
        HashTable,
        PathDirectory,
        NotFoundHandler,
        ScriptFallback,
        Interpreter,
    };
    /// Shadowed: it exists, but something before it won.
    enum class Outcome : unsigned char { Missing, Found, NotExecutable, Ignored, Shadowed };
    Place place = Place::Function;
    Outcome outcome = Outcome::Missing;
    /// The name or path.
    std::string what;
    Sentence sentence;
};

struct Descriptor {
    /// Capture: the output of a command substitution that runs without a process of its own.
    enum class Kind : unsigned char { Closed, Terminal, File, Pipe, Socket, Document, Capture };
    int number = 0;
    Kind kind = Kind::Closed;
    /// A path, "pipe:[inode]" (alike at both ends), or the start of a document.
    std::string target;
    bool reads = false;
    bool writes = false;
    bool appends = false;

    bool operator==(const Descriptor&) const = default;
};

struct RedirectionStep {
    std::string written;
    Span source;
    /// The one that changed.
    int descriptor = 0;
    bool failed = false;
    Sentence sentence;
    /// 0, 1, 2 and those that the command touches, after this step, by number.
    std::vector<Descriptor> table;
};

struct PipelineStage {
    std::string text;
    Span source;
    /// -1 while it runs.
    int status = -1;
    /// `|&`: standard error goes into the next pipe as well.
    bool pipesErrors = false;
};

struct VariableEdit {
    std::string name;
    std::string subscript;
    VariableChange change = VariableChange::Assigned;
    /// Afterwards; an array is shown as `(a b)`.
    std::string value;
    /// As `declare -p` shows them.
    std::string attributes;
    bool local = false;
    /// A prefix assignment, which lasts for this command only.
    bool temporary = false;
};

struct EnvironmentEntry {
    std::string name;
    std::string value;
    /// From an assignment before the command.
    bool prefix = false;

    bool operator==(const EnvironmentEntry&) const = default;
};

enum class NoteKind : unsigned char {
    Split,
    Globbed,
    VanishedInTest,
    UnmatchedGlob,
    LostAssignment,
    HiddenStatus,
    ErrExitSuppressed,
    TruncatedInput,
    BraceRange,
    Octal,
    CarriageReturn,
};
constexpr int kNoteKindCount = 11;
/// For traces, settings and --no-notes.
inline constexpr std::string_view kNoteKindNames[kNoteKindCount] = {
    "split",           "globbed",       "vanished-in-test",   "unmatched-glob",
    "lost-assignment", "hidden-status", "errexit-suppressed", "truncated-input",
    "brace-range",     "octal",         "carriage-return"};
inline std::string_view noteKindName(NoteKind kind) {
    return kNoteKindNames[static_cast<std::size_t>(kind)];
}

struct Note {
    NoteKind kind = NoteKind::Split;
    Span source;
    Sentence message;
    Sentence fix;
    /// The command that caused it, if that is another one.
    CommandId related = 0;
};

/// One run of one command. It may come several times, while running and once finished; the later replaces the earlier.
/// A parent comes before its children, unless it was dropped.
struct CommandRecord {
    CommandId id = 0;
    CommandId parent = 0;
    /// The top-level command line that it belongs to; 0 for start-up files and traps at the prompt.
    LineId line = 0;
    int pid = 0;
    CommandKind kind = CommandKind::Simple;
    /// Set on the outermost commands of a subshell: why there is one.
    std::optional<ForkKind> subshell;
    /// See Detail::substitution.
    int substitution = 0;
    /// The condition, if a trap ran it; and the function it is in.
    std::string trap;
    std::string function;

    /// With aliases replaced.
    std::string text;
    Origin origin = Origin::Prompt;
    /// Absolute; empty unless it is from a file.
    std::string file;
    int lineNumber = 0;
    int column = 0;
    std::string directory;
    /// The line as typed, if history expansion changed it.
    std::string beforeHistory;
    /// Their spans are in `text`.
    std::vector<AliasUse> aliases;

    Microseconds started = 0;
    Microseconds duration = 0;
    bool running = false;
    /// -1 while running, or if it never became known.
    int status = -1;
    /// `if`, `while`, `&&`, `||` or `!` tests it, or a command around it.
    bool tested = false;
    /// It failed, and was not being tested.
    bool failed = false;
    /// It ran while recording was throttled: only its text, place and status are sure to be here.
    bool brief = false;
    /// Commands inside it, in its own process, that were not recorded.
    std::uint64_t omittedCommands = 0;

    /// In the order in which they were expanded.
    std::vector<WordTrace> words;
    std::size_t omittedWords = 0;
    /// IFS, when a word was split.
    std::string separators;
    /// What belongs to no word: the arithmetic of `(( ))` and `let`, and the verdicts of `[[ ]]` and `case`.
    std::vector<Detail> evaluations;
    /// What a simple command received, its name first.
    std::vector<std::string> arguments;
    std::size_t omittedArguments = 0;
    bool expansionFailed = false;

    std::vector<LookupStep> lookup;
    /// The program that was started, if any, and the environment it received.
    std::string program;
    std::vector<EnvironmentEntry> environment;
    std::size_t omittedEnvironment = 0;

    /// Before the first redirection, with a pipeline's pipes in place. Empty if it has neither.
    std::vector<Descriptor> descriptors;
    std::vector<RedirectionStep> redirections;
    std::vector<PipelineStage> pipeline;

    /// Where the status came from, then what `set -e` made of it.
    std::vector<Sentence> reasons;
    std::vector<std::string> errors;
    std::vector<VariableEdit> changes;
    std::size_t omittedChanges = 0;
    std::vector<Note> notes;
    /// Secret values that this command handled; see secrets.h.
    std::vector<std::string> secrets;
};

/// One complete command read at the top level. Like a CommandRecord it comes again when it has finished.
struct LineRecord {
    LineId id = 0;
    std::string text;
    bool running = false;
    int status = -1;
    Microseconds started = 0;
    Microseconds duration = 0;
};

struct TrapEvent {
    enum class Kind : unsigned char { Set, Received, Deferred, Started, Finished };
    Kind kind = Kind::Received;
    /// Numbered as in TrapTable, and named as in "SIGINT" or "EXIT".
    int condition = 0;
    std::string name;
    int pid = 0;
    Microseconds time = 0;
    /// What was running.
    CommandId command = 0;
};

/// Totals since the shell started.
struct Dropped {
    /// Not recorded, because they came too fast.
    std::uint64_t commands = 0;
    /// Recorded, but the front end was too slow to take them.
    std::uint64_t messages = 0;
    /// Times that recording stopped for the rest of a line because the panels were hidden.
    std::uint64_t pauses = 0;

    bool operator==(const Dropped&) const = default;
};

struct TypedLine {
    std::string text;
    std::size_t cursor = 0;
};

} // namespace nacre
