#pragma once

#include "shellcore/base/name.h"
#include "shellcore/base/text.h"

#include <vector>

namespace nacre {

class Shell;

struct Builtin {
    /// POSIX's special builtins.
    static constexpr unsigned kSpecial = 1;
    /// Arguments that look like assignments are expanded as such.
    static constexpr unsigned kDeclaration = 2;
    /// Changes nothing but variables (through Variables), positional parameters and control flow, and writes standard
    /// output only through State::output; or calls State::needOwnProcess before it does. So a command substitution
    /// can run it without a fork.
    static constexpr unsigned kInline = 4;
    /// Reads Shell::offeredInput, if there is any, in place of standard input.
    static constexpr unsigned kTakesText = 8;

    std::string_view name;
    /// The first argument is its name. State::commandName is set.
    int (*run)(Shell&, Args);
    unsigned flags = 0;
};

class BuiltinTable {
public:
    /// They must outlive the table.
    void add(std::span<const Builtin> builtins);
    /// Null if unknown or disabled.
    const Builtin* find(Name name) const { return name && name.id() < enabled_.size() ? enabled_[name.id()] : nullptr; }
    const Builtin* find(std::string_view name) const { return find(Name::find(name)); }
    const Builtin* findEvenIfDisabled(std::string_view name) const;
    /// False if unknown.
    bool setEnabled(std::string_view name, bool enabled);
    /// Disabled ones included.
    std::vector<const Builtin*> sorted() const;

private:
    std::vector<const Builtin*> all_;
    std::vector<const Builtin*> enabled_;
};

} // namespace nacre
