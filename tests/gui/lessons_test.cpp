// Every lesson, taken in the real window, and its stated results checked against bash.

#include "tests/gui/support/panels_driver.h"
#include "ui/lessons/course.h"
#include "ui/lessons/lesson_card.h"
#include "ui/session/session.h"
#include "ui/terminal/notice_bar.h"

#include <QProcess>

namespace nacre::ui::test {
namespace {

LessonCard* shownCard(PanelsDriver& driver) {
    return driver.pane()->findChild<LessonCard*>();
}

[[nodiscard]] bool reaches(PanelsDriver& driver, LessonCard::Phase phase) {
    return waitFor([&] { return shownCard(driver)->phase() == phase; });
}

[[nodiscard]] bool answer(PanelsDriver& driver, qsizetype choice) {
    return waitFor([&] { return driver.log().isAtPrompt() && driver.pane()->session()->isAtPrompt(); }) &&
           driver.click("choice/" + QString::number(choice), shownCard(driver)->sheet()) &&
           reaches(driver, LessonCard::Phase::Answered);
}

[[nodiscard]] bool typeSolution(PanelsDriver& driver, const QString& line) {
    const QString stop = " ^Z";
    if (!line.endsWith(stop)) {
        return driver.explain(line);
    }
    if (!driver.start(line.chopped(stop.size())) ||
        !waitFor([&] { return driver.pane()->session()->foreground().program == "sleep"; })) {
        return false;
    }
    driver.press("Ctrl+Z");
    return driver.waitForText("Stopped");
}

void addLessonRows() {
    QTest::addColumn<qsizetype>("number");
    for (qsizetype number = 0; number < Lesson::all().size(); ++number) {
        QTest::newRow(qPrintable(Lesson::all()[number].id)) << number;
    }
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() {
        resetStoredState();
        QFile::remove(statePath("lessons.json"));
    }

    void bashAgreesWithEachStatedResult_data() { addLessonRows(); }

    void bashAgreesWithEachStatedResult() {
        const QFETCH(qsizetype, number);
        const Lesson& lesson = Lesson::all()[number];
        const QTemporaryDir folder;
        QCOMPARE(lesson.writeFiles(folder.path()), "");
        QString script = "HOME=$PWD\n";
        QStringList stated;
        for (const Lesson::Step& step : lesson.steps) {
            script += step.command + "\nprintf '\\0'\n";
            stated.append(step.output.isEmpty() ? "" : step.output + '\n');
            QCOMPARE(step.choices.count(step.output), 1);
        }
        QProcess bash;
        bash.setWorkingDirectory(folder.path());
        bash.setProcessChannelMode(QProcess::MergedChannels);
        bash.setStandardInputFile(QProcess::nullDevice());
        bash.start("/bin/bash", {"-c", script});
        QVERIFY(bash.waitForFinished(kPatienceMs));
        QCOMPARE(QString::fromUtf8(bash.readAll()).split(QChar(0)), stated << "");
    }

    void eachLessonCanBeTaken_data() { addLessonRows(); }

    void eachLessonCanBeTaken() {
        const QFETCH(qsizetype, number);
        const Lesson& lesson = Lesson::all()[number];
        PanelsDriver driver;
        driver.trigger("lesson." + lesson.id);
        Sheet* card = shownCard(driver)->sheet();
        for (const Lesson::Step& step : lesson.steps) {
            QVERIFY(answer(driver, step.choices.indexOf(step.output)));
            QVERIFY(driver.says("Right.", card));
            QCOMPARE(driver.inspector().deck().currentId(), step.panel);
            if (!step.select.isEmpty()) {
                QCOMPARE(typedText(*driver.subject().command()), step.select.toStdString());
            }
            QVERIFY(driver.click("next", card));
        }
        QVERIFY(driver.explain(lesson.task.mistake));
        QVERIFY(driver.explain(":"));
        QCOMPARE(shownCard(driver)->phase(), LessonCard::Phase::Working);
        for (const QString& line : lesson.task.solution) {
            QVERIFY(typeSolution(driver, line));
        }
        QVERIFY(reaches(driver, LessonCard::Phase::Done));
    }

    void progressIsRememberedAndTheUsersFilesAreLeftAlone() {
        const QByteArray profile = readFile(".bashrc");
        writeFile(".bashrc", profile + "alias echo=false\n");
        QString folder;
        {
            PanelsDriver driver;
            driver.trigger("learn.continue");
            QVERIFY(answer(driver, 0));
            QVERIFY(driver.says("Not quite", shownCard(driver)->sheet()));
            QVERIFY(driver.click("next", shownCard(driver)->sheet()) && answer(driver, 0) &&
                    driver.click("next", shownCard(driver)->sheet()));
            folder = driver.pane()->directory();
            QVERIFY(driver.explain(R"(echo it\'s\ \$5)"));
            QVERIFY(driver.click("Next Lesson", shownCard(driver)->sheet()));
            QVERIFY(waitFor(
                [&] { return driver.pane()->shortTitle() == Lesson::all()[1].title && !QFile::exists(folder); }));
        }
        writeFile(".bashrc", profile);
        PanelsDriver driver;
        driver.trigger("learn.continue");
        QCOMPARE(driver.pane()->shortTitle(), Lesson::all()[1].title);
        QVERIFY(!readFile(".bash_history").contains("echo it"));
    }

    void everyKindOfNoteLeadsToALesson() {
        QVERIFY(Lesson::all().size() >= 20);
        for (const std::string_view kind : kNoteKindNames) {
            QVERIFY2(std::ranges::any_of(
                         Lesson::all(),
                         [&](const Lesson& lesson) { return lesson.notes.contains(QString::fromUtf8(kind)); }),
                     std::string(kind).c_str());
        }
        PanelsDriver driver;
        QVERIFY(driver.explain("n=3; echo {1..$n}"));
        QVERIFY(driver.click("Take the lesson on this"));
        QVERIFY(waitFor([&] { return driver.pane()->shortTitle() == "Brace expansion"; }));
    }

    void oneClickDismissesTheWelcomeForGood() {
        const auto welcome = [](PanelsDriver& driver) {
            driver.window().welcome();
            const auto bars = driver.window().findChildren<NoticeBar*>();
            const auto found =
                std::ranges::find_if(bars, [](const NoticeBar* bar) { return bar->text().startsWith("Welcome"); });
            return found != bars.end() ? *found : nullptr;
        };
        PanelsDriver first;
        const NoticeBar* bar = welcome(first);
        QVERIFY(bar != nullptr);
        bar->findChildren<QPushButton*>().last()->click();
        QVERIFY(bar->isHidden());
        PanelsDriver second;
        QVERIFY(welcome(second) == nullptr);
    }
};

} // namespace nacre::ui::test

NACRE_GUI_TEST_MAIN(nacre::ui::test::LessonsTest)
#include "lessons_test.moc"
