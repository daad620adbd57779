#pragma once

#include "shellcore/protocol/explain.h"

namespace nacre {

/// How much of a running command has been printed, so that its explanation can come before its output.
struct ExplainProgress {
    bool heading = false;
    /// The explanation of another command has come since the heading.
    bool interrupted = false;
    std::size_t words = 0;
    std::size_t evaluations = 0;
    std::size_t redirections = 0;
    std::size_t lookups = 0;
    std::size_t notes = 0;
    bool pipes = false;
};

enum class ExplainExtent : unsigned char { Heading, SoFar };

/// Appends what has not been printed yet.
void explainMore(std::string& out, const CommandRecord& command, const ExplainStyle& style, ExplainExtent extent,
                 ExplainProgress& progress);

} // namespace nacre
