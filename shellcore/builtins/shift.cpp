#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"

namespace nacre {

int builtinShift(Shell& shell, Args args) {
    std::optional<std::int64_t> count = 1;
    if (args.size() > 1) {
        if (helpRequested(shell, args)) {
            return usageStatus(shell);
        }
        count = numericOperand(shell, args.subspan(1), 1);
    }
    if (!count) {
        return 1;
    }
    if (*count >= 0 && static_cast<std::size_t>(*count) <= shell.positional.size()) {
        shell.positional.shift(static_cast<std::size_t>(*count));
        return 0;
    }
    if (*count < 0 || shell.options[Option::ShiftVerbose]) {
        shell.commandError(args.size() > 1 ? concat(args[1], ": shift count out of range")
                                           : "shift count out of range");
    }
    return 1;
}

} // namespace nacre
