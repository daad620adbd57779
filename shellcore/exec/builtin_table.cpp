#include "shellcore/exec/builtin_table.h"

#include <algorithm>

namespace nacre {

void BuiltinTable::add(std::span<const Builtin> builtins) {
    for (const Builtin& builtin : builtins) {
        all_.push_back(&builtin);
        const std::uint32_t id = Name::intern(builtin.name).id();
        enabled_.resize(std::max<std::size_t>(enabled_.size(), id + 1));
        enabled_[id] = &builtin;
    }
}

const Builtin* BuiltinTable::findEvenIfDisabled(std::string_view name) const {
    const auto found = std::ranges::find(all_, name, &Builtin::name);
    return found != all_.end() ? *found : nullptr;
}

bool BuiltinTable::setEnabled(std::string_view name, bool enabled) {
    const Builtin* builtin = findEvenIfDisabled(name);
    if (builtin != nullptr) {
        enabled_[Name::intern(name).id()] = enabled ? builtin : nullptr;
    }
    return builtin != nullptr;
}

std::vector<const Builtin*> BuiltinTable::sorted() const {
    std::vector<const Builtin*> result = all_;
    std::ranges::sort(result, {}, &Builtin::name);
    return result;
}

} // namespace nacre
