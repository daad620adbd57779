#include "shellcore/base/scoped.h"
#include "shellcore/debug/clock.h"
#include "shellcore/debug/debugger.h"
#include "shellcore/debug/inspection.h"
#include "shellcore/debug/showing.h"
#include "shellcore/debug/wake_up.h"
#include "shellcore/exec/run.h"
#include "shellcore/process/signals.h"
#include "shellcore/protocol/watch.h"

#include <algorithm>
#include <cerrno>
#include <unistd.h>

namespace nacre::debug {

namespace {

constexpr ValueLimits kStopLimits{4096, 100};
constexpr std::size_t kShownArguments = 1000;

auto keepingErrno() {
    return ScopeExit([saved = errno] { errno = saved; });
}

std::vector<StackFrame> describeFrames(const CallStack& stack, const State& state) {
    const std::vector<Args> arguments = argumentsOfFrames(stack, state);
    std::vector<StackFrame> frames;
    for (std::size_t i = stack.size(); i-- > 0;) {
        StackFrame& frame = frames.emplace_back();
        frame.kind = stack[i].kind;
        frame.name = nameOf(stack[i], state);
        frame.scope = stack[i].scope;
        frame.location = stack[i].site != nullptr ? stack[i].site->location() : Location();
        for (const std::string& word : arguments[i].first(std::min(arguments[i].size(), kShownArguments))) {
            frame.arguments.emplace_back(cutAt(word, kStopLimits.bytes));
        }
    }
    return frames;
}

std::vector<VariableValue> describeSpecials(State& state) {
    std::vector<VariableValue> specials{
        plainValue("?", std::to_string(state.status)),
        plainValue("_", std::string(cutAt(state.lastArgument, kStopLimits.bytes))),
        plainValue("0", state.scriptName),
        plainValue("#", std::to_string(state.positional.size())),
        plainValue("$", std::to_string(state.shellPid)),
        plainValue("!", state.lastBackgroundPid != 0 ? std::to_string(state.lastBackgroundPid) : std::string()),
        plainValue("-", state.optionLetters()),
        plainValue("BASHPID", std::to_string(getpid())),
    };
    // These are computed on demand, and unlike RANDOM can be read without changing them.
    for (const std::string_view name : {"PIPESTATUS", "LINENO", "FUNCNAME", "BASH_SUBSHELL"}) {
        Variable* variable = state.variables.innermost(Name::intern(name));
        if (variable != nullptr && variable->has(attribute::kDynamic)) {
            const Scalar listed = variable->scalar; // `set` shows the value that the script last read.
            state.variables.refresh(*variable);
            specials.push_back(describeVariable(*variable, {}, kStopLimits));
            variable->scalar = listed;
        }
    }
    return specials;
}

} // namespace

void Debugger::start(bool waitForFrontEnd) {
    link_.onDebugMessage = [this](std::string_view json) {
        // Requests are served once the link has returned, since they may use it themselves.
        if (auto packed = opener_.open(json)) {
            queued_.push_back(std::move(*packed));
        }
        if (!active_) {
            handleQueued();
        }
    };
    identity_.key = {getpid(), monotonicNow()};
    identity_.parent = {getppid(), 0};
    identity_.title = shell_.scriptName;
    introduce();
    while (waitForFrontEnd && identity_.revision == 0) {
        if (!link_.poll(-1)) {
            shell_.error("the debugger that started this shell is gone");
            exitShell(shell_, 128 + SIGHUP);
        }
    }
}

void Debugger::introduce() {
    if (!std::exchange(introduced_, true)) {
        send(packMessage(identity_));
    }
}

void Debugger::send(std::string_view packed) {
    const auto restoreErrno = keepingErrno();
    introduce();
    for (const std::string& part : sealMessage(packed)) {
        link_.send(part);
    }
}

void Debugger::flush() {
    lastFlush_ = monotonicNow();
    chargeTime(lastFlush_);
    const Recorded recorded{log_.take(), sites_.takeCosts()};
    introduce();
    if (!recorded.chunks.empty() || !recorded.costs.empty()) {
        send(packMessage(recorded));
    }
}

void Debugger::serve(int milliseconds) {
    const auto restoreErrno = keepingErrno();
    introduce();
    const bool connected = link_.poll(queued_.empty() ? milliseconds : 0);
    nextPoll_ = monotonicNow() + kMillisecond;
    handleQueued();
    if (!pauseIsPending()) {
        wake_up::stopRepeating();
    }
    if (!connected) {
        // What was being debugged must not run on by itself: it may have been paused before something harmful.
        terminating_ = terminating_ || options_.launched || pause_.has_value();
        if (!terminating_ || inlineDepth_ == 0) {
            deactivate();
        }
    }
}

void Debugger::handleQueued() {
    while (!queued_.empty()) {
        const std::string packed = std::move(queued_.front());
        queued_.pop_front();
        Unpacker unpacker(packed);
        switch (unpacker.take<MessageType>()) {
        case MessageType::Configure:
            if (auto configuration = unpacker.take<Configure>(); !unpacker.failed()) {
                configure(std::move(configuration));
            }
            break;
        case MessageType::Move:
            move(unpacker.take<Move>());
            break;
        case MessageType::Verdict:
            verdict_ = unpacker.take<Verdict>().counts;
            break;
        case MessageType::Query:
            answer(unpacker.take<Query>());
            break;
        case MessageType::Identify:
            send(packMessage(identity_));
            break;
        case MessageType::Terminate:
            terminating_ = active_ && !atPrompt_;
            break;
        default:
            break;
        }
    }
}

void Debugger::configure(Configure configuration) {
    if (shell_.restricted && !active_) {
        return;
    }
    const bool isFirst = identity_.revision == 0;
    identity_.revision = configuration.revision;
    ++breakpointRevision_;
    options_ = configuration.options;
    if (isFirst && configuration.isChildScript) {
        identity_.kind = Process::Kind::ChildScript;
    }
    setBreakpoints(std::move(configuration.breakpoints));
    const bool isWanted = options_.launched || options_.stopOnEntry || !breakpoints_->empty();
    if (isWanted && !active_) {
        activate();
    } else if (!isWanted && atPrompt_) {
        deactivate();
    }
    if (isFirst && options_.stopOnEntry) {
        stopDepth_ = SIZE_MAX;
        stopReason_ = configuration.isChildScript ? StopReason::Step : StopReason::Entry;
        epoch_ = configuration.epoch;
    }
    if (!options_.record) {
        log_.close();
    } else if (active_ && !atPrompt_ && !log_.isOpen()) {
        log_.begin(monotonicNow());
    }
}

void Debugger::move(const Move& move) {
    const bool isHeld = pause_ && !pause_->release;
    if (!active_ || atPrompt_ || move.releases != isHeld || (move.kind == Move::Kind::Skip && shell_.restricted)) {
        return;
    }
    epoch_ = move.epoch;
    stopReason_ = move.kind == Move::Kind::Pause ? StopReason::Pause : StopReason::Step;
    switch (move.kind) {
    case Move::Kind::Into:
    case Move::Kind::Pause:
        stopDepth_ = SIZE_MAX;
        break;
    case Move::Kind::Over:
    case Move::Kind::Expand:
    case Move::Kind::Skip:
        stopDepth_ = stack_.size();
        break;
    case Move::Kind::Out:
        stopDepth_ = stack_.size() - 1;
        break;
    default:
        stopDepth_ = 0;
        break;
    }
    if (isHeld) {
        pause_->release = move.kind;
    }
}

void Debugger::answer(const Query& query) {
    QueryAnswer reply{query.id, {.ok = false}};
    const bool changes = query.kind == Query::Kind::Assign || query.kind == Query::Kind::Run;
    if (!pause_ || aside_) {
        reply.result.text = "The process is running.";
    } else if (shell_.restricted) {
        reply.result.text = "The shell is restricted.";
    } else if (query.kind == Query::Kind::Run && pause_->waiting) {
        reply.result.text = "The shell is in the middle of a command. Step to the next one first.";
    } else {
        const ScopedValue aside(aside_, true);
        if (query.kind == Query::Kind::Evaluate) {
            reply.result = evaluateExpression(shell_, stack_, query.frame, query.text);
        } else if (query.kind == Query::Kind::Assign) {
            reply.result = assignVariable(shell_, stack_, query.frame, query.text, query.value);
        } else if (query.kind == Query::Kind::Run) {
            reply.result = runInPausedShell(shell_, query.text);
            stack_.back().arguments = shell_.positional.values();
            log_.positionalChanged();
        } else {
            reply.result = listElements(shell_, query);
        }
        if (const Name name = Name::find(reply.result.variable.name)) {
            reply.result.variable.secret = marks_.has(name, NameMarks::kSecret);
        }
        if (changes && pause_) {
            sendStop(pause_->view, true, pause_->waiting);
        }
    }
    send(packMessage(reply));
}

void Debugger::sendStop(const View& view, bool refresh, bool waiting) {
    Stopped stopped{view, epoch_, refresh, waiting};
    stopped.view.canSkip = view.canSkip && !shell_.restricted;
    stopped.view.frames = describeFrames(stack_, shell_);
    for (const Variable* variable : storedVariables(shell_)) {
        stopped.view.globals.push_back(describeVariable(*variable, marks_, kStopLimits));
    }
    stopped.view.specials = describeSpecials(shell_);
    link_.showState();
    send(packMessage(stopped));
}

Move::Kind Debugger::stop(View view, bool waiting) {
    // A signal that comes just before the wait is noticed after this long.
    constexpr int kLongestWait = 1000;
    const auto restoreErrno = keepingErrno();
    if (inlineDepth_ > 0 && !waiting) {
        return Move::Kind::Continue;
    }
    if (!active_ || terminating_) {
        return obeyTermination() ? Move::Kind::Skip : Move::Kind::Continue;
    }
    shell_.output.flush();
    flush();
    stopDepth_ = 0;
    wake_up::stopRepeating();
    sendStop(view, false, waiting);
    pause_ = Pause{std::move(view), waiting};
    const bool wasInterrupted = interruptWanted != 0;
    while (!pause_->release && !terminating_) {
        if ((interruptWanted != 0 && !wasInterrupted) || Signals::fatalPending()) {
            pause_->release = Move::Kind::Skip;
            send(packMessage(MessageType::Released));
        } else {
            // The time of the pause is charged to no line.
            const ScopedValue untimed(timedSite_, nullptr);
            serve(kLongestWait);
        }
    }
    const Move::Kind next = pause_->release.value_or(Move::Kind::Skip);
    pause_.reset();
    timedSince_ = monotonicNow();
    if (!active_) {
        timedSite_ = nullptr;
    }
    return obeyTermination() ? Move::Kind::Skip : next;
}

bool Debugger::obeyTermination() {
    if (inlineDepth_ > 0 || !std::exchange(terminating_, false)) {
        return false;
    }
    stopDepth_ = 0;
    if (isPromptShell()) {
        interruptWanted = 1;
        Signals::simulate(SIGINT);
        return true;
    }
    flush();
    deactivate();
    exitShell(shell_, 128 + SIGHUP);
}

/// A pause should show where a script hangs, so it does not wait for the next command.
void Debugger::pauseIfWaiting() {
    if (obeyTermination() || !active_ || !pauseIsPending() || !stack_.back().running) {
        return;
    }
    const CommandKind kind = stack_.back().site->command->kind;
    if (kind != CommandKind::For && kind != CommandKind::ArithmeticFor && kind != CommandKind::Case) {
        View view;
        view.reason = StopReason::Pause;
        stop(std::move(view), true);
    }
}

void Debugger::attend() {
    if (isListening() && !pause_) {
        serve(0);
        if (wake_up::hasRepeated() || terminating_) {
            pauseIfWaiting();
        }
    }
}

void Debugger::serveRequests() {
    ForwardingObserver::serveRequests();
    if (!aside_) {
        serve(0);
    }
    if (isListening()) {
        pauseIfWaiting();
    }
}

void Debugger::idling() {
    constexpr std::int64_t kFlushInterval = 100 * kMillisecond;
    if (isListening() && pauseIsPending()) {
        pauseIfWaiting();
    }
    if (isListening() && monotonicNow() - lastFlush_ > kFlushInterval) {
        flush();
    }
    ForwardingObserver::idling();
}

} // namespace nacre::debug
