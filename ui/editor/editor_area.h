#pragma once

#include <QWidget>

#include <functional>
#include <memory>

namespace nacre::ui {

class ActionRegistry;
class Debugger;
class Session;
struct Launch;

// The editor and the debugger, as the window sees them.
class EditorArea : public QWidget {
    Q_OBJECT

public:
    // Makes a terminal and returns its session, which starts on the next turn of the event loop.
    using OpenTerminal = std::function<Session*(const Launch&, const QString& title)>;

    EditorArea(ActionRegistry& actions, OpenTerminal openTerminal, QWidget* parent = nullptr);
    ~EditorArea() override;

    // Shows its own errors.
    bool openFile(const QString& path);
    void newFile();
    // Starts the script paused on its first command.
    void debugFile(const QString& path, const QStringList& arguments);
    // Asks about unsaved edits. False cancels the closing.
    bool confirmClose();
    // Whether a window that crashed left unsaved text, which the constructor restores.
    static bool hasRecoveredFiles();

    // Lets breakpoints stop the functions and sourced files that an ordinary shell runs.
    void attachSession(Session* session);
    // The stack, variables, breakpoints and console, for the window to place beside the editor and the terminal.
    QWidget* sidebar() const;
    Debugger& debugger() const;

signals:
    // The last file was closed.
    void emptied();
    // A file was opened, for example because a shell reached a breakpoint.
    void wanted();
    void sidebarWanted(bool shown);
    // The terminal of this session should come to the front.
    void sessionWanted(nacre::ui::Session* session);
    // This session's terminal should get the keyboard; with null, the one in front.
    void terminalFocusWanted(nacre::ui::Session* session);
    // The panels should follow this paused process; with 0, let go of it.
    void processViewed(nacre::ui::Session* session, qint64 processId);

private:
    struct Parts;

    void addFocusActions(ActionRegistry& actions);
    void followDebugger();
    void showPause();
    void showSidebar(bool shown);
    void announceViewedProcess();
    void lendKeyboard();
    void showProblem(const QString& message);

    std::unique_ptr<Parts> parts_;
};

} // namespace nacre::ui
