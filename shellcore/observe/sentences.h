#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nacre {

enum class SentenceId : unsigned char {
    None,
#define SENTENCE(id, text) id,
#include "shellcore/observe/sentences.def"
#undef SENTENCE
};

/// One plain sentence, kept as an id so that the window can translate it.
struct Sentence {
    SentenceId id = SentenceId::None;
    /// For %1, %2 and so on. Raw bytes.
    std::vector<std::string> arguments;

    explicit operator bool() const { return id != SentenceId::None; }
    bool operator==(const Sentence&) const = default;
};

/// The English text, which is also the key in the translation context kSentenceContext.
const char* sentenceTemplate(SentenceId id);
constexpr const char* kSentenceContext = "Sentence";
/// Puts the arguments, made visible, into a template or its translation. The result is valid UTF-8.
std::string fillTemplate(std::string_view text, const Sentence& sentence);
std::string inEnglish(const Sentence& sentence);

/// Valid UTF-8 on one line: control characters, direction overrides and invalid bytes become escapes such as \n.
std::string visibleText(std::string_view bytes);
/// The length of the well-formed UTF-8 character at `at`, or 0.
std::size_t utf8Length(std::string_view bytes, std::size_t at);

} // namespace nacre
