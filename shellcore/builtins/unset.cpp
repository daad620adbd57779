#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/builtins/variable_operands.h"
#include "shellcore/exec/run.h"

namespace nacre {

using namespace attribute;

namespace {

struct UnsetRequest {
    bool functions = false;
    bool variables = false;
    bool nameRefs = false;
};

int unsetFunction(Shell& shell, const std::string& name) {
    const Function* function = shell.functions.find(name);
    if (function == nullptr) {
        return 0;
    }
    if (function->readOnly) {
        return complain(shell, name, "cannot unset: readonly function");
    }
    shell.needOwnProcess();
    if (function->exported) {
        shell.variables.environmentChanged();
    }
    shell.functions.remove(function->name);
    return 0;
}

int unsetSubscripted(Shell& shell, Variable& variable, std::string_view subscript, bool expanded) {
    const bool everything = subscript == "@" || subscript == "*";
    if (everything && variable.has(kArray) && shell.compatibility <= 51) {
        shell.variables.unset(variable);
        return 0;
    }
    if (everything && variable.indexed) {
        shell.variables.clearArray(variable);
        return 0;
    }
    const std::optional<ElementKey> key = shell.variables.evaluateKey(&variable, subscript, expanded);
    if (!variable.has(kArray) && (!key || key->index != 0)) {
        return complain(shell, variable.name.text(), "not an array variable");
    }
    if (!key) {
        return complain(shell, concat("[", subscript, "]"), "bad array subscript");
    }
    shell.variables.unsetElement(variable, *key);
    return 0;
}

int unsetOperand(Shell& shell, const UnsetRequest& request, const std::string& word) {
    const std::string_view prefix = std::string_view(word).substr(0, namePrefixLength(word));
    const Name name = prefix.empty() ? Name() : Name::find(prefix);
    Reference reference;
    if (name) {
        reference =
            request.nameRefs ? Reference{name, shell.variables.innermost(name), {}} : shell.variables.resolve(name);
    }
    Variable* variable = reference.variable;
    const bool expanded = prefix.size() < word.size() && variable != nullptr && variable->associative &&
                          (shell.options[Option::AssocExpandOnce] || wasWrittenAsElement(shell, prefix));
    const std::optional<VariableText> target = splitVariableText(word, expanded);
    if (!target || (target->subscript && request.nameRefs)) {
        return request.variables ? invalidIdentifier(shell, word) : unsetFunction(shell, word);
    }
    if (variable == nullptr) {
        return request.variables || request.nameRefs ? 0 : unsetFunction(shell, word);
    }
    if (variable->has(kNoUnset)) {
        return complain(shell, variable->name.text(), "cannot unset");
    }
    if (variable->has(kReadOnly)) {
        return complain(shell, variable->name.text(), "cannot unset: readonly variable");
    }
    if (target->subscript || !reference.subscript.empty()) {
        shell.variables.refresh(*variable);
        return unsetSubscripted(shell, *variable, target->subscript.value_or(reference.subscript), expanded);
    }
    if (!request.nameRefs || variable->has(kNameRef)) {
        shell.variables.unset(*variable);
    }
    return 0;
}

} // namespace

int builtinUnset(Shell& shell, Args args) {
    UnsetRequest request;
    OptionParser options(shell, args, "fnv");
    while (const char letter = options.next()) {
        switch (letter) {
        case 'f':
            request.functions = true;
            break;
        case 'v':
            request.variables = true;
            break;
        case 'n':
            request.nameRefs = true;
            break;
        default:
            return options.failure();
        }
    }
    if (request.functions && request.variables) {
        shell.commandError("cannot simultaneously unset a function and a variable");
        return 1;
    }
    int status = 0;
    for (const std::string& word : options.operands()) {
        status |= request.functions ? unsetFunction(shell, word) : unsetOperand(shell, request, word);
    }
    return status;
}

} // namespace nacre
