// Finding variables: the table, namerefs and subscripts.
#include "shellcore/state/state.h"

#include <algorithm>

namespace nacre {

using namespace attribute;

namespace {

constexpr int kLongestNameRefChain = 8;

/// The index of the bracket that closes the one at `open`, stepping over quotes and nested brackets.
std::size_t findClosingBracket(std::string_view text, std::size_t open) {
    int depth = 0;
    char quote = 0;
    for (std::size_t at = open; at < text.size(); ++at) {
        const char c = text[at];
        if (c == '\\' && quote != '\'') {
            ++at;
        } else if (quote != 0) {
            quote = c == quote ? '\0' : quote;
        } else if (c == '\'' || c == '"' || c == '`') {
            quote = c;
        } else if (c == '[') {
            ++depth;
        } else if (c == ']' && --depth == 0) {
            return at;
        }
    }
    return std::string_view::npos;
}

} // namespace

std::optional<VariableText> splitVariableText(std::string_view text, bool literalSubscript) {
    const std::size_t length = namePrefixLength(text);
    if (length == 0) {
        return std::nullopt;
    }
    if (length == text.size()) {
        return VariableText{text, std::nullopt};
    }
    if (text[length] != '[' || text.back() != ']' || text.size() == length + 2 ||
        (!literalSubscript && findClosingBracket(text, length) != text.size() - 1)) {
        return std::nullopt;
    }
    return VariableText{text.substr(0, length), text.substr(length + 1, text.size() - length - 2)};
}

const Scalar* Variable::firstElement() const {
    return indexed ? indexed->find(0) : associative ? associative->find("0") : nullptr;
}

Variables::Variables(State& state) : state_(state), scopes_(1) {
    slots_.reserve(256);
}

Variables::~Variables() = default;

Variables::Slot& Variables::slotOf(Name name) {
    if (name.id() >= slots_.size()) {
        slots_.resize(name.id() + 1);
    }
    return slots_[name.id()];
}

void Variables::refresh(Variable& variable) {
    if (variable.dynamic != nullptr && variable.dynamic->refresh != nullptr) {
        variable.dynamic->refresh(state_, variable);
    }
}

Variable* Variables::findItself(Name name) {
    Variable* variable = name ? innermost(name) : nullptr;
    if (variable != nullptr) {
        refresh(*variable);
    }
    return variable;
}

Variable* Variables::findGlobal(Name name) {
    Variable* variable = innermost(name);
    while (variable != nullptr && variable->scope != 0) {
        variable = variable->shadowed;
    }
    if (variable != nullptr) {
        refresh(*variable);
    }
    return variable;
}

Variable* Variables::findIndirect(Name name) {
    const Reference reference = resolve(name);
    if (reference.variable == nullptr || !reference.subscript.empty() || reference.variable->has(kNameRef)) {
        return nullptr;
    }
    refresh(*reference.variable);
    return reference.variable;
}

Reference Variables::resolve(Name name) {
    Reference reference{name, innermost(name), {}};
    const Variable* const first = reference.variable;
    for (int hops = 0; reference.variable != nullptr && reference.variable->has(kNameRef); ++hops) {
        const Variable& link = *reference.variable;
        const auto target = link.has(kUnset) ? std::nullopt : splitVariableText(link.scalar.text());
        if (!target) {
            break;
        }
        if (hops == kLongestNameRefChain) {
            return {};
        }
        reference.name = Name::intern(target->name);
        reference.variable = innermost(reference.name);
        if (target->subscript) {
            reference.subscript = *target->subscript;
        }
        if (reference.variable == &link || reference.variable == first) {
            state_.warning(concat(name.text(), ": circular name reference"));
            // A local nameref to its own name falls back on the global.
            if (link.scope == 0) {
                return {};
            }
            reference.variable = findGlobal(reference.name);
            if (reference.variable == nullptr) {
                reference.variable = &obtainGlobal(reference.name);
            }
            break;
        }
    }
    return reference;
}

const Scalar* Variables::scalar(Name name) {
    Variable* variable = innermost(name);
    if (variable == nullptr || !variable->has(kNameRef | kDynamic)) {
        return variable != nullptr ? variable->value() : nullptr;
    }
    const Reference reference = resolve(name);
    if (reference.variable == nullptr || reference.variable->has(kNameRef)) {
        return nullptr;
    }
    refresh(*reference.variable);
    if (reference.subscript.empty()) {
        return reference.variable->value();
    }
    const auto key = evaluateKey(reference.variable, reference.subscript);
    return key ? element(*reference.variable, *key) : nullptr;
}

const std::string* Variables::value(std::string_view name) {
    const Name interned = Name::find(name);
    const Scalar* found = interned ? scalar(interned) : nullptr;
    return found != nullptr ? &found->text() : nullptr;
}

std::string_view Variables::valueOr(std::string_view name, std::string_view fallback) {
    const std::string* found = value(name);
    return found != nullptr ? std::string_view(*found) : fallback;
}

std::vector<Variable*> Variables::visible() const {
    std::vector<Variable*> result;
    for (const Slot& slot : slots_) {
        if (slot.top != nullptr) {
            result.push_back(slot.top);
        }
    }
    std::ranges::sort(result, [](const Variable* a, const Variable* b) { return a->name.text() < b->name.text(); });
    return result;
}

std::optional<ElementKey> Variables::evaluateKey(const Variable* variable, std::string_view subscript,
                                                 bool alreadyExpanded) {
    ElementKey key;
    if (variable != nullptr && variable->associative) {
        key.key = alreadyExpanded ? std::string(subscript) : state_.evaluator->expandKey(subscript);
        return key.key.empty() ? std::nullopt : std::optional(std::move(key));
    }
    if (subscript == "@" || subscript == "*") {
        return std::nullopt;
    }
    key.index = state_.evaluator->evaluateIndex(subscript);
    if (key.index < 0 && variable != nullptr) {
        key.index += variable->indexed ? variable->indexed->lastIndex() + 1 : variable->value() != nullptr ? 1 : 0;
    }
    return key.index < 0 ? std::nullopt : std::optional(std::move(key));
}

const Scalar* Variables::element(const Variable& variable, const ElementKey& key) {
    if (variable.indexed) {
        return variable.indexed->find(key.index);
    }
    if (variable.associative) {
        return variable.associative->find(key.key);
    }
    return key.index == 0 ? variable.value() : nullptr;
}

void Variables::onChange(std::string_view name, std::function<void()> handler) {
    const Name interned = Name::intern(name);
    Slot& slot = slotOf(interned);
    slot.hooked = true;
    for (Variable* variable = slot.top; variable != nullptr; variable = variable->shadowed) {
        variable->attributes |= kHooked;
    }
    handlers_.emplace_back(interned, std::move(handler));
}

void Variables::notify(Name name, Attributes attributes, std::string_view subscript, VariableChange change) {
    if ((attributes & kExported) != 0) {
        environmentStale_ = true;
        if (Slot& slot = slotOf(name); !slot.everExported) {
            slot.everExported = true;
            exportedNames_.push_back(name);
        }
    }
    if ((attributes & kHooked) != 0 && (change != VariableChange::Attributes || name.text() == "TZ")) {
        // NOLINTNEXTLINE(modernize-loop-convert): a handler may add another
        for (std::size_t i = 0; i < handlers_.size(); ++i) {
            if (handlers_[i].first == name) {
                const std::function<void()> handler = handlers_[i].second;
                handler();
            }
        }
    }
    if (state_.observer != nullptr) {
        state_.observer->variableChanged(name, subscript, change);
    }
}

Variable& Variables::defineDynamic(std::string_view name, const DynamicBehavior& behavior, Attributes attributes) {
    Variable& variable = obtainGlobal(Name::intern(name));
    variable.attributes = (variable.attributes & (kHooked | kExported)) | attributes | kDynamic;
    variable.dynamic = &behavior;
    if (variable.has(kIndexed)) {
        variable.indexed = std::make_unique<IndexedArray>();
    } else if (variable.has(kAssociative)) {
        variable.associative = std::make_unique<AssociativeArray>();
    }
    return variable;
}

} // namespace nacre
