#pragma once

#include "shellcore/exec/shell.h"
#include "shellcore/protocol/messages.h"

#include <unordered_map>

namespace nacre {

/// Describes the shell's state, as the changes since it last did. It changes nothing in the shell.
class StateReporter {
public:
    explicit StateReporter(Shell& shell) : shell_(shell) {}

    /// The last change of a variable.
    struct Change {
        Name name;
        /// Null unless it was made in a file.
        Name file;
        int line = 0;
        std::uint32_t scope = 0;
        CommandId command = 0;
        /// The latest id at the time.
        std::uint64_t stamp = 0;
    };
    /// One entry for a name's global variable, and one for its others.
    Change& changeOf(Name name, std::uint32_t scope) {
        const std::size_t index = std::size_t{name.id()} * 2 + (scope != 0 ? 1 : 0);
        if (index >= changes_.size()) [[unlikely]] {
            changes_.resize(index * 2 + 2);
        }
        return changes_[index];
    }
    const std::vector<Change>& changes() const { return changes_; }
    void trapWasSet(int condition, Place place) { trapPlaces_[condition] = std::move(place); }
    void secretWasRead(std::string_view text) { readSecrets_.add(text); }

    /// Calls `send` once or more.
    void report(bool topLevel, const std::function<void(const StateMessage&)>& send);
    /// The next report starts from nothing.
    void restart() { started_ = false; }

private:
    struct SentFunction {
        /// Keeps `definition` from being used for another.
        std::shared_ptr<const Program> program;
        const FunctionDefinition* definition = nullptr;
        std::string attributes;
    };
    struct Sent {
        /// Of each name, a hash of its variables.
        std::unordered_map<std::string, std::size_t> variables;
        std::unordered_map<std::string, SentFunction> functions;
        std::vector<NamedText> aliases;
        std::vector<OptionInfo> options;
        std::vector<TrapInfo> traps;
    };
    /// Told how many bytes were added to the message.
    using Grown = std::function<void(std::size_t)>;

    VariableInfo describe(const Variable& variable, std::size_t limit);
    void addVariables(StateMessage& message, const Grown& grown);
    void addFunctions(StateMessage& message, const Grown& grown);
    std::vector<TrapInfo> traps();

    Shell& shell_;
    std::vector<Change> changes_;
    std::map<int, Place> trapPlaces_;
    Secrets readSecrets_;
    Sent sent_;
    bool started_ = false;
};

JobList describeJobs(Shell& shell);

} // namespace nacre
