#pragma once

#include "shellcore/syntax/word.h"

namespace nacre {

struct Assignment {
    Name name;
    std::unique_ptr<Subscript> subscript;
    bool append = false;
    /// Has no parts when `array` is set, but still knows its source.
    Word value;
    std::unique_ptr<ArrayLiteralPart> array;
    Span span;
};

enum class RedirectionKind : unsigned char {
    Input,
    Output,
    Clobber,
    Append,
    ReadWrite,
    DuplicateInput,  ///< `<&word`; `-` and `3-` are told apart after expansion.
    DuplicateOutput, ///< `>&word`
    OutputAndError,
    AppendOutputAndError,
    HereDocument,
    HereString,
};

struct HereDocument {
    /// Leading tabs are already removed for `<<-`.
    std::string body;
    std::string delimiter;
    bool quoted = false;
    bool stripTabs = false;
    mutable CacheSlot cache;
};

struct Redirection {
    RedirectionKind kind = RedirectionKind::Input;
    /// -1 if not written.
    int descriptor = -1;
    /// The `fd` or `fds[i]` of `{fd}>file`.
    std::string variable;
    Word target;
    std::unique_ptr<HereDocument> hereDocument;
    Span span;
};

enum class CommandKind : unsigned char {
    Simple,
    Pipeline,
    AndOr,
    List,
    Subshell,
    Group,
    If,
    Loop,
    For,
    Select,
    ArithmeticFor,
    Case,
    Conditional,
    Arithmetic,
    FunctionDefinition,
    Coprocess,
};

struct Command {
    explicit Command(CommandKind commandKind) : kind(commandKind) {}
    virtual ~Command() = default;

    CommandKind kind;
    /// The line that bash reports for it, in LINENO and messages.
    int line = 0;
    Span span;
    const Source* source = nullptr;
    std::vector<Redirection> redirections;
    mutable CacheSlot cache;

    template <typename Node>
    const Node& as() const {
        return static_cast<const Node&>(*this);
    }
    std::string_view written() const { return source->slice(span); }
};
using CommandPtr = std::unique_ptr<Command>;

template <CommandKind Kind>
struct CommandOf : Command {
    CommandOf() : Command(Kind) {}
};

struct SimpleCommand : CommandOf<CommandKind::Simple> {
    std::vector<Assignment> assignments;
    std::vector<Word> words;
};

/// Made only for several stages, `!` or `time`. `|&` adds `2>&1` to the stage before it.
struct Pipeline : CommandOf<CommandKind::Pipeline> {
    /// Empty for a bare `!` or `time`.
    std::vector<CommandPtr> stages;
    bool negated = false;
    bool timed = false;
    bool posixTime = false;
};

struct AndOr : CommandOf<CommandKind::AndOr> {
    struct Item {
        /// After `&&` rather than `||`; means nothing for the first.
        bool afterAnd;
        CommandPtr command;
    };
    std::vector<Item> items;
};

/// Made only for several commands, or one in the background.
struct List : CommandOf<CommandKind::List> {
    struct Item {
        CommandPtr command;
        /// What follows it: ';', '\n' or '&'.
        char separator;
    };
    std::vector<Item> items;
};

struct Subshell : CommandOf<CommandKind::Subshell> {
    CommandPtr body;
};

struct Group : CommandOf<CommandKind::Group> {
    CommandPtr body;
};

struct If : CommandOf<CommandKind::If> {
    CommandPtr condition;
    CommandPtr then;
    /// Null, the `else` body, or an If for `elif`.
    CommandPtr otherwise;
};

struct Loop : CommandOf<CommandKind::Loop> {
    bool until = false;
    CommandPtr condition;
    CommandPtr body;
};

/// `for` and `select`.
struct For : Command {
    using Command::Command;
    /// As written; checked when run.
    Name variable;
    /// Without `in`, the positional parameters.
    bool hasIn = false;
    std::vector<Word> words;
    CommandPtr body;
};

struct ArithmeticFor : CommandOf<CommandKind::ArithmeticFor> {
    /// Leading blanks are dropped; one that is left out has no parts.
    Word start, condition, step;
    CommandPtr body;
};

struct Case : CommandOf<CommandKind::Case> {
    enum class Ending : unsigned char { Break, FallThrough, TestNext };
    struct Clause {
        std::vector<Word> patterns;
        /// May be null.
        CommandPtr body;
        Ending ending = Ending::Break;
    };
    Word subject;
    std::vector<Clause> clauses;
};

struct Test {
    enum class Kind : unsigned char { And, Or, Not, Group, Unary, Binary };
    Kind kind = Kind::Unary;
    /// As written: "-f", "==", "=~", "-lt". A lone word is a "-n".
    std::string op;
    /// Unary uses `left`.
    Word left, right;
    /// Not and Group use `first`.
    std::unique_ptr<Test> first, second;
    Span span;
};

struct Conditional : CommandOf<CommandKind::Conditional> {
    Test test;
};

struct ArithmeticCommand : CommandOf<CommandKind::Arithmetic> {
    Word expression;
};

struct FunctionDefinition : CommandOf<CommandKind::FunctionDefinition> {
    /// As written; checked when run.
    Name name;
    /// Holds the definition's redirections.
    CommandPtr body;
};

struct Coprocess : CommandOf<CommandKind::Coprocess> {
    /// As written, or COPROC.
    Name name;
    CommandPtr body;
};

/// A stretch of a word that bash does not store as it was written.
struct Rewrite {
    enum class Kind : unsigned char {
        Dropped,      ///< A line continuation, or the `$` of `$"..."`.
        AnsiC,        ///< `$'...'`, stored decoded in single quotes.
        BareAnsiC,    ///< The same in "${x-$'...'}", stored without quotes.
        Substitution, ///< From the `(` to the `)`; `detail` is a SubstitutionPart.
        Array,        ///< The same for an ArrayLiteralPart.
    };
    Kind kind = Kind::Dropped;
    Span span;
    PartDetail* detail = nullptr;
    /// Holds `detail` unless a word part does.
    std::unique_ptr<PartDetail> unclaimed;
};

/// One complete command. Every node's `source` is one of these, so a function can keep its own alive.
struct Program : Source, std::enable_shared_from_this<Program> {
    CommandPtr command;
    /// Sorted by where they begin.
    std::vector<Rewrite> rewrites;
};

/// A word parsed from text at run time.
struct ParsedWord : Program {
    Word word;
};

inline std::shared_ptr<const Program> programOf(const Command& command) {
    return static_cast<const Program*>(command.source)->shared_from_this();
}

} // namespace nacre
