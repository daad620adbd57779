#include "tests/gui/support/window_driver.h"
#include "ui/panels/inspector.h"
#include "ui/session/session.h"
#include "ui/settings/action_registry.h"
#include "ui/settings/settings_table.h"
#include "ui/terminal/notice_bar.h"
#include "ui/terminal/terminal_view.h"
#include "ui/theme/theme.h"
#include "ui/window/settings_dialog.h"
#include "ui/window/split_page.h"
#include "ui/window/status_line.h"
#include "ui/window/terminal_tabs.h"

#include <QComboBox>
#include <QKeySequenceEdit>
#include <QMenuBar>
#include <QSpinBox>
#include <QTabBar>
#include <QTreeWidget>

#include <csignal>

using namespace nacre::ui;
using namespace nacre::ui::test;

namespace {

QByteArray inHome(const QByteArray& name) {
    return qgetenv("HOME") + '/' + name;
}

bool changesDirectory(WindowDriver& driver, const QString& word, const QByteArray& expected) {
    return driver.run("mkdir -p " + word + "; cd " + word) &&
           waitFor([&] { return driver.pane()->directory() == inHome(expected); });
}

QString currentTabTitle(const WindowDriver& driver) {
    return driver.tabs().tabBar()->tabText(driver.tabs().tabBar()->currentIndex());
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { resetStoredState(); }

    void newTabsHaveTheirOwnShellInTheSameDirectory() {
        WindowDriver driver;
        QVERIFY(changesDirectory(driver, "'my work'", "my work"));
        QVERIFY(driver.run("where=first"));
        driver.press("Ctrl+Shift+T");
        QVERIFY(driver.run("echo \"[$where] [${PWD##*/}]\""));
        QVERIFY(driver.screen().contains("[] [my work]"));
        driver.press("Ctrl+Shift+PgUp");
        driver.trigger("tab.moveRight");
        QCOMPARE(driver.tabs().tabBar()->currentIndex(), 1);
        QVERIFY(driver.run("echo \"[$where]\""));
        QVERIFY(driver.screen().contains("[first]"));
    }

    void titlesFollowTheDirectoryAndTheProgram() {
        WindowDriver driver;
        QVERIFY(changesDirectory(driver, "$'<b>a&b\\n\\xff'", "<b>a&b\n\xff"));
        QCOMPARE(currentTabTitle(driver), "<b>a&&b\\x0a\\xff");
        QVERIFY(driver.tabs().tabBar()->tabToolTip(0).contains("&lt;b&gt;"));
        QVERIFY(driver.start("cd; cat"));
        QVERIFY(waitFor([&] { return currentTabTitle(driver) == "cat · ~"; }));
        driver.press("Ctrl+D");
        QVERIFY(driver.start("sh -c 'printf \"\\033]2;far away\\007\"; cat'"));
        QVERIFY(waitFor([&] { return driver.window().windowTitle() == "far away"; }));
        driver.press("Ctrl+D");
        QVERIFY(waitFor([&] { return currentTabTitle(driver) == "~"; }));
    }

    void splitsTakeFocusByDirectionAndCloseWithTheirShell() {
        WindowDriver driver;
        TerminalPane* left = driver.pane();
        driver.press("Ctrl+Shift+D");
        TerminalPane* upperRight = driver.pane();
        driver.press("Ctrl+Shift+E");
        TerminalPane* lowerRight = driver.pane();
        QVERIFY(driver.waitForPrompt());
        QCOMPARE(driver.tabs().panes(), (QList<TerminalPane*>{left, upperRight, lowerRight}));
        QCOMPARE_LE(std::abs(left->width() - upperRight->width()), 2);

        driver.press("Ctrl+Shift+Up");
        QCOMPARE(driver.pane(), upperRight);
        driver.press("Ctrl+Shift+Left");
        QCOMPARE(driver.pane(), left);
        driver.press("Ctrl+Shift+Right");
        QVERIFY(driver.run("false"));
        driver.press("Ctrl+D");
        QVERIFY(waitFor([&] { return driver.tabs().panes().size() == 2; }));
        QCOMPARE(driver.pane(), lowerRight);
        QVERIFY(lowerRight->isAncestorOf(QApplication::focusWidget()));
        QVERIFY(waitFor([&] { return lowerRight->height() == left->height(); }));
    }

    void layoutComesBack() {
        {
            WindowDriver driver;
            QVERIFY(changesDirectory(driver, "$'one\\xff%41'", "one\xff%41"));
            driver.press("Ctrl+Shift+T");
            QVERIFY(changesDirectory(driver, "~/two", "two"));
            driver.press("Ctrl+Shift+E");
            QVERIFY(changesDirectory(driver, "~/gone", "gone"));
            driver.press("Ctrl+Shift+Up");
            driver.press("Ctrl+Shift+B");
            QVERIFY(driver.window().close());
        }
        QVERIFY(QDir::home().rmdir("gone"));
        WindowDriver driver;
        const QList<TerminalPane*> panes = driver.tabs().panes();
        QCOMPARE(panes.size(), 3);
        QCOMPARE(panes[0]->directory(), inHome("one\xff%41"));
        QCOMPARE(panes[2]->directory(), qgetenv("HOME"));
        QCOMPARE(driver.pane(), panes[1]);
        QCOMPARE(driver.tabs().currentPage()->neighbour(Qt::BottomEdge), panes[2]);
        QVERIFY(!driver.window().inspector()->isVisible());
        QVERIFY(driver.run("pwd"));
        QVERIFY(driver.screen().contains("/two\n"));

        const WindowDriver second;
        QCOMPARE(second.tabs().panes().size(), 1);
    }

    void damagedLayoutIsKeptAndReported() {
        const QString path = writeFile(statePath("layout.json"), "{\"version\": 1, \"termi");
        WindowDriver driver;
        QVERIFY(driver.waitForPrompt());
        const auto* notice = driver.window().centralWidget()->findChild<NoticeBar*>(Qt::FindDirectChildrenOnly);
        QVERIFY(notice->text().contains(path + ".kept"));
    }

    void closingAsksOnlyAboutRunningPrograms() {
        WindowDriver driver;
        driver.press("Ctrl+Shift+T");
        QVERIFY(driver.waitForPrompt());
        const DialogAnswer refusal("Cancel");
        driver.trigger("terminal.close");
        QCOMPARE(refusal.question(), "");
        QCOMPARE(driver.tabs().panes().size(), 1);

        driver.press("Ctrl+Shift+T");
        writeFile("patient",
                  "#!/bin/sh\ntrap 'echo hung up >~/farewell; exit' HUP; echo wait''ing; sleep 1000 & wait\n");
        QVERIFY(driver.start("chmod +x patient; ./patient"));
        QVERIFY(driver.waitForText("waiting"));
        QVERIFY(!driver.window().close());
        QVERIFY2(refusal.question().contains("patient"), qPrintable(refusal.question()));
        const DialogAnswer consent("Close Anyway");
        driver.trigger("terminal.close");
        QVERIFY(waitFor([] { return readFile("farewell") == "hung up\n"; }));
    }

    void windowClosesWithItsLastShell() {
        WindowDriver driver;
        QVERIFY(driver.waitForPrompt());
        driver.press("Ctrl+D");
        QVERIFY(waitFor([&] { return !driver.window().isVisible(); }));
    }

    void deadEngineSaysWhyAndRestarts() {
        WindowDriver driver;
        driver.press("Ctrl+Shift+T");
        QVERIFY(changesDirectory(driver, "deep", "deep"));
        kill(static_cast<pid_t>(driver.pane()->session()->processId()), SIGKILL);
        QVERIFY(waitFor([&] { return driver.pane()->notice() == "nacre-sh was ended by signal 9 (Killed)."; }));
        saveScreenshot(&driver.window(), "dead-engine");

        driver.pane()->findChild<NoticeBar*>()->findChild<QPushButton*>()->click();
        QVERIFY(waitFor([&] { return driver.screen().count("ready$") == 3; }));
        QVERIFY(driver.run("echo \"[${PWD##*/}]\""));
        QVERIFY(driver.screen().contains("[deep]"));
        QCOMPARE(driver.pane()->notice(), "");
    }

    void wrongStartCommandCanBeCorrected() {
        Settings::instance().set(setting::kStartCommand, "no-such-shell");
        WindowDriver driver;
        QVERIFY(waitFor([&] { return driver.pane()->notice().contains("no-such-shell could not be started"); }));
        Settings::instance().set(setting::kStartCommand, "bash");
        driver.press("Return");
        QVERIFY(driver.run("echo \"[$0]\""));
        QVERIFY(driver.screen().contains("[bash]"));
    }

    void loginShellReadsTheProfile() {
        const QString profile = writeFile(".bash_profile", "PS1='login$ '\n");
        Settings::instance().set(setting::kLoginShell, true);
        const WindowDriver driver;
        QVERIFY(driver.waitForText("login$"));
        QFile::remove(profile);
    }

    void longCommandMarksAHiddenTab_data() {
        QTest::addColumn<QString>("shell");
        QTest::newRow("engine") << "nacre-sh";
        QTest::newRow("another shell") << "bash";
    }

    void longCommandMarksAHiddenTab() {
        const QFETCH(QString, shell);
        Settings::instance().set(setting::kStartCommand, shell);
        Settings::instance().set(setting::kLongCommandSeconds, 1);
        WindowDriver driver;
        QVERIFY(driver.start("sh -c 'until rm go 2>/dev/null; do sleep 0.05; done; sleep 1'"));
        QVERIFY(waitFor([&] { return !driver.pane()->session()->foreground().isLeader; }));
        driver.press("Ctrl+Shift+T");
        QVERIFY(!driver.tabs().isMarked(0));
        writeFile("go", "");
        QVERIFY(waitFor([&] { return driver.tabs().isMarked(0); }));
        driver.press("Ctrl+Shift+PgDown");
        QVERIFY(!driver.tabs().isMarked(0));
    }

    void statusLineFollowsTheActiveTerminal() {
        WindowDriver driver;
        const auto* status = driver.window().findChild<StatusLine*>();
        QVERIFY(driver.run("sleep 1000 & (exit 3)"));
        QVERIFY(waitFor([&] { return status->accessibleDescription() == "~  exit 3  1 job"; }));
        driver.press("Ctrl+Shift+D");
        QCOMPARE(status->accessibleDescription(), "~");
    }

    void settingsApplyAtOnce() {
        WindowDriver driver;
        QVERIFY(driver.run("seq 500"));
        driver.trigger("settings.open");
        auto* dialog = driver.window().findChild<SettingsDialog*>();
        dialog->findChild<QSpinBox*>(setting::kFontSize.key)->setValue(15);
        dialog->findChild<QSpinBox*>(setting::kScrollbackLines.key)->setValue(100);
        dialog->findChild<QComboBox*>(setting::kColorScheme.key)->setCurrentText("Light");
        saveScreenshot(dialog, "settings");

        TerminalView* view = driver.pane()->view();
        QCOMPARE(view->getTerminalFont().pointSize(), 15);
        QCOMPARE_LE(view->historyLinesCount(), 100);
        for (const QString scheme : {"light", "dark"}) {
            driver.trigger("colors." + scheme);
            QCOMPARE(view->grab().toImage().pixelColor(view->width() - 40, 40), Theme::instance().colors().base);
        }
        QCOMPARE(Settings(configPath("settings.json")).get(setting::kFontSize), 15);
    }

    void shortcutsCanBeRebound() {
        WindowDriver driver;
        driver.trigger("settings.shortcuts");
        auto* dialog = driver.window().findChild<SettingsDialog*>();
        auto* list = dialog->findChild<QTreeWidget*>();
        list->setCurrentItem(list->findItems("New Tab", Qt::MatchExactly).constFirst());
        QTest::keyClick(dialog->findChild<QKeySequenceEdit*>(), Qt::Key_F2, Qt::AltModifier);
        saveScreenshot(dialog, "shortcuts");
        dialog->close();
        driver.window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&driver.window(), kPatienceMs));

