#include "shellcore/pattern/glob.h"

#include "shellcore/base/error.h"
#include "shellcore/pattern/elements.h"

#include <algorithm>
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {

namespace {

/// Splits at each `separator` that is not inside an extglob group or, with `skipSets`, brackets.
std::vector<std::string_view> splitPatternList(std::string_view text, char separator, bool extended, bool skipSets) {
    std::vector<std::string_view> pieces;
    std::size_t start = 0;
    for (std::size_t at = 0; at < text.size(); at += characterLength(text, at)) {
        if (text[at] == '\\' && at + 1 < text.size()) {
            if (text[++at] == '/' && separator == '/') {
                pieces.push_back(text.substr(start, at - 1 - start));
                start = at + 1;
            }
        } else if (text[at] == separator) {
            pieces.push_back(text.substr(start, at - start));
            start = at + 1;
        } else if (extended && startsPatternGroup(text, at)) {
            const std::size_t end = findGroupDelimiter(text.substr(at + 2), false);
            at += end == std::string_view::npos ? 0 : end + 2;
        } else if (skipSets && text[at] == '[') {
            at += std::max<std::size_t>(BracketSet().parse(text.substr(at), false, {}), 1) - 1;
        }
    }
    pieces.push_back(text.substr(start));
    return pieces;
}

/// Expands one component at a time. Until the last, each path is empty or ends in a slash.
class GlobSearch {
public:
    using Paths = std::vector<std::string>;

    explicit GlobSearch(const GlobOptions& options)
        : options_(options),
          base_(options.directory != nullptr ? open(options.directory, O_PATH | O_DIRECTORY | O_CLOEXEC) : AT_FDCWD) {}
    ~GlobSearch() {
        if (base_ >= 0) {
            close(base_);
        }
    }
    GlobSearch(const GlobSearch&) = delete;
    GlobSearch& operator=(const GlobSearch&) = delete;

    Paths run(std::string_view pattern) {
        const std::vector<std::string_view> components = splitPatternList(pattern, '/', options_.extended, false);
        Paths paths(1);
        bool afterWildcard = false;
        for (std::size_t i = 0; i < components.size() && !paths.empty(); ++i) {
            const std::string_view component = components[i];
            const bool last = i + 1 == components.size();
            if (options_.globStar && component == "**") {
                if (last) {
                    paths = allBelow(paths, afterWildcard);
                } else if (components[i + 1] != "**") {
                    // As in bash, links to directories count unless the pattern starts with `**/name`.
                    const bool leading = paths.size() == 1 && paths[0].empty();
                    paths = directoriesBelow(paths, !leading || components[i + 1].empty());
                    if (leading && components[i + 1].empty()) {
                        paths.erase(paths.begin());
                    }
                }
                afterWildcard = true;
            } else if (hasWildcards(component, options_.extended)) {
                paths = matching(paths, component, last);
                afterWildcard = true;
            } else if (last || !component.empty() || !afterWildcard) {
                appendLiteral(paths, removePatternQuoting(component), last);
            }
        }
        return paths;
    }

private:
    template <typename Visit>
    void forEachEntry(const std::string& directory, Visit visit) const {
        const int descriptor =
            openat(base_, directory.empty() ? "." : directory.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
        const std::unique_ptr<DIR, int (*)(DIR*)> stream(descriptor >= 0 ? fdopendir(descriptor) : nullptr, closedir);
        if (!stream) {
            if (descriptor >= 0) {
                close(descriptor);
            }
            return;
        }
        while (const dirent* entry =
                   options_.budget == nullptr || *options_.budget > 0 ? readdir(stream.get()) : nullptr) {
            checkInterrupt();
            if (options_.budget != nullptr) {
                --*options_.budget;
            }
            visit(std::string_view(static_cast<const char*>(entry->d_name)), entry->d_type);
        }
    }

    bool isDirectory(const std::string& path, int flags) const {
        struct stat status{};
        return fstatat(base_, path.c_str(), &status, flags) == 0 && S_ISDIR(status.st_mode);
    }

    bool isRealDirectory(const std::string& path, unsigned char type) const {
        return type == DT_DIR || (type == DT_UNKNOWN && isDirectory(path, AT_SYMLINK_NOFOLLOW));
    }

    bool hiddenFromGlobStar(std::string_view name) const {
        return name.starts_with('.') && (!options_.dotFiles || name == "." || name == "..");
    }

    Paths matching(const Paths& directories, std::string_view component, bool last) const {
        const Pattern pattern(component, {.extended = options_.extended,
                                          .ignoreCase = options_.ignoreCase,
                                          .asciiRanges = options_.asciiRanges,
                                          .explicitDot = !options_.dotFiles,
                                          .explicitDotDirectories = true});
        Paths found;
        for (const std::string& directory : directories) {
            forEachEntry(directory, [&](std::string_view name, unsigned char type) {
                const bool mayBeDirectory = type == DT_DIR || type == DT_LNK || type == DT_UNKNOWN;
                if ((last || mayBeDirectory) && !(options_.skipDots && (name == "." || name == "..")) &&
                    pattern.matches(name)) {
                    found.push_back(directory);
                    found.back().append(name).append(last ? "" : "/");
                }
            });
        }
        return found;
    }

    void appendLiteral(Paths& paths, const std::string& name, bool last) const {
        for (std::string& path : paths) {
            path.append(name).append(last ? "" : "/");
        }
        if (last) {
            std::erase_if(paths, [&](const std::string& path) {
                struct stat status{};
                return fstatat(base_, path.c_str(), &status, AT_SYMLINK_NOFOLLOW) != 0;
            });
        }
    }

    /// Calls `visit(path, type)` for all that lies below, without following links.
    template <typename Visit>
    void walk(const std::string& root, Visit visit) const {
        for (Paths pending{root}; !pending.empty();) {
            const std::string directory = std::move(pending.back());
            pending.pop_back();
            forEachEntry(directory, [&](std::string_view name, unsigned char type) {
                if (hiddenFromGlobStar(name)) {
                    return;
                }
                std::string path = directory + std::string(name);
                const bool descend = isRealDirectory(path, type);
                if (descend) {
                    pending.push_back(path + '/');
                }
                visit(std::move(path), descend ? static_cast<unsigned char>(DT_DIR) : type);
            });
        }
    }

    Paths directoriesBelow(const Paths& roots, bool withLinks) const {
        Paths found;
        for (const std::string& root : roots) {
            found.push_back(root);
            walk(root, [&](const std::string& path, unsigned char type) {
                if (type == DT_DIR || (withLinks && (type == DT_LNK || type == DT_UNKNOWN) && isDirectory(path, 0))) {
                    found.push_back(path + '/');
                }
            });
        }
        return found;
    }

    /// A final `**` also gives the directory it starts in, with its slash only if that was spelt out.
    Paths allBelow(const Paths& roots, bool afterWildcard) const {
        Paths found;
        for (const std::string& root : roots) {
            if (isDirectory(root, 0)) {
                found.push_back(root.substr(0, root.size() - (afterWildcard && root.size() > 1 ? 1 : 0)));
            }
            walk(root, [&](std::string path, unsigned char /*type*/) { found.push_back(std::move(path)); });
        }
        return found;
    }

    const GlobOptions& options_;
    int base_;
};

void removeIgnoredPaths(std::vector<std::string>& paths, const GlobOptions& options) {
    std::erase_if(paths, [](std::string_view path) {
        const std::string_view name = path.substr(path.rfind('/') + 1);
        return name == "." || name == "..";
    });
    for (const std::string_view text : splitPatternList(options.ignore, ':', options.extended, true)) {
        const Pattern pattern(text, {.extended = options.extended,
                                     .ignoreCase = options.ignoreCase,
                                     .asciiRanges = options.asciiRanges,
                                     .pathName = true});
        std::erase_if(paths, [&](const std::string& path) { return pattern.matches(path); });
    }
}

} // namespace

std::vector<std::string> expandGlob(std::string_view pattern, const GlobOptions& options) {
    std::vector<std::string> paths = GlobSearch(options).run(pattern);
    if (!options.ignore.empty()) {
        removeIgnoredPaths(paths, options);
    }
    if (localeFacts.bytewiseCollation) {
        std::sort(paths.begin(), paths.end());
    } else {
        std::sort(paths.begin(), paths.end(), [](const std::string& left, const std::string& right) {
            const int order = collate(left, right);
            return order != 0 ? order < 0 : left < right;
        });
    }
    return paths;
}

} // namespace nacre
