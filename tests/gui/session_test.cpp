#include "tests/gui/support/gui_test.h"
#include "ui/session/argument_bytes.h"
#include "ui/session/output_capture.h"
#include "ui/session/output_scanner.h"
#include "ui/session/session.h"

#include <QRandomGenerator>
#include <QSignalSpy>

#include <fcntl.h>
#include <unistd.h>

using namespace nacre::ui;
using namespace nacre::ui::test;

namespace {

// Writes what the scanner reports as one string: <sequence> and {number|payload} among the text.
struct ScanRecord : OutputScanner::Listener {
    void onText(std::string_view text) override { result += QByteArrayView(text); }
    void onSequence(std::string_view sequence) override {
        result += '<' + QByteArrayView(sequence).sliced(1).toByteArray() + '>';
    }
    void onOperatingSystemCommand(int number, std::string_view payload) override {
        result += '{' + QByteArray::number(number) + '|' + QByteArrayView(payload).toByteArray() + '}';
    }

    QByteArray result;
};

QByteArray scannedInPieces(const QByteArray& input, qsizetype pieceSize) {
    ScanRecord record;
    OutputScanner scanner(record);
    for (qsizetype at = 0; at < input.size(); at += pieceSize) {
        scanner.feed(input.mid(at, pieceSize).toStdString());
    }
    return record.result;
}

struct RecordedSession : Session {
    explicit RecordedSession(const Launch& launch = {}) : Session(launch) {
        connect(this, &Session::output, this, [this](const QByteArray& bytes) { shown += bytes; });
        connect(this, &Session::outputCaptured, this,
                [this](const CapturedOutput& output) { captured.append(output); });
        connect(this, &Session::commandFinished, this, [this](const CommandResult& result) { results.append(result); });
        start();
    }

    bool shows(const QByteArray& text) const {
        return waitFor([&] { return shown.contains(text); });
    }
    bool ends() const {
        return waitFor([&] { return state() == State::Ended; });
    }
    bool runs(const QByteArray& command) {
        const qsizetype before = results.size();
        return waitFor([&] { return shown.endsWith("ready$ "); }) && typeCommand(command, true) &&
               waitFor([&] { return results.size() > before; });
    }

    QByteArray shown;
    QList<CapturedOutput> captured;
    QList<CommandResult> results;
};

Launch posixScript(const QString& script) {
    return {.program = "sh", .arguments = {"-c", script}};
}

qsizetype openDescriptorCount() {
    return QDir("/proc/self/fd").entryList(QDir::AllEntries | QDir::System).size();
}

} // namespace

class SessionTest : public QObject {
    Q_OBJECT

private slots:
    void scanner_data() {
        QTest::addColumn<QByteArray>("input");
        QTest::addColumn<QByteArray>("expected");
        const auto row = [](const char* name, const QByteArray& input, const QByteArray& expected) {
            QTest::newRow(name) << input << expected;
        };
        row("text", "a\r\n\xe6\x97\xa5\xff", "a\r\n\xe6\x97\xa5\xff");
        row("sequences", "a\033[1;31mb\033(Bc\0337\033[2 q", "a<[1;31m>b<(B>c<7><[2 q>");
        row("both string endings", "\033]0;one\a\033]52;c;two\033\\x", "{0|one}{52|c;two}x");
        row("device strings", "a\033Pzz\033\\b\033_G;AAAA\033\\c", "abc");
        row("keyboard protocols", "\033[=1;1u\033[<u\033[?12$px", "x");
        row("colons", "\033[1;38:2::1:2:3;4:3;58:5:9m\033[58:5:1m", "<[1;38;2;1;2;3;4m>");
        row("control inside", "\033[1\n;2H", "\n<[1;2H>");
        row("cancelled", "\033[12\030a\033]0;b\032c", "ac");
        row("unfinished string", "\033]0;never ended\033[mx", "<[m>x");
        row("overlong sequence", "\033[" + QByteArray(5000, '1') + "mx", "x");
        row("overlong string", "\033]52;" + QByteArray(OutputScanner::kLongestString, 'A') + "\ax", "x");
    }

    void scanner() {
        const QFETCH(QByteArray, input);
        const QFETCH(QByteArray, expected);
        QCOMPARE(scannedInPieces(input, input.size()), expected);
        QCOMPARE(scannedInPieces(input, 1), expected);
    }

    void scannerIgnoresHowNoiseIsCut() {
        QRandomGenerator random(1);
        const QByteArray alphabet("\033\033\033[[]]P\\\a;;::0123458?<$ mhH\030\n\xc3\x7f");
        for (int round = 0; round < 2000; ++round) {
            QByteArray noise(60, ' ');
            std::generate(noise.begin(), noise.end(), [&] { return alphabet[random.bounded(alphabet.size())]; });
            QCOMPARE(scannedInPieces(noise, random.bounded(1, 9)), scannedInPieces(noise, noise.size()));
        }
    }

    void captureReadsAsTheScreenDid() {
        OutputCapture capture(1);
        capture.append("10%\r55%\rdone\r\nx\xc3\xa9\bz\a\r\n");
        QCOMPARE(capture.finish().text, "done\nxz\n");
    }

    void argumentsKeepTheirBytes() {
        RecordedSession session({.program = "printf", .arguments = {"<%s>", argumentFromBytes("a\xff\xc3\xa9"), "é"}});
        QVERIFY(session.ends());
        QCOMPARE(session.shown, "<a\xff\xc3\xa9><\xc3\xa9>");
    }

