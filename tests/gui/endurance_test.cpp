// Long use, faults and access, in the real window.

#include "tests/gui/support/panels_driver.h"
#include "ui/session/session.h"
#include "ui/settings/settings_table.h"
#include "ui/terminal/terminal_pane.h"
#include "ui/window/terminal_tabs.h"

#include <QProcess>
#include <QRandomGenerator>

#include <csignal>
#include <malloc.h>
#include <unistd.h>

namespace nacre::ui::test {
namespace {

qsizetype descriptorCount(qint64 process) {
    return QDir(QString("/proc/%1/fd").arg(process))
        .entryList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot)
        .size();
}

qint64 residentKilobytes(qint64 process) {
    return readFile(QString("/proc/%1/statm").arg(process)).split(' ').value(1).toLongLong() * getpagesize() / 1024;
}

// Runs so many commands in every terminal at once, ten to a line.
[[nodiscard]] bool runInAll(const QList<TerminalPane*>& panes, int count) {
    const QByteArray line = "work\r";
    QEventLoop loop;
    qsizetype busy = panes.size();
    for (const TerminalPane* pane : panes) {
        pane->session()->sendInput(line);
        QObject::connect(pane->session(), &Session::commandFinished, &loop, [&, pane, left = count / 10]() mutable {
            if (--left > 0) {
                pane->session()->sendInput(line);
            } else if (--busy == 0) {
                loop.quit();
            }
        });
    }
    QTimer::singleShot(4 * kPatienceMs, &loop, &QEventLoop::quit);
    loop.exec();
    return busy == 0;
}

} // namespace

class EnduranceTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { resetStoredState(); }

    void twentyTabsAndAHundredThousandCommandsLeakNothing() {
        constexpr int kCommandsInARound = 2500;
        Settings::instance().set(setting::kScrollbackLines, 100);
        writeFile(".bashrc", readFile(".bashrc") + "work() { x=$(/bin/true); " +
                                 QByteArray(": {a,b}$HOME $RANDOM; ").repeated(8) + "}\n");
        PanelsDriver driver;
        QVERIFY(driver.waitForPrompt());
        while (driver.tabs().panes().size() < 20) {
            driver.press("Ctrl+Shift+T");
            QVERIFY(driver.waitForPrompt());
        }
        const QList<TerminalPane*> panes = driver.tabs().panes();
        const qint64 shell = driver.pane()->session()->processId();
        QVERIFY(runInAll(panes, kCommandsInARound));
        const std::array descriptors{descriptorCount(getpid()), descriptorCount(shell)};
        const qint64 shellSize = residentKilobytes(shell);
        // The lists of commands have a budget of their own, which another test checks.
        const auto heapWithoutCommands = [&] {
            for (const TerminalPane* pane : panes) {
                driver.inspector().logOf(pane->session())->forgetCommands();
            }
            return mallinfo2().uordblks;
        };
        const std::size_t windowSize = heapWithoutCommands();
        QVERIFY(runInAll(panes, kCommandsInARound));
        QVERIFY(waitFor(
            [&] { return descriptorCount(getpid()) <= descriptors[0] && descriptorCount(shell) <= descriptors[1]; }));
        QCOMPARE_LT(residentKilobytes(shell), shellSize + 1024);
        QCOMPARE_LT(heapWithoutCommands(), windowSize + (windowSize / 4));
    }

    void aKilledShellKeepsItsHistoryAndLeavesTheOthersAlone() {
        PanelsDriver driver;
        QVERIFY(driver.explain("echo remember-me"));
        const Session* victim = driver.pane()->session();
        driver.press("Ctrl+Shift+T");
        QVERIFY(driver.waitForPrompt());
        QVERIFY(victim->processId() > 0);
        kill(static_cast<pid_t>(victim->processId()), SIGKILL);
        QVERIFY(waitFor([&] { return victim->state() == Session::State::Ended; }));
        QVERIFY(driver.explain("true"));
        driver.press("Ctrl+Shift+T");
        QVERIFY(driver.run("history"));
        QVERIFY(driver.waitForText("echo remember-me"));
    }

    void programsInheritNoDescriptorAndOthersCannotReachTheLink() {
        PanelsDriver driver;
        QVERIFY(driver.run("echo \"[$(ls /proc/self/fd | xargs)]\""));
        QVERIFY(driver.screen().contains("[0 1 2 3]"));
        if (geteuid() != 0) {
            return;
        }
        const QByteArray link =
            readFile(QString("/proc/%1/cmdline").arg(driver.pane()->session()->processId())).split('\0').value(1);
        QVERIFY(link.startsWith("--link="));
        QProcess stranger;
        stranger.start("setpriv",
                       {"--reuid=65534", "--regid=65534", "--clear-groups", "stat", "--dereference", link.mid(7)});
        QVERIFY(stranger.waitForFinished(kPatienceMs));
        QVERIFY(stranger.readAllStandardError().contains("Permission denied"));
    }

    void thePanelsCannotChangeARestrictedShell() {
        PanelsDriver driver;
        QVERIFY(driver.explain("set -r"));
        const QSignalSpy refused(&driver.log(), &ShellLog::requestFailed);
        driver.log().send({.kind = Request::Kind::SetVariable, .name = "PATH", .value = "/elsewhere"});
        QVERIFY(waitFor([&] { return !refused.isEmpty(); }));
        QCOMPARE(refused.first().first().toString(), "PATH: restricted");
    }

    void noPreviewChangesAnything() {
        static const QStringList kPieces{
            "$(touch ran)", "`touch ran`", "<(touch ran)", "$((n++))", "${u:=set}", "$RANDOM", "${a[n=5]}", ">made",
            ">>made",       "*",           "{1..9}",       ";",        "n=7",       "cd /",    "unset n",   "|",
            "$((s))",       "${p@P}",      "&&",           "${n?}",    "\""};
        const QString probe = "declare -p n u a PWD 2>&1; echo $RANDOM; ls";
        const QString setUp = "mkdir -p quiet; cd quiet; n=1 a=(x) s='a[$(touch ran)]' p='$(touch ran)' RANDOM=7";
        PanelsDriver driver;
        QVERIFY(driver.explain(setUp) && driver.explain("{ " + probe + "; } >~/before; RANDOM=7"));
        QRandomGenerator random(1);
        for (int round = 0; round < 150; ++round) {
            QString line = "echo " + QString::number(round);
            for (int piece = 0; piece < 4; ++piece) {
                line += ' ' + kPieces[random.bounded(kPieces.size())];
            }
            QVERIFY(driver.pane()->session()->typeCommand(line.toUtf8(), false));
            QVERIFY(waitFor([&] { return driver.log().preview().line == line.toStdString(); }));
        }
        QVERIFY(driver.pane()->session()->typeCommand(("{ " + probe + "; } >~/after; echo end-$n").toUtf8(), true));
        QVERIFY(driver.waitForText("end-1"));
        QCOMPARE(readFile("after"), readFile("before"));
        QVERIFY(!QFile::exists("ran") && !QFile::exists("made"));
    }
};

} // namespace nacre::ui::test

NACRE_GUI_TEST_MAIN(nacre::ui::test::EnduranceTest)
#include "endurance_test.moc"
