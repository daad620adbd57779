// Capturing what happens inside a word: tildes, parameters, substitutions and arithmetic.
#include "shellcore/observe/secrets.h"
#include "shellcore/protocol/expansion_capture.h"
#include "shellcore/protocol/notes.h"

#include <algorithm>

namespace nacre {
namespace {

constexpr std::size_t kMostElements = 100;
constexpr std::size_t kMostSubstitutions = 100;
constexpr std::size_t kMostReductions = 32;
constexpr std::size_t kLongestInSentence = 80;

std::string quotedInSentence(std::string_view value) {
    return concat("'", clipped(value, kLongestInSentence), "'");
}

Detail::Kind detailKindOf(PartKind kind) {
    return kind == PartKind::CommandSubstitution   ? Detail::Kind::Command
           : kind == PartKind::ProcessSubstitution ? Detail::Kind::Process
           : kind == PartKind::Arithmetic          ? Detail::Kind::Arithmetic
                                                   : Detail::Kind::Parameter;
}

SentenceId patternSentence(ParameterOperator op) {
    constexpr SentenceId kSentences[] = {SentenceId::ParameterShortestPrefix, SentenceId::ParameterLongestPrefix,
                                         SentenceId::ParameterShortestSuffix, SentenceId::ParameterLongestSuffix,
                                         SentenceId::ParameterReplaceFirst,   SentenceId::ParameterReplaceAll,
                                         SentenceId::ParameterReplacePrefix,  SentenceId::ParameterReplaceSuffix};
    return kSentences[static_cast<int>(op) - static_cast<int>(ParameterOperator::RemoveShortestPrefix)];
}

} // namespace

void ExpansionCapture::addSubstitution(Branch& branch, Span span, bool quoted, Detail detail) {
    const std::uint32_t start = frames_[0].word->span.begin;
    if (span.begin >= start && span.end - start <= branch.text.size() &&
        branch.substitutions.size() < kMostSubstitutions) {
        branch.substitutions.push_back({{span.begin - start, span.end - start}, quoted, std::move(detail)});
    }
}

void ExpansionCapture::tildeExpanded(const WordPart& part, std::string_view prefix, std::string_view directory) {
    if (frames_.empty() || frames_.back().muted || frames_.back().word == nullptr) {
        return;
    }
    const auto begin = static_cast<std::uint32_t>(part.span.begin + (prefix.data() - part.text.data()));
    const Span span{begin, begin + static_cast<std::uint32_t>(prefix.size())};
    Detail detail{
        Detail::Kind::Tilde, budget_.take(prefix), sourceOf(enclosingWord(), span), {budget_.take(directory)}};
    detail.sentence = {SentenceId::TildeBecame, {detail.label, detail.values[0]}};
    if (Branch* branch = directBranch()) {
        addSubstitution(*branch, span, false, std::move(detail));
    } else {
        attach(std::move(detail));
    }
}

void ExpansionCapture::partStarted(const WordPart& part, bool quoted) {
    const bool inWord = !frames_.empty() && frames_.back().word != nullptr;
    OpenStep& step = push(OpenStep::Kind::Part);
    step.muted = step.muted || !inWord;
    step.quoted = quoted;
    step.detail.kind = detailKindOf(part.kind);
    if (part.kind == PartKind::CommandSubstitution || part.kind == PartKind::ProcessSubstitution) {
        step.detail.substitution = ++substitutions_;
    }
    if (!step.muted) {
        const Word& word = enclosingWord();
        step.detail.label = budget_.take(word.source->slice(part.span));
        step.detail.source = sourceOf(word, part.span);
    }
}

void ExpansionCapture::takeValues(Detail& detail, PieceView result) {
    if (result.pieces.empty()) {
        return;
    }
    std::size_t start = result.pieces.front().begin;
    const auto add = [&](std::size_t end) {
        if (detail.values.empty() || (detail.values.size() < kMostElements && !budget_.spent())) {
            detail.values.push_back(budget_.take(result.bytes.substr(start, end - start)));
        } else {
            ++detail.omitted;
        }
    };
    for (const Piece& piece : result.pieces) {
        if (piece.kind == Piece::Kind::Break || piece.kind == Piece::Kind::SoftBreak) {
            add(piece.begin);
            start = piece.end;
        }
    }
    add(result.pieces.back().end);
}

Sentence ExpansionCapture::parameterSentence(const ParameterPart& part, const OpenStep& step) const {
    using Op = ParameterOperator;
    const std::string name = step.name.empty() && part.name ? part.name.text() : step.name;
    const auto about = [&](SentenceId id) { return Sentence{id, {name}}; };
    switch (part.op) {
    case Op::None: {
        const auto value = std::ranges::find(step.detail.children, Detail::Kind::Value, &Detail::kind);
        return value != step.detail.children.end() ? value->sentence : Sentence();
    }
    case Op::Length:
        return about(SentenceId::ParameterLength);
    case Op::UseDefault:
        return about(step.usedOperand ? SentenceId::ParameterDefaultUsed : SentenceId::ParameterDefaultUnused);
    case Op::AssignDefault:
        return about(step.usedOperand ? SentenceId::ParameterDefaultAssigned : SentenceId::ParameterDefaultUnused);
    case Op::ErrorIfUnset:
        return about(SentenceId::ParameterRequired);
    case Op::UseAlternate:
        return about(step.usedOperand ? SentenceId::ParameterAlternateUsed : SentenceId::ParameterAlternateUnused);
    case Op::Substring:
        return about(SentenceId::ParameterSubstring);
    case Op::Transform:
        return {SentenceId::ParameterTransform, {name, std::string(1, part.symbol)}};
    case Op::NamesWithPrefix:
        return about(SentenceId::ParameterNames);
    case Op::Keys:
        return about(SentenceId::ParameterKeys);
    case Op::Bad:
        return about(SentenceId::ParameterBad);
    default:
        return about(part.op > Op::ReplaceSuffix ? SentenceId::ParameterCase
                     : step.matched              ? patternSentence(part.op)
                     : step.isSet                ? SentenceId::ParameterNoMatch
                                                 : SentenceId::ParameterUnset);
    }
}

void ExpansionCapture::partFinished(const WordPart& part, PieceView result) {
    if (frames_.empty()) {
        return;
    }
    OpenStep step = pop();
    if (step.muted) {
        return;
    }
    Detail& detail = step.detail;
    takeValues(detail, result);
    if (part.kind == PartKind::Parameter) {
        const auto& parameter = part.as<ParameterPart>();
        detail.sentence = parameterSentence(parameter, step);
        if (parameter.op == ParameterOperator::None) {
            std::erase_if(detail.children, [](const Detail& child) { return child.kind == Detail::Kind::Value; });
        }
        if (parameter.indirect && parameter.name) {
            Detail indirection{Detail::Kind::Value, parameter.name.text(), detail.source, {step.name}};
            indirection.sentence = {SentenceId::ParameterIndirect, {indirection.label}};
            detail.children.insert(detail.children.begin(), std::move(indirection));
        }
        if (parameter.op != ParameterOperator::None && parameter.op != ParameterOperator::Length &&
            parameter.op != ParameterOperator::UseAlternate && !detail.values.empty() && looksSecret(step.name)) {
            addSecret(detail.values[0]);
        }
    } else if (part.kind == PartKind::ProcessSubstitution && !detail.values.empty()) {
        detail.sentence = {SentenceId::ProcessPath, {detail.values[0]}};
    }
    if (isUnknown && (detail.unknown || detail.substitution != 0)) {
        detail = {detail.kind, detail.label, detail.source, {detail.label}};
        detail.unknown = true;
        detail.sentence = {SentenceId::PreviewUnknown, {detail.label}};
    }
    Branch* branch = directBranch();
    if (branch == nullptr) {
        attach(std::move(detail));
        return;
    }
    const std::size_t index = branch->substitutions.size();
    addSubstitution(*branch, part.span, step.quoted, std::move(detail));
    if (branch->substitutions.size() > index && !result.pieces.empty()) {
        partResults_.push_back({result.pieces.front().begin, result.pieces.back().end, static_cast<int>(index)});
    }
}

void ExpansionCapture::parameterRead(std::string_view name, bool isSet, Args values) {
    const std::string_view variable = name.substr(0, namePrefixLength(name));
    if (looksSecret(variable)) {
        for (const std::string& value : values) {
            addSecret(value);
        }
    }
    OpenStep* step = innermost(OpenStep::Kind::Part);
    if (step == nullptr) {
        return;
    }
    if (onRead && !variable.empty()) {
        onRead(variable, step->detail.source);
    }
    step->name = clipped(name, kLongestInSentence);
    step->isSet = isSet;
    Detail value{Detail::Kind::Value, step->name, step->detail.source};
    value.unknown = isUnknown && isUnknown(variable.empty() ? name : variable);
    value.omitted = budget_.takeList(values, kMostReductions, value.values);
    if (!isSet || values.empty()) {
        value.sentence = {SentenceId::ParameterUnset, {step->name}};
    } else if (values.size() == 1) {
        value.sentence = {SentenceId::ParameterValue, {step->name, quotedInSentence(values[0])}};
    } else {
        // The expander shows no more than this many.
        constexpr std::size_t kMostRead = 1000;
        value.sentence = {SentenceId::ParameterList,
                          {step->name, std::to_string(values.size()) + (values.size() == kMostRead ? "+" : "")}};
    }
    attach(std::move(value));
}

void ExpansionCapture::patternMatched(std::string_view subject, std::size_t begin, std::size_t end) {
    OpenStep* step = innermost(OpenStep::Kind::Part);
    if (step == nullptr) {
        return;
    }
    if (std::exchange(step->matched, true) && (budget_.spent() || step->detail.children.size() >= kMostReductions)) {
        ++step->detail.omittedChildren;
        return;
    }
    const std::string_view match = subject.substr(begin, end - begin);
    Detail detail{
        Detail::Kind::Match, clipped(match, kLongestInSentence), step->detail.source, {budget_.take(subject)}};
    const std::size_t kept = detail.values[0].size();
    detail.matched = {static_cast<std::uint32_t>(std::min(begin, kept)),
                      static_cast<std::uint32_t>(std::min(end, kept))};
    detail.sentence = {SentenceId::PatternMatched, {quotedInSentence(match)}};
    if (looksSecret(step->name)) {
        addSecret(match);
    }
    attach(std::move(detail));
}

void ExpansionCapture::substitutionRan(std::string_view /*output*/, std::size_t trimmedNewlines, int status) {
    if (OpenStep* step = innermost(OpenStep::Kind::Part)) {
        step->detail.sentence = {trimmedNewlines == 0 ? SentenceId::CommandOutput : SentenceId::CommandOutputTrimmed,
                                 {std::to_string(status), std::to_string(trimmedNewlines)}};
        if (frames_[0].kind == OpenStep::Kind::TopWord && record_.words.back().role == WordRole::DeclarationArgument) {
            declarationStatus_ = status;
        }
    }
}

void ExpansionCapture::noteOctal(std::string_view expression) {
    const std::string_view number = accidentalOctal(expression);
    // A variable's value is evaluated inside the expression that names it.
    const bool forBits = std::ranges::any_of(frames_, [](const OpenStep& step) {
        return step.kind == OpenStep::Kind::Expression && worksOnBits(step.detail.label);
    });
    if (!number.empty() && !forBits) {
        addNote(record_, {NoteKind::Octal,
                          frames_.front().detail.source,
                          {SentenceId::NoteOctal, {std::string(number)}},
                          {SentenceId::FixOctal, {std::string(number)}}});
    }
}

void ExpansionCapture::arithmeticStarted(std::string_view expression) {
    const Span around = frames_.empty() ? Span() : frames_.back().detail.source;
    const bool full = frames_.empty() && (budget_.spent() || record_.evaluations.size() >= kMostReductions ||
                                          (command_.kind == CommandKind::ArithmeticFor && record_.omittedWords > 0));
    OpenStep& step = push(OpenStep::Kind::Expression);
    step.muted = step.muted || full;
    if (!step.muted) {
        step.detail = {Detail::Kind::Arithmetic, budget_.take(expression), around};
        noteOctal(step.detail.label);
    }
}

void ExpansionCapture::arithmeticReduced(Span span, std::int64_t value) {
    OpenStep* step = innermost(OpenStep::Kind::Expression);
    if (step == nullptr) {
        return;
    }
    const std::string_view expression = step->detail.label;
    if (span.end > expression.size() || step->detail.children.size() >= kMostReductions || budget_.spent()) {
        ++step->detail.omittedChildren;
        return;
    }
    // The text from `begin` to `end`, with the values found so far in place.
    const auto reducedText = [&](std::size_t begin, std::size_t end) {
        std::string text;
        for (const Reduced& done : step->reduced) {
            if (done.span.begin >= begin && done.span.end <= end) {
                text += expression.substr(begin, done.span.begin - begin);
                appendInteger(text, done.value);
                begin = done.span.end;
            }
        }
        return text.append(expression.substr(begin, end - begin));
    };
    const std::string operation = reducedText(span.begin, span.end);
    const std::string number = std::to_string(value);
    const std::string before = reducedText(0, span.begin);
    Detail detail{Detail::Kind::Reduction,
                  budget_.take(concat(before, number, reducedText(span.end, expression.size()))),
                  step->detail.source,
                  {number}};
    if (before.size() + number.size() <= detail.label.size()) {
        detail.matched = {static_cast<std::uint32_t>(before.size()),
                          static_cast<std::uint32_t>(before.size() + number.size())};
    }
    detail.sentence = {SentenceId::ArithmeticStep, {operation, number}};
    if (isName(operation)) {
        detail.unknown = isUnknown && isUnknown(operation);
        if (onRead) {
            onRead(operation, detail.source);
        }
    }
    std::erase_if(step->reduced,
                  [&](const Reduced& done) { return done.span.end > span.begin && done.span.begin < span.end; });
    step->reduced.insert(
        std::ranges::find_if(step->reduced, [&](const Reduced& done) { return done.span.begin >= span.end; }),
        {span, value});
    attach(std::move(detail));
}

void ExpansionCapture::arithmeticFinished(std::optional<std::int64_t> value) {
    if (frames_.empty()) {
        return;
    }
    OpenStep step = pop();
    if (step.muted) {
        return;
    }
    Detail& detail = step.detail;
    const std::size_t begin = std::min(detail.label.find_first_not_of(" \t\n"), detail.label.size());
    const std::string expression = detail.label.substr(begin, detail.label.find_last_not_of(" \t\n") + 1 - begin);
    if (value) {
        detail.values = {std::to_string(*value)};
    }
    detail.sentence = value ? Sentence{SentenceId::ArithmeticResult, {expression, detail.values[0]}}
                            : Sentence{SentenceId::ArithmeticFailed, {expression}};
    OpenStep* part = innermost(OpenStep::Kind::Part);
    if (part != nullptr && part->detail.kind == Detail::Kind::Arithmetic) {
        part->detail.sentence = detail.sentence;
        part->detail.omittedChildren += detail.omittedChildren;
        for (Detail& reduction : detail.children) {
            attach(std::move(reduction));
        }
    } else if (!value || expression != detail.values[0]) {
        attach(std::move(detail));
    }
}

} // namespace nacre
