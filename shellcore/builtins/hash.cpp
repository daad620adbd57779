#include "shellcore/base/quoting.h"
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/directories.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/builtins/printf_conversions.h"
#include "shellcore/exec/command_search.h"

#include <cerrno>

namespace nacre {
namespace {

struct HashRequest {
    bool forget = false;
    bool forgetAll = false;
    bool reusable = false;
    bool printPaths = false;
    std::optional<std::string> path;
};

void listHashedCommands(Shell& shell, bool reusable) {
    if (shell.hashedCommands.empty()) {
        const bool silent = shell.options[Option::Posix] || (reusable && shell.compatibility > 50);
        shell.output.write(silent ? "" : "hash: hash table empty\n");
        return;
    }
    shell.output.write(reusable ? "" : "hits\tcommand\n");
    shell.hashedCommands.forEach([&](const std::string& name, const HashedCommand& entry) {
        if (reusable) {
            shell.output.writeLine(concat("builtin hash -p ", quotedIfNeeded(entry.path), " ", quotedIfNeeded(name)));
        } else {
            formatInteger(shell.output.buffer(), {.width = 4}, 'd', entry.hits);
            shell.output.writeLine(concat("\t", entry.path));
        }
    });
}

int printHashedPath(Shell& shell, const std::string& name, bool reusable, bool withName) {
    HashedCommand* entry = shell.hashedCommands.find(name);
    if (entry == nullptr) {
        return complain(shell, name, "not found");
    }
    ++entry->hits;
    const std::string path =
        entry->path.starts_with('/') || entry->path.starts_with("./") ? entry->path : "./" + entry->path;
    shell.output.writeLine(reusable ? concat("builtin hash -p ", path, " ", name)
                                    : concat(withName ? name + "\t" : "", path));
    return 0;
}

int hashOperand(Shell& shell, const HashRequest& request, const std::string& name) {
    if (name.find('/') != std::string::npos) {
        return 0;
    }
    if (request.path) {
        if (isDirectoryPath(*request.path)) {
            return complainOfErrno(shell, *request.path, EISDIR);
        }
        shell.hashedCommands[name] = {*request.path, 0};
        return 0;
    }
    if (request.forget) {
        return shell.hashedCommands.empty() || shell.hashedCommands.erase(name) ? 0
                                                                                : complain(shell, name, "not found");
    }
    if (shell.functions.find(name) != nullptr || shell.builtins.find(name) != nullptr) {
        return 0;
    }
    shell.hashedCommands.erase(name);
    const std::string path = findInPath(shell, name, searchPath(shell));
    if (path.empty() || !isExecutableFile(path)) {
        return complain(shell, name, "not found");
    }
    shell.hashedCommands[name] = {path, 0};
    return 0;
}

} // namespace

int builtinHash(Shell& shell, Args args) {
    if (!shell.options[Option::HashAll]) {
        shell.commandError("hashing disabled");
        return 1;
    }
    HashRequest request;
    OptionParser options(shell, args, "dlp:rt");
    while (const char letter = options.next()) {
        switch (letter) {
        case 'd':
            request.forget = true;
            break;
        case 'l':
            request.reusable = true;
            break;
        case 'p':
            request.path = options.argument();
            break;
        case 'r':
            request.forgetAll = true;
            break;
        case 't':
            request.printPaths = true;
            break;
        default:
            return options.failure();
        }
    }
    const Args names = options.operands();
    if (names.empty() && (request.forget || request.printPaths)) {
        return complain(shell, request.forget ? "-d" : "-t", "option requires an argument");
    }
    if (request.forgetAll) {
        shell.hashedCommands.clear();
    } else if (names.empty()) {
        listHashedCommands(shell, request.reusable);
        return 0;
    }
    if (shell.restricted && request.path && !request.printPaths) {
        if (request.path->find('/') != std::string::npos) {
            return restrictedError(shell, *request.path);
        }
        if (!isExecutableFile(findInPath(shell, *request.path, searchPath(shell)))) {
            return complain(shell, *request.path, "not found");
        }
    }
    int status = 0;
    for (const std::string& name : names) {
        status |= request.printPaths ? printHashedPath(shell, name, request.reusable, names.size() > 1)
                                     : hashOperand(shell, request, name);
    }
    return status;
}

} // namespace nacre
