#pragma once

#include "shellcore/observe/events.h"

// Telling an accident from what was meant, by what happened.
namespace nacre {

/// Does nothing if the record has that kind of note at that place.
void addNote(CommandRecord& record, Note note);
/// The notes that follow from the record's words, its arguments and, once known, its status. May be called again.
void raiseWordNotes(CommandRecord& record);
/// `status` is that of a substitution in an argument of `local` or its kin.
void raiseHiddenStatus(CommandRecord& record, int status);
/// `path` had contents, and `>` is about to empty it. `pipeline` is the one that the command is a stage of, or null.
void raiseTruncation(CommandRecord& record, const std::string& path, const CommandRecord* pipeline);

/// A number with a leading zero whose octal reading differs or fails, unless it looks like a file mode; or empty.
std::string_view accidentalOctal(std::string_view expression);
bool worksOnBits(std::string_view expression);
/// Adds the literal values of `TOKEN=value` and the like.
void findWrittenSecrets(std::string_view text, std::vector<std::string>& secrets);

} // namespace nacre
