// Forks, subshells, exits, signals and traps.
#include "shellcore/process/jobs.h"
#include "shellcore/protocol/recorder.h"

#include <algorithm>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

namespace nacre {

struct RecordShuttle::Cargo {
    ExplainProgress progress;
    std::atomic<std::size_t> size;
    std::array<char, std::size_t{1024} * 1024> bytes;
};

RecordShuttle::RecordShuttle() {
    void* memory = mmap(nullptr, sizeof(Cargo), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    cargo_ = memory != MAP_FAILED ? static_cast<Cargo*>(memory) : nullptr;
}

RecordShuttle::~RecordShuttle() {
    if (cargo_ != nullptr) {
        munmap(cargo_, sizeof(Cargo));
    }
}

void RecordShuttle::put(const CommandRecord& record, const ExplainProgress& progress) {
    std::string line;
    appendMessage(line, record);
    if (cargo_ != nullptr && line.size() <= cargo_->bytes.size()) {
        cargo_->size = 0;
        cargo_->progress = progress;
        cargo_->size = line.copy(cargo_->bytes.data(), line.size() - 1);
    }
}

void RecordShuttle::take(CommandRecord& record, ExplainProgress& progress) const {
    Message message;
    std::string error;
    if (cargo_ == nullptr || cargo_->size == 0 ||
        !decodeMessage({cargo_->bytes.data(), cargo_->size}, message, error)) {
        return;
    }
    if (auto* carried = std::get_if<CommandRecord>(&message)) {
        std::ranges::move(record.reasons, std::back_inserter(carried->reasons));
        record = std::move(*carried);
        progress = cargo_->progress;
        progress.interrupted = progress.interrupted || record.kind != CommandKind::Simple;
    }
}

void Recorder::forking(ForkKind kind) {
    const auto restoreErrno = keepingErrno();
    if (current_ != nullptr) {
        OpenCommand& open = *current_;
        const bool childGoesOn = kind == ForkKind::Program
                                     ? open.record.program.empty()
                                     : kind == ForkKind::Subshell && !open.command.redirections.empty();
        if (childGoesOn && !open.shuttle) {
            open.shuttle = std::make_unique<RecordShuttle>();
        }
        if (kind != ForkKind::Program) {
            explainSoFar(open_.size() - 1);
            open.progress.interrupted = !childGoesOn;
        }
    }
    announceOpenCommands(true);
    flush();
}

void Recorder::childStarted(ForkKind kind, pid_t child) {
    constexpr std::size_t kMostFollowedChildren = 1000;
    lastChild_ = child;
    jobsOwed_ = jobsOwed_ || current_ != nullptr;
    if (kind != ForkKind::Program && children_.size() < kMostFollowedChildren) {
        children_.push_back(child);
    }
}

void Recorder::enterRealm(ForkKind kind, bool isInline) {
    realms_.push_back({isInline && current_ == nullptr ? UINT64_MAX : ledger_.newId(), kind, running_.size(),
                       shell_.variables.scopeCount(), isInline});
}

void Recorder::becameChild(ForkKind kind) {
    const auto restoreErrno = keepingErrno();
    pid_ = getpid();
    topLevel_ = atPrompt_ = paused_ = false;
    outlets_.becameChild();
    state_.restart();
    edits_.clear();
    children_.clear();
    for (const std::unique_ptr<OpenCommand>& open : open_) {
        open->inherited = true;
    }
    if (kind != ForkKind::Program) {
        enterRealm(kind, false);
    }
}

void Recorder::inlineSubshellEntered() {
    enterRealm(ForkKind::CommandSubstitution, true);
}

void Recorder::inlineSubshellLeft() {
    const bool handedOver = !realms_.empty() && !realms_.back().isInline;
    if (!realms_.empty()) {
        realms_.pop_back();
    }
    if (!handedOver || realms_.empty()) {
        passed_.reset();
        return;
    }
    // This is the child that goes on with it.
    realms_.back().isInline = false;
    for (const std::unique_ptr<OpenCommand>& open : open_) {
        if (open->depth > realms_.back().depth) {
            open->record.pid = pid_;
            open->inherited = open->announced = false;
            open->progress.interrupted = open->progress.interrupted && open.get() != current_;
        }
    }
}

void Recorder::reportEnd(pid_t child, int status, int signal) {
    if (int awaited = child; ledger_.awaitedSlot(child).compare_exchange_strong(awaited, 0)) {
        outlets_.report(EndedMessage{child, status, signal, signal != 0 ? conditionName(signal) : "", wallClockNow()},
                        true);
    }
}

void Recorder::childEnded(pid_t child, int waitStatus) {
    const auto restoreErrno = keepingErrno();
    const int signal = WIFSIGNALED(waitStatus) ? WTERMSIG(waitStatus) : 0;
    std::erase(children_, child);
    reportEnd(child, signal != 0 ? 128 + signal : WEXITSTATUS(waitStatus), signal);
}

/// For the children that were reaped while nobody watched.
void Recorder::reportMissedEnds() {
    std::erase_if(children_, [this](pid_t child) {
        if (kill(child, 0) == 0) {
            return false;
        }
        const Job* job = shell_.jobs->table().findByProcess(child);
        const Process* process = job != nullptr ? &*std::ranges::find(job->processes, child, &Process::pid)
                                                : shell_.jobs->findLooseProcess(child);
        reportEnd(child, process != nullptr ? process->status() : -1, 0);
        return true;
    });
}

void Recorder::exiting(int status) {
    while (!open_.empty() && !open_.back()->inherited) {
        if (CommandRecord& record = open_.back()->record; record.reasons.empty() && !open_.back()->errExitVerdict) {
            record.reasons.push_back({SentenceId::StatusShellExited, {std::to_string(status)}});
        }
        finish(status);
    }
    if (!open_.empty() && open_.back()->shuttle) {
        open_.back()->shuttle->put(open_.back()->record, open_.back()->progress);
    }
    if (topLevel_) {
        reportUnparsedLine();
        finishLine(status);
        reportState();
    }
    flush();
    outlets_.drain();
}

void Recorder::reportTrap(TrapEvent::Kind kind, int condition) {
    const auto restoreErrno = keepingErrno();
    const bool ofPrompt = muted_ || (condition >= TrapTable::kDebug && running_.empty());
    if (!ofPrompt && detail_ != DetailLevel::Off && throttle_.admitEvent()) {
        outlets_.report(TrapEvent{kind, condition, conditionName(condition), pid_, wallClockNow(), currentCommand()});
    }
}

void Recorder::trapChanged(int condition) {
    const Name path = currentPath();
    state_.trapWasSet(condition, {path ? path.text() : "", shell_.line, current_ != nullptr ? current_->record.id : 0});
    stateOwed_ = true;
    reportTrap(TrapEvent::Kind::Set, condition);
}

void Recorder::signalReceived(int signal, bool deferred) {
    reportTrap(deferred ? TrapEvent::Kind::Deferred : TrapEvent::Kind::Received, signal);
}

void Recorder::trapStarted(int condition) {
    traps_.push_back(condition);
    reportTrap(TrapEvent::Kind::Started, condition);
}

void Recorder::trapFinished(int condition) {
    traps_.pop_back();
    stateOwed_ = stateOwed_ || atPrompt_;
    reportTrap(TrapEvent::Kind::Finished, condition);
}

} // namespace nacre
