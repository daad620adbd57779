#include "shellcore/syntax/tree.h"

#include <algorithm>

namespace nacre {

SubstitutionPart::SubstitutionPart() = default;
SubstitutionPart::~SubstitutionPart() = default;

namespace {

/// Calls `visit` with each piece of the input as it was written, up to `offset` in the text.
template <typename Visit>
void visitWrittenInput(const Source& source, std::uint32_t offset, Visit visit) {
    offset = std::min(offset, static_cast<std::uint32_t>(source.text.size()));
    std::uint32_t at = 0;
    for (const AliasUse& use : source.aliases) {
        if (use.span.begin < at) {
            continue; // It lies within another alias's value.
        }
        if (offset < use.span.end) {
            offset = std::min(offset, use.span.begin);
            break;
        }
        visit(source.slice({at, use.span.begin}));
        visit(std::string_view(use.name));
        at = use.span.end;
    }
    visit(source.slice({at, offset}));
}

} // namespace

Source::Position Source::positionOf(std::uint32_t offset) const {
    Position position{firstLine, 0};
    visitWrittenInput(*this, offset, [&](std::string_view piece) {
        for (std::size_t newline = piece.find('\n'); newline != std::string_view::npos; newline = piece.find('\n')) {
            position = {position.line + 1, 0};
            piece.remove_prefix(newline + 1);
        }
        position.column += static_cast<int>(piece.size());
    });
    return position;
}

std::size_t Source::inputOffsetOf(std::uint32_t offset) const {
    std::size_t total = firstOffset;
    visitWrittenInput(*this, offset, [&](std::string_view piece) { total += piece.size(); });
    return total;
}

} // namespace nacre
