#pragma once

#include "shellcore/observe/events.h"
#include "ui/lessons/lesson.h"

#include <QPointer>
#include <QWidget>

namespace nacre::ui {

class Inspector;
class Page;
class Session;
class Sheet;
class ShellLog;

// Stands above a lesson's terminal, and leads through its predictions to its task.
class LessonCard : public QWidget {
    Q_OBJECT

public:
    enum class Phase { Asking, Running, Answered, Working, Done };

    // The inspector must be watching the session.
    LessonCard(const Lesson& lesson, Session* session, Inspector& inspector);

    Phase phase() const { return phase_; }
    Sheet* sheet() const { return sheet_; }

signals:
    void finished();
    void nextLessonWanted();
    void terminalFocusWanted();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void compose(Page& page);
    void composeQuestion(Page& page);
    void composeAnswer(Page& page);
    void composeTask(Page& page);

    void predict(const QString& choice);
    void advance();
    void takeNews();
    void showInPanel();
    void enter(Phase phase);
    const Lesson::Step& step() const { return lesson_.steps[stepIndex_]; }

    const Lesson& lesson_;
    QPointer<Session> session_;
    Inspector& inspector_;
    QPointer<ShellLog> log_;
    Sheet* sheet_;
    Phase phase_ = Phase::Asking;
    qsizetype stepIndex_ = 0;
    QString prediction_;
    QString printed_;
    // The latest line that has ended, and what that was when this phase began.
    LineId lastLine_ = 0;
    LineId lineBefore_ = 0;
    bool shellWasBusy_ = false;
    bool solutionShown_ = false;
};

} // namespace nacre::ui
