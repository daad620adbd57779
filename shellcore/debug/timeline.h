#pragma once

#include "shellcore/debug/records.h"

#include <deque>
#include <map>
#include <span>

namespace nacre::debug {

/// A process and those above it; it outlives them for the recording's sake.
struct Lineage {
    ProcessId id = 0;
    ProcessKey key;
    std::shared_ptr<const Lineage> parent;
};

/// One record, with the fields that its tag has. The views point into the segment.
struct Record {
    RecordTag tag = RecordTag::Begin;
    std::int64_t time = 0;
    Ancestry ancestry;
    /// Of a site, a source, or a breakpoint.
    std::uint64_t number = 0;
    std::uint32_t depth = 0;
    int status = 0;
    unsigned flags = 0;
    std::string_view name;
    Location location;
    std::vector<ExpansionStage> stages;
    VariableValue variable;
    Element element;
    StackFrame frame;
    /// Whether the shell exits, the element exists, `unset` did it, or the frame owns its arguments.
    bool yes = false;
};

/// False at the end, and for damaged input.
bool readRecord(Unpacker& unpacker, Record& record);

struct LogSegment {
    struct Step {
        std::int64_t time;
        /// Where its record ends.
        std::uint32_t end;
        std::uint32_t site;
        std::uint32_t depth;
        unsigned flags;
    };
    std::shared_ptr<const Lineage> process;
    std::uint64_t number = 0;
    Ancestry ancestry;
    /// No steps are missing between the process's segment before and this one.
    bool followsOn = false;
    /// More of it may come.
    bool growing = true;
    std::string bytes;
    std::vector<Location> sources;
    std::deque<Location> sites;
    std::vector<Step> steps;
    std::int64_t lastTime = 0;
    /// How many steps there were when the running command started, and those that wait for an inline substitution.
    std::vector<std::size_t> running{0};
};

struct StepRef {
    const LogSegment* segment = nullptr;
    std::uint32_t index = 0;

    const LogSegment::Step& step() const { return segment->steps[index]; }
    const Location& location() const { return segment->sites[step().site]; }
    ProcessId process() const { return segment->process->id; }
    bool operator==(const StepRef&) const = default;
};

/// The recordings of all processes, merged in the order of time. The oldest segments go when it is full.
class Timeline {
public:
    void add(const std::shared_ptr<const Lineage>& process, const Chunk& chunk);
    void processEnded(const ProcessKey& key);
    /// Invalidates every StepRef if it returns true.
    bool makeRoom();

    std::span<const StepRef> steps() const { return steps_; }
    std::uint64_t dropped() const { return dropped_; }
    /// The position of the first step at or after `time`.
    std::size_t positionAt(std::int64_t time) const;
    std::size_t positionOf(const StepRef& step) const;
    const LogSegment* find(const ProcessKey& process, std::uint64_t number) const;

private:
    using Key = std::pair<ProcessKey, std::uint64_t>;
    void index(LogSegment& segment, std::size_t from);

    std::map<Key, LogSegment> segments_;
    std::vector<StepRef> steps_;
    std::size_t bytes_ = 0;
    std::uint64_t dropped_ = 0;
};

} // namespace nacre::debug
