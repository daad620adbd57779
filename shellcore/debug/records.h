#pragma once

#include "shellcore/debug/messages.h"

// The format of the recording. Each process writes a series of segments, and each segment can be replayed without
// those before it: it starts either with all variables and frames, or with the place in the parent's segment at which
// the process was forked.
namespace nacre::debug {

/// Each is followed by the fields named here.
enum class RecordTag : unsigned char {
    Begin,     ///< time, Ancestry
    Source,    ///< path, origin, text; numbered from 0 in each segment
    Site,      ///< source, line, column, end line, end column, command; numbered likewise
    Step,      ///< site, nanoseconds since the last step or Begin, depth, `$?`, step flags
    Stages,    ///< a list of ExpansionStage, for the last step
    Failed,    ///< whether the shell exits
    Signal,    ///< its name
    Hit,       ///< the breakpoint
    Assigned,  ///< the VariableValue that the name now leads to
    Revealed,  ///< the same, but no command gave it that value just now
    Element,   ///< name, scope, whether associative, key, whether it exists, value, the number of elements
    Uncovered, ///< name, and the scope of the variable that it leads to again
    Removed,   ///< name, whether by `unset`
    Push,      ///< kind, name, scope, whether it has arguments of its own, arguments
    Arguments, ///< the innermost frame's new arguments
    Place,     ///< site; where the innermost frame is, without a step
    Pop,
    Isolate, ///< a substitution starts in this process
    Restore, ///< it has ended, and the variables are again as they were before it
};

/// Where a forked process's first segment branches off; `process.pid` is 0 for a segment that stands alone.
struct Ancestry {
    ProcessKey process;
    std::uint64_t segment = 0;
    std::size_t offset = 0;
};

template <typename Io>
void fields(Io& io, Ancestry& value) {
    io(value.process, value.segment, value.offset);
}

namespace step_flag {
/// A line breakpoint would stop here.
constexpr unsigned kEntersLine = 1;
constexpr unsigned kEntersFunction = 2;
// The front end adds these from the records that follow.
constexpr unsigned kFailed = 4;
constexpr unsigned kExits = 8;
} // namespace step_flag

} // namespace nacre::debug
