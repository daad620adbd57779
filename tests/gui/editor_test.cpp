// Editing, saving, and files as people save them.

#include "tests/gui/support/editor_driver.h"
#include "ui/editor/text/highlighter.h"
#include "ui/editor/view/notice_stack.h"

#include <QComboBox>
#include <QProcess>
#include <QStandardPaths>
#include <QTextBlock>

namespace nacre::ui::test {
namespace {

bool hasProblem(EditorDriver& driver, const QString& part) {
    return std::ranges::any_of(driver.page().checker().problems(),
                               [&](const Problem& problem) { return problem.message.contains(part); });
}

} // namespace

class EditorTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() {
        resetStoredState();
        QDir(statePath({})).removeRecursively();
    }

    void savingKeepsTheModeAndOpeningRunsNothing() {
        const QString path = writeFile("tool.sh", "touch ran\n");
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner | QFile::ReadGroup);
        const auto mode = QFile::permissions(path);
        QFile::link(path, "link.sh");
        EditorDriver driver(QStringList{"link.sh"});
        driver.type("# ");
        driver.press("Ctrl+S");
        QCOMPARE(readFile(path), "# touch ran\n");
        QCOMPARE(QFile::permissions(path), mode);
        QVERIFY(QFileInfo("link.sh").isSymLink());
        QVERIFY(!QFile::exists("ran"));
    }

    void indentingAndComments() {
        EditorDriver driver("edit.sh", "");
        driver.type("if true; then");
        driver.press("Return");
        driver.type("echo yes");
        driver.press("Ctrl+/");
        QCOMPARE(driver.page().script().text(), "if true; then\n    # echo yes");
        driver.press("Ctrl+/");
        driver.press("Ctrl+[");
        QCOMPARE(driver.page().script().text(), "if true; then\necho yes");
    }

    void coloursCarryOverLinesAndFollowEdits() {
        EditorDriver driver("colours.sh", "echo 'one\ntwo'\ndate\n");
        const auto isProse = [&](int line) {
            return Highlighter::isProse(driver.view().document()->findBlockByNumber(line), 1);
        };
        QVERIFY(waitFor([&] { return isProse(1); }));
        QVERIFY(!isProse(2));
        driver.type("#");
        QVERIFY(waitFor([&] { return isProse(0) && !isProse(1) && isProse(2); }));
    }

    void findReplaceAndGoTo() {
        EditorDriver driver("find.sh", "a=1\nfirst() { :; }\nsecond() { echo $a; }\n");
        QVERIFY(waitFor([&] { return driver.page().checker().functions().size() == 2; }));
        driver.press("Ctrl+R");
        driver.type("sec");
        driver.press("Return");
        QCOMPARE(driver.view().caretLine(), 3);
        driver.press("Ctrl+G");
        driver.type("2");
        driver.press("Return");
        QCOMPARE(driver.view().caretLine(), 2);
        driver.press("Ctrl+H");
        driver.type("()");
        driver.press("Tab");
        driver.type(" ()");
        QVERIFY(driver.click("Replace All"));
        QCOMPARE(driver.page().script().text(), "a=1\nfirst () { :; }\nsecond () { echo $a; }\n");
    }

    void syntaxErrorsComeAndGoAsYouType() {
        EditorDriver driver("syntax.sh", "");
        driver.type("if true; fi");
        QVERIFY(waitFor([&] { return hasProblem(driver, "unexpected token `fi'"); }));
        driver.press("Ctrl+A");
        driver.type("if true; then :; fi");
        QVERIFY(waitFor([&] { return !hasProblem(driver, "unexpected token"); }));
    }

    void shellCheckFindingsShowAndCanBeApplied() {
        if (QStandardPaths::findExecutable("shellcheck").isEmpty()) {
            QSKIP("ShellCheck is not installed.");
        }
        EditorDriver driver("check.sh", "#!/bin/bash\nrm $1\n");
        QVERIFY(waitFor([&] { return hasProblem(driver, "SC2086"); }));
        driver.press("F2");
        driver.press("Ctrl+.");
        QCOMPARE(driver.page().script().text(), "#!/bin/bash\nrm \"$1\"\n");
    }

    void changesOnDiskAreFollowedButNeverOverwriteEdits() {
        EditorDriver driver("disk.sh", "echo one\n");
        writeFile("disk.sh", "echo theirs\n");
        QVERIFY(waitFor([&] { return driver.page().script().text() == "echo theirs\n"; }));
        driver.press("Ctrl+Home");
        driver.type("# mine ");
        writeFile("disk.sh", "echo third version\n");
        QVERIFY(driver.showsNotice("Another program has changed"));
        driver.press("Ctrl+S");
        QCOMPARE(readFile("disk.sh"), "echo third version\n");
        QVERIFY(driver.click("Keep Mine"));
        driver.press("Ctrl+S");
        QCOMPARE(readFile("disk.sh"), "# mine echo theirs\n");
    }

    void aFailedSaveKeepsTheText() {
        EditorDriver driver("folder/gone.sh", "echo one\n");
        driver.type("# ");
        QDir("folder").removeRecursively();
        driver.press("Ctrl+S");
        QVERIFY(driver.showsNotice("No such file"));
        QVERIFY(driver.page().script().isModified());
    }

    void unsavedTextSurvivesACrashInAPrivateFile() {
        {
            // The driver's window goes without being asked to close.
            EditorDriver driver("crash.sh", "echo one\n");
            driver.type("# unsaved ");
            const auto copies = [] { return QDir(statePath("recovery")).entryInfoList({"*.json"}); };
            QVERIFY(waitFor([&] { return !copies().isEmpty(); }));
            const auto mode = copies().first().permissions();
            QVERIFY(!mode.testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
        }
        EditorDriver driver(QStringList{});
        QCOMPARE(driver.page().script().text(), "# unsaved echo one\n");
        QVERIFY(driver.showsNotice("recovered"));
    }

    void filesOpenLegiblyAndSaveByteForByte_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("shown");
        QTest::addColumn<QString>("notice");
        const auto row = [](const char* name, const QByteArray& bytes, const QString& shown, const QString& notice) {
            QTest::newRow(name) << bytes << shown << notice;
        };
        row("CRLF", "echo a\r\necho b\r\n", "echo a\necho b\n", "CRLF");
        row("byte-order mark",
            "\xef\xbb\xbf"
            "echo a\n",
            "echo a\n", "byte-order mark");
        row("UTF-16", QByteArray("\xff\xfel\0s\0\n\0", 8), "ls\n", "UTF-16");
        row("Latin-1", "echo d\xe9j\xe0 vu, caf\xe9\n", "echo déjà vu, café\n", "Which encoding");
        row("Shift-JIS", "echo \x82\xb1\x82\xf1\x82\xc9\x82\xbf\x82\xcd\n", "echo こんにちは\n", "Which encoding");
        row("GBK", "echo \xc4\xe3\xba\xc3\xa3\xac\xca\xc0\xbd\xe7\n", "echo 你好，世界\n", "Which encoding");
        row("CP1251", "echo \xcf\xf0\xe8\xe2\xe5\xf2, \xec\xe8\xf0\n", "echo Привет, мир\n", "Which encoding");
        row("no final newline", "echo a", "echo a", "");
        row("pasted from the web", "echo\u00a0\u201chi\u201d\n", "echo\u00a0\u201chi\u201d\n", "Look-alike");
    }

    void filesOpenLegiblyAndSaveByteForByte() {
        const QFETCH(QByteArray, bytes);
        const QFETCH(QString, shown);
        const QFETCH(QString, notice);
        EditorDriver driver("saved.sh", bytes);
        QCOMPARE(driver.page().script().text(), shown);
        QVERIFY(driver.showsNotice(notice));
        QVERIFY(driver.page().script().saveAs("copy.sh"));
        QCOMPARE(readFile("copy.sh"), bytes);
    }

    void whatWouldTripTheShellCanBeFixed() {
        EditorDriver driver("windows.sh", "\xef\xbb\xbf"
                                          "echo\u00a0\u201chi\u201d\r\n");
        QVERIFY(driver.showsNotice("CRLF"));
        QVERIFY(waitFor([&] {
            for (QPushButton* fix : driver.page().notices()->findChildren<QPushButton*>()) {
                if (fix->isVisible()) {
                    fix->click();
                    break;
                }
            }
            return driver.page().notices()->texts().isEmpty();
        }));
        QVERIFY(driver.page().save());
        QCOMPARE(readFile("windows.sh"), "echo \"hi\"\n");
    }
};

} // namespace nacre::ui::test

NACRE_GUI_TEST_MAIN(nacre::ui::test::EditorTest)
#include "editor_test.moc"
