#pragma once

#include "ui/models/subject.h"

#include <QTimer>
#include <QWidget>

class QSplitter;

namespace nacre::ui {

class ActionRegistry;
class CommandList;
class Page;
class PanelDeck;
class PreviewStrip;
class Session;
class Sheet;

// The column beside the terminal: the commands that a shell ran, and the panels that explain them.
// While it is hidden, the shells record as little as they can.
class Inspector : public QWidget {
    Q_OBJECT

public:
    Inspector(ActionRegistry& actions, QWidget* parent);
    ~Inspector() override;

    // Starts collecting what the session's shell reports. Call it before Session::start().
    void watch(Session* session);
    // Shows a watched session, or none.
    void showSession(Session* session);
    // Shows a saved trace until it is closed. Nothing in it is run.
    bool openTrace(const QString& path, QString* error);
    void closeTrace();
    // Makes the panels show the command that this process of the session is at, and its variables. 0 lets go.
    void followProcess(Session* session, qint64 processId);

    // Null unless the session is watched and runs the engine.
    ShellLog* logOf(Session* session) const;
    Subject& subject() { return subject_; }
    PanelDeck& deck() const { return *deck_; }

signals:
    // An action needs the panels to be visible.
    void showRequested();
    void terminalFocusRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Watched {
        std::unique_ptr<ShellLog> log;
        bool isDebugged = false;
    };

    void addNavigationActions(ActionRegistry& actions);
    void applySettings();
    void tellShells();
    void showSource();
    QString bannerText() const;
    void composeBanner(Page& page);
    void composeIdlePage(Page& page) const;
    void report(const QString& message, bool isProblem);
    void typeCommand(const QByteArray& command, bool pressEnter);

    Subject subject_;
    std::map<Session*, Watched> watched_;
    QPointer<Session> session_;
    std::unique_ptr<ShellLog> trace_;
    QString traceDescription_;
    QString message_;
    bool messageIsProblem_ = false;
    QTimer messageTimer_;

    Sheet* banner_;
    Sheet* idlePage_;
    Sheet* messageBar_;
    QSplitter* splitter_;
    CommandList* list_;
    PreviewStrip* previewStrip_;
    PanelDeck* deck_;
};

} // namespace nacre::ui
