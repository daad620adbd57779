#include "shellcore/debug/replay_evaluation.h"

#include "shellcore/debug/expressions.h"
#include "shellcore/debug/showing.h"
#include "shellcore/expand/expansion.h"

namespace nacre::debug {

namespace {

class NoEffects : public Effects {
public:
    int substituteCommand(const SubstitutionPart& /*part*/, std::string& /*output*/) override { throw ShellError{}; }
    std::string substituteProcess(const SubstitutionPart& /*part*/) override { throw ShellError{}; }
};

bool isWhole(const VariableValue& variable) {
    return variable.value.size() >= variable.length && variable.elements.size() >= variable.elementCount;
}

void mirrorVariable(Variables& variables, const VariableValue& value) {
    Variable& variable = variables.obtainGlobal(Name::intern(value.name));
    if (value.shape == VariableValue::Shape::Scalar) {
        variables.assignTo(variable, value.value);
        variables.setAttributes(variable, value.attributes.find('n') != std::string::npos ? attribute::kNameRef : 0);
    } else if (value.shape != VariableValue::Shape::Unset) {
        const bool indexed = value.shape == VariableValue::Shape::Indexed;
        variables.makeArray(variable, indexed ? attribute::kIndexed : attribute::kAssociative);
        for (const Element& element : value.elements) {
            const std::int64_t index = indexed ? std::max<std::int64_t>(parseInteger(element.key).value_or(0), 0) : 0;
            variables.assignElement(variable, {index, element.key}, element.value);
        }
    }
}

/// Copies the variables that `text` mentions, and those that their values do. Returns one that is cut, if any.
std::string mirrorMentioned(State& state, const View& view, std::size_t frame, std::string_view text) {
    std::string cut;
    while (!text.empty() && cut.empty()) {
        const std::string_view name = text.substr(0, namePrefixLength(text));
        text.remove_prefix(std::max<std::size_t>(name.size(), 1));
        const VariableValue* variable = name.empty() ? nullptr : view.find(name, frame);
        if (variable != nullptr && state.variables.innermost(Name::intern(name)) == nullptr) {
            mirrorVariable(state.variables, *variable);
            cut = isWhole(*variable) ? std::string() : variable->name;
            if (cut.empty() && isName(variable->value)) {
                cut = mirrorMentioned(state, view, frame, variable->value);
            }
        }
    }
    return cut;
}

} // namespace

Evaluation evaluateInView(const View& view, std::size_t frame, std::string_view expression) {
    if (const std::string_view name = variableNamedBy(expression); isName(name) || name == "?") {
        const VariableValue* variable = view.find(name, frame);
        if (variable == nullptr) {
            return {.ok = false, .text = concat(name, " was not set")};
        }
        return {.text = summaryOf(*variable, 4096), .variable = *variable};
    }
    State state;
    NoEffects effects;
    const auto expander = makeExpander(state, effects);
    std::string complaint = "Commands cannot run in a replay.";
    state.errorSink = [&](std::string_view message) { complaint = withoutBlanksAround(message); };
    state.positional.set(view.frames.at(std::min(frame, view.frames.size() - 1)).arguments);
    if (const VariableValue* status = view.find("?")) {
        state.status = static_cast<int>(parseInteger(status->value).value_or(0));
    }
    try {
        const std::string text = expansionFor(expression);
        if (const std::string cut = mirrorMentioned(state, view, frame, text + " IFS"); !cut.empty()) {
            return {.ok = false, .text = concat(cut, " is too large to compute with in a replay")};
        }
        return {.text = shownWord(expandText(state, text, WordSyntax::Unquoted))};
    } catch (const ShellError&) {
        return {.ok = false, .text = complaint};
    }
}

} // namespace nacre::debug
