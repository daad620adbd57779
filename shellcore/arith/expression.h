#pragma once

#include "shellcore/syntax/source.h"

#include <optional>

namespace nacre {

enum class ArithmeticOp : unsigned char {
    Number,
    Variable,
    Element,
    Operand,
    Negate,
    Not,
    Complement,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
    ShiftLeft,
    ShiftRight,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    BitAnd,
    BitXor,
    BitOr,
    And,
    Or,
    Choose,
    Comma,
    Assign,
    PreIncrement,
    PostIncrement,
};

struct ArithmeticNode {
    ArithmeticOp op = ArithmeticOp::Number;
    /// The operator of `+=` and its kin; Assign for a plain `=`.
    ArithmeticOp combine = ArithmeticOp::Assign;
    /// Indices of child nodes.
    std::uint32_t left = 0, right = 0, third = 0;
    /// A constant, an increment, or the index of an operand or a subscript.
    std::int64_t number = 0;
    Name name;
    Span span;
    /// Where the "error token" of a failure here starts.
    std::uint32_t blame = 0;
};

/// An arithmetic expression, compiled once.
struct Expression {
    /// Stands in the text for the result of an expansion, so that `$i + 1` need not be compiled for each `i`.
    static constexpr char kOperandMark = '\x01';

    struct ElementSubscript {
        std::string text;
        std::size_t firstOperand = 0;
        /// Has nothing to expand or unquote.
        bool plain = false;
        mutable std::unique_ptr<Expression> compiled;
    };
    struct Failure {
        std::string message;
        std::size_t tokenBegin;
        /// A bad number cuts the text short in the message.
        std::size_t textEnd;
    };

    std::string text;
    bool hasOperands = false;
    /// Children come before their parents; the last is the root. Empty for a blank expression.
    std::vector<ArithmeticNode> nodes;
    std::vector<ElementSubscript> subscripts;
    std::optional<Failure> failure;
};

Expression compileExpression(std::string_view text, bool hasOperands = false);

} // namespace nacre
