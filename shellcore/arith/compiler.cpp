#include "shellcore/arith/expression.h"
#include "shellcore/base/error.h"
#include "shellcore/base/text.h"

#include <algorithm>
#include <utility>

namespace nacre {
namespace {

using Op = ArithmeticOp;

struct BinaryOperator {
    std::string_view text;
    Op op;
    int precedence;
    bool assigns;
};

/// Longer spellings first.
constexpr BinaryOperator kBinaryOperators[] = {
    {"||", Op::Or, 1, false},       {"&&", Op::And, 2, false},         {"==", Op::Equal, 6, false},
    {"!=", Op::NotEqual, 6, false}, {"<=", Op::LessOrEqual, 7, false}, {">=", Op::GreaterOrEqual, 7, false},
    {"<<", Op::ShiftLeft, 8, true}, {">>", Op::ShiftRight, 8, true},   {"**", Op::Power, 11, false},
    {"|", Op::BitOr, 3, true},      {"^", Op::BitXor, 4, true},        {"&", Op::BitAnd, 5, true},
    {"<", Op::Less, 7, false},      {">", Op::Greater, 7, false},      {"+", Op::Add, 9, true},
    {"-", Op::Subtract, 9, true},   {"*", Op::Multiply, 10, true},     {"/", Op::Divide, 10, true},
    {"%", Op::Remainder, 10, true},
};

constexpr int kDeepestSubscript = 256;

class ArithmeticCompiler {
public:
    explicit ArithmeticCompiler(Expression& expression) : expression_(expression), text_(expression.text) {}

    void compile() {
        advance();
        if (token_ == Token::End) {
            return;
        }
        parseComma();
        if (token_ != Token::End) {
            fail("syntax error in expression");
        }
    }

private:
    enum class Token : unsigned char { End, Value, Target, Binary, Assignment, Prefix, Postfix, Symbol };

    [[noreturn]] void fail(std::string_view message, std::size_t textEnd = std::string::npos) const {
        throw Expression::Failure{std::string(message), tokenBegin_, textEnd};
    }

    [[noreturn]] static void failAsTooDeep() {
        constexpr std::size_t kShown = 40;
        throw Expression::Failure{"expression nested too deeply", 0, kShown};
    }

    char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
    bool atSymbol(char symbol) const { return token_ == Token::Symbol && text_[tokenBegin_] == symbol; }

    void advance() {
        previousEnd_ = at_;
        while (isBlankOrNewline(peek())) {
            ++at_;
        }
        if (at_ == text_.size()) {
            token_ = Token::End;
            return;
        }
        tokenBegin_ = at_;
        leaf_ = {};
        if (isNameStart(peek())) {
            readName();
        } else if (isDigit(peek())) {
            readNumber();
        } else if (peek() == Expression::kOperandMark && expression_.hasOperands) {
            leaf_.op = Op::Operand;
            leaf_.number = static_cast<std::int64_t>(operands_++);
            token_ = Token::Value;
            ++at_;
        } else {
            readOperator();
        }
    }

    void readName() {
        const std::size_t length = namePrefixLength(text_.substr(at_));
        leaf_.op = Op::Variable;
        leaf_.name = Name::intern(text_.substr(at_, length));
        token_ = Token::Target;
        at_ += length;
        if (peek() != '[') {
            return;
        }
        const std::size_t begin = ++at_;
        char quote = 0;
        for (int depth = 1; quote != 0 || peek() != ']' || --depth > 0; ++at_) {
            if (at_ >= text_.size()) {
                fail("bad array subscript");
            }
            if (peek() == '\\' && quote != '\'') {
                ++at_;
            } else if (peek() == '\'' || peek() == '"') {
                quote = quote == 0 ? peek() : quote == peek() ? '\0' : quote;
            } else if (peek() == '[' && quote == 0 && ++depth > kDeepestSubscript) {
                failAsTooDeep();
            }
        }
        const std::string_view subscript = text_.substr(begin, at_++ - begin);
        leaf_.op = Op::Element;
        leaf_.number = static_cast<std::int64_t>(expression_.subscripts.size());
        expression_.subscripts.push_back(
            {std::string(subscript), operands_, subscript.find_first_of("$`\\'\"~") == std::string::npos, nullptr});
        operands_ += static_cast<std::size_t>(std::ranges::count(subscript, Expression::kOperandMark));
    }

