#include "tests/gui/support/window_driver.h"
#include "ui/session/session.h"
#include "ui/settings/settings_table.h"
#include "ui/terminal/terminal_pane.h"
#include "ui/terminal/terminal_view.h"
#include "ui/terminal/typed_text.h"

#include <QDesktopServices>
#include <QLineEdit>
#include <QMimeData>
#include <QProcess>

using namespace nacre::ui;
using namespace nacre::ui::test;

namespace {

// A window whose terminal runs a program that ignores its input, and a record of the bytes sent to it.
struct KeyRecorder : WindowDriver {
    KeyRecorder() : WindowDriver({"-e", "sh", "-c", "stty raw -echo; echo listening; exec cat >/dev/null"}) {
        QObject::connect(view(), &TerminalView::typed, &listener, [this](const QByteArray& bytes) { sent += bytes; });
        if (!waitForText("listening")) {
            qFatal("The program did not start.");
        }
    }

    TerminalView* view() const { return pane()->view(); }
    QByteArray take() { return std::exchange(sent, {}); }

    QByteArray sent;
    QObject listener;
};

} // namespace

class TerminalTest : public QObject {
    Q_OBJECT

public slots:
    void recordOpenedLink(const QUrl& url) { openedLinks_.append(url.toString()); }

private slots:
    void cleanup() { resetStoredState(); }

    void keysReachTheProgram() {
        KeyRecorder terminal;
        const QList<std::pair<QString, QByteArray>> keys{{"Backspace", "\x7f"},
                                                         {"Tab", "\t"},
                                                         {"Return", "\r"},
                                                         {"Esc", "\033"},
                                                         {"Up", "\033[A"},
                                                         {"Home", "\033[H"},
                                                         {"Del", "\033[3~"},
                                                         {"PgDown", "\033[6~"},
                                                         {"Ctrl+Left", "\033[1;5D"},
                                                         {"Shift+Right", "\033[1;2C"},
                                                         {"F1", "\033OP"},
                                                         {"F5", "\033[15~"},
                                                         {"F10", "\033[21~"},
                                                         {"F11", "\033[23~"},
                                                         {"Shift+F3", "\033[1;2R"},
                                                         {"Ctrl+Space", QByteArray(1, '\0')},
                                                         {"Alt+Backspace", "\033\x7f"}};
        terminal.window().editor(); // Its own Ctrl and function keys must not get in the way either.
        for (const auto& [key, bytes] : keys) {
            terminal.press(key);
            QCOMPARE(terminal.take(), bytes);
        }
        for (char letter = 'a'; letter <= 'z'; ++letter) {
            terminal.press(QString("Ctrl+") + letter);
            terminal.press(QString("Alt+") + letter);
            QCOMPARE(terminal.take(), QByteArray(1, static_cast<char>(letter - 'a' + 1)) + '\033' + letter);
        }
        terminal.view()->showOutput("\033[?1h");
        terminal.press("Up");
        QCOMPARE(terminal.take(), "\033OA");
    }

    void copyingNothingDoesNotInterrupt() {
        KeyRecorder terminal;
        terminal.press("Ctrl+Shift+C");
        QCOMPARE(terminal.take(), "");
        terminal.press("Ctrl+Shift+A");
        terminal.press("Ctrl+Shift+C");
        QCOMPARE(QApplication::clipboard()->text().trimmed(), "listening");
    }

    void pasteLosesControlBytes() {
        KeyRecorder terminal;
        terminal.view()->showOutput("\033[?2004h");
        QApplication::clipboard()->setText("a\033[201~\003\u009bb\tc\r\nd\n");
        terminal.press("Ctrl+Shift+V");
        const QByteArray expected = "\033[200~a[201~b\tc\rd\r\033[201~";
        QCOMPARE(terminal.take(), expected);
        QTest::mouseClick(terminal.view()->focusProxy(), Qt::MiddleButton);
        QCOMPARE(terminal.take(), expected);
    }

    void pasteGoesToTheFocusedField() {
        KeyRecorder terminal;
        QApplication::clipboard()->setText("words");
        terminal.press("Ctrl+Shift+F");
        terminal.press("Ctrl+Shift+V");
        QCOMPARE(qobject_cast<QLineEdit*>(QApplication::focusWidget())->text(), "words");
        QCOMPARE(terminal.take(), "");
    }

