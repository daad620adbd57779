#include "shellcore/pattern/automaton.h"

#include "shellcore/base/error.h"

#include <algorithm>

namespace nacre {

namespace {

constexpr std::size_t kRowLength = 128;
constexpr std::size_t kTransitionLimit = kRowLength * 4096;
constexpr std::size_t kDerivativeLimit = 100000;

} // namespace

class PatternAutomaton::Visits {
public:
    explicit Visits(std::size_t origin) : origin_(origin) {}

    /// Returns false if the state has been here before.
    bool add(std::size_t at, const Term& state) {
        const std::size_t number = state.row / kRowLength;
        if (number == 0 || number >= 64) {
            return true;
        }
        const std::size_t distance = at > origin_ ? at - origin_ : origin_ - at;
        if (distance >= masks_.size()) {
            masks_.resize(std::max<std::size_t>(distance * 2, 16));
        }
        const std::uint64_t before = masks_[distance];
        masks_[distance] |= std::uint64_t{1} << number;
        return masks_[distance] != before;
    }

private:
    std::size_t origin_;
    std::vector<std::uint64_t> masks_;
};

PatternAutomaton::PatternAutomaton(const PatternElements& elements) : elements_(elements) {
    rebuild();
}

void PatternAutomaton::rebuild() {
    terms_.clear();
    known_.clear();
    derivatives_.clear();
    transitions_.assign(kRowLength, kUnknown);
    make(TermKind::Nothing);
    make(TermKind::Empty);
    std::size_t index = 0;
    start_ = compileSequence(index);
}

void PatternAutomaton::rebuildIfLarge() {
    if (derivatives_.size() > kDerivativeLimit) {
        rebuild();
    }
}

PatternAutomaton::TermId PatternAutomaton::compileSequence(std::size_t& index) {
    using Kind = PatternElement::Kind;
    std::vector<TermId> items;
    for (; index < elements_.list.size(); ++index) {
        const Kind kind = elements_.list[index].kind;
        if (kind == Kind::Alternative || kind == Kind::GroupEnd) {
            break;
        }
        if (kind == Kind::GroupStart) {
            items.push_back(compileGroup(index));
        } else {
            const bool last = index + 1 == elements_.list.size();
            items.push_back(kind == Kind::Star ? make(TermKind::Star, last ? 1 : 0)
                                               : make(TermKind::Element, static_cast<TermId>(index)));
        }
    }
    TermId result = kEmpty;
    for (auto item = items.rbegin(); item != items.rend(); ++item) {
        result = sequence(*item, result);
    }
    return result;
}

PatternAutomaton::TermId PatternAutomaton::compileGroup(std::size_t& index) {
    const CharacterCode symbol = elements_.list[index].value;
    std::vector<TermId> options;
    while (elements_.list[index].kind != PatternElement::Kind::GroupEnd) {
        options.push_back(compileSequence(++index));
    }
    if (symbol == '?') {
        options.push_back(kEmpty);
    }
    const TermId any = choice(options);
    switch (symbol) {
    case '*':
        return make(TermKind::Repeat, any);
    case '+':
        return sequence(any, make(TermKind::Repeat, any));
    case '!':
        return make(TermKind::Not, any);
    default:
        return any;
    }
}

PatternAutomaton::TermId PatternAutomaton::make(TermKind kind, TermId first, TermId second) {
    const auto [entry, added] =
        known_.try_emplace({static_cast<std::uint32_t>(kind), first, second}, static_cast<TermId>(terms_.size()));
    if (!added) {
        return entry->second;
    }
    Term term{kind, first, second, false, false};
    switch (kind) {
    case TermKind::Nothing:
    case TermKind::Element:
        break;
    case TermKind::Empty:
    case TermKind::Repeat:
        term.matchesEmpty = term.matchesEmptyAtDot = true;
        break;
    case TermKind::Star:
        term.matchesEmpty = true;
        break;
    case TermKind::Sequence:
        term.matchesEmpty = terms_[first].matchesEmpty && terms_[second].matchesEmpty;
        term.matchesEmptyAtDot = terms_[first].matchesEmptyAtDot && terms_[second].matchesEmptyAtDot;
        break;
    case TermKind::Choice:
        term.matchesEmpty = terms_[first].matchesEmpty || terms_[second].matchesEmpty;
        term.matchesEmptyAtDot = terms_[first].matchesEmptyAtDot || terms_[second].matchesEmptyAtDot;
        break;
    case TermKind::Not:
        term.matchesEmpty = !terms_[first].matchesEmpty;
        break;
    }
    terms_.push_back(term);
    return entry->second;
}

PatternAutomaton::TermId PatternAutomaton::sequence(TermId first, TermId second) {
    if (first == kNothing || second == kEmpty) {
        return first;
    }
    return first == kEmpty || second == kNothing ? second : make(TermKind::Sequence, first, second);
}

PatternAutomaton::TermId PatternAutomaton::choice(std::vector<TermId>& options) {
    for (std::size_t i = 0; i < options.size(); ++i) {
        if (const Term term = terms_[options[i]]; term.kind == TermKind::Choice) {
            options[i] = term.first;
            options.push_back(term.second);
        }
    }
    std::sort(options.begin(), options.end(), std::greater<>());
    options.erase(std::unique(options.begin(), options.end()), options.end());
    TermId result = kNothing;
    for (const TermId option : options) {
        if (option != kNothing) {
            result = result == kNothing ? option : make(TermKind::Choice, option, result);
        }
    }
    return result;
}

PatternAutomaton::TermId PatternAutomaton::derive(TermId id, CharacterCode code, bool leadingDot) {
    const std::uint64_t key = (std::uint64_t{id} << 33U) | (std::uint64_t{code} << 1U) | (leadingDot ? 1U : 0U);
    if (const auto found = derivatives_.find(key); found != derivatives_.end()) {
        return found->second;
    }
    checkInterrupt();
    std::vector<TermId> options;
    collectDerivatives(id, code, leadingDot, options);
    const TermId result = choice(options);
    derivatives_.emplace(key, result);
    return result;
}

void PatternAutomaton::collectDerivatives(TermId id, CharacterCode code, bool leadingDot,
                                          std::vector<TermId>& options) {
    const bool wildcardsMatch = !leadingDot && !(code == '/' && elements_.options.pathName);
    // Chains are followed by the loop, so the recursion is no deeper than the groups nest.
    for (Term term = terms_[id];; id = term.second, term = terms_[id]) {
        switch (term.kind) {
        case TermKind::Nothing:
        case TermKind::Empty:
            return;
        case TermKind::Element:
            if (const PatternElement& element = elements_.list[term.first];
                (wildcardsMatch || element.kind == PatternElement::Kind::Character) &&
                elements_.accepts(element, code)) {
                options.push_back(kEmpty);
            }
            return;
        case TermKind::Star:
            // As in bash, a star that ends the pattern matches slashes in any case.
            options.push_back(wildcardsMatch || (term.first == 1 && !leadingDot) ? id : kNothing);
            return;
        case TermKind::Repeat:
            options.push_back(sequence(derive(term.first, code, leadingDot), id));
            return;
        case TermKind::Not:
            options.push_back(leadingDot ? kNothing : make(TermKind::Not, derive(term.first, code, false)));
            return;
        case TermKind::Choice:
            options.push_back(derive(term.first, code, leadingDot));
            break;
        case TermKind::Sequence:
            options.push_back(sequence(derive(term.first, code, leadingDot), term.second));
            if (!(leadingDot ? terms_[term.first].matchesEmptyAtDot : terms_[term.first].matchesEmpty)) {
                return;
            }
            break;
        }
    }
}

PatternAutomaton::TermId PatternAutomaton::step(TermId state, CharacterCode code) {
    if (terms_[state].row == 0 && transitions_.size() < kTransitionLimit) {
        terms_[state].row = static_cast<std::uint32_t>(transitions_.size());
        transitions_.resize(transitions_.size() + kRowLength, kUnknown);
    }
    const std::size_t row = terms_[state].row;
    if (code >= kRowLength || row == 0) {
        return derive(state, code, false);
    }
    if (transitions_[row + code] == kUnknown) {
        transitions_[row + code] = derive(state, code, false);
    }
    return transitions_[row + code];
}

bool PatternAutomaton::matches(std::string_view text) {
    rebuildIfLarge();
    TermId state = start_;
    std::size_t at = 0;
    const PatternOptions& options = elements_.options;
    if (text.starts_with('.') &&
        (options.explicitDot || (options.explicitDotDirectories && (text == "." || text == "..")))) {
        state = derive(state, '.', true);
        at = 1;
    }
    while (at < text.size() && state != kNothing) {
        const PatternCharacter character = elements_.read(text, at);
        state = step(state, character.code);
        at += character.length;
    }
    return terms_[state].matchesEmpty;
}

std::size_t PatternAutomaton::prefixEnd(std::string_view text, bool longest) {
    rebuildIfLarge();
    std::size_t end = terms_[start_].matchesEmpty ? 0 : kNone;
    TermId state = start_;
    for (std::size_t at = 0; at < text.size() && state != kNothing && (longest || end == kNone);) {
        const PatternCharacter character = elements_.read(text, at);
        state = step(state, character.code);
        at += character.length;
        end = terms_[state].matchesEmpty ? at : end;
    }
    return end;
}

bool PatternAutomaton::matchesFrom(std::string_view text, std::size_t at, Visits& visits) {
    TermId state = start_;
    while (at < text.size()) {
        const PatternCharacter character = elements_.read(text, at);
        state = step(state, character.code);
        at += character.length;
        if (state == kNothing || !visits.add(at, terms_[state])) {
            return false;
        }
    }
    return terms_[state].matchesEmpty;
}

std::size_t PatternAutomaton::suffixStart(std::string_view text, bool longest) {
    rebuildIfLarge();
    // Characters can be told apart only from the start of the text.
    std::vector<bool> insideCharacter(isAscii(text) ? 0 : text.size() + 1);
    for (std::size_t at = 0; at + 1 < insideCharacter.size();) {
        const std::size_t end = at + elements_.read(text, at).length;
        while (++at < end) {
            insideCharacter[at] = true;
        }
    }
    Visits visits(longest ? 0 : text.size());
    for (std::size_t tried = 0; tried <= text.size(); ++tried) {
        const std::size_t start = longest ? tried : text.size() - tried;
        if ((insideCharacter.empty() || !insideCharacter[start]) && matchesFrom(text, start, visits)) {
            return start;
        }
        checkInterrupt();
    }
    return kNone;
}

std::optional<Pattern::Match> PatternAutomaton::find(std::string_view text, std::size_t from) {
    rebuildIfLarge();
    Visits visits(from);
    for (std::size_t start = from;; start += elements_.read(text, start).length) {
        std::size_t end = terms_[start_].matchesEmpty ? start : kNone;
        TermId state = start_;
        for (std::size_t at = start; at < text.size();) {
            const PatternCharacter character = elements_.read(text, at);
            state = step(state, character.code);
            at += character.length;
            end = terms_[state].matchesEmpty ? at : end;
            if (state == kNothing || (end == kNone && !visits.add(at, terms_[state]))) {
                break;
            }
        }
        if (end != kNone) {
            return Pattern::Match{start, end};
        }
        if (start == text.size()) {
            return {};
        }
        checkInterrupt();
    }
}

} // namespace nacre
