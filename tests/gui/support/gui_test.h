#pragma once

#include <QApplication>
#include <QTemporaryDir>
#include <QTest>

#include <functional>

namespace nacre::ui::test {

// Long enough for a machine under heavy load; a passing test never waits this long.
inline constexpr int kPatienceMs = 60000;

// Gives the process a home folder, XDG folders and a working directory of its own, a UTF-8 locale, a ~/.bashrc that
// sets the prompt to "ready$ ", and no display (unless NACRE_TEST_PLATFORM names a Qt platform).
class Sandbox {
public:
    Sandbox();
    ~Sandbox();

private:
    QTemporaryDir root_;
};

// Runs the event loop until the condition holds, and says whether it came to.
[[nodiscard]] bool waitFor(const std::function<bool()>& condition);

// Writes a file below the sandbox's home folder, making its parents, and returns its full path.
QString writeFile(const QString& name, const QByteArray& content);
// Empty if the file is missing. A relative name is below the home folder.
QByteArray readFile(const QString& name);

// Saves a picture of the widget as NAME.png in the folder named by NACRE_SCREENSHOTS, if that is set.
void saveScreenshot(QWidget* widget, const QString& name);

} // namespace nacre::ui::test

// QTEST_MAIN, inside a sandbox.
#define NACRE_GUI_TEST_MAIN(TestClass)                                                                                 \
    int main(int argc, char** argv) {                                                                                  \
        const nacre::ui::test::Sandbox sandbox;                                                                        \
        const QApplication application(argc, argv);                                                                    \
        TestClass test;                                                                                                \
        return QTest::qExec(&test, argc, argv);                                                                        \
    }
