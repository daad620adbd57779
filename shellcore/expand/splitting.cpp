// Word splitting and pathname expansion. A field is always one run of the word's bytes.
#include "shellcore/expand/expander.h"
#include "shellcore/pattern/glob.h"

#include <algorithm>

namespace nacre {

void Expander::splitFields(const PieceBuffer& word, Fields& fields) {
    using Kind = Separators::Kind;
    const Separators& table = separators();
    const std::string_view bytes = word.bytes;
    bool open = false;
    bool mayGlob = false;
    // Blanks that have ended a field take in one delimiter that follows them.
    bool afterBlank = false;
    std::size_t start = 0;
    std::size_t firstPiece = 0;
    const auto begin = [&](std::size_t at, std::size_t piece) {
        if (!open) {
            open = true;
            afterBlank = mayGlob = false;
            start = at;
            firstPiece = piece;
        }
    };
    const auto finish = [&](std::size_t at) {
        if (std::exchange(open, false)) {
            addField(word, firstPiece, start, at, mayGlob, fields);
        }
    };
    for (std::size_t index = 0; index < word.pieces.size(); ++index) {
        const Piece& piece = word.pieces[index];
        if (piece.kind == Piece::Kind::Break || piece.kind == Piece::Kind::SoftBreak) {
            finish(piece.begin);
            afterBlank = false;
            continue;
        }
        if (piece.kind != Piece::Kind::Expanded) {
            begin(piece.begin, index);
            const auto isWildcard = [](char c) { return c == '*' || c == '?' || c == '[' || c == '('; };
            mayGlob = mayGlob || (piece.kind == Piece::Kind::Literal &&
                                  std::ranges::any_of(bytes.substr(piece.begin, piece.end - piece.begin), isWildcard));
            continue;
        }
        for (std::size_t at = piece.begin, length = 1; at < piece.end; at += std::exchange(length, 1)) {
            Kind kind = table.kindOf(bytes[at]);
            if (kind == Kind::Multibyte) {
                std::tie(kind, length) = table.classify(bytes.substr(0, piece.end), at);
            }
            if (kind == Kind::Blank) {
                afterBlank = afterBlank || open;
                finish(at);
            } else if (kind == Kind::Delimiter) {
                if (!std::exchange(afterBlank, false)) {
                    begin(at, index);
                }
                finish(at);
            } else {
                begin(at, index);
                mayGlob = mayGlob || kind == Kind::Wildcard;
            }
        }
    }
    finish(bytes.size());
}

void Expander::addField(const PieceBuffer& word, std::size_t firstPiece, std::size_t begin, std::size_t end,
                        bool mayGlob, Fields& fields) {
    const std::string_view bytes = word.bytes;
    const std::string_view field = bytes.substr(begin, end - begin);
    ExpansionObserver* const observer = state_.expansionObserver;
    if (observer != nullptr) {
        observer->fieldSplit(field, {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)});
    }
    if (!mayGlob) {
        fields.add(field);
        return;
    }
    std::string pattern;
    for (std::size_t index = firstPiece; index < word.pieces.size() && word.pieces[index].begin < end; ++index) {
        const Piece& piece = word.pieces[index];
        const std::size_t from = std::max(piece.begin, begin);
        const std::string_view text = bytes.substr(from, std::min(piece.end, end) - from);
        if (piece.kind == Piece::Kind::Quoted) {
            appendQuotedPattern(pattern, text);
        } else {
            pattern += text;
        }
    }
    const Options& options = state_.options;
    if (!hasWildcards(pattern, options[Option::ExtGlob])) {
        fields.add(field);
        return;
    }
    std::vector<std::string> matches;
    GlobOutcome outcome = GlobOutcome::Disabled;
    if (!options[Option::NoGlob]) {
        matches = expandGlob(pattern, {.extended = options[Option::ExtGlob],
                                       .ignoreCase = options[Option::NoCaseGlob],
                                       .asciiRanges = options[Option::GlobAsciiRanges],
                                       .dotFiles = options[Option::DotGlob],
                                       .skipDots = options[Option::GlobSkipDots],
                                       .globStar = options[Option::GlobStar],
                                       .ignore = state_.variables.valueOr("GLOBIGNORE", ""),
                                       .directory = effects_.globDirectory,
                                       .budget = effects_.budget});
        outcome = !matches.empty()            ? GlobOutcome::Matched
                  : options[Option::FailGlob] ? GlobOutcome::NoMatchFailed
                  : options[Option::NullGlob] ? GlobOutcome::NoMatchRemoved
                                              : GlobOutcome::NoMatchKept;
    }
    if (observer != nullptr) {
        observer->globbed(pattern, outcome, matches);
    }
    if (outcome == GlobOutcome::NoMatchFailed) {
        state_.error(concat("no match: ", field));
        throw ShellError();
    }
    if (outcome == GlobOutcome::NoMatchKept || outcome == GlobOutcome::Disabled) {
        fields.add(field);
    }
    for (std::string& match : matches) {
        fields.add() = std::move(match);
    }
}

} // namespace nacre
