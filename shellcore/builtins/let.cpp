#include "shellcore/base/scoped.h"
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/exec/interpreter.h"

namespace nacre {

int builtinLet(Shell& shell, Args args) {
    if (helpRequested(shell, args)) {
        return usageStatus(shell);
    }
    const Args expressions = skipEndOfOptions(args.subspan(1));
    if (expressions.empty()) {
        shell.commandError("expression expected");
        return 1;
    }
    try {
        const ScopedValue once(shell.interpreter->expander.calculator.keysAreExpanded,
                               bool{shell.options[Option::AssocExpandOnce]});
        std::int64_t last = 0;
        for (const std::string& expression : expressions) {
            last = shell.evaluator->evaluate(expression);
        }
        return last == 0 ? 1 : 0;
    } catch (const ArithmeticError&) {
        return 1;
    }
}

} // namespace nacre
