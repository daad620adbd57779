#include "shellcore/debug/replay.h"

#include "shellcore/base/text.h"
#include "shellcore/debug/showing.h"
#include "shellcore/debug/signal_names.h"

#include <algorithm>

namespace nacre::debug {

namespace {

constexpr std::size_t kViewedElements = 100;
/// Far above real nesting; it ends the loop that damaged input could describe.
constexpr std::size_t kDeepestBranch = 10000;

std::pair<std::int64_t, std::string> orderOf(VariableValue::Shape shape, const std::string& key) {
    return {shape == VariableValue::Shape::Indexed ? parseInteger(key).value_or(0) : 0, key};
}

/// Whether `test` holds for one of the records from `begin` up to the next step, leaving out inline substitutions.
template <typename Test>
bool anyRecordFrom(const LogSegment& segment, std::size_t begin, Test test) {
    Unpacker unpacker(std::string_view(segment.bytes).substr(begin));
    int inside = 0;
    for (Record record; readRecord(unpacker, record) && (record.tag != RecordTag::Step || inside > 0);) {
        if (record.tag == RecordTag::Isolate) {
            ++inside;
        } else if (record.tag == RecordTag::Restore && --inside < 0) {
            break;
        } else if (inside == 0 && test(record)) {
            return true;
        }
    }
    return false;
}

std::string frameEnteredBy(const StepRef& step) {
    const std::size_t begin = step.index > 0 ? step.segment->steps[step.index - 1].end : 0;
    Unpacker unpacker(std::string_view(step.segment->bytes).substr(begin, step.step().end - begin));
    std::string name;
    for (Record record; readRecord(unpacker, record);) {
        if (record.tag == RecordTag::Push) {
            name = record.frame.name;
        }
    }
    return name;
}

bool changesVariable(const Record& record, const std::string& name) {
    return (record.tag == RecordTag::Assigned || record.tag == RecordTag::Element ||
            (record.tag == RecordTag::Removed && record.yes)) &&
           record.variable.name == name;
}

} // namespace

Replay::Replay(const Timeline& timeline, const LogSegment& segment, std::size_t end) : timeline_(timeline) {
    std::vector<std::pair<const LogSegment*, std::size_t>> chain;
    for (const LogSegment* at = &segment; at != nullptr && chain.size() < kDeepestBranch;
         at = timeline.find(at->ancestry.process, at->ancestry.segment)) {
        chain.emplace_back(at, end);
        end = at->ancestry.offset;
    }
    root_ = chain.back().first;
    for (; !chain.empty(); chain.pop_back()) {
        run(*chain.back().first, chain.back().second);
    }
}

void Replay::run(const LogSegment& segment, std::size_t end) {
    Unpacker unpacker(std::string_view(segment.bytes).substr(0, end));
    std::uint32_t index = 0;
    for (Record record; readRecord(unpacker, record);) {
        if (record.tag == RecordTag::Step && index < segment.steps.size()) {
            if (calls_.empty()) {
                calls_.emplace_back();
            }
            calls_.back().step = {&segment, index++};
            calls_.back().location = &calls_.back().step.location();
            status_ = record.status;
            ++stepsRun_;
        } else {
            applyToFrames(segment, record);
            applyToVariables(record);
        }
    }
}

void Replay::applyToFrames(const LogSegment& segment, Record& record) {
    if (record.tag == RecordTag::Push) {
        calls_.push_back({std::move(record.frame), record.yes});
    } else if (calls_.empty()) {
        return;
    } else if (record.tag == RecordTag::Pop) {
        calls_.pop_back();
    } else if (record.tag == RecordTag::Place && record.number < segment.sites.size()) {
        calls_.back().location = &segment.sites[record.number];
    } else if (record.tag == RecordTag::Arguments) {
        for (auto call = calls_.rbegin(); call != calls_.rend(); ++call) {
            call->frame.arguments = record.frame.arguments;
            if (call->ownsArguments) {
                break;
            }
        }
    }
}

std::vector<Replay::Stored>& Replay::toChange(const std::string& name) {
    std::vector<Stored>& stack = variables_[name];
    if (!journals_.empty()) {
        journals_.back().try_emplace(name, stack);
    }
    return stack;
}

Replay::Stored& Replay::innermost(const std::string& name, std::size_t scope) {
    std::vector<Stored>& stack = toChange(name);
    while (!stack.empty() && stack.back().variable.scope > scope) {
        stack.pop_back();
    }
    if (stack.empty() || stack.back().variable.scope < scope) {
        stack.emplace_back().variable = {.name = name, .shape = VariableValue::Shape::Unset, .scope = scope};
    }
    return stack.back();
}

void Replay::markSet(Stored& stored) {
    stored.setBy = calls_.empty() ? StepRef() : calls_.back().step;
    stored.setAfterSteps = stepsRun_;
    stored.variable.setByScript = !isWindowSize(stored.variable.name);
}

void Replay::applyToVariables(Record& record) {
    VariableValue& variable = record.variable;
    if (record.tag == RecordTag::Assigned || record.tag == RecordTag::Revealed) {
        Stored& stored = innermost(variable.name, variable.scope);
        stored.elements.clear();
        for (Element& element : variable.elements) {
            stored.elements.emplace_hint(stored.elements.end(), orderOf(variable.shape, element.key),
                                         std::move(element.value));
        }
        variable.elements.clear();
        stored.variable = variable;
        if (record.tag == RecordTag::Assigned) {
            markSet(stored);
        }
    } else if (record.tag == RecordTag::Element) {
        Stored& stored = innermost(variable.name, variable.scope);
        if (stored.variable.shape == VariableValue::Shape::Scalar) {
            stored.elements[{0, "0"}] = std::exchange(stored.variable.value, {});
        }
        if (stored.variable.shape != variable.shape) {
            stored.variable.shape = variable.shape;
            stored.variable.attributes.insert(0, variable.shape == VariableValue::Shape::Indexed ? "a" : "A");
        }
        stored.variable.elementCount = variable.elementCount;
        if (record.yes) {
            stored.elements[orderOf(variable.shape, record.element.key)] = record.element.value;
        } else {
            stored.elements.erase(orderOf(variable.shape, record.element.key));
        }
        markSet(stored);
    } else if (record.tag == RecordTag::Uncovered) {
        innermost(variable.name, variable.scope);
    } else if (record.tag == RecordTag::Removed) {
        toChange(variable.name).clear();
    } else if (record.tag == RecordTag::Isolate) {
        journals_.emplace_back();
    } else if (record.tag == RecordTag::Restore && !journals_.empty()) {
        for (auto& [name, stack] : journals_.back()) {
            variables_[name] = std::move(stack);
        }
        journals_.pop_back();
    }
}

VariableValue Replay::describe(const Stored& stored, std::size_t from, std::size_t count) const {
    VariableValue variable = stored.variable;
    variable.changed = stored.setAfterSteps != 0 && stored.setAfterSteps + 1 == stepsRun_;
    std::size_t position = 0;
    for (auto at = stored.elements.begin(); at != stored.elements.end() && variable.elements.size() < count; ++at) {
        if (position++ >= from) {
            variable.elements.push_back({at->first.second, at->second});
        }
    }
    return variable;
}

View Replay::viewAt(const StepRef& step) const {
    View view;
    view.process = step.process();
    view.reason = StopReason::Replay;
    for (auto call = calls_.rbegin(); call != calls_.rend(); ++call) {
        view.frames.push_back(call->frame);
        view.frames.back().location = call->location != nullptr ? *call->location : Location();
    }
    if (view.frames.empty()) {
        view.frames.push_back({.location = step.location()});
    }
    for (const auto& [name, stack] : variables_) {
        for (const Stored& stored : stack) {
            view.globals.push_back(describe(stored, 0, kViewedElements));
        }
    }
    distributeVariables(view);
    view.specials.push_back(plainValue("?", std::to_string(status_)));
    anyRecordFrom(*step.segment, step.step().end, [&](Record& record) {
        if (record.tag == RecordTag::Stages) {
            view.stages = std::move(record.stages);
        }
        return record.tag == RecordTag::Stages;
    });
    if (view.stages.size() == 1) {
        view.stages.insert(view.stages.begin(), {ExpansionStage::Kind::Typed, {step.location().command}});
    }
    return view;
}

VariableValue Replay::elements(const std::string& name, std::size_t scope, std::size_t from, std::size_t count) const {
    if (const auto found = variables_.find(name); found != variables_.end()) {
        for (const Stored& stored : found->second) {
            if (stored.variable.scope == scope) {
                return describe(stored, from, count);
            }
        }
    }
    return {};
}

std::optional<StepRef> Replay::lastAssignment(const std::string& name, std::size_t scope) const {
    const auto found = variables_.find(name);
    if (found == variables_.end()) {
        return std::nullopt;
    }
    const auto stored = std::ranges::find(found->second, scope, [](const Stored& each) { return each.variable.scope; });
    if (stored == found->second.end()) {
        return std::nullopt;
    }
    if (stored->setBy.segment != nullptr) {
        return stored->setBy;
    }
    const LogSegment* before = root_->followsOn ? timeline_.find(root_->process->key, root_->number - 1) : nullptr;
    return before != nullptr ? Replay(timeline_, *before, before->bytes.size()).lastAssignment(name, scope)
                             : std::nullopt;
}

bool stopsAt(const Breakpoint& breakpoint, const StepRef& step) {
    const LogSegment::Step& facts = step.step();
    const auto after = [&](const auto& test) { return anyRecordFrom(*step.segment, facts.end, test); };
    if (!breakpoint.logMessage.empty()) {
        return false;
    }
    if (!breakpoint.condition.empty() || !breakpoint.hitCondition.empty()) {
        return after([&](const Record& record) {
            return record.tag == RecordTag::Hit && static_cast<int>(record.number) == breakpoint.id;
        });
    }
    switch (breakpoint.kind) {
    case Breakpoint::Kind::Line:
        return (facts.flags & step_flag::kEntersLine) != 0 && step.location().line == breakpoint.line &&
               step.location().path == breakpoint.path;
    case Breakpoint::Kind::Function:
        return (facts.flags & step_flag::kEntersFunction) != 0 && frameEnteredBy(step) == breakpoint.name;
    case Breakpoint::Kind::Variable:
        return after([&](const Record& record) { return changesVariable(record, breakpoint.name); });
    case Breakpoint::Kind::Failure:
        return (facts.flags & step_flag::kFailed) != 0;
    case Breakpoint::Kind::ErrExit:
        return (facts.flags & step_flag::kExits) != 0;
    case Breakpoint::Kind::Signal:
        break;
    }
    return after(
        [&](const Record& record) { return record.tag == RecordTag::Signal && coversSignal(breakpoint, record.name); });
}

} // namespace nacre::debug
