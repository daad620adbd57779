#include "shellcore/builtins/variable_operands.h"

#include "shellcore/builtins/option_parser.h"

#include <algorithm>

namespace nacre {

std::optional<VariableText> splitVariableOperand(State& state, std::string_view text) {
    const std::size_t length = namePrefixLength(text);
    if (length == text.size() && length > 0) {
        return VariableText{text, std::nullopt};
    }
    const Variable* array = nullptr;
    if (length > 0 && state.options[Option::AssocExpandOnce]) {
        array = state.variables.find(Name::intern(text.substr(0, length)));
    }
    return splitVariableText(text, array != nullptr && array->associative);
}

bool assignOperand(State& state, const VariableText& target, std::string_view value) {
    return state.variables.assignText(target, value, AssignMode::Replace, state.options[Option::AssocExpandOnce]);
}

bool wasWrittenAsElement(const State& state, std::string_view name) {
    if (state.currentCommand == nullptr || state.currentCommand->kind != CommandKind::Simple) {
        return false;
    }
    return std::ranges::any_of(state.currentCommand->as<SimpleCommand>().words, [name](const Word& word) {
        const std::string_view written = word.written();
        return written.starts_with(name) && written.substr(name.size()).starts_with('[') && written.ends_with(']');
    });
}

Variable* obtainArrayToFill(State& state, std::string_view name) {
    if (!isName(name)) {
        invalidIdentifier(state, name);
        return nullptr;
    }
    Variables& variables = state.variables;
    Variable* array = variables.obtain(Name::intern(name));
    if (array == nullptr || !variables.checkWritable(*array) || array->has(attribute::kNoAssign)) {
        return nullptr;
    }
    if (array->has(attribute::kNameRef)) {
        state.warning(concat(name, ": removing nameref attribute"));
        variables.setAttributes(*array, 0, attribute::kNameRef);
    }
    if (!variables.makeArray(*array, attribute::kIndexed)) {
        complain(state, name, "not an indexed array");
        return nullptr;
    }
    return array;
}

} // namespace nacre
