// Every kind of step and breakpoint, in the real window and against the real shell.

#include "tests/gui/support/editor_driver.h"
#include "ui/editor/debugger/expansion_strip.h"
#include "ui/editor/debugger/timeline.h"
#include "ui/editor/sidebar/console_view.h"
#include "ui/panels/drawing/sheet.h"
#include "ui/panels/inspector.h"
#include "ui/session/process_info.h"
#include "ui/session/session.h"
#include "ui/terminal/terminal_pane.h"

#include <QProcess>

#include <csignal>

namespace nacre::ui::test {
namespace {

const QByteArray kCalls = R"(greet() {
    local who=$1
    echo "hello $who"
}
total=0
for n in 1 2 3; do
    total=$((total + n))
done
greet "big world"
echo "total $total"
)";

bool isGone(qint64 process) {
    const QByteArray status = readFile(QString("/proc/%1/stat").arg(process));
    return status.isEmpty() || status.contains(") Z ");
}

QList<qint64> childrenOf(qint64 parent, const QByteArray& name) {
    QList<qint64> children;
    for (const QString& entry : QDir("/proc").entryList({"[1-9]*"})) {
        if (readFile("/proc/" + entry + "/stat").contains("(" + name + ") S " + QByteArray::number(parent) + ' ')) {
            children.append(entry.toLongLong());
        }
    }
    return children;
}

} // namespace

class DebuggerTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() {
        resetStoredState();
        QFile::remove(statePath("scripts.json"));
    }

    void stepsOverIntoAndOut() {
        EditorDriver driver("with space/calls.sh", kCalls);
        driver.breakAt(9);
        QVERIFY(driver.goesTo("F5", "greet \"big world\""));
        QCOMPARE(driver.value("total"), "6");
        QVERIFY(driver.goesTo("F11", "local who=$1"));
        QVERIFY(driver.goesTo("F10", "echo \"hello $who\""));
        QCOMPARE(driver.stack(), QStringList({"greet", "calls.sh"}));
        QCOMPARE(driver.value("who"), "big world");
        QVERIFY(driver.view().inlineValues().value(3).value(0).text.contains("big world"));
        QVERIFY(driver.goesTo("Shift+F11", "echo \"total $total\""));
        driver.press("F5");
        QVERIFY(driver.ends());
        QVERIFY(driver.waitForText("hello big world\ntotal 6"));
    }

    void theCommandLineStartsPausedAndEachCommandOfALineIsAStep() {
        EditorDriver driver({"--debug", writeFile("line.sh", "true && echo \"$1\" || false\n: end\n"), "one two"});
        QVERIFY(driver.isAt("true"));
        QVERIFY(driver.goesTo("F10", "echo \"$1\""));
        QVERIFY(driver.goesTo("F10", ": end"));
        QVERIFY(driver.waitForText("one two"));
    }

    void stepOverStopsAtABreakpointInside() {
        EditorDriver driver("calls.sh", kCalls);
        driver.breakAt(3);
        driver.view().revealLine(9);
        QVERIFY(driver.goesTo("Ctrl+F10", "greet \"big world\""));
        QVERIFY(driver.goesTo("F10", "echo \"hello $who\""));
    }

    void theFinerStepShowsTheArgumentsAndTheCommandCanBeSkipped() {
        EditorDriver driver("fine.sh", "f='a b'\ntouch $f\n: end\n");
        driver.breakAt(2);
        QVERIFY(driver.goesTo("F5", "touch $f"));
        const auto isAtLastStage = [&] {
            const debug::View* view = driver.debugger().view();
            return !view->stages.empty() && view->stage + 1 == view->stages.size();
        };
        while (!isAtLastStage()) {
            const QSignalSpy changed(&driver.debugger(), &Debugger::changed);
            driver.press("F7");
            QVERIFY(waitFor([&] { return !changed.isEmpty() && driver.debugger().view() != nullptr; }));
        }
        Sheet* strip = driver.window().findChild<ExpansionStrip*>()->sheet();
        QVERIFY(waitFor([&] { return strip->page().plainText().contains("touch\na\nb"); }));
        QVERIFY(driver.goesTo("Shift+F7", ": end"));
        QVERIFY(!QFile::exists("a"));
    }

    void itFollowsIntoOtherFilesAndProcesses_data() {
        QTest::addColumn<QByteArray>("command");
        QTest::addColumn<QString>("inside");
        QTest::newRow("source after cd") << QByteArray(". ./child.sh") << "echo child";
        QTest::newRow("child script") << QByteArray("bash child.sh") << "echo child";
        QTest::newRow("eval") << QByteArray("eval 'echo inner'") << "echo inner";
        QTest::newRow("subshell") << QByteArray("(echo inner)") << "echo inner";
        QTest::newRow("substitution") << QByteArray("x=$(echo inner)") << "echo inner";
        QTest::newRow("trap") << QByteArray("kill -USR1 $$") << "echo trapped";
    }

    void itFollowsIntoOtherFilesAndProcesses() {
        const QFETCH(QByteArray, command);
        const QFETCH(QString, inside);
        writeFile("sub/child.sh", "echo child\n");
        EditorDriver driver("follow.sh", "cd sub; trap 'echo trapped' USR1\n" + command + "\n: end\n");
        driver.breakAt(2);
        QVERIFY(driver.goesTo("F5", command));
        QVERIFY(driver.goesTo("F11", inside));
        QVERIFY(driver.goesTo("F10", ": end"));
    }

    void pipelineStagesAndJobsAreProcessesOfTheirOwn() {
        EditorDriver driver("pipe.sh", "f() {\n    cat\n}\necho data | f &\nwait\n");
        driver.breakAt(2);
        QVERIFY(driver.goesTo("F5", "cat"));
        const std::vector<debug::Process> processes = driver.debugger().controller()->processes();
        const auto paused = std::ranges::find(processes, debug::Process::State::Paused, &debug::Process::state);
        QCOMPARE(paused->kind, debug::Process::Kind::PipelineStage);
        QVERIFY(
            waitFor([&] { return driver.window().inspector()->subject().log()->followedProcess() == paused->pid; }));
        driver.press("F5");
        QVERIFY(driver.waitForText("data"));
    }

    void breakpointsOfEveryKind_data() {
        using Fields = QList<std::pair<QString, QString>>;
        QTest::addColumn<Fields>("fields");
        QTest::addColumn<QString>("stop");
        QTest::addColumn<QString>("round");
        QTest::newRow("condition") << Fields{{"Only if", "n == 2"}} << "sum=$((sum + n))" << "2";
        QTest::newRow("hit count") << Fields{{"On hit", "3"}} << "sum=$((sum + n))" << "3";
        QTest::newRow("function") << Fields{{"Pause when", "function"}, {"Name", "f"}} << ": in f" << "3";
        QTest::newRow("variable") << Fields{{"Pause when", "variable"}, {"Name", "sum"}} << "sum=$((sum + n))" << "1";
        QTest::newRow("failure") << Fields{{"Pause when", "fails"}} << "ls missing" << "3";
        QTest::newRow("set -e") << Fields{{"Pause when", "set -e"}} << "false" << "3";
        QTest::newRow("signal") << Fields{{"Pause when", "signal"}, {"Name", "USR1"}} << "kill -USR1 $$" << "3";
    }

    void breakpointsOfEveryKind() {
        using Fields = QList<std::pair<QString, QString>>;
        const QFETCH(Fields, fields);
        const QFETCH(QString, stop);
        const QFETCH(QString, round);
        EditorDriver driver("kinds.sh", "for n in 1 2 3; do\n    sum=$((sum + n))\ndone\nf() { : in f; }; f\n"
                                        "trap : USR1; kill -USR1 $$\nls missing\nset -e; false\n");
        driver.view().revealLine(2);
        QVERIFY(driver.addBreakpoint(fields.first().first == "Pause when" ? "Ctrl+F9" : "Shift+F9", fields));
        QVERIFY(driver.goesTo("F5", stop));
        QCOMPARE(driver.value("n"), round);
    }

    void aLogMessageDoesNotStop() {
        EditorDriver driver("calls.sh", kCalls);
        driver.view().revealLine(7);
        QVERIFY(driver.addBreakpoint("Shift+F9", {{"Log instead", "adding $n"}}));
        driver.press("F5");
        QVERIFY(driver.ends());
        const auto* log = driver.window().findChild<ConsoleView*>()->findChild<QPlainTextEdit*>();
        QVERIFY(waitFor([&] { return log->toPlainText().contains("adding 3"); }));
    }

    void theConsoleChangesVariablesButNotTheStatus() {
        EditorDriver driver("look.sh", "v=old; [[ abc =~ b ]]; (exit 4)\necho \"$? $v $BASH_REMATCH\"\n");
        driver.breakAt(2);
        QVERIFY(driver.goesTo("F5", "echo \"$? $v $BASH_REMATCH\""));
        driver.variables().addWatch("${v^^}");
        driver.press("F4");
        driver.type("v=new; [[ x =~ x ]]");
        driver.press("Return");
        QVERIFY(waitFor([&] {
            return driver.debugger().controller()->watches().at(0).result.text.find("NEW") != std::string::npos;
        }));
        driver.press("F5");
        QVERIFY(driver.waitForText("4 new b"));
    }

    void theScriptReadsFromItsTerminalAndCanBePausedAndRestarted() {
        EditorDriver driver("ask.sh", "read -p 'name? ' name\necho \"got $name\"\nwhile :; do :; done\n");
        driver.press("F5");
        QVERIFY(driver.waitForText("name?"));
        QVERIFY(waitFor([&] { return driver.pane()->isAncestorOf(QApplication::focusWidget()); }));
        driver.type("Ada");
        driver.press("Return");
        QVERIFY(driver.waitForText("got Ada"));
        QVERIFY(driver.goesTo("Ctrl+Shift+Space", ":"));
        const qint64 first = driver.pane()->session()->processId();
        driver.press("Ctrl+Shift+F5");
        QVERIFY(waitFor([&] { return isGone(first) && driver.screen().count("name?") == 2; }));
        driver.trigger("debug.stop");
        QVERIFY(driver.ends());
    }

    void theRecordingCanBeWalkedBackAfterTheEnd() {
        EditorDriver driver("calls.sh", kCalls);
        driver.press("F5");
        QVERIFY(driver.ends());
        QVERIFY(driver.goesTo("F8", "echo \"total $total\""));
        QVERIFY(driver.goesTo("Ctrl+F8", "echo \"hello $who\""));
        driver.view().revealLine(5);
        QVERIFY(driver.goesTo("F12", "total=$((total + n))"));
        QCOMPARE(driver.value("total"), "3");
        driver.breakAt(7);
        QVERIFY(driver.goesTo("Shift+F8", "total=$((total + n))"));
        QCOMPARE(driver.value("n"), "2");
        auto* slider = driver.window().findChild<TimelineSlider*>();
        QTest::keyClick(slider, Qt::Key_Home);
        QVERIFY(waitFor([&] { return driver.debugger().controller()->replayPosition() == 0U; }));
        const auto lines = driver.debugger().controller()->profile(driver.page().script().path().toStdString());
        QCOMPARE(std::ranges::find(lines, 7, &debug::LineProfile::line)->count, 3U);
    }

    void aFunctionRunFromThePromptStops() {
        EditorDriver driver("library.sh", "hello() {\n    echo \"hi $1\"\n}\n");
        driver.breakAt(2);
        driver.pane()->setFocus();
        QVERIFY(driver.run(". ./library.sh"));
        QVERIFY(driver.start("hello there"));
        QVERIFY(driver.isAt("echo \"hi $1\""));
        driver.press("F5");
        QVERIFY(driver.waitForText("hi there\nready$"));
    }

    void breakpointsAreRemembered() {
        EditorDriver("calls.sh", kCalls).breakAt(10);
        EditorDriver driver("calls.sh", "# A line that another program added.\n" + kCalls);
        QVERIFY(driver.goesTo("F5", "echo \"total $total\""));
    }

    void killingAPausedSubshellLetsTheScriptGoOn() {
        EditorDriver driver("sub.sh", "(\n    : inside\n)\necho \"status $?\"\n");
        driver.breakAt(2);
        QVERIFY(driver.goesTo("F5", ": inside"));
        QVERIFY(driver.debugger().viewedProcessId() > 0);
        kill(static_cast<pid_t>(driver.debugger().viewedProcessId()), SIGKILL);
        QVERIFY(driver.waitForText("status 137"));
    }

    void closingWhilePausedLeavesNoProcess() {
        QList<qint64> processes;
        {
            EditorDriver driver("stuck.sh", "sleep 1000 | {\n    : paused\n}\n");
            driver.breakAt(2);
            QVERIFY(driver.goesTo("F5", ": paused"));
            processes = processesInSession(driver.pane()->session()->processId());
            QCOMPARE(processes.size(), 3);
        }
        QVERIFY(waitFor([&] { return std::ranges::all_of(processes, isGone); }));
    }

    void killingTheWindowWhilePausedLeavesNothing() {
        QProcess window;
        window.start(QCoreApplication::applicationDirPath() + "/nacre",
                     {"--debug", writeFile("wait.sh", "touch ran\n")});
        const QDir sockets(qEnvironmentVariable("XDG_RUNTIME_DIR"));
        QList<qint64> shells;
        QVERIFY(waitFor([&] {
            shells = childrenOf(window.processId(), "nacre-sh");
            return shells.size() == 2;
        }));
        window.kill();
        QVERIFY(window.waitForFinished(kPatienceMs));
        QVERIFY(waitFor([&] { return std::ranges::all_of(shells, isGone); }));
        QVERIFY(!QFile::exists("ran"));
        QVERIFY(waitFor([&] { return sockets.isEmpty(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot); }));
    }
};

} // namespace nacre::ui::test

NACRE_GUI_TEST_MAIN(nacre::ui::test::DebuggerTest)
#include "debugger_test.moc"
