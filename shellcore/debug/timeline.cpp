#include "shellcore/debug/timeline.h"

#include <algorithm>
#include <set>

namespace nacre::debug {

namespace {

constexpr std::size_t kTimelineSteps = 200000;
constexpr std::size_t kTimelineBytes = std::size_t{64} << 20U;
/// What a segment costs beyond its bytes, so that many tiny ones are bounded too.
constexpr std::size_t kSegmentOverhead = 2048;

std::int64_t timeOfStep(const StepRef& step) {
    return step.step().time;
}

} // namespace

bool readRecord(Unpacker& unpacker, Record& record) {
    if (unpacker.atEnd()) {
        return false;
    }
    unpacker(record.tag);
    Location& place = record.location;
    VariableValue& variable = record.variable;
    switch (record.tag) {
    case RecordTag::Begin:
        unpacker(record.time, record.ancestry);
        break;
    case RecordTag::Source:
        unpacker(place.path, place.origin, record.name);
        break;
    case RecordTag::Site:
        unpacker(record.number, place.line, place.column, place.endLine, place.endColumn, place.command);
        break;
    case RecordTag::Step:
        unpacker(record.number, record.time, record.depth, record.status, record.flags);
        break;
    case RecordTag::Stages:
        unpacker(record.stages);
        break;
    case RecordTag::Failed:
        unpacker(record.yes);
        break;
    case RecordTag::Signal:
        unpacker(record.name);
        break;
    case RecordTag::Hit:
    case RecordTag::Place:
        unpacker(record.number);
        break;
    case RecordTag::Assigned:
    case RecordTag::Revealed:
        unpacker(variable);
        break;
    case RecordTag::Element:
        unpacker(variable.name, variable.scope);
        variable.shape = unpacker.take<bool>() ? VariableValue::Shape::Associative : VariableValue::Shape::Indexed;
        unpacker(record.element.key, record.yes, record.element.value, variable.elementCount);
        break;
    case RecordTag::Uncovered:
        unpacker(variable.name, variable.scope);
        break;
    case RecordTag::Removed:
        unpacker(variable.name, record.yes);
        break;
    case RecordTag::Push:
        unpacker(record.frame.kind, record.frame.name, record.frame.scope, record.yes, record.frame.arguments);
        break;
    case RecordTag::Arguments:
        unpacker(record.frame.arguments);
        break;
    case RecordTag::Pop:
    case RecordTag::Isolate:
    case RecordTag::Restore:
        break;
    default:
        unpacker.fail();
        break;
    }
    return !unpacker.failed();
}

void Timeline::add(const std::shared_ptr<const Lineage>& process, const Chunk& chunk) {
    dropped_ += chunk.dropped;
    const auto [entry, isNew] = segments_.try_emplace({process->key, chunk.segment});
    LogSegment& segment = entry->second;
    if (isNew) {
        segment.process = process;
        segment.number = chunk.segment;
        bytes_ += kSegmentOverhead;
        if (entry != segments_.begin() && std::prev(entry)->first.first == process->key) {
            std::prev(entry)->second.growing = false;
            segment.followsOn = chunk.dropped == 0;
        }
    }
    const std::size_t from = segment.bytes.size();
    if (segment.growing && from + chunk.bytes.size() <= UINT32_MAX) {
        segment.bytes += chunk.bytes;
        bytes_ += chunk.bytes.size();
        index(segment, from);
    }
}

void Timeline::index(LogSegment& segment, std::size_t from) {
    const std::size_t known = steps_.size();
    Unpacker unpacker(std::string_view(segment.bytes).substr(from));
    for (Record record; readRecord(unpacker, record);) {
        if (record.tag == RecordTag::Begin && segment.steps.empty()) {
            segment.lastTime = record.time;
            segment.ancestry = record.ancestry;
        } else if (record.tag == RecordTag::Source) {
            auto text = record.name.empty() ? nullptr : std::make_shared<const std::string>(record.name);
            segment.sources.push_back({record.location.path, record.location.origin, std::move(text)});
        } else if (record.tag == RecordTag::Site && record.number < segment.sources.size()) {
            Location& site = segment.sites.emplace_back(record.location);
            const Location& source = segment.sources[record.number];
            site.path = source.path;
            site.origin = source.origin;
            site.sourceText = source.sourceText;
        } else if (record.tag == RecordTag::Step) {
            if (record.number >= segment.sites.size() || record.time < 0 || segment.lastTime < 0 ||
                record.time > INT64_MAX - segment.lastTime) {
                segment.growing = false;
                break;
            }
            segment.lastTime += record.time;
            steps_.push_back({&segment, static_cast<std::uint32_t>(segment.steps.size())});
            segment.steps.push_back({segment.lastTime,
                                     static_cast<std::uint32_t>(segment.bytes.size() - unpacker.remaining()),
                                     static_cast<std::uint32_t>(record.number), record.depth, record.flags});
            segment.running.back() = segment.steps.size();
        } else if (record.tag == RecordTag::Failed && segment.running.back() > 0) {
            segment.steps[segment.running.back() - 1].flags |=
                step_flag::kFailed | (record.yes ? step_flag::kExits : 0);
        } else if (record.tag == RecordTag::Isolate) {
            segment.running.push_back(0);
        } else if (record.tag == RecordTag::Restore && segment.running.size() > 1) {
            segment.running.pop_back();
        }
    }
    if (known < steps_.size()) {
        const auto added = steps_.begin() + static_cast<std::ptrdiff_t>(known);
        const auto later = std::ranges::upper_bound(steps_.begin(), added, timeOfStep(*added), {}, timeOfStep);
        std::ranges::inplace_merge(later, added, steps_.end(), {}, timeOfStep);
    }
}

void Timeline::processEnded(const ProcessKey& key) {
    for (auto at = segments_.lower_bound({key, 0}); at != segments_.end() && at->first.first == key; ++at) {
        at->second.growing = false;
    }
}

bool Timeline::makeRoom() {
    if (steps_.size() <= kTimelineSteps && bytes_ <= kTimelineBytes) {
        return false;
    }
    // A segment cannot be replayed without the one it branches from, so it counts as young as its youngest branch.
    std::map<const LogSegment*, std::int64_t> youth;
    for (const auto& [key, segment] : segments_) {
        const std::int64_t time = segment.growing ? INT64_MAX : segment.lastTime;
        for (const LogSegment* at = &segment; at != nullptr && (!youth.contains(at) || youth[at] < time);
             at = find(at->ancestry.process, at->ancestry.segment)) {
            youth[at] = time;
        }
    }
    std::vector<std::pair<std::int64_t, const LogSegment*>> byAge;
    byAge.reserve(youth.size());
    for (const auto& [segment, time] : youth) {
        byAge.emplace_back(time, segment);
    }
    std::ranges::sort(byAge);

    std::set<const LogSegment*> leaving;
    std::size_t steps = steps_.size();
    std::int64_t cut = INT64_MIN;
    for (const auto& [time, segment] : byAge) {
        const bool isEnough = steps <= kTimelineSteps / 4 * 3 && bytes_ <= kTimelineBytes / 4 * 3;
        if (time == byAge.back().first || (isEnough && time != cut)) {
            break;
        }
        cut = time;
        leaving.insert(segment);
        steps -= segment->steps.size();
        bytes_ -= segment->bytes.size() + kSegmentOverhead;
    }
    dropped_ += std::erase_if(steps_, [&](const StepRef& step) { return leaving.contains(step.segment); });
    std::erase_if(segments_, [&](const auto& entry) { return leaving.contains(&entry.second); });
    return !leaving.empty();
}

std::size_t Timeline::positionAt(std::int64_t time) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(steps_, time, {}, timeOfStep) - steps_.begin());
}

std::size_t Timeline::positionOf(const StepRef& step) const {
    std::size_t position = positionAt(step.step().time);
    while (position < steps_.size() && steps_[position] != step) {
        ++position;
    }
    return position;
}

const LogSegment* Timeline::find(const ProcessKey& process, std::uint64_t number) const {
    const auto found = segments_.find({process, number});
    return found == segments_.end() ? nullptr : &found->second;
}

} // namespace nacre::debug
