#pragma once

#include "shellcore/base/characters.h"
#include "shellcore/debug/types.h"

namespace nacre::debug {

/// At most `limit` bytes, ending between two UTF-8 characters.
inline std::string_view cutAt(std::string_view text, std::size_t limit) {
    if (text.size() <= limit) {
        return text;
    }
    for (int back = 0; back < 3 && limit > 0 && continuesUtf8Character(text[limit]); ++back) {
        --limit;
    }
    return text.substr(0, limit);
}

/// As one shell word on one line, in valid UTF-8, whatever the locale.
std::string shownWord(std::string_view text);
/// The words, each as shownWord, with spaces between them.
std::string shownWords(const std::vector<std::string>& words);
/// Such as "subshell" or "pipeline stage".
std::string_view kindName(Process::Kind kind);
std::string_view stageName(ExpansionStage::Kind kind);

VariableValue plainValue(std::string name, std::string value);
/// Moves the view's local variables from `globals` to their frames, and sorts them all.
void distributeVariables(View& view);

} // namespace nacre::debug
