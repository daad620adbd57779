#pragma once

#include "shellcore/debug/packing.h"
#include "shellcore/debug/types.h"

// What the two halves of the debugger tell each other. A message is its type, then its fields, packed.
namespace nacre::debug {

constexpr int kMessageVersion = 1;

enum class MessageType : unsigned char {
    // From a shell process.
    Hello,
    Stopped,
    Hit,
    Answer,
    Recorded,
    /// It is about to become a child script, which will say Hello under the same pid.
    Replacing,
    /// A signal has ended its stop.
    Released,
    Exiting,
    // From the front end.
    Configure,
    Move,
    Verdict,
    Query,
    Terminate,
    /// Asks for a Hello, from a shell whose first one went unheard.
    Identify,
};

/// Names one process for good, even after its pid is used again.
struct ProcessKey {
    int pid = 0;
    std::int64_t birth = 0;

    auto operator<=>(const ProcessKey&) const = default;
};

struct Hello {
    static constexpr MessageType kType = MessageType::Hello;
    int version = kMessageVersion;
    ProcessKey key;
    /// A child script knows only its parent's pid.
    ProcessKey parent;
    Process::Kind kind = Process::Kind::Shell;
    std::string title;
    /// Of the configuration that it inherited; 0 for none.
    std::uint64_t revision = 0;
};

struct Stopped {
    static constexpr MessageType kType = MessageType::Stopped;
    /// Its globals are all variables, and its frames have no locals yet.
    View view;
    /// Of the Move that led here.
    std::uint64_t epoch = 0;
    /// Sent again for the same stop, after the user changed something.
    bool refresh = false;
    /// In the middle of a command that waits.
    bool waiting = false;
};

/// A breakpoint's condition holds. With `wantsVerdict` the process waits to hear whether its hit count does too.
struct Hit {
    static constexpr MessageType kType = MessageType::Hit;
    int breakpoint = 0;
    bool wantsVerdict = false;
    std::string message;
    Location location;
};

struct Verdict {
    static constexpr MessageType kType = MessageType::Verdict;
    bool counts = false;
};

struct Query {
    static constexpr MessageType kType = MessageType::Query;
    enum class Kind : unsigned char { Evaluate, Elements, Assign, Run };
    std::uint64_t id = 0;
    Kind kind = Kind::Evaluate;
    std::string text;
    std::string value;
    /// For Elements, the variable's scope.
    std::size_t frame = 0;
    std::size_t from = 0;
    std::size_t count = 0;
};

struct QueryAnswer {
    static constexpr MessageType kType = MessageType::Answer;
    std::uint64_t id = 0;
    Evaluation result;
};

/// The next bytes of one of a process's segments; see records.h.
struct Chunk {
    std::uint64_t segment = 0;
    /// Steps that were given up just before these.
    std::uint64_t dropped = 0;
    std::string bytes;
};

/// What one command has added to its count and time.
struct CommandCost {
    std::string path;
    int line = 0;
    /// Tells the commands of a line apart.
    std::uint64_t place = 0;
    std::uint64_t count = 0;
    std::uint64_t nanoseconds = 0;
};

struct Recorded {
    static constexpr MessageType kType = MessageType::Recorded;
    std::vector<Chunk> chunks;
    std::vector<CommandCost> costs;
};

struct Exiting {
    static constexpr MessageType kType = MessageType::Exiting;
    int status = 0;
};

struct Configure {
    static constexpr MessageType kType = MessageType::Configure;
    std::uint64_t revision = 0;
    std::uint64_t epoch = 0;
    bool isChildScript = false;
    RunOptions options;
    /// Only those that can be hit, on the lines where they take effect.
    std::vector<Breakpoint> breakpoints;
};

struct Move {
    static constexpr MessageType kType = MessageType::Move;
    enum class Kind : unsigned char { Continue, Over, Into, Out, Expand, Skip, Pause };
    Kind kind = Kind::Continue;
    std::uint64_t epoch = 0;
    /// Ends a stop. Otherwise it tells a running process where to stop next.
    bool releases = false;
};

// clang-format off
template <typename Io> void fields(Io& io, Location& v) {
    std::string text = v.sourceText ? *v.sourceText : std::string();
    io(v.path, v.origin, text, v.line, v.column, v.endLine, v.endColumn, v.command);
    if (!v.sourceText && !text.empty()) {
        v.sourceText = std::make_shared<const std::string>(std::move(text));
    }
}
template <typename Io> void fields(Io& io, Breakpoint& v) {
    io(v.id, v.kind, v.path, v.line, v.name, v.condition, v.hitCondition, v.logMessage);
}
template <typename Io> void fields(Io& io, Element& v) { io(v.key, v.value); }
template <typename Io> void fields(Io& io, VariableValue& v) {
    io(v.name, v.shape, v.attributes, v.scope, v.setByScript, v.secret, v.value, v.length, v.elementCount, v.elements);
}
template <typename Io> void fields(Io& io, StackFrame& v) { io(v.kind, v.name, v.scope, v.arguments, v.location); }
template <typename Io> void fields(Io& io, ExpansionStage& v) { io(v.kind, v.words); }
template <typename Io> void fields(Io& io, View& v) {
    io(v.reason, v.detail, v.problem, v.breakpoints, v.frames, v.globals, v.specials, v.stages, v.canSkip);
}
template <typename Io> void fields(Io& io, Evaluation& v) { io(v.ok, v.text, v.status, v.variable); }
template <typename Io> void fields(Io& io, RunOptions& v) {
    io(v.launched, v.stopOnEntry, v.followChildScripts, v.record);
}
template <typename Io> void fields(Io& io, ProcessKey& v) { io(v.pid, v.birth); }
template <typename Io> void fields(Io& io, Hello& v) { io(v.version, v.key, v.parent, v.kind, v.title, v.revision); }
template <typename Io> void fields(Io& io, Stopped& v) { io(v.view, v.epoch, v.refresh, v.waiting); }
template <typename Io> void fields(Io& io, Hit& v) { io(v.breakpoint, v.wantsVerdict, v.message, v.location); }
template <typename Io> void fields(Io& io, Verdict& v) { io(v.counts); }
template <typename Io> void fields(Io& io, Query& v) { io(v.id, v.kind, v.text, v.value, v.frame, v.from, v.count); }
template <typename Io> void fields(Io& io, QueryAnswer& v) { io(v.id, v.result); }
template <typename Io> void fields(Io& io, Chunk& v) { io(v.segment, v.dropped, v.bytes); }
template <typename Io> void fields(Io& io, CommandCost& v) { io(v.path, v.line, v.place, v.count, v.nanoseconds); }
template <typename Io> void fields(Io& io, Recorded& v) { io(v.chunks, v.costs); }
template <typename Io> void fields(Io& io, Configure& v) { io(v.revision, v.epoch, v.isChildScript, v.options, v.breakpoints); }
template <typename Io> void fields(Io& io, Move& v) { io(v.kind, v.epoch, v.releases); }
template <typename Io> void fields(Io& io, Exiting& v) { io(v.status); }
// clang-format on

template <typename Message>
std::string packMessage(const Message& message) {
    Packer packer;
    if constexpr (std::is_same_v<Message, MessageType>) {
        packer(message);
    } else {
        packer(Message::kType, message);
    }
    return std::string(packer.bytes());
}

} // namespace nacre::debug
