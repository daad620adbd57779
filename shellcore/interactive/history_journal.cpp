#include "shellcore/interactive/history_journal.h"

#include <cerrno>
#include <dirent.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

/// Followed by the history file's path, a NUL, and the entries.
constexpr std::string_view kJournalHeader = "nacre-history-journal 1\n";

std::string journalFolder(State& state) {
    if (const std::string_view base = state.variables.valueOr("XDG_STATE_HOME", ""); base.starts_with('/')) {
        return concat(base, "/nacre/history");
    }
    const std::string_view home = state.variables.valueOr("HOME", "");
    return home.starts_with('/') ? concat(home, "/.local/state/nacre/history") : "";
}

void makePrivateFolders(const std::string& path) {
    for (std::size_t end = 0; end != std::string::npos;) {
        end = path.find('/', end + 1);
        mkdir(path.substr(0, end).c_str(), S_IRWXU);
    }
}

/// A record lock, unlike flock, is not inherited, so it ends with the shell even if its subshells live on.
bool claimJournal(int descriptor) {
    struct flock whole = {};
    whole.l_type = F_WRLCK;
    return fcntl(descriptor, F_SETLK, &whole) == 0;
}

void recoverJournal(const std::string& path) {
    const int descriptor = open(path.c_str(), O_RDWR | O_CLOEXEC | O_NOFOLLOW);
    if (descriptor < 0) {
        return;
    }
    struct stat facts{};
    std::string text;
    if (claimJournal(descriptor) && fstat(descriptor, &facts) == 0 && facts.st_uid == geteuid() && facts.st_nlink > 0 &&
        readToEnd(descriptor, text) == 0 && text.starts_with(kJournalHeader)) {
        const std::size_t split = text.find('\0');
        if (split == std::string::npos ||
            appendToHistoryFile(text.substr(kJournalHeader.size(), split - kJournalHeader.size()),
                                std::string_view(text).substr(split + 1)) == 0) {
            unlink(path.c_str());
        }
    }
    close(descriptor);
}

} // namespace

HistoryFileLock::HistoryFileLock(const std::string& path)
    : folder_(open(concat(path.substr(0, path.rfind('/') + 1), ".").c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)) {
    constexpr int kAttempts = 2500;
    constexpr unsigned kPauseMicroseconds = 2000;
    for (int attempt = 0; attempt < kAttempts && flock(folder_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
         ++attempt) {
        usleep(kPauseMicroseconds);
    }
}

HistoryFileLock::~HistoryFileLock() {
    if (folder_ >= 0) {
        close(folder_);
    }
}

int appendToHistoryFile(const std::string& path, std::string_view text) {
    const HistoryFileLock lock(path);
    const int descriptor = open(path.c_str(), O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (descriptor < 0) {
        return errno;
    }
    const off_t size = lseek(descriptor, 0, SEEK_END);
    const int error = writeAll(descriptor, text);
    if (error != 0 && size >= 0) {
        [[maybe_unused]] const int ignored = ftruncate(descriptor, size);
    }
    close(descriptor);
    return error;
}

void HistoryJournal::restart(State& state, std::string_view historyFile) {
    if (!file_) {
        const std::string folder = journalFolder(state);
        if (folder.empty()) {
            return;
        }
        makePrivateFolders(folder);
        path_ = folder + "/XXXXXX";
        const int descriptor = mkostemp(path_.data(), O_APPEND | O_CLOEXEC);
        if (descriptor < 0 || !file_.adopt(descriptor, PrivateDescriptor::kObserver)) {
            return;
        }
    }
    if (claimJournal(file_.get()) && ftruncate(file_.get(), 0) == 0) {
        append(concat(kJournalHeader, historyFile) + '\0');
    }
}

void HistoryJournal::append(std::string_view entries) {
    if (file_) {
        writeAll(file_.get(), entries);
    }
}

void HistoryJournal::discard() {
    if (file_) {
        unlink(path_.c_str());
        file_.close();
    }
}

void HistoryJournal::recover(State& state) {
    const std::string folder = journalFolder(state);
    if (DIR* listing = opendir(folder.c_str())) {
        while (const dirent* entry = readdir(listing)) {
            if (entry->d_name[0] != '.') {
                recoverJournal(concat(folder, "/", entry->d_name));
            }
        }
        closedir(listing);
    }
}

} // namespace nacre
