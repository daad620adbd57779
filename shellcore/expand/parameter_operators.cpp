// The parameter operators that cut and change text.
#include "shellcore/base/characters.h"
#include "shellcore/base/scoped.h"
#include "shellcore/expand/parameter_expansion.h"

#include <algorithm>

namespace nacre {
namespace {

/// Replacement text, with the places where `&` stands for the match.
struct Replacement {
    std::string text;
    std::vector<std::size_t> matchPlaces;

    void read(const PieceBuffer& word, bool ampersandIsSpecial, bool quotingCounts) {
        if (!ampersandIsSpecial || word.bytes.find_first_of("&\\") == std::string::npos) {
            text = word.bytes;
            return;
        }
        for (const Piece& piece : word.pieces) {
            for (std::size_t at = piece.begin; at < piece.end; ++at) {
                const char c = word.bytes[at];
                const bool active = piece.kind != Piece::Kind::Quoted || !quotingCounts;
                if (active && c == '&') {
                    matchPlaces.push_back(text.size());
                } else if (active && c == '\\' && at + 1 < piece.end &&
                           (word.bytes[at + 1] == '&' || word.bytes[at + 1] == '\\')) {
                    text += word.bytes[++at];
                } else {
                    text += c;
                }
            }
        }
    }

    void append(std::string_view match, std::string& out) const {
        std::size_t done = 0;
        for (const std::size_t place : matchPlaces) {
            out.append(text, done, place - done).append(match);
            done = place;
        }
        out.append(text, done);
    }
};

} // namespace

void ParameterExpansion::reportMatch(std::string_view subject, std::size_t begin, std::size_t end) const {
    if (expander_.watched()) {
        state_.expansionObserver->patternMatched(subject, begin, end);
    }
}

void ParameterExpansion::emitTrimmed() {
    using Op = ParameterOperator;
    if (shape_ == Shape::Single ? text().empty() : count() == 0) {
        emitValues();
        return;
    }
    protectValue();
    const auto pattern =
        expander_.compilePattern(*syntax_.operand, WordRole::OperandPattern, expander_.patternOptions(false));
    const bool prefix = syntax_.op == Op::RemoveShortestPrefix || syntax_.op == Op::RemoveLongestPrefix;
    const bool longest = syntax_.op == Op::RemoveLongestPrefix || syntax_.op == Op::RemoveLongestSuffix;
    emitEach([&](std::string_view value, std::string& out) {
        if (const auto cut = prefix ? pattern->matchPrefix(value, longest) : pattern->matchSuffix(value, longest)) {
            reportMatch(value, prefix ? 0 : *cut, prefix ? *cut : value.size());
            value = prefix ? value.substr(*cut) : value.substr(0, *cut);
        }
        out.append(value.data(), value.size());
    });
}

void ParameterExpansion::emitReplaced() {
    using Op = ParameterOperator;
    if (!isSet()) {
        emitValues();
        return;
    }
    protectValue();
    std::string patternText;
    const auto pattern = expander_.compilePattern(*syntax_.operand, WordRole::OperandPattern,
                                                  expander_.patternOptions(true), &patternText);
    Op op = syntax_.op;
    std::optional<Pattern> unanchored;
    if (op == Op::ReplaceFirst && (patternText.starts_with('#') || patternText.starts_with('%')) &&
        syntax_.operand->parts[0].kind == PartKind::Parameter) {
        // An anchor may come out of an unquoted expansion.
        op = patternText[0] == '#' ? Op::ReplacePrefix : Op::ReplaceSuffix;
        unanchored.emplace(patternText.substr(1), expander_.patternOptions(true));
    }
    const Pattern& matcher = unanchored ? *unanchored : *pattern;
    Replacement replacement;
    if (syntax_.second) {
        const auto buffer = expander_.buffers_.lease();
        expander_.expandPieces(*syntax_.second, WordRole::OperandReplacement, *buffer);
        replacement.read(*buffer, state_.options[Option::PatSubReplacement], state_.compatibility > 42);
    }
    const auto next = [&](std::string_view value, std::size_t from) -> std::optional<Pattern::Match> {
        if (op == Op::ReplacePrefix) {
            const auto end = matcher.matchPrefix(value, true);
            return end ? std::optional(Pattern::Match{0, *end}) : std::nullopt;
        }
        if (op == Op::ReplaceSuffix) {
            const auto begin = matcher.matchSuffix(value, true);
            return begin ? std::optional(Pattern::Match{*begin, value.size()}) : std::nullopt;
        }
        return patternText.empty() ? std::nullopt : matcher.find(value, from);
    };
    emitEach([&](std::string_view value, std::string& out) {
        std::size_t done = 0;
        while (const auto match = next(value, done)) {
            checkInterrupt();
            reportMatch(value, match->begin, match->end);
            out.append(value.data() + done, match->begin - done);
            replacement.append(value.substr(match->begin, match->end - match->begin), out);
            done = match->end;
            if (op == Op::ReplaceAll && match->begin == match->end && done < value.size()) {
                done += characterLength(value, done);
                out.append(value, match->end, done - match->end);
            }
            if (op != Op::ReplaceAll || done == value.size()) {
                break;
            }
        }
        out.append(value, done);
    });
}

void ParameterExpansion::emitCaseChanged() {
    using Op = ParameterOperator;
    const Op op = syntax_.op;
    const CaseChange change = op <= Op::UpperAll   ? CaseChange::Upper
                              : op <= Op::LowerAll ? CaseChange::Lower
                                                   : CaseChange::Toggle;
    const bool all = op == Op::UpperAll || op == Op::LowerAll || op == Op::ToggleAll;
    std::shared_ptr<const Pattern> pattern;
    if (syntax_.operand && !syntax_.operand->parts.empty() && isSet()) {
        protectValue();
        std::string patternText;
        pattern = expander_.compilePattern(*syntax_.operand, WordRole::OperandPattern, expander_.patternOptions(false),
                                           &patternText);
        if (patternText.empty() && (traitsOf(*syntax_.operand) & trait::kSplits) != 0) {
            pattern.reset();
        }
    }
    emitEach([&](std::string_view value, std::string& out) {
        if (all && !pattern) {
            out += changeCase(value, change);
            return;
        }
        std::size_t at = 0;
        while (at < value.size() && (all || at == 0)) {
            const std::string_view character = value.substr(at, characterLength(value, at));
            out += !pattern || pattern->matches(character) ? changeCase(character, change) : std::string(character);
            at += character.size();
        }
        out.append(value, at);
    });
}

std::int64_t ParameterExpansion::evaluateBound(const Word& word) {
    const std::string named = syntax_.subscriptKind == SubscriptKind::None ? std::string() : label();
    const ScopedValue blamed(state_.commandName, std::string_view(named.empty() ? syntax_.name.text() : named));
    return expander_.evaluateWord(word);
}

void ParameterExpansion::failAsNegativeLength() const {
    state_.error(concat(syntax_.second->written(), ": substring expression < 0"));
    throw ShellError{state_.options[Option::Posix] ? Severity::Fatal : Severity::Abandon, 1, false};
}

void ParameterExpansion::emitSubstring() {
    const bool positional = shape_ != Shape::Single && !isVariable_;
    if (!isSet() && !positional) {
        emitValues();
        return;
    }
    const bool scalarAsList = shape_ != Shape::Single && variable_ != nullptr && !variable_->has(attribute::kArray);
    if (scalarAsList) {
        shape_ = Shape::Single;
        scalar_ = variable_->value();
    }
    if (scalar_ != nullptr && syntax_.subscriptKind != SubscriptKind::None) {
        protectValue();
    }
    std::int64_t offset = evaluateBound(*syntax_.operand);
    if (shape_ != Shape::Single) {
        emitSlice(offset);
        return;
    }
    const auto size =
        static_cast<std::int64_t>(scalar_ != nullptr ? scalar_->characterCount() : countCharacters(text_));
    offset += offset < 0 ? size : 0;
    if (offset < 0 || offset > size) {
        return;
    }
    std::int64_t end = size;
    if (syntax_.second) {
        const std::int64_t length = evaluateBound(*syntax_.second);
        end = length < 0 ? size + length : offset + std::min(length, size - offset);
        if (end < offset) {
            failAsNegativeLength();
        }
    }
    const auto from = static_cast<std::size_t>(offset);
    const std::size_t begin = scalar_ != nullptr ? scalar_->offsetOfCharacter(from) : skipCharacters(text_, 0, from);
    const std::size_t stop =
        end == size ? text().size() : skipCharacters(text(), begin, static_cast<std::size_t>(end - offset));
    emit(text().substr(begin, stop - begin));
}

void ParameterExpansion::emitSlice(std::int64_t offset) {
    std::optional<std::int64_t> length;
    const bool indexed = variable_ != nullptr && variable_->indexed;
    const std::int64_t last = indexed ? variable_->indexed->lastIndex() : static_cast<std::int64_t>(count());
    offset += offset < 0 ? last + 1 : 0;
    const bool inRange = offset >= 0 && offset <= last + (variable_ == nullptr ? 1 : 0);
    if (inRange && syntax_.second) {
        length = evaluateBound(*syntax_.second);
        if (*length < 0) {
            failAsNegativeLength();
        }
    }
    auto wanted = static_cast<std::size_t>(inRange ? length.value_or(INT64_MAX) : 0);
    ListWriter writer(*this, shape_);
    if (indexed) {
        variable_->indexed->forEach([&](std::int64_t, const Scalar& value) { writer.add(value.text()); }, offset,
                                    wanted);
    } else if (variable_ == nullptr) {
        for (auto position = static_cast<std::size_t>(offset); wanted > 0 && position <= list_.size();
             ++position, --wanted) {
            writer.add(position == 0 ? state_.scriptName : list_[position - 1]);
        }
    } else {
        // An associative array counts from 1, and takes 0 for 1.
        std::int64_t position = 0;
        forEachValue([&](std::string_view value) {
            if (++position >= offset && wanted > 0) {
                writer.add(value);
                --wanted;
            }
        });
    }
}

} // namespace nacre
