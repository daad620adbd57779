// History's dealings with HISTFILE.
#include "shellcore/interactive/history.h"
#include "shellcore/interactive/readline.h"

#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

/// The last `count` entries as the history file holds them.
std::string lastEntriesAsText(int count) {
    std::string text;
    for (int position = std::max(0, history_length - count); position < history_length; ++position) {
        const HIST_ENTRY& entry = *history_list()[position];
        if (history_write_timestamps != 0 && entry.timestamp != nullptr && *entry.timestamp != '\0') {
            text.append(entry.timestamp).push_back('\n');
        }
        text.append(entry.line).push_back('\n');
    }
    return text;
}

} // namespace

void History::applyFileSize() {
    const std::optional<int> limit = limitFrom("HISTFILESIZE");
    const std::string path(shell_.variables.valueOr("HISTFILE", ""));
    if (limit && !path.empty()) {
        const HistoryFileLock lock(path);
        history_truncate_file(path.c_str(), *limit);
        linesInFile_ = std::min(linesInFile_, *limit);
    }
}

void History::load() {
    Variables& variables = shell_.variables;
    if (shell_.interactiveShell) {
        HistoryJournal::recover(shell_);
    }
    if (variables.value("HISTSIZE") == nullptr) {
        variables.force(Name::intern("HISTSIZE"), "500");
    }
    if (variables.value("HISTFILESIZE") == nullptr) {
        variables.force(Name::intern("HISTFILESIZE"), std::string(variables.valueOr("HISTSIZE", "")));
    } else {
        applyFileSize();
    }
    if (const std::string path(variables.valueOr("HISTFILE", "")); !path.empty()) {
        read(path);
    }
}

int History::read(const std::string& path) {
    const int error = read_history(path.c_str());
    linesInFile_ = history_lines_read_from_file;
    using_history();
    unjournalled_.reset();
    return error;
}

int History::readNew(const std::string& path) {
    const int known = linesInFile_;
    const int error = read_history_range(path.c_str(), known, -1);
    linesInFile_ = history_lines_read_from_file;
    if (!shell_.options[Option::HistAppend]) {
        unsaved_ += std::max(0, linesInFile_ - known);
    }
    using_history();
    unjournalled_.reset();
    return error;
}

int History::write(const std::string& path) {
    const HistoryFileLock lock(path);
    return write_history(path.c_str());
}

int History::appendNew(const std::string& path) {
    if (unsaved_ == 0) {
        return 0;
    }
    const int error = appendToHistoryFile(path, lastEntriesAsText(unsaved_));
    if (error == 0) {
        linesInFile_ += std::min(std::exchange(unsaved_, 0), size());
        unjournalled_.reset();
    }
    return error;
}

void History::saveSession() {
    const std::string path(shell_.variables.valueOr("HISTFILE", ""));
    if (!path.empty() && unsaved_ > 0) {
        const bool appends = unsaved_ <= size() || shell_.options[Option::HistAppend];
        const int error = appends ? appendNew(path) : write(path);
        // A home that does not exist is how system accounts are set up, and nothing to complain of.
        if (error != 0 && error != ENOENT) {
            shell_.error(concat(path, ": cannot save history: ", std::strerror(error)));
            return;
        }
        unsaved_ = 0;
        applyFileSize();
    }
    journal_.discard();
    unjournalled_.reset();
}

void History::updateJournal() {
    const std::string_view path = shell_.variables.valueOr("HISTFILE", "");
    if (!shell_.options[Option::History] || !path.starts_with('/') || unsaved_ == 0) {
        journal_.discard();
        unjournalled_.reset();
        return;
    }
    if (!unjournalled_) {
        journal_.restart(shell_, path);
    }
    journal_.append(lastEntriesAsText(unjournalled_.value_or(unsaved_)));
    unjournalled_ = 0;
}

} // namespace nacre
