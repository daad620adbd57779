#pragma once

#include "shellcore/expand/expander.h"
#include "shellcore/observe/snapshot.h"

#include <set>

namespace nacre {

/// A private copy of a shell's state that knows which of its values cannot be trusted. Its substitutions run nothing.
class PreviewState final : public State, public Effects, private Observer {
public:
    explicit PreviewState(const Snapshot& snapshot);

    Expander expander;
    /// How many more directory entries and brace results may be made.
    std::size_t entriesLeft;
    /// The messages since they were last taken.
    std::vector<std::string> errors;
    /// The names that were assigned since they were last taken.
    std::vector<std::string> assigned;

    /// `name` may also be a special or positional parameter.
    bool isUnknown(std::string_view name) const;
    void forget(std::string_view name);
    void learn(std::string_view name);
    /// What running that simple command could change.
    void forgetEffectsOf(Args arguments);
    bool knowsDirectory() const { return !isUnknown("PWD"); }
    /// Adds the search for `name` to the record.
    void lookUp(CommandRecord& record, const std::string& name);

    int substituteCommand(const SubstitutionPart& part, std::string& output) override;
    std::string substituteProcess(const SubstitutionPart& part) override;

private:
    void copyVariable(const VariableInfo& info);
    void errorReported(std::string_view message) override { errors.emplace_back(message); }
    void variableChanged(Name name, std::string_view subscript, VariableChange change) override;
    void lookedUp(LookupPlace place, std::string_view what, LookupOutcome outcome) override;
    bool isFunction(std::string_view name) const;

    const Snapshot& snapshot_;
    std::set<std::string, std::less<>> unknown_;
    /// After a function or `eval`, only these are known.
    std::optional<std::set<std::string, std::less<>>> known_;
    CommandRecord* searching_ = nullptr;
};

} // namespace nacre
