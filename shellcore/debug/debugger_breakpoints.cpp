#include "shellcore/base/scoped.h"
#include "shellcore/debug/debugger.h"
#include "shellcore/debug/inspection.h"
#include "shellcore/debug/showing.h"
#include "shellcore/debug/signal_names.h"
#include "shellcore/process/signals.h"
#include "shellcore/state/declaration_text.h"

#include <algorithm>

namespace nacre::debug {

namespace {

std::optional<std::string> comparableValue(const State& state, Name name) {
    const Variable* variable = state.variables.innermost(name);
    if (variable == nullptr || variable->has(attribute::kUnset)) {
        return std::nullopt;
    }
    return variable->has(attribute::kArray) ? arrayText(*variable) : variable->scalar.text();
}

bool isOnLineOf(const Breakpoint& breakpoint, const Site& site) {
    return breakpoint.kind == Breakpoint::Kind::Line && site.path && breakpoint.line == site.begin.line &&
           breakpoint.path == site.path.text();
}

} // namespace

void Debugger::setBreakpoints(std::vector<Breakpoint> breakpoints) {
    breakpoints_ = std::make_shared<const std::vector<Breakpoint>>(std::move(breakpoints));
    watchedVariables_.clear();
    hasFunctionBreakpoints_ = hasEventBreakpoints_ = false;
    for (const Breakpoint& breakpoint : *breakpoints_) {
        hasFunctionBreakpoints_ = hasFunctionBreakpoints_ || breakpoint.kind == Breakpoint::Kind::Function;
        hasEventBreakpoints_ = hasEventBreakpoints_ || (breakpoint.kind != Breakpoint::Kind::Line &&
                                                        breakpoint.kind != Breakpoint::Kind::Function);
        if (breakpoint.kind == Breakpoint::Kind::Variable) {
            const Name name = Name::intern(breakpoint.name);
            if (std::ranges::find(watchedVariables_, name, &WatchedVariable::name) == watchedVariables_.end()) {
                watchedVariables_.push_back({name, comparableValue(shell_, name)});
            }
        }
    }
    catchSignalsIfWanted();
}

/// The script's own shell catches them in any case, to send its recording before it dies.
void Debugger::catchSignalsIfWanted() {
    const auto isForSignal = [](const Breakpoint& breakpoint) { return breakpoint.kind == Breakpoint::Kind::Signal; };
    const bool wanted = !isPromptShell() && (std::ranges::any_of(*breakpoints_, isForSignal) ||
                                             (identity_.kind == Process::Kind::Shell && options_.launched));
    if (std::exchange(catchesSignals_, wanted) != wanted) {
        shell_.signals->catchFatalSignals(wanted);
    }
}

bool Debugger::hasLineBreakpoint(Site& site) {
    if (site.breakpointRevision != breakpointRevision_) [[unlikely]] {
        site.breakpointRevision = breakpointRevision_;
        site.hasBreakpoint =
            std::ranges::any_of(*breakpoints_, [&](const Breakpoint& each) { return isOnLineOf(each, site); });
    }
    return site.hasBreakpoint;
}

bool Debugger::triggers(const Breakpoint& breakpoint, View& view) {
    const ScopedValue aside(aside_, true);
    if (!breakpoint.condition.empty()) {
        const Evaluation test = testCondition(shell_, breakpoint.condition);
        if (!test.ok) {
            view.problem = test.text;
            return true;
        }
        if (test.status != 0) {
            return false;
        }
    }
    const bool logs = !breakpoint.logMessage.empty();
    Hit hit{breakpoint.id, !logs && !breakpoint.hitCondition.empty()};
    if (logs) {
        shell_.output.flush();
        hit.message = expandLogMessage(shell_, breakpoint.logMessage);
        hit.location = stack_.back().site != nullptr ? stack_.back().site->location() : Location();
    }
    // Hits are counted by the front end, since several processes may share a breakpoint.
    verdict_.reset();
    send(packMessage(hit));
    while (hit.wantsVerdict && !verdict_ && active_ && !terminating_) {
        serve(-1);
    }
    return !logs && (!hit.wantsVerdict || verdict_.value_or(false));
}

bool Debugger::collectHits(Breakpoint::Kind kind, const std::function<bool(const Breakpoint&)>& matches, View& view) {
    const std::size_t before = view.breakpoints.size();
    const auto breakpoints = breakpoints_;
    for (const Breakpoint& breakpoint : *breakpoints) {
        if (breakpoint.kind == kind && matches(breakpoint) && triggers(breakpoint, view)) {
            view.breakpoints.push_back(breakpoint.id);
            log_.note(RecordTag::Hit, breakpoint.id);
        }
    }
    return view.breakpoints.size() > before;
}

bool Debugger::checkPlaceBreakpoints(Site& site, unsigned flags, View& view) {
    const Name function = stack_.back().name;
    if ((flags & step_flag::kEntersFunction) != 0 &&
        collectHits(
            Breakpoint::Kind::Function, [&](const Breakpoint& each) { return each.name == function.text(); }, view)) {
        view.reason = StopReason::Function;
        view.detail = function.text();
    }
    if ((flags & step_flag::kEntersLine) != 0 &&
        collectHits(Breakpoint::Kind::Line, [&](const Breakpoint& each) { return isOnLineOf(each, site); }, view)) {
        view.reason = StopReason::Breakpoint;
    }
    return !view.breakpoints.empty();
}

void Debugger::secretRead(std::string_view text) {
    constexpr std::size_t kRememberedSecrets = 8;
    ForwardingObserver::secretRead(text);
    // A single key, as from `read -sn1`, is no password.
    if (text.size() > 2 && std::ranges::find(secrets_, text) == secrets_.end()) {
        secrets_.emplace_front(text);
        secrets_.resize(std::min(secrets_.size(), kRememberedSecrets));
    }
}

void Debugger::markIfSecret(Name name) {
    const Variable* variable = shell_.variables.innermost(name);
    const Scalar* value = variable != nullptr ? variable->value() : nullptr;
    const std::string_view start = value != nullptr ? cutAt(value->text(), 4096) : std::string_view();
    if (std::ranges::any_of(secrets_, [&](const std::string& secret) { return start.find(secret) != SIZE_MAX; })) {
        marks_.add(name, NameMarks::kSecret);
    }
}

void Debugger::variableChanged(Name name, std::string_view subscript, VariableChange change) {
    ForwardingObserver::variableChanged(name, subscript, change);
    if (aside_ && name.text() == "BASH_REMATCH") {
        return;
    }
    if (change == VariableChange::Assigned && !atPrompt_ && inlineDepth_ == 0 && !isWindowSize(name.text())) {
        marks_.add(name, NameMarks::kAssigned);
    }
    if (!secrets_.empty() && change == VariableChange::Assigned) [[unlikely]] {
        markIfSecret(name);
    }
    log_.variableChanged(name, subscript, change);
    for (WatchedVariable& watched : watchedVariables_) {
        if (watched.name == name) {
            std::optional<std::string> value = comparableValue(shell_, name);
            // The stop waits for the end of the command, when the shell is fit to be looked into.
            if (value != watched.value && inDebuggedCode() &&
                (change == VariableChange::Assigned || change == VariableChange::Unset)) {
                watched.changed = variableHitPending_ = true;
            }
            watched.value = std::move(value);
        }
    }
}

void Debugger::checkVariableBreakpoints() {
    variableHitPending_ = false;
    std::vector<std::string> names;
    for (WatchedVariable& watched : watchedVariables_) {
        if (std::exchange(watched.changed, false)) {
            names.push_back(watched.name.text());
        }
    }
    View view;
    view.reason = StopReason::Variable;
    for (const std::string& name : names) {
        if (collectHits(Breakpoint::Kind::Variable, [&](const Breakpoint& each) { return each.name == name; }, view)) {
            view.detail += view.detail.empty() ? name : ", " + name;
        }
    }
    if (!view.breakpoints.empty()) {
        stop(std::move(view));
    }
}

void Debugger::commandFailed(const Command& command, int status, Exemption exemption, bool exits) {
    if (!inDebuggedCode() || (exemption != Exemption::None && !exits)) {
        return;
    }
    if (stages_.command() != nullptr && !stopsWhenExpanded_ && inlineDepth_ == 0) {
        finishStages();
    }
    const bool isNew = !std::exchange(failureReported_, true);
    exits = exits && !std::exchange(exitReported_, true);
    if (isNew || exits) {
        log_.note(RecordTag::Failed, exits);
    }
    if (breakpoints_->empty()) {
        return;
    }
    const ScopedValue failedStatus(shell_.status, status);
    if (stack_.back().site == nullptr || command.kind == CommandKind::Pipeline) {
        stack_.back().site = &sites_.of(command);
    }
    const auto any = [](const Breakpoint&) { return true; };
    View view;
    view.detail = std::to_string(status);
    if (isNew && collectHits(Breakpoint::Kind::Failure, any, view)) {
        view.reason = StopReason::Failure;
    }
    if (exits && collectHits(Breakpoint::Kind::ErrExit, any, view)) {
        view.reason = StopReason::ErrExit;
    }
    if (!view.breakpoints.empty()) {
        stop(std::move(view));
    }
}

void Debugger::signalArrived(int signal) {
    if (!inDebuggedCode()) {
        return;
    }
    View view;
    view.reason = StopReason::Signal;
    view.detail = conditionName(signal);
    log_.note(RecordTag::Signal, view.detail);
    if (collectHits(
            Breakpoint::Kind::Signal, [&](const Breakpoint& each) { return coversSignal(each, view.detail); }, view)) {
        stop(std::move(view));
    } else if (!shell_.traps[signal].runs()) {
        flush();
    }
}

} // namespace nacre::debug
