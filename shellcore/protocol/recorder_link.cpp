// Lines, prompts, and the conversation with the front end.
#include "shellcore/observe/absent_observer.h"
#include "shellcore/process/jobs.h"
#include "shellcore/protocol/notes.h"
#include "shellcore/protocol/recorder.h"
#include "shellcore/protocol/requests.h"

#include <unistd.h>

namespace nacre {
namespace {

constexpr Throttle::Limits kPanelLimits{{2000, 1000}, {1000, 200}, {200, 50}, {1000, 200}};
constexpr Throttle::Limits kHiddenLimits{{200, 100}, {50, 20}, {20, 10}, {200, 50}};
constexpr Throttle::Limits kFileLimits{{20000, 2000}, {2000, 200}, {500, 100}, {20000, 1000}};
constexpr Microseconds kContactInterval = 30000;
constexpr std::size_t kLongestLine = std::size_t{16} * 1024;
constexpr std::array<std::string_view, 3> kDetailNames = {"off", "hidden", "full"};

} // namespace

Recorder::Recorder(Shell& shell)
    : shell_(shell), ledger_(Ledger::create()), throttle_(ledger_), outlets_(ledger_), link_(outlets_.link()),
      state_(shell), pid_(getpid()) {}

std::string Recorder::start(const WatchOptions& options) {
    const auto* const detail =
        std::ranges::find(kDetailNames, options.linkDetail.empty() ? "full" : options.linkDetail);
    if (detail == kDetailNames.end()) {
        return concat("--link-detail: ", options.linkDetail, ": must be off, hidden or full");
    }
    if (std::string error = outlets_.open(options); !error.empty()) {
        return error;
    }
    if (const std::string_view parent = options.linkParent; !parent.empty()) {
        topLevel_ = false;
        outerCommand_ = static_cast<CommandId>(parseInteger(parent.substr(0, parent.find(','))).value_or(0));
        line_.id = static_cast<LineId>(parseInteger(parent.substr(parent.find(',') + 1)).value_or(0));
    }
    joined_ = !topLevel_;
    ledger_.idsFollowClock = link_.usable();
    throttled_ = options.throttle;
    setDetail(static_cast<DetailLevel>(detail - kDetailNames.begin()));
    for (const Variable* variable : shell_.variables.visible()) {
        if (variable->has(attribute::kExported) && looksSecret(variable->name.text())) {
            outlets_.addSecret(variable->scalar.text());
        }
    }
    shell_.setObserver(this);
    flush();
    return {};
}

void Recorder::setDetail(DetailLevel detail) {
    const bool toFile = outlets_.tracing() || outlets_.explaining();
    detail_ = toFile ? DetailLevel::Full : detail;
    throttle_.setLimits(!throttled_                    ? nullptr
                        : toFile                       ? &kFileLimits
                        : detail_ == DetailLevel::Full ? &kPanelLimits
                                                       : &kHiddenLimits);
    throttle_.refill();
}

void Recorder::programStarted(const Program& program) {
    const auto restoreErrno = keepingErrno();
    atPrompt_ = false;
    looseErrors_.clear();
    typed_.clear();
    throttle_.startLine(++lineCount_);
    if (joined_) {
        line_.running = true;
        return;
    }
    line_ = {lineCount_, "", true};
    if (shell_.interactive) {
        throttle_.refill();
        shadows_.clear();
        outlets_.mark(concat("B;", std::to_string(line_.id)));
    }
    lineReported_ = throttle_.admitEvent();
    if (lineReported_) {
        const std::string_view text = program.text;
        line_.text = clipped(text.substr(0, text.find_last_not_of('\n') + 1), kLongestLine);
        line_.started = wallClockNow();
        std::vector<std::string> secrets;
        findWrittenSecrets(line_.text, secrets);
        for (const std::string& secret : secrets) {
            addSecret(secret);
        }
        outlets_.report(line_);
    }
    if (shell_.interactive) {
        flush();
    }
    if (detail_ == DetailLevel::Off) {
        stepAside();
    }
}

void Recorder::programFinished(const Program& /*program*/, int status) {
    const auto restoreErrno = keepingErrno();
    comeBack();
    finishLine(status);
    applyEdits();
}

void Recorder::finishLine(int status) {
    looseErrors_.clear();
    beforeHistory_.clear();
    if (!std::exchange(line_.running, false) || joined_) {
        return;
    }
    if (lineReported_) {
        line_.status = status;
        line_.duration = wallClockNow() - line_.started;
        outlets_.report(line_, true);
    }
    if (shell_.interactive) {
        const JobTable& jobs = shell_.jobs->table();
        outlets_.mark(concat("E;", std::to_string(line_.id), ";", std::to_string(status), ";",
                             std::to_string(jobs.all().size() - jobs.inState(RunState::Done).size())));
    }
}

/// A line that the parser refused has no command to carry its error.
void Recorder::reportUnparsedLine() {
    if (looseErrors_.empty() || line_.running || (typed_.empty() && !looseErrors_[0].starts_with("syntax error"))) {
        looseErrors_.clear();
        return;
    }
    CommandRecord record;
    record.id = ledger_.newId();
    record.line = ++lineCount_;
    record.pid = pid_;
    record.text = typed_.empty() ? looseErrors_.back() : clipped(typed_, kLongestLine);
    record.directory = shell_.workingDirectory;
    record.started = wallClockNow();
    record.status = shell_.status;
    record.failed = record.brief = true;
    record.errors = std::exchange(looseErrors_, {});
    record.reasons = {{SentenceId::StatusSyntaxError}};
    findWrittenSecrets(record.text, record.secrets);
    outlets_.report(record);
    outlets_.report(LineRecord{record.line, record.text, false, record.status, record.started});
    ExplainProgress progress;
    outlets_.explain(record, 0, ExplainExtent::SoFar, progress);
}

/// With nobody looking, the rest of a busy line runs as fast as in a shell that is not watched.
void Recorder::stepAside() {
    const bool inlineOpen = !realms_.empty() && realms_.back().isInline;
    if (shell_.observer != this || inlineOpen || !line_.running) {
        return;
    }
    pauses_ += detail_ == DetailLevel::Off ? 0 : 1;
    announceOpenCommands(true);
    flush();
    steppedAside_ = true;
    shell_.setObserver(nullptr);
    shell_.expansionObserver = nullptr;
    absentObserver = this;
}

void Recorder::comeBack() {
    if (!std::exchange(steppedAside_, false)) {
        return;
    }
    absentObserver = nullptr;
    if (shell_.observer == nullptr) {
        shell_.setObserver(this);
    }
    // Any of these may have been assigned again since.
    for (SubshellAssignment& assignment : ledger_.assignments) {
        assignment.nameHash = 0;
    }
    reportMissedEnds();
    jobsOwed_ = true;
}

void Recorder::promptShown() {
    const auto restoreErrno = keepingErrno();
    reportUnparsedLine();
    prompted_ = atPrompt_ = true;
    applyEdits();
    typed_.clear();
    stateOwed_ = jobsOwed_ = true;
    promptOwed_ = true;
}

void Recorder::historyExpanded(std::string_view typed, std::string_view /*expanded*/) {
    beforeHistory_ = clipped(typed, kLongestLine);
}

void Recorder::lineEdited(std::string_view line, std::size_t cursor) {
    typed_ = line.substr(0, kLongestLine + 1);
    if (promptOwed_) {
        idling();
    }
    if (detail_ == DetailLevel::Full) {
        outlets_.tellFrontEnd(line.size() <= kLongestLine ? TypedLine{typed_, cursor} : TypedLine());
    }
}

void Recorder::addSecret(std::string_view value) {
    outlets_.addSecret(value);
    outlets_.tellFrontEnd(SecretMessage{clipped(value, kLongestLine)}, true);
}

void Recorder::secretRead(std::string_view text) {
    state_.secretWasRead(text);
    // A child of a shell that had stepped aside still holds its parent's connection.
    if (getpid() == pid_) {
        addSecret(text);
    }
}

void Recorder::flush() {
    ledger_.droppedCommands += unrecorded_ - std::exchange(unrecordedTold_, unrecorded_);
    if (const Dropped now{ledger_.droppedCommands, ledger_.droppedMessages, pauses_};
        now != dropped_ && (topLevel_ || joined_ || !link_.queue().empty()) && !outlets_.congested()) {
        outlets_.report(dropped_ = now);
    }
    outlets_.flush();
}

/// For a shell that is busy and never blocks.
void Recorder::keepInTouch(Microseconds now) {
    if (now - lastContact_ < kContactInterval) {
        return;
    }
    lastContact_ = now;
    if (link_.usable()) {
        announceOpenCommands(true);
    }
    flush();
    // A debugger reads the link itself, at the points where it can obey.
    if (shell_.observer == this && topLevel_ && (realms_.empty() || !realms_.back().isInline)) {
        receive(false);
    }
}

void Recorder::reportState() {
    stateOwed_ = outlets_.congested();
    if (!stateOwed_ && (link_.usable() || outlets_.tracing())) {
        state_.report(topLevel_, [this](const StateMessage& message) { outlets_.report(message, true); });
    }
}

void Recorder::idling() {
    constexpr std::size_t kFewJobs = 50;
    const auto restoreErrno = keepingErrno();
    throttle_.wake();
    announceOpenCommands(true);
    if (topLevel_ && link_.usable()) {
        if (stateOwed_ && realms_.empty() && (atPrompt_ || detail_ == DetailLevel::Full)) {
            reportState();
        }
        const Microseconds now = monotonicNow();
        if (jobsOwed_ &&
            (atPrompt_ || shell_.jobs->table().all().size() < kFewJobs || now - lastJobs_ > 10 * kContactInterval)) {
            outlets_.tellFrontEnd(describeJobs(shell_));
            jobsOwed_ = outlets_.congested();
            lastJobs_ = now;
        }
        if (std::exchange(promptOwed_, false) && atPrompt_) {
            outlets_.tellFrontEnd(PromptMessage(), true);
        }
    }
    flush();
}

void Recorder::serveRequests() {
    const auto restoreErrno = keepingErrno();
    receive(true);
    flush();
}

void Recorder::receive(bool mayDebug) {
    const auto deliver = [this](const std::string& message) {
        if (onDebugMessage) {
            onDebugMessage(message);
        }
    };
    while (mayDebug && !debugMessages_.empty()) {
        const std::string first = std::move(debugMessages_.front());
        debugMessages_.pop_front();
        deliver(first);
    }
    for (std::string line; link_.receive(line);) {
        Message message;
        if (std::string error; !isDebugMessage(line) && decodeMessage(line, message, error)) {
            if (const auto* request = std::get_if<Request>(&message)) {
                serve(*request);
            }
        } else if (isDebugMessage(line)) {
            mayDebug ? deliver(line) : debugMessages_.push_back(line);
        }
    }
}

void Recorder::serve(const Request& request) {
    constexpr std::size_t kMostWaitingEdits = 1000;
    std::string error;
    switch (request.kind) {
    case Request::Kind::Flush:
        return;
    case Request::Kind::Snapshot:
        reportState();
        outlets_.tellFrontEnd(describeJobs(shell_));
        break;
    case Request::Kind::SetDetail:
        setDetail(request.detail);
        break;
    case Request::Kind::SetVariable:
    case Request::Kind::UnsetVariable:
    case Request::Kind::Export:
    case Request::Kind::SetOption:
        if (edits_.size() == kMostWaitingEdits) {
            error = "the shell is busy with another command";
            break;
        }
        edits_.push_back(request);
        // A running command may be using what would change, so the edit waits for the end of its line.
        if (paused_ || (atPrompt_ && running_.empty())) {
            applyEdits();
        }
        return;
    default:
        error = applyJobRequest(shell_, request);
        jobsOwed_ = true;
    }
    if (request.id != 0) {
        outlets_.tellFrontEnd(Reply{request.id, error}, true);
    }
}

void Recorder::applyEdits() {
    for (const Request& request : std::exchange(edits_, {})) {
        const ScopedValue noCommand(current_, nullptr);
        const ScopedValue editing(editing_, true);
        const std::string error = applyEdit(shell_, request);
        looseErrors_.clear();
        reportState();
        if (request.id != 0) {
            outlets_.tellFrontEnd(Reply{request.id, error}, true);
        }
    }
}

bool Recorder::send(std::string_view message) {
    if (link_.usable()) {
        link_.queue().append(message).append(1, '\n');
        link_.flush(-1);
    }
    return link_.usable();
}

bool Recorder::poll(int milliseconds) {
    link_.await(debugMessages_.empty() ? milliseconds : 0);
    serveRequests();
    return link_.usable();
}

void Recorder::showState() {
    paused_ = true;
    // What runs next is being stepped through, so none of it may be left out.
    throttle_.refill();
    announceOpenCommands(true);
    reportState();
    if (topLevel_) {
        outlets_.tellFrontEnd(describeJobs(shell_));
    }
    flush();
}

std::vector<std::string> Recorder::childArguments() const {
    return {"--link=" + link_.path(), concat("--link-detail=", kDetailNames[static_cast<std::size_t>(detail_)]),
            concat("--link-parent=", std::to_string(currentCommand()), ",", std::to_string(line_.id))};
}

} // namespace nacre
