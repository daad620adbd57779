// Words that become patterns and regular expressions, in which quoting decides what is special.
#include "shellcore/base/characters.h"
#include "shellcore/expand/expander.h"

namespace nacre {
namespace {

struct PatternCache : NodeCache {
    std::string text;
    PatternOptions options;
    unsigned localeGeneration = 0;
    std::shared_ptr<const Pattern> pattern;
};

/// The end of the bracket expression that opens at `open`, or 0. Quoted characters close nothing.
std::size_t regexBracketEnd(std::string_view text, const std::vector<bool>& quoted, std::size_t open) {
    std::size_t at = open + 1;
    at += at < text.size() && text[at] == '^' ? 1 : 0;
    at += at < text.size() && text[at] == ']' ? 1 : 0;
    for (; at < text.size(); ++at) {
        if (text[at] == ']' && !quoted[at]) {
            return at + 1;
        }
        if (text[at] == '[' && !quoted[at] && at + 1 < text.size() &&
            std::string_view(":=.").find(text[at + 1]) != std::string_view::npos) {
            const std::size_t close = text.find(std::string{text[at + 1], ']'}, at + 2);
            at = close == std::string_view::npos ? at : close + 1;
        }
    }
    return 0;
}

} // namespace

void Expander::expandPattern(const Word& word, WordRole role, std::string& out) {
    const auto buffer = buffers_.lease();
    expandPieces(word, role, *buffer);
    for (const Piece& piece : buffer->pieces) {
        const std::string_view text = std::string_view(buffer->bytes).substr(piece.begin, piece.end - piece.begin);
        if (piece.kind == Piece::Kind::Quoted) {
            appendQuotedPattern(out, text);
        } else {
            out += text;
        }
    }
}

PatternOptions Expander::patternOptions(bool followsNoCaseMatch) const {
    return {.extended = state_.options[Option::ExtGlob],
            .ignoreCase = followsNoCaseMatch && state_.options[Option::NoCaseMatch],
            .asciiRanges = state_.options[Option::GlobAsciiRanges]};
}

std::shared_ptr<const Pattern> Expander::compilePattern(const Word& word, WordRole role, PatternOptions options,
                                                        std::string* text) {
    if (!word.cache) {
        word.cache = std::make_unique<PatternCache>();
    }
    auto& cache = static_cast<PatternCache&>(*word.cache);
    const auto usable = [&] {
        return cache.pattern && cache.options == options && cache.localeGeneration == localeFacts.generation;
    };
    if (!usable() || watched() || (traitsOf(word) & (trait::kExpansions | trait::kTilde)) != 0) {
        const auto expanded = strings.lease();
        expandPattern(word, role, *expanded);
        if (!usable() || cache.text != *expanded) {
            cache.text = *expanded;
            cache.options = options;
            cache.localeGeneration = localeFacts.generation;
            cache.pattern = std::make_shared<Pattern>(cache.text, options);
        }
    }
    if (text != nullptr) {
        *text = cache.text;
    }
    return cache.pattern;
}

std::string Expander::expandRegex(const Word& word) {
    const auto buffer = buffers_.lease();
    expandPieces(word, WordRole::TestRegex, *buffer);
    const std::string& text = buffer->bytes;
    std::vector<bool> quoted;
    for (const Piece& piece : buffer->pieces) {
        if (piece.kind == Piece::Kind::Quoted && state_.compatibility > 31) {
            quoted.resize(piece.begin, false);
            quoted.resize(piece.end, true);
        }
    }
    if (quoted.empty()) {
        return text;
    }
    quoted.resize(text.size(), false);
    std::string regex;
    for (std::size_t at = 0; at < text.size();) {
        std::size_t length = characterLength(text, at);
        if (quoted[at]) {
            regex += std::string_view(".[\\()*+?{|^$").find(text[at]) != std::string_view::npos ? "\\" : "";
        } else if (text[at] == '\\' && at + 1 < text.size() && !quoted[at + 1]) {
            length = 2;
        } else if (text[at] == '[') {
            length = std::max(regexBracketEnd(text, quoted, at), at + 1) - at;
        }
        regex.append(text, at, length);
        at += length;
    }
    return regex;
}

} // namespace nacre
