#pragma once

#include "shellcore/observe/events.h"

#include <QString>

// What several views want to know about a command.
namespace nacre::ui {

enum class Verdict : unsigned char {
    Running,
    Succeeded,
    Tested, // Not 0, but a condition was asking.
    Failed,
    Stopped,
    Unknown,
};

Verdict verdictOf(const CommandRecord& command);
QString verdictText(const CommandRecord& command);
// The text with each alias's name back in its place.
std::string typedText(const CommandRecord& command);
// Such as "in $(…)" or "trap EXIT": how it came to run. Empty for most.
QString circumstanceOf(const CommandRecord& command);
// From a start-up file or from making the prompt.
bool isHousekeeping(const CommandRecord& command);
// The memory that the record takes, roughly.
std::size_t weightOf(const CommandRecord& command);

constexpr unsigned noteBit(NoteKind kind) {
    return 1U << static_cast<unsigned>(kind);
}

// With the home folder as a tilde.
QString shortPath(std::string_view path);
QString placeText(std::string_view file, int line);
QString clockText(Microseconds time, bool withMilliseconds = false);

} // namespace nacre::ui
