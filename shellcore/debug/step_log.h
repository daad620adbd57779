#pragma once

#include "shellcore/debug/call_stack.h"
#include "shellcore/debug/records.h"
#include "shellcore/debug/values.h"

#include <optional>

namespace nacre::debug {

/// Writes one process's recording. It keeps at most two segments that have not been taken, so a script that runs
/// without stopping costs no messages, and bounded memory.
class StepLog {
public:
    StepLog(const State& state, const CallStack& stack, const NameMarks& marks)
        : state_(state), stack_(stack), marks_(marks) {}

    bool isOpen() const { return open_; }
    bool isFull() const { return steps_ >= kSegmentSteps || taken_ + bytes_.size() >= byteLimit_; }

    /// Starts a segment that holds all variables and frames.
    void begin(std::int64_t now);
    /// In a forked child, whose parent has just had its chunks taken.
    void branch(const ProcessKey& parent, std::int64_t now);
    void close();
    std::vector<Chunk> take();

    // These do nothing unless it is open.

    void step(Site& site, std::int64_t now, unsigned flags);
    void arguments(Args words);
    void stages(const std::vector<ExpansionStage>& stages);
    void variableChanged(Name name, std::string_view subscript, VariableChange change);
    void pushed(const OpenFrame& frame, Args arguments);
    void positionalChanged();
    template <typename... Fields>
    void note(RecordTag tag, const Fields&... values) {
        if (open_) {
            bytes_(tag, values...);
        }
    }

private:
    static constexpr std::size_t kSegmentSteps = 50000;
    static constexpr std::size_t kSegmentBytes = std::size_t{4} << 20U;

    void startSegment(std::int64_t now, const Ancestry& ancestry);
    std::uint32_t numberOf(Site& site);
    void packWords(Args words);

    const State& state_;
    const CallStack& stack_;
    const NameMarks& marks_;

    bool open_ = false;
    std::uint64_t segment_ = 0;
    std::int64_t time_ = 0;
    std::size_t steps_ = 0;
    std::size_t byteLimit_ = kSegmentBytes;
    std::uint32_t siteCount_ = 0;
    /// Holding the programs keeps their addresses distinct.
    std::unordered_map<std::shared_ptr<const Program>, std::uint32_t> texts_;
    std::unordered_map<std::uint32_t, std::uint32_t> files_;

    /// What has not been taken: of this segment, and of the one before.
    Packer bytes_;
    std::size_t taken_ = 0;
    std::size_t takenSteps_ = 0;
    std::optional<Chunk> earlier_;
    std::size_t earlierSteps_ = 0;
};

} // namespace nacre::debug
