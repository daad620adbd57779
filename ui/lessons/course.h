#pragma once

#include "shellcore/observe/events.h"
#include "ui/lessons/lesson.h"
#include "ui/settings/versioned_file.h"
#include "ui/terminal/terminal_pane.h"

#include <QObject>

namespace nacre::ui {

class ActionRegistry;
class Inspector;

// The Learn menu: starts each lesson in a terminal and a folder of its own, and remembers which are finished.
class Course : public QObject {
    Q_OBJECT

public:
    using OpenTerminal = std::function<TerminalPane*(const TerminalSpec&)>;

    Course(ActionRegistry& actions, Inspector& inspector, OpenTerminal openTerminal, QObject* parent);

    void start(const Lesson& lesson);
    void startFirstUnfinished();
    QStringList finishedIds();

signals:
    void scriptWanted(const QString& path);
    void problemFound(const QString& message);

private:
    void explainNote(NoteKind kind);
    void markFinished(const Lesson& lesson);
    void tick(const QString& id);

    ActionRegistry& actions_;
    Inspector& inspector_;
    OpenTerminal openTerminal_;
    VersionedFile progress_;
};

} // namespace nacre::ui
