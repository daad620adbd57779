#include "shellcore/builtins/declaration.h"

#include "shellcore/state/declaration_text.h"
#include "shellcore/syntax/printer.h"

namespace nacre {
namespace {

Attributes attributesOfFunction(const Function& function) {
    return (function.readOnly ? attribute::kReadOnly : 0) | (function.exported ? attribute::kExported : 0) |
           (function.traced ? attribute::kTrace : 0);
}

/// RANDOM, LINENO and their like are listed with the value that they last had, and with none before their first use,
/// so that two listings can be compared. Returns whether there is a value to show.
bool refreshForListing(State& state, Variable& variable) {
    const std::string& name = variable.name.text();
    if (variable.has(attribute::kDynamic) && !variable.has(attribute::kArray | attribute::kReadOnly) && name != "_" &&
        name != "BASH" && name != "SHELL") {
        return !variable.scalar.text().empty();
    }
    state.variables.refresh(variable);
    return !variable.has(attribute::kUnset);
}

} // namespace

void listDeclarations(State& state, Attributes attributes, std::string_view posixKeyword) {
    const Attributes kind =
        (attributes & attribute::kIndexed) != 0 ? attribute::kIndexed : attributes & attribute::kAssociative;
    const Attributes others = attributes & ~kind;
    for (Variable* variable : state.variables.visible()) {
        if ((kind != 0 && !variable->has(kind)) || (others != 0 && !variable->has(others))) {
            continue;
        }
        const bool hasValue = refreshForListing(state, *variable);
        std::string line = declarationText(*variable);
        if (!hasValue && variable->has(attribute::kDynamic)) {
            line.resize(std::min(line.size(), line.find('=')));
        }
        if (!posixKeyword.empty()) {
            const std::string_view arrayFlag = variable->indexed ? " -a" : " -A";
            line.replace(0, line.find(' ', line.find('-')),
                         concat(posixKeyword, variable->has(attribute::kArray) ? arrayFlag : ""));
        }
        state.output.writeLine(line);
    }
}

void printFunctionDeclaration(State& state, const Function& function, bool nameOnly, std::string_view posixKeyword) {
    const std::string& name = function.name.text();
    if (!nameOnly) {
        state.output.writeLine(printFunction(name, function.body()));
    }
    if (!posixKeyword.empty()) {
        state.output.writeLine(concat(posixKeyword, " -f ", name));
    } else if (nameOnly || attributesOfFunction(function) != 0) {
        state.output.writeLine(concat("declare -f", function.readOnly ? "r" : "", function.traced ? "t" : "",
                                      function.exported ? "x" : "", " ", name));
    }
}

void listFunctionDeclarations(State& state, Attributes attributes, bool namesOnly, std::string_view posixKeyword) {
    for (const Function* function : state.functions.sorted()) {
        if (attributes == 0 || (attributesOfFunction(*function) & attributes) != 0) {
            printFunctionDeclaration(state, *function, namesOnly, posixKeyword);
        }
    }
}

void listAssignments(State& state) {
    const bool posix = state.options[Option::Posix];
    for (Variable* variable : state.variables.visible()) {
        if (refreshForListing(state, *variable)) {
            state.output.writeLine(assignmentText(*variable, posix));
        }
    }
    if (!posix) {
        for (const Function* function : state.functions.sorted()) {
            state.output.writeLine(printFunction(function->name.text(), function->body()));
        }
    }
}

void setFunctionAttributes(State& state, Function& function, Attributes on, Attributes off) {
    state.needOwnProcess();
    const Attributes attributes = (attributesOfFunction(function) | on) & ~off;
    function.readOnly = (attributes & attribute::kReadOnly) != 0;
    function.exported = (attributes & attribute::kExported) != 0;
    function.traced = (attributes & attribute::kTrace) != 0;
    state.variables.environmentChanged();
}

} // namespace nacre
