// What a command leads to: its status, what `set -e` makes of it, and the variables that it changes.
#include "shellcore/process/jobs.h"
#include "shellcore/protocol/notes.h"
#include "shellcore/protocol/recorder.h"

#include <algorithm>
#include <cstring>

namespace nacre {
namespace {

constexpr unsigned kMostDescribedChanges = 100;

/// Whether `parent` looks at the status of `child`.
bool testsStatusOf(const Command& parent, const Command& child) {
    const auto within = [&](const Command& part) {
        return child.source == part.source && child.span.begin >= part.span.begin && child.span.end <= part.span.end;
    };
    switch (parent.kind) {
    case CommandKind::If:
        return within(*parent.as<If>().condition);
    case CommandKind::Loop:
        return within(*parent.as<Loop>().condition);
    case CommandKind::AndOr:
        return !within(*parent.as<AndOr>().items.back().command);
    case CommandKind::Pipeline:
        return parent.as<Pipeline>().negated;
    default:
        return false;
    }
}

bool passesStatusOn(CommandKind kind) {
    return kind != CommandKind::Simple && kind != CommandKind::Pipeline && kind != CommandKind::Subshell &&
           kind != CommandKind::Conditional && kind != CommandKind::Arithmetic &&
           kind != CommandKind::FunctionDefinition;
}

/// Subshells are commonly used just to keep changes of these from the rest of the script.
bool isSetting(const Variable& variable) {
    const std::string& name = variable.name.text();
    return variable.has(attribute::kExported | attribute::kDynamic | attribute::kHooked) || name == "IFS" ||
           name == "PWD" || name == "OLDPWD" || name.starts_with("BASH_") || name.starts_with("OPT");
}

SubshellAssignment& assignmentSlot(Ledger& ledger, std::size_t hash) {
    return ledger.assignments[hash % ledger.assignments.size()];
}

} // namespace

bool Recorder::isTested() const {
    const std::size_t known = open_.empty() ? 0 : open_.back()->depth;
    for (std::size_t depth = running_.size(); depth > std::max<std::size_t>(known, 1); --depth) {
        if (testsStatusOf(*running_[depth - 2], *running_[depth - 1])) {
            return true;
        }
    }
    return known != 0 && open_.back()->record.tested;
}

void Recorder::statusExplained(StatusCause cause, int detail) {
    if (current_ == nullptr) [[likely]] {
        return;
    }
    CommandRecord& record = current_->record;
    switch (cause) {
    case StatusCause::LastSubstitution:
        record.reasons.push_back({SentenceId::StatusSubstitution});
        break;
    case StatusCause::Negation:
        record.reasons.push_back({SentenceId::StatusNegated});
        break;
    case StatusCause::PipeFail:
        record.reasons.push_back({SentenceId::StatusPipeFail, {std::to_string(detail + 1)}});
        break;
    case StatusCause::Signal:
        record.reasons.push_back({SentenceId::StatusSignal, {conditionName(detail), std::to_string(detail)}});
        break;
    case StatusCause::RedirectionFailed:
        record.reasons.push_back({SentenceId::StatusRedirection});
        break;
    case StatusCause::ExpansionFailed:
        // The error unwinds through all commands around the one that it is about.
        if (!record.errors.empty() && record.arguments.empty()) {
            record.expansionFailed = true;
            record.reasons.push_back({SentenceId::StatusExpansion});
        }
        break;
    case StatusCause::NotFound:
        record.reasons.push_back({SentenceId::StatusNotFound});
        break;
    case StatusCause::CannotExecute:
        record.reasons.push_back({SentenceId::StatusCannotExecute, {std::strerror(detail)}});
        break;
    }
}

void Recorder::conclude(OpenCommand& open, int status) {
    CommandRecord& record = open.record;
    record.status = status;
    const bool inBackground = lastChild_ != 0 && lastChild_ == shell_.lastBackgroundPid;
    if (record.kind == CommandKind::Pipeline && !inBackground &&
        shell_.pipeStatus.size() == open.command.as<Pipeline>().stages.size()) {
        for (std::size_t stage = 0; stage < record.pipeline.size(); ++stage) {
            record.pipeline[stage].status = shell_.pipeStatus[stage];
        }
    }
    for (Sentence& reason : record.reasons) {
        if (reason.id == SentenceId::StatusSubstitution) {
            reason.arguments = {std::to_string(status)};
        } else if (reason.id == SentenceId::StatusPipeFail) {
            reason.arguments.push_back(stageStatuses(record));
        }
    }
    const int signal = status - 128;
    const bool stopped = signal == SIGTSTP || signal == SIGSTOP || signal == SIGTTIN || signal == SIGTTOU;
    if (record.reasons.empty() && stopped && shell_.jobs->table().findByProcess(lastChild_) != nullptr) {
        record.reasons.push_back({SentenceId::StatusStopped, {conditionName(signal), std::to_string(signal)}});
    } else if (record.reasons.empty() && signal == SIGINT && interruptWanted != 0) {
        record.reasons.push_back({SentenceId::StatusSignal, {conditionName(signal), std::to_string(signal)}});
    } else if (Sentence usual = usualReason(record);
               usual && (record.reasons.empty() || record.reasons[0].id == SentenceId::StatusNegated)) {
        if (record.reasons.empty() || usual.id == SentenceId::StatusLastStage) {
            record.reasons.insert(record.reasons.begin(), std::move(usual));
        }
    }
    if (open.errExitVerdict) {
        record.reasons.push_back(std::move(open.errExitVerdict));
    }
    record.failed = status != 0 && !record.tested && !(passesStatusOn(record.kind) && lastFailureExempt_) &&
                    (record.reasons.empty() || record.reasons[0].id != SentenceId::StatusStopped);
    const bool repeats = record.kind == CommandKind::Loop || record.kind == CommandKind::For ||
                         record.kind == CommandKind::ArithmeticFor;
    if (open.changeCount > kMostDescribedChanges ||
        (open.children > 0 && (repeats || record.kind == CommandKind::Simple))) {
        collectChanges(open);
    }
}

/// What the commands inside it changed, whether they were recorded or not, with the values that they left.
void Recorder::collectChanges(OpenCommand& open) {
    for (const StateReporter::Change& change : state_.changes()) {
        if (change.stamp < open.record.id) {
            continue;
        }
        const Variable* variable = shell_.variables.innermost(change.name);
        if (variable != nullptr ? variable->scope == change.scope : change.scope == 0) {
            const bool isSet = variable != nullptr && !variable->has(attribute::kUnset);
            describeChange(open.record, shell_, change.name, {},
                           isSet ? VariableChange::Assigned : VariableChange::Unset);
        }
    }
}

void Recorder::failureChecked(const Command& command, int status, Exemption exemption, bool exits) {
    lastFailureExempt_ = exemption != Exemption::None;
    if (current_ == nullptr) {
        if (lastFailureExempt_ || muted_ || detail_ == DetailLevel::Off || running_.empty() ||
            (!exits && !throttle_.admitFailure(command))) {
            return;
        }
        const auto restoreErrno = keepingErrno();
        CommandRecord& record = begin(*running_.back(), monotonicNow()).record;
        record.brief = true;
        if (looseErrorsAt_ == unrecorded_) {
            record.errors = std::exchange(looseErrors_, {});
        }
        current_->unrecordedBefore = unrecorded_ -= unrecorded_ > unrecordedTold_ ? 1 : 0;
    }
    if (exits) {
        current_->errExitVerdict = {SentenceId::ErrExitExits};
    } else if (shell_.options[Option::ErrExit] && status != 0) {
        current_->errExitVerdict = {exemption == Exemption::Condition ? SentenceId::ErrExitCondition
                                    : exemption == Exemption::AndOr   ? SentenceId::ErrExitAndOr
                                                                      : SentenceId::ErrExitNegation};
    }
    if (!exits && (command.kind != CommandKind::Pipeline || !command.as<Pipeline>().negated)) {
        watchPassedFailure(command);
    }
}

/// A failure that nothing nearby tests is passed over without the author's knowing.
void Recorder::watchPassedFailure(const Command& command) {
    const bool errExit = shell_.options[Option::ErrExit];
    std::size_t boundary = 0;
    if (!errExit) {
        if (realms_.empty() || realms_.back().kind != ForkKind::CommandSubstitution) {
            return;
        }
        boundary = realms_.back().depth;
        const auto around = std::ranges::find(open_, boundary, &OpenCommand::depth);
        if (around == open_.end() || !(*around)->errExit || shell_.options[Option::InheritErrExit]) {
            return;
        }
    }
    std::size_t depth = running_.size();
    for (; depth > boundary + 1; --depth) {
        const Command& parent = *running_[depth - 2];
        if (testsStatusOf(parent, *running_[depth - 1])) {
            return;
        }
        if (errExit && (parent.kind == CommandKind::Simple || parent.kind == CommandKind::Subshell)) {
            break;
        }
    }
    if (!errExit) {
        current_->errExitVerdict = {SentenceId::ErrExitSubstitution};
    }
    if (depth > 1) {
        constexpr std::size_t kLongestQuoted = 60;
        passed_ = {clipped(command.written(), kLongestQuoted), current_->record.id, depth - 1, !errExit};
    }
}

void Recorder::notePassedFailure(OpenCommand& open) {
    const std::optional<PassedFailure> passed = std::exchange(passed_, {});
    const std::string_view text = open.record.text;
    const bool handlesIt = text.find("$?") != std::string::npos || text.find("PIPESTATUS") != std::string::npos ||
                           text == "return" || text == "exit" || text == "true" || text == ":";
    if (passed && !handlesIt && traps_.empty()) {
        addNote(open.record,
                {NoteKind::ErrExitSuppressed,
                 {},
                 {passed->inSubstitution ? SentenceId::NoteErrExitSubstitution : SentenceId::NoteErrExitSuppressed,
                  {passed->text}},
                 {passed->inSubstitution ? SentenceId::FixErrExitSubstitution : SentenceId::FixErrExitSuppressed},
                 passed->command});
    }
}

Name Recorder::currentPath() const {
    return running_.empty() ? Name() : running_.back()->source->path;
}

void Recorder::variableChanged(Name name, std::string_view subscript, VariableChange change) {
    if (change == VariableChange::WentOutOfScope) {
        return;
    }
    const Variable* variable = shell_.variables.innermost(name);
    const std::uint32_t scope = variable != nullptr ? variable->scope : 0;
    // An inline subshell's changes are undone.
    if (change != VariableChange::Attributes && (realms_.empty() || !realms_.back().isInline)) {
        state_.changeOf(name, scope) = {name,
                                        currentPath(),
                                        running_.empty() && !editing_ ? 0 : std::max(shell_.line, 1),
                                        scope,
                                        current_ != nullptr ? current_->record.id : 0,
                                        ledger_.lastId.load(std::memory_order_relaxed)};
    }
    if (current_ == nullptr || ++current_->changeCount > kMostDescribedChanges) [[likely]] {
        return;
    }
    const auto restoreErrno = keepingErrno();
    describeChange(current_->record, shell_, name, subscript, change);
    if (!realms_.empty() && variable != nullptr && change == VariableChange::Assigned) {
        rememberSubshellAssignment(name, *variable);
    }
}

void Recorder::rememberSubshellAssignment(Name name, const Variable& variable) {
    const Realm& realm = realms_.back();
    if (variable.scope >= realm.scopes || isSetting(variable) || current_->record.kind == CommandKind::For ||
        current_->record.kind == CommandKind::ArithmeticFor) {
        return;
    }
    const std::size_t hash = std::hash<std::string_view>()(name.text());
    SubshellAssignment& slot = assignmentSlot(ledger_, hash);
    slot.nameHash = hash;
    slot.command = current_->record.id;
    slot.subshell = realm.id;
    slot.parentShell = realms_.size() > 1 ? realms_[realms_.size() - 2].id : 0;
    slot.inPipeline = realm.kind == ForkKind::PipelineStage;
}

void Recorder::noteLostAssignment(OpenCommand& open, std::string_view name, Span source) {
    const std::size_t hash = std::hash<std::string_view>()(name);
    SubshellAssignment& slot = assignmentSlot(ledger_, hash);
    if (slot.nameHash != hash) {
        return;
    }
    const auto isIn = [&](std::uint64_t shell) {
        return shell == 0 || std::ranges::count(realms_, shell, &Realm::id) > 0;
    };
    if (isIn(slot.subshell)) {
        // A subshell that uses the value itself is there to keep it apart. Nobody writes a pipeline for that.
        slot.nameHash = slot.inPipeline ? hash : 0;
        return;
    }
    const Name interned = Name::intern(name);
    const Variable* variable = shell_.variables.innermost(interned);
    const bool assignedSince =
        state_.changeOf(interned, variable != nullptr ? variable->scope : 0).stamp >= slot.subshell;
    if (assignedSince || !isIn(slot.parentShell) ||
        (!realms_.empty() && realms_.back().kind != ForkKind::CommandSubstitution &&
         realms_.back().id != slot.parentShell)) {
        return;
    }
    slot.nameHash = 0;
    const bool piped = slot.inPipeline;
    addNote(open.record,
            {NoteKind::LostAssignment,
             source,
             {piped ? SentenceId::NoteLostInPipeline : SentenceId::NoteLostInSubshell, {std::string(name)}},
             {piped ? SentenceId::FixLostInPipeline : SentenceId::FixLostInSubshell},
             slot.command});
}

} // namespace nacre
