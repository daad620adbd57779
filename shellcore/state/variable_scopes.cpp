// The lives of variables: creation, scopes, unsetting, and undoing an inline subshell's changes.
#include "shellcore/state/state.h"

#include <algorithm>

namespace nacre {

using namespace attribute;

Variable& Variables::create(Name name, std::size_t scope, Attributes attributes) {
    const bool outsideIsolation = scope < floor_;
    if (outsideIsolation && slotOf(name).hooked) {
        state_.needOwnProcess();
    }
    Variable* variable = nullptr;
    if (spare_.empty()) {
        variable = &storage_.emplace_back();
    } else {
        variable = spare_.back();
        spare_.pop_back();
    }
    Slot& slot = slotOf(name);
    variable->name = name;
    variable->scope = static_cast<std::uint32_t>(scope);
    variable->attributes = attributes | (slot.hooked ? kHooked : 0);
    Variable** link = &slot.top;
    while (*link != nullptr && (*link)->scope > scope) {
        link = &(*link)->shadowed;
    }
    variable->shadowed = std::exchange(*link, variable);
    if (scope != 0) {
        scopes_[scope].variables.push_back(variable);
    }
    if (scope < floor_) {
        journal_.push_back({variable, 0, {}, true});
    }
    return *variable;
}

void Variables::unlink(Variable& variable) {
    Variable** link = &slots_[variable.name.id()].top;
    while (*link != &variable) {
        link = &(*link)->shadowed;
    }
    *link = variable.shadowed;
}

void Variables::recycle(Variable& variable) {
    constexpr std::size_t kLargestKept = 4096;
    if (variable.has(kArray)) {
        variable.indexed.reset();
        variable.associative.reset();
    }
    if (!variable.scalar.isBareNumber() && variable.scalar.text().capacity() > kLargestKept) {
        const Scalar discarded = std::exchange(variable.scalar, Scalar());
    }
    variable.scalar.set("");
    variable.dynamic = nullptr;
    variable.attributes = kUnset;
    spare_.push_back(&variable);
}

Variable* Variables::obtain(Name name) {
    const Reference reference = resolve(name);
    if (!reference.subscript.empty()) {
        state_.commandError(concat("`", reference.name.text(), "[", reference.subscript, "]': not a valid identifier"));
        return nullptr;
    }
    return reference.variable != nullptr || !reference.name ? reference.variable : &create(reference.name, 0, kUnset);
}

Variable& Variables::obtainItself(Name name) {
    Variable* variable = innermost(name);
    return variable != nullptr ? *variable : create(name, 0, kUnset);
}

Variable& Variables::obtainGlobal(Name name) {
    Variable* variable = innermost(name);
    while (variable != nullptr && variable->scope != 0) {
        variable = variable->shadowed;
    }
    return variable != nullptr ? *variable : create(name, 0, kUnset);
}

void Variables::inheritValue(Variable& local, const Variable& outer) {
    constexpr Attributes kInherited =
        kExported | kReadOnly | kInteger | kLower | kUpper | kCapitalize | kTrace | kArray | kUnset;
    local.attributes = (local.attributes & ~kInherited) | (outer.attributes & kInherited);
    local.scalar = outer.scalar;
    if (outer.indexed) {
        local.indexed = std::make_unique<IndexedArray>(*outer.indexed);
    } else if (outer.associative) {
        local.associative = std::make_unique<AssociativeArray>();
        outer.associative->forEach(
            [&](const std::string& key, const Scalar& value) { (*local.associative)[key] = value; });
    }
}

Variable* Variables::obtainLocal(Name name, bool inherit) {
    const std::size_t scope = functionScope();
    if (scope == 0) {
        return &obtainGlobal(name);
    }
    Variable* const top = innermost(name);
    // In `x=1 eval 'local x'` the temporary variable itself becomes the local, and ends with the `eval`.
    const Command* const running = top != nullptr && top->scope > scope ? state_.currentCommand : nullptr;
    if (running != nullptr && running->kind == CommandKind::Simple &&
        running->as<SimpleCommand>().assignments.empty()) {
        setAttributes(*top, kLocal);
        return top;
    }
    Variable* outer = top;
    while (outer != nullptr && outer->scope > scope) {
        outer = outer->shadowed;
    }
    if (outer != nullptr && outer->scope == scope) {
        if (!outer->has(kLocal)) {
            beforeChange(*outer, true);
            outer->attributes |= kLocal;
        }
        return outer;
    }
    if (outer != nullptr && outer->has(kReadOnly | kNoAssign) && (outer->scope == 0 || outer->has(kNoAssign))) {
        state_.commandError(concat(name.text(), outer->has(kReadOnly) ? ": readonly variable"
                                                                      : ": variable may not be assigned value"));
        return nullptr;
    }
    Variable& local = create(name, scope, kLocal | kUnset | (top != nullptr ? top->attributes & kExported : 0));
    if (top != nullptr && (inherit || top->has(kTemporary) || state_.options[Option::LocalVarInherit])) {
        refresh(*top);
        inheritValue(local, *top);
    }
    if (everyChangeMatters_ || local.has(kExported | kHooked)) {
        // An unset local IFS or LC_ALL takes effect, but `local OPTIND` alone resets nothing that matters.
        notify(name, local.attributes, {}, local.has(kHooked) ? VariableChange::Unset : VariableChange::Attributes);
    }
    return &local;
}

void Variables::unset(Variable& variable) {
    beforeChange(variable);
    const Name name = variable.name;
    const Attributes attributes = variable.attributes;
    if (variable.has(kLocal) && (variable.scope == functionScope() || state_.options[Option::LocalVarUnset])) {
        // It stays local, so that a later assignment does not reach the caller's variable.
        variable.attributes = (attributes & (kLocal | kHooked | (variable.has(kTemporary) ? kExported : 0))) | kUnset;
        variable.indexed.reset();
        variable.associative.reset();
        variable.scalar.set("");
    } else {
        unlink(variable);
        if (variable.scope != 0) {
            std::erase(scopes_[variable.scope].variables, &variable);
        }
        recycle(variable);
    }
    notify(name, attributes, {}, VariableChange::Unset);
}

void Variables::unset(std::string_view name) {
    const Name interned = Name::find(name);
    if (Variable* variable = interned ? innermost(interned) : nullptr) {
        unset(*variable);
    }
}

void Variables::pushScope(ScopeKind kind) {
    if (scopeCount_ == scopes_.size()) {
        scopes_.emplace_back();
    }
    scopes_[scopeCount_++].kind = kind;
}

void Variables::propagate(Variable& temporary) {
    Variable& target = obtainItself(temporary.name);
    if (target.has(kReadOnly)) {
        return;
    }
    if (temporary.has(kArray)) {
        beforeChange(target);
        target.indexed.reset();
        target.associative.reset();
        inheritValue(target, temporary);
    } else if (!temporary.has(kUnset)) {
        assignTo(target, temporary.scalar.text());
    }
    setAttributes(target, temporary.attributes & (kExported | kReadOnly | kInteger));
    const bool leavesFunction = state_.compatibility <= 44 && target.has(kLocal) && !temporary.has(kLocal);
    if (leavesFunction || (state_.options[Option::Posix] && target.has(kTemporary) && !target.has(kLocal))) {
        target.attributes |= kPropagates;
    }
}

void Variables::popScope() {
    const std::size_t index = --scopeCount_;
    // By index, since a change handler may push scopes of its own.
    while (!scopes_[index].variables.empty()) {
        Variable& variable = *scopes_[index].variables.back();
        scopes_[index].variables.pop_back();
        unlink(variable);
        if (variable.has(kPropagates) && (!variable.has(kLocal) || state_.compatibility <= 44)) {
            propagate(variable);
        }
        const Name name = variable.name;
        const Attributes attributes =
            variable.attributes | (variable.shadowed != nullptr ? variable.shadowed->attributes & kExported : 0);
        recycle(variable);
        if (everyChangeMatters_ || (attributes & (kExported | kHooked)) != 0) {
            notify(name, attributes, {}, VariableChange::WentOutOfScope);
        }
    }
}

std::size_t Variables::functionScope() const {
    std::size_t index = scopeCount_ - 1;
    while (index > 0 && scopes_[index].kind != ScopeKind::Function) {
        --index;
    }
    return index;
}

std::vector<Variable*> Variables::hideInnermostScope() {
    std::vector<Variable*> hidden = std::exchange(scopes_[scopeCount_ - 1].variables, {});
    for (Variable* variable : hidden) {
        unlink(*variable);
    }
    environmentStale_ = true;
    return hidden;
}

void Variables::reveal(const std::vector<Variable*>& hidden) {
    for (Variable* variable : hidden) {
        variable->shadowed = std::exchange(slots_[variable->name.id()].top, variable);
        scopes_[variable->scope].variables.push_back(variable);
        environmentStale_ = true;
    }
}

bool Variables::assignTemporary(Name name, std::string_view value, AssignMode mode) {
    const Reference reference = resolve(name);
    if (reference.name && reference.subscript.empty()) {
        name = reference.name;
    }
    Variable* outer = innermost(name);
    if (outer != nullptr && outer->has(kReadOnly | kNoAssign)) {
        return checkWritable(*outer);
    }
    Scalar result;
    if (outer != nullptr && mode == AssignMode::Append) {
        result.set(outer->value() != nullptr ? outer->value()->text() : "");
        store(*outer, result, value, mode);
        value = result.text();
    }
    const std::size_t scope = scopeCount_ - 1;
    if (slotOf(name).hooked) {
        state_.needOwnProcess();
    }
    Variable& variable =
        outer != nullptr && outer->scope == scope ? *outer : create(name, scope, kTemporary | kExported);
    variable.scalar.set(value);
    notify(name, variable.attributes, {}, VariableChange::Assigned);
    return true;
}

Variables::Isolation Variables::beginIsolation() {
    const Isolation outer{floor_, journal_.size(), journalStart_};
    floor_ = static_cast<std::uint32_t>(scopeCount_);
    journalStart_ = journal_.size();
    return outer;
}

void Variables::beforeChange(Variable& variable, bool undoable) {
    if (floor_ == 0) {
        return;
    }
    if (variable.has(kHooked | kDynamic)) {
        state_.needOwnProcess();
    }
    if (variable.scope >= floor_) {
        return;
    }
    const auto entries = std::span(journal_).subspan(journalStart_);
    const auto known = std::ranges::find(entries, &variable, &JournalEntry::variable);
    if (known != entries.end() && undoable) {
        return;
    }
    constexpr std::size_t kLongestJournal = 64;
    if (undoable && entries.size() < kLongestJournal) {
        journal_.push_back({&variable, variable.attributes, variable.scalar, false});
    } else {
        state_.needOwnProcess();
    }
}

void Variables::endIsolation(const Isolation& outer) {
    for (; journal_.size() > outer.journalSize; journal_.pop_back()) {
        JournalEntry& entry = journal_.back();
        Variable& variable = *entry.variable;
        environmentStale_ = environmentStale_ || ((variable.attributes | entry.attributes) & kExported) != 0;
        if (entry.created) {
            unlink(variable);
            std::erase(scopes_[variable.scope].variables, &variable);
            recycle(variable);
        } else {
            variable.attributes = entry.attributes;
            variable.scalar = std::move(entry.scalar);
        }
    }
    floor_ = outer.floor;
    journalStart_ = outer.journalStart;
}

void Variables::dropIsolation() {
    floor_ = 0;
    journal_.clear();
    journalStart_ = 0;
}

} // namespace nacre
