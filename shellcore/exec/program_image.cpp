#include "shellcore/exec/program_image.h"

#include "shellcore/base/quoting.h"
#include "shellcore/exec/command_search.h"
#include "shellcore/exec/debug_hooks.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

std::string firstBytesOf(const std::string& path) {
    std::string sample(128, '\0');
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    const ssize_t count = descriptor < 0 ? 0 : read(descriptor, sample.data(), sample.size());
    close(descriptor);
    sample.resize(count > 0 ? static_cast<std::size_t>(count) : 0);
    return sample;
}

} // namespace

ProgramImage::ProgramImage(Shell& shell, std::string path, Args arguments, char* const* environment, bool replacesShell)
    : shell_(shell), path_(std::move(path)), environment_(environment) {
    if (shell.observer != nullptr) {
        shell.observer->programStarting(path_, arguments, environment, replacesShell);
    }
    if (shell.debugger != nullptr) {
        ownArguments_.assign(arguments.begin(), arguments.end());
        shell.debugger->redirectProgram(path_, ownArguments_);
        arguments = ownArguments_;
    }
    pointAt(arguments);
}

void ProgramImage::pointAt(Args arguments) {
    arguments_ = arguments;
    pointers_.clear();
    pointers_.reserve(arguments.size() + 1);
    for (const std::string& argument : arguments) {
        pointers_.push_back(const_cast<char*>(argument.c_str()));
    }
    pointers_.push_back(nullptr);
}

bool ProgramImage::retryAsScript(int error) {
    if (error != ENOEXEC) {
        return false;
    }
    const std::string sample = firstBytesOf(path_);
    if (sample.starts_with("\177ELF") || sample.find('\0') < sample.find('\n')) {
        return false;
    }
    if (shell_.observer != nullptr) {
        shell_.observer->lookedUp(LookupPlace::ScriptFallback, path_, LookupOutcome::Found);
    }
    // The script runs unrestricted, and is no login shell.
    std::vector<std::string> words{shell_.options[Option::Posix] ? "sh" : "bash", "--", path_};
    words.insert(words.end(), arguments_.begin() + 1, arguments_.end());
    ownArguments_ = std::move(words);
    pointAt(ownArguments_);
    path_ = "/proc/self/exe";
    return true;
}

int ProgramImage::reportFailure(int error) const {
    struct stat facts{};
    std::string reason = std::strerror(error);
    if (stat(path(), &facts) == 0 && S_ISDIR(facts.st_mode)) {
        reason = std::strerror(EISDIR);
    } else if (error == ENOEXEC) {
        reason = "cannot execute binary file: " + reason;
    } else if (isExecutableFile(path_) && error != E2BIG && error != ENOMEM) {
        const std::string sample = firstBytesOf(path_);
        const std::size_t start = sample.find_first_not_of(" \t", 2);
        if (error == ENOENT) {
            reason = "cannot execute: required file not found";
        } else if (sample.starts_with("#!") && start != std::string::npos) {
            reason = concat(sample.substr(start, sample.find_first_of(" \t\n", start) - start),
                            ": bad interpreter: ", reason);
        }
    }
    if (shell_.observer != nullptr) {
        shell_.observer->statusExplained(StatusCause::CannotExecute, error);
    }
    shell_.error(concat(path_, ": ", reason));
    return error == ENOENT ? 127 : 126;
}

} // namespace nacre
