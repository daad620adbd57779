#include "ui/models/subject.h"

#include "ui/models/command_facts.h"

namespace nacre::ui {

void Subject::setLog(ShellLog* log) {
    if (log_ != nullptr) {
        log_->disconnect(this);
    }
    log_ = log;
    original_ = nullptr;
    command_ = nullptr;
    latestLine_ = 0;
    following_ = true;
    if (log != nullptr) {
        connect(log, &ShellLog::commandsChanged, this, &Subject::takeNews);
        connect(log, &ShellLog::stateChanged, this, &Subject::stateChanged);
        connect(log, &ShellLog::previewChanged, this, &Subject::previewChanged);
        connect(log, &ShellLog::outputAdded, this, &Subject::commandChanged);
        connect(log, &ShellLog::maskingChanged, this, [this] {
            command_ = original_ ? std::make_shared<CommandRecord>(log_->shown(*original_)) : nullptr;
            emit commandChanged();
        });
    }
    emit logChanged();
    takeNews();
    emit stateChanged();
    emit previewChanged();
}

void Subject::select(CommandId id) {
    if (const CommandModel::Node* chosen = log_ == nullptr ? nullptr : log_->commands().find(id)) {
        following_ = false;
        show(chosen);
    }
}

void Subject::resumeFollowing() {
    following_ = true;
    takeNews();
}

const CommandModel::Node* Subject::node() const {
    return log_ != nullptr && original_ ? log_->commands().find(original_->id) : nullptr;
}

void Subject::takeNews() {
    if (log_ == nullptr) {
        emit commandChanged();
        return;
    }
    const CommandModel::Node* latest = highlightOfLatestLine();
    if (latest != nullptr && latest->record->line != latestLine_) {
        latestLine_ = latest->record->line;
        following_ = following_ || log_->followedProcess() == 0;
    }
    if (following_ && log_->followedProcess() != 0) {
        latest = log_->commands().latestOfProcess(log_->followedProcess());
    }
    show(following_ && latest != nullptr ? latest : node());
}

// Its last command, unless that went well and an earlier one failed or has a note.
const CommandModel::Node* Subject::highlightOfLatestLine() const {
    const auto& roots = log_->commands().root().children;
    const CommandModel::Node* last = nullptr;
    for (std::size_t index = roots.size(); index-- > 0;) {
        const CommandModel::Node& each = *roots[index];
        if (each.record->line == 0) {
            continue;
        }
        last = last == nullptr ? &each : last;
        if (each.record->line != last->record->line) {
            break;
        }
        if (each.record->failed || (each.noteKinds & ~hiddenNotes_) != 0 || last->record->running) {
            return &each;
        }
    }
    return last;
}

void Subject::show(const CommandModel::Node* node) {
    if (node != nullptr && node->record != original_) {
        const bool isAnother = !original_ || original_->id != node->record->id;
        original_ = node->record;
        command_ = std::make_shared<CommandRecord>(log_->shown(*original_));
        if (isAnother) {
            lit_ = {};
            emit selected(command_->id);
        }
    }
    emit commandChanged();
}

void Subject::light(Span span) {
    lit_ = span;
    emit litChanged();
}

void Subject::setHiddenNotes(unsigned kinds) {
    hiddenNotes_ = kinds;
    emit commandChanged();
    emit previewChanged();
}

std::vector<Note> Subject::notesOf(const CommandRecord& command) const {
    std::vector<Note> notes = command.notes;
    std::erase_if(notes, [this](const Note& note) { return (noteBit(note.kind) & hiddenNotes_) != 0; });
    return notes;
}

} // namespace nacre::ui
