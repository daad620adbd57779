// The environment that the shell got, and the one that it passes on.
#include "shellcore/state/state.h"
#include "shellcore/syntax/printer.h"

#include <cstring>

namespace nacre {

using namespace attribute;

void Variables::importEnvironment(char* const* entries) {
    for (; *entries != nullptr; ++entries) {
        const std::string_view entry = *entries;
        const std::size_t length = namePrefixLength(entry);
        if (length > 0 && length < entry.size() && entry[length] == '=') {
            Variable& variable = obtainGlobal(Name::intern(entry.substr(0, length)));
            variable.scalar.set(entry.substr(length + 1));
            variable.attributes = (variable.attributes & ~kUnset) | kExported | kImported;
            notify(variable.name, kExported, {}, VariableChange::Assigned);
        } else if (const std::size_t equals = entry.find('='); equals != std::string_view::npos && equals > 0) {
            const bool isFunction = entry.starts_with("BASH_FUNC_") && entry.substr(equals - 2).starts_with("%%=() {");
            if (!isFunction) {
                foreignEntries_.push_back(*entries);
            }
        }
    }
}

void Variables::rebuildEnvironment() {
    environmentBytes_.clear();
    environmentStale_ = false;
    const auto add = [this](std::string_view name, std::string_view value) {
        environmentBytes_.append(name).append(1, '=').append(value).push_back('\0');
    };
    for (const Name name : exportedNames_) {
        // A local that is unset or not exported lets the exported variable behind it through.
        Variable* variable = innermost(name);
        while (variable != nullptr && (!variable->has(kExported) || variable->has(kUnset))) {
            variable = variable->shadowed;
        }
        if (variable == nullptr || variable->has(kArray) || name.text() == "_" || name.text() == "SHLVL") {
            continue;
        }
        if (variable->has(kDynamic)) {
            refresh(*variable);
            environmentStale_ = true;
        }
        add(name.text(), variable->scalar.text());
    }
    for (const Function* function : state_.functions.exported()) {
        add(concat("BASH_FUNC_", function->name.text(), "%%"), printExportedFunction(function->body()));
    }
    environment_.clear();
    for (std::size_t at = 0; at < environmentBytes_.size(); at += std::strlen(&environmentBytes_[at]) + 1) {
        environment_.push_back(&environmentBytes_[at]);
    }
    for (const char* entry : foreignEntries_) {
        environment_.push_back(const_cast<char*>(entry));
    }
    environment_.insert(environment_.end(), {nullptr, nullptr, nullptr});
}

char* const* Variables::environment(std::string_view program, bool replacesShell) {
    if (environmentStale_) {
        rebuildEnvironment();
    }
    auto entry = environment_.end() - 3;
    const Variable* level = innermost(Name::intern("SHLVL"));
    if (level != nullptr && level->has(kExported) && level->value() != nullptr) {
        const std::string& text = level->value()->text();
        const std::int64_t lower = std::max<std::int64_t>(parseInteger(text).value_or(1), 1) - 1;
        *entry++ = levelEntry_.assign("SHLVL=").append(replacesShell ? std::to_string(lower) : text).data();
    }
    if (!program.empty()) {
        *entry++ = programEntry_.assign("_=").append(program).data();
    }
    *entry = nullptr;
    return environment_.data();
}

} // namespace nacre
