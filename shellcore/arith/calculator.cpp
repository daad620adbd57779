#include "shellcore/arith/calculator.h"

#include "shellcore/base/scoped.h"

#include <algorithm>

namespace nacre {
namespace {

constexpr int kDeepestExpression = 1024;
constexpr std::size_t kExpressionCacheSize = 256;

// Overflow wraps, as in bash.
std::uint64_t bitsOf(std::int64_t number) {
    return static_cast<std::uint64_t>(number);
}
std::int64_t fromBits(std::uint64_t bits) {
    return static_cast<std::int64_t>(bits);
}

std::int64_t integerPower(std::int64_t base, std::int64_t exponent) {
    std::uint64_t result = 1;
    for (std::uint64_t factor = bitsOf(base); exponent != 0; exponent >>= 1, factor *= factor) {
        result *= (exponent & 1) != 0 ? factor : 1;
    }
    return fromBits(result);
}

} // namespace

std::string fillOperands(std::string_view text, const Scalar* operands, int openBrackets) {
    std::string filled;
    char quote = 0;
    for (const char c : text) {
        if (c != Expression::kOperandMark || operands == nullptr) {
            openBrackets += c == '[' ? 1 : c == ']' && openBrackets > 0 ? -1 : 0;
            quote = c == '\'' ? static_cast<char>(quote ^ c) : quote;
            filled += c;
            continue;
        }
        for (const char byte : (operands++)->text()) {
            if (openBrackets > 0 && quote == 0 && std::string_view("[]$`~\\'\"").find(byte) != std::string_view::npos) {
                filled += '\\';
            }
            filled += byte;
        }
    }
    return filled;
}

template <bool Watched>
class Calculator::Evaluation {
public:
    Evaluation(Calculator& calculator, const Expression& expression, const Scalar* operands)
        : calculator_(calculator), state_(calculator.state_), expression_(expression), nodes_(expression.nodes.data()),
          operands_(operands) {}

    std::int64_t run() {
        if (expression_.failure) [[unlikely]] {
            fail(expression_.failure->message, expression_.failure->tokenBegin, expression_.failure->textEnd);
        }
        constexpr std::size_t kShallow = 256;
        if (expression_.nodes.size() > kShallow) [[unlikely]] {
            checkDepth();
        }
        return expression_.nodes.empty() ? 0 : valueOf(static_cast<std::uint32_t>(expression_.nodes.size() - 1));
    }

private:
    using Op = ArithmeticOp;

    struct Place {
        Variable* variable = nullptr;
        Name name;
        std::optional<ElementKey> key;
    };

    [[noreturn]] void fail(std::string_view message, std::size_t token, std::size_t end = std::string::npos) const {
        const std::string_view text = std::string_view(expression_.text).substr(0, end);
        const std::string whole = fillOperands(text, operands_);
        const std::size_t tokenStart = fillOperands(text.substr(0, token), operands_).size();
        const std::size_t start = std::min(whole.find_first_not_of(" \t"), whole.size());
        state_.commandError(
            concat(whole.substr(start), ": ", message, " (error token is \"", whole.substr(tokenStart), "\")"));
        throw ArithmeticError();
    }

    /// A long chain such as 1+1+1... parses in a loop, but is evaluated by recursion.
    void checkDepth() const {
        constexpr std::uint32_t kDeepestTree = 20000;
        std::vector<std::uint32_t> depths;
        for (const ArithmeticNode& node : expression_.nodes) {
            depths.push_back(
                node.op <= Op::Operand ? 1 : 1 + std::max({depths[node.left], depths[node.right], depths[node.third]}));
        }
        if (depths.back() > kDeepestTree) {
            fail("expression nested too deeply", 0, 40);
        }
    }

    [[gnu::always_inline]] std::int64_t valueOf(std::uint32_t index) {
        const ArithmeticNode& node = nodes_[index];
        if (node.op == Op::Number) {
            return node.number;
        }
        std::int64_t value = 0;
        if (node.op == Op::Variable) {
            const Variable* variable = state_.variables.innermost(node.name);
            constexpr Attributes kIndirect =
                attribute::kArray | attribute::kUnset | attribute::kNameRef | attribute::kDynamic;
            if (variable == nullptr || variable->has(kIndirect) || !variable->scalar.toNumber(value)) [[unlikely]] {
                value = readVariable(node);
            }
        } else {
            value = compute(node);
        }
        if constexpr (Watched) {
            if (state_.expansionObserver != nullptr) {
                state_.expansionObserver->arithmeticReduced(node.span, value);
            }
        }
        return value;
    }

