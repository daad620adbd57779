// Capturing whole words: braces, fields and file names.
#include "shellcore/observe/secrets.h"
#include "shellcore/observe/stages.h"
#include "shellcore/protocol/expansion_capture.h"
#include "shellcore/state/state.h"

#include <algorithm>

namespace nacre {
namespace {

constexpr std::size_t kExpansionBytes = std::size_t{64} * 1024;
constexpr std::size_t kMostWords = 100;
constexpr std::size_t kMostWordsOfArithmeticFor = 4;
constexpr std::size_t kMostBranches = 50;
constexpr std::size_t kMostResults = 100;
constexpr std::size_t kMostChildren = 32;
constexpr std::size_t kDeepestDetail = 16;
constexpr std::size_t kLongestTyped = 4096;

bool isBreak(const Piece& piece) {
    return piece.kind == Piece::Kind::Break || piece.kind == Piece::Kind::SoftBreak;
}

std::string assignmentPrefix(const Command& command, const Word& value) {
    if (command.kind == CommandKind::Simple) {
        for (const Assignment& assignment : command.as<SimpleCommand>().assignments) {
            if (&assignment.value == &value) {
                return concat(assignment.name.text(),
                              assignment.subscript ? concat("[", clipped(assignment.subscript->text, 100), "]") : "",
                              assignment.append ? "+=" : "=");
            }
        }
    }
    return {};
}

SentenceId operandSentence(WordRole role) {
    switch (role) {
    case WordRole::OperandPattern:
        return SentenceId::OperandPattern;
    case WordRole::OperandReplacement:
        return SentenceId::OperandReplacement;
    case WordRole::Subscript:
        return SentenceId::OperandSubscript;
    case WordRole::Arithmetic:
        return SentenceId::OperandArithmetic;
    default:
        return SentenceId::OperandWord;
    }
}

SegmentKind segmentKindOfResult(const Detail& detail) {
    return detail.unknown                            ? SegmentKind::Unknown
           : detail.kind == Detail::Kind::Command    ? SegmentKind::Command
           : detail.kind == Detail::Kind::Process    ? SegmentKind::Process
           : detail.kind == Detail::Kind::Arithmetic ? SegmentKind::Arithmetic
                                                     : SegmentKind::Parameter;
}

} // namespace

ExpansionCapture::ExpansionCapture(State& state, const Command& command, CommandRecord& record)
    : state_(state), command_(command), record_(record), budget_(kExpansionBytes) {}

Span ExpansionCapture::inText(Span span) const {
    const Span whole = command_.span;
    return span.begin >= whole.begin && span.end >= span.begin && span.end - whole.begin <= record_.text.size()
               ? Span{span.begin - whole.begin, span.end - whole.begin}
               : Span();
}

const Word& ExpansionCapture::enclosingWord() const {
    return *std::find_if(frames_.rbegin(), frames_.rend(), [](const OpenStep& step) { return step.word; })->word;
}

Span ExpansionCapture::sourceOf(const Word& word, Span span) const {
    if (word.source == command_.source) {
        return inText(span);
    }
    // Brace results, subscripts and here-documents are parsed apart from the command, so their text is looked for.
    const Span around = frames_.empty() ? Span() : frames_.front().detail.source;
    const std::string_view text = std::string_view(record_.text).substr(around.begin, around.end - around.begin);
    const std::size_t at = word.source != nullptr ? text.find(word.source->slice(span)) : std::string_view::npos;
    const auto begin = static_cast<std::uint32_t>(around.begin + at);
    return at == std::string_view::npos ? around : Span{begin, begin + (span.end - span.begin)};
}

ExpansionCapture::OpenStep& ExpansionCapture::push(OpenStep::Kind kind) {
    const bool nested = frames_.size() > 1 || (!frames_.empty() && kind != OpenStep::Kind::Part);
    const bool muted =
        !frames_.empty() && (frames_.back().muted || frames_.size() >= kDeepestDetail || (nested && budget_.spent()) ||
                             (frames_[0].kind == OpenStep::Kind::TopWord && !branchOpen_));
    budget_.charge(muted ? 0 : sizeof(Detail));
    return frames_.emplace_back(OpenStep{kind, muted});
}

ExpansionCapture::OpenStep ExpansionCapture::pop() {
    OpenStep step = std::move(frames_.back());
    frames_.pop_back();
    return step;
}

ExpansionCapture::OpenStep* ExpansionCapture::innermost(OpenStep::Kind kind) {
    return !frames_.empty() && frames_.back().kind == kind && !frames_.back().muted ? &frames_.back() : nullptr;
}

void ExpansionCapture::attach(Detail detail) {
    std::vector<Detail>& siblings = frames_.empty() ? record_.evaluations : frames_.back().detail.children;
    if (!frames_.empty()) {
        frames_.back().detail.unknown = frames_.back().detail.unknown || detail.unknown;
    }
    if (siblings.size() < kMostChildren) {
        siblings.push_back(std::move(detail));
    } else if (!frames_.empty()) {
        ++frames_.back().detail.omittedChildren;
    }
}

Branch* ExpansionCapture::directBranch() {
    return innermost(OpenStep::Kind::TopWord) != nullptr && branchOpen_ ? &record_.words.back().branches.back()
                                                                        : nullptr;
}

int ExpansionCapture::openSubstitution() const {
    return frames_.empty() ? 0 : frames_.back().detail.substitution;
}

void ExpansionCapture::wordStarted(const Word& word, WordRole role) {
    const bool belongs =
        word.source == command_.source || (role == WordRole::HereDocument && !command_.redirections.empty());
    if (frames_.empty() && belongs) {
        startTrace(word, role);
        return;
    }
    if (OpenStep* part = innermost(OpenStep::Kind::Part); part != nullptr && role == WordRole::Operand) {
        part->usedOperand = true;
    }
    const Span source = sourceOf(word, word.span);
    OpenStep& step = push(OpenStep::Kind::InnerWord);
    step.word = &word;
    step.muted = step.muted || (frames_.size() == 1 && (role == WordRole::Prompt || budget_.spent()));
    if (!step.muted) {
        step.detail = {Detail::Kind::Operand, word.source != nullptr ? budget_.take(word.written()) : "", source};
        step.detail.sentence = {operandSentence(role)};
    }
}

void ExpansionCapture::startTrace(const Word& word, WordRole role) {
    OpenStep& step = push(OpenStep::Kind::TopWord);
    step.word = &word;
    if (record_.words.size() >=
        (command_.kind == CommandKind::ArithmeticFor ? kMostWordsOfArithmeticFor : kMostWords)) {
        step.muted = true;
        ++record_.omittedWords;
        return;
    }
    WordTrace& trace = record_.words.emplace_back();
    trace.role = role;
    trace.source = step.detail.source = word.source == command_.source ? inText(word.span) : Span();
    trace.typed = budget_.take(word.written(), kLongestTyped);
    if (role == WordRole::Assignment) {
        trace.prefix = assignmentPrefix(command_, word);
    }
    trace.branches.push_back({trace.typed});
    branchOpen_ = true;
}

void ExpansionCapture::wordFinished(Args results) {
    if (frames_.empty()) {
        return;
    }
    OpenStep step = pop();
    if (step.muted) {
        return;
    }
    if (step.kind == OpenStep::Kind::TopWord) {
        finishTrace(results);
    } else {
        finishInnerWord(std::move(step), results);
    }
}

void ExpansionCapture::finishInnerWord(OpenStep step, Args results) {
    Detail& detail = step.detail;
    detail.omitted = budget_.takeList(results, kMostChildren, detail.values);
    const bool plain = detail.children.empty() && (results.empty() || results[0] == detail.label);
    if (!plain || (!frames_.empty() && detail.sentence.id != SentenceId::OperandArithmetic)) {
        attach(std::move(detail));
    }
}

void ExpansionCapture::finishTrace(Args results) {
    WordTrace& trace = record_.words.back();
    if (branchOpen_ && fieldCount_ == 0 && !mayBeSplit_ && trace.branches.back().fields.empty() &&
        results.size() == 1) {
        trace.branches.back().fields.push_back({budget_.take(results[0])});
    }
    finishBranch();
    trace.omitted = budget_.takeList(results, kMostResults, trace.results);
    if (!results.empty() && trace.role == WordRole::RedirectionTarget && onTarget) {
        onTarget(results[0]);
    }
    if (!results.empty() && !trace.prefix.empty() &&
        looksSecret(trace.prefix.substr(0, namePrefixLength(trace.prefix)))) {
        addSecret(results[0]);
    } else if (!results.empty() && trace.role == WordRole::DeclarationArgument) {
        const std::string_view text = results[0];
        if (looksSecret(text.substr(0, namePrefixLength(text)))) {
            addSecret(text.substr(text.find('=') + 1));
        }
    }
    const Branch& only = trace.branches.front();
    if (!trace.braces && only.substitutions.empty() && only.fields.size() == 1 && !only.fields[0].glob &&
        only.fields[0].text == trace.typed) {
        trace.branches.clear();
    }
}

void ExpansionCapture::finishBranch() {
    if (std::exchange(branchOpen_, false) && mayBeSplit_) {
        Branch& branch = record_.words.back().branches.back();
        branch.split = branch.split || fieldCount_ == 0 || fieldsEnd_ < substitutedSize_;
        if (branch.split && record_.separators.empty()) {
            record_.separators = clipped(state_.fieldSeparators(), kMostChildren);
        }
    }
    partResults_.clear();
    pieces_ = {};
    fieldsEnd_ = fieldCount_ = 0;
    mayBeSplit_ = false;
}

void ExpansionCapture::bracesExpanded(Args /*results*/) {
    if (directBranch() != nullptr) {
        record_.words.back().braces = true;
        record_.words.back().branches.clear();
        branchOpen_ = false;
    }
}

void ExpansionCapture::braceResultStarted(const Word& word) {
    OpenStep* step = innermost(OpenStep::Kind::TopWord);
    if (step == nullptr) {
        // The parts that follow still need a word to belong to.
        if (frames_.empty() || frames_.back().word == nullptr) {
            return;
        }
        frames_.back().word = &word;
        return;
    }
    finishBranch();
    step->word = &word;
    WordTrace& trace = record_.words.back();
    branchOpen_ = trace.branches.empty() || (trace.branches.size() < kMostBranches && !budget_.spent());
    if (branchOpen_) {
        trace.branches.push_back({budget_.take(word.written())});
    } else {
        ++trace.omittedBranches;
    }
}

std::vector<Segment> ExpansionCapture::segmentsOf(PieceView word, std::size_t begin, std::size_t end,
                                                  std::size_t kept) const {
    const Branch& branch = record_.words.back().branches.back();
    std::vector<Segment> segments;
    end = std::min(end, begin + kept);
    for (const Piece& piece : word.pieces) {
        if (piece.begin >= end || segments.size() == kMostChildren) {
            break;
        }
        if (piece.end <= begin || isBreak(piece)) {
            continue;
        }
        const bool quoted = piece.kind == Piece::Kind::Quoted;
        Segment segment{quoted ? SegmentKind::Quoted : SegmentKind::Literal,
                        {static_cast<std::uint32_t>(std::max(piece.begin, begin) - begin),
                         static_cast<std::uint32_t>(std::min(piece.end, end) - begin)},
                        {},
                        quoted};
        const auto result = std::ranges::find_if(
            partResults_, [&](const PartResult& part) { return part.begin <= piece.begin && piece.begin < part.end; });
        if (result != partResults_.end()) {
            const Detail& detail = branch.substitutions[static_cast<std::size_t>(result->substitution)].detail;
            segment = {segmentKindOfResult(detail), segment.range, detail.source, quoted, result->substitution};
        } else if (piece.part != nullptr && piece.part->detail == nullptr) {
            segment.source = sourceOf(*frames_[0].word, piece.part->span);
            segment.kind = quoted && piece.part->kind == PartKind::Literal ? SegmentKind::Tilde : segment.kind;
        }
        segments.push_back(segment);
    }
    return segments;
}

void ExpansionCapture::substituted(PieceView word) {
    Branch* branch = directBranch();
    if (branch == nullptr) {
        return;
    }
    mayBeSplit_ = expandsToList(record_.words.back().role);
    if (mayBeSplit_) {
        pieces_ = word;
        substitutedSize_ = word.bytes.size();
        return;
    }
    Field& field = branch->fields.emplace_back(Field{budget_.take(word.bytes)});
    field.segments = segmentsOf(word, 0, word.bytes.size(), field.text.size());
}

void ExpansionCapture::fieldSplit(std::string_view field, Span span) {
    Branch* branch = directBranch();
    if (branch == nullptr || !mayBeSplit_) {
        return;
    }
    const std::size_t gapBegin = std::exchange(fieldsEnd_, span.end);
    const bool first = fieldCount_++ == 0;
    if (branch->omitted > 0 || branch->fields.size() >= kMostResults || (!first && budget_.spent())) {
        ++branch->omitted;
        return;
    }
    Field kept{budget_.take(field)};
    kept.segments = segmentsOf(pieces_, span.begin, span.end, kept.text.size());
    budget_.charge(kept.segments.size() * sizeof(Segment));
    std::size_t gap = span.begin - gapBegin;
    for (const Piece& piece : pieces_.pieces) {
        if (piece.begin > span.begin) {
            break;
        }
        if (isBreak(piece) && piece.end <= span.begin && !first) {
            ++kept.element;
            gap -= piece.begin >= gapBegin ? std::min(gap, piece.end - piece.begin) : 0;
        }
    }
    if (gap > 0) {
        branch->split = true;
        kept.separator = first ? "" : clipped(pieces_.bytes.substr(gapBegin, span.begin - gapBegin), kMostChildren);
    }
    branch->fields.push_back(std::move(kept));
}

void ExpansionCapture::globbed(std::string_view /*pattern*/, GlobOutcome outcome, Args matches) {
    if (Branch* branch = directBranch(); branch != nullptr && branch->omitted == 0 && !branch->fields.empty()) {
        Field& field = branch->fields.back();
        field.glob = outcome;
        field.omitted = budget_.takeList(matches, kMostResults, field.matches);
    }
}

void ExpansionCapture::tested(Span span, bool result) {
    if (!frames_.empty() || budget_.spent()) {
        return;
    }
    Detail detail{
        Detail::Kind::Test, budget_.take(command_.source->slice(span)), inText(span), {result ? "true" : "false"}};
    const bool inCase = command_.kind == CommandKind::Case;
    detail.sentence = {result ? (inCase ? SentenceId::CaseMatched : SentenceId::TestTrue)
                              : (inCase ? SentenceId::CaseMissed : SentenceId::TestFalse),
                       {detail.label}};
    attach(std::move(detail));
}

void ExpansionCapture::addSecret(std::string_view value) {
    if (!value.empty() && record_.secrets.size() < kMostChildren) {
        record_.secrets.push_back(clipped(value, ByteBudget::kLongestValue));
    }
}

} // namespace nacre
