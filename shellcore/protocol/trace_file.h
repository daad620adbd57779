#pragma once

#include "shellcore/protocol/update.h"

namespace nacre {

struct LoadedTrace {
    /// The whole trace as one update, with the last state in it.
    Update content;
    /// Why nothing could be read, naming the cause; empty on success.
    std::string error;
    /// Lines that were damaged and skipped, and what was wrong with the first.
    std::size_t skippedLines = 0;
    std::string firstProblem;
};

/// Reads what --trace wrote. Runs nothing. Of a very long trace it keeps the latest commands, and counts the rest in
/// Update::dropped.
LoadedTrace loadTrace(const std::string& path);
/// The text of a trace file that holds these commands, which should be in the order of their ids.
std::string traceText(const std::vector<CommandRecordPtr>& commands, const Snapshot* snapshot = nullptr);

} // namespace nacre
