// How file names are read from the line and written back to it.
#include "shellcore/base/characters.h"
#include "shellcore/base/quoting.h"
#include "shellcore/builtins/directories.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/interactive/completion.h"
#include "shellcore/interactive/line_editor.h"
#include "shellcore/interactive/line_scan.h"
#include "shellcore/interactive/readline.h"

#include <cstring>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {
namespace {

constexpr const char* kCharactersToQuote = " \t\n\\\"'@<>=;|&()#$`?*[!:{~";
/// For a word whose folder is given by a variable.
constexpr const char* kCharactersToQuoteBesideVariables = " \t\n\\\"'@<>=;|&()#`?*[!:~";

bool pathExists(const std::string& path) {
    return faccessat(AT_FDCWD, path.c_str(), F_OK, AT_SYMLINK_NOFOLLOW) == 0;
}

/// The length of the `$name` or `${name}` that `text` starts with, or 0.
std::size_t variableReferenceLength(std::string_view text) {
    if (text.starts_with("${")) {
        const std::size_t length = namePrefixLength(text.substr(2));
        return length > 0 && text.substr(2 + length).starts_with('}') ? length + 3 : 0;
    }
    const std::size_t length = text.starts_with('$') ? namePrefixLength(text.substr(1)) : 0;
    return length > 0 ? length + 1 : 0;
}

/// Only plain references are expanded, since pressing Tab must run nothing.
std::string withVariablesExpanded(Shell& shell, std::string_view path) {
    std::string result;
    while (!path.empty()) {
        const std::size_t length = variableReferenceLength(path);
        if (length == 0) {
            result += path[0];
        } else {
            result +=
                shell.variables.valueOr(path[1] == '{' ? path.substr(2, length - 3) : path.substr(1, length - 1), "");
        }
        path.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return result;
}

/// `..` as `cd` takes it: out of the symbolic link that the shell came in by.
std::string withLogicalParents(Shell& shell, const std::string& folder) {
    std::string base = shell.workingDirectory;
    std::string_view rest = folder;
    for (; rest.starts_with("../") && !shell.options[Option::Physical]; rest.remove_prefix(3)) {
        base.resize(std::min(base.rfind('/'), base.size()));
    }
    const std::string logical = concat(base, "/", rest);
    return rest.size() < folder.size() && isDirectoryPath(logical) ? logical : folder;
}

bool namesVariable(std::string_view path) {
    return path.find('$') != std::string_view::npos && rl_completion_quote_character != '\'';
}

int resolveFolderHook(char** name) {
    Shell& shell = editorShell();
    const std::string written = takeFromReadline(*name);
    std::string folder = rl_completion_found_quote != 0
                             ? removeQuotes(written, static_cast<char>(rl_completion_quote_character))
                             : written;
    if (namesVariable(folder) && !pathExists(folder)) {
        folder = withVariablesExpanded(shell, folder);
        if (!shell.options[Option::DirExpand]) {
            rl_filename_quote_characters = kCharactersToQuoteBesideVariables;
        }
    }
    if (shell.options[Option::DirSpell] && !pathExists(folder)) {
        if (const std::optional<std::string> corrected = correctPathSpelling(folder)) {
            folder = concat(corrected->starts_with('/') ? "" : shell.workingDirectory + '/', *corrected,
                            corrected->ends_with('/') ? "" : "/");
        }
    }
    if (folder != ".") {
        folder = withLogicalParents(shell, folder);
    }
    *name = copyForReadline(folder);
    return static_cast<int>(folder != written);
}

int resolveFileHook(char** name) {
    *name = copyForReadline(resolveCompletedPath(editorShell(), takeFromReadline(*name)));
    return 1;
}

// NOLINTBEGIN(readability-non-const-parameter): readline's types.

char* dequoteFileNameHook(char* text, int quote) {
    return copyForReadline(removeQuotes(text, static_cast<char>(quote)));
}

int isQuotedHook(char* line, int index) {
    // A quote that is closed later on does not end the word either.
    const auto at = static_cast<std::size_t>(index);
    const bool opensClosedQuote =
        (line[at] == '"' || line[at] == '\'') && std::strchr(line + at + 1, line[at]) != nullptr;
    return static_cast<int>(isQuotedAt(line, at) || (opensClosedQuote && openQuoteOf(line) == 0));
}

char* quoteFileNameHook(char* text, int matchType, char* openQuote) {
    Shell& shell = editorShell();
    std::string name = text;
    const bool keepsVariables =
        rl_filename_quote_characters == kCharactersToQuoteBesideVariables ||
        (namesVariable(name) && !pathExists(name) && pathExists(resolveCompletedPath(shell, name)));
    if (*openQuote == '"' && shell.options[Option::HistExpand] && name.find('!') != std::string::npos) {
        *openQuote = '\0';
    } else if (*openQuote == '\0' && name.find('\n') != std::string::npos) {
        *openQuote = '\'';
    }
    if (*openQuote != '\0' && name.starts_with('~') && !pathExists(name)) {
        name = expandTilde(shell, name);
    }
    const std::size_t kept = keepsVariables ? name.rfind('/') + 1 : 0;
    std::string quoted;
    if (*openQuote == '\'') {
        quoted = singleQuoted(name);
    } else if (*openQuote == '"') {
        quoted = doubleQuoted(name.substr(kept)).insert(1, name.substr(0, kept));
    } else {
        quoted = name.substr(0, kept) + quoteForCompletion(name.substr(kept));
    }
    if (*openQuote != '\0' && matchType == MULT_MATCH) {
        quoted.pop_back();
    }
    return copyForReadline(quoted);
}

// NOLINTEND(readability-non-const-parameter)

} // namespace

std::string resolveCompletedPath(Shell& shell, const std::string& path) {
    std::string resolved = path.starts_with('~') && !pathExists(path) ? expandTilde(shell, path) : path;
    if (RL_ISSTATE(RL_STATE_COMPLETING) == 0) {
        return resolved;
    }
    return namesVariable(resolved) && !pathExists(resolved) ? withVariablesExpanded(shell, resolved)
                                                            : withLogicalParents(shell, resolved);
}

std::string wordBreaks(Shell& shell) {
    return std::string(shell.variables.valueOr("COMP_WORDBREAKS", " \t\n\"'@><=;|&(:"));
}

std::string quoteForCompletion(std::string_view name) {
    const std::string special = concat(editorShell().options[Option::CompleteFullQuote] ? " \t\n!\"$&'()*,;<>?[\\]^`{|}"
                                                                                        : rl_filename_quote_characters,
                                       wordBreaks(editorShell()));
    std::string quoted = name.starts_with('#') || (name.starts_with('~') && pathExists(std::string(name))) ? "\\" : "";
    for (std::size_t at = 0; at < name.size();) {
        const std::size_t length = characterLength(name, at);
        quoted += length == 1 && special.find(name[at]) != std::string::npos ? "\\" : "";
        quoted += name.substr(at, length);
        at += length;
    }
    return quoted;
}

void resetFileNameRules(Shell& shell) {
    const bool expands = shell.options[Option::DirExpand];
    rl_filename_quote_characters = kCharactersToQuote;
    rl_directory_completion_hook = expands ? resolveFolderHook : nullptr;
    rl_directory_rewrite_hook = expands ? nullptr : resolveFolderHook;
}

void installFileNameRules(Shell& shell) {
    rl_completer_quote_characters = "'\"";
    rl_special_prefixes = "$@";
    rl_filename_stat_hook = resolveFileHook;
    rl_filename_quoting_function = quoteFileNameHook;
    rl_filename_dequoting_function = dequoteFileNameHook;
    rl_char_is_quoted_p = isQuotedHook;
    resetFileNameRules(shell);
}

} // namespace nacre
