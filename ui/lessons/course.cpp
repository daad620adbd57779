#include "ui/lessons/course.h"

#include "ui/lessons/lesson_card.h"
#include "ui/lessons/scratch_folder.h"
#include "ui/panels/inspector.h"
#include "ui/settings/action_registry.h"
#include "ui/theme/theme.h"

#include <QAction>
#include <QJsonArray>
#include <QTimer>

namespace nacre::ui {
namespace {

constexpr int kProgressVersion = 1;

// A shell that reads none of the user's files, and writes no history.
Launch lessonShell(const QString& folder) {
    return {.arguments = {"--norc", "--noprofile"},
            .directory = QFile::encodeName(folder),
            .environment = {"HOME=" + folder, "HISTFILE=", "INPUTRC=/dev/null",
                            "BASH_ENV=", "CDPATH=", "PROMPT_COMMAND=", R"(PS1=\[\e[1;34m\]\w\[\e[m\] $ )"}};
}

} // namespace

Course::Course(ActionRegistry& actions, Inspector& inspector, OpenTerminal openTerminal, QObject* parent)
    : QObject(parent), actions_(actions), inspector_(inspector), openTerminal_(std::move(openTerminal)),
      progress_(statePath("lessons.json"), kProgressVersion) {
    connect(actions.add({"learn.continue", Menu::Learn, tr("Continue the Course"), "", "play", "course"}),
            &QAction::triggered, this, &Course::startFirstUnfinished);
    connect(actions.add({"learn.focus", Menu::Learn, tr("Go to the Lesson"), "Ctrl+Shift+J", "", "course"}),
            &QAction::triggered, this, [this] {
                for (LessonCard* card : inspector_.window()->findChildren<LessonCard*>()) {
                    if (card->isVisible()) {
                        card->setFocus();
                    }
                }
            });
    for (const Lesson& lesson : Lesson::all()) {
        connect(actions.add({"lesson." + lesson.id, Menu::Learn, lesson.title, "", "", lesson.chapter}),
                &QAction::triggered, this, [this, &lesson] { start(lesson); });
    }
    connect(&inspector.subject(), &Subject::lessonWanted, this, &Course::explainNote, Qt::QueuedConnection);
    QTimer::singleShot(0, this,
                       [this] { std::ranges::for_each(finishedIds(), [this](const QString& id) { tick(id); }); });
}

QStringList Course::finishedIds() {
    const QStringList ids = progress_.load().value("finished").toVariant().toStringList();
    emit problemFound(progress_.problem());
    return ids;
}

void Course::start(const Lesson& lesson) {
    const auto folder = std::make_shared<ScratchFolder>();
    const QString problem = folder->isValid()
                                ? lesson.writeFiles(folder->path())
                                : tr("The lesson's files could not be written: %1").arg(folder->errorString());
    if (!problem.isEmpty()) {
        emit problemFound(problem);
        return;
    }
    emit inspector_.showRequested();
    TerminalPane* pane = openTerminal_(
        {.kind = TerminalSpec::Kind::Script, .launch = lessonShell(folder->path()), .title = lesson.title});
    connect(pane, &QObject::destroyed, [folder] {}); // The folder lives as long as this connection.

    auto* card = new LessonCard(lesson, pane->session(), inspector_);
    pane->addHeader(card);
    connect(card, &LessonCard::finished, this, [this, &lesson] { markFinished(lesson); });
    connect(card, &LessonCard::terminalFocusWanted, pane, qOverload<>(&QWidget::setFocus));
    connect(
        card, &LessonCard::nextLessonWanted, pane,
        [this, pane, &lesson] {
            start(*std::next(&lesson));
            emit pane->closeRequested();
        },
        Qt::QueuedConnection);
    if (!lesson.script.isEmpty()) {
        emit scriptWanted(folder->filePath(lesson.script));
    }
    card->setFocus();
}

void Course::startFirstUnfinished() {
    const QStringList finished = finishedIds();
    const auto next =
        std::ranges::find_if(Lesson::all(), [&](const Lesson& lesson) { return !finished.contains(lesson.id); });
    start(next != Lesson::all().end() ? *next : Lesson::all().first());
}

void Course::explainNote(NoteKind kind) {
    const QString name = QString::fromUtf8(noteKindName(kind));
    const auto found =
        std::ranges::find_if(Lesson::all(), [&](const Lesson& lesson) { return lesson.notes.contains(name); });
    if (found != Lesson::all().end()) {
        start(*found);
    }
}

// The file is read again first, since another window may have added to it.
void Course::markFinished(const Lesson& lesson) {
    QStringList finished = finishedIds() << lesson.id;
    finished.removeDuplicates();
    progress_.save({{"finished", QJsonArray::fromStringList(finished)}});
    emit problemFound(progress_.problem());
    tick(lesson.id);
}

void Course::tick(const QString& id) {
    if (QAction* action = actions_.find("lesson." + id)) {
        action->setIcon(Theme::icon("check", &Colors::success));
    }
}

} // namespace nacre::ui
