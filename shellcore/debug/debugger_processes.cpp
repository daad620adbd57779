#include "shellcore/debug/child_scripts.h"
#include "shellcore/debug/clock.h"
#include "shellcore/debug/debugger.h"
#include "shellcore/debug/showing.h"
#include "shellcore/debug/wake_up.h"
#include "shellcore/process/signals.h"
#include "shellcore/protocol/watch.h"

#include <algorithm>
#include <climits>
#include <unistd.h>

namespace nacre::debug {

namespace {

Process::Kind processKindOf(ForkKind kind) {
    switch (kind) {
    case ForkKind::Subshell:
        return Process::Kind::Subshell;
    case ForkKind::PipelineStage:
        return Process::Kind::PipelineStage;
    case ForkKind::Background:
        return Process::Kind::Background;
    case ForkKind::CommandSubstitution:
        return Process::Kind::CommandSubstitution;
    case ForkKind::ProcessSubstitution:
        return Process::Kind::ProcessSubstitution;
    case ForkKind::Coprocess:
        return Process::Kind::Coprocess;
    case ForkKind::Program:
        break;
    }
    return Process::Kind::ChildScript;
}

OpenFrame openFrameFor(const Frame& frame) {
    if (frame.kind == Frame::Kind::Function) {
        return {.kind = StackFrame::Kind::Function, .name = frame.name, .scope = frame.scope, .ownsArguments = true};
    }
    // Without arguments, a sourced file's frame holds the file's name in their place.
    const bool hasArguments = frame.arguments.data() != &frame.file.text();
    return {.kind = StackFrame::Kind::Source, .name = frame.file, .ownsArguments = hasArguments};
}

std::string ownProgramPath() {
    std::string path(PATH_MAX, '\0');
    const ssize_t length = readlink("/proc/self/exe", path.data(), path.size());
    path.resize(length > 0 ? static_cast<std::size_t>(length) : 0);
    return path;
}

} // namespace

void Debugger::activate() {
    active_ = true;
    atPrompt_ = shell_.interactiveShell && shell_.currentCommand == nullptr;
    stack_.assign(1, {});
    inlineDepth_ = 0;
    for (const Frame& frame : shell_.frames) {
        if (frame.kind != Frame::Kind::Script) {
            stack_.back().site = frame.callSite != nullptr ? &sites_.of(*frame.callSite) : nullptr;
            push(openFrameFor(frame));
            stack_.back().fresh = false;
        }
    }
    forwardTo(shell_.observer);
    shell_.setObserver(this);
    shell_.debugger = this;
    wake_up::listen();
}

void Debugger::deactivate() {
    if (std::exchange(active_, false)) {
        wake_up::stopRepeating();
        stages_.stop();
        log_.close();
        stopDepth_ = 0;
        timedSite_ = nullptr;
        shell_.debugger = nullptr;
        shell_.setObserver(forwardedTo());
    }
}

void Debugger::push(OpenFrame frame) {
    frame.scope = std::max(frame.scope, stack_.back().scope);
    frame.arguments = shell_.positional.values();
    stack_.push_back(frame);
    log_.pushed(frame, frame.arguments);
}

/// A forked child never leaves the frames that it was born in.
void Debugger::popThrough(StackFrame::Kind kind) {
    for (bool done = false; !done && stack_.size() > 1 && stack_.back().kind != StackFrame::Kind::Subshell;) {
        done = stack_.back().kind == kind;
        stack_.pop_back();
        log_.note(RecordTag::Pop);
    }
}

void Debugger::frameEntered() {
    ForwardingObserver::frameEntered();
    if (isListening() && shell_.frames.back().kind != Frame::Kind::Script) {
        push(openFrameFor(shell_.frames.back()));
    }
}

void Debugger::frameLeaving() {
    if (isListening() && shell_.frames.back().kind != Frame::Kind::Script) {
        popThrough(openFrameFor(shell_.frames.back()).kind);
    }
    ForwardingObserver::frameLeaving();
}

void Debugger::trapStarted(int condition) {
    ForwardingObserver::trapStarted(condition);
    if (isListening()) {
        push({.kind = StackFrame::Kind::Trap, .name = Name::intern(conditionName(condition))});
    }
}

void Debugger::trapFinished(int condition) {
    if (isListening()) {
        popThrough(StackFrame::Kind::Trap);
    }
    ForwardingObserver::trapFinished(condition);
}

bool Debugger::allowsInlineSubshell() const {
    return stopDepth_ == 0 && !stopsWhenExpanded_ && !hasEventBreakpoints_;
}

void Debugger::inlineSubshellEntered() {
    ForwardingObserver::inlineSubshellEntered();
    if (isListening()) {
        static const Name name = Name::intern(kindName(Process::Kind::CommandSubstitution));
        ++inlineDepth_;
        log_.note(RecordTag::Isolate);
        push({.kind = StackFrame::Kind::Subshell, .name = name, .ownsArguments = true, .site = stack_.back().site});
    }
}

void Debugger::inlineSubshellLeft() {
    if (isListening() && inlineDepth_ > 0) {
        --inlineDepth_;
        popThrough(StackFrame::Kind::Subshell);
        stack_.pop_back();
        log_.note(RecordTag::Pop);
        log_.note(RecordTag::Restore);
        timedSite_ = stack_.back().site;
        failureReported_ = exitReported_ = false;
    }
    ForwardingObserver::inlineSubshellLeft();
}

void Debugger::forking(ForkKind kind) {
    // The child's recording starts from the parent's, which the front end must therefore have.
    if (isListening()) {
        flush();
    }
    ForwardingObserver::forking(kind);
}

void Debugger::childStarted(ForkKind kind, pid_t child) {
    ForwardingObserver::childStarted(kind, child);
    nextPoll_ = 0;
}

void Debugger::becameChild(ForkKind kind) {
    stages_.stop();
    ForwardingObserver::becameChild(kind);
    queued_.clear();
    opener_ = {};
    pause_.reset();
    if (!isListening()) {
        deactivate();
        return;
    }
    const std::int64_t now = monotonicNow();
    identity_.parent = identity_.key;
    identity_.key = {getpid(), now};
    identity_.kind = processKindOf(kind);
    identity_.title.clear();
    introduced_ = false;
    nextPoll_ = 0;
    lastFlush_ = now;
    stopsWhenExpanded_ = false;
    timedSite_ = nullptr;

    // A substitution that started inline has its frame already.
    const bool wasInline = std::exchange(inlineDepth_, 0) > 0 && kind == ForkKind::CommandSubstitution;
    const auto innermostFork =
        std::ranges::find(stack_.rbegin(), stack_.rend(), StackFrame::Kind::Subshell, &OpenFrame::kind);
    Site* site = wasInline ? std::next(innermostFork)->site : stack_.back().site;
    forkPath_ = site != nullptr ? site->path : Name();
    forkLine_ = site != nullptr ? site->begin.line : 0;
    log_.branch(identity_.parent, now);
    if (!wasInline) {
        push({.kind = StackFrame::Kind::Subshell, .name = Name::intern(kindName(identity_.kind)), .site = site});
    } else if (innermostFork->site != nullptr) {
        identity_.title = innermostFork->site->shortText();
        timedSite_ = stack_.back().site;
    }
    catchSignalsIfWanted();
    wake_up::listen();
}

void Debugger::redirectProgram(std::string& path, std::vector<std::string>& arguments) {
    // A script that a restricted shell starts is not restricted, so pausing it would give a way out.
    if (!isListening() || !options_.followChildScripts || shell_.restricted) {
        return;
    }
    auto bashArguments = bashArgumentsFor(path, arguments);
    std::string engine = bashArguments ? ownProgramPath() : std::string();
    if (!bashArguments || access(engine.c_str(), X_OK) != 0) {
        return;
    }
    std::vector<std::string> joining = link_.childArguments();
    joining.emplace_back("--debug");
    bashArguments->insert(bashArguments->begin() + 1, joining.begin(), joining.end());
    arguments = std::move(*bashArguments);
    path = std::move(engine);
    if (beingReplaced_) {
        send(packMessage(MessageType::Replacing));
    }
}

void Debugger::programStarting(const std::string& path, Args arguments, char* const* environment, bool replacesShell) {
    if (replacesShell && isListening()) {
        flush();
    }
    beingReplaced_ = replacesShell;
    ForwardingObserver::programStarting(path, arguments, environment, replacesShell);
}

void Debugger::programStarted(const Program& program) {
    ForwardingObserver::programStarted(program);
    if (atPrompt_ && !aside_ && !shell_.forked) {
        serve(0);
        atPrompt_ = false;
        terminating_ = false;
        stopDepth_ = 0;
        stack_.assign(1, {});
        if (active_ && options_.record) {
            log_.begin(monotonicNow());
        }
    }
}

void Debugger::programFinished(const Program& program, int status) {
    if (isPromptShell() && isListening()) {
        flush();
        log_.close();
        timedSite_ = nullptr;
        atPrompt_ = true;
        if (breakpoints_->empty() && !options_.launched) {
            deactivate();
        }
    }
    ForwardingObserver::programFinished(program, status);
}

void Debugger::exiting(int status) {
    if (introduced_ && active_) {
        flush();
        if (!shell_.forked) {
            send(packMessage(Exiting{status}));
        }
    }
    ForwardingObserver::exiting(status);
}

} // namespace nacre::debug
