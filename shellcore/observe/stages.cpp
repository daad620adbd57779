#include "shellcore/observe/stages.h"

#include "shellcore/observe/stage_words.h"

#include <algorithm>
#include <array>

namespace nacre {
namespace {

/// One branch of one word, as it goes down the rows.
struct Strand {
    int word = 0;
    /// Null for a plain literal.
    const Branch* branch = nullptr;
    /// Its words in the last row.
    std::size_t first = 0;
    std::size_t count = 0;
    /// How many of its substitutions are made.
    std::size_t done = 0;
    /// For each of its words in the last row, the field that it is, or null.
    std::vector<const Field*> fields;
};

Stage::Kind stageKindOf(const Detail& detail) {
    switch (detail.kind) {
    case Detail::Kind::Tilde:
        return Stage::Kind::Tilde;
    case Detail::Kind::Command:
        return Stage::Kind::Command;
    case Detail::Kind::Process:
        return Stage::Kind::Process;
    case Detail::Kind::Arithmetic:
        return Stage::Kind::Arithmetic;
    default:
        return Stage::Kind::Parameter;
    }
}

SentenceId substitutionSentence(Stage::Kind kind) {
    switch (kind) {
    case Stage::Kind::Tilde:
        return SentenceId::StageTilde;
    case Stage::Kind::Parameter:
        return SentenceId::StageParameter;
    case Stage::Kind::Command:
        return SentenceId::StageCommand;
    case Stage::Kind::Arithmetic:
        return SentenceId::StageArithmetic;
    case Stage::Kind::Process:
        return SentenceId::StageProcess;
    default:
        return SentenceId::StageSubstitution;
    }
}

Detail globDetail(const WordTrace& trace, const Field& field) {
    static constexpr std::array kSentences = {SentenceId::GlobMatched, SentenceId::GlobKept, SentenceId::GlobRemoved,
                                              SentenceId::GlobFailed, SentenceId::GlobDisabled};
    Detail detail{Detail::Kind::Glob, field.text, trace.source, field.matches, field.omitted};
    detail.sentence = {field.glob ? kSentences[static_cast<std::size_t>(*field.glob)] : SentenceId::GlobQuoted,
                       {field.text, std::to_string(field.matches.size() + field.omitted)}};
    return detail;
}

class StageBuilder {
public:
    explicit StageBuilder(const CommandRecord& command) : command_(command) {}

    std::vector<Stage> build() {
        addTyped();
        addBraces();
        addSubstitutions();
        addSplitting();
        addPathnames();
        addQuoteRemoval();
        addFinal();
        return std::move(stages_);
    }

private:
    const WordTrace& traceOf(const Strand& strand) const {
        return command_.words[static_cast<std::size_t>(strand.word)];
    }
    const StageWord& previous(const Strand& strand, std::size_t index) const {
        return stages_[stages_.size() - 2].words[strand.first + index];
    }

    Stage& begin(Stage::Kind kind, Sentence sentence) { return stages_.emplace_back(Stage{kind, std::move(sentence)}); }

    /// Adds a word that comes from the strand's word `index` in the row before.
    void put(const Strand& strand, std::size_t index, StageWord word) {
        Stage& stage = stages_.back();
        word.word = strand.word;
        word.from = strand.count == 0 ? -1 : static_cast<int>(strand.first + std::min(index, strand.count - 1));
        const bool onlyForLists = stage.kind == Stage::Kind::Brace || stage.kind == Stage::Kind::Splitting ||
                                  stage.kind == Stage::Kind::Pathname;
        word.applies = onlyForLists ? expandsToList(word.role) || (stage.kind == Stage::Kind::Brace &&
                                                                   word.role == WordRole::DeclarationArgument)
                                    : stage.kind != Stage::Kind::Tilde || word.role != WordRole::HereDocument;
        stage.changed = stage.changed || word.changed;
        stage.words.push_back(std::move(word));
    }

    StageWord carried(const Strand& strand, std::size_t index) const {
        const StageWord& before = previous(strand, index);
        StageWord word{before.text, before.segments, -1, before.word, before.role, before.source};
        word.omitted = before.omitted;
        for (Segment& segment : word.segments) {
            segment.detail = -1;
        }
        return word;
    }

    void carry(const Strand& strand) {
        for (std::size_t index = 0; index < strand.count; ++index) {
            put(strand, index, carried(strand, index));
        }
    }

