#include "shellcore/interactive/script_reader.h"

#include "shellcore/exec/command_search.h"
#include "shellcore/exec/run.h"
#include "shellcore/interactive/history.h"
#include "shellcore/process/jobs.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

constexpr int kCannotExecute = 126;
constexpr int kScriptNotFound = 127;

void dropNulBytes(std::string& text, std::size_t from) {
    if (text.find('\0', from) != std::string::npos) {
        text.erase(std::remove(text.begin() + static_cast<std::ptrdiff_t>(from), text.end(), '\0'), text.end());
    }
}

/// The part of `bytes` up to and with its first newline.
std::string_view firstLineOf(std::string_view bytes) {
    return bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1);
}

bool looksBinary(std::string_view start) {
    constexpr std::size_t kSample = 80;
    start = start.substr(0, kSample);
    std::size_t end = start.find('\n');
    if (start.starts_with("#!") && end != std::string_view::npos) {
        end = start.find('\n', end + 1);
    }
    return start.starts_with("\177ELF") || start.substr(0, end).find('\0') != std::string_view::npos;
}

bool looksLikeUtf16(std::string_view start) {
    return start.starts_with("\xff\xfe") || start.starts_with("\xfe\xff") ||
           (start.size() >= 4 && ((start[0] != '\0' && start[1] == '\0' && start[2] != '\0' && start[3] == '\0') ||
                                  (start[0] == '\0' && start[1] != '\0' && start[2] == '\0' && start[3] != '\0')));
}

/// Adds `note` after the first error message that holds one of the `symptoms`.
void explainFirstFailure(Shell& shell, std::string note, std::vector<std::string_view> symptoms) {
    shell.errorSink = [&shell, note = std::move(note), symptoms = std::move(symptoms)](std::string_view text) mutable {
        writeAll(STDERR_FILENO, text);
        if (text.starts_with(shell.scriptName) &&
            std::ranges::any_of(symptoms, [&](std::string_view part) { return text.find(part) != text.npos; })) {
            writeAll(STDERR_FILENO, std::exchange(note, {}));
        }
    };
}

} // namespace

bool readSharedLine(int descriptor, std::string& into, const std::function<void()>& beforeRead) {
    const std::size_t start = into.size();
    for (bool complete = false; !complete;) {
        beforeRead();
        int error = 0;
        const std::string_view line = firstLineOf(SharedInput::peek(descriptor, error));
        if (error == EAGAIN) {
            fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) & ~O_NONBLOCK);
        } else if (line.empty() && error != EINTR) {
            break;
        } else if (!line.empty()) {
            complete = line.back() == '\n';
            into += line;
            SharedInput::consume(line.size());
        }
    }
    dropNulBytes(into, start);
    return into.size() > start;
}

void ScriptReader::refuse(const std::string& path, std::string_view problem, int status) {
    shell_.error(concat(path, ": ", problem));
    exitShell(shell_, status);
}

InputDescription ScriptReader::open(const std::string& name) {
    std::string path = name;
    int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    int error = errno;
    if (descriptor < 0 && error == ENOENT && name.find('/') == std::string::npos) {
        if (std::string found = findInPath(shell_, name, searchPath(shell_)); !found.empty()) {
            path = std::move(found);
            descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
            error = errno;
        }
    }
    if (descriptor < 0) {
        refuse(path, std::strerror(error), error == ENOENT ? kScriptNotFound : kCannotExecute);
    }
    shell_.scriptName = name;
    struct stat facts{};
    if (fstat(descriptor, &facts) != 0 || !file_.adopt(descriptor, PrivateDescriptor::kShell)) {
        refuse(path, std::strerror(errno), kCannotExecute);
    }
    if (S_ISDIR(facts.st_mode)) {
        refuse(path, std::strerror(EISDIR), kCannotExecute);
    }
    if (S_ISREG(facts.st_mode)) {
        block_ = std::make_unique_for_overwrite<std::array<char, kBlockSize>>();
        fill();
        inspectStart(path);
    }
    return {.origin = Origin::File,
            .file = Name::intern(path),
            .path = Name::intern(path.starts_with('/') ? path : concat(shell_.workingDirectory, "/", path))};
}

void ScriptReader::inspectStart(const std::string& path) {
    const auto note = [&](std::string_view cause) { return concat(shell_.scriptName, ": note: ", cause, "\n"); };
    if (looksBinary(unread_)) {
        if (looksLikeUtf16(unread_)) {
            explainFirstFailure(shell_, note("this file is saved as UTF-16; save it as UTF-8"), {"binary"});
        }
        refuse(path, "cannot execute binary file", kCannotExecute);
    }
    const bool marked = unread_.starts_with("\xef\xbb\xbf");
    if (firstLineOf(unread_).ends_with("\r\n")) {
        explainFirstFailure(shell_,
                            note(marked ? "this file has a byte-order mark and Windows (CRLF) line endings; save it "
                                          "as plain UTF-8 with LF endings"
                                        : "this file has Windows (CRLF) line endings; save it with LF endings"),
                            {"\r", "\\r", "unexpected end of file"});
    } else if (marked) {
        explainFirstFailure(shell_, note("this file starts with a byte-order mark; save it as UTF-8 without one"),
                            {"\xef\xbb\xbf", R"(\357\273\277)"});
    }
}

bool ScriptReader::fill() {
    const ssize_t count = read(file_.get(), block_->data(), block_->size());
    unread_ = {block_->data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))};
    mayHoldNul_ = mayHoldNul_ || unread_.find('\0') != std::string_view::npos;
    return count > 0;
}

bool ScriptReader::readRawLine(std::string& into) {
    if (!block_) {
        return readSharedLine(file_ ? file_.get() : STDIN_FILENO, into, [this] {
            if (attentionWanted != 0) {
                runGuarded(shell_, [this] { handleSignals(shell_); });
            }
        });
    }
    const std::size_t start = into.size();
    while (!unread_.empty() || fill()) {
        const std::string_view line = firstLineOf(unread_);
        into += line;
        unread_.remove_prefix(line.size());
        if (line.back() == '\n') {
            break;
        }
    }
    if (mayHoldNul_) {
        dropNulBytes(into, start);
    }
    return into.size() > start;
}

bool ScriptReader::readLine(std::string& into, Need need) {
    shell_.jobs->notify();
    ++linesGiven_;
    if (!shell_.options[Option::History]) [[likely]] {
        return readRawLine(into);
    }
    for (std::string line; readRawLine(line); line.clear()) {
        if (line.ends_with('\n')) {
            line.pop_back();
        }
        const ScopedValue located(shell_.line, linesGiven_);
        if (historyOf(shell_).accept(line, need) == History::Verdict::Run) {
            into.append(line).push_back('\n');
            return true;
        }
    }
    return false;
}

} // namespace nacre
