// Declaring one variable: finding it, checking the request against it, and giving it attributes and a value.
#include "shellcore/builtins/declaration.h"

#include "shellcore/builtins/option_parser.h"
#include "shellcore/expand/expansion.h"

namespace nacre {

using namespace attribute;

namespace {

class VariableDeclaration {
public:
    VariableDeclaration(Shell& shell, const DeclarationRequest& request, std::string_view word)
        : shell_(shell), variables_(shell.variables), request_(request), word_(word),
          expandOnce_(shell.options[Option::AssocExpandOnce]), operand_(splitDeclarationOperand(word, expandOnce_)) {}

    DeclarationResult run();

private:
    bool turnsOn(Attributes any) const { return (request_.on & any) != 0; }
    bool turnsOff(Attributes any) const { return (request_.off & any) != 0; }
    bool refuse(std::string_view subject, std::string_view problem,
                DeclarationResult result = DeclarationResult::Failed) {
        complain(shell_, subject, problem);
        result_ = result;
        return false;
    }
    bool refuseIdentifier(std::string_view text, DeclarationResult result) {
        return refuse(concat("`", text, "'"), "not a valid identifier", result);
    }
    bool refuseReferenceTo(std::string_view text, DeclarationResult result) {
        return refuse(concat("`", text, "'"), "invalid variable name for name reference", result);
    }

    bool checkNewReference();
    Variable* existing(Name name) const;
    bool followReferences();
    bool checkAgainst(const Variable& variable);
    bool checkReferenceAgainst(const Variable& variable);
    bool assignValue(Variable& variable, bool wasArray);