    /// Makes a row: `advance(strand)` puts each strand's words.
    template <typename Advance>
    void fill(Advance advance) {
        for (Strand& strand : strands_) {
            const std::size_t first = stages_.back().words.size();
            advance(strand);
            strand.first = first;
            strand.count = stages_.back().words.size() - first;
        }
    }

    const AliasUse* outermostAlias(Span source) const {
        const AliasUse* found = nullptr;
        for (const AliasUse& use : command_.aliases) {
            if (source.end > source.begin && use.span.begin <= source.begin && source.begin < use.span.end &&
                (found == nullptr || use.span.end - use.span.begin > found->span.end - found->span.begin)) {
                found = &use;
            }
        }
        return found;
    }

    static StageWord wholeText(const std::string& text, Span source) {
        StageWord word{text, {{SegmentKind::Literal, {0, static_cast<std::uint32_t>(text.size())}, source}}};
        word.source = source;
        return word;
    }

    void addTyped() {
        for (std::size_t index = 0; index < command_.words.size(); ++index) {
            strands_.push_back({static_cast<int>(index)});
        }
        // Words that are not in the text, such as a here-document, stay behind those that are.
        std::ranges::stable_sort(strands_, {}, [&](const Strand& strand) {
            const Span source = traceOf(strand).source;
            return source.end == 0 ? UINT32_MAX : source.begin;
        });

        begin(Stage::Kind::Typed, {SentenceId::StageTyped}).changed = true;
        const bool history = !command_.beforeHistory.empty();
        if (history) {
            stages_.back().words.push_back(wholeText(command_.beforeHistory, {}));
            begin(Stage::Kind::History, {SentenceId::StageHistory}).changed = true;
        }
        std::vector<StageWord>& words = stages_.back().words;
        const AliasUse* firstAlias = nullptr;
        const AliasUse* lastAlias = nullptr;
        for (Strand& strand : strands_) {
            const AliasUse* alias = outermostAlias(traceOf(strand).source);
            if (alias == nullptr || alias != lastAlias) {
                words.push_back(alias != nullptr ? wholeText(alias->name, alias->span) : typedWord(traceOf(strand)));
                words.back().word = strand.word;
                words.back().from = history ? 0 : -1;
                words.back().changed = history;
            }
            lastAlias = alias;
            firstAlias = firstAlias != nullptr ? firstAlias : alias;
            strand.first = words.size() - 1;
            strand.count = 1;
        }
        if (firstAlias != nullptr) {
            begin(Stage::Kind::Alias, {SentenceId::StageAlias, {firstAlias->name, firstAlias->value}});
            fill([&](const Strand& strand) {
                StageWord word = typedWord(traceOf(strand));
                word.changed = outermostAlias(traceOf(strand).source) != nullptr;
                put(strand, 0, std::move(word));
            });
        }
    }

    void addBraces() {
        std::vector<Strand> branched;
        for (Strand strand : strands_) {
            for (const Branch& branch : traceOf(strand).branches) {
                strand.branch = &branch;
                branched.push_back(strand);
            }
            if (strand.branch == nullptr) {
                branched.push_back(strand);
            }
        }
        strands_ = std::move(branched);
        begin(Stage::Kind::Brace, {SentenceId::StageBrace});
        fill([&](const Strand& strand) {
            const WordTrace& trace = traceOf(strand);
            if (!trace.braces || strand.branch == nullptr) {
                carry(strand);
                return;
            }
            StageWord word = std::move(substitutedWords(trace, *strand.branch, 0, 0).front());
            word.changed = true;
            word.omitted = strand.branch == &trace.branches.back() ? trace.omittedBranches : 0;
            put(strand, 0, std::move(word));
        });
    }

    static const Substitution* nextSubstitution(const Strand& strand, std::size_t done) {
        return strand.branch != nullptr && done < strand.branch->substitutions.size()
                   ? &strand.branch->substitutions[done]
                   : nullptr;
    }

