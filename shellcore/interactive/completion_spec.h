#pragma once

#include "shellcore/exec/shell.h"

// Programmable completion, apart from the line editor.
namespace nacre {

using Words = std::vector<std::string>;

/// In the order in which their results are listed.
enum class CompletionAction : unsigned char {
    Alias,
    ArrayVariable,
    Binding,
    Builtin,
    Disabled,
    Enabled,
    Export,
    Function,
    HelpTopic,
    Hostname,
    Job,
    Keyword,
    Running,
    SetOption,
    Shopt,
    Signal,
    Stopped,
    Variable,
    Command,
    File,
    User,
    Group,
    Service,
    Directory,
    Count
};

enum class CompletionOption : unsigned char {
    BashDefault,
    Default,
    DirNames,
    FileNames,
    NoQuote,
    NoSort,
    NoSpace,
    PlusDirs,
    Count
};

template <typename Flag>
class FlagSet {
public:
    bool has(Flag flag) const { return (bits_ & bitOf(flag)) != 0; }
    void set(Flag flag, bool on = true) { bits_ = on ? bits_ | bitOf(flag) : bits_ & ~bitOf(flag); }

private:
    static unsigned bitOf(Flag flag) { return 1U << static_cast<unsigned>(flag); }
    unsigned bits_ = 0;
};

/// What `complete` says about one command.
struct CompletionSpec {
    FlagSet<CompletionAction> actions;
    FlagSet<CompletionOption> options;
    std::optional<std::string> glob, wordList, prefix, suffix, filter, command, function;
};

struct CompletionRegistry {
    /// The names under which -D, -E and -I are kept.
    static constexpr std::string_view kDefault = "_DefaultCmD_";
    static constexpr std::string_view kEmpty = "_EmptycmD_";
    static constexpr std::string_view kInitial = "_InitialWorD_";

    HashTable<CompletionSpec, 512> specs;
    /// The completion that is under way, which `compopt` may change, and the command and word that it is for.
    CompletionSpec* running = nullptr;
    std::string runningFor;
    std::string runningWord;
};
CompletionRegistry& completionRegistry();

/// What functions and commands are told about the line.
struct CompletionContext {
    std::string command;
    std::string word;
    std::string fileNamePrefix;
    std::string line;
    std::size_t point = 0;
    Words words;
    int wordIndex = -1;
    int type = 0;
    int key = 0;
};

struct CompletionResult {
    Words words;
    /// The function returned 124: it has installed another specification.
    bool retry = false;
    bool functionMissing = false;
};

/// May throw ShellError.
CompletionResult generateCompletions(Shell& shell, const CompletionSpec& spec, const CompletionContext& context);
/// The candidates of one kind that start with `prefix`.
Words completionsOf(Shell& shell, CompletionAction action, const std::string& prefix);
Words globCompletions(Shell& shell, const std::string& pattern);
/// What the shell offers where no specification applies, file names aside.
Words defaultCompletions(Shell& shell, const std::string& word, bool commandPosition);

} // namespace nacre