        driver.press("Ctrl+Shift+T");
        QCOMPARE(driver.tabs().panes().size(), 1);
        driver.press("Alt+F2");
        QCOMPARE(driver.tabs().panes().size(), 2);
    }

    void paletteFindsAndRunsActions() {
        WindowDriver driver;
        driver.press("Ctrl+Shift+P");
        driver.type("down spl");
        driver.press("Return");
        QVERIFY(waitFor([&] { return driver.tabs().panes().size() == 2; }));
        driver.press("Ctrl+Shift+P");
        driver.type("no such action");
        driver.press("Return");
        driver.press("Esc");
        QVERIFY(driver.pane()->isAncestorOf(QApplication::focusWidget()));
    }

    void everyActionIsInAMenuAndLeavesTerminalKeysAlone() {
        WindowDriver driver;
        driver.window().editor();
        QList<QAction*> inMenus;
        for (const QAction* title : driver.window().menuBar()->actions()) {
            emit title->menu()->aboutToShow();
            inMenus += title->menu()->actions();
        }
        const QStringList exceptions{"zoom.in", "zoom.out", "zoom.reset", "terminal.pasteSelection",
                                     // These two take Shift to type.
                                     "panels.previous", "panels.next"};
        QSet<QKeySequence> taken;
        for (const ActionRegistry::Entry& entry : driver.window().actionRegistry().entries()) {
            QVERIFY2(inMenus.contains(entry.action), qPrintable(entry.spec.id));
            const QKeySequence keys = entry.action->shortcut();
            if (!keys.isEmpty()) {
                QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                taken.insert(keys);
                QVERIFY2(entry.scoped || exceptions.contains(entry.spec.id) ||
                             keys.toString().startsWith("Ctrl+Shift+"),
                         qPrintable(entry.spec.id));
            }
        }
    }

    void runsACommandAsATerminalEmulatorShould() {
        writeFile("place/.keep", "");
        WindowDriver driver({"--workdir", "place", "-T", "My title", "-e", "sh", "-c",
                             "echo \"$0 ${PWD##*/}\"; read x; exit 5", "--title"});
        QVERIFY(driver.waitForText("--title place"));
        QCOMPARE(driver.window().windowTitle(), "My title");
        driver.press("Return");
        QVERIFY(waitFor([&] { return !driver.window().isVisible(); }));
        QVERIFY(!QFile::exists(statePath("layout.json")));
    }

    void commandLineErrorsNameTheCause() {
        QVERIFY(CommandLine::parse({"--bogus"}).error.contains("bogus"));
        QCOMPARE(CommandLine::parse({"-e"}).error, "-e needs a command.");
        QCOMPARE(CommandLine::parse({"--workdir=/dev/null"}).error, "--workdir /dev/null: Not a directory.");
        QCOMPARE(CommandLine::parse({"--title", "-e", "x.sh"}).files, QStringList{"x.sh"});
        QCOMPARE(CommandLine::parse({"--debug", "x.sh", "--help"}).debugged, (QStringList{"x.sh", "--help"}));
        QCOMPARE(CommandLine::parse({"--version"}).request, CommandLine::Request::ShowVersion);
    }
};

NACRE_GUI_TEST_MAIN(WindowTest)
#include "window_test.moc"