    Shell& shell_;
    Variables& variables_;
    const DeclarationRequest& request_;
    std::string_view word_;
    bool expandOnce_;
    DeclarationOperand operand_;
    Name name_;
    std::optional<std::string> subscript_;
    /// The last nameref that was followed.
    Variable* link_ = nullptr;
    DeclarationResult result_ = DeclarationResult::Failed;
};

bool VariableDeclaration::checkNewReference() {
    if (subscript_) {
        return refuse(operand_.target, "reference variable cannot be an array");
    }
    if (!operand_.value || operand_.value->empty()) {
        return true;
    }
    const std::optional<VariableText> referent = splitVariableText(*operand_.value);
    if (!referent) {
        return operand_.mode == AssignMode::Append ||
               refuseReferenceTo(*operand_.value, DeclarationResult::BadAssignment);
    }
    if (referent->name == name_.text()) {
        if (!shell_.inFunction()) {
            return refuse(operand_.target, "nameref variable self references not allowed",
                          DeclarationResult::BadAssignment);
        }
        complain(shell_, concat("warning: ", operand_.target), "circular name reference");
        shell_.warning(concat(operand_.target, ": circular name reference"));
    }
    return true;
}

Variable* VariableDeclaration::existing(Name name) const {
    return request_.global ? variables_.findGlobal(name) : variables_.innermost(name);
}

/// Makes name_ and subscript_ those of what a nameref refers to. `local` follows only the function's own namerefs.
bool VariableDeclaration::followReferences() {
    constexpr int kLongestChain = 8;
    const Name first = name_;
    for (int hops = 0;; ++hops) {
        Variable* link = existing(name_);
        if (link == nullptr || !link->has(kNameRef) || link->has(kUnset) ||
            (request_.local && link->scope != variables_.functionScope())) {
            return true;
        }
        if (subscript_ && operand_.value && !request_.local && hops == 0) {
            shell_.warning(concat(name_.text(), ": removing nameref attribute"));
            variables_.setAttributes(*link, kUnset, kNameRef);
            return true;
        }
        const std::optional<VariableText> referent = splitVariableText(link->scalar.text());
        if (!referent || (referent->subscript && subscript_)) {
            return refuseIdentifier(concat(link->scalar.text(), subscript_ ? concat("[", *subscript_, "]") : ""),
                                    DeclarationResult::BadAssignment);
        }
        link_ = link;
        name_ = Name::intern(referent->name);
        if (referent->subscript) {
            subscript_ = *referent->subscript;
        }
        if (name_ == first || hops == kLongestChain) {
            shell_.warning(concat(first.text(), ": circular name reference"));
            name_ = first;
            return true;
        }
    }
}

bool VariableDeclaration::checkReferenceAgainst(const Variable& variable) {
    if (variable.has(kArray)) {
        return refuse(name_.text(), "reference variable cannot be an array");
    }
    if (!variable.has(kNameRef | kUnset) && !operand_.value && !splitVariableText(variable.scalar.text())) {
        return refuseReferenceTo(variable.scalar.text(), DeclarationResult::Failed);
    }
    return !variable.has(kReadOnly) || refuse(name_.text(), "readonly variable");
}

bool VariableDeclaration::checkAgainst(const Variable& variable) {
    const std::string& name = name_.text();
    if (turnsOn(kNameRef) && !checkReferenceAgainst(variable)) {
        return false;
    }
    if (variable.has(kReadOnly) && (turnsOff(kReadOnly) || operand_.value)) {
        return refuse(name, "readonly variable",
                      turnsOff(kReadOnly) ? DeclarationResult::Failed : DeclarationResult::BadAssignment);
    }
    if (variable.has(kNoAssign) && operand_.value) {
        result_ = DeclarationResult::BadAssignment;
        return false;
    }
    if (variable.has(request_.off & kArray)) {
        return refuse(name, "cannot destroy array variables in this way");
    }
    if (turnsOn(kIndexed) && variable.has(kAssociative)) {
        return refuse(name, "cannot convert associative to indexed array");
    }
    if (turnsOn(kAssociative) && variable.has(kIndexed)) {
        return refuse(name, "cannot convert indexed to associative array");
    }
    return true;
}

bool VariableDeclaration::assignValue(Variable& variable, bool wasArray) {
    const std::string_view value = operand_.value.value_or("");
    result_ = DeclarationResult::BadAssignment;
    if (variable.has(kArray) && value.starts_with('(') && value.ends_with(')')) {
        if (!subscript_ || turnsOn(kArray) || (!wasArray && shell_.compatibility <= 43)) {
            return assignArrayText(shell_, variable, value, operand_.mode);
        }
        if (!wasArray) {
            shell_.warning(concat(word_, ": quoted compound array assignment deprecated"));
        }
    }
    if (!subscript_) {
        return variables_.assignTo(variable, value, operand_.mode);
    }
    const std::optional<ElementKey> key = variables_.evaluateKey(&variable, *subscript_, expandOnce_);
    if (!key) {
        shell_.error(concat(name_.text(), "[", *subscript_, "]: bad array subscript"));
        if (variable.has(kUnset)) {
            variables_.clearArray(variable);
        }
    }
    return key && variables_.assignElement(variable, *key, value, operand_.mode);
}

DeclarationResult VariableDeclaration::run() {
    const std::optional<VariableText> target = splitVariableText(operand_.target, expandOnce_);
    if (!target) {
        if (operand_.value && operand_.target.ends_with("[]")) {
            shell_.error(concat(operand_.target, ": bad array subscript"));
        } else {
            invalidIdentifier(shell_, operand_.target);
        }
        return DeclarationResult::BadAssignment;
    }
    name_ = Name::intern(target->name);
    if (target->subscript) {
        subscript_ = *target->subscript;
    }
    if (turnsOn(kNameRef) ? !checkNewReference() : !followReferences()) {
        return result_;
    }
    if (link_ != nullptr && turnsOff(kNameRef)) {
        if (link_->has(kReadOnly)) {
            complain(shell_, target->name, "readonly variable");
            return DeclarationResult::Failed;
        }
        variables_.setAttributes(*link_, 0, request_.off & ~kArray);
        if (request_.on == 0 && request_.off == kNameRef && !operand_.value) {
            return DeclarationResult::Done;
        }
    }

    const Variable* before = existing(name_);
    if (operand_.value &&
        (turnsOn(kNameRef) || (before != nullptr && before->has(kNameRef) && !request_.local && !turnsOff(kNameRef)))) {
        const bool appends = operand_.mode == AssignMode::Append && before != nullptr && !before->has(kUnset);
        if (!splitVariableText(concat(appends ? before->scalar.text() : "", *operand_.value)) && !turnsOn(kArray)) {
            invalidIdentifier(shell_, *operand_.value);
            if (before != nullptr && before->has(kUnset) && !turnsOn(kNameRef)) {
                variables_.unset(*existing(name_));
            }
            return DeclarationResult::BadAssignment;
        }
    }
    Variable* variable = request_.global ? &variables_.obtainGlobal(name_) : nullptr;
    if (variable == nullptr) {
        variable = request_.local ? variables_.obtainLocal(name_, request_.inherit) : &variables_.obtainItself(name_);
    }
    if (variable == nullptr || !checkAgainst(*variable)) {
        return result_;
    }
    const bool wasArray = variable->has(kArray);
    if (!wasArray && (turnsOn(kArray) || subscript_)) {
        variables_.makeArray(*variable, turnsOn(kAssociative) ? kAssociative : kIndexed);
    }
    if (turnsOn(kIndexed) && variable->has(kAssociative)) {
        refuse(name_.text(), "cannot convert associative to indexed array");
        return result_;
    }
    Attributes on = request_.on & ~(kArray | kReadOnly | request_.off);
    Attributes off = request_.off & ~kArray;
    if (variable->has(kArray)) {
        on &= ~kNameRef;
        off |= kNameRef;
    } else if (turnsOn(kNameRef)) {
        off |= (kInteger | kLower | kUpper | kCapitalize) & ~on;
    }
    if (turnsOn(kExported | kReadOnly) && variable->has(kTemporary)) {
        on |= kPropagates;
    }
    variables_.setAttributes(*variable, on, off);
    const bool assigned = !operand_.value || assignValue(*variable, wasArray);
    if (turnsOn(kReadOnly) && !turnsOff(kReadOnly)) {
        variables_.setAttributes(*variable, kReadOnly);
    }
    return assigned ? DeclarationResult::Done : result_;
}

} // namespace

DeclarationOperand splitDeclarationOperand(std::string_view word, bool literalSubscript) {
    std::size_t end = namePrefixLength(word);
    const auto assignsAt = [word](std::size_t at) {
        return word.substr(at).starts_with('=') || word.substr(at).starts_with("+=");
    };
    if (end > 0 && end < word.size() && word[end] == '[') {
        const auto closes = [&](std::size_t close) {
            return assignsAt(close + 1) &&
                   (close == end + 1 || splitVariableText(word.substr(0, close + 1), literalSubscript));
        };
        std::size_t close = word.find(']', end);
        while (close != std::string_view::npos && !closes(close)) {
            close = word.find(']', close + 1);
        }
        end = close + 1;
    }
    if (end == 0 || !assignsAt(end)) {
        return {word, std::nullopt};
    }
    const bool appends = word[end] == '+';
    return {word.substr(0, end), word.substr(end + (appends ? 2 : 1)),
            appends ? AssignMode::Append : AssignMode::Replace};
}

DeclarationResult declareVariable(Shell& shell, const DeclarationRequest& request, std::string_view word) {
    return VariableDeclaration(shell, request, word).run();
}

} // namespace nacre
