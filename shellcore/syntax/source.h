#pragma once

#include "shellcore/base/name.h"

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace nacre {

enum class Origin : unsigned char { File, CommandString, StandardInput, Prompt, Eval, Trap, Environment, Expansion };

/// Byte offsets into a Source's text.
struct Span {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

struct AliasUse {
    std::string name;
    std::string value;
    /// Where the value stands in the text, in place of the name.
    Span span;
};

/// Base of what later layers compile from a node and keep on it.
struct NodeCache {
    virtual ~NodeCache() = default;
};
using CacheSlot = std::unique_ptr<NodeCache>;

/// The text of one complete command, or of one separately parsed word, with aliases replaced.
struct Source {
    Origin origin = Origin::File;
    /// The file's name as given; null for other origins.
    Name file;
    /// The absolute path of that file when it was opened.
    Name path;
    std::string text;
    /// Where the text starts in the whole input.
    int firstLine = 1;
    std::size_t firstOffset = 0;
    std::vector<AliasUse> aliases;

    std::string_view slice(Span span) const { return std::string_view(text).substr(span.begin, span.end - span.begin); }

    struct Position {
        int line;   ///< From 1, in the whole input.
        int column; ///< Bytes, from 0.
    };
    /// Where an offset lies in the input as written; text from an alias maps to the alias's name.
    Position positionOf(std::uint32_t offset) const;
    /// The same as a byte offset in the whole input.
    std::size_t inputOffsetOf(std::uint32_t offset) const;
};

} // namespace nacre
