// The life of a command's record.
#include "shellcore/process/signals.h"
#include "shellcore/protocol/notes.h"
#include "shellcore/protocol/recorder.h"

#include <algorithm>
#include <fcntl.h>
#include <sys/stat.h>

namespace nacre {
namespace {

/// After so many commands inside it, a loop's own words and arithmetic are no longer followed.
constexpr unsigned kFollowedInsideLoop = 6;
/// Deeper recursion is not recorded, since every open record takes memory.
constexpr std::size_t kMostOpenCommands = 500;

bool waitsForInput(std::string_view builtin) {
    return builtin == "read" || builtin == "mapfile" || builtin == "readarray" || builtin == "suspend" ||
           builtin == "kill";
}

} // namespace

void Recorder::commandStarted(const Command& command) {
    if (current_ != nullptr || running_.empty() || passed_ || muted_) [[unlikely]] {
        consider(command);
        return;
    }
    running_.push_back(&command);
    if (!throttle_.worthAsking(command)) [[likely]] {
        ++unrecorded_;
        return;
    }
    const auto restoreErrno = keepingErrno();
    admit(command);
}

/// Between lines, only start-up files and the traps of signals are of interest.
bool Recorder::isUsersOwn(const Command& command) const {
    return line_.running || joined_ || (!prompted_ && command.source->origin == Origin::File) ||
           (!traps_.empty() && traps_.back() < TrapTable::kDebug);
}

void Recorder::consider(const Command& command) {
    if (running_.empty() && !isUsersOwn(command)) {
        muted_ = true;
    }
    running_.push_back(&command);
    if (muted_) {
        return;
    }
    if (current_ != nullptr && current_->children++ == 0) {
        const auto restoreErrno = keepingErrno();
        raiseNotes(*current_);
    }
    if (throttle_.worthAsking(command)) {
        const auto restoreErrno = keepingErrno();
        admit(command);
    } else {
        skipCommand();
    }
}

void Recorder::admit(const Command& command) {
    const Microseconds now = monotonicNow();
    paused_ = false;
    if (detail_ == DetailLevel::Off || open_.size() >= kMostOpenCommands || !throttle_.admit(now)) {
        skipCommand();
        keepInTouch(now);
        if (detail_ != DetailLevel::Full) {
            stepAside();
        }
        return;
    }
    OpenCommand& open = begin(command, now);
    if (!command.redirections.empty() || open.record.subshell == ForkKind::PipelineStage) {
        describeDescriptors(open.record, shell_);
    }
    if (command.kind != CommandKind::Simple) {
        describeParserLookup(open.record, command);
    }
    open.capture.onRead = [this, &open](std::string_view name, Span source) { noteLostAssignment(open, name, source); };
    open.capture.onTarget = [&open](const std::string& path) {
        const auto restoreErrno = keepingErrno();
        if (struct stat facts{};
            !open.truncated && stat(path.c_str(), &facts) == 0 && S_ISREG(facts.st_mode) && facts.st_size > 0) {
            open.filledTarget = path;
        }
    };
    notePassedFailure(open);
    if (command.kind == CommandKind::Select) {
        idling();
    }
}

void Recorder::skipCommand() {
    ++unrecorded_;
    passed_.reset();
    current_ = nullptr;
    shell_.expansionObserver = nullptr;
}

Recorder::OpenCommand& Recorder::begin(const Command& command, Microseconds now) {
    const OpenCommand* parent = open_.empty() ? nullptr : open_.back().get();
    auto open = std::make_unique<OpenCommand>(shell_, command);
    open->depth = running_.size();
    open->began = now;
    open->unrecordedBefore = unrecorded_;
    open->errExit = shell_.options[Option::ErrExit];
    CommandRecord& record = open->record;
    record.id = ledger_.newId();
    record.parent = currentCommand();
    record.line = line_.running || joined_ ? line_.id : 0;
    record.pid = pid_;
    record.started = wallClockNow();
    record.running = true;
    record.tested = isTested();
    describeCommand(record, command, shell_);
    if (!realms_.empty() && realms_.back().depth + 1 == open->depth) {
        record.subshell = realms_.back().kind;
    }
    if (parent != nullptr && parent->depth + 1 == open->depth) {
        record.substitution = parent->capture.openSubstitution();
    }
    if (!traps_.empty()) {
        record.trap = conditionName(traps_.back());
    } else if (open->depth == 1) {
        record.beforeHistory = std::exchange(beforeHistory_, {});
    }
    if (parent != nullptr) {
        explainSoFar(open_.size() - 1);
        open_.back()->progress.interrupted = true;
    }
    open_.push_back(std::move(open));
    followInnermost();
    return *open_.back();
}

void Recorder::commandFinished(const Command& /*command*/, int status) {
    const std::size_t depth = running_.size();
    const std::size_t recorded = open_.empty() ? 0 : open_.back()->depth;
    if (recorded == depth) [[unlikely]] {
        const auto restoreErrno = keepingErrno();
        finish(status);
    }
    running_.pop_back();
    if (recorded + 1 < depth && !passed_) [[likely]] {
        return;
    }
    if (passed_ && running_.size() < passed_->depth) {
        passed_.reset();
    }
    if (running_.empty()) {
        muted_ = false;
    }
    followInnermost();
}

void Recorder::followInnermost() {
    current_ = !open_.empty() && open_.back()->depth == running_.size() ? open_.back().get() : nullptr;
    const bool followed =
        current_ != nullptr && !steppedAside_ &&
        (current_->command.kind != CommandKind::ArithmeticFor || current_->children < kFollowedInsideLoop);
    shell_.expansionObserver = followed ? &current_->capture : nullptr;
}

void Recorder::finish(int status) {
    const std::unique_ptr<OpenCommand> open = std::move(open_.back());
    open_.pop_back();
    current_ = nullptr;
    shell_.expansionObserver = nullptr;
    paused_ = false;
    if (open->inherited || status == kHandedOver) {
        return;
    }
    CommandRecord& record = open->record;
    if (open->shuttle) {
        open->shuttle->take(record, open->progress);
    }
    const Microseconds now = monotonicNow();
    record.running = false;
    record.duration = now - open->began;
    record.omittedCommands = unrecorded_ - open->unrecordedBefore;
    conclude(*open, status);
    raiseNotes(*open);
    if (status != 0) {
        raiseWordNotes(record);
    }
    raiseHiddenStatus(record, open->capture.declarationStatus());
    announceOpenCommands(false);
    outlets_.report(record, open->announced);
    outlets_.explain(record, static_cast<int>(open_.size()), ExplainExtent::SoFar, open->progress);
    if (steppedAside_) {
        flush();
    } else {
        keepInTouch(now);
    }
}

void Recorder::raiseNotes(OpenCommand& open) {
    if (!open.capture.insideWord() &&
        std::exchange(open.notedWords, open.record.words.size()) != open.record.words.size()) {
        raiseWordNotes(open.record);
        open.stale = true;
    }
}

void Recorder::explainSoFar(std::size_t index) {
    OpenCommand& open = *open_[index];
    const bool midway = open.capture.insideWord();
    if (outlets_.explaining() && !open.inherited) {
        outlets_.explain(open.record, static_cast<int>(index), midway ? ExplainExtent::Heading : ExplainExtent::SoFar,
                         open.progress);
    }
}

void Recorder::announceOpenCommands(bool changesToo) {
    for (const std::unique_ptr<OpenCommand>& open : open_) {
        if (!open->inherited && (!open->announced || (changesToo && open->stale))) {
            outlets_.report(open->record);
            open->announced = true;
            open->stale = open->capture.insideWord();
            if (!topLevel_) {
                ledger_.awaitedSlot(pid_) = pid_;
            }
        }
    }
}

/// All is known that can be before the innermost command runs.
void Recorder::aboutToRun() {
    OpenCommand& open = *current_;
    raiseNotes(open);
    open.stale = true;
    if (open.inherited && open.shuttle) {
        // The record stays the parent's, who finishes it.
        outlets_.explain(open.record, static_cast<int>(open_.size() - 1), ExplainExtent::SoFar, open.progress);
        open.shuttle->put(open.record, open.progress);
        outlets_.report(open.record);
    } else {
        explainSoFar(open_.size() - 1);
    }
}

void Recorder::argumentsExpanded(Args arguments) {
    if (current_ != nullptr) [[unlikely]] {
        const auto restoreErrno = keepingErrno();
        describeArguments(current_->record, arguments);
        describeParserLookup(current_->record, current_->command);
        raiseNotes(*current_);
    }
}

void Recorder::lookedUp(LookupPlace place, std::string_view what, LookupOutcome outcome) {
    if (current_ == nullptr) [[likely]] {
        return;
    }
    const auto restoreErrno = keepingErrno();
    describeLookup(current_->record, place, what, outcome);
    if (outcome == LookupOutcome::Found) {
        shadows_.describe(current_->record, shell_);
    }
    const bool runsHere = outcome == LookupOutcome::Found && place <= LookupPlace::Builtin;
    if ((runsHere && current_->command.redirections.empty()) || place >= LookupPlace::NotFoundHandler) {
        aboutToRun();
    }
    if ((runsHere && waitsForInput(what)) || place == LookupPlace::ScriptFallback) {
        idling();
    }
}

void Recorder::programStarting(const std::string& path, Args /*arguments*/, char* const* environment,
                               bool replacesShell) {
    const auto restoreErrno = keepingErrno();
    if (current_ != nullptr) {
        CommandRecord& record = current_->record;
        record.program = clipped(path, ByteBudget::kLongestValue);
        describeEnvironment(record, environment, shell_);
        describeInterpreter(record, path);
        aboutToRun();
    }
    if (!replacesShell) {
        return;
    }
    announceOpenCommands(true);
    if (topLevel_) {
        reportState();
        if (current_ != nullptr) {
            CommandRecord last = current_->record;
            last.running = false;
            last.reasons = {{SentenceId::StatusReplaced}};
            outlets_.explain(last, static_cast<int>(open_.size() - 1), ExplainExtent::SoFar, current_->progress);
        }
    }
    flush();
    outlets_.drain();
}

void Recorder::redirected(const Redirection& redirection, const DescriptorChange& change) {
    if (current_ == nullptr) [[likely]] {
        return;
    }
    const auto restoreErrno = keepingErrno();
    OpenCommand& open = *current_;
    const std::vector<Redirection>& own = open.command.redirections;
    if (std::ranges::none_of(own, [&](const Redirection& one) { return &one == &redirection; })) {
        return;
    }
    // The `2>&1` that `|&` stands for is written nowhere.
    const std::string_view written = open.command.source->slice(redirection.span);
    describeRedirection(open.record, written.empty() ? "|&" : written, open.capture.inText(redirection.span), change);
    open.truncated =
        open.truncated || ((change.openFlags & O_TRUNC) != 0 && change.error == 0 && change.text == open.filledTarget);
    if (open.truncated) {
        const bool inPipeline = open.record.subshell == ForkKind::PipelineStage && open_.size() > 1;
        raiseTruncation(open.record, open.filledTarget, inPipeline ? &open_[open_.size() - 2]->record : nullptr);
    }
    if (&redirection == &own.back()) {
        aboutToRun();
    }
}

void Recorder::errorReported(std::string_view message) {
    constexpr std::size_t kMostErrors = 8;
    if (muted_) {
        return;
    }
    if (current_ == nullptr && !running_.empty()) {
        looseErrors_.clear();
        looseErrorsAt_ = unrecorded_;
    }
    std::vector<std::string>& errors = current_ != nullptr ? current_->record.errors : looseErrors_;
    if (errors.size() < kMostErrors) {
        errors.push_back(clipped(message, ByteBudget::kLongestValue));
    }
}

} // namespace nacre
