#pragma once

#include "shellcore/process/descriptors.h"
#include "shellcore/state/state.h"

namespace nacre {

/// Keeps other shells from changing a history file meanwhile. It locks the folder, since the file itself is
/// replaced when it is shortened. After a few seconds it goes on without the lock.
class HistoryFileLock {
public:
    explicit HistoryFileLock(const std::string& path);
    ~HistoryFileLock();
    HistoryFileLock(const HistoryFileLock&) = delete;
    HistoryFileLock& operator=(const HistoryFileLock&) = delete;

private:
    int folder_;
};

/// Appends all of `text` or none of it. Returns 0 or errno.
int appendToHistoryFile(const std::string& path, std::string_view text);

/// A private copy of the entries that a running shell has not saved yet. If the shell is killed, the next one to
/// start moves them to the history file.
class HistoryJournal {
public:
    /// Empties it, and notes the file that the entries belong to.
    void restart(State& state, std::string_view historyFile);
    void append(std::string_view entries);
    void discard();
    /// Takes in the journals of shells that are gone.
    static void recover(State& state);

private:
    PrivateDescriptor file_;
    std::string path_;
};

} // namespace nacre
