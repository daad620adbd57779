// `cd` and `pwd`.
#include "shellcore/base/quoting.h"
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/directories.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/expand/expansion.h"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

/// Empty after a message that starts with `who`.
std::string physicalDirectory(Shell& shell, std::string_view who) {
    const std::unique_ptr<char, decltype(&std::free)> path(getcwd(nullptr, 0), &std::free);
    if (!path) {
        shell.writeError(concat(who, ": error retrieving current directory: getcwd: cannot access parent directories: ",
                                std::strerror(errno), "\n"));
    }
    return path ? path.get() : "";
}

std::string joinedPath(std::string_view directory, std::string_view name) {
    return concat(directory, directory.ends_with('/') ? "" : "/", name);
}

/// Removes `.` and `..` from an absolute path by its text. Nothing, with errno, if a `..` follows no directory.
std::optional<std::string> logicalPath(std::string_view path) {
    const std::string_view root = path.starts_with("//") && !path.starts_with("///") ? "//" : "/";
    std::string result(root);
    while (!path.empty()) {
        const std::string_view component = path.substr(0, path.find('/'));
        path.remove_prefix(std::min(component.size() + 1, path.size()));
        if (component == "..") {
            errno = ENOTDIR;
            if (!isDirectoryPath(result)) {
                return std::nullopt;
            }
            result.resize(std::max(result.rfind('/'), root.size()));
        } else if (!component.empty() && component != ".") {
            result = joinedPath(result, component);
        }
    }
    return result;
}

class DirectoryChange {
public:
    DirectoryChange(Shell& shell, bool physical, bool strict) : shell_(shell), physical_(physical), strict_(strict) {}

    /// Tries CDPATH, the name itself, `cdable_vars` and `cdspell`. `announce` prints the name on success.
    int toOperand(const std::string& name, bool search, bool announce) {
        if (const std::optional<int> status = search ? throughSearchPath(name) : std::nullopt) {
            return *status;
        }
        if (enter(name)) {
            return finish(announce ? &name : nullptr);
        }
        const int error = errno;
        const std::string* value =
            search && shell_.options[Option::CdableVars] ? shell_.variables.value(name) : nullptr;
        if (value != nullptr && enter(*value)) {
            return finish(value);
        }
        if (search && shell_.interactive && shell_.options[Option::CdSpell]) {
            if (const std::optional<std::string> corrected = correctPathSpelling(name);
                corrected && enter(*corrected)) {
                return finish(&*corrected);
            }
        }
        return complainOfErrno(shell_, needsAnsiCQuoting(name) ? ansiCQuoted(name) : name, error);
    }

private:
    std::optional<int> throughSearchPath(const std::string& name) {
        const std::string_view first = std::string_view(name).substr(0, name.find('/'));
        const std::string* setting = shell_.variables.value("CDPATH");
        if (setting == nullptr || name.starts_with('/') || first == "." || first == ".." ||
            shell_.options[Option::Privileged]) {
            return std::nullopt;
        }
        const std::string entries = *setting;
        for (std::size_t start = 0; start <= entries.size();) {
            const std::string entry = entries.substr(start, entries.find(':', start) - start);
            start += entry.size() + 1;
            const std::string candidate = joinedPath(entry.empty() ? "." : expandTilde(shell_, entry), name);
            if (enter(candidate)) {
                const std::string& shown = physical_ ? candidate : shell_.workingDirectory;
                return finish(entry.empty() ? nullptr : &shown);
            }
        }
        return std::nullopt;
    }

    /// False, with errno, if it cannot.
    bool enter(const std::string& name) {
        std::string& current = shell_.workingDirectory;
        if (current.empty()) {
            current = physicalDirectory(shell_, "chdir");
        }
        const std::string absolute = name.starts_with('/') || current.empty() ? name : joinedPath(current, name);
        int error = 0;
        if (!physical_ && absolute.starts_with('/')) {
            const std::optional<std::string> logical = logicalPath(absolute);
            if (logical && chdir(logical->c_str()) == 0) {
                current = *logical;
                return true;
            }
            error = errno;
            if (shell_.options[Option::Posix] && error != ENAMETOOLONG) {
                return false;
            }
        }
        if (chdir(name.c_str()) != 0) {
            errno = error != 0 ? error : errno;
            return false;
        }
        current = physicalDirectory(shell_, "cd");
        lost_ = current.empty();
        current = lost_ ? absolute : current;
        return true;
    }

    int finish(const std::string* announcement) {
        if (announcement != nullptr) {
            shell_.output.writeLine(*announcement);
        }
        Variables& variables = shell_.variables;
        const bool keptOld = variables.assign("OLDPWD", std::string(variables.valueOr("PWD", "")));
        if (Variable* old = variables.find(Name::intern("OLDPWD"));
            keptOld && old != nullptr && variables.value("PWD") == nullptr) {
            variables.setAttributes(*old, attribute::kUnset);
        }
        const bool keptNew = variables.assign("PWD", shell_.workingDirectory);
        return keptOld && keptNew && !(lost_ && strict_ && physical_) ? 0 : 1;
    }

    Shell& shell_;
    bool physical_;
    /// `-e`
    bool strict_;
    /// The new directory's name could not be found.
    bool lost_ = false;
};

bool namesCurrentDirectory(const std::string& path) {
    struct stat named{};
    struct stat current{};
    return stat(path.c_str(), &named) == 0 && stat(".", &current) == 0 && named.st_dev == current.st_dev &&
           named.st_ino == current.st_ino;
}

} // namespace

int builtinCd(Shell& shell, Args args) {
    if (shell.restricted) {
        return restrictedError(shell);
    }
    bool physical = shell.options[Option::Physical];
    bool strict = false;
    OptionParser options(shell, args, "eLP");
    while (const char letter = options.next()) {
        switch (letter) {
        case 'e':
            strict = true;
            break;
        case 'L':
        case 'P':
            physical = letter == 'P';
            break;
        default:
            return options.failure();
        }
    }
    const Args operands = options.operands();
    if (operands.size() > 1) {
        shell.commandError("too many arguments");
        return 1;
    }
    DirectoryChange change(shell, physical, strict);
    if (!operands.empty() && operands[0] != "-") {
        return change.toOperand(operands[0], true, false);
    }
    const std::string_view variable = operands.empty() ? "HOME" : "OLDPWD";
    const std::string* value = shell.variables.value(variable);
    if (value == nullptr) {
        shell.commandError(concat(variable, " not set"));
        return 1;
    }
    return change.toOperand(std::string(*value), false, !operands.empty());
}

int builtinPwd(Shell& shell, Args args) {
    bool physical = shell.options[Option::Physical];
    bool askedForPhysical = false;
    OptionParser options(shell, args, "LP");
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        physical = letter == 'P';
        askedForPhysical = askedForPhysical || physical;
    }
    const bool posix = shell.options[Option::Posix];
    std::string directory = shell.workingDirectory;
    if (physical || directory.empty() || (posix && !namesCurrentDirectory(directory))) {
        directory = physicalDirectory(shell, "pwd");
    }
    if (directory.empty()) {
        return 1;
    }
    shell.output.writeLine(directory);
    return posix && askedForPhysical && !shell.variables.assign("PWD", directory) ? 1 : 0;
}

} // namespace nacre
