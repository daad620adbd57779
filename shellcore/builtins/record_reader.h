#pragma once

#include "shellcore/exec/shell.h"

namespace nacre {

/// What `read` has taken in.
struct InputRecord {
    std::string& text;
    /// Which bytes a backslash protected; may be shorter than the text.
    std::vector<bool> escaped;

    bool isEscaped(std::size_t at) const { return at < escaped.size() && escaped[at]; }
};

struct RecordRequest {
    int descriptor = 0;
    /// Nothing for `read -N`.
    std::optional<char> delimiter = '\n';
    /// In characters.
    std::optional<std::size_t> limit;
    bool raw = false;
    bool silent = false;
    bool edit = false;
    /// Negative for none.
    double timeoutSeconds = -1;
    std::string_view prompt;
    std::string_view initialText;
};

/// Returns 0, 1 at the end of input, or 128 plus a signal's number; and nothing after an error's message.
/// It takes no more from the descriptor than it uses, so that the next command can read on.
std::optional<int> readRecord(Shell& shell, const RecordRequest& request, InputRecord& record);
/// Whether a read would not block.
bool isInputReady(int descriptor);
/// The argument of `-u`; nothing after a message.
std::optional<int> inputDescriptorOperand(State& state, std::string_view text);

} // namespace nacre