    void readNumber() {
        while (isNameChar(peek()) || peek() == '#' || peek() == '@') {
            ++at_;
        }
        const std::string_view digits = text_.substr(tokenBegin_, at_ - tokenBegin_);
        const bool hexadecimal = digits.starts_with("0x") || digits.starts_with("0X");
        std::uint64_t base = hexadecimal ? 16 : digits[0] == '0' ? 8 : 10;
        bool baseKnown = digits[0] == '0';
        std::uint64_t value = 0;
        for (std::size_t i = hexadecimal ? 2 : 0; i < digits.size(); ++i) {
            const char c = digits[i];
            if (c == '#') {
                if (std::exchange(baseKnown, true)) {
                    fail("invalid number", at_);
                }
                if (value < 2 || value > 64) {
                    fail("invalid arithmetic base", at_);
                }
                if (i + 1 == digits.size() || digits[i + 1] == '#') {
                    fail("invalid integer constant", at_);
                }
                base = std::exchange(value, 0);
                continue;
            }
            const int upperStart = base <= 36 ? 10 : 36;
            const int digit = isDigit(c) ? c - '0'
                              : c == '@' ? 62
                              : c == '_' ? 63
                              : c >= 'a' ? c - 'a' + 10
                                         : c - 'A' + upperStart;
            if (static_cast<std::uint64_t>(digit) >= base) {
                fail("value too great for base", at_);
            }
            value = value * base + static_cast<std::uint64_t>(digit);
        }
        leaf_.number = static_cast<std::int64_t>(value);
        token_ = Token::Value;
    }

    void readOperator() {
        const char c = peek();
        if ((c == '+' || c == '-') && peek(1) == c) {
            const std::size_t next = text_.find_first_not_of(" \t\n", at_ + 2);
            if (token_ == Token::Target || (next != std::string::npos && isNameStart(text_[next]))) {
                token_ = token_ == Token::Target ? Token::Postfix : Token::Prefix;
                leaf_.number = c == '+' ? 1 : -1;
                at_ += 2;
                return;
            }
        }
        for (const BinaryOperator& candidate : kBinaryOperators) {
            if (c == candidate.text[0] && text_.substr(at_).starts_with(candidate.text)) {
                at_ += candidate.text.size();
                binary_ = &candidate;
                leaf_.combine = candidate.op;
                token_ = candidate.assigns && peek() == '=' ? Token::Assignment : Token::Binary;
                at_ += token_ == Token::Assignment ? 1 : 0;
                return;
            }
        }
        if (std::string_view("=!~()?:,").find(c) == std::string_view::npos) {
            const bool afterOperand = token_ == Token::Value || token_ == Token::Target;
            fail(afterOperand ? "syntax error: invalid arithmetic operator" : "syntax error: operand expected");
        }
        token_ = c == '=' ? Token::Assignment : Token::Symbol;
        ++at_;
    }

    std::uint32_t add(ArithmeticNode node, std::size_t begin) {
        node.span = {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(previousEnd_)};
        if (node.blame == 0) {
            node.blame = static_cast<std::uint32_t>(tokenBegin_);
        }
        expression_.nodes.push_back(node);
        return static_cast<std::uint32_t>(expression_.nodes.size() - 1);
    }

    std::uint32_t parseComma() {
        const std::size_t begin = tokenBegin_;
        std::uint32_t left = parseAssignment();
        while (atSymbol(',')) {
            advance();
            left = add({.op = Op::Comma, .left = left, .right = parseAssignment()}, begin);
        }
        return left;
    }