    void programGetsAControllingTerminalAndNothingElse() {
        const int leaked = fcntl(STDERR_FILENO, F_DUPFD, 77);
        qputenv("TMUX", "outer");
        RecordedSession session(posixScript("stty size </dev/tty; echo \"$TERM ${TMUX-none}\"; ls /proc/$$/fd | cat"));
        QVERIFY(session.ends());
        close(leaked);
        qunsetenv("TMUX");
        QCOMPARE(session.shown, "24 80\r\nxterm-256color none\r\n0\r\n1\r\n2\r\n");
    }

    void resizeReachesTheProgram() {
        RecordedSession session(posixScript("trap 'stty size; exit' WINCH; echo set; while :; do sleep 0.05; done"));
        QVERIFY(session.shows("set"));
        session.resize({.columns = 132, .lines = 50});
        QVERIFY(session.shows("50 132"));
    }

    void allOutputArrivesBeforeTheEnding() {
        RecordedSession session(posixScript("seq 100000; exit 3"));
        qsizetype linesAtEnding = 0;
        connect(&session, &Session::ended, this, [&] { linesAtEnding = session.shown.count('\n'); });
        QVERIFY(session.ends());
        QCOMPARE(linesAtEnding, 100000);
        QCOMPARE(session.ending().code, 3);
    }

    void longInputArrivesWhole() {
        RecordedSession session(posixScript("stty raw -echo; echo set; head -c 500000 | wc -c"));
        QVERIFY(session.shows("set"));
        session.sendInput(QByteArray(500000, 'x'));
        QVERIFY(session.shows("500000"));
    }

    void littleOfAFloodComesAfterControlC() {
        RecordedSession session({.program = "yes"});
        QVERIFY(waitFor([&] { return session.shown.size() > 100000; }));
        const qsizetype before = session.shown.size();
        session.sendInput("\003");
        QVERIFY(session.ends());
        QCOMPARE(session.ending().kind, Ending::Kind::Killed);
        QCOMPARE_LT(session.shown.size() - before, 256 * 1024);
    }

    void scriptWithoutInterpreterLineRuns() {
        const QString script = writeFile("plain $script", "printf '<%s>' \"$@\"\n");
        QVERIFY(QFile::setPermissions(script, QFile::ReadOwner | QFile::ExeOwner));
        RecordedSession session({.program = script, .arguments = {"a b", "$HOME"}});
        QVERIFY(waitFor([&] { return session.shown.contains("<a b><$HOME>"); }));
    }

    void failureToStartNamesTheCause() {
        RecordedSession missing({.program = "no-such-program"});
        QVERIFY(missing.ends());
        QCOMPARE(missing.ending().message, "no-such-program could not be started: No such file or directory.");
        RecordedSession lost({.program = "sh", .directory = "/no/such/folder"});
        QVERIFY(lost.ends());
        QVERIFY(lost.ending().message.contains("/no/such/folder"));
    }

    void closingLeavesNoProcessOrDescriptor() {
        const qsizetype descriptors = openDescriptorCount();
        for (int round = 0; round < 5; ++round) {
            auto session = std::make_unique<RecordedSession>();
            QVERIFY(session->runs("sleep 1000 & echo $! >job"));
            const QString shell = QString::number(session->processId());
            session.reset();
            QVERIFY(waitFor([&] { return !QFile::exists("/proc/" + shell); }));
            // The job is an orphan by now, and a container may have nobody to reap it.
            QVERIFY(waitFor([] { return readFile("/proc/" + readFile("job").trimmed() + "/cmdline").isEmpty(); }));
        }
        QVERIFY(waitFor([&] { return openDescriptorCount() <= descriptors; }));
        QCOMPARE(QDir(qEnvironmentVariable("XDG_RUNTIME_DIR"))
                     .entryList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot),
                 QStringList());
    }

    void capturesExactlyEachCommandsOutput() {
        RecordedSession session;
        QVERIFY(session.runs("printf '\\e[31mred\\e[m\\n\\e[?1049hfull screen\\e[?1049lend'; (exit 7)"));
        QVERIFY(session.runs("sleep 1000 >/dev/null & seq 200000"));
        QCOMPARE(session.captured.size(), 2);
        QCOMPARE(session.captured[0].text, "red\nend");
        QCOMPARE(session.results[0].status, 7);
        QCOMPARE(session.results[1].jobCount, 1);

        const CapturedOutput& bounded = session.captured[1];
        QVERIFY(bounded.lineId != session.captured[0].lineId);
        QVERIFY(bounded.text.contains("\n1\n2\n") && bounded.text.contains("\n…\n") &&
                bounded.text.endsWith("\n200000\n"));
        QCOMPARE_LT(bounded.text.size(), 2 * OutputCapture::kKeptAtEachEnd);
        QCOMPARE_GT(bounded.droppedBytes, 1000000);
    }

    void outputCannotForgeAMark() {
        RecordedSession session;
        QVERIFY(session.runs("printf 'a\\e]6973;guess;E;1;99;0\\ab\\e]6973;;E;1;99;0\\ac'"));
        QCOMPARE(session.results.constFirst().status, 0);
        QCOMPARE(session.captured.constFirst().text, "abc");
    }

    void commandsAreTypedOnlyAtThePrompt() {
        RecordedSession session;
        QVERIFY(session.runs("true"));
        QVERIFY(session.shows("ready$ "));
        QCOMPARE(session.runningPrograms(), QStringList());
        session.sendInput("half a line\033[D\033[D");
        QVERIFY(session.typeCommand("cat", true));
        QVERIFY(waitFor([&] { return session.foreground().program == "cat" && session.isRunningCommand(); }));
        QCOMPARE(session.runningPrograms(), QStringList{"cat"});
        QVERIFY(!session.typeCommand("ls", true));
    }
};

NACRE_GUI_TEST_MAIN(SessionTest)
#include "session_test.moc"
