#pragma once

#include "shellcore/exec/shell.h"
#include "shellcore/interactive/history_journal.h"
#include "shellcore/interactive/line_joiner.h"

namespace nacre {

/// The shell's rules for the list that the GNU history library keeps. Positions count from 0.
class History {
public:
    explicit History(Shell& shell);

    enum class Verdict : unsigned char { Run, Drop, EditAgain };
    /// Expands `!` in a line of input, which has no newline, and records it.
    Verdict accept(std::string& line, LineReader::Need need);
    /// Records a line without expanding it.
    void record(std::string_view line, LineReader::Need need);
    /// Adds an entry if HISTCONTROL and HISTIGNORE allow it, and returns whether they did.
    bool add(const std::string& entry);

    struct Expansion {
        enum class Outcome : signed char { Failed = -1, Unchanged, Changed, PrintOnly };
        Outcome outcome;
        /// The result, or what went wrong.
        std::string text;
    };
    static Expansion expand(std::string line);

    static int size();
    static int numberAt(int position);
    static std::string_view at(int position);
    /// Whether the last entry is the command that is running.
    bool holdsCurrentCommand() const { return holdsCurrentCommand_; }
    void dropCurrentCommand();
    void finishCommand() { holdsCurrentCommand_ = false; }
    void remove(int first, int last);
    void clear();

    // Files. These return 0 or errno.

    /// Gives HISTSIZE and HISTFILESIZE their defaults, and reads HISTFILE.
    void load();
    int read(const std::string& path);
    int readNew(const std::string& path);
    static int write(const std::string& path);
    int appendNew(const std::string& path);
    /// Cuts HISTFILE to HISTFILESIZE lines.
    void applyFileSize();
    /// Saves what is new to HISTFILE, or says why it cannot.
    void saveSession();
    /// Brings the journal up to date, so that the unsaved entries outlive even SIGKILL.
    void updateJournal();

private:
    std::optional<int> limitFrom(std::string_view variable);
    void applySize();
    void applyCharacters();
    bool isIgnored(const std::string& entry, bool erasesDuplicates);

    Shell& shell_;
    LineJoiner joiner_;
    HistoryJournal journal_;
    /// How many of the last entries have not been saved, and how many lines of the file have been read.
    int unsaved_ = 0;
    int linesInFile_ = 0;
    /// Entries added since the journal was written; nothing if it has to be written anew.
    std::optional<int> unjournalled_;
    bool holdsCurrentCommand_ = false;
};

/// Made on first use.
History& historyOf(Shell& shell);
/// From now on `set -o history` loads the history file, and assigning HISTFILESIZE cuts it.
void followHistoryOption(Shell& shell);

} // namespace nacre