    std::uint32_t parseAssignment() {
        const std::size_t begin = tokenBegin_;
        const std::uint32_t target = parseChoice();
        if (token_ != Token::Assignment) {
            return target;
        }
        const ArithmeticNode& node = expression_.nodes[target];
        if ((node.op != Op::Variable && node.op != Op::Element) || node.span.begin != begin) {
            fail("attempted assignment to non-variable");
        }
        const Op combine = leaf_.combine;
        advance();
        return add({.op = Op::Assign, .combine = combine, .left = target, .right = parseAssignment()}, begin);
    }

    std::uint32_t parseChoice() {
        const std::size_t begin = tokenBegin_;
        const std::uint32_t condition = parseBinary(1);
        if (!atSymbol('?')) {
            return condition;
        }
        advance();
        if (token_ == Token::End || atSymbol(':')) {
            fail("expression expected");
        }
        const std::uint32_t chosen = parseComma();
        if (!atSymbol(':')) {
            fail("`:' expected for conditional expression");
        }
        advance();
        if (token_ == Token::End) {
            fail("expression expected");
        }
        return add({.op = Op::Choose, .left = condition, .right = chosen, .third = parseChoice()}, begin);
    }

    std::uint32_t parseBinary(int lowest) {
        const std::size_t begin = tokenBegin_;
        std::uint32_t left = parseUnary();
        while (token_ == Token::Binary && binary_->precedence >= lowest) {
            const BinaryOperator& binary = *binary_;
            advance();
            const auto blame = static_cast<std::uint32_t>(binary.op == Op::Power ? 0 : tokenBegin_);
            const std::uint32_t right = parseBinary(binary.precedence + (binary.op == Op::Power ? 0 : 1));
            left = add({.op = binary.op, .left = left, .right = right, .blame = blame}, begin);
        }
        return left;
    }

    std::uint32_t parseUnary() {
        if (stackIsLow()) {
            failAsTooDeep();
        }
        const std::size_t begin = tokenBegin_;
        const bool sign = token_ == Token::Binary && (binary_->op == Op::Add || binary_->op == Op::Subtract);
        if (sign || atSymbol('!') || atSymbol('~')) {
            const char symbol = text_[begin];
            advance();
            const std::uint32_t operand = parseUnary();
            const Op op = symbol == '-' ? Op::Negate : symbol == '!' ? Op::Not : Op::Complement;
            return symbol == '+' ? operand : add({.op = op, .left = operand}, begin);
        }
        if (token_ == Token::Prefix) {
            const std::int64_t step = leaf_.number;
            advance();
            const std::uint32_t target = parseLeaf();
            if (token_ == Token::Postfix) {
                fail(leaf_.number > 0 ? "++: assignment requires lvalue" : "--: assignment requires lvalue");
            }
            return add({.op = Op::PreIncrement, .left = target, .number = step}, begin);
        }
        if (atSymbol('(')) {
            advance();
            const std::uint32_t inner = parseComma();
            if (!atSymbol(')')) {
                fail("missing `)'");
            }
            advance();
            return inner;
        }
        const std::uint32_t leaf = parseLeaf();
        if (token_ != Token::Postfix) {
            return leaf;
        }
        const std::int64_t step = leaf_.number;
        advance();
        return add({.op = Op::PostIncrement, .left = leaf, .number = step}, begin);
    }

    std::uint32_t parseLeaf() {
        if (token_ != Token::Value && token_ != Token::Target) {
            fail("syntax error: operand expected");
        }
        const std::size_t begin = tokenBegin_;
        const ArithmeticNode leaf = leaf_;
        advance();
        return add(leaf, begin);
    }

    Expression& expression_;
    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t tokenBegin_ = 0;
    std::size_t previousEnd_ = 0;
    std::size_t operands_ = 0;
    Token token_ = Token::End;
    ArithmeticNode leaf_;
    const BinaryOperator* binary_ = nullptr;
};

} // namespace

Expression compileExpression(std::string_view text, bool hasOperands) {
    Expression expression;
    expression.text = text;
    expression.hasOperands = hasOperands;
    try {
        ArithmeticCompiler(expression).compile();
    } catch (Expression::Failure& failure) {
        expression.failure = std::move(failure);
    }
    return expression;
}

} // namespace nacre
