// eval and source: running text in the current shell.
#include "shellcore/builtins/control.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/exec/command_search.h"
#include "shellcore/exec/run.h"

#include <cerrno>
#include <cstring>

namespace nacre {

int builtinEval(Shell& shell, Args args) {
    const auto operands = operandsWithoutOptions(shell, args);
    if (!operands) {
        return usageStatus(shell);
    }
    return operands->size() == 1 ? runText(shell, operands->front()) : runText(shell, join(*operands, " "));
}

int builtinSource(Shell& shell, Args args) {
    const auto operands = operandsWithoutOptions(shell, args);
    if (!operands) {
        return usageStatus(shell);
    }
    if (operands->empty()) {
        shell.commandError("filename argument required");
        return usageError(shell);
    }
    const std::string& name = operands->front();
    const bool hasSlash = name.find('/') != std::string::npos;
    if (shell.restricted && hasSlash) {
        return restrictedError(shell, name);
    }
    std::string path = !hasSlash && shell.options[Option::SourcePath] ? findReadableInPath(shell, name) : "";
    if (path.empty() && !hasSlash && shell.options[Option::Posix]) {
        return specialBuiltinFailed(shell, complain(shell, name, "file not found"));
    }
    path = path.empty() ? name : path;
    if (const auto status = sourceFile(shell, path, operands->subspan(1))) {
        return *status;
    }
    if (errno == EISDIR) {
        return complain(shell, path, "is a directory");
    }
    shell.error(concat(path, ": ", std::strerror(errno)));
    return specialBuiltinFailed(shell, 1);
}

} // namespace nacre
