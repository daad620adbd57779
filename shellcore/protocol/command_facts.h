#pragma once

#include "shellcore/observe/events.h"

#include <map>

// The parts of a command's record that are not about expansion. Nothing here changes the shell's state.
namespace nacre {

class Shell;
class State;

/// What follows from the command itself and from where the shell is.
void describeCommand(CommandRecord& record, const Command& command, const State& state);
void describeArguments(CommandRecord& record, Args arguments);
void describeEnvironment(CommandRecord& record, char* const* environment, const State& state);
void describeChange(CommandRecord& record, const State& state, Name name, std::string_view subscript,
                    VariableChange change);

/// As the kernel has it now.
Descriptor describeDescriptor(int number);
/// The standard three.
void describeDescriptors(CommandRecord& record, const State& state);
void describeRedirection(CommandRecord& record, std::string_view written, Span source, const DescriptorChange& change);

/// The steps of the search that the parser made.
void describeParserLookup(CommandRecord& record, const Command& command);
void describeLookup(CommandRecord& record, LookupPlace place, std::string_view what, LookupOutcome outcome);
/// The `#!` line of the program, if it has one.
void describeInterpreter(CommandRecord& record, const std::string& path);

/// Finds what a command hides. It remembers what is on PATH, until cleared.
class ShadowFinder {
public:
    /// After the last step of `record.lookup` has found the command.
    void describe(CommandRecord& record, Shell& shell);
    void clear() { programs_.clear(); }

private:
    std::string path_;
    std::map<std::string, std::vector<std::string>> programs_;
};

/// Where the status came from, for a command that has no more particular reason.
Sentence usualReason(const CommandRecord& record);
std::string stageStatuses(const CommandRecord& record);

} // namespace nacre
