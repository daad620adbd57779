// The panels that show and change the shell's state, traces, and heavy loads, against the real shell.

#include "tests/gui/support/panels_driver.h"
#include "ui/models/environment_model.h"
#include "ui/panels/exports.h"
#include "ui/session/session.h"

#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QProcess>
#include <QToolButton>
#include <QTreeView>

namespace nacre::ui::test {
namespace {

// The Environment panel, shown.
class EnvironmentDriver : public PanelsDriver {
public:
    EnvironmentDriver() { show(PanelId::Environment); }

    QTreeView* view() { return named<QTreeView>("Environment"); }
    Sheet* card() { return named("The chosen entry"); }
    QModelIndex indexOf(const QString& key) {
        return qobject_cast<EnvironmentModel*>(view()->model())->indexOfKey(key);
    }
    QString rowText(const QString& key) { return indexOf(key).data(Qt::AccessibleTextRole).toString(); }
    void choose(const QString& key) { view()->setCurrentIndex(indexOf(key)); }
    [[nodiscard]] bool waitForRow(const QString& key, const QString& text) {
        const bool found = waitFor([&] { return rowText(key) == text; });
        if (!found) {
            qWarning() << "The row says" << rowText(key);
        }
        return found;
    }
};

} // namespace

class ShellPanelsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { resetStoredState(); }

    void aStoppedJobShowsAndCanBeWorkedFromThePanel() {
        PanelsDriver driver;
        driver.show(PanelId::Jobs);
        QVERIFY(driver.start("sleep 1000"));
        QVERIFY(driver.says("has the terminal\nProcess"));
        driver.press("Ctrl+Z");
        QVERIFY(driver.says("Stopped\n%1  sleep 1000"));
        QVERIFY(driver.waitForPrompt());
        driver.type("echo half");
        QVERIFY(driver.click("Background"));
        QVERIFY(driver.says("Running"));
        QVERIFY(driver.click("Stop"));
        QVERIFY(driver.says("Stopped"));
        QVERIFY(driver.click("Foreground"));
        QVERIFY(driver.says("has the terminal\nProcess"));
        QVERIFY(driver.click("Signal…"));
        auto* menu = driver.inspector().deck().currentPanel()->findChild<QMenu*>();
        menu->actions().first()->trigger();
        menu->close();
        QVERIFY(driver.says("No jobs"));
        QVERIFY(waitFor([&] { return driver.log().isAtPrompt(); }));
        driver.type("-written\r");
        QVERIFY(driver.waitForText("\nhalf-written"));
    }

    void aJobIsATreeOfProcessesAndCanBeDisowned() {
        PanelsDriver driver;
        driver.show(PanelId::Jobs);
        QVERIFY(driver.explain("mkfifo gate; (cat gate; true) | cat &"));
        QVERIFY(waitFor([&] {
            return driver.sheet()->page().plainText().contains(
                QRegularExpression("\\n\\d+ cat gate\\n\\d+%\\n[\\d.]+ .B"));
        }));
        QVERIFY(driver.click("Disown"));
        QVERIFY(driver.says("No jobs"));
        QVERIFY(driver.explain(": >gate"));
    }

    void aTrapShowsAndItsSignalCanBeSent() {
        PanelsDriver driver;
        driver.show(PanelId::Traps);
        QVERIFY(driver.explain("trap 'echo h''i there' USR1; trap '' USR2"));
        QVERIFY(driver.says("Trapped\nSIGUSR1"));
        QVERIFY(driver.says("echo hi there"));
        QVERIFY(driver.says("Ignored\nSIGUSR2"));
        QVERIFY(driver.says("Subshells and commands ignore it too"));
        QVERIFY(driver.click("send/SIGUSR1"));
        QVERIFY(driver.explain("true"));
        QVERIFY(driver.waitForText("hi there"));
        QVERIFY(driver.says("SIGUSR1 received"));
        QVERIFY(driver.says("SIGUSR1 trap ran"));
        QVERIFY(driver.explain("sh -c 'kill -USR1 $PPID'"));
        QVERIFY(driver.says("SIGUSR1 deferred"));
    }

