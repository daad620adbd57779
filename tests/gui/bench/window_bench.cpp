// Measures the window, with its panels open, beside a bare QTermWidget that runs bash. They take turns, and each figure
// is a median.

#include "tests/gui/support/editor_driver.h"
#include "ui/session/session.h"
#include "ui/settings/settings_table.h"
#include "ui/terminal/terminal_pane.h"
#include "ui/terminal/terminal_view.h"

#include <QProcess>

#include <cstdio>
#include <ctime>
#include <unistd.h>

using namespace nacre::ui;
using namespace nacre::ui::test;

namespace {

using Measurement = std::function<double()>;

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

// Either terminal: keys go in, and the last bytes that reached the screen are kept.
class Subject {
public:
    explicit Subject(QTermWidget* terminal) : terminal_(terminal) {}

    void saw(const QByteArray& bytes) { recent_ = (recent_ + bytes.right(64)).right(64); }

    void await(const QByteArray& ending) const {
        while (!recent_.endsWith(ending)) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

    double send(const QString& keys, const QByteArray& ending = "ready$ ") {
        recent_.clear();
        return millisecondsOf([&] {
            terminal_->sendText(keys);
            await(ending);
        });
    }

    double echo() {
        QTest::qWait(20);
        const double time = send("x", "x");
        send("\x7f", "\033[K");
        return time;
    }

    double interruptFlood() {
        terminal_->sendText("yes\r");
        QEventLoop flood;
        QTimer::singleShot(500, &flood, &QEventLoop::quit);
        flood.exec();
        return send("\003");
    }

private:
    QTermWidget* terminal_;
    QByteArray recent_;
};

void compare(const char* name, int rounds, const Measurement& bare, const Measurement& nacre) {
    std::array<std::vector<double>, 2> times;
    for (int round = 0; round < rounds; ++round) {
        times[0].push_back(bare());
        times[1].push_back(nacre());
    }
    for (std::vector<double>& each : times) {
        std::sort(each.begin(), each.end());
    }
    const double bareTime = times[0][rounds / 2];
    const double nacreTime = times[1][rounds / 2];
    std::printf("%-24s %10.2f %10.2f %7.2f\n", name, bareTime, nacreTime, nacreTime / bareTime);
}

// From starting the program to its shell's first prompt, at which the shell notes the time and leaves.
double firstPrompt(const QString& program) {
    resetStoredState();
    const qint64 start = QDateTime::currentMSecsSinceEpoch();
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + '/' + program);
    if (!process.waitForFinished(kPatienceMs) || process.exitCode() != 0) {
        qFatal("%s failed: %s", qPrintable(program), process.readAllStandardError().constData());
    }
    return (readFile("prompted").toDouble() * 1000) - static_cast<double>(start);
}

double residentMegabytes() {
    return readFile("/proc/self/statm").split(' ').at(1).toDouble() * getpagesize() / 1e6;
}

void compareRunningTerminals(WindowDriver& driver, Subject& nacre) {
    TerminalView* view = driver.pane()->view();
    QTermWidget terminal(0);
    Subject bare(&terminal);
    QObject::connect(&terminal, &QTermWidget::receivedData, &terminal,
                     [&](const QString& text) { bare.saw(text.right(64).toLatin1()); });
    terminal.setShellProgram("/bin/bash");
    terminal.setTerminalFont(view->getTerminalFont());
    terminal.setHistorySize(setting::kScrollbackLines.fallback);
    terminal.resize(view->size());
    terminal.show();
    terminal.startShellProgram();
    bare.await("ready$ ");

    const QString flood = "seq 1000000\r";
    compare("seq 1000000", 5, [&] { return bare.send(flood); }, [&] { return nacre.send(flood); });
    compare("key to echo", 101, [&] { return bare.echo(); }, [&] { return nacre.echo(); });
    compare("Ctrl+C stops yes", 5, [&] { return bare.interruptFlood(); }, [&] { return nacre.interruptFlood(); });
}

// The script times itself, so that starting it does not count.
void compareWatchedScripts() {
    constexpr int kRounds = 7;
    constexpr int kRoundsToTellFivePercent = 61;
    const QString script = writeFile("busy.sh", R"(start=${EPOCHREALTIME/.}
add() { sum=$((sum + $1 % 7)); }
for ((i = 0; i < 200000; i++)); do add $i; word=item$i; [[ $word == *99 ]] && list+=("${word#item}"); done
echo $((${EPOCHREALTIME/.} - start)) >~/elapsed
)");
    const auto timeOf = [](const std::function<void()>& run) {
        return [run] {
            QFile::remove("elapsed");
            QEventLoop loop;
            QTimer poll;
            QObject::connect(&poll, &QTimer::timeout, &loop, [&] {
                if (readFile("elapsed").endsWith('\n')) {
                    loop.quit();
                }
            });
            run();
            poll.start(50);
            loop.exec();
            return readFile("elapsed").toDouble() / 1000;
        };
    };
    const auto bash = timeOf([&] { QProcess::execute("/bin/bash", {script}); });
    const auto engine = timeOf([&] { QProcess::execute(Session::enginePath(), {script}); });
    {
        WindowDriver driver;
        const auto atPrompt = timeOf([&] { std::ignore = driver.start(". ./busy.sh"); });
        const auto fresh = [&] {
            std::ignore = driver.run("unset list sum");
            return atPrompt();
        };
        compare("panels open, to bash", kRounds, bash, fresh);
        driver.trigger("view.panels");
        compare("hidden, to the engine", kRoundsToTellFivePercent, engine, fresh);
    }
    EditorDriver driver(QStringList{script});
    compare("debugger, to bash", kRounds, bash, timeOf([&] {
                std::ignore = waitFor([&] { return driver.debugger().phase() != Debugger::Phase::Running; });
                driver.trigger("debug.continue");
            }));
}

void measureIdleAndMemory(Subject& nacre) {
    const auto idle = [](int milliseconds) {
        QEventLoop loop;
        QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
        loop.exec();
    };
    idle(6000);
    const std::clock_t before = std::clock();
    idle(5000);
    std::printf("\nCPU time in 5 idle seconds: %.1f ms\n",
                1000.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC);

    QString sizes;
    for (int count = 1; count <= 15000; ++count) {
        nacre.send(QString("echo {a,b}$HOME %1\r").arg(count));
        if (count % 2500 == 0) {
            sizes += QString::asprintf(" %.1f", residentMegabytes());
        }
    }
    std::printf("Resident MB after each 2,500 commands:%s\n", qPrintable(sizes));
}

} // namespace

int main(int argc, char** argv) {
    const Sandbox sandbox;
    const QApplication application(argc, argv);
    std::setvbuf(stdout, nullptr, _IONBF, 0);
    std::printf("%-24s %10s %10s %7s\n", "milliseconds", "bare", "Nacre", "ratio");

    const QByteArray usualStartup = readFile(".bashrc");
    // Asking where the cursor is shows that the terminal is taking output.
    writeFile(".bashrc",
              R"(ask='\e[6n' PROMPT_COMMAND='read -rsdR -p "${ask@E}"; echo $EPOCHREALTIME >~/prompted; exit 0')");
    compare("first prompt", 45, [] { return firstPrompt("bare_terminal"); }, [] { return firstPrompt("nacre"); });
    writeFile(".bashrc", usualStartup);
    resetStoredState();
    compareWatchedScripts();
    resetStoredState();

    WindowDriver driver;
    Subject nacre(driver.pane()->view());
    const QObject listener;
    QObject::connect(driver.pane()->session(), &Session::output, &listener,
                     [&](const QByteArray& bytes) { nacre.saw(bytes); });
    if (!driver.run("true")) {
        return 1;
    }
    compareRunningTerminals(driver, nacre);
    measureIdleAndMemory(nacre);
    return 0;
}
