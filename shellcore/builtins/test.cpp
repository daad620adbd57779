#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/exec/test_operators.h"

namespace nacre {
namespace {

enum class TestComparison : unsigned char {
    None,
    Same,
    Different,
    Before,
    After,
    Files,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
};

constexpr int letterPair(char first, char second) {
    return first * 256 + second;
}

TestComparison testComparisonOf(const std::string& op) {
    using enum TestComparison;
    if (op.size() == 3 && op[0] == '-') {
        switch (letterPair(op[1], op[2])) {
        case letterPair('e', 'q'):
            return Equal;
        case letterPair('n', 'e'):
            return NotEqual;
        case letterPair('l', 't'):
            return Less;
        case letterPair('l', 'e'):
            return LessOrEqual;
        case letterPair('g', 't'):
            return Greater;
        case letterPair('g', 'e'):
            return GreaterOrEqual;
        case letterPair('n', 't'):
        case letterPair('o', 't'):
        case letterPair('e', 'f'):
            return Files;
        default:
            return None;
        }
    }
    switch (op.empty() || op.size() > 2 ? 0 : letterPair(op[0], op[1])) {
    case letterPair('=', 0):
    case letterPair('=', '='):
        return Same;
    case letterPair('!', '='):
        return Different;
    case letterPair('<', 0):
        return Before;
    case letterPair('>', 0):
        return After;
    default:
        return None;
    }
}

bool isSymbol(const std::string& word, char symbol) {
    return word.size() == 1 && word[0] == symbol;
}

/// Up to four words are read by their count, as POSIX says; more by precedence.
/// After an error the rest is skipped, and the results mean nothing.
class TestExpression {
public:
    /// `closer` is the `]`, which a message may name.
    TestExpression(Shell& shell, Args words, std::string_view closer) : shell_(shell), words_(words), closer_(closer) {}

    int status() {
        const bool result = byCount(words_.size());
        if (left() > 0) {
            fail(word(0)[0] == '-' ? concat("syntax error: `", word(0), "' unexpected") : "too many arguments");
        }
        return failed_ ? 2 : static_cast<int>(!result);
    }

private:
    std::size_t left() const { return at_ < words_.size() ? words_.size() - at_ : 0; }
    const std::string& word(std::size_t ahead) const { return words_[at_ + ahead]; }
    bool accept(std::string_view text) {
        const bool found = left() > 0 && word(0) == text;
        at_ += found ? 1 : 0;
        return found;
    }
    bool fail(std::string_view message) {
        if (!std::exchange(failed_, true)) {
            shell_.commandError(message);
        }
        at_ = words_.size();
        return false;
    }

    bool byCount(std::size_t count);
    bool threeWords();
    bool parenthesized(std::size_t count);
    bool disjunction();
    bool conjunction();
    bool term();
    bool unary();
    bool binary(TestComparison comparison);
    std::int64_t integer(const std::string& text);

    Shell& shell_;
    Args words_;
    std::string_view closer_;
    std::size_t at_ = 0;
    bool failed_ = false;
};

bool TestExpression::byCount(std::size_t count) {
    switch (count) {
    case 0:
        return false;
    case 1:
        return !words_[at_++].empty();
    case 2:
        if (accept("!")) {
            return !byCount(1);
        }
        return isUnaryTest(word(0)) ? unary() : fail(concat(word(0), ": unary operator expected"));
    case 3:
        return threeWords();
    case 4:
        if (accept("!")) {
            return !threeWords();
        }
        return isSymbol(word(0), '(') && isSymbol(word(3), ')') ? parenthesized(2) : disjunction();
    default:
        return disjunction();
    }
}

bool TestExpression::threeWords() {
    if (const TestComparison comparison = testComparisonOf(word(1)); comparison != TestComparison::None) {
        return binary(comparison);
    }
    if (word(1) == "-a" || word(1) == "-o") {
        const bool result =
            word(1) == "-a" ? !word(0).empty() && !word(2).empty() : !word(0).empty() || !word(2).empty();
        at_ += 3;
        return result;
    }
    if (accept("!")) {
        const bool result = !byCount(2);
        at_ = words_.size();
        return result;
    }
    if (word(0)[0] == '(' && word(2)[0] == ')') {
        return parenthesized(1);
    }
    return fail(concat(word(1), ": binary operator expected"));
}

bool TestExpression::parenthesized(std::size_t count) {
    ++at_;
    const bool result = byCount(count);
    at_ = words_.size();
    return result;
}

bool TestExpression::disjunction() {
    bool result = conjunction();
    while (accept("-o")) {
        result = conjunction() || result;
    }
    return result;
}

bool TestExpression::conjunction() {
    bool result = term();
    while (accept("-a")) {
        result = term() && result;
    }
    return result;
}

bool TestExpression::term() {
    if (left() == 0) {
        return fail("argument expected");
    }
    if (stackIsLow()) {
        return fail("expression nested too deeply");
    }
    if (accept("!")) {
        return !term();
    }
    if (accept("(")) {
        const bool result = disjunction();
        if (accept(")")) {
            return result;
        }
        const std::string_view found = left() > 0 ? word(0) : closer_;
        return fail(left() == 0 && found.empty() ? "`)' expected" : concat("`)' expected, found ", found));
    }
    if (const TestComparison comparison = left() >= 3 ? testComparisonOf(word(1)) : TestComparison::None;
        comparison != TestComparison::None) {
        return binary(comparison);
    }
    return left() >= 2 && isUnaryTest(word(0)) ? unary() : byCount(1);
}

bool TestExpression::unary() {
    const char letter = word(0)[1];
    const std::string& operand = word(1);
    // `-t` takes only a number, and leaves anything else for what follows.
    if (letter == 't' && left() > 2 && !parseInteger(operand)) {
        ++at_;
        return false;
    }
    at_ += 2;
    if (letter == 'n' || letter == 'z') {
        return operand.empty() == (letter == 'z');
    }
    return unaryTest(shell_, letter, operand);
}

std::int64_t TestExpression::integer(const std::string& text) {
    const std::optional<std::int64_t> number = parseInteger(text);
    if (!number) {
        fail(concat(text, ": integer expression expected"));
    }
    return number.value_or(0);
}

bool TestExpression::binary(TestComparison comparison) {
    using enum TestComparison;
    const std::string& first = word(0);
    const std::string& op = word(1);
    const std::string& second = word(2);
    at_ += 3;
    switch (comparison) {
    case Same:
        return first == second;
    case Different:
        return first != second;
    case Before:
        return first < second;
    case After:
        return first > second;
    case Files:
        return fileComparison(shell_, op, first, second);
    default:
        break;
    }
    const std::int64_t a = integer(first);
    const std::int64_t b = integer(second);
    switch (comparison) {
    case Equal:
        return a == b;
    case NotEqual:
        return a != b;
    case Less:
        return a < b;
    case LessOrEqual:
        return a <= b;
    case Greater:
        return a > b;
    default:
        return a >= b;
    }
}

} // namespace

int builtinTest(Shell& shell, Args args) {
    return TestExpression(shell, args.subspan(1), "").status();
}

int builtinBracket(Shell& shell, Args args) {
    if (!isSymbol(args.back(), ']')) {
        shell.commandError("missing `]'");
        return 2;
    }
    return TestExpression(shell, args.subspan(1, args.size() - 2), "]").status();
}

} // namespace nacre