    void theEnvironmentListsTheShellsState() {
        EnvironmentDriver driver;
        QVERIFY(driver.explain("declare -A m=([k]=v); declare -n r=m; f() { :; }; alias l=ls; umask 027; exec 5>log"));
        QVERIFY(driver.explain("pushd /; set -u; export A=1"));
        QCOMPARE(driver.rowText("changed/A"), "A, 1, exported");
        QCOMPARE(driver.rowText("assigned/A"), "A, 1, exported");
        QCOMPARE(driver.rowText("assigned/m/[k]"), "[k], v");
        QCOMPARE(driver.rowText("assigned/r"), "r, m, nameref");
        QCOMPARE(driver.rowText("functions/f"), "f");
        QCOMPARE(driver.rowText("aliases/l"), "l, ls");
        QCOMPARE(driver.rowText("options/nounset"), "nounset, on");
        QCOMPARE(driver.rowText("facts/umask"), "umask, 0027");
        QCOMPARE(driver.rowText("directories/1"), "1, " + QDir::homePath());
        QCOMPARE(driver.rowText("descriptors/5"), "5, " + QDir::homePath() + "/log, writes");
        QVERIFY(driver.explain("cat /dev/null; B=2 env >/dev/null"));
        QCOMPARE(driver.rowText("received/B"), "B, 2, prefix assignment");
        QCOMPARE(driver.rowText("received/A"), "A, 1");
        QVERIFY(driver.rowText("hashed/cat").contains("/cat"));

        driver.choose("assigned/A");
        QVERIFY(driver.click("Show command", driver.card()));
        QCOMPARE(driver.subject().command()->text, "export A=1");
        driver.named<QLineEdit>("Filter by name or value")->setText("umask");
        QVERIFY(driver.indexOf("facts/umask").isValid() && !driver.indexOf("assigned/A").isValid());
    }

    void variablesAndOptionsCanBeEdited() {
        EnvironmentDriver driver;
        QVERIFY(driver.explain("v=old; readonly fixed=1"));
        QVERIFY(driver.waitForRow("assigned/v", "v, old"));
        driver.choose("assigned/v");
        driver.view()->setFocus();
        driver.press("F2");
        driver.type("$(not run) *");
        driver.press("Return");
        QVERIFY(driver.waitForRow("assigned/v", "v, $(not run) *"));
        QVERIFY(driver.click("Export", driver.card()));
        QVERIFY(driver.waitForRow("assigned/v", "v, $(not run) *, exported"));
        QVERIFY(driver.click("Unset", driver.card()));
        QVERIFY(driver.waitForRow("assigned/v", {}));
        driver.choose("options/noglob");
        QVERIFY(driver.click("Turn on", driver.card()));
        QVERIFY(driver.waitForRow("options/noglob", "noglob, on"));

        driver.named<QToolButton>("Add a variable")->click();
        driver.type("fixed=2");
        driver.press("Return");
        QVERIFY(driver.says("readonly", driver.named("Message")));
        driver.named<QToolButton>("Add a variable")->click();
        driver.type("fresh=a=b");
        driver.press("Return");
        QVERIFY(driver.waitForRow("assigned/fresh", "fresh, a=b"));
    }

    void secretsAreMaskedEverywhereUntilRevealed() {
        EnvironmentDriver driver;
        QVERIFY(driver.explain("export API_TOKEN=hunter2222; read -s answer <<<swordfish"));
        QVERIFY(driver.explain("env echo $API_TOKEN $answer >\"$answer\""));
        QString shown = traceOf(driver.log()) + explanationText(driver.subject());
        for (const char* key : {"assigned/API_TOKEN", "assigned/answer", "received/API_TOKEN", "facts/$_"}) {
            QVERIFY(driver.indexOf(key).isValid());
            shown += driver.rowText(key);
        }
        for (const PanelId panel : {PanelId::Expansion, PanelId::Lookup, PanelId::Redirections, PanelId::Status}) {
            driver.show(panel);
            shown += driver.sheet()->page().plainText();
        }
        for (int row = 0; row < driver.log().commands().rowCount(); ++row) {
            shown += driver.log().commands().index(row, 0).data(Qt::ToolTipRole).toString();
        }
        QVERIFY(shown.contains("**********"));
        QVERIFY(!shown.contains("hunter2222"));
        QVERIFY(!shown.contains("swordfish"));

        driver.show(PanelId::Environment);
        driver.choose("assigned/API_TOKEN");
        QVERIFY(driver.click("Reveal", driver.card()));
        QVERIFY(driver.says("hunter2222", driver.card()));
        driver.trigger("panels.showSecrets");
        driver.show(PanelId::Expansion);
        QVERIFY(driver.says("swordfish"));
    }

