#include "ui/editor/debugger/value_mask.h"

#include "ui/models/visible_text.h"

namespace nacre::ui {

ValueMask::ValueMask(const debug::View* view) : active_(true) {
    if (view != nullptr) {
        learn(view->globals);
        for (const debug::StackFrame& frame : view->frames) {
            learn(frame.locals);
        }
    }
}

void ValueMask::learn(const std::vector<debug::VariableValue>& variables) {
    for (const debug::VariableValue& variable : variables) {
        if (hides(variable)) {
            secrets_.add(variable.value);
        }
    }
}

bool ValueMask::hides(const debug::VariableValue& variable) const {
    return active_ && (!variable.value.empty() || variable.elementCount > 0) && looksSecret(variable.name);
}

QString ValueMask::summary(const debug::VariableValue& variable, std::size_t limit) const {
    if (hides(variable)) {
        return "********";
    }
    debug::VariableValue shown = variable;
    secrets_.mask(shown.value);
    for (debug::Element& element : shown.elements) {
        secrets_.mask(element.value);
    }
    return oneLine(debug::summaryOf(shown, limit), std::string::npos);
}

QString ValueMask::summary(const std::string& value, std::size_t limit) const {
    return summary(debug::VariableValue{.value = value, .length = value.size()}, limit);
}

QString ValueMask::summary(const std::vector<std::string>& words, std::size_t limit) const {
    QString line;
    for (const std::string& word : words) {
        if (std::cmp_greater(line.size(), limit)) {
            return line + u'…';
        }
        line += summary(word, limit) + ' ';
    }
    return line.trimmed();
}

} // namespace nacre::ui
