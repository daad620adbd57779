// `case`, `[[ ]]` and `(( ))`.
#include "shellcore/base/characters.h"
#include "shellcore/base/scoped.h"
#include "shellcore/exec/interpreter.h"
#include "shellcore/exec/regex_match.h"
#include "shellcore/exec/test_operators.h"

#include <algorithm>

namespace nacre {
namespace {

bool compareNumbers(std::string_view op, std::int64_t left, std::int64_t right) {
    if (op[1] == 'e' || op[1] == 'n') {
        return (left == right) == (op[1] == 'e');
    }
    return left == right ? op[2] == 'e' : (left < right) == (op[1] == 'l');
}

std::string tracedOperand(std::string_view text) {
    return text.empty() ? "''" : std::string(text);
}

/// `set -x` shows every quoted character of a pattern with a backslash.
std::string tracedPattern(const Word& word, const std::string& pattern) {
    if ((traitsOf(word) & trait::kWildcards) != 0 || std::ranges::any_of(word.parts, [](const WordPart& part) {
            return part.kind != PartKind::Quoted && part.kind != PartKind::DoubleQuoted;
        })) {
        return tracedOperand(pattern);
    }
    const std::string text = removePatternQuoting(pattern);
    std::string shown;
    for (std::size_t at = 0; at < text.size(); at += characterLength(text, at)) {
        shown.append(1, '\\').append(text, at, characterLength(text, at));
    }
    return tracedOperand(shown);
}

} // namespace

bool Interpreter::matchesWord(std::string_view subject, const Word& word, WordRole role, PatternOptions options) {
    // Most patterns are plain text, which needs no matcher.
    const unsigned traits = traitsOf(word);
    if ((traits & (trait::kWildcards | trait::kSplits)) == 0 && !options.ignoreCase) {
        const auto storage = expander.strings.lease();
        return expander.viewString(word, role, *storage) == subject;
    }
    return expander.compilePattern(word, role, options)->matches(subject);
}

int Interpreter::executeCase(const Case& choice) {
    if (tracing()) {
        shell_.line = choice.line;
        trace(commandHead(choice));
    }
    if (!announce(choice)) {
        return skipped();
    }
    const auto subject = expander.strings.lease();
    expander.expandString(choice.subject, WordRole::CaseSubject, *subject);
    int status = 0;
    bool fallingThrough = false;
    for (const Case::Clause& clause : choice.clauses) {
        bool matched = fallingThrough;
        for (auto pattern = clause.patterns.begin(); !matched && pattern != clause.patterns.end(); ++pattern) {
            matched = matchesWord(*subject, *pattern, WordRole::CasePattern, expander.patternOptions(true));
            if (shell_.expansionObserver != nullptr) {
                shell_.expansionObserver->tested(pattern->span, matched);
            }
        }
        if (!matched) {
            continue;
        }
        status = clause.body ? execute(*clause.body) : 0;
        if (clause.ending == Case::Ending::Break || flow != Flow::Normal) {
            break;
        }
        fallingThrough = clause.ending == Case::Ending::FallThrough;
    }
    return status;
}

std::optional<std::int64_t> Interpreter::evaluateTraced(const Word& expression) {
    const ScopedValue named(shell_.commandName, std::string_view("(("));
    try {
        if (!tracing()) [[likely]] {
            return expander.evaluateWord(expression);
        }
        const std::string text = expander.expandArithmetic(expression);
        trace(concat("(( ", text, " ))"));
        return expander.evaluate(text);
    } catch (const ArithmeticError&) {
        return std::nullopt;
    }
}

int Interpreter::executeArithmetic(const ArithmeticCommand& command) {
    return evaluateTraced(command.expression).value_or(0) != 0 ? 0 : 1;
}

int Interpreter::executeConditional(const Conditional& conditional) {
    const ScopedValue named(shell_.commandName, std::string_view("[["));
    return evaluateTest(conditional.test, false);
}

int Interpreter::evaluateTest(const Test& test, bool negated) {
    int status = 0;
    switch (test.kind) {
    case Test::Kind::And:
    case Test::Kind::Or:
        status = evaluateTest(*test.first, false);
        return (status == 0) == (test.kind == Test::Kind::And) ? evaluateTest(*test.second, false) : status;
    case Test::Kind::Not:
        return evaluateTest(*test.first, !negated) == 0 ? 1 : 0;
    case Test::Kind::Group:
        return evaluateTest(*test.first, false);
    case Test::Kind::Unary: {
        const auto operand = expander.strings.lease();
        expander.expandString(test.left, WordRole::TestOperand, *operand);
        if (tracing()) {
            trace(concat(negated ? "[[ ! " : "[[ ", test.op, " ", tracedOperand(*operand), " ]]"));
        }
        const ScopedValue once(
            shell_.options[Option::AssocExpandOnce],
            shell_.options[Option::AssocExpandOnce] ||
                (test.op[1] == 'v' && shell_.compatibility > 51 && test.left.written().ends_with(']')));
        status = unaryTest(shell_, test.op[1], *operand) ? 0 : 1;
        break;
    }
    case Test::Kind::Binary:
        status = evaluateComparison(test, negated);
    }
    if (shell_.expansionObserver != nullptr) {
        shell_.expansionObserver->tested(test.span, status == 0);
    }
    return status;
}

int Interpreter::evaluateComparison(const Test& test, bool negated) {
    const std::string_view op = test.op;
    const bool numeric = op[0] == '-' && op != "-nt" && op != "-ot" && op != "-ef";
    std::int64_t first = 0;
    std::int64_t second = 0;
    if (numeric && !tracing() && expander.peekNumber(test.left, first) && expander.peekNumber(test.right, second)) {
        return compareNumbers(op, first, second) ? 0 : 1;
    }
    const auto left = expander.strings.lease();
    const auto right = expander.strings.lease();
    const auto traceWith = [&](const std::string& shownRight) {
        trace(concat(negated ? "[[ ! " : "[[ ", tracedOperand(*left), " ", op, " ", shownRight, " ]]"));
    };
    expander.expandString(test.left, WordRole::TestOperand, *left);
    if (op == "=~") {
        const std::string regex = expander.expandRegex(test.right);
        if (tracing()) {
            traceWith(tracedOperand(regex));
        }
        return matchRegex(shell_, *left, regex);
    }
    if (op[0] == '=' || op[0] == '!') {
        PatternOptions options = expander.patternOptions(true);
        options.extended = true;
        if (!tracing()) {
            return matchesWord(*left, test.right, WordRole::TestPattern, options) == (op[0] == '=') ? 0 : 1;
        }
        const auto pattern = expander.compilePattern(test.right, WordRole::TestPattern, options, &*right);
        traceWith(tracedPattern(test.right, *right));
        return pattern->matches(*left) == (op[0] == '=') ? 0 : 1;
    }
    expander.expandString(test.right, WordRole::TestOperand, *right);
    if (tracing()) {
        traceWith(tracedOperand(*right));
    }
    if (op[0] != '-') {
        const int order = shell_.compatibility > 40 ? collate(*left, *right) : left->compare(*right);
        return (op[0] == '<' ? order < 0 : order > 0) ? 0 : 1;
    }
    if (!numeric) {
        return fileComparison(shell_, op, *left, *right) ? 0 : 1;
    }
    try {
        const ScopedValue once(expander.calculator.keysAreExpanded, shell_.compatibility > 51);
        first = expander.evaluate(*left);
        return compareNumbers(op, first, expander.evaluate(*right)) ? 0 : 1;
    } catch (const ArithmeticError&) {
        return 1;
    }
}

} // namespace nacre
