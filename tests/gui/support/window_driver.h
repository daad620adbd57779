#pragma once

#include "tests/gui/support/gui_test.h"
#include "ui/window/main_window.h"

namespace nacre::ui {
class TerminalPane;
}

namespace nacre::ui::test {

// The real window, used as a person would: keys go to whatever has the focus.
class WindowDriver {
public:
    // Takes the arguments of `nacre`.
    explicit WindowDriver(const QStringList& arguments = {});

    MainWindow& window() { return window_; }
    TerminalTabs& tabs() const { return *window_.terminals(); }
    TerminalPane* pane() const;
    // The active terminal's scrollback and screen.
    QString screen() const;

    void type(const QString& text);
    // One key in portable form, such as "Ctrl+Shift+T".
    void press(const QString& key);
    void trigger(const QString& actionId);

    // Each of these prints the screen if it gives up.
    [[nodiscard]] bool waitForText(const QString& text) const;
    [[nodiscard]] bool waitForPrompt() const;
    // Waits for the prompt, types the command line and presses Enter.
    [[nodiscard]] bool start(const QString& commandLine);
    // The same, and waits for the next prompt.
    [[nodiscard]] bool run(const QString& commandLine);

private:
    QWidget* focusTarget();
    bool waitOrShowScreen(const std::function<bool()>& condition) const;

    MainWindow window_;
};

// Answers the next message box by clicking the button with this label, and remembers what it said.
class DialogAnswer {
public:
    explicit DialogAnswer(const QString& buttonLabel);

    // Empty if no box has appeared.
    const QString& question() const { return question_; }

private:
    QTimer poll_;
    QString question_;
};

// Forgets the settings and the saved layout, for a test's cleanup().
void resetStoredState();

} // namespace nacre::ui::test