    /// Makes the next substitutions of `kind`. Tildes are all made at once; the others stop at one of another kind.
    void addSubstitutionRow(Stage::Kind kind, const std::vector<Strand*>& inOrder) {
        std::vector<std::size_t> reached(strands_.size());
        bool stopped = false;
        for (const Strand* strand : inOrder) {
            std::size_t done = strand->done;
            for (; !stopped && nextSubstitution(*strand, done) != nullptr; ++done) {
                if (kind != Stage::Kind::Substitution && stageKindOf(nextSubstitution(*strand, done)->detail) != kind) {
                    stopped = kind != Stage::Kind::Tilde;
                    break;
                }
            }
            reached[static_cast<std::size_t>(strand - strands_.data())] = done;
        }
        begin(kind, {substitutionSentence(kind)});
        fill([&](Strand& strand) {
            const std::size_t fresh =
                std::exchange(strand.done, reached[static_cast<std::size_t>(&strand - strands_.data())]);
            if (fresh == strand.done) {
                carry(strand);
                return;
            }
            const WordTrace& trace = traceOf(strand);
            std::vector<StageWord> words = substitutedWords(trace, *strand.branch, fresh, strand.done);
            words.back().omitted += strand.branch == &trace.branches.back() ? trace.omittedBranches : 0;
            for (std::size_t index = 0; index < words.size(); ++index) {
                put(strand, index, std::move(words[index]));
            }
        });
    }

    void addSubstitutions() {
        std::vector<Strand*> inOrder;
        inOrder.reserve(strands_.size());
        for (Strand& strand : strands_) {
            inOrder.push_back(&strand);
        }
        std::ranges::stable_sort(inOrder, {}, &Strand::word);
        addSubstitutionRow(Stage::Kind::Tilde, inOrder);
        constexpr int kMostRows = 8;
        bool hasParameterRow = false;
        for (int row = 1;; ++row) {
            const auto next = std::ranges::find_if(
                inOrder, [](const Strand* strand) { return nextSubstitution(*strand, strand->done) != nullptr; });
            if (next == inOrder.end()) {
                break;
            }
            const Stage::Kind kind = stageKindOf(nextSubstitution(**next, (*next)->done)->detail);
            addSubstitutionRow(row < kMostRows ? kind : Stage::Kind::Substitution, inOrder);
            hasParameterRow = hasParameterRow || kind == Stage::Kind::Parameter;
        }
        if (!hasParameterRow) {
            addSubstitutionRow(Stage::Kind::Parameter, inOrder);
        }
    }

    void putFields(Strand& strand) {
        const WordTrace& trace = traceOf(strand);
        const Branch& branch = *strand.branch;
        for (const Field& field : branch.fields) {
            StageWord word = fieldWord(trace, field);
            word.changed = true;
            if (!field.separator.empty()) {
                Detail& detail = word.details.emplace_back(Detail{Detail::Kind::Split, field.text, trace.source});
                detail.values = {field.separator};
                detail.sentence = {SentenceId::SplitAt, {concat("'", field.separator, "'")}};
            }
            if (&field == &branch.fields.back()) {
                word.omitted = branch.omitted + (&branch == &trace.branches.back() ? trace.omittedBranches : 0);
            }
            put(strand, field.element, std::move(word));
            strand.fields.push_back(&field);
        }
        if (branch.fields.empty()) {
            Stage& stage = stages_.back();
            stage.changed = true;
            stage.vanished.push_back({Detail::Kind::Split, branch.text, trace.source});
            stage.vanished.back().sentence = {SentenceId::SplitVanished, {branch.text}};
        }
    }

    void addSplitting() {
        begin(Stage::Kind::Splitting, {SentenceId::StageSplitting, {concat("'", command_.separators, "'")}});
        fill([&](Strand& strand) {
            if (strand.branch != nullptr && strand.branch->split) {
                putFields(strand);
                return;
            }
            carry(strand);
            for (std::size_t index = 0; index < strand.count; ++index) {
                const bool known = strand.branch != nullptr && index < strand.branch->fields.size();
                strand.fields.push_back(known ? &strand.branch->fields[index] : nullptr);
            }
        });
    }

    void putMatches(const Strand& strand, std::size_t index, const Field& field) {
        for (const std::string& match : field.matches) {
            StageWord word = plainWord(traceOf(strand), match, SegmentKind::Glob);
            word.changed = true;
            if (&match == &field.matches.front()) {
                word.segments.back().detail = 0;
                word.details.push_back(globDetail(traceOf(strand), field));
            }
            word.omitted = &match == &field.matches.back() ? field.omitted + previous(strand, index).omitted : 0;
            put(strand, index, std::move(word));
        }
    }

