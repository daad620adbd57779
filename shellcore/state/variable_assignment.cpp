// Giving variables values and attributes.
#include "shellcore/base/characters.h"
#include "shellcore/state/state.h"

namespace nacre {

using namespace attribute;

bool Variables::checkWritable(const Variable& variable) {
    if (variable.has(kReadOnly)) {
        state_.error(concat(variable.name.text(), ": readonly variable"));
    }
    return !variable.has(kReadOnly);
}

void Variables::store(const Variable& variable, Scalar& place, std::string_view value, AssignMode mode) {
    if (variable.has(kInteger) && !variable.has(kNameRef)) {
        std::int64_t number = 0;
        if (mode == AssignMode::Append && !place.toNumber(number)) {
            number = state_.evaluator->evaluate(std::string(place.text()));
        }
        const auto more = static_cast<std::uint64_t>(state_.evaluator->evaluate(value));
        place.set(static_cast<std::int64_t>(static_cast<std::uint64_t>(number) + more));
        return;
    }
    if (mode == AssignMode::Append) {
        place.append(value);
    } else {
        place.set(value);
    }
    if (variable.has(kLower | kUpper | kCapitalize)) {
        std::string text = changeCase(place.text(), variable.has(kUpper) ? CaseChange::Upper : CaseChange::Lower);
        if (variable.has(kCapitalize) && !text.empty()) {
            const std::size_t first = characterLength(text, 0);
            text.replace(0, first, changeCase(text.substr(0, first), CaseChange::Upper));
        }
        place.set(text);
    }
}

void Variables::afterAssignment(Variable& variable, std::string_view subscript) {
    variable.attributes &= ~kUnset;
    if (state_.options[Option::AllExport] && !variable.has(kArray)) {
        variable.attributes |= kExported;
    }
    if (variable.dynamic != nullptr && variable.dynamic->assigned != nullptr) {
        variable.dynamic->assigned(state_, variable);
    }
    if (everyChangeMatters_ || variable.has(kExported | kHooked)) {
        notify(variable.name, variable.attributes, subscript, VariableChange::Assigned);
    }
}

bool Variables::assignTo(Variable& variable, std::string_view value, AssignMode mode) {
    if (variable.has(kArray)) {
        return assignElement(variable, {0, "0"}, value, mode);
    }
    if (variable.has(kReadOnly | kNoAssign)) {
        return checkWritable(variable);
    }
    beforeChange(variable, true);
    if (variable.has(kUnset)) {
        variable.scalar.set("");
    } else if (mode == AssignMode::Append) {
        refresh(variable);
    }
    store(variable, variable.scalar, value, mode);
    afterAssignment(variable, {});
    return true;
}

bool Variables::assignElement(Variable& variable, const ElementKey& key, std::string_view value, AssignMode mode) {
    if (variable.has(kReadOnly | kNoAssign)) {
        return checkWritable(variable);
    }
    beforeChange(variable);
    if (!variable.has(kArray)) {
        makeArray(variable, kIndexed);
    }
    refresh(variable);
    const auto place = [&]() -> Scalar& {
        return variable.indexed ? (*variable.indexed)[key.index] : (*variable.associative)[key.key];
    };
    if (variable.has(kInteger)) {
        // The expression may fail, or change the array.
        const Scalar* old = element(variable, key);
        Scalar result = old != nullptr ? *old : Scalar();
        store(variable, result, value, mode);
        std::int64_t number = 0;
        result.toNumber(number);
        place().set(number);
    } else {
        store(variable, place(), value, mode);
    }
    afterAssignment(variable, !everyChangeMatters_ ? std::string()
                              : variable.indexed   ? std::to_string(key.index)
                                                   : key.key);
    return true;
}

bool Variables::assignReference(const Reference& reference, std::string_view value, AssignMode mode,
                                bool alreadyExpanded) {
    if (!reference.name) {
        return false;
    }
    if (reference.subscript.empty()) {
        Variable& variable = reference.variable != nullptr ? *reference.variable : obtainGlobal(reference.name);
        if (variable.has(kNameRef) && !splitVariableText(value)) {
            state_.commandError(concat("`", value, "': not a valid identifier"));
            return false;
        }
        return assignTo(variable, value, mode);
    }
    if (reference.variable != nullptr) {
        refresh(*reference.variable);
    }
    const std::string kept(value);
    const auto key = evaluateKey(reference.variable, reference.subscript, alreadyExpanded);
    if (!key) {
        state_.error(concat(reference.name.text(), "[", reference.subscript, "]: bad array subscript"));
        return false;
    }
    return assignElement(reference.variable != nullptr ? *reference.variable : obtainItself(reference.name), *key, kept,
                         mode);
}

bool Variables::assign(Name name, std::string_view value, AssignMode mode) {
    Variable* variable = innermost(name);
    if (variable != nullptr && mode == AssignMode::Replace && isPlain(*variable)) {
        variable->scalar.set(value);
        return true;
    }
    if (variable != nullptr && !variable->has(kNameRef)) {
        return assignTo(*variable, value, mode);
    }
    return assignReference(resolve(name), value, mode, false);
}

bool Variables::assignElement(Variable& variable, const ElementKey& key, std::int64_t number) {
    if (!variable.has(kArray) || variable.has(kNotPlain & ~(kArray | kInteger)) || everyChangeMatters_ ||
        variable.scope < floor_) {
        return assignElement(variable, key, std::to_string(number));
    }
    (variable.indexed ? (*variable.indexed)[key.index] : (*variable.associative)[key.key]).set(number);
    return true;
}

bool Variables::assignNumberWithCare(Name name, std::int64_t number) {
    Variable* variable = innermost(name);
    if (variable == nullptr || variable->has(kArray | kReadOnly | kNoAssign | kNameRef)) {
        return assign(name, std::to_string(number));
    }
    beforeChange(*variable, true);
    variable->scalar.set(number);
    afterAssignment(*variable, {});
    return true;
}

bool Variables::assignText(const VariableText& target, std::string_view value, AssignMode mode, bool alreadyExpanded) {
    const Name name = Name::intern(target.name);
    if (!target.subscript) {
        return assign(name, value, mode);
    }
    Reference reference = resolve(name);
    if (!reference.subscript.empty()) {
        state_.error(concat("`", reference.name.text(), "[", reference.subscript, "]': not a valid identifier"));
        return false;
    }
    reference.subscript = *target.subscript;
    return assignReference(reference, value, mode, alreadyExpanded);
}

void Variables::force(Name name, std::string_view value) {
    Variable& variable = obtainItself(name);
    beforeChange(variable, !variable.has(kArray));
    if (variable.indexed) {
        (*variable.indexed)[0].set(value);
    } else if (variable.associative) {
        (*variable.associative)["0"].set(value);
    } else {
        variable.scalar.set(value);
    }
    variable.attributes &= ~kUnset;
    notify(name, variable.attributes, {}, VariableChange::Assigned);
}

void Variables::forceArray(Variable& variable, Args values) {
    beforeChange(variable);
    variable.associative.reset();
    variable.attributes &= ~kAssociative;
    makeArray(variable, kIndexed);
    variable.indexed->clear();
    for (std::size_t i = 0; i < values.size(); ++i) {
        store(variable, (*variable.indexed)[static_cast<std::int64_t>(i)], values[i], AssignMode::Replace);
    }
    afterAssignment(variable, {});
}

bool Variables::assignArray(Name name, Args values) {
    Variable* variable = obtain(name);
    if (variable == nullptr || !checkWritable(*variable)) {
        return false;
    }
    forceArray(*variable, values);
    return true;
}

void Variables::setAttributes(Variable& variable, Attributes on, Attributes off) {
    const Attributes before = variable.attributes;
    if (((before & ~off) | on) == before && (!variable.has(kTemporary) || (on & (kExported | kReadOnly)) == 0)) {
        return;
    }
    beforeChange(variable, true);
    variable.attributes = (before & ~off) | on;

    notify(variable.name, before | variable.attributes, {}, VariableChange::Attributes);
}

bool Variables::makeArray(Variable& variable, Attributes kind) {
    if (variable.has(kArray)) {
        return variable.has(kind);
    }
    beforeChange(variable);
    const bool hadValue = !variable.has(kUnset);
    if (kind == kIndexed) {
        variable.indexed = std::make_unique<IndexedArray>();
        if (hadValue) {
            variable.indexed->push(variable.scalar.text());
        }
    } else {
        variable.associative = std::make_unique<AssociativeArray>();
        if (hadValue) {
            (*variable.associative)["0"].set(variable.scalar.text());
        }
    }
    variable.scalar.set("");
    variable.attributes = (variable.attributes | kind) & ~(kNameRef | kDynamic);
    variable.dynamic = nullptr;
    notify(variable.name, variable.attributes, {}, VariableChange::Attributes);
    return true;
}

void Variables::clearArray(Variable& variable) {
    if (variable.has(kNoAssign)) {
        return;
    }
    beforeChange(variable);
    if (variable.indexed) {
        variable.indexed->clear();
    } else if (variable.associative) {
        variable.associative->clear();
    }
    afterAssignment(variable, {});
}

void Variables::unsetElement(Variable& variable, const ElementKey& key) {
    if (!variable.has(kArray)) {
        if (key.index == 0) {
            unset(variable);
        }
        return;
    }
    beforeChange(variable);
    if (variable.indexed) {
        variable.indexed->erase(key.index);
    } else {
        variable.associative->erase(key.key);
    }
    if (everyChangeMatters_ || variable.has(kHooked)) {
        notify(variable.name, variable.attributes, variable.indexed ? std::to_string(key.index) : key.key,
               VariableChange::Unset);
    }
}

} // namespace nacre
