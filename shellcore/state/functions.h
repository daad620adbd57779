#pragma once

#include "shellcore/syntax/tree.h"

namespace nacre {

struct Function {
    Name name;
    const FunctionDefinition* definition = nullptr;
    /// Keeps the definition alive.
    std::shared_ptr<const Program> program;
    /// What BASH_SOURCE shows inside it.
    Name file;
    bool readOnly = false;
    /// After changing this, call Variables::environmentChanged.
    bool exported = false;
    bool traced = false;

    const Command& body() const { return *definition->body; }
};

class Functions {
public:
    Function* find(Name name) const { return name && name.id() < table_.size() ? table_[name.id()].get() : nullptr; }
    Function* find(std::string_view name) const { return find(Name::find(name)); }
    /// For running one that exists: it may redefine itself meanwhile.
    std::shared_ptr<Function> share(Name name) const { return table_[name.id()]; }
    /// Keeps the attributes of the one it replaces.
    Function& define(Name name, const FunctionDefinition& definition, Name file);
    void remove(Name name);
    std::vector<Function*> sorted() const;
    std::vector<Function*> exported() const;

private:
    std::vector<std::shared_ptr<Function>> table_;
};

} // namespace nacre
