#include "shellcore/debug/controller_state.h"
#include "shellcore/debug/showing.h"

#include <algorithm>
#include <csignal>

namespace nacre::debug {

namespace {

bool descendsFrom(const Lineage* lineage, ProcessId ancestor) {
    while (lineage != nullptr && lineage->id != ancestor) {
        lineage = lineage->parent.get();
    }
    return lineage != nullptr;
}

/// Marks what differs from `earlier`, and returns the values to compare with next time.
std::shared_ptr<const Peer::Values> markChanges(std::vector<VariableValue>& variables, const Peer::Values* earlier) {
    auto values = std::make_shared<Peer::Values>();
    for (VariableValue& variable : variables) {
        const std::pair key{variable.name, variable.scope};
        if (earlier != nullptr) {
            const auto old = earlier->find(key);
            variable.changed = old == earlier->end() || old->second.shape != variable.shape ||
                               old->second.value != variable.value || old->second.length != variable.length ||
                               old->second.elementCount != variable.elementCount ||
                               old->second.elements != variable.elements;
        }
        values->emplace(key, variable);
    }
    return values;
}

} // namespace

void Controller::received(Connection connection, std::string_view message) {
    if (const auto packed = self_->openers[connection].open(message)) {
        self_->handle(connection, *packed);
    }
}

void Controller::disconnected(Connection connection) {
    self_->openers.erase(connection);
    const auto entry = self_->byConnection.extract(connection);
    if (Peer* peer = entry ? self_->peer(entry.mapped()) : nullptr) {
        peer->connected = false;
        if (!peer->replacing) {
            self_->remove(peer->process.id);
        }
    }
}

void Controller::Implementation::handle(Connection connection, std::string_view packed) {
    Unpacker unpacker(packed);
    const auto type = unpacker.take<MessageType>();
    const auto known = byConnection.find(connection);
    if (known == byConnection.end()) {
        const auto hello = unpacker.take<Hello>();
        if (type == MessageType::Hello && !unpacker.failed() && hello.version == kMessageVersion) {
            greet(connection, hello);
        }
        return;
    }
    Peer& from = peers.at(known->second);
    from.replacing = type == MessageType::Replacing;
    if (type == MessageType::Stopped) {
        if (auto stopped = unpacker.take<Stopped>(); !unpacker.failed() && !stopped.view.frames.empty()) {
            noteStop(from, std::move(stopped));
        }
    } else if (type == MessageType::Hit) {
        noteHit(from, unpacker.take<Hit>());
    } else if (type == MessageType::Recorded) {
        noteRecorded(from, unpacker.take<Recorded>());
    } else if (type == MessageType::Answer) {
        const auto reply = unpacker.take<QueryAnswer>();
        if (const auto pending = queries.extract(reply.id)) {
            pending.mapped().answer(reply.result);
        }
    } else if (type == MessageType::Exiting && from.process.pid == firstPid) {
        exitStatus = unpacker.take<Exiting>().status;
    } else if (type == MessageType::Released) {
        noteRunning(from);
        showAnyPaused();
    }
}

void Controller::Implementation::greet(Connection connection, const Hello& hello) {
    const bool isNewShell = hello.parent.birth == 0;
    const auto withPid = [&](int pid) -> Peer* {
        const auto found = std::find_if(peers.rbegin(), peers.rend(),
                                        [&](const auto& entry) { return entry.second.process.pid == pid; });
        return found == peers.rend() ? nullptr : &found->second;
    };
    // A child script either took over a shell's process, or was started by one.
    Peer* const predecessor = isNewShell ? withPid(hello.key.pid) : nullptr;
    Peer* origin = predecessor != nullptr ? predecessor : withPid(hello.parent.pid);
    if (origin == nullptr && !peers.empty()) {
        origin = &peers.begin()->second;
    }
    const bool isFirst = lastId == 0;
    firstPid = isFirst ? hello.key.pid : firstPid;
    Peer& peer = peers[++lastId];
    peer.connection = connection;
    peer.process = {.id = lastId,
                    .pid = hello.key.pid,
                    .kind = isNewShell && !isFirst ? Process::Kind::ChildScript : hello.kind,
                    .title = hello.title};
    peer.lineage = std::make_shared<const Lineage>(Lineage{lastId, hello.key, origin ? origin->lineage : nullptr});
    if (origin != nullptr) {
        peer.process.parent = origin->process.id;
        peer.values = isNewShell ? nullptr : origin->values;
    }
    byConnection[connection] = lastId;

    if (isNewShell || hello.revision != revision) {
        const bool isStepTarget = pausing || (steppingInto && descendsFrom(peer.lineage.get(), stepping));
        configure(peer, isFirst ? options.stopOnEntry || pausing : isStepTarget);
    }
    if (terminating) {
        tell(peer, packMessage(MessageType::Terminate));
    } else if (pausing && !isNewShell) {
        tell(peer, packMessage(Move{Move::Kind::Pause, epoch}));
    }
    listener.processChanged(Process(peer.process));
    if (predecessor != nullptr) {
        predecessor->replacing = false;
        if (!predecessor->connected) {
            remove(predecessor->process.id);
        }
    }
}

bool Controller::Implementation::deservesView(const Peer& peer) const {
    const auto current = peers.find(viewed);
    if (current == peers.end() || !current->second.stop) {
        return true;
    }
    if (!viewIsAutomatic || peer.waiting) {
        return false;
    }
    // Of the stages of a pipeline, the first is the one to show.
    const Location& mine = peer.stop->frames.front().location;
    const Location& other = current->second.stop->frames.front().location;
    return current->second.waiting || peer.process.id == stepping ||
           (peer.process.parent == current->second.process.parent && peer.stop->reason == StopReason::Step &&
            current->second.stop->reason == StopReason::Step &&
            std::pair(mine.line, mine.column) < std::pair(other.line, other.column));
}

void Controller::Implementation::noteStop(Peer& peer, Stopped stopped) {
    View& view = stopped.view;
    if (stopped.refresh && !peer.stop) {
        return;
    }
    const bool isStep = view.reason == StopReason::Step || view.reason == StopReason::Pause;
    const bool isForDestination = std::erase(view.breakpoints, kDestinationId) > 0 && view.breakpoints.empty();
    if (!stopped.refresh && (terminating || (isStep && stopped.epoch < epoch) || (isForDestination && !destination))) {
        tell(peer, packMessage(Move{Move::Kind::Continue, epoch, true}));
        return;
    }
    view.reason = isForDestination ? StopReason::Step : view.reason;
    view.process = peer.process.id;
    if (stopped.refresh) {
        view.stage = peer.stop->stage;
    } else {
        peer.earlierValues = peer.values;
        view.stage = view.stages.size() > 1 ? 1 : 0;
    }
    peer.values = markChanges(view.globals, peer.earlierValues.get());
    distributeVariables(view);
    peer.stop = std::move(view);
    peer.waiting = stopped.waiting;
    peer.process.state = Process::State::Paused;

    const ProcessId id = peer.process.id;
    if (stopped.refresh) {
        if (viewed == id && !replayed) {
            refreshWatches();
            listener.viewChanged();
        }
        return;
    }
    if (destination) {
        destination.reset();
        reconfigure();
    }
    const bool takesView = deservesView(peer);
    if (id == stepping) {
        stepping = 0;
    }
    listener.processChanged(Process(peer.process));
    if (takesView) {
        showPaused(id);
        viewIsAutomatic = true;
    }
    if (const Peer* still = this->peer(id); still != nullptr && still->stop) {
        listener.stopped(*still->stop);
    }
}

void Controller::Implementation::noteHit(const Peer& peer, const Hit& hit) {
    const Breakpoint* breakpoint = breakpoints.hit(hit.breakpoint);
    if (hit.wantsVerdict) {
        tell(peer, packMessage(Verdict{breakpoint != nullptr}));
    }
    if (breakpoint != nullptr && !breakpoint->logMessage.empty()) {
        listener.logged(hit.message, hit.location);
    }
    listener.breakpointsChanged();
}

void Controller::Implementation::noteRecorded(const Peer& peer, const Recorded& recorded) {
    for (const Chunk& chunk : recorded.chunks) {
        timeline.add(peer.lineage, chunk);
    }
    for (const CommandCost& cost : recorded.costs) {
        LineProfile& total = costs[cost.path][{cost.line, cost.place}];
        total.count += cost.count;
        total.nanoseconds += cost.nanoseconds;
    }
    const auto shown =
        replayed ? std::optional(std::pair(replayed->step.segment->process->key, replayed->step.segment->number))
                 : std::nullopt;
    if (timeline.makeRoom() && shown && timeline.find(shown->first, shown->second) == nullptr) {
        returnToPresent();
    }
    listener.recordingChanged();
}

void Controller::Implementation::noteRunning(Peer& peer) {
    peer.stop.reset();
    peer.waiting = false;
    peer.process.state = Process::State::Running;
    listener.processChanged(Process(peer.process));
}

void Controller::Implementation::remove(ProcessId id) {
    Peer gone = std::move(peers.extract(id).mapped());
    timeline.processEnded(gone.lineage->key);
    for (auto& [otherId, other] : peers) {
        if (other.process.parent == id) {
            other.process.parent = gone.process.parent;
        }
    }
    std::vector<Answer> unanswered;
    std::erase_if(queries, [&](auto& entry) {
        if (entry.second.process == id) {
            unanswered.push_back(entry.second.answer);
        }
        return entry.second.process == id;
    });
    // At a prompt, a termination is over when only the shell is left.
    terminating = terminating && (options.launched || peers.size() > 1);
    gone.process.state = Process::State::Ended;
    listener.processChanged(gone.process);
    if (id == viewed || id == stepping) {
        showAnyPaused();
    }
    for (const Answer& answer : unanswered) {
        answer({.ok = false, .text = "The process has ended."});
    }
    // A child script may have been killed before it could say hello.
    const auto lost = std::ranges::find_if(
        peers, [](const auto& entry) { return !entry.second.connected && kill(entry.second.process.pid, 0) != 0; });
    if (lost != peers.end()) {
        remove(lost->first);
    } else if (peers.empty()) {
        listener.finished();
    }
}

void Controller::Implementation::tell(const Peer& peer, std::string_view packed) const {
    if (peer.connected) {
        for (const std::string& part : sealMessage(packed)) {
            send(peer.connection, part);
        }
    }
}

void Controller::Implementation::configure(const Peer& peer, bool stopOnEntry) const {
    Configure configuration{revision, epoch, peer.process.kind == Process::Kind::ChildScript, options,
                            breakpoints.effective()};
    configuration.options.stopOnEntry = stopOnEntry;
    if (destination) {
        configuration.breakpoints.push_back(*destination);
    }
    tell(peer, packMessage(configuration));
}

void Controller::Implementation::reconfigure() {
    ++revision;
    for (const auto& [id, each] : peers) {
        configure(each);
    }
}

} // namespace nacre::debug