    void thePreviewShowsFilesAndRunsNothing() {
        writeFile("objects/main.o", "");
        writeFile("objects/util.o", "");
        PanelsDriver driver;
        QVERIFY(driver.explain("dir=objects"));
        driver.type("rm $dir/*.o $(touch ran)");
        QVERIFY(driver.says("objects/util.o", driver.named("Preview of the typed line")));
        driver.show(PanelId::Preview);
        QVERIFY(driver.says("is not known until the command runs"));
        QVERIFY(driver.says("objects/main.o"));
        driver.press("Ctrl+U");
        QVERIFY(driver.says("Look before you press Enter"));
        QVERIFY(QFile::exists("objects/main.o") && !QFile::exists("ran"));
    }

    void anExportedTraceIsPrivateAndCanBeBrowsed() {
        const QString path = QDir::home().filePath("saved.jsonl");
        {
            PanelsDriver driver;
            QVERIFY(driver.explain("touch made-{1,2}"));
            driver.trigger("panels.exportTrace");
            QDialog* dialog = driver.inspector().findChild<QFileDialog*>();
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
            dialog->accept();
            QVERIFY(driver.says("Saved as", driver.named("Message")));
        }
        QVERIFY(!QFile::permissions(path).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
        QVERIFY(QFile::remove("made-1"));
        PanelsDriver driver({path});
        QVERIFY(driver.says("saved.jsonl", driver.named("What the panels show")));
        QCOMPARE(driver.wordsOf("Result"), QStringList({"touch", "made-1", "made-2"}));
        QVERIFY(!QFile::exists("made-1"));
        QVERIFY(driver.click("Close the trace", driver.named("What the panels show")));
        QVERIFY(driver.explain("echo live"));
    }

    void aTraceFromTheCommandLineOpensAndABadOneIsRefused() {
        QCOMPARE(QProcess::execute(Session::enginePath(), {"--trace=run.jsonl", "-c", "x=7; : $((x * 6))"}), 0);
        PanelsDriver driver;
        QString error;
        QVERIFY(!driver.inspector().openTrace(writeFile("bad.jsonl", "no trace\n"), &error));
        QVERIFY(!error.isEmpty());
        QVERIFY(driver.inspector().openTrace("run.jsonl", &error));
        QCOMPARE(driver.wordsOf("Result"), QStringList({":", "42"}));
        QVERIFY(savePrivately("/no/such/folder/file", "x").contains("could not be saved"));
    }

    void thePanelsSayWhyTheyAreIdle() {
        {
            PanelsDriver driver({"-e", "cat"});
            driver.window().inspector()->show();
            QVERIFY(waitFor(
                [&] { return driver.named("Why the panels are idle")->page().plainText().contains("runs cat"); }));
        }
        PanelsDriver driver;
        QVERIFY(driver.start("sh"));
        QVERIFY(driver.says("has the terminal", driver.named("What the panels show")));
        driver.type("exit\r");
        QVERIFY(waitFor([&] { return !driver.named("What the panels show")->isVisible(); }));
    }

    void aMillionRoundsStayWithinTheBudgetAndAreCounted() {
        PanelsDriver driver;
        QVERIFY(driver.explain("echo before"));
        QVERIFY(driver.explain("for ((i = 0; i < 1000000; i++)); do :; done"));
        QVERIFY(driver.log().commands().root().weight <= CommandModel::kDefaultBudget);
        const CommandModel::Node* loop = driver.subject().node();
        QCOMPARE(loop->children.size() + loop->forgotten + loop->record->omittedCommands, 1000000U);
        QVERIFY(driver.says("were left out"));
        QVERIFY(driver.select("echo before"));
    }

    void aHugeGlobAndAHugeValueAreCutAndSaySo() {
        // A hundred links to one folder of a thousand files make as many paths, at a hundredth of the cost.
        for (int number = 0; number < 1000; ++number) {
            writeFile(QString("files/%1").arg(number), "");
        }
        QVERIFY(QDir().mkdir("links"));
        for (int number = 0; number < 100; ++number) {
            QVERIFY(QFile::link("../files", QString("links/%1").arg(number)));
        }
        EnvironmentDriver driver;
        QVERIFY(driver.explain("printf -v big %10000000s; : \"$big\""));
        driver.choose("assigned/big");
        QVERIFY(driver.says("Only the start of its 10.0 MB", driver.card()));
        driver.show(PanelId::Expansion);
        QVERIFY(driver.says("␣…"));
        QVERIFY(driver.explain(": links/*/*"));
        QVERIFY(driver.says("with 100,000 arguments"));
        QVERIFY(driver.says("99,992 more"));
        QVERIFY(driver.log().commands().root().weight < 1000000);
    }
};

} // namespace nacre::ui::test

NACRE_GUI_TEST_MAIN(nacre::ui::test::ShellPanelsTest)
#include "shell_panels_test.moc"
