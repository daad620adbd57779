// `declare`, `typeset` and `local`.
#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/declaration.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/exec/run.h"
#include "shellcore/state/declaration_text.h"
#include "shellcore/syntax/printer.h"

#include <algorithm>

namespace nacre {

using namespace attribute;

namespace {

struct DeclareOptions : DeclarationRequest {
    bool isLocalBuiltin = false;
    bool print = false;
    bool functions = false;
    bool namesOnly = false;
};

/// In the order in which they are refused together with -f.
constexpr std::pair<char, Attributes> kAttributeOptions[] = {
    {'n', kNameRef},  {'i', kInteger}, {'A', kAssociative}, {'a', kIndexed}, {'r', kReadOnly},
    {'x', kExported}, {'t', kTrace},   {'l', kLower},       {'u', kUpper},   {'c', kCapitalize}};

void applyDeclareOption(DeclareOptions& options, char letter, bool on) {
    constexpr Attributes kCase = kLower | kUpper | kCapitalize;
    options.print = options.print || letter == 'p';
    options.inherit = options.inherit || letter == 'I';
    options.namesOnly = options.namesOnly || letter == 'F';
    options.functions = options.functions || (on && (letter == 'f' || letter == 'F'));
    options.global = options.global || (on && (letter == 'g' || letter == 'G'));
    for (const auto& [known, attribute] : kAttributeOptions) {
        if (known == letter) {
            (on ? options.on : options.off) |= attribute;
            options.off |= on && (attribute & kCase) != 0 ? kCase & ~attribute : 0;
        }
    }
}

void listLocals(Shell& shell) {
    std::vector<Variable*> locals = shell.variables.scope(shell.variables.functionScope()).variables;
    std::ranges::sort(locals, [](const Variable* a, const Variable* b) { return a->name.text() < b->name.text(); });
    if (const auto* saved = shell.interpreter->optionsToRestore; saved != nullptr && *saved) {
        shell.output.writeLine("local -");
    }
    for (const Variable* variable : locals) {
        if (variable->has(kLocal)) {
            shell.output.writeLine(declarationText(*variable));
        }
    }
}

void listForDeclare(Shell& shell, const DeclareOptions& options) {
    if (options.isLocalBuiltin) {
        listLocals(shell);
    } else if (options.functions) {
        listFunctionDeclarations(shell, options.on, options.namesOnly);
    } else if (options.print || options.on != 0) {
        listDeclarations(shell, options.on);
    } else {
        listAssignments(shell);
    }
}

bool printDeclared(Shell& shell, const DeclareOptions& options, const std::string& name) {
    if (options.functions) {
        const Function* function = shell.functions.find(name);
        if (function != nullptr) {
            printFunctionDeclaration(shell, *function, options.namesOnly);
        }
        return function != nullptr;
    }
    const Variable* variable = shell.variables.findItself(Name::find(name));
    if (variable == nullptr ||
        (options.isLocalBuiltin && (!variable->has(kLocal) || variable->scope != shell.variables.functionScope()))) {
        return false;
    }
    shell.output.writeLine(declarationText(*variable));
    return true;
}

bool declareFunction(Shell& shell, const DeclareOptions& options, const std::string& name) {
    if (shell.options[Option::Posix] && !isName(name)) {
        invalidIdentifier(shell, name);
        return false;
    }
    Function* function = shell.functions.find(name);
    if (function == nullptr) {
        return false;
    }
    if (function->readOnly && (options.off & kReadOnly) != 0) {
        complain(shell, name, "readonly function");
        return false;
    }
    if (options.on != 0 || options.off != 0) {
        setFunctionAttributes(shell, *function, options.on, options.off);
    } else if (!options.namesOnly) {
        shell.output.writeLine(printFunction(name, function->body()));
    } else if (shell.options[Option::ExtDebug]) {
        shell.output.writeLine(concat(name, " ", std::to_string(function->definition->line), " ",
                                      function->file ? function->file.text() : ""));
    } else {
        shell.output.writeLine(name);
    }
    return true;
}

int declareFunctions(Shell& shell, const DeclareOptions& options, Args names) {
    for (const auto& [letter, attribute] : std::span(kAttributeOptions).first(4)) {
        if ((options.on & attribute) != 0) {
            return complain(shell, std::string{'-', letter}, "invalid option");
        }
    }
    int status = 0;
    for (const std::string& name : names) {
        if (splitDeclarationOperand(name).value) {
            shell.commandError("cannot use `-f' to make functions");
            return 1;
        }
        status = declareFunction(shell, options, name) ? status : 1;
    }
    return status;
}

/// `local name` and `local name=value`, where nothing unusual has that name. Nothing if it is another case.
std::optional<bool> declarePlainLocal(Shell& shell, std::string_view word) {
    const std::size_t length = namePrefixLength(word);
    if (length == 0 || (length < word.size() && word[length] != '=')) {
        return std::nullopt;
    }
    const Name name = Name::intern(word.substr(0, length));
    const Variable* outer = shell.variables.innermost(name);
    if (outer != nullptr && outer->has(kNameRef | kArray | kReadOnly | kNoAssign)) {
        return std::nullopt;
    }
    Variable* local = shell.variables.obtainLocal(name);
    return local != nullptr && (length == word.size() || shell.variables.assignTo(*local, word.substr(length + 1)));
}

int runDeclare(Shell& shell, Args args, bool isLocalBuiltin) {
    DeclareOptions options;
    options.isLocalBuiltin = isLocalBuiltin;
    OptionParser parser(shell, args, "+aAcfFgGiIlnprtux");
    while (const char letter = parser.next()) {
        if (letter == '?') {
            return parser.failure();
        }
        applyDeclareOption(options, letter, !parser.startedWithPlus());
    }
    const Args operands = parser.operands();
    int status = 0;
    if (operands.empty()) {
        listForDeclare(shell, options);
        return 0;
    }
    if (options.print) {
        for (const std::string& name : operands) {
            status = printDeclared(shell, options, name) ? status : complain(shell, name, "not found");
        }
        return status;
    }
    if (options.functions) {
        return declareFunctions(shell, options, operands);
    }
    options.local = !options.global && (isLocalBuiltin || shell.inFunction());
    const bool plain = options.local && options.on == 0 && options.off == 0 && !options.inherit;
    for (const std::string& word : operands) {
        if (const std::optional<bool> done = plain ? declarePlainLocal(shell, word) : std::nullopt) {
            status = *done ? status : 1;
        } else if (isLocalBuiltin && word == "-") {
            restoreOptionsOnReturn(shell);
        } else if (declareVariable(shell, options, word) != DeclarationResult::Done) {
            status = 1;
        }
    }
    return status;
}

} // namespace

int builtinDeclare(Shell& shell, Args args) {
    return runDeclare(shell, args, false);
}

int builtinLocal(Shell& shell, Args args) {
    if (shell.inFunction()) {
        return runDeclare(shell, args, true);
    }
    if (helpRequested(shell, args)) {
        return usageStatus(shell);
    }
    shell.commandError("can only be used in a function");
    return 1;
}

} // namespace nacre
