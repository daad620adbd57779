#include "shellcore/debug/controller_state.h"

#include <algorithm>

namespace nacre::debug {

namespace {

/// The nearest step from `from` on, in one direction, that passes `test`.
template <typename Test>
std::optional<std::size_t> findStep(std::span<const StepRef> steps, std::size_t from, bool backwards, Test test) {
    // Going back from 0 wraps around, which ends the loop too.
    for (std::size_t at = from; at < steps.size(); at = backwards ? at - 1 : at + 1) {
        if (test(steps[at])) {
            return at;
        }
    }
    return std::nullopt;
}

/// The next step in the same process that is no deeper than `depth`; off its end, the nearest one in a process above.
std::optional<std::size_t> findStepAtDepth(std::span<const StepRef> steps, std::size_t position, std::uint32_t depth,
                                           bool backwards) {
    const Lineage* process = steps[position].segment->process.get();
    const std::size_t from = backwards ? position - 1 : position + 1;
    auto found = findStep(steps, from, backwards, [&](const StepRef& step) {
        return step.process() == process->id && step.step().depth <= depth;
    });
    while (!found && (process = process->parent.get()) != nullptr) {
        found = findStep(steps, from, backwards, [&](const StepRef& step) { return step.process() == process->id; });
    }
    return found;
}

} // namespace

std::size_t Controller::stepCount() const {
    return self_->timeline.steps().size();
}

RecordedStep Controller::step(std::size_t index) const {
    const auto steps = self_->timeline.steps();
    if (index >= steps.size()) {
        return {};
    }
    const LogSegment::Step& facts = steps[index].step();
    return {steps[index].process(), steps[index].location(), facts.depth, facts.time - steps.front().step().time,
            (facts.flags & step_flag::kFailed) != 0};
}

std::uint64_t Controller::droppedSteps() const {
    return self_->timeline.dropped();
}

std::optional<std::size_t> Controller::replayPosition() const {
    return self_->replayed ? std::optional(self_->timeline.positionOf(self_->replayed->step)) : std::nullopt;
}

std::optional<std::size_t> Controller::Implementation::lastStepOf(ProcessId process) const {
    return findStep(timeline.steps(), timeline.steps().size() - 1, true,
                    [&](const StepRef& step) { return step.process() == process; });
}

Controller::Implementation::Cursor Controller::Implementation::cursor() {
    if (replayed) {
        return {timeline.positionOf(replayed->step)};
    }
    const View* live = view();
    if (const auto last = live != nullptr ? lastStepOf(live->process) : std::nullopt) {
        return {*last, !live->canSkip};
    }
    return {timeline.steps().size()};
}

void Controller::Implementation::showStep(std::size_t position, std::vector<int> breakpointsThere) {
    const StepRef step = timeline.steps()[position];
    replayed = Replayed{step, Replay(timeline, *step.segment, step.step().end).viewAt(step)};
    replayed->view.breakpoints = std::move(breakpointsThere);
    viewMoved();
    if (replayed) {
        listener.stopped(replayed->view);
    }
}

void Controller::Implementation::returnToPresent() {
    replayed.reset();
    viewMoved();
    if (const View* live = view()) {
        listener.stopped(*live);
    }
}

void Controller::seek(std::size_t index) {
    if (index < stepCount()) {
        self_->showStep(index);
    }
}

void Controller::leaveReplay() {
    if (self_->replayed) {
        self_->returnToPresent();
    }
}

bool Controller::Implementation::replayTo(const std::vector<Breakpoint>& targets, bool backwards) {
    const Cursor start = cursor();
    std::vector<int> hit;
    const auto found = findStep(timeline.steps(), backwards ? start.position - 1 : start.position + 1, backwards,
                                [&](const StepRef& step) {
                                    for (const Breakpoint& target : targets) {
                                        if (stopsAt(target, step)) {
                                            hit.push_back(target.id);
                                        }
                                    }
                                    return !hit.empty();
                                });
    if (!found || (!backwards && viewedPeer() != nullptr && found == lastStepOf(viewed))) {
        return false;
    }
    std::erase(hit, kDestinationId);
    showStep(*found, std::move(hit));
    return true;
}

void Controller::Implementation::replayForwards(Move::Kind kind) {
    if (kind == Move::Kind::Continue) {
        if (!replayTo(breakpoints.effective(), false)) {
            returnToPresent();
        }
        return;
    }
    const auto steps = timeline.steps();
    const std::size_t position = cursor().position;
    const std::uint32_t depth = steps[position].step().depth - (kind == Move::Kind::Out ? 1 : 0);
    const std::size_t next =
        kind == Move::Kind::Into ? position + 1 : findStepAtDepth(steps, position, depth, false).value_or(steps.size());
    const Peer* live = viewedPeer();
    const bool reachesLiveStop = live != nullptr && live->stop && live->stop->canSkip && next == lastStepOf(viewed);
    if (next >= steps.size() || reachesLiveStop) {
        returnToPresent();
    } else {
        showStep(next);
    }
}

bool Controller::stepBack(bool into) {
    const auto steps = self_->timeline.steps();
    const Implementation::Cursor start = self_->cursor();
    std::optional<std::size_t> target;
    if (start.after) {
        target = start.position;
    } else if (start.position == 0) {
        return false;
    } else if (into || start.position == steps.size()) {
        target = start.position - 1;
    } else {
        target = findStepAtDepth(steps, start.position, steps[start.position].step().depth, true);
    }
    self_->showStep(target.value_or(start.position - 1));
    return true;
}

bool Controller::reverseContinue() {
    const Implementation::Cursor start = self_->cursor();
    if (start.position == 0 && !start.after) {
        return false;
    }
    if (!self_->replayTo(self_->breakpoints.effective(), true)) {
        self_->showStep(0);
    }
    return true;
}

bool Controller::goToLastAssignment(const std::string& name) {
    const Timeline& timeline = self_->timeline;
    if (timeline.steps().empty()) {
        return false;
    }
    const View* shown = view();
    std::size_t position = self_->cursor().position;
    if (position == timeline.steps().size()) {
        position = self_->lastStepOf(1).value_or(position - 1);
    }
    const StepRef from = timeline.steps()[position];
    const VariableValue* variable = shown != nullptr ? shown->find(name, self_->frame) : nullptr;
    const Replay replay(timeline, *from.segment, self_->replayed ? from.step().end : from.segment->bytes.size());
    const auto found = replay.lastAssignment(name, variable != nullptr ? variable->scope : 0);
    if (found) {
        self_->showStep(timeline.positionOf(*found));
    }
    return found.has_value();
}

std::vector<LineProfile> Controller::profile(const std::string& path) const {
    std::vector<LineProfile> lines;
    const auto file = self_->costs.find(canonicalPath(path));
    if (file == self_->costs.end()) {
        return lines;
    }
    for (const auto& [place, cost] : file->second) {
        if (lines.empty() || lines.back().line != place.first) {
            lines.push_back({place.first});
        }
        // A line has run as often as its busiest command.
        lines.back().count = std::max(lines.back().count, cost.count);
        lines.back().nanoseconds += cost.nanoseconds;
    }
    return lines;
}

} // namespace nacre::debug
