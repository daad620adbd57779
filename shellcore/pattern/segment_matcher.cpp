#include "shellcore/pattern/segment_matcher.h"

#include "shellcore/base/characters.h"
#include "shellcore/base/error.h"

#include <cstring>

namespace nacre {

namespace {

std::size_t encodedLength(CharacterCode code, const PatternElements& elements, std::string_view bytes) {
    return code < 0x80 && !elements.options.ignoreCase ? 1 : elements.read(bytes, 0).length;
}

} // namespace

SegmentMatcher::SegmentMatcher(const PatternElements& elements) : elements_(elements) {
    std::string_view bytes = elements.literalBytes;
    const PatternElement* const listEnd = elements.list.data() + elements.list.size();
    for (const PatternElement* at = elements.list.data();; ++at) {
        Segment segment{at, at, true, {}};
        std::size_t length = 0;
        for (; at != listEnd && at->kind != PatternElement::Kind::Star; ++at) {
            const bool character = at->kind == PatternElement::Kind::Character;
            length += character ? encodedLength(at->value, elements, bytes.substr(length)) : 0;
            segment.literal = segment.literal && character && !elements.options.ignoreCase;
        }
        segment.end = at;
        segment.bytes = bytes.substr(0, length);
        bytes.remove_prefix(length);
        if (!hasStar_) {
            first_ = segment;
        } else if (at != listEnd) {
            middle_.push_back(segment);
        } else {
            last_ = segment;
        }
        if (at == listEnd) {
            return;
        }
        hasStar_ = true;
    }
}

std::size_t SegmentMatcher::previousCharacter(std::string_view text, std::size_t at) const {
    std::size_t start = at - 1;
    if (!continuesUtf8Character(text[start])) {
        return start;
    }
    while (start > 0 && at - start < 4 && continuesUtf8Character(text[start])) {
        --start;
    }
    return start + elements_.read(text, start).length == at ? start : at - 1;
}

std::size_t SegmentMatcher::endIfAt(const Segment& segment, std::string_view text, std::size_t at) const {
    if (segment.literal) {
        return text.substr(at).starts_with(segment.bytes) ? at + segment.bytes.size() : kNone;
    }
    for (const PatternElement* element = segment.begin; element != segment.end; ++element) {
        if (at == text.size()) {
            return kNone;
        }
        const PatternCharacter character = elements_.read(text, at);
        if (!elements_.accepts(*element, character.code)) {
            return kNone;
        }
        at += character.length;
    }
    return at;
}

std::size_t SegmentMatcher::startIfAtEnd(const Segment& segment, std::string_view text) const {
    if (segment.literal) {
        return text.ends_with(segment.bytes) ? text.size() - segment.bytes.size() : kNone;
    }
    std::size_t at = text.size();
    for (const PatternElement* element = segment.end; element != segment.begin;) {
        if (at == 0) {
            return kNone;
        }
        at = previousCharacter(text, at);
        if (!elements_.accepts(*--element, elements_.read(text, at).code)) {
            return kNone;
        }
    }
    return at;
}

Pattern::Match SegmentMatcher::findFirst(const Segment& segment, std::string_view text, std::size_t from) const {
    if (segment.literal) {
        // Short texts are not worth the tables that memmem sets up to stay linear.
        constexpr std::size_t kShort = 64;
        std::size_t at = kNone;
        if (segment.bytes.size() <= 4 || text.size() - from < kShort) {
            at = text.find(segment.bytes, from);
        } else if (const void* found =
                       memmem(text.data() + from, text.size() - from, segment.bytes.data(), segment.bytes.size())) {
            at = static_cast<std::size_t>(static_cast<const char*>(found) - text.data());
        }
        return {at, at == kNone ? kNone : at + segment.bytes.size()};
    }
    for (; from < text.size(); from += elements_.read(text, from).length) {
        if (const std::size_t end = endIfAt(segment, text, from); end != kNone) {
            return {from, end};
        }
        checkInterrupt();
    }
    return {kNone, kNone};
}

Pattern::Match SegmentMatcher::findLast(const Segment& segment, std::string_view text, std::size_t from) const {
    text.remove_prefix(from);
    if (segment.literal) {
        const std::size_t at = segment.bytes.size() == 1 ? text.rfind(segment.bytes[0]) : text.rfind(segment.bytes);
        return at == kNone ? Match{kNone, kNone} : Match{from + at, from + at + segment.bytes.size()};
    }
    for (; !text.empty(); text = text.substr(0, previousCharacter(text, text.size()))) {
        if (const std::size_t start = startIfAtEnd(segment, text); start != kNone) {
            return {from + start, from + text.size()};
        }
        checkInterrupt();
    }
    return {kNone, kNone};
}

std::size_t SegmentMatcher::skipMiddle(std::string_view text, std::size_t from) const {
    for (const Segment& segment : middle_) {
        from = from == kNone ? kNone : findFirst(segment, text, from).end;
    }
    return from;
}

std::size_t SegmentMatcher::endAfterFirst(std::string_view text, std::size_t from, bool longest) const {
    from = skipMiddle(text, from);
    if (from == kNone || !hasStar_) {
        return from;
    }
    return (longest ? findLast(last_, text, from) : findFirst(last_, text, from)).end;
}

// Whether all that follows the first segment, which ended at `from`, matches up to the end.
bool SegmentMatcher::restMatches(std::string_view text, std::size_t from) const {
    const std::size_t lastStart = from == kNone ? kNone : startIfAtEnd(last_, text);
    return lastStart != kNone && lastStart >= from && skipMiddle(text.substr(0, lastStart), from) != kNone;
}

bool SegmentMatcher::matches(std::string_view text) const {
    const std::size_t end = endIfAt(first_, text, 0);
    return hasStar_ ? restMatches(text, end) : end == text.size();
}

std::size_t SegmentMatcher::prefixEnd(std::string_view text, bool longest) const {
    return endAfterFirst(text, endIfAt(first_, text, 0), longest);
}

std::size_t SegmentMatcher::suffixStart(std::string_view text, bool longest) const {
    if (!hasStar_) {
        return startIfAtEnd(first_, text);
    }
    if (longest) {
        const Match first = findFirst(first_, text, 0);
        return restMatches(text, first.end) ? first.begin : kNone;
    }
    std::size_t start = startIfAtEnd(last_, text);
    for (auto segment = middle_.rbegin(); segment != middle_.rend() && start != kNone; ++segment) {
        start = findLast(*segment, text.substr(0, start), 0).begin;
    }
    return start == kNone ? kNone : findLast(first_, text.substr(0, start), 0).begin;
}

std::optional<Pattern::Match> SegmentMatcher::find(std::string_view text, std::size_t from) const {
    const Match first = findFirst(first_, text, from);
    const std::size_t end = endAfterFirst(text, first.end, true);
    return end == kNone ? std::nullopt : std::optional<Match>({first.begin, end});
}

} // namespace nacre
