#pragma once

#include "shellcore/debug/sites.h"
#include "shellcore/state/state.h"

namespace nacre::debug {

/// The shell's own frames, and one for each `eval`, trap and subshell in between.
struct OpenFrame {
    StackFrame::Kind kind = StackFrame::Kind::Script;
    Name name;
    std::size_t scope = 0;
    /// It has positional parameters of its own, so those of its caller are put aside and stay as they are.
    bool ownsArguments = false;
    /// As last seen while this frame was innermost.
    Args arguments;
    /// The command that it is at; null before its first.
    Site* site = nullptr;
    /// That command has not finished.
    bool running = false;
    /// It has not had a step of its own.
    bool fresh = true;
    /// For Eval, the command that ends it.
    const Command* opener = nullptr;
};

/// Outermost first, and never empty.
using CallStack = std::vector<OpenFrame>;

/// The positional parameters of each frame.
inline std::vector<Args> argumentsOfFrames(const CallStack& stack, const State& state) {
    std::vector<Args> arguments(stack.size(), state.positional.values());
    for (std::size_t inner = stack.size() - 1; inner > 0; --inner) {
        arguments[inner - 1] = stack[inner].ownsArguments ? stack[inner - 1].arguments : arguments[inner];
    }
    return arguments;
}

inline std::string_view nameOf(const OpenFrame& frame, const State& state) {
    return frame.name ? frame.name.text() : state.scriptName;
}

} // namespace nacre::debug
