#pragma once

#include "shellcore/arith/expression.h"
#include "shellcore/state/state.h"

namespace nacre {

/// Evaluates arithmetic over the shell's variables. Failures print a message and throw ArithmeticError.
class Calculator {
public:
    explicit Calculator(State& state) : state_(state) {}

    /// `operands` fill the expression's marks; those outside subscripts must be numbers.
    std::int64_t evaluate(const Expression& expression, const Scalar* operands = nullptr);
    /// Compiles `text`, or takes it from a small cache.
    std::int64_t evaluate(std::string_view text);

    /// For `let` under assoc_expand_once: keys are taken as they stand.
    bool keysAreExpanded = false;

private:
    template <bool Watched>
    class Evaluation;

    State& state_;
    std::vector<std::shared_ptr<const Expression>> cache_;
    int depth_ = 0;
};

/// `text` with its marks replaced. Inside brackets the operands are quoted, since subscripts are expanded again.
std::string fillOperands(std::string_view text, const Scalar* operands, int openBrackets = 0);

} // namespace nacre
