// Which value a parameter expansion starts from.
#include "shellcore/expand/parameter_expansion.h"

namespace nacre {

void ParameterExpansion::lookUp() {
    name_ = syntax_.name;
    switch (syntax_.kind) {
    case ParameterKind::Variable:
        if (const Variable* itself = syntax_.indirect && syntax_.subscriptKind == SubscriptKind::None
                                         ? state_.variables.innermost(name_)
                                         : nullptr;
            itself != nullptr && itself->has(attribute::kNameRef) && !itself->has(attribute::kUnset)) {
            // `${!ref}` of a nameref is the name at the end of the chain.
            const Reference reference = state_.variables.resolve(name_);
            isSet_ = static_cast<bool>(reference.name);
            text_ = storage_ = !isSet_ ? ""
                               : reference.subscript.empty()
                                   ? reference.name.text()
                                   : concat(reference.name.text(), "[", reference.subscript, "]");
            return;
        }
        lookUpVariable(syntax_.subscriptKind, syntax_.subscript.get());
        break;
    case ParameterKind::Positional:
        lookUpPositional(static_cast<std::size_t>(syntax_.position));
        break;
    default:
        lookUpSpecial(name_.text()[0]);
    }
    if (syntax_.indirect && syntax_.op != ParameterOperator::Keys) {
        followIndirection();
    }
}

void ParameterExpansion::lookUpPositional(std::size_t position) {
    isSet_ = position <= state_.positional.size();
    if (isSet_) {
        text_ = position == 0 ? state_.scriptName : state_.positional.values()[position - 1];
        // A loop over the characters of a long `$1` must not count them all in each round.
        constexpr std::size_t kWorthMeasuring = 128;
        if (text_.size() >= kWorthMeasuring && position > 0 &&
            (syntax_.op == ParameterOperator::Substring || syntax_.op == ParameterOperator::Length)) {
            scalar_ = &state_.positional.measured(position);
        }
    }
}

void ParameterExpansion::lookUpSpecial(char symbol) {
    if (symbol == '@' || symbol == '*') {
        shape_ = symbol == '@' ? Shape::At : Shape::Star;
        list_ = state_.positional.values();
        return;
    }
    isSet_ = symbol != '!' || state_.lastBackgroundPid != 0;
    storage_.clear();
    if (symbol == '-') {
        storage_ = state_.optionLetters();
    } else if (symbol == '#') {
        appendInteger(storage_, static_cast<std::int64_t>(state_.positional.size()));
    } else if (isSet_) {
        appendInteger(storage_, symbol == '?'   ? state_.status
                                : symbol == '$' ? state_.shellPid
                                                : state_.lastBackgroundPid);
    }
    text_ = storage_;
}

void ParameterExpansion::lookUpVariable(SubscriptKind subscriptKind, const Subscript* subscript) {
    Variables& variables = state_.variables;
    isVariable_ = true;
    variable_ = variables.innermost(name_);
    std::optional<Subscript> referenced;
    if (variable_ != nullptr && variable_->has(attribute::kNameRef)) {
        Reference reference = variables.resolve(name_);
        variable_ = reference.variable != nullptr && !reference.variable->has(attribute::kNameRef) ? reference.variable
                                                                                                   : nullptr;
        if (!reference.subscript.empty() && subscriptKind != SubscriptKind::None) {
            variable_ = nullptr;
        } else if (!reference.subscript.empty()) {
            subscriptKind = reference.subscript == "@"   ? SubscriptKind::At
                            : reference.subscript == "*" ? SubscriptKind::Star
                                                         : SubscriptKind::Expression;
            subscript = &referenced.emplace(Subscript{std::move(reference.subscript), nullptr});
        }
    }
    if (variable_ != nullptr && variable_->has(attribute::kDynamic)) {
        variables.refresh(*variable_);
    }
    if (subscriptKind == SubscriptKind::At || subscriptKind == SubscriptKind::Star) {
        shape_ = subscriptKind == SubscriptKind::At ? Shape::At : Shape::Star;
        return;
    }
    if (subscriptKind == SubscriptKind::None) {
        scalar_ = variable_ != nullptr ? variable_->value() : nullptr;
    } else if (syntax_.op == ParameterOperator::Length && (variable_ == nullptr || variable_->has(attribute::kUnset))) {
        return;
    } else if (expander_.evaluateKey(variable_, *subscript, key_.emplace())) {
        scalar_ = variable_ != nullptr ? Variables::element(*variable_, *key_) : nullptr;
    } else if (syntax_.op == ParameterOperator::Length) {
        fail(concat("[", subscript->text, "]: bad array subscript").substr(variable_->associative ? 0 : 1));
    } else {
        key_.reset();
        state_.error(concat(name_.text(), ": bad array subscript"));
    }
    isSet_ = scalar_ != nullptr;
}

void ParameterExpansion::followIndirection() {
    const bool declared = !isVariable_ || variable_ != nullptr;
    if (!isSet()) {
        if (!declared) {
            fail(concat(label().substr(1), ": invalid indirect expansion"));
        }
        variable_ = nullptr;
        isVariable_ = false;
        shape_ = Shape::Single;
        return;
    }
    bool first = true;
    forEachValue([&](std::string_view value) { target_.append(std::exchange(first, false) ? "" : " ").append(value); });
    variable_ = nullptr;
    scalar_ = nullptr;
    isSet_ = isVariable_ = false;
    shape_ = Shape::Single;
    list_ = {};
    text_ = {};
    key_.reset();
    if (isAllDigits(target_)) {
        lookUpPositional(static_cast<std::size_t>(parseInteger(target_).value_or(INT64_MAX)));
    } else if (target_.size() == 1 && std::string_view("@*#?-$!").find(target_[0]) != std::string_view::npos) {
        lookUpSpecial(target_[0]);
    } else if (const auto parts = splitVariableText(target_)) {
        name_ = Name::intern(parts->name);
        const Subscript subscript{std::string(parts->subscript.value_or("")), nullptr};
        lookUpVariable(!parts->subscript       ? SubscriptKind::None
                       : subscript.text == "@" ? SubscriptKind::At
                       : subscript.text == "*" ? SubscriptKind::Star
                                               : SubscriptKind::Expression,
                       &subscript);
    } else {
        fail(concat(target_, ": invalid variable name"));
    }
}

std::size_t ParameterExpansion::count() const {
    if (variable_ == nullptr) {
        return list_.size();
    }
    return variable_->indexed              ? variable_->indexed->size()
           : variable_->associative        ? variable_->associative->size()
           : variable_->value() != nullptr ? 1
                                           : 0;
}

std::string ParameterExpansion::label() const {
    std::string text = concat(syntax_.indirect ? "!" : "", syntax_.name.text());
    if (syntax_.subscriptKind == SubscriptKind::None) {
        return text;
    }
    return concat(text, "[",
                  syntax_.subscript                            ? std::string_view(syntax_.subscript->text)
                  : syntax_.subscriptKind == SubscriptKind::At ? "@"
                                                               : "*",
                  "]");
}

void ParameterExpansion::requireSet() const {
    if (!isSet_ && shape_ == Shape::Single && state_.options[Option::NoUnset]) {
        const bool dollar = !syntax_.braced && syntax_.kind != ParameterKind::Variable;
        fail(concat(dollar ? "$" : "", label(), ": unbound variable"), Severity::Fatal);
    }
}

void ParameterExpansion::fail(std::string_view message, Severity severity) const {
    state_.error(message);
    throw ShellError{state_.options[Option::Posix] && state_.compatibility > 43 ? Severity::Fatal : severity};
}

void ParameterExpansion::failAsBadSubstitution() const {
    fail(concat(around_.source->slice(around_.span), ": bad substitution"),
         syntax_.op == ParameterOperator::Transform ? Severity::Fatal : Severity::Abandon);
}

void ParameterExpansion::protectValue() {
    const auto mayChangeIt = [](const std::unique_ptr<Word>& word) {
        return word && (traitsOf(*word) & trait::kEffects) != 0;
    };
    if (shape_ == Shape::Single && (mayChangeIt(syntax_.operand) || mayChangeIt(syntax_.second))) {
        text_ = storage_ = std::string(text());
        scalar_ = nullptr;
    }
}

} // namespace nacre