    std::int64_t compute(const ArithmeticNode& node) {
        switch (node.op) {
        case Op::Operand: {
            std::int64_t number = 0;
            operands_[node.number].toNumber(number);
            return number;
        }
        case Op::Element:
            return readElement(node);
        case Op::Negate:
            return fromBits(0 - bitsOf(valueOf(node.left)));
        case Op::Not:
            return valueOf(node.left) == 0 ? 1 : 0;
        case Op::Complement:
            return ~valueOf(node.left);
        case Op::And:
            return valueOf(node.left) != 0 && valueOf(node.right) != 0 ? 1 : 0;
        case Op::Or:
            return valueOf(node.left) != 0 || valueOf(node.right) != 0 ? 1 : 0;
        case Op::Choose:
            return valueOf(valueOf(node.left) != 0 ? node.right : node.third);
        case Op::Assign:
        case Op::PreIncrement:
        case Op::PostIncrement:
            return update(node);
        default: {
            const std::int64_t left = valueOf(node.left);
            return apply(node.op, left, valueOf(node.right), node);
        }
        }
    }

    [[gnu::always_inline]] std::int64_t apply(Op op, std::int64_t left, std::int64_t right,
                                              const ArithmeticNode& node) const {
        switch (op) {
        case Op::Add:
            return fromBits(bitsOf(left) + bitsOf(right));
        case Op::Subtract:
            return fromBits(bitsOf(left) - bitsOf(right));
        case Op::Multiply:
            return fromBits(bitsOf(left) * bitsOf(right));
        case Op::Divide:
        case Op::Remainder:
            if (right == 0) {
                fail("division by 0", node.blame);
            }
            if (right == -1) {
                return op == Op::Divide ? fromBits(0 - bitsOf(left)) : 0;
            }
            return op == Op::Divide ? left / right : left % right;
        case Op::Power:
            if (right < 0) {
                fail("exponent less than 0", node.blame);
            }
            return integerPower(left, right);
        case Op::ShiftLeft:
            return fromBits(bitsOf(left) << (bitsOf(right) & 63U));
        case Op::ShiftRight:
            return left >> (bitsOf(right) & 63U);
        case Op::Less:
            return left < right ? 1 : 0;
        case Op::LessOrEqual:
            return left <= right ? 1 : 0;
        case Op::Greater:
            return left > right ? 1 : 0;
        case Op::GreaterOrEqual:
            return left >= right ? 1 : 0;
        case Op::Equal:
            return left == right ? 1 : 0;
        case Op::NotEqual:
            return left != right ? 1 : 0;
        case Op::BitAnd:
            return left & right;
        case Op::BitXor:
            return left ^ right;
        case Op::BitOr:
            return left | right;
        default:
            return right;
        }
    }

    std::int64_t numberIn(const Scalar* scalar) {
        std::int64_t number = 0;
        if (scalar == nullptr || scalar->toNumber(number) || scalar->text().empty()) {
            return number;
        }
        return calculator_.evaluate(scalar->text());
    }

    void checkBound(const Variable* variable, Name name) const {
        if (state_.options[Option::NoUnset] && (variable == nullptr || variable->has(attribute::kUnset))) {
            state_.error(concat(name.text(), ": unbound variable"));
            throw ShellError{Severity::Fatal};
        }
    }

    [[gnu::noinline]] std::int64_t readVariable(const ArithmeticNode& node) {
        const Scalar* scalar = state_.variables.scalar(node.name);
        if (scalar == nullptr && state_.options[Option::NoUnset]) {
            checkBound(state_.variables.find(node.name), node.name);
        }
        return numberIn(scalar);
    }

    std::string keyOf(const Expression::ElementSubscript& subscript, const Scalar* operands) const {
        if (!subscript.plain && !calculator_.keysAreExpanded) {
            return state_.evaluator->expandKey(fillOperands(subscript.text, operands, 1));
        }
        std::string key;
        for (const char c : subscript.text) {
            if (c == Expression::kOperandMark && operands != nullptr) {
                key += (operands++)->text();
            } else {
                key += c;
            }
        }
        return key;
    }

    std::int64_t indexOf(const Expression::ElementSubscript& subscript, const Scalar* operands) const {
        if (!subscript.compiled) {
            subscript.compiled = std::make_unique<Expression>(compileExpression(subscript.text, operands != nullptr));
        }
        bool usable = subscript.plain && !subscript.compiled->failure;
        for (std::size_t at = 0, operand = 0; operands != nullptr && at < subscript.text.size(); ++at) {
            std::int64_t number = 0;
            usable = usable && (subscript.text[at] != Expression::kOperandMark ||
                                (operands[operand++].toNumber(number) && number >= 0));
        }
        if (usable && !stackIsLow()) {
            return calculator_.evaluate(*subscript.compiled, operands);
        }
        return state_.evaluator->evaluateIndex(fillOperands(subscript.text, operands, 1));
    }

