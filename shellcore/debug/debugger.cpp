#include "shellcore/debug/debugger.h"

#include "shellcore/debug/attach.h"
#include "shellcore/debug/clock.h"
#include "shellcore/protocol/watch.h"

#include <algorithm>

namespace nacre {

void attachDebugger(Shell& shell, bool waitForFrontEnd) {
    if (Link* link = activeLink(); link != nullptr && !shell.restricted) {
        // It lives as long as the process.
        static auto* const debugger = new debug::Debugger(shell, *link);
        debugger->start(waitForFrontEnd);
    }
}

} // namespace nacre

namespace nacre::debug {

namespace {

constexpr std::size_t kMostSites = 20000;

/// The builtin that these words run, seen through `builtin` and `command`.
std::string_view builtinNamedBy(Args words) {
    for (const std::string& word : words) {
        if (word != "builtin" && word != "command") {
            return word;
        }
    }
    return {};
}

/// Going on along a line does not enter it again, but the next round of a loop on it does.
bool entersLine(const OpenFrame& frame, const Site& site) {
    if (site.command->kind == CommandKind::FunctionDefinition) {
        return false;
    }
    const Site* last = frame.site;
    if (last == nullptr || last->path != site.path || last->begin.line != site.begin.line) {
        return true;
    }
    if (last->command->kind == CommandKind::FunctionDefinition) {
        return true;
    }
    if (frame.fresh) {
        return false;
    }
    return site.begin.column < last->begin.column ||
           (site.begin.column == last->begin.column && site.command->span.end >= last->command->span.end);
}

} // namespace

Debugger::Debugger(Shell& shell, Link& link)
    : shell_(shell), link_(link), stack_(1), log_(shell, stack_, marks_), stages_(shell),
      breakpoints_(std::make_shared<const std::vector<Breakpoint>>()) {}

bool Debugger::beforeCommand(const Command& command) {
    return arriveAt(command, false);
}

bool Debugger::beforeFork(const Command& command) {
    return arriveAt(command, true);
}

void Debugger::chargeTime(std::int64_t now) {
    if (timedSite_ != nullptr && (timedSite_->begin.line != forkLine_ || timedSite_->path != forkPath_)) {
        sites_.charge(*timedSite_, 0, now - timedSince_);
    }
    timedSince_ = now;
}

/// Allows bursts, but in a hot loop only so many commands that their cost stays small.
bool Debugger::mayRecordDetail(std::int64_t now) {
    constexpr std::int64_t kPrice = kMillisecond / 4;
    constexpr std::int64_t kBurst = 2000 * kPrice;
    if (detailPaidUntil_ > now) {
        return false;
    }
    detailPaidUntil_ = std::max(detailPaidUntil_, now - kBurst) + kPrice;
    return true;
}

std::vector<ExpansionStage> Debugger::finishStages() {
    stages_.stop();
    std::vector<ExpansionStage> stages = stages_.stages();
    if (!stages.empty()) {
        log_.stages(stages);
    }
    return stages;
}

unsigned Debugger::enterSite(Site& site, std::int64_t now) {
    OpenFrame& frame = stack_.back();
    const bool isFunctionStart = frame.fresh && frame.kind == StackFrame::Kind::Function;
    const unsigned flags =
        (entersLine(frame, site) ? step_flag::kEntersLine : 0) | (isFunctionStart ? step_flag::kEntersFunction : 0);
    // The parent has counted a command that it put in the background.
    sites_.charge(site, frame.fresh && frame.site == &site ? 0 : 1, 0);
    frame.site = timedSite_ = &site;
    frame.fresh = false;
    frame.running = true;
    frame.arguments = shell_.positional.values();
    failureReported_ = exitReported_ = false;

    if ((sites_.size() > kMostSites || (log_.isOpen() && log_.isFull())) && inlineDepth_ == 0) [[unlikely]] {
        for (const OpenFrame& open : stack_) {
            if (open.site != nullptr) {
                open.site->pinned = true;
            }
        }
        sites_.trim();
        if (log_.isOpen()) {
            log_.begin(now);
        }
    }
    log_.step(site, now, flags);
    return flags;
}

bool Debugger::serveBetweenCommands() {
    serve(0);
    if (terminating_ && inlineDepth_ > 0) {
        shell_.needOwnProcess();
    }
    return !obeyTermination();
}

void Debugger::forkIfStopping(Site& site) {
    const OpenFrame& frame = stack_.back();
    const auto isForFrame = [&](const Breakpoint& each) {
        return each.kind == Breakpoint::Kind::Function && each.name == frame.name.text();
    };
    if (stepEndsHere() || hasEventBreakpoints_ || (hasLineBreakpoint(site) && entersLine(frame, site)) ||
        (frame.fresh && frame.kind == StackFrame::Kind::Function && std::ranges::any_of(*breakpoints_, isForFrame))) {
        shell_.needOwnProcess();
    }
}

bool Debugger::arriveAt(const Command& command, bool forks) {
    if (!isListening()) {
        return true;
    }
    if (stages_.command() != nullptr && inlineDepth_ == 0) {
        finishStages();
    }
    if (variableHitPending_) [[unlikely]] {
        checkVariableBreakpoints();
    }
    std::int64_t now = monotonicNow();
    chargeTime(now);
    if (now >= nextPoll_ || terminating_) [[unlikely]] {
        if (identity_.title.empty()) {
            identity_.title = sites_.of(command).shortText();
        }
        if (!serveBetweenCommands()) {
            return false;
        }
        if (!active_) {
            return true;
        }
    }
    Site& site = sites_.of(command);
    if (inlineDepth_ > 0) {
        forkIfStopping(site);
        // If this is now a new process, its recording starts later than `now`.
        now = std::max(now, identity_.key.birth);
    }
    const unsigned flags = enterSite(site, now);
    stopsWhenExpanded_ = false;

    const bool mayBreak = ((flags & step_flag::kEntersLine) != 0 && hasLineBreakpoint(site)) ||
                          ((flags & step_flag::kEntersFunction) != 0 && hasFunctionBreakpoints_);
    if (mayBreak || stepEndsHere()) [[unlikely]] {
        View view;
        view.reason = stopReason_;
        view.canSkip = true;
        if (checkPlaceBreakpoints(site, flags, view) || stepEndsHere()) {
            const Move::Kind next = stop(std::move(view));
            if (next == Move::Kind::Skip) {
                stack_.back().running = false;
                return false;
            }
            stopsWhenExpanded_ = next == Move::Kind::Expand && !forks;
            if (next == Move::Kind::Expand && forks) {
                stopDepth_ = SIZE_MAX;
            }
        }
    }
    if (!forks && active_ && inlineDepth_ == 0 && (stopsWhenExpanded_ || (log_.isOpen() && mayRecordDetail(now)))) {
        stages_.start(command);
    }
    return true;
}

bool Debugger::beforeRun(const SimpleCommand& command, Args arguments) {
    if (!isListening()) {
        return true;
    }
    if (!collectsStagesOf(command)) {
        log_.arguments(arguments);
    } else if (std::vector<ExpansionStage> stages = finishStages(); std::exchange(stopsWhenExpanded_, false)) {
        if (stages.empty()) {
            stages = {{ExpansionStage::Kind::Typed, {std::string(command.written())}},
                      {ExpansionStage::Kind::Final, {arguments.begin(), arguments.end()}}};
        }
        View view;
        view.reason = StopReason::Expanded;
        view.stages = std::move(stages);
        view.canSkip = true;
        if (stop(std::move(view)) == Move::Kind::Skip) {
            return false;
        }
    }
    // The user may have ended the run while a substitution among the words was paused.
    if ((nextPoll_ == 0 || terminating_) && !serveBetweenCommands()) [[unlikely]] {
        return false;
    }
    const std::string_view name = builtinNamedBy(arguments);
    argumentsMayChange_ = name == "shift" || name == "set";
    if (name == "eval") {
        push({.kind = StackFrame::Kind::Eval, .name = Name::intern("eval"), .opener = &command});
    }
    return true;
}

void Debugger::commandStarted(const Command& command) {
    ForwardingObserver::commandStarted(command);
    if (!introduced_ && identity_.title.empty()) [[unlikely]] {
        const std::string_view text = command.written();
        identity_.title = text.substr(0, std::min<std::size_t>(text.find('\n'), 200));
    }
}

void Debugger::commandFinished(const Command& command, int status) {
    if (isListening()) {
        if (stack_.back().opener == &command) {
            popThrough(StackFrame::Kind::Eval);
        }
        OpenFrame& frame = stack_.back();
        frame.arguments = shell_.positional.values();
        if (frame.site != nullptr && frame.site->command == &command) {
            frame.running = false;
        }
        if (std::exchange(argumentsMayChange_, false)) {
            log_.positionalChanged();
        }
        if (collectsStagesOf(command)) {
            View view;
            view.reason = StopReason::Expanded;
            view.stages = finishStages();
            if (std::exchange(stopsWhenExpanded_, false) && !view.stages.empty()) {
                stop(std::move(view));
            }
        }
        if (variableHitPending_) [[unlikely]] {
            checkVariableBreakpoints();
        }
    }
    ForwardingObserver::commandFinished(command, status);
}

} // namespace nacre::debug