    void middleClickBelongsToAProgramThatWantsTheMouse() {
        KeyRecorder terminal;
        terminal.view()->showOutput("\033[?1000h\033[?1006h");
        // QTermWidget reports clicks only once it has drawn the screen.
        QVERIFY(waitFor([&] {
            QTest::mouseClick(terminal.view()->focusProxy(), Qt::MiddleButton);
            return !terminal.sent.isEmpty();
        }));
        QCOMPARE(terminal.take().left(5), "\033[<1;");
    }

    void severalLinesWithoutBracketsNeedConsent() {
        KeyRecorder terminal;
        QApplication::clipboard()->setText("<b>one\ntwo\n");
        const DialogAnswer refusal("Cancel");
        terminal.trigger("terminal.paste");
        QVERIFY(refusal.question().contains("2 lines") && refusal.question().contains("<b>one"));
        QCOMPARE(terminal.take(), "");
        const DialogAnswer consent("Paste");
        terminal.trigger("terminal.paste");
        QCOMPARE(terminal.take(), "<b>one\rtwo\r");
    }

    void droppedFilesMeanTheirNamesToBash() {
        const QByteArrayList names{"/plain.txt",      "/a b",    "/it's",    "/new\nline", "/$(id)`id`!!",
                                   "/\xff\\'\033[0m", "/日本語", "/100%41#?"};
        QList<QUrl> urls;
        for (const QByteArray& name : names) {
            urls.append(QUrl::fromEncoded("file:" + name.toPercentEncoding("/")));
        }
        QMimeData data;
        data.setUrls(urls);
        KeyRecorder terminal;
        QDragEnterEvent enter({20, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({20, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(terminal.view()->focusProxy(), &enter);
        QApplication::sendEvent(terminal.view()->focusProxy(), &drop);

        QProcess bash;
        bash.start("bash", {"-c", "printf '%s|' " + terminal.take()});
        QVERIFY(bash.waitForFinished(kPatienceMs));
        QCOMPARE(bash.readAll(), names.join('|') + '|');
    }

    void inputMethodsAndWideTextWork() {
        WindowDriver driver;
        QVERIFY(driver.waitForPrompt());
        driver.type("printf '<%s>' ");
        QInputMethodEvent commit;
        commit.setCommitString("日本語😀");
        QApplication::sendEvent(QApplication::focusWidget(), &commit);
        driver.press("Return");
        QVERIFY(driver.waitForText("<日本語😀>"));
        QVERIFY(driver.run("printf '<e\\314\\201>'"));
        QVERIFY(driver.screen().contains("<\u00e9>"));
    }

    void searchGoesFromTheNewestMatchBack() {
        WindowDriver driver;
        QVERIFY(driver.run("printf 'Pearl%s\\n' 1; seq 300; printf 'pearl%s\\n' 2 3"));
        driver.press("Ctrl+Shift+F");
        const auto matchLine = [&] {
            int line = 0;
            int column = 0;
            driver.pane()->view()->getSelectionStart(line, column);
            return driver.screen().section('\n', line, line);
        };
        driver.type("pearl");
        QCOMPARE(matchLine(), "pearl3");
        driver.press("Return");
        QCOMPARE(matchLine(), "pearl2");
        driver.press("Return");
        QCOMPARE(matchLine(), "Pearl1");
        driver.press("Shift+Return");
        QCOMPARE(matchLine(), "pearl2");
        driver.type("x");
        QCOMPARE(driver.pane()->view()->selectedText(), "");
        driver.press("Esc");
        QVERIFY(driver.run("echo back$((1+1))"));
        QVERIFY(driver.screen().contains("back2"));
    }

    void clearingLeavesJustThePrompt() {
        WindowDriver driver;
        QVERIFY(driver.run("seq 300"));
        QVERIFY(waitFor([&] { return driver.pane()->session()->isAtPrompt(); }));
        driver.press("Ctrl+Shift+K");
        QVERIFY(waitFor([&] { return driver.screen().trimmed() == "ready$"; }));
    }

    void zoomResizesTheTerminal() {
        WindowDriver driver;
        QVERIFY(driver.waitForPrompt());
        const TerminalSize before = driver.pane()->view()->terminalSize();
        driver.press("Ctrl++");
        driver.press("Ctrl++");
        const TerminalSize after = driver.pane()->view()->terminalSize();
        QCOMPARE_LT(after.columns, before.columns);
        QVERIFY(driver.run("stty size"));
        QVERIFY(driver.screen().contains(QString("%1 %2").arg(after.lines).arg(after.columns)));
        driver.press("Ctrl+0");
        QCOMPARE(driver.pane()->view()->terminalSize(), before);
    }

    void fullScreenProgramsWorkAndResize() {
        WindowDriver driver;
        const auto screenLines = [&] { return driver.pane()->view()->terminalSize().lines; };
        QVERIFY(driver.start("seq -f 'row %g.' 500 | less"));
        QVERIFY(driver.waitForText(QString("row %1.\n:").arg(screenLines() - 1)));
        const int before = screenLines();
        driver.window().resize(1000, 1000);
        QVERIFY(waitFor([&] { return screenLines() > before; }));
        QVERIFY(driver.waitForText(QString("row %1.\n:").arg(screenLines() - 1)));
        driver.type("q");
        QVERIFY(driver.waitForPrompt()); // less can lose a key that arrives together with a resize.

        // top's last column is the command, which it cuts off when the screen is narrow.
        driver.window().resize(1400, 800);
        QVERIFY(driver.start("top -d 100"));
        QVERIFY(driver.waitForText("COMMAND"));
        driver.press("Ctrl+Shift+D");
        driver.press("Ctrl+Shift+Left");
        QVERIFY(waitFor([&] { return driver.screen().contains("PID") && !driver.screen().contains("COMMAND"); }));
        driver.type("q");
        QVERIFY(driver.run("echo \"[$COLUMNS $LINES]\""));
        QVERIFY(driver.screen().contains(
            QString("[%1 %2]").arg(driver.pane()->view()->terminalSize().columns).arg(screenLines())));
    }

    void programsWriteTheClipboardOnlyIfAllowedAndNeverReadIt() {
        WindowDriver driver;
        QApplication::clipboard()->setText("mine");
        QVERIFY(driver.run("printf '\\e]52;c;%s\\a' $(printf theirs | base64)"));
        QCOMPARE(QApplication::clipboard()->text(), "mine");
        Settings::instance().set(setting::kAllowClipboardWrites, true);
        QVERIFY(driver.run("!!"));
        QCOMPARE(QApplication::clipboard()->text(), "theirs");
        // The colour request is answered, so an answer to the request before it would have come first.
        QVERIFY(
            driver.run("stty -echo; printf '\\e]52;c;?\\a\\e]11;?\\a'; read -rd '\\'; stty echo; echo \"${REPLY@Q}\""));
        QVERIFY(driver.screen().contains("\n$'\\E]11;rgb:1818/1a1a/2323\\E'"));
        QCOMPARE(QApplication::clipboard()->text(), "theirs");
    }

    void onlyOrdinaryLinksOpen() {
        for (const char* scheme : {"https", "file", "ssh"}) {
            QDesktopServices::setUrlHandler(scheme, this, "recordOpenedLink");
        }
        KeyRecorder terminal;
        for (const QString link : {"file:/etc/passwd", "ssh:host", "https:page"}) {
            emit terminal.view()->urlActivated(QUrl(link), true);
            emit terminal.view()->urlActivated(QUrl(link), false); // A click without Ctrl.
        }
        QCOMPARE(openedLinks_, QStringList{"https:page"});
    }

    void controlSIsExplained() {
        WindowDriver driver({"-e", "sh", "-c", "echo up; cat"});
        QVERIFY(driver.waitForText("up"));
        driver.press("Ctrl+S");
        QVERIFY(waitFor([&] { return driver.pane()->notice().contains("Ctrl+Q"); }));
        driver.press("Ctrl+Q");
        QVERIFY(waitFor([&] { return driver.pane()->notice().isEmpty(); }));
    }

    void labelsShowHostileNamesAsText() {
        QCOMPARE(labelText("a\n\033[m\xff é"), "a\\x0a\\x1b[m\\xff é");
        QCOMPARE(folderLabel(qgetenv("HOME") + "/x"), "~/x");
        QVERIFY(folderLabel(qgetenv("HOME") + "x").startsWith('/'));
    }

private:
    QStringList openedLinks_;
};

NACRE_GUI_TEST_MAIN(TerminalTest)
#include "terminal_test.moc"
