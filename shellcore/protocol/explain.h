#pragma once

#include "shellcore/observe/events.h"

#include <functional>

namespace nacre {

struct ExplainStyle {
    bool colour = false;
    /// Levels of nesting to indent by.
    int depth = 0;
    /// One bit per NoteKind to leave out.
    unsigned hiddenNotes = 0;
    /// English if not set.
    std::function<std::string(const Sentence&)> render;
};

/// All that is known of a command, as --explain prints it. Valid UTF-8. Mask the record first.
std::string explainText(const CommandRecord& command, const ExplainStyle& style = {});

} // namespace nacre
