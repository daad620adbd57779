#include "shellcore/observe/stage_words.h"

#include <algorithm>

namespace nacre {
namespace {

void addSegment(StageWord& word, std::string_view text, Segment segment) {
    segment.range.begin = static_cast<std::uint32_t>(word.text.size());
    word.text += text;
    segment.range.end = static_cast<std::uint32_t>(word.text.size());
    word.segments.push_back(segment);
}

StageWord startWord(const WordTrace& trace) {
    StageWord word;
    word.role = trace.role;
    word.source = trace.source;
    if (!trace.prefix.empty()) {
        const auto length = static_cast<std::uint32_t>(trace.prefix.size());
        word.source.begin -= std::min(length, word.source.begin);
        addSegment(word, trace.prefix, {SegmentKind::Literal, {}, {word.source.begin, trace.source.begin}});
    }
    return word;
}

SegmentKind segmentKindOf(const Detail& detail) {
    if (detail.unknown) {
        return SegmentKind::Unknown;
    }
    switch (detail.kind) {
    case Detail::Kind::Tilde:
        return SegmentKind::Tilde;
    case Detail::Kind::Command:
        return SegmentKind::Command;
    case Detail::Kind::Process:
        return SegmentKind::Process;
    case Detail::Kind::Arithmetic:
        return SegmentKind::Arithmetic;
    default:
        return SegmentKind::Parameter;
    }
}

/// Cuts the text of a branch that is still as written into literal, quoted and brace-made segments.
class WrittenText {
public:
    WrittenText(const WordTrace& trace, std::string_view text) : trace_(trace), text_(text) {
        const std::string_view typed = trace.typed;
        head_ = text.size();
        if (trace.braces && text != typed) {
            head_ = static_cast<std::size_t>(std::ranges::mismatch(text, typed).in1 - text.begin());
            const auto rest = static_cast<std::ptrdiff_t>(head_);
            tail_ = static_cast<std::size_t>(
                std::mismatch(text.rbegin(), text.rend() - rest, typed.rbegin(), typed.rend() - rest).first -
                text.rbegin());
        }
    }

    /// Calls must go from left to right.
    void add(StageWord& word, std::size_t begin, std::size_t end) {
        std::size_t start = begin;
        SegmentKind kind = SegmentKind::Literal;
        for (std::size_t at = begin; at < end; ++at) {
            const bool quoted = scan(text_[at]);
            const SegmentKind next = at >= head_ && at < text_.size() - tail_ ? SegmentKind::Brace
                                     : quoted                                 ? SegmentKind::Quoted
                                                                              : SegmentKind::Literal;
            if (at > start && next != kind) {
                addRun(word, start, at, kind);
                start = at;
            }
            kind = next;
        }
        if (end > start) {
            addRun(word, start, end, kind);
        }
    }
    bool inQuotes() const { return quote_ != 0; }

private:
    bool scan(char c) {
        if (trace_.role == WordRole::HereDocument) {
            return false;
        }
        if (std::exchange(escaped_, false)) {
            return true;
        }
        if (c == '\\' && quote_ != '\'') {
            escaped_ = true;
        } else if (quote_ == 0 && (c == '\'' || c == '"')) {
            quote_ = c;
        } else if (quote_ != 0 && c == quote_) {
            quote_ = 0;
            return true;
        }
        return escaped_ || quote_ != 0;
    }

    void addRun(StageWord& word, std::size_t begin, std::size_t end, SegmentKind kind) const {
        const Span whole = trace_.source;
        Span source = whole;
        if (whole.end - whole.begin == trace_.typed.size()) {
            const auto fromStart = [&](std::size_t at) { return whole.begin + static_cast<std::uint32_t>(at); };
            const auto fromEnd = [&](std::size_t count) { return whole.end - static_cast<std::uint32_t>(count); };
            source.begin =
                begin >= text_.size() - tail_ ? fromEnd(text_.size() - begin) : fromStart(std::min(begin, head_));
            source.end = end <= head_ ? fromStart(end) : fromEnd(std::min(text_.size() - end, tail_));
        }
        addSegment(word, text_.substr(begin, end - begin), {kind, {}, source, kind == SegmentKind::Quoted});
    }

    const WordTrace& trace_;
    std::string_view text_;
    /// The bytes at each end that are the same as in the typed word.
    std::size_t head_ = 0;
    std::size_t tail_ = 0;
    char quote_ = 0;
    bool escaped_ = false;
};

} // namespace

StageWord typedWord(const WordTrace& trace) {
    StageWord word = startWord(trace);
    WrittenText(trace, trace.typed).add(word, 0, trace.typed.size());
    return word;
}

std::vector<StageWord> substitutedWords(const WordTrace& trace, const Branch& branch, std::size_t fresh,
                                        std::size_t done) {
    std::vector<StageWord> words{startWord(trace)};
    WrittenText written(trace, branch.text);
    std::size_t at = 0;
    for (std::size_t index = 0; index < done && index < branch.substitutions.size(); ++index) {
        const auto& [place, quoted, detail] = branch.substitutions[index];
        if (place.begin < at || place.end < place.begin || place.end > branch.text.size()) {
            continue;
        }
        written.add(words.back(), at, place.begin);
        at = place.end;
        for (std::size_t element = 0; element < std::max<std::size_t>(detail.values.size(), 1); ++element) {
            if (element > 0) {
                // Each element of "$@" is quoted on its own.
                if (written.inQuotes()) {
                    addSegment(words.back(), "\"", {SegmentKind::Quoted, {}, detail.source, true});
                }
                words.push_back(startWord(trace));
                if (written.inQuotes()) {
                    addSegment(words.back(), "\"", {SegmentKind::Quoted, {}, detail.source, true});
                }
            }
            StageWord& word = words.back();
            Segment segment{segmentKindOf(detail), {}, detail.source, quoted};
            word.changed = word.changed || index >= fresh;
            if (index >= fresh && element == 0) {
                segment.detail = static_cast<int>(word.details.size());
                word.details.push_back(detail);
            }
            addSegment(word, detail.values.empty() ? std::string_view() : detail.values[element], segment);
        }
        words.back().omitted += detail.omitted;
    }
    written.add(words.back(), at, branch.text.size());
    return words;
}

StageWord fieldWord(const WordTrace& trace, const Field& field) {
    StageWord word = startWord(trace);
    const std::string_view text = field.text;
    std::size_t at = 0;
    for (Segment segment : field.segments) {
        const std::size_t end = std::clamp<std::size_t>(segment.range.end, at, text.size());
        segment.detail = -1;
        addSegment(word, text.substr(at, end - at), segment);
        at = end;
    }
    if (at < text.size()) {
        addSegment(word, text.substr(at), {SegmentKind::Literal, {}, trace.source});
    }
    return word;
}

StageWord plainWord(const WordTrace& trace, const std::string& text, SegmentKind kind) {
    StageWord word = startWord(trace);
    addSegment(word, text, {kind, {}, trace.source});
    return word;
}

} // namespace nacre
