#pragma once

#include "shellcore/pattern/elements.h"

#include <cstdint>
#include <map>
#include <unordered_map>

namespace nacre {

/// Matches any pattern, extglob's `!(...)` included, with a deterministic automaton that is built as the text asks
/// for it. A state is the term that the rest of the text has to match, and reading a character takes the term's
/// derivative. Equal terms are one state, so there are finitely many and a character costs one table look-up.
class PatternAutomaton {
public:
    static constexpr std::size_t kNone = std::string_view::npos;

    explicit PatternAutomaton(const PatternElements& elements);

    bool matches(std::string_view text);
    std::size_t prefixEnd(std::string_view text, bool longest);
    std::size_t suffixStart(std::string_view text, bool longest);
    std::optional<Pattern::Match> find(std::string_view text, std::size_t from);

private:
    using TermId = std::uint32_t;
    enum class TermKind : unsigned char { Nothing, Empty, Element, Star, Sequence, Choice, Repeat, Not };
    struct Term {
        TermKind kind;
        /// A choice is a chain: `first` is no choice and has a lower id than all of `second`.
        TermId first, second;
        bool matchesEmpty;
        /// The same before a leading dot, where `*` and `!(...)` fail even to match nothing.
        bool matchesEmptyAtDot;
        /// Where its transitions on ASCII start; 0 until it has any.
        std::uint32_t row = 0;
    };
    static constexpr TermId kNothing = 0;
    static constexpr TermId kEmpty = 1;
    static constexpr TermId kUnknown = 0xFFFFFFFF;

    void rebuild();
    void rebuildIfLarge();
    TermId compileSequence(std::size_t& index);
    TermId compileGroup(std::size_t& index);
    TermId make(TermKind kind, TermId first = 0, TermId second = 0);
    TermId sequence(TermId first, TermId second);
    TermId choice(std::vector<TermId>& options);
    TermId derive(TermId id, CharacterCode code, bool leadingDot);
    void collectDerivatives(TermId id, CharacterCode code, bool leadingDot, std::vector<TermId>& options);
    TermId step(TermId state, CharacterCode code);

    /// Remembers the states that have been in each place, since a later attempt that joins a failed one fails too.
    class Visits;
    bool matchesFrom(std::string_view text, std::size_t at, Visits& visits);

    const PatternElements& elements_;
    std::vector<Term> terms_;
    std::map<std::array<std::uint32_t, 3>, TermId> known_;
    std::vector<TermId> transitions_;
    std::unordered_map<std::uint64_t, TermId> derivatives_;
    TermId start_ = kNothing;
};

} // namespace nacre
