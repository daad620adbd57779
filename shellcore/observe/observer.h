#pragma once

#include "shellcore/base/text.h"
#include "shellcore/syntax/tree.h"

#include <sys/types.h>

// The points at which the engine reports what it does. Arguments live only for the call.
// An observer changes no shell state, and keeps errno.
namespace nacre {

enum class ForkKind : unsigned char {
    Subshell,
    PipelineStage,
    Background,
    CommandSubstitution,
    ProcessSubstitution,
    Coprocess,
    Program,
};

enum class LookupPlace : unsigned char {
    SpecialBuiltin,
    Function,
    Builtin,
    ExplicitPath,
    HashTable,
    PathDirectory,
    NotFoundHandler,
    /// The file has no `#!` and is no binary, so the shell runs it.
    ScriptFallback,
};
enum class LookupOutcome : unsigned char { Missing, Found, NotExecutable, Ignored };

enum class StatusCause : unsigned char {
    LastSubstitution, ///< A command of only assignments.
    Negation,
    PipeFail, ///< The detail is the stage that counted.
    Signal,   ///< The detail is its number.
    RedirectionFailed,
    ExpansionFailed,
    NotFound,
    CannotExecute, ///< The detail is errno.
};

/// Why `set -e` and the ERR trap do not apply to a failure.
enum class Exemption : unsigned char { None, Condition, AndOr, Negation };

enum class VariableChange : unsigned char { Assigned, Unset, Attributes, WentOutOfScope };

/// One step of a redirection, after it was made.
struct DescriptorChange {
    enum class Action : unsigned char { Open, Duplicate, Close, Document };
    Action action;
    int descriptor;
    /// For Duplicate.
    int from = -1;
    /// The path, or the document.
    std::string_view text;
    int openFlags = 0;
    /// errno if it failed.
    int error = 0;
};

class Observer {
public:
    virtual ~Observer() = default;

    /// For every node but List. The two always pair up in one process, unless it exits or execs in between;
    /// a forked child never finishes the commands that were open at the fork.
    virtual void commandStarted(const Command& /*command*/) {}
    virtual void commandFinished(const Command& /*command*/, int /*status*/) {}
    virtual void argumentsExpanded(Args /*arguments*/) {}
    virtual void lookedUp(LookupPlace /*place*/, std::string_view /*what*/, LookupOutcome /*outcome*/) {}
    /// `replacesShell`: this process execs it, so nothing more will be reported from here.
    virtual void programStarting(const std::string& /*path*/, Args /*arguments*/, char* const* /*environment*/,
                                 bool /*replacesShell*/) {}
    virtual void redirected(const Redirection& /*redirection*/, const DescriptorChange& /*change*/) {}
    virtual void statusExplained(StatusCause /*cause*/, int /*detail*/) {}
    /// A failure reached the `set -e` check, whether or not that option is on. Comes before commandFinished.
    virtual void failureChecked(const Command& /*command*/, int /*status*/, Exemption /*exemption*/, bool /*exits*/) {}
    virtual void errorReported(std::string_view /*message*/) {}

    /// `subscript` is empty unless one element changed.
    virtual void variableChanged(Name /*name*/, std::string_view /*subscript*/, VariableChange /*change*/) {}
    /// A function or sourced file; it is the last entry of State::frames in both calls.
    virtual void frameEntered() {}
    virtual void frameLeaving() {}

    /// The first comes before fork(); then the parent gets the second and the child the third.
    virtual void forking(ForkKind /*kind*/) {}
    virtual void childStarted(ForkKind /*kind*/, pid_t /*child*/) {}
    virtual void becameChild(ForkKind /*kind*/) {}
    /// A command substitution that runs in this process. If it has to fork after all, forking and becameChild come
    /// in between: the child goes on with the open commands and finishes them, while here they finish with
    /// kHandedOver as their status.
    virtual void inlineSubshellEntered() {}
    virtual void inlineSubshellLeft() {}
    static constexpr int kHandedOver = -1;
    virtual void childEnded(pid_t /*child*/, int /*waitStatus*/) {}
    virtual void jobsChanged() {}
    virtual void exiting(int /*status*/) {}

    /// Conditions are numbered as in TrapTable.
    virtual void trapChanged(int /*condition*/) {}
    /// `deferred`: it came while a foreground command ran.
    virtual void signalReceived(int /*signal*/, bool /*deferred*/) {}
    virtual void trapStarted(int /*condition*/) {}
    virtual void trapFinished(int /*condition*/) {}

