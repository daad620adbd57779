#include "shellcore/debug/controller_state.h"
#include "shellcore/debug/replay_evaluation.h"

#include <algorithm>
#include <csignal>

namespace nacre::debug {

namespace {

/// Whether its parent goes on by itself, rather than when this process ends.
bool runsBesideParent(Process::Kind kind) {
    return kind == Process::Kind::Background || kind == Process::Kind::Coprocess ||
           kind == Process::Kind::ProcessSubstitution;
}

/// Makes a shell that is blocked look at its messages.
void wake(const Peer& peer) {
    if (peer.connected && !peer.stop && peer.process.pid > 0) {
        kill(peer.process.pid, SIGURG);
    }
}

} // namespace

Controller::Controller(Send send, Listener& listener, RunOptions options)
    : self_(std::make_unique<Implementation>(std::move(send), listener, options)) {}

Controller::~Controller() = default;

void Controller::findRunningShell() {
    constexpr Connection kTopLevelShell = 0;
    self_->send(kTopLevelShell, sealMessage(packMessage(MessageType::Identify)).front());
}

void Controller::setOptions(const RunOptions& options) {
    self_->options = options;
    self_->reconfigure();
}

void Controller::setBreakpoints(std::vector<Breakpoint> breakpoints) {
    self_->breakpoints.replace(std::move(breakpoints));
    self_->reconfigure();
    self_->listener.breakpointsChanged();
}

BreakpointStatus Controller::breakpointStatus(int id) const {
    return self_->breakpoints.status(id);
}

std::vector<Process> Controller::processes() const {
    std::vector<Process> all;
    all.reserve(self_->peers.size());
    for (const auto& [id, peer] : self_->peers) {
        all.push_back(peer.process);
    }
    return all;
}

std::optional<int> Controller::exitStatus() const {
    return self_->exitStatus;
}

Peer* Controller::Implementation::peer(ProcessId id) {
    const auto found = peers.find(id);
    return found == peers.end() ? nullptr : &found->second;
}

Peer* Controller::Implementation::viewedPeer() {
    Peer* found = peer(viewed);
    return found != nullptr && found->stop ? found : nullptr;
}

const View* Controller::Implementation::view() {
    if (replayed) {
        return &replayed->view;
    }
    const Peer* found = peer(viewed);
    return found != nullptr && found->stop ? &*found->stop : nullptr;
}

const View* Controller::view() const {
    return self_->view();
}

const View* Controller::viewOf(ProcessId process) const {
    const Peer* peer = self_->peer(process);
    return peer != nullptr && peer->stop ? &*peer->stop : nullptr;
}

void Controller::Implementation::viewMoved() {
    frame = 0;
    refreshWatches();
    listener.viewChanged();
}

void Controller::Implementation::showPaused(ProcessId id) {
    viewed = id;
    viewIsAutomatic = false;
    replayed.reset();
    viewMoved();
}

void Controller::Implementation::showAnyPaused() {
    if (viewedPeer() != nullptr) {
        return;
    }
    viewed = 0;
    for (const auto& [id, each] : peers) {
        if (each.stop && (viewed == 0 || peers.at(viewed).waiting)) {
            viewed = id;
        }
    }
    viewIsAutomatic = true;
    if (!replayed) {
        viewMoved();
    }
}

void Controller::selectProcess(ProcessId process) {
    if (viewOf(process) != nullptr) {
        self_->showPaused(process);
    }
}

void Controller::selectFrame(std::size_t frame) {
    if (view() != nullptr && frame < view()->frames.size() && frame != self_->frame) {
        self_->frame = frame;
        self_->refreshWatches();
    }
}

std::size_t Controller::selectedFrame() const {
    return self_->frame;
}

void Controller::Implementation::release(Peer& peer, Move::Kind kind) {
    tell(peer, packMessage(Move{kind, epoch, true}));
    noteRunning(peer);
}

/// A step may lead off the end of a process, and then ends in the one that waited for it.
void Controller::Implementation::instructAncestors(const Peer& peer, Move::Kind kind) {
    for (const Peer* child = &peer; !runsBesideParent(child->process.kind);) {
        child = this->peer(child->process.parent);
        if (child == nullptr || child->stop) {
            break;
        }
        tell(*child, packMessage(Move{kind, epoch}));
    }
}

void Controller::Implementation::step(Move::Kind kind) {
    if (replayed) {
        replayForwards(kind);
        return;
    }
    if (Peer* moving = viewedPeer()) {
        stepping = std::exchange(viewed, 0);
        steppingInto = kind == Move::Kind::Into;
        pausing = false;
        instructAncestors(*moving, steppingInto ? Move::Kind::Into : Move::Kind::Over);
        release(*moving, kind);
        viewMoved();
    }
}

void Controller::resume(bool onlyViewed) {
    Implementation& self = *self_;
    if (self.replayed) {
        self.replayForwards(Move::Kind::Continue);
        return;
    }
    self.stepping = 0;
    self.steppingInto = self.pausing = false;
    if (!onlyViewed) {
        ++self.epoch;
        for (auto& [id, peer] : self.peers) {
            if (peer.stop) {
                self.release(peer, Move::Kind::Continue);
            }
        }
    } else if (Peer* peer = self.viewedPeer()) {
        self.instructAncestors(*peer, Move::Kind::Continue);
        self.release(*peer, Move::Kind::Continue);
    }
    self.showAnyPaused();
}

void Controller::pause() {
    // A shell at its prompt ignores it, and it must not wait for some later command.
    self_->pausing = self_->options.launched;
    for (const auto& [id, peer] : self_->peers) {
        self_->tell(peer, packMessage(Move{Move::Kind::Pause, self_->epoch}));
        wake(peer);
    }
}

void Controller::terminate() {
    Implementation& self = *self_;
    self.terminating = self.options.launched || self.peers.size() > 1;
    self.replayed.reset();
    self.steppingInto = self.pausing = false;
    ++self.epoch;
    for (auto& [id, peer] : self.peers) {
        self.tell(peer, packMessage(MessageType::Terminate));
        wake(peer);
        if (peer.stop) {
            self.noteRunning(peer);
        }
    }
    self.showAnyPaused();
}

void Controller::runTo(const std::string& path, int line) {
    BreakpointStatus status;
    Breakpoint destination = self_->breakpoints.resolve({.id = kDestinationId, .path = path, .line = line}, status);
    if (!status.problem.empty()) {
        return;
    }
    if (!self_->replayed) {
        self_->destination = std::move(destination);
        self_->reconfigure();
        resume();
    } else if (!self_->replayTo({destination}, false)) {
        self_->returnToPresent();
    }
}

void Controller::stepOver() {
    self_->step(Move::Kind::Over);
}

void Controller::stepInto() {
    self_->step(Move::Kind::Into);
}

void Controller::stepOut() {
    self_->step(Move::Kind::Out);
}

void Controller::stepExpansion() {
    Peer* peer = self_->viewedPeer();
    View* view = peer != nullptr && peer->stop ? &*peer->stop : nullptr;
    view = self_->replayed ? &self_->replayed->view : view;
    if (view == nullptr) {
        return;
    }
    if (view->stage + 1 < view->stages.size()) {
        ++view->stage;
        self_->listener.viewChanged();
        self_->listener.stopped(*view);
    } else {
        self_->step(view->stages.empty() && view->canSkip ? Move::Kind::Expand : Move::Kind::Over);
    }
}

void Controller::skip() {
    if (view() != nullptr && view()->canSkip) {
        self_->step(Move::Kind::Skip);
    }
}

void Controller::Implementation::ask(Query query, Answer answer) {
    const Peer* asked = viewedPeer();
    if (replayed || asked == nullptr) {
        answer({.ok = false, .text = replayed ? "This is a replay: nothing can be changed." : "Nothing is paused."});
        return;
    }
    query.id = ++lastQuery;
    queries.emplace(query.id, PendingQuery{viewed, std::move(answer)});
    tell(*asked, packMessage(query));
}

void Controller::Implementation::evaluate(const std::string& expression, std::size_t inFrame, Answer answer) {
    if (replayed) {
        answer(evaluateInView(replayed->view, inFrame, expression));
    } else {
        ask({.kind = Query::Kind::Evaluate, .text = expression, .frame = inFrame}, std::move(answer));
    }
}

void Controller::evaluate(const std::string& expression, std::size_t frame, Answer answer) {
    self_->evaluate(expression, frame, std::move(answer));
}

void Controller::fetchElements(const VariableValue& array, std::size_t from, std::size_t count, Answer answer) {
    if (self_->replayed) {
        const StepRef& step = self_->replayed->step;
        const Replay replay(self_->timeline, *step.segment, step.step().end);
        answer({.variable = replay.elements(array.name, array.scope, from, count)});
    } else {
        self_->ask(
            {.kind = Query::Kind::Elements, .text = array.name, .frame = array.scope, .from = from, .count = count},
            std::move(answer));
    }
}

void Controller::setVariable(const std::string& target, const std::string& value, std::size_t frame, Answer answer) {
    self_->ask({.kind = Query::Kind::Assign, .text = target, .value = value, .frame = frame}, std::move(answer));
}

void Controller::runCommand(const std::string& command, Answer answer) {
    self_->ask({.kind = Query::Kind::Run, .text = command}, std::move(answer));
}

void Controller::setWatches(const std::vector<std::string>& expressions) {
    self_->watches.clear();
    for (const std::string& expression : expressions) {
        self_->watches.push_back({expression});
    }
    self_->refreshWatches();
    self_->listener.watchesChanged();
}

const std::vector<Watch>& Controller::watches() const {
    return self_->watches;
}

void Controller::Implementation::refreshWatches() {
    if (watches.empty()) {
        return;
    }
    const std::uint64_t round = ++watchRound;
    for (Watch& watch : watches) {
        watch.known = false;
    }
    for (std::size_t i = 0; i < watches.size() && view() != nullptr; ++i) {
        evaluate(watches[i].expression, frame, [this, round, i](const Evaluation& result) {
            if (round == watchRound && i < watches.size()) {
                Watch& watch = watches[i];
                watch.known = true;
                watch.changed = !watch.result.text.empty() && watch.result.text != result.text;
                watch.result = result;
                listener.watchesChanged();
            }
        });
    }
    listener.watchesChanged();
}

} // namespace nacre::debug
