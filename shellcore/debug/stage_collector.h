#pragma once

#include "shellcore/debug/types.h"
#include "shellcore/state/state.h"

#include <array>

namespace nacre::debug {

/// Notes what one command's words are after each stage of expansion. It stands in front of the expansion observer
/// that the state already has, which still hears everything.
class StageCollector : public ExpansionObserver {
public:
    explicit StageCollector(State& state) : state_(state) {}

    void start(const Command& command);
    /// Null unless it is collecting.
    const Command* command() const { return command_; }
    void stop();
    /// Typed, the stages that changed something, and Final.
    std::vector<ExpansionStage> stages() const;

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
    using Kind = ExpansionStage::Kind;
    static constexpr std::size_t kStageCount = 7;

    bool inOwnWord() const { return depth_ == 1 && wanted_; }
    std::vector<std::string>& words(Kind kind) { return words_.at(static_cast<std::size_t>(kind)); }
    void add(Kind kind, std::string_view text);
    void markChanged(Kind kind) { changed_.at(static_cast<std::size_t>(kind)) = true; }
    void startResult(std::string_view written);

    State& state_;
    ExpansionObserver silent_;
    ExpansionObserver* next_ = &silent_;
    const Command* command_ = nullptr;
    std::array<std::vector<std::string>, kStageCount> words_;
    std::array<bool, kStageCount> changed_{};

    // The word that is being expanded.
    int depth_ = 0;
    bool wanted_ = false;
    /// The `name=` before an assignment's value.
    std::string_view prefix_;
    std::array<std::size_t, kStageCount> sizeAtStart_{};
    /// Of the words after braces, those that have come to substitution, and the fields split from them.
    std::size_t substitutedCount_ = 0;
    std::size_t fieldCount_ = 0;
};

} // namespace nacre::debug