    /// Around each complete command that the shell reads at its top level.
    virtual void programStarted(const Program& /*program*/) {}
    virtual void programFinished(const Program& /*program*/, int /*status*/) {}
    virtual void promptShown() {}
    virtual void historyExpanded(std::string_view /*typed*/, std::string_view /*expanded*/) {}
    virtual void lineEdited(std::string_view /*line*/, std::size_t /*cursor*/) {}
    /// `read -s` got this.
    virtual void secretRead(std::string_view /*text*/) {}

    /// While the shell waits at the prompt or for a foreground job it also polls this, if it is not -1,
    /// and calls serveRequests when it is readable.
    virtual int requestDescriptor() const { return -1; }
    virtual void serveRequests() {}
    /// The shell is about to block, so buffered reports should go out.
    virtual void idling() {}
};

/// A run of bytes in a word that has been substituted but not yet split.
struct Piece {
    enum class Kind : unsigned char {
        Literal,  ///< Unquoted source text: may glob, is not split.
        Quoted,   ///< Neither. Keeps its word alive even when empty.
        Expanded, ///< An unquoted expansion's result: both.
        Break,    ///< The boundary between two elements of `"$@"`; holds what joins them where nothing is split.
        SoftBreak ///< The same for unquoted `$@`.
    };
    Kind kind;
    std::size_t begin, end;
    /// The innermost part that made it.
    const WordPart* part;
};

struct PieceView {
    /// Piece offsets count from the start of this.
    std::string_view bytes;
    std::span<const Piece> pieces;
};

enum class WordRole : unsigned char {
    Argument,
    DeclarationArgument,
    Assignment,
    ArrayElement,
    Subscript,
    RedirectionTarget,
    HereDocument,
    HereString,
    ForItem,
    CaseSubject,
    CasePattern,
    TestOperand,
    TestPattern,
    TestRegex,
    Arithmetic,
    Operand,
    OperandPattern,
    OperandReplacement,
    Prompt,
    Other,
};

enum class GlobOutcome : unsigned char { Matched, NoMatchKept, NoMatchRemoved, NoMatchFailed, Disabled };

/// The fine detail of expansion. It is asked for apart from Observer, by setting State::expansionObserver between
/// words, since it turns the expander's shortcuts off.
class ExpansionObserver {
public:
    virtual ~ExpansionObserver() = default;

    /// Words nest: operands, subscripts and the commands of an inline substitution come inside their part.
    /// When an error ends the expansion, the open words and parts still finish, with empty results.
    virtual void wordStarted(const Word& /*word*/, WordRole /*role*/) {}
    virtual void wordFinished(Args /*results*/) {}
    /// The hooks from tildeExpanded to globbed then come once per result, each time after braceResultStarted.
    /// That word was parsed anew from the result's text and has a Source of its own.
    virtual void bracesExpanded(Args /*results*/) {}
    virtual void braceResultStarted(const Word& /*word*/) {}
    virtual void tildeExpanded(const WordPart& /*part*/, std::string_view /*prefix*/, std::string_view /*directory*/) {}
    /// For parameters, arithmetic, and command and process substitutions.
    virtual void partStarted(const WordPart& /*part*/, bool /*quoted*/) {}
    virtual void partFinished(const WordPart& /*part*/, PieceView /*result*/) {}
    /// The value before any operator; `name` is the one reached after indirection.
    virtual void parameterRead(std::string_view /*name*/, bool /*isSet*/, Args /*values*/) {}
    /// What `#`, `%` or `/` matched. Not called when nothing did.
    virtual void patternMatched(std::string_view /*subject*/, std::size_t /*begin*/, std::size_t /*end*/) {}
    virtual void substitutionRan(std::string_view /*output*/, std::size_t /*trimmedNewlines*/, int /*status*/) {}
    virtual void arithmeticStarted(std::string_view /*expression*/) {}
    /// The operation or variable at `span` of the innermost open expression gave `value`.
    virtual void arithmeticReduced(Span /*span*/, std::int64_t /*value*/) {}
    virtual void arithmeticFinished(std::optional<std::int64_t> /*value*/) {}
    /// The whole word after all substitutions.
    virtual void substituted(PieceView /*word*/) {}
    /// One field, before pathname expansion; `span` is its range in the bytes given to `substituted`.
    virtual void fieldSplit(std::string_view /*field*/, Span /*span*/) {}
    /// For the last field, if it has unquoted wildcards.
    virtual void globbed(std::string_view /*pattern*/, GlobOutcome /*outcome*/, Args /*matches*/) {}
    /// A `case` pattern or a `[[ ]]` primary was decided; `span` is in the command's source.
    virtual void tested(Span /*span*/, bool /*result*/) {}
};

} // namespace nacre
