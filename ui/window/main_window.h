#pragma once

#include "ui/window/command_line.h"
#include "ui/window/layout_store.h"

#include <QMainWindow>
#include <QPointer>
#include <QTimer>

class QSplitter;

namespace nacre::ui {

class ActionRegistry;
class Course;
class EditorArea;
class Inspector;
class NoticeBar;
class Session;
class SettingsDialog;
class SideColumn;
class StatusLine;
class TerminalActions;
class TerminalTabs;
struct Launch;

// Puts the terminals, the panels and the editor together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const CommandLine& request = {});
    ~MainWindow() override;

    // A trace (.jsonl) goes to the panels and anything else to the editor. Nothing is run.
    void openFile(const QString& path);

    // Points to the lessons, until the user has answered once.
    void welcome();

    ActionRegistry& actionRegistry() const { return *actions_; }
    TerminalTabs* terminals() const { return tabs_; }
    Inspector* inspector() const { return inspector_; }
    // Made on first use.
    EditorArea* editor();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void buildLayout();
    void connectParts();
    void openRequested(const CommandLine& request);

    // In main_window_actions.cpp.
    void addFileActions();
    void addViewActions();
    void addLearnActions();
    void addHelpActions();
    void chooseFile(const QString& title, const QString& filter);
    void openNewWindow();
    SettingsDialog* showSettings();

    void followActiveTerminal();
    void focusTerminal();
    void setPanelsVisible(bool visible);
    EditorArea* showEditor();
    Session* openScriptTerminal(const Launch& launch, const QString& title);
    void connectEditor();
    void raiseSession(const Session* session);
    void report(const QString& problem);

    void restoreLayout();
    void saveLayout();

    ActionRegistry* actions_;
    QSplitter* columns_ = nullptr;
    QSplitter* rows_ = nullptr;
    TerminalTabs* tabs_ = nullptr;
    TerminalActions* terminalActions_ = nullptr;
    Inspector* inspector_ = nullptr;
    SideColumn* side_ = nullptr;
    EditorArea* editor_ = nullptr;
    Course* course_ = nullptr;
    NoticeBar* notice_ = nullptr;
    StatusLine* status_ = nullptr;
    QPointer<SettingsDialog> settingsDialog_;
    QPointer<Session> inspected_;

    LayoutStore layout_;
    QTimer layoutTimer_;
    QString lastProblem_;
    bool closing_ = false;
};

} // namespace nacre::ui
