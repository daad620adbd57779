#pragma once

#include "shellcore/syntax/tree.h"

namespace nacre {

/// What an editor or debugger wants to know about a script, which may be half written.
/// Spans are byte offsets in the whole text, and lines count from 1.
struct Outline {
    struct Problem {
        Span span;
        int line = 0;
        /// Bash's words.
        std::string message;
        /// Bash only warns, as for a here-document that has no end.
        bool warning = false;
    };
    struct Function {
        std::string name;
        Span nameSpan;
        /// Covers just the name if the body does not parse.
        Span span;
        int line = 0;
        int lastLine = 0;
    };
    /// Any command but a list, an and-or chain or a pipeline; also those inside `$(...)`.
    struct Statement {
        CommandKind kind = CommandKind::Simple;
        Span span;
        int line = 0;
        int lastLine = 0;
    };

    /// Each in the order of the text.
    std::vector<Problem> problems;
    std::vector<Function> functions;
    std::vector<Statement> statements;
};

/// Parses all of `text` with extglob on and no aliases, going on after each error. It runs nothing, on any thread.
Outline outlineOf(std::string_view text);

} // namespace nacre
