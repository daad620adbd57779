#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"

#include <algorithm>

namespace nacre {
namespace {

struct EnableRequest {
    bool all = false;
    bool disable = false;
    bool print = false;
    bool specialOnly = false;
    bool unload = false;
    std::optional<std::string_view> library;
};

void listBuiltinStates(Shell& shell, const EnableRequest& request) {
    for (const Builtin* builtin : shell.builtins.sorted()) {
        const bool enabled = shell.builtins.find(builtin->name) != nullptr;
        if ((request.all || enabled != request.disable) &&
            (!request.specialOnly || (builtin->flags & Builtin::kSpecial) != 0)) {
            shell.output.writeLine(concat(enabled ? "enable " : "enable -n ", builtin->name));
        }
    }
}

int enableOperand(Shell& shell, const EnableRequest& request, const std::string& name) {
    const std::vector<const Builtin*> known = shell.builtins.sorted();
    if (std::ranges::find(known, name, &Builtin::name) == known.end()) {
        return complain(shell, name, "not a shell builtin");
    }
    if (request.unload) {
        return complain(shell, name, "not dynamically loaded");
    }
    if (shell.restricted && !request.disable && shell.builtins.find(name) == nullptr) {
        return restrictedError(shell);
    }
    shell.builtins.setEnabled(name, !request.disable);
    return 0;
}

} // namespace

int builtinEnable(Shell& shell, Args args) {
    EnableRequest request;
    OptionParser options(shell, args, "adnpsf:");
    while (const char letter = options.next()) {
        switch (letter) {
        case 'a':
            request.all = true;
            break;
        case 'd':
            request.unload = true;
            break;
        case 'n':
            request.disable = true;
            break;
        case 'p':
            request.print = true;
            break;
        case 's':
            request.specialOnly = true;
            break;
        case 'f':
            request.library = options.argument();
            break;
        default:
            return options.failure();
        }
    }
    if (shell.restricted && (request.library || request.unload)) {
        return restrictedError(shell);
    }
    if (request.print || options.operands().empty()) {
        listBuiltinStates(shell, request);
        return 0;
    }
    if (request.library) {
        return complain(shell, concat("cannot open shared object ", *request.library),
                        "loadable builtins are not supported");
    }
    int status = 0;
    for (const std::string& name : options.operands()) {
        status |= enableOperand(shell, request, name);
    }
    return status;
}

} // namespace nacre
