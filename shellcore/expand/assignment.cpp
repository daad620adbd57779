// Assignment words: scalars, elements and array literals.
#include "shellcore/base/quoting.h"
#include "shellcore/base/scoped.h"
#include "shellcore/expand/expander.h"
#include "shellcore/syntax/printer.h"

namespace nacre {
namespace {

std::string targetText(const Assignment& assignment) {
    return assignment.subscript ? concat(assignment.name.text(), "[", assignment.subscript->text, "]")
                                : assignment.name.text();
}

std::string writtenElement(const ArrayElement& element) {
    const std::string key =
        element.subscript ? concat("[", element.subscript->text, element.append ? "]+=" : "]=") : "";
    return key + (element.value.parts.empty() ? "" : printWord(element.value));
}

} // namespace

std::string writtenArray(const ArrayLiteralPart& literal) {
    std::string text = "(";
    for (const ArrayElement& element : literal.elements) {
        text += (text.size() > 1 ? " " : "") + writtenElement(element);
    }
    return text += ')';
}

bool Expander::assign(const Assignment& assignment, const Trace* trace) {
    const AssignMode mode = assignment.append ? AssignMode::Append : AssignMode::Replace;
    if (assignment.array) {
        return assignLiteral(assignment, trace);
    }
    const bool quiet = trace == nullptr && !watched();
    const unsigned traits = traitsOf(assignment.value);
    if (quiet && (traits & trait::kLoneArithmetic) != 0 && !assignment.append) {
        const std::int64_t number = evaluateExpansion(lonePart(assignment.value).as<ArithmeticPart>().expression);
        if (!assignment.subscript) {
            return state_.variables.assignNumber(assignment.name, number);
        }
        ElementKey key;
        Variable* variable = locateElement(assignment, key);
        return variable != nullptr && state_.variables.assignElement(*variable, key, number);
    }
    const auto storage = strings.lease();
    std::string_view value;
    // A view of a variable would not survive the side effects of a subscript, or being appended to itself.
    if (assignment.subscript || assignment.append) {
        expandString(assignment.value, WordRole::Assignment, *storage);
        value = *storage;
    } else {
        value = viewString(assignment.value, WordRole::Assignment, *storage);
    }
    if (trace != nullptr) {
        value = storage->assign(std::string(value));
        (*trace)(
            concat(targetText(assignment), assignment.append ? "+=" : "=", value.empty() ? "" : quotedIfNeeded(value)));
    }
    if (!assignment.subscript) {
        return state_.variables.assign(assignment.name, value, mode);
    }
    ElementKey key;
    Variable* variable = locateElement(assignment, key);
    return variable != nullptr && state_.variables.assignElement(*variable, key, value, mode);
}

Variable* Expander::locateElement(const Assignment& assignment, ElementKey& key) {
    Variables& variables = state_.variables;
    const Variable* known = variables.find(assignment.name);
    const std::string& text = assignment.subscript->text;
    const bool wholeArray = (text == "@" || text == "*") && (known == nullptr || !known->associative);
    // A scalar is about to become an array of one element, which -1 names.
    const auto namesScalar = [&] {
        return known != nullptr && !known->has(attribute::kArray | attribute::kUnset) && ++key.index == 0;
    };
    if (text.empty() || wholeArray || (!evaluateKey(known, *assignment.subscript, key) && !namesScalar())) {
        state_.error(concat(targetText(assignment), ": bad array subscript"));
        return nullptr;
    }
    return variables.obtain(assignment.name);
}

bool Expander::assignLiteral(const Assignment& assignment, const Trace* trace) {
    if (trace != nullptr) {
        (*trace)(concat(targetText(assignment), assignment.append ? "+=" : "=", writtenArray(*assignment.array)));
    }
    if (assignment.subscript) {
        state_.error(concat(targetText(assignment), ": cannot assign list to array member"));
        return false;
    }
    Variables& variables = state_.variables;
    const Variable* known = variables.find(assignment.name);
    if (known != nullptr && !variables.checkWritable(*known)) {
        return false;
    }
    const auto array = arrays.lease();
    expandArray(*assignment.array, known != nullptr && known->associative, *array);
    Variable* variable = variables.obtain(assignment.name);
    return variable != nullptr &&
           assignArray(*variable, *array, assignment.append ? AssignMode::Append : AssignMode::Replace);
}

void Expander::expandArray(const ArrayLiteralPart& literal, bool associative, ArrayValues& result) {
    // The values of an associative array are expanded like its keys, without tildes.
    const WordRole valueRole = associative ? WordRole::Subscript : WordRole::Assignment;
    for (const ArrayElement& element : literal.elements) {
        if (!element.subscript) {
            if (associative) {
                expandString(element.value, valueRole, result.values.add());
            } else {
                expandFields(element.value, WordRole::ArrayElement, result.values);
            }
            continue;
        }
        if (!associative && (traitsOf(element.value) & trait::kBraces) != 0) {
            // Bash expands the braces first, and their results are no longer assignments.
            const auto whole = parse(writtenElement(element), WordSyntax::Unquoted);
            if (state_.options[Option::BraceExpand] &&
                expandBraceResults(whole->word, WordRole::ArrayElement, result.values)) {
                continue;
            }
        }
        std::string key;
        expandString(subscriptWord(*element.subscript, WordSyntax::Unquoted), WordRole::Subscript, key);
        result.keys.push_back({result.values.size(), std::move(key), element.append, &element});
        expandString(element.value, valueRole, result.values.add());
    }
}

bool Expander::assignArray(Variable& variable, ArrayValues& array, AssignMode mode) {
    Variables& variables = state_.variables;
    if (variable.has(attribute::kReadOnly | attribute::kNoAssign)) {
        return variables.checkWritable(variable);
    }
    if (variable.has(attribute::kNameRef)) {
        state_.warning(concat(variable.name.text(), ": removing nameref attribute"));
    }
    if (variable.associative) {
        return assignPairs(variable, array, mode);
    }
    variables.makeArray(variable, attribute::kIndexed);
    if (mode == AssignMode::Replace || variable.has(attribute::kUnset)) {
        variables.clearArray(variable);
    }
    ElementKey place{variable.indexed->lastIndex() + 1, {}};
    auto key = array.keys.begin();
    for (std::size_t i = 0; i < array.values.size(); ++i) {
        AssignMode elementMode = AssignMode::Replace;
        if (key != array.keys.end() && key->position == i) {
            const ArrayValues::Key& given = *key++;
            const bool wholeArray = given.text == "@" || given.text == "*";
            const auto evaluated = given.text.empty() ? std::nullopt : variables.evaluateKey(&variable, given.text);
            if (!evaluated) {
                state_.error(concat("[", given.text, given.append ? "]+=" : "]=", array.values[i],
                                    wholeArray ? ": cannot assign to non-numeric index" : ": bad array subscript"));
                continue;
            }
            place.index = evaluated->index;
            elementMode = given.append ? AssignMode::Append : AssignMode::Replace;
        }
        variables.assignElement(variable, place, array.values[i], elementMode);
        place.index += place.index < INT64_MAX ? 1 : 0;
    }
    return true;
}

bool Expander::assignPairs(Variable& variable, ArrayValues& array, AssignMode mode) {
    Variables& variables = state_.variables;
    if (mode == AssignMode::Replace) {
        // In a new list, `[key]+=more` adds to the value that the key had before.
        for (ArrayValues::Key& key : array.keys) {
            const Scalar* old = std::exchange(key.append, false) ? variable.associative->find(key.text) : nullptr;
            if (old != nullptr) {
                array.values[key.position].insert(0, old->text() + (variable.has(attribute::kInteger) ? "+" : ""));
            }
        }
    }
    if (mode == AssignMode::Replace || variable.has(attribute::kUnset)) {
        variables.clearArray(variable);
    }
    const bool alternating = array.keys.empty() || array.keys.front().position != 0;
    for (const ArrayValues::Key& key : alternating ? array.keys : std::vector<ArrayValues::Key>()) {
        array.values[key.position].insert(0, concat("[", key.text, key.append ? "]+=" : "]="));
    }
    auto key = array.keys.begin();
    for (std::size_t i = 0; i < array.values.size(); ++i) {
        const std::string& value = array.values[i];
        if (alternating) {
            if (value.empty()) {
                state_.error("'': bad array subscript");
            } else {
                variables.assignElement(variable, {0, value},
                                        i + 1 < array.values.size() ? std::string_view(array.values[i + 1]) : "");
            }
            ++i;
        } else if (key == array.keys.end() || key->position != i) {
            state_.error(concat(variable.name.text(), ": ", array.declared ? singleQuoted(value) : value,
                                ": must use subscript when assigning associative array"));
        } else if (const ArrayValues::Key& given = *key++; given.text.empty()) {
            state_.error(concat(writtenElement(*given.element), ": bad array subscript"));
        } else {
            variables.assignElement(variable, {0, given.text}, value,
                                    given.append ? AssignMode::Append : AssignMode::Replace);
        }
    }
    return true;
}

} // namespace nacre
