#include "shellcore/debug/values.h"

#include "shellcore/debug/showing.h"
#include "shellcore/state/declaration_text.h"

#include <algorithm>

namespace nacre::debug {

namespace {

VariableValue::Shape shapeOf(const Variable& variable) {
    if (variable.has(attribute::kArray)) {
        return variable.indexed ? VariableValue::Shape::Indexed : VariableValue::Shape::Associative;
    }
    return variable.has(attribute::kUnset) ? VariableValue::Shape::Unset : VariableValue::Shape::Scalar;
}

void packElements(Packer& packer, const Variable& variable, const ValueLimits& limits) {
    const std::size_t total = variable.indexed ? variable.indexed->size() : variable.associative->size();
    const std::size_t first = std::min(limits.firstElement, total);
    const std::size_t end = first + std::min(limits.elements, total - first);
    packer(total, end - first);
    std::size_t position = 0;
    const auto visit = [&](const auto& key, const Scalar& element) {
        if (position >= first && position < end) {
            if constexpr (std::is_integral_v<std::decay_t<decltype(key)>>) {
                packer.text(std::to_string(key));
            } else {
                packer.text(key);
            }
            packer.text(cutAt(element.text(), limits.bytes));
        }
        ++position;
    };
    if (variable.indexed) {
        variable.indexed->forEach(visit, 0, end);
    } else {
        variable.associative->forEach(visit);
    }
}

} // namespace

void packVariable(Packer& packer, const Variable& variable, const NameMarks& marks, const ValueLimits& limits) {
    const VariableValue::Shape shape = shapeOf(variable);
    packer(variable.name.text(), shape);
    packer.text(variable.has(~attribute::kLocal) ? attributeLetters(variable) : std::string());
    packer(variable.scope, marks.has(variable.name, NameMarks::kAssigned),
           marks.has(variable.name, NameMarks::kSecret));
    const std::string_view text =
        shape == VariableValue::Shape::Scalar ? std::string_view(variable.scalar.text()) : std::string_view();
    packer(cutAt(text, limits.bytes), text.size());
    if (variable.has(attribute::kArray)) {
        packElements(packer, variable, limits);
    } else {
        packer(0, 0);
    }
}

VariableValue describeVariable(const Variable& variable, const NameMarks& marks, const ValueLimits& limits) {
    Packer packer;
    packVariable(packer, variable, marks, limits);
    return Unpacker(packer.bytes()).take<VariableValue>();
}

std::vector<const Variable*> storedVariables(const State& state) {
    std::vector<const Variable*> all;
    for (const Variable* variable : state.variables.visible()) {
        for (; variable != nullptr; variable = variable->shadowed) {
            if (!variable->has(attribute::kDynamic)) {
                all.push_back(variable);
            }
        }
    }
    std::ranges::reverse(all);
    return all;
}

} // namespace nacre::debug
