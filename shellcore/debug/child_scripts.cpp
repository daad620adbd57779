#include "shellcore/debug/child_scripts.h"

#include "shellcore/debug/expressions.h"

#include <array>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre::debug {

namespace {

std::string_view lastPathComponent(std::string_view path) {
    return path.substr(path.rfind('/') + 1);
}

bool namesBash(std::string_view path) {
    return lastPathComponent(path) == "bash" || lastPathComponent(path) == "nacre-sh";
}

/// Asking bash about itself, or for a prompt, is not running a script.
bool runsScript(const std::vector<std::string>& arguments) {
    for (std::size_t i = 1; i < arguments.size(); ++i) {
        const std::string& word = arguments[i];
        if (word == "--" || word == "-") {
            return i + 1 < arguments.size();
        }
        if (word.starts_with("--")) {
            if (word != "--norc" && word != "--noprofile" && word != "--posix") {
                return false;
            }
        } else if (!word.starts_with('-') && !word.starts_with('+')) {
            return true;
        } else if (word.find_first_not_of("abcefhklmnoptuvxBCEHOPT", 1) != std::string::npos) {
            return false;
        } else if (word.find_first_of("oO") != std::string::npos) {
            ++i;
        }
    }
    return false;
}

/// Empty if it is no regular file, or cannot be read.
std::string startOfFile(const std::string& path) {
    struct stat status{};
    if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) {
        return {};
    }
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return {};
    }
    std::array<char, 256> start{};
    const ssize_t length = read(file, start.data(), start.size());
    close(file);
    return {start.data(), length > 0 ? static_cast<std::size_t>(length) : 0};
}

/// What follows `#!`, or nothing.
std::string interpreterLine(std::string_view text) {
    return text.starts_with("#!") ? std::string(withoutBlanksAround(text.substr(2, text.find('\n') - 2))) : "";
}

} // namespace

std::string interpreterOptions(const std::string& path) {
    const std::string line = interpreterLine(startOfFile(path));
    const std::string_view option = std::string_view(line).substr(line.find_last_of(" \t") + 1);
    const bool isFlags =
        option.size() > 1 && option[0] == '-' && option.find_first_not_of("aefhuvxBCEHPT", 1) == SIZE_MAX;
    return isFlags ? std::string(option) : std::string();
}

std::optional<std::vector<std::string>> bashArgumentsFor(const std::string& path,
                                                         const std::vector<std::string>& arguments) {
    if (arguments.empty() || access(path.c_str(), X_OK) != 0) {
        return std::nullopt;
    }
    const std::string start = startOfFile(path);
    const std::string line = interpreterLine(start);
    std::vector<std::string> result;
    if (line.empty()) {
        if (namesBash(path)) {
            result = arguments;
        } else if (lastPathComponent(path) == "env" && arguments.size() > 1 && arguments[1] == "bash") {
            result.assign(arguments.begin() + 1, arguments.end());
        } else if (!start.empty() && !start.starts_with("#!") && start.find('\0') == std::string::npos) {
            // A shell runs such a file itself.
            result = {"bash", "--", path};
            result.insert(result.end(), arguments.begin() + 1, arguments.end());
        }
    } else {
        // The kernel passes all that follows the interpreter as one argument.
        const std::string interpreter = line.substr(0, line.find_first_of(" \t"));
        const std::string option(withoutBlanksAround(std::string_view(line).substr(interpreter.size())));
        if (access(interpreter.c_str(), X_OK) != 0) {
            return std::nullopt;
        }
        if (lastPathComponent(interpreter) == "env" && namesBash(option)) {
            result = {option};
        } else if (namesBash(interpreter)) {
            result = option.empty() ? std::vector{interpreter} : std::vector{interpreter, option};
        } else {
            return std::nullopt;
        }
        result.push_back(path);
        result.insert(result.end(), arguments.begin() + 1, arguments.end());
    }
    return runsScript(result) ? std::optional(std::move(result)) : std::nullopt;
}

} // namespace nacre::debug