    /// The key is missing, after a message, if the subscript is out of range.
    Place locate(const ArithmeticNode& node) {
        const Expression::ElementSubscript& subscript = expression_.subscripts[static_cast<std::size_t>(node.number)];
        const Scalar* operands = operands_ != nullptr ? operands_ + subscript.firstOperand : nullptr;
        Place place{state_.variables.find(node.name), node.name, ElementKey()};
        bool valid = !subscript.text.empty();
        if (place.variable != nullptr && place.variable->associative) {
            place.key->key = keyOf(subscript, operands);
            valid = !place.key->key.empty();
        } else if (subscript.text == "@" || subscript.text == "*") {
            valid = false;
        } else {
            std::int64_t index = indexOf(subscript, operands);
            place.variable = state_.variables.find(node.name);
            if (index < 0 && place.variable != nullptr && place.variable->indexed) {
                index += place.variable->indexed->lastIndex() + 1;
            }
            if (index < 0) {
                state_.error(concat(node.name.text(), ": bad array subscript"));
                place.key.reset();
                return place;
            }
            place.key->index = index;
        }
        if (!valid) {
            state_.error(
                concat(node.name.text(), "[", fillOperands(subscript.text, operands), "]: bad array subscript"));
            place.key.reset();
        }
        return place;
    }

    std::int64_t read(const Place& place) {
        checkBound(place.variable, place.name);
        return place.variable != nullptr && place.key ? numberIn(Variables::element(*place.variable, *place.key)) : 0;
    }

    [[gnu::noinline]] std::int64_t readElement(const ArithmeticNode& node) { return read(locate(node)); }

    /// Gives the value to store, and leaves the old one in `old`.
    template <typename Read>
    [[gnu::always_inline]] std::int64_t updated(const ArithmeticNode& node, std::int64_t& old, Read readOld) {
        if (node.op == Op::Assign && node.combine == Op::Assign) {
            return valueOf(node.right);
        }
        old = readOld();
        return node.op == Op::Assign ? apply(node.combine, old, valueOf(node.right), node)
                                     : fromBits(bitsOf(old) + bitsOf(node.number));
    }

    std::int64_t update(const ArithmeticNode& node) {
        const ArithmeticNode& target = nodes_[node.left];
        if (target.op == Op::Element) {
            return updateElement(node, target);
        }
        std::int64_t old = 0;
        const std::int64_t value = updated(node, old, [&] { return valueOf(node.left); });
        if (!state_.variables.assignNumber(target.name, value)) [[unlikely]] {
            throw ArithmeticError();
        }
        return node.op == Op::PostIncrement ? old : value;
    }

    [[gnu::noinline]] std::int64_t updateElement(const ArithmeticNode& node, const ArithmeticNode& target) {
        std::optional<Place> place;
        std::int64_t old = 0;
        const std::int64_t value = updated(node, old, [&] { return read(place.emplace(locate(target))); });
        if (!place) {
            place = locate(target);
        }
        if (place->key) {
            Variable* variable = place->variable != nullptr ? place->variable : state_.variables.obtain(target.name);
            if (variable == nullptr || !state_.variables.assignElement(*variable, *place->key, value)) {
                throw ArithmeticError();
            }
        }
        return node.op == Op::PostIncrement ? old : value;
    }

    Calculator& calculator_;
    State& state_;
    const Expression& expression_;
    const ArithmeticNode* nodes_;
    const Scalar* operands_;
};

std::int64_t Calculator::evaluate(const Expression& expression, const Scalar* operands) {
    ExpansionObserver* const observer = state_.expansionObserver;
    if (observer == nullptr) [[likely]] {
        return Evaluation<false>(*this, expression, operands).run();
    }
    std::optional<std::int64_t> value;
    observer->arithmeticStarted(expression.text);
    const ScopeExit finish([&] { observer->arithmeticFinished(value); });
    value = Evaluation<true>(*this, expression, operands).run();
    return *value;
}

std::int64_t Calculator::evaluate(std::string_view text) {
    if (!text.empty() && text[0] != '0' && isAllDigits(text) && state_.expansionObserver == nullptr) {
        if (const auto number = parseInteger(text)) {
            return *number;
        }
    }
    if (depth_ >= kDeepestExpression - 1 || stackIsLow()) {
        state_.commandError(concat(text, ": expression recursion level exceeded (error token is \"", text, "\")"));
        throw ArithmeticError();
    }
    checkInterrupt();
    const ScopedValue deeper(depth_, depth_ + 1);
    cache_.resize(kExpressionCacheSize);
    auto& slot = cache_[std::hash<std::string_view>{}(text) % kExpressionCacheSize];
    if (!slot || slot->text != text) {
        slot = std::make_shared<Expression>(compileExpression(text));
    }
    const std::shared_ptr<const Expression> kept = slot;
    return evaluate(*kept);
}

} // namespace nacre
