#pragma once

#include "shellcore/exec/shell.h"

namespace nacre {

struct DescribeOptions {
    enum class Style : unsigned char {
        Sentence, ///< `type` and `command -V`
        Reusable, ///< `command -v`
        Kind,     ///< `type -t`
        Path,     ///< `type -p`
    };
    Style style = Style::Sentence;
    /// `command -p`
    bool standardPath = false;
    /// A relative path is made absolute, as by `command -V`.
    bool absolute = false;
    bool all = false;
    bool skipFunctions = false;
    /// `type -P`
    bool filesOnly = false;
};

/// Writes what `name` would run to the shell's output. If it is nothing, returns false and prints no message.
bool describeCommand(Shell& shell, const std::string& name, const DescribeOptions& options);

} // namespace nacre
