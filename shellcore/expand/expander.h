#pragma once

#include "shellcore/arith/calculator.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/expand/pool.h"
#include "shellcore/expand/separators.h"
#include "shellcore/expand/word_traits.h"
#include "shellcore/pattern/pattern.h"

namespace nacre {

/// Where substitutions put their results. Pieces are kept only if somebody will look at them.
struct Sink {
    std::string& bytes;
    std::vector<Piece>* pieces = nullptr;
    /// The result will become fields, so `$@` and arrays stay apart.
    bool splits = false;
    /// A `"$@"` gave no fields, so its quotes do not make one either.
    bool sawEmptyList = false;

    void add(Piece::Kind kind, std::string_view text, const WordPart& part) {
        const std::size_t begin = bytes.size();
        bytes.append(text.data(), text.size());
        mark(kind, begin, part);
    }
    /// For bytes appended since `begin`.
    void mark(Piece::Kind kind, std::size_t begin, const WordPart& part) const {
        if (pieces != nullptr) {
            pieces->push_back({kind, begin, bytes.size(), &part});
        }
    }
};

/// What surrounds the parts that are being substituted.
struct Surroundings {
    enum class Tildes : unsigned char { AtStart, Assignment, AfterEquals, Nowhere };
    /// The text that a "bad substitution" quotes.
    const Source* source = nullptr;
    Span span;
    bool quoted = false;
    /// Inside `${x:-...}`, where literal text is split as well.
    bool inOperand = false;
    Tildes tildes = Tildes::AtStart;

    Piece::Kind resultKind() const { return quoted ? Piece::Kind::Quoted : Piece::Kind::Expanded; }
};

/// A word after substitution.
struct PieceBuffer {
    std::string bytes;
    std::vector<Piece> pieces;
    void clear() {
        bytes.clear();
        pieces.clear();
    }
};

/// An array literal whose words have been expanded.
struct ArrayValues {
    struct Key {
        /// Which of the values it belongs to.
        std::size_t position;
        std::string text;
        bool append;
        const ArrayElement* element;
    };
    Fields values;
    std::vector<Key> keys;
    /// It is an argument of `declare` or its kin, whose messages quote values.
    bool declared = false;
    void clear() {
        declared = false;
        values.clear();
        keys.clear();
    }
};

/// `(a [k]=b)` as it was written, with single spaces.
std::string writtenArray(const ArrayLiteralPart& literal);

/// Runs the stages of expansion. Errors print their message and throw ShellError.
class Expander final : public Evaluator {
public:
    Expander(State& state, Effects& effects) : calculator(state), state_(state), effects_(effects) {}

    /// Every stage.
    void expandFields(const Word& word, WordRole role, Fields& fields);
    /// Appends the word without braces, splitting or globbing.
    void expandString(const Word& word, WordRole role, std::string& out);
    /// The same, but may avoid the copy. The result lasts until `storage` or a variable changes.
    std::string_view viewString(const Word& word, WordRole role, std::string& storage);
    /// Appends the word as pattern text, in which what was quoted has backslashes.
    void expandPattern(const Word& word, WordRole role, std::string& out);
    /// Shared, since expanding a later word may run this one again.
    std::shared_ptr<const Pattern> compilePattern(const Word& word, WordRole role, PatternOptions options,
                                                  std::string* text = nullptr);
    PatternOptions patternOptions(bool followsNoCaseMatch) const;
    std::string expandRegex(const Word& word);
    void expandHereDocument(const HereDocument& document, std::string& out);

    std::int64_t evaluateWord(const Word& word);
    /// True if the word is a plain number or a variable that holds one; expands nothing.
    bool peekNumber(const Word& word, std::int64_t& number) const;
    /// The text that evaluateWord would evaluate.
    std::string expandArithmetic(const Word& word);
    std::int64_t evaluate(std::string_view expression) override { return calculator.evaluate(expression); }
    std::int64_t evaluateIndex(std::string_view subscript) override;
    std::string expandKey(std::string_view subscript) override;
    /// As Variables::evaluateKey, but parses the subscript only once.
    bool evaluateKey(const Variable* variable, const Subscript& subscript, ElementKey& key);

