#include "ui/lessons/lesson_card.h"

#include "ui/lessons/task_check.h"
#include "ui/models/command_facts.h"
#include "ui/panels/controls.h"
#include "ui/panels/drawing/command_text.h"
#include "ui/panels/drawing/elements.h"
#include "ui/panels/drawing/sheet.h"
#include "ui/panels/inspector.h"
#include "ui/session/session.h"

#include <QPainter>
#include <QVBoxLayout>

namespace nacre::ui {
namespace {

constexpr int kTallestCard = 300;

// Text between backquotes is set as code.
RichText proseWithCode(const QString& prose) {
    RichText text;
    bool isCode = false;
    for (const QString& piece : prose.split('`')) {
        text.add(piece, isCode ? Face::Code : Face::Body, isCode ? themeColors().accent : themeColors().text);
        isCode = !isCode;
    }
    return text;
}

void addCommandCard(Page& page, const QString& command) {
    const Card card(page);
    page.paragraph(commandText(command.toStdString()));
}

} // namespace

LessonCard::LessonCard(const Lesson& lesson, Session* session, Inspector& inspector)
    : lesson_(lesson), session_(session), inspector_(inspector), log_(inspector.logOf(session)),
      sheet_(new Sheet(tr("Lesson"), [this](Page& page) { compose(page); })) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(sheet_);
    column->addWidget(newRule());
    sheet_->fitHeight(kTallestCard);
    setFocusProxy(sheet_);

    // Output comes by the pty and the facts by the link, in either order.
    connect(session, &Session::outputCaptured, this, [this](const CapturedOutput& output) {
        lastLine_ = output.lineId;
        takeNews();
    });
    connect(log_, &ShellLog::commandsChanged, this, &LessonCard::takeNews);
    connect(log_, &ShellLog::stateChanged, this, &LessonCard::takeNews);
}

void LessonCard::enter(Phase phase) {
    phase_ = phase;
    lineBefore_ = lastLine_;
    sheet_->refresh();
}

void LessonCard::predict(const QString& choice) {
    prediction_ = choice;
    shellWasBusy_ = session_ == nullptr || !session_->typeCommand(step().command.toUtf8(), true);
    enter(shellWasBusy_ ? Phase::Asking : Phase::Running);
}

void LessonCard::advance() {
    if (stepIndex_ + 1 < lesson_.steps.size()) {
        ++stepIndex_;
        enter(Phase::Asking);
    } else {
        enter(Phase::Working);
        emit terminalFocusWanted();
    }
}

void LessonCard::takeNews() {
    if (log_ == nullptr || lastLine_ == lineBefore_ || !log_->isAtPrompt()) {
        return;
    }
    const auto& lines = log_->commands().root().children;
    if (std::ranges::none_of(lines, [this](const auto& node) { return node->record->line == lastLine_; })) {
        return;
    }
    if (phase_ == Phase::Running) {
        printed_ = printedBy(*log_, lastLine_).value_or("");
        enter(Phase::Answered);
        showInPanel();
    } else if (phase_ == Phase::Working && meetsCheck(lesson_.task.check, *log_, lastLine_)) {
        enter(Phase::Done);
        emit finished();
    }
}

void LessonCard::showInPanel() {
    emit inspector_.showRequested();
    inspector_.deck().showPanel(step().panel);
    for (const CommandRecordPtr& command : log_->commands().records()) {
        if (command->line == lastLine_ && typedText(*command) == step().select.toStdString() &&
            inspector_.subject().log() == log_) {
            inspector_.subject().select(command->id);
        }
    }
}

void LessonCard::compose(Page& page) {
    const Colors& colors = themeColors();
    const bool atTask = phase_ == Phase::Working || phase_ == Phase::Done;
    const Pill place(atTask ? tr("Task") : tr("Question %1 of %2").arg(stepIndex_ + 1).arg(lesson_.steps.size()),
                     colors.accent);
    place.drawEndingAt(page, page.right, page.y);
    {
        const Indent besidePlace(page, 0, place.size().width() + 8);
        page.paragraph(RichText(lesson_.title, Face::Title, colors.text));
    }
    if (atTask) {
        composeTask(page);
    } else if (phase_ == Phase::Answered) {
        composeAnswer(page);
    } else {
        composeQuestion(page);
    }
    page.y += 4;
}

void LessonCard::composeQuestion(Page& page) {
    page.paragraph(proseWithCode(lesson_.introduction));
    addCommandCard(page, step().command);
    page.paragraph(RichText(tr("What will this print? Your choice runs it."), Face::Strong, themeColors().text));
    {
        Flow flow(page);
        for (qsizetype index = 0; index < step().choices.size(); ++index) {
            const QString choice = step().choices[index];
            Spot spot{.key = "choice/" + QString::number(index),
                      .name = choice.isEmpty() ? tr("Nothing") : QString(choice).replace('\n', " ↵ ")};
            if (phase_ == Phase::Asking) {
                spot.activate = [this, choice] { predict(choice); };
            }
            addButton(page, flow, {}, std::move(spot), choice.isEmpty() ? Face::Body : Face::Code);
        }
    }
    if (shellWasBusy_) {
        addIconLine(page, "warning", &Colors::warning, bodyText(tr("The shell is busy. Try again at its prompt.")));
    }
}

void LessonCard::composeAnswer(Page& page) {
    const bool isRight = prediction_ == printed_;
    addCommandCard(page, step().command);
    const QString verdict = printed_ != step().output
                                ? tr("It printed something else than usual, since this shell has been changed.")
                            : isRight ? tr("Right.")
                                      : tr("Not quite: see what it printed below.");
    addIconLine(page, isRight ? "check" : "info", isRight ? &Colors::success : &Colors::warning,
                RichText(verdict + ' ', Face::Strong, isRight ? themeColors().success : themeColors().warning)
                    .add(proseWithCode(step().explanation)));
    page.paragraph(mutedText(tr("The %1 panel shows what happened.").arg(inspector_.deck().nameOf(step().panel))));
    Flow flow(page);
    addButton(page, flow, "chevron-right", {.key = "next", .name = tr("Go On"), .activate = [this] { advance(); }},
              Face::Body);
}

void LessonCard::composeTask(Page& page) {
    page.paragraph(proseWithCode(lesson_.task.text));
    if (solutionShown_) {
        addCommandCard(page, lesson_.task.solution.join('\n'));
    }
    if (phase_ == Phase::Done) {
        addIconLine(page, "check", &Colors::success,
                    RichText(tr("Done. The shell did just that."), Face::Strong, themeColors().success));
    } else {
        page.paragraph(mutedText(tr("Type in the terminal below. Any command that has this effect counts.")));
    }
    Flow flow(page);
    if (phase_ == Phase::Done && &lesson_ != &Lesson::all().last()) {
        addButton(page, flow, "chevron-right",
                  {.key = "next", .name = tr("Next Lesson"), .activate = [this] { emit nextLessonWanted(); }},
                  Face::Body);
    }
    if (!solutionShown_) {
        const auto show = [this] {
            solutionShown_ = true;
            sheet_->refresh();
        };
        addButton(page, flow, "eye", {.key = "solution", .name = tr("Show a Solution"), .activate = show}, Face::Body);
    }
}

void LessonCard::paintEvent(QPaintEvent* event) {
    QPainter(this).fillRect(event->rect(), themeColors().surface);
}

} // namespace nacre::ui
