#pragma once

#include "ui/models/shell_log.h"

#include <QPointer>

namespace nacre::ui {

// What the panels are about: a shell, one of its commands, and the part of that command's text to light up.
// The choice follows each new command line until the user picks a command, and again from the next line on.
class Subject : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    // May be null.
    void setLog(ShellLog* log);
    ShellLog* log() const { return log_; }

    // The user's choice.
    void select(CommandId id);
    void resumeFollowing();
    // Masked. Null if none is selected.
    const CommandRecordPtr& command() const { return command_; }
    // Null also once the log has let the command go.
    const CommandModel::Node* node() const;

    void light(Span span);
    Span lit() const { return lit_; }

    // A noteBit for each kind that is switched off.
    void setHiddenNotes(unsigned kinds);
    unsigned hiddenNotes() const { return hiddenNotes_; }
    std::vector<Note> notesOf(const CommandRecord& command) const;

signals:
    void logChanged();
    // Another command, or news of this one or of those inside it.
    void commandChanged();
    void selected(nacre::CommandId id);
    void stateChanged();
    void previewChanged();
    void litChanged();
    void lessonWanted(nacre::NoteKind kind);

private:
    void takeNews();
    const CommandModel::Node* highlightOfLatestLine() const;
    void show(const CommandModel::Node* node);

    QPointer<ShellLog> log_;
    CommandRecordPtr original_;
    CommandRecordPtr command_;
    LineId latestLine_ = 0;
    bool following_ = true;
    Span lit_;
    unsigned hiddenNotes_ = 0;
};

} // namespace nacre::ui
