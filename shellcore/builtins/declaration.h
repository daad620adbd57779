#pragma once

#include "shellcore/exec/shell.h"

// What `declare`, `local`, `export` and `readonly` share.
namespace nacre {

/// `name`, `name=value`, `name[i]+=value` and the like.
struct DeclarationOperand {
    /// All before the `=` or `+=`; the whole word if it is no assignment.
    std::string_view target;
    std::optional<std::string_view> value;
    AssignMode mode = AssignMode::Replace;
};
DeclarationOperand splitDeclarationOperand(std::string_view word, bool literalSubscript = false);

struct DeclarationRequest {
    Attributes on = 0;
    Attributes off = 0;
    /// In the running function's scope.
    bool local = false;
    /// `-g`: past any local of that name.
    bool global = false;
    /// `-I`
    bool inherit = false;
};

enum class DeclarationResult : unsigned char { Done, Failed, BadAssignment };
DeclarationResult declareVariable(Shell& shell, const DeclarationRequest& request, std::string_view word);

/// Prints `declare -x name="value"` for each variable that has any of the attributes, and is of the array kind
/// among them. With `posixKeyword`, that word stands in for `declare` and all flags but -a and -A.
void listDeclarations(State& state, Attributes attributes, std::string_view posixKeyword = {});
/// Its definition, and a `declare -fx name` line if it has attributes; with `nameOnly`, always and only that line.
void printFunctionDeclaration(State& state, const Function& function, bool nameOnly,
                              std::string_view posixKeyword = {});
/// Those that have any of the attributes, or all if none is given.
void listFunctionDeclarations(State& state, Attributes attributes, bool namesOnly, std::string_view posixKeyword = {});
/// What a bare `set` prints.
void listAssignments(State& state);
/// Only kReadOnly, kExported and kTrace mean anything.
void setFunctionAttributes(State& state, Function& function, Attributes on, Attributes off);

} // namespace nacre
