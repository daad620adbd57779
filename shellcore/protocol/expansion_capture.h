#pragma once

#include "shellcore/protocol/clipping.h"

#include <functional>

namespace nacre {

class State;

/// Writes what the expander does for one command into its record, within a budget. Running commands and previews
/// both use it.
class ExpansionCapture : public ExpansionObserver {
public:
    ExpansionCapture(State& state, const Command& command, CommandRecord& record);

    /// Told of each variable that is read, and where.
    std::function<void(std::string_view name, Span source)> onRead;
    /// For previews: whether a variable's value is unknown.
    std::function<bool(std::string_view name)> isUnknown;

    bool insideWord() const { return !frames_.empty(); }
    /// The number of the command or process substitution that is running, or 0.
    int openSubstitution() const;
    /// The status of the last substitution in an argument of `local` and its kin.
    int declarationStatus() const { return declarationStatus_; }
    /// Where a span of the command's source lies in the record's text.
    Span inText(Span span) const;
    /// Told of a redirection's target before it is opened.
    std::function<void(const std::string& path)> onTarget;

    void wordStarted(const Word& word, WordRole role) override;
    void wordFinished(Args results) override;
    void bracesExpanded(Args results) override;
    void braceResultStarted(const Word& word) override;
    void tildeExpanded(const WordPart& part, std::string_view prefix, std::string_view directory) override;
    void partStarted(const WordPart& part, bool quoted) override;
    void partFinished(const WordPart& part, PieceView result) override;
    void parameterRead(std::string_view name, bool isSet, Args values) override;
    void patternMatched(std::string_view subject, std::size_t begin, std::size_t end) override;
    void substitutionRan(std::string_view output, std::size_t trimmedNewlines, int status) override;
    void arithmeticStarted(std::string_view expression) override;
    void arithmeticReduced(Span span, std::int64_t value) override;
    void arithmeticFinished(std::optional<std::int64_t> value) override;
    void substituted(PieceView word) override;
    void fieldSplit(std::string_view field, Span span) override;
    void globbed(std::string_view pattern, GlobOutcome outcome, Args matches) override;
    void tested(Span span, bool result) override;

private:
    struct Reduced {
        Span span;
        std::int64_t value;
    };
    /// A word, a part of one, or an arithmetic expression that has not finished.
    struct OpenStep {
        enum class Kind : unsigned char { TopWord, InnerWord, Part, Expression };
        Kind kind;
        /// Over budget: it only keeps the pairs of calls in step.
        bool muted = false;
        const Word* word = nullptr;
        Detail detail;
        bool quoted = false;
        std::string name;
        bool isSet = false;
        bool usedOperand = false;
        bool matched = false;
        std::vector<Reduced> reduced;
    };
    /// Where an outermost part's result lies in the substituted word.
    struct PartResult {
        std::size_t begin, end;
        int substitution;
    };

    OpenStep& push(OpenStep::Kind kind);
    OpenStep pop();
    OpenStep* innermost(OpenStep::Kind kind);
    void attach(Detail detail);
    const Word& enclosingWord() const;
    Span sourceOf(const Word& word, Span span) const;
    /// The branch being expanded, if the innermost open step is a recorded outermost word.
    Branch* directBranch();
    void startTrace(const Word& word, WordRole role);
    void finishTrace(Args results);
    void finishBranch();
    void finishInnerWord(OpenStep step, Args results);
    void addSubstitution(Branch& branch, Span span, bool quoted, Detail detail);
    void takeValues(Detail& detail, PieceView result);
    Sentence parameterSentence(const ParameterPart& part, const OpenStep& step) const;
    std::vector<Segment> segmentsOf(PieceView word, std::size_t begin, std::size_t end, std::size_t kept) const;
    void noteOctal(std::string_view expression);
    void addSecret(std::string_view value);

    State& state_;
    const Command& command_;
    CommandRecord& record_;
    ByteBudget budget_;
    std::vector<OpenStep> frames_;
    int substitutions_ = 0;
    int declarationStatus_ = 0;

    // The branch being expanded.
    bool branchOpen_ = false;
    std::vector<PartResult> partResults_;
    /// Valid from `substituted` to the branch's last field.
    PieceView pieces_;
    std::size_t substitutedSize_ = 0;
    std::size_t fieldsEnd_ = 0;
    std::size_t fieldCount_ = 0;
    bool mayBeSplit_ = false;
};

} // namespace nacre
