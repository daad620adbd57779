#include "shellcore/state/functions.h"

#include <algorithm>

namespace nacre {

Function& Functions::define(Name name, const FunctionDefinition& definition, Name file) {
    if (name.id() >= table_.size()) {
        table_.resize(name.id() + 1);
    }
    std::shared_ptr<Function>& slot = table_[name.id()];
    auto function = slot ? std::make_shared<Function>(*slot) : std::make_shared<Function>();
    function->name = name;
    function->definition = &definition;
    function->program = programOf(definition);
    function->file = file;
    slot = std::move(function);
    return *slot;
}

void Functions::remove(Name name) {
    if (find(name) != nullptr) {
        table_[name.id()].reset();
    }
}

std::vector<Function*> Functions::sorted() const {
    std::vector<Function*> result;
    for (const auto& function : table_) {
        if (function) {
            result.push_back(function.get());
        }
    }
    std::ranges::sort(result, [](const Function* a, const Function* b) { return a->name.text() < b->name.text(); });
    return result;
}

std::vector<Function*> Functions::exported() const {
    std::vector<Function*> result;
    for (const auto& function : table_) {
        if (function && function->exported) {
            result.push_back(function.get());
        }
    }
    return result;
}

} // namespace nacre
