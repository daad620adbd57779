// `export` and `readonly`.
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/declaration.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/exec/run.h"

namespace nacre {

using namespace attribute;

namespace {

struct MarkRequest {
    Attributes mark = 0;
    Attributes arrayKind = 0;
    bool remove = false;
    bool functions = false;
};

int markFunction(Shell& shell, const MarkRequest& request, const std::string& name) {
    Function* function = shell.functions.find(name);
    if (function == nullptr) {
        return complain(shell, name, "not a function");
    }
    if (request.mark == kExported && !request.remove && name.find_first_of("/=") != std::string::npos) {
        return complain(shell, name, "cannot export");
    }
    setFunctionAttributes(shell, *function, request.remove ? 0 : request.mark, request.remove ? request.mark : 0);
    return 0;
}

DeclarationResult markVariable(Shell& shell, const MarkRequest& request, const std::string& word) {
    Variables& variables = shell.variables;
    const DeclarationOperand operand = splitDeclarationOperand(word);
    if (!isName(operand.target)) {
        invalidIdentifier(shell, operand.target);
        return operand.value ? DeclarationResult::BadAssignment : DeclarationResult::Failed;
    }
    const Name name = Name::intern(operand.target);
    bool assigned = true;
    if (operand.value && request.arrayKind != 0) {
        assigned = declareVariable(shell, {.on = request.arrayKind}, word) == DeclarationResult::Done;
    } else if (operand.value) {
        if (shell.options[Option::XTrace]) {
            traceAssignment(shell, operand.target, *operand.value, operand.mode);
        }
        assigned = variables.assign(name, *operand.value, operand.mode);
    }
    if (request.remove) {
        if (Variable* variable = variables.find(name)) {
            variables.setAttributes(*variable, 0, request.mark);
        }
    } else if (Variable* variable = variables.obtain(name)) {
        variables.setAttributes(*variable, request.mark | (variable->has(kTemporary) ? kPropagates : 0));
    }
    return assigned ? DeclarationResult::Done : DeclarationResult::BadAssignment;
}

int markOrList(Shell& shell, Args args, Attributes mark) {
    MarkRequest request{mark};
    OptionParser options(shell, args, "aAfnp");
    while (const char letter = options.next()) {
        switch (letter) {
        case 'a':
            request.arrayKind |= kIndexed;
            break;
        case 'A':
            request.arrayKind |= kAssociative;
            break;
        case 'f':
            request.functions = true;
            break;
        case 'n':
            request.remove = true;
            break;
        case 'p':
            break;
        default:
            return options.failure();
        }
    }
    if (request.remove && mark == kReadOnly) {
        request.mark = 0;
    }
    if (options.operands().empty()) {
        const std::string_view keyword = shell.options[Option::Posix] ? shell.commandName : "";
        request.functions ? listFunctionDeclarations(shell, mark, !keyword.empty(), keyword)
                          : listDeclarations(shell, mark | request.arrayKind, keyword);
        return 0;
    }
    int status = 0;
    bool badAssignment = false;
    for (const std::string& word : options.operands()) {
        if (request.functions) {
            status |= markFunction(shell, request, word);
        } else if (const DeclarationResult result = markVariable(shell, request, word);
                   result != DeclarationResult::Done) {
            status = 1;
            badAssignment = badAssignment || result == DeclarationResult::BadAssignment;
        }
    }
    return badAssignment ? specialBuiltinFailed(shell, 1) : status;
}

} // namespace

int builtinExport(Shell& shell, Args args) {
    return markOrList(shell, args, kExported);
}

int builtinReadonly(Shell& shell, Args args) {
    return markOrList(shell, args, kReadOnly);
}

} // namespace nacre
