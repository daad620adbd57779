#include "tests/gui/support/gui_test.h"

#include <QDir>
#include <QFile>
#include <QLoggingCategory>
#include <QWidget>

#include <filesystem>
#include <sys/wait.h>

namespace nacre::ui::test {

// Directly under /tmp, since the path of a Unix socket may be only about 100 bytes long.
Sandbox::Sandbox() : root_("/tmp/nacre-test-XXXXXX") {
    if (!root_.isValid()) {
        qFatal("Cannot make a sandbox: %s", qPrintable(root_.errorString()));
    }
    const QDir root(root_.path());
    root.mkdir("home");
    root.mkdir("run", QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    qputenv("HOME", QFile::encodeName(root.filePath("home")));
    qputenv("XDG_RUNTIME_DIR", QFile::encodeName(root.filePath("run")));
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_STATE_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "HISTFILE",
                             "INPUTRC", "BASH_ENV", "ENV", "PROMPT_COMMAND", "LANGUAGE", "LC_ALL", "LESS", "CDPATH"}) {
        qunsetenv(name);
    }
    qputenv("LANG", "C.UTF-8");
    const QString screens =
        writeFile(root.filePath("screens.json"), R"({"screens": [{"width": 3840, "height": 2160}]})");
    qputenv("QT_QPA_PLATFORM",
            qEnvironmentVariable("NACRE_TEST_PLATFORM", "offscreen:configfile=" + screens).toLocal8Bit());
    QDir::setCurrent(QDir::homePath());
    qputenv("PWD", qgetenv("HOME"));
    writeFile(".bashrc", "PS1='ready$ '\n");
    QLoggingCategory::setFilterRules("default.debug=false"); // QTermWidget is talkative.
}

// Shells that were hung up still save their history, and would leave it behind in a half-removed folder.
Sandbox::~Sandbox() {
    const QDeadlineTimer deadline(5000);
    siginfo_t child{};
    while (waitid(P_ALL, 0, &child, WEXITED | WNOHANG) == 0 && !deadline.hasExpired()) {
        QTest::qSleep(5);
    }
    std::error_code ignored; // Qt cannot remove files whose names are not UTF-8.
    std::filesystem::remove_all(root_.path().toStdString(), ignored);
}

bool waitFor(const std::function<bool()>& condition) {
    const int seconds = qEnvironmentVariableIntValue("NACRE_TEST_PATIENCE");
    return QTest::qWaitFor(condition, seconds > 0 ? seconds * 1000 : kPatienceMs);
}

QString writeFile(const QString& name, const QByteArray& content) {
    QFile file(QDir::home().filePath(name));
    QDir().mkpath(QFileInfo(file).path());
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        qFatal("Cannot write %s: %s", qPrintable(file.fileName()), qPrintable(file.errorString()));
    }
    return file.fileName();
}

QByteArray readFile(const QString& name) {
    QFile file(QDir::home().filePath(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void saveScreenshot(QWidget* widget, const QString& name) {
    const QString folder = qEnvironmentVariable("NACRE_SCREENSHOTS");
    if (!folder.isEmpty()) {
        QCoreApplication::processEvents();
        widget->grab().save(QDir(folder).filePath(name + ".png"));
    }
}

} // namespace nacre::ui::test
