#include "shellcore/debug/step_log.h"

#include "shellcore/debug/showing.h"

#include <algorithm>

namespace nacre::debug {

namespace {

constexpr ValueLimits kChangeLimits{1024, 1000};
constexpr ValueLimits kSegmentStartLimits{1024, 10000};
constexpr std::size_t kRecordedWords = 100;

const Scalar* elementNamed(const Variable& array, std::string_view subscript) {
    if (array.associative) {
        return array.associative->find(subscript);
    }
    const auto index = parseInteger(subscript);
    return index ? array.indexed->find(*index) : nullptr;
}

} // namespace

void StepLog::close() {
    if (bytes_.size() > 0) {
        const std::uint64_t dropped = earlier_ ? earlier_->dropped + earlierSteps_ : 0;
        earlier_ = Chunk{segment_, dropped, std::string(bytes_.bytes())};
        earlierSteps_ = steps_ - takenSteps_;
    }
    bytes_.clear();
    open_ = false;
}

void StepLog::startSegment(std::int64_t now, const Ancestry& ancestry) {
    open_ = true;
    ++segment_;
    time_ = now;
    steps_ = takenSteps_ = taken_ = 0;
    siteCount_ = 0;
    texts_.clear();
    files_.clear();
    bytes_(RecordTag::Begin, now, ancestry);
}

void StepLog::begin(std::int64_t now) {
    close();
    startSegment(now, {});
    for (const Variable* variable : storedVariables(state_)) {
        bytes_(RecordTag::Revealed);
        packVariable(bytes_, *variable, marks_, kSegmentStartLimits);
    }
    const std::vector<Args> arguments = argumentsOfFrames(stack_, state_);
    for (std::size_t i = 0; i < stack_.size(); ++i) {
        pushed(stack_[i], arguments[i]);
    }
    // Large arrays make segments longer, so that copying them stays a small share of the work.
    byteLimit_ = kSegmentBytes + 2 * bytes_.size();
}

void StepLog::branch(const ProcessKey& parent, std::int64_t now) {
    if (open_) {
        startSegment(now, {parent, segment_, taken_});
    }
}

std::vector<Chunk> StepLog::take() {
    std::vector<Chunk> chunks;
    if (earlier_) {
        chunks.push_back(std::move(*earlier_));
        earlier_.reset();
    }
    if (bytes_.size() > 0) {
        chunks.push_back({segment_, 0, std::string(bytes_.bytes())});
        taken_ += bytes_.size();
        takenSteps_ = steps_;
        bytes_.clear();
    }
    return chunks;
}

std::uint32_t StepLog::numberOf(Site& site) {
    if (site.segmentStamp == segment_) [[likely]] {
        return site.number;
    }
    const auto next = static_cast<std::uint32_t>(files_.size() + texts_.size());
    const std::uint32_t source = site.path ? files_.try_emplace(site.path.id(), next).first->second
                                           : texts_.try_emplace(site.program, next).first->second;
    if (source == next) {
        bytes_(RecordTag::Source, site.path ? std::string_view(site.path.text()) : "", site.origin(),
               site.path ? "" : std::string_view(site.program->text));
    }
    bytes_(RecordTag::Site, source, site.begin.line, site.begin.column, site.end.line, site.end.column,
           site.shortText());
    site.segmentStamp = segment_;
    site.number = siteCount_++;
    return site.number;
}

void StepLog::step(Site& site, std::int64_t now, unsigned flags) {
    if (open_) {
        const std::uint32_t number = numberOf(site);
        bytes_(RecordTag::Step, number, now - time_, stack_.size(), state_.status, flags);
        time_ = now;
        ++steps_;
    }
}

void StepLog::packWords(Args words) {
    const bool isCut = words.size() > kRecordedWords;
    bytes_.number(isCut ? kRecordedWords + 1 : words.size());
    for (const std::string& word : isCut ? words.first(kRecordedWords) : words) {
        bytes_.text(cutAt(word, kChangeLimits.bytes));
    }
    if (isCut) {
        bytes_.text("…");
    }
}

void StepLog::arguments(Args words) {
    if (open_) {
        bytes_(RecordTag::Stages, 1, ExpansionStage::Kind::Final);
        packWords(words);
    }
}

void StepLog::stages(const std::vector<ExpansionStage>& stages) {
    if (open_) {
        bytes_(RecordTag::Stages, stages.size());
        for (const ExpansionStage& stage : stages) {
            bytes_(stage.kind);
            packWords(stage.words);
        }
    }
}

void StepLog::variableChanged(Name name, std::string_view subscript, VariableChange change) {
    if (!open_) {
        return;
    }
    const Variable* variable = state_.variables.innermost(name);
    const bool byCommand = change != VariableChange::WentOutOfScope;
    if (variable == nullptr || variable->has(attribute::kDynamic)) {
        bytes_(RecordTag::Removed, name.text(), byCommand && variable == nullptr);
    } else if (!subscript.empty() && variable->has(attribute::kArray)) {
        const Scalar* element = elementNamed(*variable, subscript);
        bytes_(RecordTag::Element, name.text(), variable->scope, variable->associative != nullptr, subscript,
               element != nullptr, element != nullptr ? cutAt(element->text(), kChangeLimits.bytes) : "",
               variable->indexed ? variable->indexed->size() : variable->associative->size());
    } else if (!byCommand) {
        bytes_(RecordTag::Uncovered, name.text(), variable->scope);
    } else {
        bytes_(change == VariableChange::Attributes ? RecordTag::Revealed : RecordTag::Assigned);
        packVariable(bytes_, *variable, marks_, kChangeLimits);
    }
}

void StepLog::pushed(const OpenFrame& frame, Args arguments) {
    if (!open_) {
        return;
    }
    bytes_(RecordTag::Push, frame.kind, nameOf(frame, state_), frame.scope, frame.ownsArguments);
    packWords(arguments);
    if (frame.site != nullptr) {
        const std::uint32_t number = numberOf(*frame.site);
        bytes_(RecordTag::Place, number);
    }
}

void StepLog::positionalChanged() {
    if (open_) {
        bytes_(RecordTag::Arguments);
        packWords(state_.positional.values());
    }
}

} // namespace nacre::debug
