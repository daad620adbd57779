#include "tests/gui/support/window_driver.h"

#include "ui/session/session.h"
#include "ui/settings/action_registry.h"
#include "ui/settings/settings.h"
#include "ui/terminal/terminal_view.h"
#include "ui/window/terminal_tabs.h"

#include <QAbstractButton>
#include <QMessageBox>

namespace nacre::ui::test {

WindowDriver::WindowDriver(const QStringList& arguments) : window_(CommandLine::parse(arguments)) {
    window_.show();
    window_.resize(1280, 760);
    window_.activateWindow();
    if (!QTest::qWaitForWindowActive(&window_, kPatienceMs)) {
        qFatal("The window did not become active.");
    }
}

TerminalPane* WindowDriver::pane() const {
    return tabs().activePane();
}

QString WindowDriver::screen() const {
    return pane() != nullptr ? pane()->view()->allText() : QString();
}

// Without a window manager, nothing gives the window its focus back after a dialog.
QWidget* WindowDriver::focusTarget() {
    if (QApplication::activeWindow() == nullptr) {
        window_.activateWindow();
        std::ignore = QTest::qWaitForWindowActive(&window_, kPatienceMs);
    }
    return QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : &window_;
}

void WindowDriver::type(const QString& text) {
    for (const char32_t code : text.toUcs4()) {
        const QString character = QString::fromUcs4(&code, 1);
        QTest::sendKeyEvent(QTest::Click, focusTarget(), static_cast<Qt::Key>(QChar::toUpper(code)), character,
                            Qt::NoModifier);
    }
}

void WindowDriver::press(const QString& key) {
    const QKeyCombination combination = QKeySequence(key, QKeySequence::PortableText)[0];
    const Qt::Key code = combination.key();
    const bool hasControlForm = code == Qt::Key_Space || (code >= Qt::Key_A && code <= Qt::Key_Z);
    if (hasControlForm && combination.keyboardModifiers().testFlag(Qt::ControlModifier)) {
        // A real keyboard gives the control character as the key's text, which QTest does not.
        QTest::sendKeyEvent(QTest::Click, focusTarget(), code, QString(QChar(code & 0x1f)),
                            combination.keyboardModifiers());
    } else {
        QTest::keyClick(focusTarget(), code, combination.keyboardModifiers());
    }
}

void WindowDriver::trigger(const QString& actionId) {
    QAction* action = window_.actionRegistry().find(actionId);
    if (action == nullptr) {
        qFatal("There is no action %s.", qPrintable(actionId));
    }
    action->trigger();
}

bool WindowDriver::waitOrShowScreen(const std::function<bool()>& condition) const {
    if (waitFor(condition)) {
        return true;
    }
    qWarning().noquote() << "The terminal shows:\n" << screen().right(2000);
    return false;
}

bool WindowDriver::waitForText(const QString& text) const {
    return waitOrShowScreen([&] { return screen().contains(text); });
}

bool WindowDriver::waitForPrompt() const {
    return waitOrShowScreen([&] { return screen().trimmed().endsWith('$'); });
}

bool WindowDriver::start(const QString& commandLine) {
    if (!waitForPrompt()) {
        return false;
    }
    // Readline turns bracketed paste off when it accepts a line, so that sequence tells that Enter has been taken.
    QByteArray output;
    const QObject listener;
    QObject::connect(pane()->session(), &Session::output, &listener, [&](const QByteArray& bytes) { output += bytes; });
    type(commandLine);
    press("Return");
    return waitOrShowScreen([&] { return output.contains("\033[?2004l"); });
}

bool WindowDriver::run(const QString& commandLine) {
    return start(commandLine) && waitForPrompt();
}

DialogAnswer::DialogAnswer(const QString& buttonLabel) {
    QObject::connect(&poll_, &QTimer::timeout, &poll_, [this, buttonLabel] {
        const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        if (box == nullptr) {
            return;
        }
        poll_.stop();
        question_ = box->text();
        for (QAbstractButton* button : box->buttons()) {
            if (button->text().remove('&') == buttonLabel) {
                button->click();
                return;
            }
        }
        qFatal("No button %s under: %s", qPrintable(buttonLabel), qPrintable(question_));
    });
    poll_.start(10);
}

void resetStoredState() {
    for (const QString& key : VersionedFile(configPath("settings.json"), 1).load().keys()) {
        Settings::instance().setValue(key, QJsonValue::Undefined);
    }
    QFile::remove(statePath("layout.json"));
}

} // namespace nacre::ui::test
