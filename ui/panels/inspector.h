#pragma once

#include <QWidget>

namespace nacre::ui {

class ActionRegistry;
class Session;

// The column beside the terminal: the commands that a shell ran, and the panels that explain them.
// While it is hidden, the shells record as little as they can.
class Inspector : public QWidget {
    Q_OBJECT

public:
    Inspector(ActionRegistry& actions, QWidget* parent);

    // Starts collecting what the session's shell reports. Call it before Session::start().
    void watch(Session* session);
    // Shows a watched session, or none.
    void showSession(Session* session);
    // Shows a saved trace until it is closed. Nothing in it is run.
    bool openTrace(const QString& path, QString* error);
    // Makes the panels show the command that this process of the session is at, and its variables. 0 lets go.
    void followProcess(Session* session, qint64 processId);

signals:
    // An action needs the panels to be visible.
    void showRequested();
    void terminalFocusRequested();
};

} // namespace nacre::ui
