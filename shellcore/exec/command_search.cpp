#include "shellcore/exec/command_search.h"

#include "shellcore/expand/expansion.h"
#include "shellcore/pattern/pattern.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

/// Calls `visit` with each item until it returns true.
template <typename Visit>
bool anyListItem(std::string_view list, Visit visit) {
    for (std::size_t start = 0; start <= list.size();) {
        const std::size_t end = std::min(list.find(':', start), list.size());
        if (visit(list.substr(start, end - start))) {
            return true;
        }
        start = end + 1;
    }
    return false;
}

LookupOutcome examineCandidate(State& state, const std::string& path) {
    struct stat facts{};
    if (stat(path.c_str(), &facts) != 0 || S_ISDIR(facts.st_mode)) {
        return LookupOutcome::Missing;
    }
    const std::string_view ignored = state.variables.valueOr("EXECIGNORE", "");
    const PatternOptions options{.extended = state.options[Option::ExtGlob], .ignoreCase = true};
    if (!ignored.empty() &&
        anyListItem(ignored, [&](std::string_view pattern) { return Pattern(pattern, options).matches(path); })) {
        return LookupOutcome::Ignored;
    }
    return faccessat(AT_FDCWD, path.c_str(), X_OK, AT_EACCESS) == 0 ? LookupOutcome::Found
                                                                    : LookupOutcome::NotExecutable;
}

template <typename Visit>
void forCandidates(State& state, std::string_view name, std::string_view path, Visit visit) {
    anyListItem(path, [&](std::string_view directory) {
        std::string candidate = directory.empty()              ? "."
                                : state.options[Option::Posix] ? std::string(directory)
                                                               : expandTilde(state, directory);
        candidate.append(candidate.ends_with('/') ? "" : "/").append(name);
        return visit(candidate, examineCandidate(state, candidate));
    });
}

std::string searchDirectories(State& state, std::string_view name, std::string_view path, Observer* observer) {
    std::string best;
    forCandidates(state, name, path, [&](const std::string& candidate, LookupOutcome outcome) {
        if (observer != nullptr) {
            observer->lookedUp(LookupPlace::PathDirectory, candidate, outcome);
        }
        if (outcome == LookupOutcome::Found || (outcome == LookupOutcome::NotExecutable && best.empty())) {
            best = candidate;
        }
        return outcome == LookupOutcome::Found;
    });
    return best;
}

} // namespace

bool isExecutableFile(const std::string& path) {
    struct stat facts{};
    return stat(path.c_str(), &facts) == 0 && !S_ISDIR(facts.st_mode) &&
           faccessat(AT_FDCWD, path.c_str(), X_OK, AT_EACCESS) == 0;
}

std::string_view searchPath(State& state) {
    const std::string_view path = state.variables.valueOr("PATH", "");
    return path.empty() ? "." : path;
}

std::string findInPath(State& state, std::string_view name, std::string_view path) {
    return searchDirectories(state, name, path, nullptr);
}

std::vector<std::string> findAllInPath(State& state, std::string_view name, std::string_view path) {
    std::vector<std::string> found;
    forCandidates(state, name, path, [&](const std::string& candidate, LookupOutcome outcome) {
        if (outcome == LookupOutcome::Found) {
            found.push_back(candidate);
        }
        return false;
    });
    return found;
}

std::string findReadableInPath(State& state, std::string_view name) {
    std::string found;
    forCandidates(
        state, name, state.variables.valueOr("PATH", ""), [&](const std::string& candidate, LookupOutcome outcome) {
            if (outcome != LookupOutcome::Missing && faccessat(AT_FDCWD, candidate.c_str(), R_OK, AT_EACCESS) == 0) {
                found = candidate;
            }
            return !found.empty();
        });
    return found;
}

std::string findProgram(State& state, const std::string& name, bool remember) {
    Observer* const observer = state.observer;
    if (name.find('/') != std::string::npos || state.variables.valueOr("PATH", "").empty()) {
        if (observer != nullptr) {
            observer->lookedUp(LookupPlace::ExplicitPath, name, examineCandidate(state, name));
        }
        return name;
    }
    const bool hashing = state.options[Option::HashAll];
    HashedCommand* known = hashing ? state.hashedCommands.find(name) : nullptr;
    if (known != nullptr &&
        (state.options[Option::CheckHash] || state.options[Option::Posix] || !known->path.starts_with('/')) &&
        !isExecutableFile(known->path)) {
        known = nullptr;
    }
    if (observer != nullptr && hashing) {
        observer->lookedUp(LookupPlace::HashTable, known != nullptr ? known->path : name,
                           known != nullptr ? LookupOutcome::Found : LookupOutcome::Missing);
    }
    if (known != nullptr) {
        known->hits += remember ? 1 : 0;
        return known->path;
    }
    std::string path = searchDirectories(state, name, searchPath(state), observer);
    if (hashing && remember && !path.empty()) {
        state.hashedCommands[name] = {path.starts_with('/') || path.starts_with("./") ? path : "./" + path, 1};
    } else if (hashing && remember) {
        state.hashedCommands.erase(name);
    }
    return path;
}

} // namespace nacre
