#include "shellcore/pattern/pattern.h"

#include "shellcore/pattern/automaton.h"
#include "shellcore/pattern/segment_matcher.h"

namespace nacre {

namespace {

std::optional<std::size_t> offsetIfAny(std::size_t offset) {
    return offset == std::string_view::npos ? std::nullopt : std::optional(offset);
}

} // namespace

/// Exactly one of the matchers is there.
struct Pattern::Compiled {
    Compiled(std::string_view text, const PatternOptions& options) : elements(text, options) {
        // Segments are also searched for backwards and as bytes, which a legacy encoding does not allow.
        if (elements.hasGroups || options.pathName || localeFacts.encoding == Encoding::LegacyMultibyte) {
            automaton = std::make_unique<PatternAutomaton>(elements);
        } else {
            segments.emplace(elements);
        }
    }

    bool hidesName(std::string_view name) const {
        const PatternOptions& options = elements.options;
        return name.starts_with('.') &&
               (options.explicitDot || (options.explicitDotDirectories && (name == "." || name == ".."))) &&
               (elements.list.empty() || elements.list[0].kind != PatternElement::Kind::Character);
    }

    PatternElements elements;
    std::optional<SegmentMatcher> segments;
    std::unique_ptr<PatternAutomaton> automaton;
};

Pattern::Pattern(std::string_view text, PatternOptions options)
    : compiled_(std::make_unique<Compiled>(text, options)) {}

Pattern::~Pattern() = default;

bool Pattern::matches(std::string_view text) const {
    const Compiled& compiled = *compiled_;
    return compiled.segments ? !compiled.hidesName(text) && compiled.segments->matches(text)
                             : compiled.automaton->matches(text);
}

std::optional<std::size_t> Pattern::matchPrefix(std::string_view text, bool longest) const {
    const Compiled& compiled = *compiled_;
    return offsetIfAny(compiled.segments ? compiled.segments->prefixEnd(text, longest)
                                         : compiled.automaton->prefixEnd(text, longest));
}

std::optional<std::size_t> Pattern::matchSuffix(std::string_view text, bool longest) const {
    const Compiled& compiled = *compiled_;
    return offsetIfAny(compiled.segments ? compiled.segments->suffixStart(text, longest)
                                         : compiled.automaton->suffixStart(text, longest));
}

std::optional<Pattern::Match> Pattern::find(std::string_view text, std::size_t from) const {
    const Compiled& compiled = *compiled_;
    if (from > text.size()) {
        return {};
    }
    return compiled.segments ? compiled.segments->find(text, from) : compiled.automaton->find(text, from);
}

bool hasWildcards(std::string_view text, bool extended) {
    bool bracketOpen = false;
    for (std::size_t at = 0; at < text.size(); at += characterLength(text, at)) {
        const char c = text[at];
        if (c == '*' || c == '?' || (c == ']' && bracketOpen) || (extended && startsPatternGroup(text, at))) {
            return true;
        }
        bracketOpen = c == '[' || (bracketOpen && c != '/');
        at += c == '\\' && at + 1 < text.size() ? 1 : 0;
    }
    return false;
}

void appendQuotedPattern(std::string& pattern, std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        const char c = text[at];
        if (static_cast<unsigned char>(c) >= 0x80) {
            const std::size_t length = characterLength(text, at);
            pattern.append(text, at, length);
            at += length;
            continue;
        }
        if (c < 'A' ? std::string_view("*?!^-+@():.=").find(c) != std::string_view::npos
                    : (c >= '[' && c <= '^') || c == '|') {
            pattern.push_back('\\');
        }
        pattern.push_back(c);
        ++at;
    }
}

std::string removePatternQuoting(std::string_view pattern) {
    std::string text;
    for (std::size_t at = 0; at < pattern.size();) {
        at += pattern[at] == '\\' && at + 1 < pattern.size() ? 1 : 0;
        const std::size_t length = characterLength(pattern, at);
        text.append(pattern, at, length);
        at += length;
    }
    return text;
}

} // namespace nacre
