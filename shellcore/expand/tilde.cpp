#include "shellcore/expand/tilde.h"

#include "shellcore/expand/expansion.h"

#include <array>
#include <pwd.h>
#include <unistd.h>

namespace nacre {
namespace {

/// Re-entrant, since previews run on the window's threads.
std::optional<std::string> homeOfUser(const std::string& name) {
    passwd entry{};
    passwd* found = nullptr;
    std::array<char, 4096> strings{};
    if (name.empty()) {
        getpwuid_r(getuid(), &entry, strings.data(), strings.size(), &found);
    } else {
        getpwnam_r(name.c_str(), &entry, strings.data(), strings.size(), &found);
    }
    return found != nullptr ? std::optional<std::string>(found->pw_dir) : std::nullopt;
}

} // namespace

std::optional<std::string> tildeDirectory(State& state, std::string_view prefix) {
    if (prefix.empty() || prefix == "+" || prefix == "-") {
        if (const std::string* value = state.variables.value(prefix.empty()  ? "HOME"
                                                             : prefix == "+" ? "PWD"
                                                                             : "OLDPWD")) {
            return *value;
        }
        return prefix.empty() ? homeOfUser({}) : std::nullopt;
    }
    const std::string_view digits = prefix.substr(prefix[0] == '+' || prefix[0] == '-' ? 1 : 0);
    if (!isAllDigits(digits)) {
        return homeOfUser(std::string(prefix));
    }
    const auto number = static_cast<std::size_t>(parseInteger(digits).value_or(INT64_MAX));
    if (number > state.directoryStack.size()) {
        return std::nullopt;
    }
    const std::size_t index = prefix[0] == '-' ? state.directoryStack.size() - number : number;
    return index == 0 ? std::string(state.variables.valueOr("PWD", state.workingDirectory))
                      : state.directoryStack[index - 1];
}

std::string expandTilde(State& state, std::string_view path) {
    const std::size_t end = std::min(path.find('/'), path.size());
    const auto directory = path.starts_with('~') ? tildeDirectory(state, path.substr(1, end - 1)) : std::nullopt;
    return directory ? concat(*directory, path.substr(end)) : std::string(path);
}

} // namespace nacre
