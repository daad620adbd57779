// The command list, and the panels that explain one command, against the real shell.

#include "tests/gui/support/panels_driver.h"
#include "ui/panels/exports.h"
#include "ui/panels/stepper.h"

#include <QAccessible>
#include <QCheckBox>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QToolButton>
#include <QTreeView>

namespace nacre::ui::test {
namespace {

QStringList visibleRowsOf(const QTreeView* view) {
    QStringList rows;
    for (QModelIndex index = view->model()->index(0, 0); index.isValid(); index = view->indexBelow(index)) {
        rows.append(index.data().toString());
    }
    return rows;
}

} // namespace

class CommandPanelsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        for (const char* name : {"a/one.md", "a/two.md", "b/three.md", "odd/<b>x\n.txt"}) {
            writeFile(name, "text\n");
        }
    }

    void cleanup() { resetStoredState(); }

    void everyPanelSaysWhatItIsForBeforeAnyCommand() {
        PanelsDriver driver;
        const std::pair<PanelId, const char*> hints[] = {
            {PanelId::Expansion, "Run a command"}, {PanelId::Lookup, "PATH"},
            {PanelId::Redirections, "pipe"},       {PanelId::Status, "0 for success"},
            {PanelId::Preview, "Nothing is run"},  {PanelId::Jobs, "No jobs"},
            {PanelId::Traps, "No trap is set"},
        };
        for (const auto& [panel, hint] : hints) {
            driver.show(panel);
            QVERIFY(driver.says(hint));
        }
    }

    void expansionShowsEachStageAndWhatRan() {
        PanelsDriver driver;
        QVERIFY(driver.explain("f=\"my notes.txt\"; cp $f ~/{a,b}/*.md"));
        const QString home = QDir::homePath();
        QCOMPARE(driver.wordsOf("Typed"), QStringList({"cp", "$f", "~/{a,b}/*.md"}));
        QCOMPARE(driver.wordsOf("Brace").last(2), QStringList({"~/a/*.md", "~/b/*.md"}));
        QCOMPARE(driver.wordsOf("Tilde").last(2), QStringList({home + "/a/*.md", home + "/b/*.md"}));
        QVERIFY(driver.wordsOf("Parameter").contains("my␣notes.txt"));
        QVERIFY(driver.wordsOf("Splitting").contains("my") && driver.wordsOf("Splitting").contains("notes.txt"));
        const QStringList files{home + "/a/one.md", home + "/a/two.md", home + "/b/three.md"};
        QCOMPARE(driver.wordsOf("Pathname").last(3), files);
        QCOMPARE(driver.wordsOf("Result"), QStringList({"cp", "my", "notes.txt"}) + files);
        QVERIFY(driver.says("/cp with 5 arguments"));
        QVERIFY(driver.says("Write \"$f\""));
    }

    void theStepperGoesForwardBackAndPlays() {
        PanelsDriver driver;
        QVERIFY(driver.explain("echo {a,b} $((6 * 7))"));
        Sheet* rule = driver.named("Rule of this step");
        QVERIFY(driver.says("the words that the command received", rule));
        driver.named<QToolButton>("First step")->click();
        QVERIFY(driver.says("Typed", rule));
        driver.named<QToolButton>("Step forward")->click();
        QVERIFY(driver.says("Braces make", rule));
        driver.named<QToolButton>("Step back")->click();
        QVERIFY(driver.says("Typed", rule));
        driver.named<QToolButton>("Play")->click();
        const auto* stepper = driver.inspector().findChild<Stepper*>();
        QVERIFY(stepper->isPlaying());
        QVERIFY(waitFor([&] { return !stepper->isPlaying(); }));
        QCOMPARE(stepper->step(), 3);
    }

    void choosingAPieceLightsItsSource() {
        PanelsDriver driver;
        QVERIFY(driver.explain("a=left b=right; echo x${a}y${b}z"));
        QVERIFY(driver.click("Result: right"));
        QCOMPARE(driver.litText(), "${b}");
        QVERIFY(driver.click("Parameter: left"));
        QCOMPARE(driver.litText(), "${a}");
        QVERIFY(driver.says("holds 'left'", driver.named("Rule of this step")));
    }

    void nestedExpansionsOpenUp() {
        PanelsDriver driver;
        QVERIFY(driver.explain("b=x.tar.gz; echo ${a:-${b%.*}} $((2 + 3 * 4)) $(printf 'hi\\n\\n')"));
        for (const char* text : {"the default is used", "The pattern matched '.gz'", "2 + 12", "newlines trimmed"}) {
            QVERIFY(driver.says(text));
        }
        QVERIFY(driver.click("Close ${a:-${b%.*}}"));
        QVERIFY(!driver.sheet()->page().plainText().contains("The pattern matched"));
        QVERIFY(driver.click("printf 'hi\\n\\n'"));
        QCOMPARE(driver.subject().command()->arguments.front(), "printf");
    }

    void wordsInOtherPlacesAreCovered_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("said");
        QTest::newRow("assignment") << "x=$HOME*" << "In an assignment there is no";
        QTest::newRow("test") << "[[ $HOME == /* ]]" << "is true";
        QTest::newRow("case") << "case $HOME in x) ;; /*) ;; esac" << "The pattern x does not match";
        QTest::newRow("for") << "for i in {1,2}; do :; done" << "Items of the list";
        QTest::newRow("here-string") << "cat <<<$HOME" << "In a here-string";
        QTest::newRow("vanished") << "echo $nothing" << "no word";
        QTest::newRow("empty") << "echo \"$nothing\"" << "empty";
        QTest::newRow("unmatched") << "echo *.none" << "No file matches *.none";
        QTest::newRow("failed") << "echo ${nothing?is missing}" << "is missing";
        QTest::newRow("markup and newline") << "echo odd/*" << "odd/<b>x↵.txt";
    }

    void wordsInOtherPlacesAreCovered() {
        const QFETCH(QString, line);
        const QFETCH(QString, said);
        PanelsDriver driver;
        QVERIFY(driver.explain(line));
        QVERIFY(driver.says(said));
    }

    void aliasAndHistoryComeFirst() {
        PanelsDriver driver;
        QVERIFY(driver.explain("alias say='echo -n'"));
        QVERIFY(driver.explain("say hello"));
        QCOMPARE(driver.wordsOf("Typed"), QStringList({"say", "hello"}));
        QCOMPARE(driver.wordsOf("Alias"), QStringList({"echo", "-n", "hello"}));
        QVERIFY(driver.explain("echo !$"));
        QCOMPARE(driver.wordsOf("History"), QStringList({"echo", "hello"}));
    }

    void aNoteInsideALoopShowsOnTheLoopAndCanBeSwitchedOff() {
        PanelsDriver driver;
        QVERIFY(driver.explain("for f in 'a b' 'c d'; do ls $f; done"));
        QVERIFY(driver.says("is not quoted"));
        driver.trigger("panels.notes");
        driver.inspector().findChild<QCheckBox*>()->click();
        QVERIFY(!driver.sheet()->page().plainText().contains("is not quoted"));
    }

    void lookupShowsTheSearchAndWhatWasHidden() {
        PanelsDriver driver;
        driver.show(PanelId::Lookup);
        QVERIFY(driver.explain("PATH=/nowhere:/usr/bin:/bin; cat /dev/null"));
        QVERIFY(driver.says("/nowhere/cat"));
        QVERIFY(driver.says("/cat, found on PATH"));
        QVERIFY(driver.explain("cat() { :; }; cat"));
        QVERIFY(driver.says("is hidden by it"));
        QVERIFY(driver.explain("no-such-command"));
        QVERIFY(driver.says("Not found"));
        QVERIFY(driver.explain("a/one.md"));
        QVERIFY(driver.says("Cannot be run"));
    }

    void theOrderOfRedirectionsShows() {
        PanelsDriver driver;
        driver.show(PanelId::Redirections);
        QVERIFY(driver.explain("echo >out 2>&1"));
        QVERIFY(driver.says("2>&1"));
        QVERIFY(driver.sheet()->page().plainText().endsWith("stdout\n1\nout\nstderr\n2"));
        QVERIFY(driver.explain("echo 2>&1 >out"));
        QVERIFY(driver.sheet()->page().plainText().endsWith("stdin\n0\nterminal\nstdout\n1\nout\nstderr\n2"));
        QVERIFY(driver.sheet()->page().plainText().section("2  >out", 0, 0).count("\nout") == 0);
        QVERIFY(driver.explain("echo 2>&1 | cat >/dev/null | cat"));
        QVERIFY(driver.says("stdout + stderr → pipe → stdin"));
        QVERIFY(driver.says("Nothing is written to this pipe"));
    }

    void statusSaysWhereTheNumberCameFrom() {
        PanelsDriver driver;
        driver.show(PanelId::Status);
        QVERIFY(driver.explain("set -o pipefail; (exit 3) | true"));
        QVERIFY(driver.says("Failed with status 3"));
        QVERIFY(driver.says("3\nthis one counts\n(exit 3)"));
        QVERIFY(driver.explain("sh -c 'kill -TERM $$'"));
        QVERIFY(driver.says("SIGTERM"));
        QVERIFY(driver.explain("(set -e; false || true; ls /none; echo never)"));
        QVERIFY(driver.select("false"));
        QVERIFY(driver.says("does not act on the left of"));
        QVERIFY(driver.select("ls /none"));
        QVERIFY(driver.says("so the shell exits"));
    }

    void theListIsATreeThatCanBeSearchedAndFiltered() {
        PanelsDriver driver;
        QVERIFY(driver.explain("f() { true; ls /none; echo $(echo inner); }"));
        QVERIFY(driver.explain("f"));
        const auto* view = driver.named<QTreeView>("Commands");
        QCOMPARE(view->model()->rowCount(), 2);
        driver.named<QToolButton>("Show only failures")->click();
        QCOMPARE(visibleRowsOf(view), QStringList({"f", "ls /none"}));
        driver.named<QToolButton>("Show only failures")->click();
        driver.trigger("panels.search");
        driver.type("inner");
        QCOMPARE(visibleRowsOf(view).mid(1), QStringList({"f", "echo $(echo inner)", "echo inner"}));
    }

    void aCommandCanBeCopiedRunAgainAndItsOutputSeen() {
        PanelsDriver driver;
        QVERIFY(driver.explain("echo round $((++n))"));
        driver.trigger("panels.copyCommand");
        QCOMPARE(QApplication::clipboard()->text(), "echo round $((++n))");
        QVERIFY(waitFor([&] { return outputText(driver.subject()).has_value(); }));
        driver.trigger("panels.showOutput");
        auto* output = driver.inspector().findChild<QPlainTextEdit*>();
        QCOMPARE(output->toPlainText().trimmed(), "round 1");
        output->window()->close();
        driver.trigger("panels.copyExplanation");
        QVERIFY(QApplication::clipboard()->text().contains("arithmetic"));
        driver.trigger("panels.runAgain");
        QVERIFY(driver.waitForText("round 2"));
    }

    void aCommandFromAnotherDirectoryIsTypedButNotRun() {
        PanelsDriver driver;
        QVERIFY(driver.explain("touch marker"));
        QVERIFY(driver.explain("cd b"));
        QVERIFY(driver.select("touch marker"));
        driver.trigger("panels.runAgain");
        QVERIFY(driver.says("Check it", driver.named("Message")));
        QVERIFY(waitFor([&] { return driver.screen().count("touch marker") == 2; }));
        driver.type("-edited\r");
        QVERIFY(waitFor([] { return QFile::exists("b/marker-edited"); }));
        QVERIFY(!QFile::exists("b/marker"));
    }

    void everythingWorksByKeyboard() {
        PanelsDriver driver;
        QVERIFY(driver.explain("echo first $HOME"));
        QVERIFY(driver.explain("echo second"));
        driver.press("Ctrl+Shift+L");
        driver.press("Up");
        QCOMPARE(driver.subject().command()->text, "echo first $HOME");
        for (int presses = 0; presses < 12 && !driver.sheet()->hasFocus(); ++presses) {
            driver.press("Tab");
        }
        QVERIFY(driver.sheet()->hasFocus());
        driver.press("Right");
        driver.press("Right");
        QCOMPARE(driver.litText(), "$HOME");
        driver.press("Escape");
        QVERIFY(driver.explain("echo third"));
        driver.trigger("panels.next");
        QCOMPARE(driver.inspector().deck().currentId(), PanelId::Lookup);
    }

    void screenReadersGetNamesAndContent() {
        PanelsDriver driver;
        QVERIFY(driver.explain("echo {a,b}"));
        const QAccessibleInterface* sheet = QAccessible::queryAccessibleInterface(driver.sheet());
        QStringList names;
        for (int index = 0; index < sheet->childCount(); ++index) {
            names.append(sheet->child(index)->text(QAccessible::Name));
        }
        QVERIFY(names.contains("Brace: b"));
        for (int number = 0; number < PanelDeck::kPanelCount; ++number) {
            driver.show(static_cast<PanelId>(number));
        }
        for (QWidget* widget : driver.inspector().findChildren<QWidget*>()) {
            if (widget->focusPolicy() != Qt::NoFocus && widget->focusProxy() == nullptr) {
                const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
                QVERIFY2(!name.isEmpty(), widget->metaObject()->className());
            }
        }
    }

    void aPictureHoldsTheWholeExplanation() {
        PanelsDriver driver;
        QVERIFY(driver.explain("echo ${x:-$((1 + 2))}${y:-a} $((1+2+3+4+5+6+7+8+9))"));
        const QImage picture = QImage::fromData(pictureAsPng(driver.subject(), driver.inspector().deck()));
        QVERIFY(picture.height() > 2 * driver.sheet()->height());
        QSet<QRgb> colors;
        for (int y = 0; y < picture.height(); ++y) {
            colors.insert(picture.pixel(60, y));
        }
        QVERIFY(colors.size() > 10);
    }
};

} // namespace nacre::ui::test

NACRE_GUI_TEST_MAIN(nacre::ui::test::CommandPanelsTest)
#include "command_panels_test.moc"
