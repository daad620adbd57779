#include "shellcore/builtins/directories.h"

#include <algorithm>
#include <dirent.h>
#include <sys/stat.h>

namespace nacre {
namespace {

constexpr int kTooDifferent = 3;

/// 0 if equal, 1 for two swapped characters, 2 for one that is wrong, missing or extra.
int spellingDistance(std::string_view actual, std::string_view typed) {
    const auto [a, t] = std::ranges::mismatch(actual, typed);
    actual = {a, actual.end()};
    typed = {t, typed.end()};
    if (actual.empty() || typed.empty()) {
        return static_cast<int>(std::min<std::size_t>((actual.size() + typed.size()) * 2, kTooDifferent));
    }
    if (actual.size() > 1 && typed.size() > 1 && actual[0] == typed[1] && actual[1] == typed[0] &&
        actual.substr(2) == typed.substr(2)) {
        return 1;
    }
    return actual.substr(1) == typed.substr(1) || actual.substr(1) == typed || actual == typed.substr(1)
               ? 2
               : kTooDifferent;
}

std::string closestEntry(const std::string& directory, std::string_view typed) {
    std::string best;
    int bestDistance = kTooDifferent - 1;
    if (DIR* stream = opendir(directory.empty() ? "." : directory.c_str())) {
        while (const dirent* entry = readdir(stream)) {
            const std::string_view name = static_cast<const char*>(entry->d_name);
            if (const int distance = spellingDistance(name, typed);
                distance <= bestDistance && (name != "." || distance == 0)) {
                best = name;
                bestDistance = distance;
            }
        }
        closedir(stream);
    }
    return best;
}

} // namespace

bool isDirectoryPath(const std::string& path) {
    struct stat facts{};
    return stat(path.c_str(), &facts) == 0 && S_ISDIR(facts.st_mode);
}

std::optional<std::string> correctPathSpelling(std::string_view path) {
    std::string corrected;
    while (!path.empty()) {
        const std::string_view component = path.substr(0, path.find('/'));
        const std::string entry = component.empty() ? "/" : closestEntry(corrected, component);
        if (entry.empty()) {
            return std::nullopt;
        }
        corrected += entry;
        path.remove_prefix(std::max<std::size_t>(component.size(), 1));
    }
    return corrected;
}

} // namespace nacre
