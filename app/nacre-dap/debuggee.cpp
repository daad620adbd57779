#include "app/nacre-dap/debuggee.h"

#include "shellcore/base/output.h"
#include "shellcore/base/text.h"

#include <cerrno>
#include <climits>
#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <stdexcept>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace nacre::dap {

namespace {

[[noreturn]] void becomeDebuggee(const CommandLine& command, int output, int errors) {
    setsid();
    prctl(PR_SET_PDEATHSIG, SIGHUP);
    static_cast<void>(std::signal(SIGPIPE, SIG_DFL));
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    dup2(errors, STDERR_FILENO);
    for (const auto& [name, value] : command.environment) {
        if (value) {
            setenv(name.c_str(), value->c_str(), 1);
        } else {
            unsetenv(name.c_str());
        }
    }
    std::vector<std::string> words = command.words;
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (std::string& word : words) {
        arguments.push_back(word.data());
    }
    arguments.push_back(nullptr);
    const bool isThere = chdir(command.directory.c_str()) == 0;
    if (isThere) {
        execv(arguments[0], arguments.data());
    }
    writeAll(STDERR_FILENO,
             concat("nacre-dap: ", isThere ? words[0] : command.directory, ": ", std::strerror(errno), "\n"));
    _exit(126);
}

/// The length of the start of a UTF-8 character that `text` ends with.
std::size_t unfinishedTail(std::string_view text) {
    for (std::size_t back = 1; back <= 3 && back <= text.size(); ++back) {
        const auto byte = static_cast<unsigned char>(text[text.size() - back]);
        if (byte >= 0xC0) {
            return back < 2U + (byte >= 0xE0 ? 1U : 0U) + (byte >= 0xF0 ? 1U : 0U) ? back : 0;
        }
        if (byte < 0x80) {
            break;
        }
    }
    return 0;
}

} // namespace

std::string enginePath() {
    std::string path(PATH_MAX, '\0');
    const ssize_t length = readlink("/proc/self/exe", path.data(), path.size());
    path.resize(length > 0 ? static_cast<std::size_t>(length) : 0);
    return path.substr(0, path.rfind('/') + 1) + "nacre-sh";
}

Debuggee::Debuggee(const CommandLine& command) {
    std::array<int, 2> output{-1, -1};
    std::array<int, 2> errors{-1, -1};
    if (pipe2(output.data(), O_CLOEXEC) == 0 && pipe2(errors.data(), O_CLOEXEC) == 0) {
        pid_ = fork();
    }
    if (pid_ == 0) {
        becomeDebuggee(command, output[1], errors[1]);
    }
    const int error = errno;
    close(output[1]);
    close(errors[1]);
    if (pid_ < 0) {
        close(output[0]);
        close(errors[0]);
        throw std::runtime_error(concat("Cannot start the shell: ", std::strerror(error)));
    }
    streams_ = {Stream{output[0]}, Stream{errors[0]}};
    for (const Stream& stream : streams_) {
        fcntl(stream.descriptor, F_SETFL, O_NONBLOCK);
    }
}

Debuggee::~Debuggee() {
    if (!status()) {
        kill(pid_, SIGKILL);
        waitpid(pid_, nullptr, 0);
    }
    for (const Stream& stream : streams_) {
        close(stream.descriptor);
    }
}

void Debuggee::readOutput(const std::function<void(bool, const std::string&)>& consume) {
    // One read empties a pipe, and a script that never stops writing cannot keep the client waiting.
    std::array<char, 65536> block{};
    for (Stream& stream : streams_) {
        const ssize_t count = stream.descriptor < 0 ? -1 : read(stream.descriptor, block.data(), block.size());
        if (count < 0) {
            continue;
        }
        std::string text = std::move(stream.unfinished);
        text.append(block.data(), static_cast<std::size_t>(count));
        const std::size_t whole = text.size() - (count > 0 ? unfinishedTail(text) : 0);
        stream.unfinished = text.substr(whole);
        text.resize(whole);
        if (count == 0) {
            close(stream.descriptor);
            stream.descriptor = -1;
        }
        if (!text.empty()) {
            consume(&stream == &streams_[1], text);
        }
    }
}

std::optional<int> Debuggee::status() {
    if (int status = 0; !status_ && waitpid(pid_, &status, WNOHANG) == pid_) {
        status_ = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
    }
    return status_;
}

} // namespace nacre::dap
