#pragma once

#include "shellcore/debug/timeline.h"

#include <optional>
#include <unordered_map>

namespace nacre::debug {

/// A process's variables and frames at one point of its recording.
class Replay {
public:
    /// As they were after the first `end` bytes of the segment.
    Replay(const Timeline& timeline, const LogSegment& segment, std::size_t end);

    /// `step` must be the one that ends there.
    View viewAt(const StepRef& step) const;
    /// The variable of that name in that scope, with these elements; its name is empty if there is none.
    VariableValue elements(const std::string& name, std::size_t scope, std::size_t from, std::size_t count) const;
    /// The command that last set what `name` means in the frame with that scope.
    std::optional<StepRef> lastAssignment(const std::string& name, std::size_t scope) const;

private:
    struct Stored {
        VariableValue variable;
        /// By index, or by key.
        std::map<std::pair<std::int64_t, std::string>, std::string> elements;
        StepRef setBy;
        std::uint64_t setAfterSteps = 0;
    };
    struct Call {
        StackFrame frame;
        bool ownsArguments = false;
        const Location* location = nullptr;
        StepRef step;
    };

    void run(const LogSegment& segment, std::size_t end);
    void applyToFrames(const LogSegment& segment, Record& record);
    void applyToVariables(Record& record);
    std::vector<Stored>& toChange(const std::string& name);
    Stored& innermost(const std::string& name, std::size_t scope);
    void markSet(Stored& stored);
    VariableValue describe(const Stored& stored, std::size_t from, std::size_t count) const;

    const Timeline& timeline_;
    /// The one that this replay started from.
    const LogSegment* root_ = nullptr;
    /// For each name, outermost first.
    std::unordered_map<std::string, std::vector<Stored>> variables_;
    /// For each open inline substitution, what the names that it has changed were before.
    std::vector<std::unordered_map<std::string, std::vector<Stored>>> journals_;
    std::vector<Call> calls_;
    std::uint64_t stepsRun_ = 0;
    int status_ = 0;
};

/// Whether the breakpoint stops at that step. One with a condition does if it did when the step ran.
bool stopsAt(const Breakpoint& breakpoint, const StepRef& step);

} // namespace nacre::debug
