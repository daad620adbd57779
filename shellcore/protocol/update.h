#pragma once

#include "shellcore/observe/secrets.h"
#include "shellcore/observe/snapshot.h"

// What a front end gets from a shell or a trace, and what it may ask for.
namespace nacre {

using CommandRecordPtr = std::shared_ptr<const CommandRecord>;

enum class DetailLevel : unsigned char {
    Off,    ///< Only lines.
    Hidden, ///< Nobody looks: the start of each line is recorded, and a busy one then runs unwatched.
    Full,
};

struct Request {
    enum class Kind : unsigned char {
        Flush,         ///< The front end has room again. Not answered.
        Snapshot,      ///< Send the state and the jobs now.
        SetDetail,     ///< `detail`
        SetVariable,   ///< `name`, which may be `name[key]`, and `value`, taken literally.
        UnsetVariable, ///< `name`
        Export,        ///< `name`; `number` is 1 to export, 0 to stop exporting.
        SetOption,     ///< `name`, of `set -o` or `shopt`; `number` is 1 or 0.
        Foreground,    ///< `job`. Only at the prompt.
        Background,    ///< `job`
        Disown,        ///< `job`
        Signal,        ///< `number` to `pid` if set, else to `job`; to the shell itself if `job` is -1.
    };
    Kind kind = Kind::Snapshot;
    /// Chosen by the sender; comes back in the Reply.
    std::uint64_t id = 0;
    std::string name;
    std::string value;
    int job = -1;
    int pid = 0;
    int number = 0;
    DetailLevel detail = DetailLevel::Full;
};

struct Reply {
    std::uint64_t id = 0;
    /// Empty if it worked; else the shell's message.
    std::string error;
};

/// All that happened since the last one. What is null or empty has not changed.
struct Update {
    /// By id, each at most once.
    std::vector<CommandRecordPtr> commands;
    std::vector<LineRecord> lines;
    std::vector<TrapEvent> trapEvents;
    std::shared_ptr<const Snapshot> snapshot;
    std::optional<JobList> jobs;
    /// All that are known so far.
    std::shared_ptr<const Secrets> secrets;
    std::optional<Dropped> dropped;
    std::optional<TypedLine> typed;
    std::vector<Reply> replies;
    /// The shell has shown its prompt, and no line has started since.
    bool atPrompt = false;
};

/// What a line that is still being typed would expand to.
struct Preview {
    /// Empty when there is nothing to show any more.
    std::string line;
    /// Its commands that have words, in order. Each has words, arguments, lookup, errors and notes; its `column` is
    /// its offset in the line.
    std::vector<CommandRecord> commands;
    /// The one at the cursor.
    std::size_t current = 0;
    /// The line is not a whole command yet, and was previewed as if it were closed here.
    bool incomplete = false;
    /// The budget ran out, so lists of files or words may be short.
    bool exhausted = false;
};

/// A copy with every secret masked: those given, and those that the record names itself.
CommandRecord masked(const CommandRecord& command, const Secrets& secrets);
Snapshot masked(const Snapshot& snapshot, const Secrets& secrets);

} // namespace nacre