    void addPathnames() {
        Stage& stage = begin(Stage::Kind::Pathname, {SentenceId::StagePathname});
        fill([&](Strand& strand) {
            const std::vector<const Field*> fields = std::exchange(strand.fields, {});
            for (std::size_t index = 0; index < fields.size(); ++index) {
                const Field* field = fields[index];
                const bool globbed = field != nullptr && field->glob;
                stage.changed = stage.changed || globbed;
                if (globbed && *field->glob == GlobOutcome::Matched) {
                    putMatches(strand, index, *field);
                    strand.fields.resize(strand.fields.size() + field->matches.size());
                } else if (globbed && *field->glob != GlobOutcome::NoMatchKept &&
                           *field->glob != GlobOutcome::Disabled) {
                    stage.vanished.push_back(globDetail(traceOf(strand), *field));
                } else {
                    StageWord word = carried(strand, index);
                    if (globbed ||
                        (field != nullptr && expandsToList(word.role) && field->text.find('*') != std::string::npos)) {
                        word.details.push_back(globDetail(traceOf(strand), *field));
                    }
                    put(strand, index, std::move(word));
                    strand.fields.push_back(field);
                }
            }
        });
    }

    void addQuoteRemoval() {
        begin(Stage::Kind::QuoteRemoval, {SentenceId::StageQuoteRemoval});
        fill([&](const Strand& strand) {
            for (std::size_t index = 0; index < strand.count; ++index) {
                const Field* field = strand.fields[index];
                StageWord word = field != nullptr ? fieldWord(traceOf(strand), *field) : carried(strand, index);
                word.changed = word.text != previous(strand, index).text;
                word.omitted = previous(strand, index).omitted;
                put(strand, index, std::move(word));
            }
        });
    }

    /// This row shows each word's real results, whatever the rows before had room for.
    void addFinal() {
        const SentenceId sentence = command_.expansionFailed     ? SentenceId::StageFailed
                                    : command_.arguments.empty() ? SentenceId::StageFinalValues
                                                                 : SentenceId::StageFinal;
        begin(Stage::Kind::Final, {sentence}).changed = true;
        for (std::size_t at = 0; at < strands_.size();) {
            Strand whole{strands_[at].word, nullptr, strands_[at].first};
            for (; at < strands_.size() && strands_[at].word == whole.word; ++at) {
                whole.count += strands_[at].count;
            }
            const WordTrace& trace = traceOf(whole);
            for (std::size_t index = 0; index < trace.results.size(); ++index) {
                StageWord word = plainWord(trace, trace.results[index], SegmentKind::Literal);
                if (index < whole.count && previous(whole, index).text == word.text) {
                    word = carried(whole, index);
                }
                word.omitted = index + 1 == trace.results.size() ? trace.omitted : 0;
                put(whole, index, std::move(word));
            }
        }
    }

    const CommandRecord& command_;
    std::vector<Stage> stages_;
    std::vector<Strand> strands_;
};

} // namespace

std::vector<Stage> stagesOf(const CommandRecord& command) {
    return command.words.empty() ? std::vector<Stage>() : StageBuilder(command).build();
}

const char* stageName(Stage::Kind kind) {
    static constexpr std::array kNames = {"typed",     "history",  "alias",      "brace",   "tilde",
                                          "parameter", "command",  "arithmetic", "process", "substitution",
                                          "splitting", "pathname", "quotes",     "final"};
    return kNames[static_cast<std::size_t>(kind)];
}

bool expandsToList(WordRole role) {
    return role == WordRole::Argument || role == WordRole::ArrayElement || role == WordRole::ForItem ||
           role == WordRole::RedirectionTarget;
}

Sentence roleSentence(WordRole role) {
    switch (role) {
    case WordRole::Argument:
        return {SentenceId::RoleArgument};
    case WordRole::DeclarationArgument:
        return {SentenceId::RoleDeclaration};
    case WordRole::Assignment:
        return {SentenceId::RoleAssignment};
    case WordRole::ArrayElement:
    case WordRole::ForItem:
        return {SentenceId::RoleList};
    case WordRole::RedirectionTarget:
        return {SentenceId::RoleRedirection};
    case WordRole::HereDocument:
        return {SentenceId::RoleHereDocument};
    case WordRole::HereString:
        return {SentenceId::RoleHereString};
    case WordRole::CaseSubject:
    case WordRole::CasePattern:
        return {SentenceId::RoleCase};
    case WordRole::TestOperand:
    case WordRole::TestPattern:
    case WordRole::TestRegex:
        return {SentenceId::RoleTest};
    case WordRole::Arithmetic:
        return {SentenceId::RoleArithmetic};
    default:
        return {SentenceId::RoleOther};
    }
}

} // namespace nacre
