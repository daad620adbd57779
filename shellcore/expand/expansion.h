#pragma once

#include "shellcore/expand/fields.h"
#include "shellcore/state/state.h"

// What builtins, line editing and previews use of the expander. All of it may throw ShellError.
namespace nacre {

class Expander;

/// The side effects of expansion. A preview supplies its own, which run nothing.
class Effects {
public:
    virtual ~Effects() = default;
    /// Appends the commands' output, and returns their status.
    virtual int substituteCommand(const SubstitutionPart& part, std::string& output) = 0;
    /// Returns the path that stands for the process.
    virtual std::string substituteProcess(const SubstitutionPart& part) = 0;
    /// GlobOptions' `directory` and `budget`. The budget also counts the words of a brace expansion.
    const char* globDirectory = nullptr;
    std::size_t* budget = nullptr;
};

/// Becomes the state's evaluator.
std::unique_ptr<Evaluator> makeExpander(State& state, Effects& effects);

/// Every stage, from braces to quote removal.
void expandWord(State& state, const Word& word, WordRole role, Fields& fields);
/// Parses `text` as one word, and expands it without splitting or globbing.
std::string expandText(State& state, std::string_view text, WordSyntax syntax);
/// Decodes the backslash escapes of PS1 and its kin, and expands the result under promptvars. Keeps `$?` and `$_`.
/// `\[` and `\]` become readline's markers if `forReadline`. Does not throw.
std::string expandPrompt(State& state, std::string_view prompt, bool forReadline);
/// Expands a leading `~prefix` of a path.
std::string expandTilde(State& state, std::string_view path);
/// Assigns `(a [k]=b)` given as text, as in `declare -a x='(1 2)'`. False after a message.
bool assignArrayText(State& state, Variable& variable, std::string_view text, AssignMode mode);

} // namespace nacre
