#include "shellcore/debug/stage_collector.h"

#include "shellcore/debug/showing.h"

namespace nacre::debug {

namespace {

constexpr std::size_t kStageWords = 1000;
constexpr std::size_t kStageWordBytes = 4096;

std::string_view assignmentPrefix(const Command& command, const Word& word) {
    if (command.kind == CommandKind::Simple) {
        for (const Assignment& assignment : command.as<SimpleCommand>().assignments) {
            if (&assignment.value == &word && word.span.begin >= assignment.span.begin) {
                return command.source->slice({assignment.span.begin, word.span.begin});
            }
        }
    }
    return {};
}

bool isCommandWord(WordRole role) {
    return role == WordRole::Argument || role == WordRole::DeclarationArgument || role == WordRole::Assignment ||
           role == WordRole::ArrayElement || role == WordRole::CaseSubject || role == WordRole::TestOperand ||
           role == WordRole::TestPattern || role == WordRole::TestRegex;
}

} // namespace

void StageCollector::start(const Command& command) {
    stop();
    command_ = &command;
    next_ = state_.expansionObserver != nullptr ? state_.expansionObserver : &silent_;
    state_.expansionObserver = this;
    for (std::vector<std::string>& stage : words_) {
        stage.clear();
    }
    changed_ = {};
    depth_ = 0;
}

void StageCollector::stop() {
    if (state_.expansionObserver == this) {
        state_.expansionObserver = next_ == &silent_ ? nullptr : next_;
    }
    command_ = nullptr;
    wanted_ = false;
}

std::vector<ExpansionStage> StageCollector::stages() const {
    std::vector<ExpansionStage> stages;
    for (std::size_t i = 0; i < kStageCount && !words_.front().empty(); ++i) {
        if (i == 0 || i + 1 == kStageCount || changed_.at(i)) {
            stages.push_back({static_cast<Kind>(i), words_.at(i)});
        }
    }
    return stages;
}

void StageCollector::add(Kind kind, std::string_view text) {
    std::vector<std::string>& stage = words(kind);
    if (stage.size() < kStageWords) {
        const std::string_view kept = cutAt(text, kStageWordBytes);
        stage.push_back(concat(prefix_, kept, kept.size() < text.size() ? "…" : ""));
    } else if (stage.size() == kStageWords) {
        stage.emplace_back("…");
    }
}

void StageCollector::startResult(std::string_view written) {
    add(Kind::Brace, written);
    add(Kind::Tilde, written);
}

void StageCollector::wordStarted(const Word& word, WordRole role) {
    next_->wordStarted(word, role);
    if (++depth_ != 1) {
        return;
    }
    wanted_ = command_ != nullptr && isCommandWord(role);
    if (wanted_) {
        for (std::size_t i = 0; i < kStageCount; ++i) {
            sizeAtStart_.at(i) = words_.at(i).size();
        }
        prefix_ = assignmentPrefix(*command_, word);
        substitutedCount_ = fieldCount_ = 0;
        add(Kind::Typed, word.written());
        startResult(word.written());
    }
}

void StageCollector::wordFinished(Args results) {
    next_->wordFinished(results);
    if (inOwnWord()) {
        const bool splits = fieldCount_ > 0 || results.empty();
        for (const std::string& result : results) {
            add(Kind::Final, result);
            add(Kind::Pathname, result);
            if (substitutedCount_ == 0) {
                add(Kind::Substitution, result);
            }
            if (!splits) {
                add(Kind::Splitting, result);
            }
        }
        if (splits && substitutedCount_ > 0 && fieldCount_ != substitutedCount_) {
            markChanged(Kind::Splitting);
        }
    }
    --depth_;
}

void StageCollector::bracesExpanded(Args results) {
    next_->bracesExpanded(results);
    if (inOwnWord()) {
        markChanged(Kind::Brace);
        for (const Kind kind : {Kind::Brace, Kind::Tilde}) {
            words(kind).resize(sizeAtStart_.at(static_cast<std::size_t>(kind)));
        }
    }
}

void StageCollector::braceResultStarted(const Word& word) {
    next_->braceResultStarted(word);
    if (inOwnWord()) {
        startResult(word.written());
    }
}

void StageCollector::tildeExpanded(const WordPart& part, std::string_view prefix, std::string_view directory) {
    next_->tildeExpanded(part, prefix, directory);
    if (inOwnWord() && !words(Kind::Tilde).empty()) {
        std::string& word = words(Kind::Tilde).back();
        const std::string written = concat(prefix.starts_with('~') ? "" : "~", prefix);
        if (const std::size_t at = word.find(written); at != std::string::npos) {
            word.replace(at, written.size(), directory);
            markChanged(Kind::Tilde);
        }
    }
}

void StageCollector::partStarted(const WordPart& part, bool quoted) {
    next_->partStarted(part, quoted);
    if (inOwnWord()) {
        markChanged(Kind::Substitution);
    }
}

void StageCollector::substituted(PieceView word) {
    next_->substituted(word);
    if (!inOwnWord()) {
        return;
    }
    // `"$@"` is several words before any splitting.
    std::string text;
    for (const Piece& piece : word.pieces) {
        if (piece.kind == Piece::Kind::Break && prefix_.empty()) {
            add(Kind::Substitution, std::exchange(text, {}));
            ++substitutedCount_;
        } else {
            text += word.bytes.substr(piece.begin, piece.end - piece.begin);
        }
    }
    add(Kind::Substitution, text);
    ++substitutedCount_;
}

void StageCollector::fieldSplit(std::string_view field, Span span) {
    next_->fieldSplit(field, span);
    if (inOwnWord()) {
        add(Kind::Splitting, field);
        ++fieldCount_;
    }
}

void StageCollector::globbed(std::string_view pattern, GlobOutcome outcome, Args matches) {
    next_->globbed(pattern, outcome, matches);
    if (inOwnWord() && (outcome == GlobOutcome::Matched || outcome == GlobOutcome::NoMatchRemoved)) {
        markChanged(Kind::Pathname);
    }
}

void StageCollector::partFinished(const WordPart& part, PieceView result) {
    next_->partFinished(part, result);
}

void StageCollector::parameterRead(std::string_view name, bool isSet, Args values) {
    next_->parameterRead(name, isSet, values);
}

void StageCollector::patternMatched(std::string_view subject, std::size_t begin, std::size_t end) {
    next_->patternMatched(subject, begin, end);
}

void StageCollector::substitutionRan(std::string_view output, std::size_t trimmedNewlines, int status) {
    next_->substitutionRan(output, trimmedNewlines, status);
}

void StageCollector::arithmeticStarted(std::string_view expression) {
    next_->arithmeticStarted(expression);
}

void StageCollector::arithmeticReduced(Span span, std::int64_t value) {
    next_->arithmeticReduced(span, value);
}

void StageCollector::arithmeticFinished(std::optional<std::int64_t> value) {
    next_->arithmeticFinished(value);
}

void StageCollector::tested(Span span, bool result) {
    next_->tested(span, result);
}

} // namespace nacre::debug
