#pragma once

#include "shellcore/state/state.h"

// Variables that are named in a builtin's arguments, as in `read line` and `printf -v 'a[i]'`.
namespace nacre {

/// Nothing if `text` is neither a name nor an element.
std::optional<VariableText> splitVariableOperand(State& state, std::string_view text);
bool assignOperand(State& state, const VariableText& target, std::string_view value);
/// Whether the running command has an unquoted word like `name[...]`, whose subscript has thus been expanded.
bool wasWrittenAsElement(const State& state, std::string_view name);
/// The indexed array that `read -a` or `mapfile` fills, made if need be. Null after a message.
Variable* obtainArrayToFill(State& state, std::string_view name);

/// An empty string that brings the memory of the last one along, so that a loop allocates nothing.
class ScratchText {
public:
    ScratchText() : text(std::move(spare())) { text.clear(); }
    ~ScratchText() {
        if (text.capacity() <= kLargestKept) {
            spare() = std::move(text);
        }
    }
    ScratchText(const ScratchText&) = delete;
    ScratchText& operator=(const ScratchText&) = delete;

    std::string text;

private:
    static constexpr std::size_t kLargestKept = 65536;
    static std::string& spare() {
        static std::string kept;
        return kept;
    }
};

} // namespace nacre
