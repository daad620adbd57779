#pragma once

#include "shellcore/observe/events.h"

// The state of a watched shell, as plain values.
namespace nacre {

struct Place {
    /// Empty for the prompt and other text that is in no file.
    std::string file;
    int line = 0;
    /// 0 if it was not recorded.
    CommandId command = 0;

    bool operator==(const Place&) const = default;
};

struct NamedText {
    std::string name;
    std::string text;

    bool operator==(const NamedText&) const = default;
};

struct VariableInfo {
    std::string name;
    /// An index into ShellFacts::scopes; 0 is global.
    std::size_t scope = 0;
    /// As `declare -p` shows them: "a" and "A" mark arrays, "n" a nameref, whose value is its target.
    std::string attributes;
    bool isSet = true;
    /// Computed at each use, like RANDOM. Looking must not advance it, so it has no value here.
    bool dynamic = false;
    /// A variable of the same name in an inner scope hides it.
    bool shadowed = false;
    /// Its name looks like a secret's, or `read -s` gave the value.
    bool secret = false;
    std::string value;
    /// The first keys and values of an array.
    std::vector<NamedText> elements;
    /// The true number of bytes, or of elements.
    std::size_t size = 0;
    /// `value` or `elements` is not all of it.
    bool cut = false;
    /// Line 0: inherited, or set by the shell itself.
    Place assigned;
};

struct FunctionInfo {
    std::string name;
    /// As `declare -f` prints it.
    std::string text;
    std::string attributes;
    Place defined;
};

struct OptionInfo {
    std::string name;
    bool on = false;
    /// Belongs to `shopt` rather than `set -o`.
    bool shopt = false;

    bool operator==(const OptionInfo&) const = default;
};

struct HashInfo {
    std::string name;
    std::string path;
    int hits = 0;

    bool operator==(const HashInfo&) const = default;
};

struct ScopeInfo {
    enum class Kind : unsigned char { Global, Function, Temporary };
    Kind kind = Kind::Global;
    /// The function's.
    std::string name;

    bool operator==(const ScopeInfo&) const = default;
};

struct TrapInfo {
    enum class Disposition : unsigned char { Default, Ignored, IgnoredOnEntry, Trapped };
    int condition = 0;
    std::string name;
    Disposition disposition = Disposition::Default;
    std::string action;
    Place set;
    /// What subshells and commands inherit.
    Sentence inheritance;

    bool operator==(const TrapInfo&) const = default;
};

struct ShellFacts {
    std::string directory;
    /// What `pushd` saved, top first.
    std::vector<std::string> directoryStack;
    int umask = 0;
    /// `$?`, `$!`, `$_`, `$0`, and `$1` on.
    int status = 0;
    int lastBackgroundPid = 0;
    std::string lastArgument;
    std::string scriptName;
    std::vector<std::string> positional;
    std::size_t omittedPositional = 0;
    bool restricted = false;
    std::vector<ScopeInfo> scopes;
    /// The script's own, without those that the shell keeps for itself.
    std::vector<Descriptor> descriptors;
    std::vector<HashInfo> hashed;

    bool operator==(const ShellFacts&) const = default;
};

/// Comes at each prompt, when a process pauses, and on request.
struct Snapshot : ShellFacts {
    int pid = 0;
    /// False for a paused subshell's.
    bool topLevel = true;
    /// By name; of the same name, the innermost first.
    std::vector<VariableInfo> variables;
    std::vector<FunctionInfo> functions;
    std::vector<NamedText> aliases;
    std::vector<OptionInfo> options;
    /// Every signal and pseudo-signal.
    std::vector<TrapInfo> traps;
};

enum class ProcessState : unsigned char { Running, Stopped, Done };

struct ProcessInfo {
    int pid = 0;
    std::string command;
    ProcessState state = ProcessState::Running;
    /// Once it is done.
    int status = 0;

    // The rest is filled in by measureJobs.
    int group = 0;
    bool hasTerminal = false;
    /// User and system time so far; divide a difference by that of JobList::measured for a share.
    Microseconds cpuTime = 0;
    std::uint64_t residentBytes = 0;
    std::vector<ProcessInfo> children;
};

struct JobInfo {
    /// As in `%1`; 0 for a foreground job that has none yet.
    int number = 0;
    /// '+', '-' or ' '.
    char mark = ' ';
    int group = 0;
    std::string command;
    ProcessState state = ProcessState::Running;
    bool foreground = false;
    std::vector<ProcessInfo> processes;
};

struct JobList {
    int shellPid = 0;
    std::vector<JobInfo> jobs;

    // Filled in by measureJobs.
    bool shellHasTerminal = false;
    Microseconds measured = 0;
};

/// Reads /proc for the present state, usage and descendants of each process. It does not involve the shell, so call it
/// as often as the figures are wanted, on any thread.
void measureJobs(JobList& table);

} // namespace nacre
