#pragma once

#include "shellcore/interactive/completion_spec.h"

// Completion in the line editor.
namespace nacre {

/// Gives readline the shell's completion, its rules for quoting file names, and the bindable commands.
void installCompletion(Shell& shell);
void installFileNameRules(Shell& shell);
void addCompletionCommands();

/// The list that readline takes, with the common prefix first; null if `words` is empty.
char** matchesForReadline(const char* text, Words words);
/// Forgets what the last completion learnt about its word.
void resetFileNameRules(Shell& shell);
/// The file that a completed name stands for, once `~` and variables are expanded.
std::string resolveCompletedPath(Shell& shell, const std::string& path);
/// With a backslash before all that the shell or completion would take for syntax.
std::string quoteForCompletion(std::string_view name);
/// The characters of COMP_WORDBREAKS.
std::string wordBreaks(Shell& shell);

/// For `compgen -f`, which completion functions often give a word that they have quoted once more.
std::string fileNamePrefixOf(Shell& shell, const std::string& word);

} // namespace nacre