    using Trace = std::function<void(std::string_view)>;
    /// False after a message. `trace`, if given, gets the assignment as `set -x` shows it, before it is made.
    bool assign(const Assignment& assignment, const Trace* trace = nullptr);
    void expandArray(const ArrayLiteralPart& literal, bool associative, ArrayValues& result);
    bool assignArray(Variable& variable, ArrayValues& array, AssignMode mode);

    /// Throws after a syntax error. Recent results are kept.
    std::shared_ptr<const ParsedWord> parse(std::string_view text, WordSyntax syntax);

    Calculator calculator;
    Pool<std::string> strings;
    Pool<Fields> fieldLists;
    Pool<ArrayValues> arrays;
    /// The status of the last command substitution, or -1; the interpreter resets it.
    int substitutionStatus = -1;

private:
    friend class ParameterExpansion;
    class WordWatch;

    struct OperandList {
        /// Keeps its strings' memory; the size is the template's business.
        std::vector<Scalar> values;
        void clear() {}
    };

    const Separators& separators();
    void expandFieldsInFull(const Word& word, WordRole role, Fields& fields);
    bool expandBraceResults(const Word& word, WordRole role, Fields& fields);
    void substituteAndSplit(const Word& word, WordRole role, Fields& fields);
    void substituteWord(const Word& word, WordRole role, Sink& sink);
    /// With pieces, and reported as one word.
    void expandPieces(const Word& word, WordRole role, PieceBuffer& buffer);
    void substituteParts(std::span<const WordPart> parts, const Surroundings& around, Sink& sink);
    void substituteLiteral(const WordPart& part, bool first, bool last, const Surroundings& around, Sink& sink);
    void substituteDoubleQuoted(const WordPart& part, const Surroundings& around, Sink& sink);
    void substituteExpansion(const WordPart& part, const Surroundings& around, Sink& sink);
    void substituteParameter(const WordPart& part, const Surroundings& around, Sink& sink);
    void substituteCommand(const WordPart& part, const Surroundings& around, Sink& sink);
    void splitFields(const PieceBuffer& word, Fields& fields);
    void addField(const PieceBuffer& word, std::size_t firstPiece, std::size_t begin, std::size_t end, bool mayGlob,
                  Fields& fields);
    bool assignLiteral(const Assignment& assignment, const Trace* trace);
    bool assignPairs(Variable& variable, ArrayValues& array, AssignMode mode);
    Variable* locateElement(const Assignment& assignment, ElementKey& key);
    /// For `$(( ))`.
    std::int64_t evaluateExpansion(const Word& word);
    const Word& subscriptWord(const Subscript& subscript, WordSyntax syntax);
    void expandOperand(const WordPart& part, const Word& word, Scalar& operand);
    /// The value of a plain variable, or null where the long way is needed.
    const Scalar* plainValue(Name name) const {
        const Variable* variable = state_.variables.innermost(name);
        constexpr Attributes kNotDirect =
            attribute::kArray | attribute::kUnset | attribute::kNameRef | attribute::kDynamic;
        return variable != nullptr && !variable->has(kNotDirect) ? &variable->scalar : nullptr;
    }
    bool watched() const { return state_.expansionObserver != nullptr; }

    struct ParsedText {
        WordSyntax syntax = WordSyntax::Unquoted;
        std::string text;
        std::shared_ptr<const ParsedWord> word;
    };

    State& state_;
    Effects& effects_;
    Separators separators_;
    Pool<PieceBuffer> buffers_;
    Pool<OperandList> operands_;
    std::vector<ParsedText> parsed_;
};

/// Tells the expansion observer, if there is one, where a word starts and ends.
class Expander::WordWatch {
public:
    WordWatch(const State& state, const Word& word, WordRole role) : observer_(state.expansionObserver) {
        if (observer_ != nullptr) {
            observer_->wordStarted(word, role);
        }
    }
    ~WordWatch() { finish(Args()); }
    WordWatch(const WordWatch&) = delete;
    WordWatch& operator=(const WordWatch&) = delete;

    void finish(Args results) {
        if (observer_ != nullptr) {
            std::exchange(observer_, nullptr)->wordFinished(results);
        }
    }
    void finish(std::string_view result) {
        if (observer_ != nullptr) {
            const std::string copy(result);
            finish(Args(&copy, 1));
        }
    }

private:
    ExpansionObserver* observer_;
};

} // namespace nacre
