// Words that become numbers or array keys.
#include "shellcore/base/scoped.h"
#include "shellcore/expand/expander.h"

namespace nacre {
namespace {

/// An arithmetic word with a mark in place of each expansion, so that it is compiled once for all their values.
struct ArithmeticTemplate : NodeCache {
    struct Operand {
        const WordPart* part;
        std::size_t offset;
        bool inSubscript;
        /// A minus before it would turn a negative value into `--`.
        bool afterMinus;
    };
    std::vector<Operand> operands;
    Expression expression;
    /// False where a value would merge with its neighbour, as in `1$x` or `$base#10`.
    bool compiled = true;

    explicit ArithmeticTemplate(const Word& word) {
        std::string text;
        collect(word.parts, text);
        const auto merges = [](char c) {
            return isNameChar(c) || c == '#' || c == '@' || c == Expression::kOperandMark;
        };
        for (const Operand& operand : operands) {
            const std::size_t at = operand.offset;
            compiled = compiled && (operand.inSubscript || !((at > 0 && merges(text[at - 1])) || merges(text[at + 1])));
        }
        expression = compileExpression(text, !operands.empty());
        compiled = operands.empty() || (compiled && !expression.failure);
    }

private:
    void collect(const std::vector<WordPart>& parts, std::string& text) {
        for (const WordPart& part : parts) {
            if (part.kind == PartKind::DoubleQuoted) {
                collect(part.as<DoubleQuotedPart>().parts, text);
            } else if (part.kind == PartKind::Literal || part.kind == PartKind::Quoted) {
                for (const char c : part.text) {
                    brackets_ += c == '[' ? 1 : c == ']' && brackets_ > 0 ? -1 : 0;
                    // A mark in the source is just one more invalid character.
                    text += c == Expression::kOperandMark ? '\x02' : c;
                }
            } else {
                operands.push_back({&part, text.size(), brackets_ > 0, text.ends_with('-')});
                text += Expression::kOperandMark;
            }
        }
    }

    int brackets_ = 0;
};

const ArithmeticTemplate& templateOf(const Word& word) {
    if (!word.cache) [[unlikely]] {
        word.cache = std::make_unique<ArithmeticTemplate>(word);
    }
    return static_cast<const ArithmeticTemplate&>(*word.cache);
}

struct SubscriptCache : NodeCache {
    std::shared_ptr<const ParsedWord> index, key;
};

bool hasNothingToExpand(std::string_view text) {
    return text.find_first_of("$`\\'\"~") == std::string_view::npos;
}

} // namespace

void Expander::expandOperand(const WordPart& part, const Word& word, Scalar& operand) {
    if (part.kind == PartKind::Parameter && !watched()) {
        const auto& parameter = part.as<ParameterPart>();
        const bool bare = parameter.kind == ParameterKind::Variable && parameter.op == ParameterOperator::None &&
                          !parameter.indirect && parameter.subscriptKind == SubscriptKind::None;
        if (const Scalar* value = bare ? plainValue(parameter.name) : nullptr) {
            if (std::int64_t number = 0; value->toNumber(number)) {
                operand.set(number);
            } else {
                operand.set(value->text());
            }
            return;
        }
    }
    const auto buffer = buffers_.lease();
    Sink sink{buffer->bytes, watched() ? &buffer->pieces : nullptr};
    substituteParts({&part, 1}, {.source = word.source, .span = word.span, .quoted = true}, sink);
    operand.set(buffer->bytes);
}

bool Expander::peekNumber(const Word& word, std::int64_t& number) const {
    const unsigned traits = watched() ? 0 : traitsOf(word);
    if ((traits & trait::kLoneVariable) != 0) {
        const Scalar* value = plainValue(lonePart(word).as<ParameterPart>().name);
        return value != nullptr && value->toNumber(number);
    }
    return (traits & trait::kOneText) != 0 && parseCanonicalInteger(lonePart(word).text, number);
}

std::string Expander::expandArithmetic(const Word& word) {
    const ArithmeticTemplate& plan = templateOf(word);
    WordWatch watch(state_, word, WordRole::Arithmetic);
    std::vector<Scalar> values(plan.operands.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        expandOperand(*plan.operands[i].part, word, values[i]);
    }
    std::string text = fillOperands(plan.expression.text, values.data());
    watch.finish(text);
    return text;
}

std::int64_t Expander::evaluateWord(const Word& word) {
    const ArithmeticTemplate& plan = templateOf(word);
    if (watched()) [[unlikely]] {
        return calculator.evaluate(expandArithmetic(word));
    }
    if (plan.operands.empty()) {
        return calculator.evaluate(plan.expression);
    }
    const auto list = operands_.lease();
    if (list->values.size() < plan.operands.size()) {
        list->values.resize(plan.operands.size());
    }
    bool fits = plan.compiled;
    Scalar* value = list->values.data();
    for (const ArithmeticTemplate::Operand& operand : plan.operands) {
        expandOperand(*operand.part, word, *value);
        std::int64_t number = 0;
        fits = fits && (operand.inSubscript || (value->toNumber(number) && (number >= 0 || !operand.afterMinus)));
        ++value;
    }
    return fits ? calculator.evaluate(plan.expression, list->values.data())
                : calculator.evaluate(fillOperands(plan.expression.text, list->values.data()));
}

std::int64_t Expander::evaluateExpansion(const Word& word) {
    const ScopedValue unnamed(state_.commandName, std::string_view());
    try {
        return evaluateWord(word);
    } catch (const ArithmeticError&) {
        // Inside `(( ))` this is still a failed expansion, not a false result.
        throw ShellError{state_.options[Option::Posix] ? Severity::Fatal : Severity::Abandon, 1, false};
    }
}

std::int64_t Expander::evaluateIndex(std::string_view subscript) {
    const ScopedValue unnamed(state_.commandName, std::string_view());
    try {
        return hasNothingToExpand(subscript) ? calculator.evaluate(subscript)
                                             : evaluateWord(parse(subscript, WordSyntax::Arithmetic)->word);
    } catch (const ArithmeticError&) {
        throw ShellError{.tripsErrExit = false};
    }
}

std::string Expander::expandKey(std::string_view subscript) {
    if (hasNothingToExpand(subscript)) {
        return std::string(subscript);
    }
    std::string key;
    expandString(parse(subscript, WordSyntax::Unquoted)->word, WordRole::Subscript, key);
    return key;
}

const Word& Expander::subscriptWord(const Subscript& subscript, WordSyntax syntax) {
    if (!subscript.cache) {
        subscript.cache = std::make_unique<SubscriptCache>();
    }
    auto& cache = static_cast<SubscriptCache&>(*subscript.cache);
    auto& parsed = syntax == WordSyntax::Arithmetic ? cache.index : cache.key;
    if (!parsed) {
        parsed = parse(subscript.text, syntax);
    }
    return parsed->word;
}

bool Expander::evaluateKey(const Variable* variable, const Subscript& subscript, ElementKey& key) {
    if (variable != nullptr && variable->associative) {
        expandString(subscriptWord(subscript, WordSyntax::Unquoted), WordRole::Subscript, key.key);
        return !key.key.empty();
    }
    const ScopedValue unnamed(state_.commandName, std::string_view());
    key.index = evaluateWord(subscriptWord(subscript, WordSyntax::Arithmetic));
    if (key.index < 0 && variable != nullptr && variable->indexed) {
        key.index += variable->indexed->lastIndex() + 1;
    }
    return key.index >= 0;
}

} // namespace nacre
