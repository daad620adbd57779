#pragma once

#include "shellcore/debug/call_stack.h"
#include "shellcore/exec/shell.h"

// Looking into a paused shell, and changing it on request. What could have a side effect is tried in a throwaway copy
// of the process, which the script cannot see: it sends no SIGCHLD, and `wait` does not know it.
namespace nacre::debug {

/// Frames count from the innermost.
Evaluation evaluateExpression(Shell& shell, const CallStack& stack, std::size_t frame, std::string_view expression);
Evaluation assignVariable(Shell& shell, const CallStack& stack, std::size_t frame, std::string_view target,
                          std::string_view value);
Evaluation listElements(Shell& shell, const Query& query);
/// With no input, and its output and errors in the result.
Evaluation runInPausedShell(Shell& shell, std::string_view command);

/// The status is 0 if it holds; not ok if it could not be evaluated.
Evaluation testCondition(Shell& shell, std::string_view condition);
std::string expandLogMessage(Shell& shell, std::string_view message);

} // namespace nacre::debug
