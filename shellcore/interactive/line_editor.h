#pragma once

#include "shellcore/exec/shell.h"

// GNU readline, set up for the shell. Its state belongs to the process, so these are functions.
namespace nacre {

struct LineRequest : LineEditor::Request {
    /// A line of commands, not an answer to `read -e`.
    bool forCommand = false;
    /// The lines that this one continues.
    std::string_view earlierLines;
};

inline bool isLineEditingOn(const State& state) {
    return state.options[Option::Emacs] || state.options[Option::Vi];
}

/// Starts readline and reads the inputrc file, unless that has been done.
void startLineEditor(Shell& shell);
/// The shell that startLineEditor was given, for readline's callbacks.
Shell& editorShell();
/// Both give the line without its newline, and throw ShellError for Ctrl+C.
LineEditor::Outcome editLine(Shell& shell, const LineRequest& request, std::string& line);
LineEditor::Outcome readPlainLine(Shell& shell, const LineRequest& request, std::string& line);
/// Puts the terminal's modes back, if a line is being edited.
void leaveLineEditor();
/// Makes `set -o emacs` and `set -o vi` agree with readline, whose own settings can change the mode.
void adoptEditingMode(Shell& shell);

/// Replaces the text being edited, in one step that can be undone.
void replaceEditedText(std::size_t begin, std::size_t end, const std::string& text);
/// Runs shell code from a key: errors end there, and `$?` stays. Returns false if one did.
bool runFromEditor(const std::function<void()>& action);
/// Runs `action` with the terminal as commands expect it.
void withTerminalRestored(const std::function<void()>& action);

/// Adds the commands that bash has beyond readline's own, and their keys.
void addEditingCommands();
/// Where readline looks for TERM, INPUTRC, HOME and the like, and whom it tells the window's size.
inline State* readlineHost = nullptr;

} // namespace nacre
