#pragma once

#include "shellcore/debug/controller.h"
#include "ui/session/session_types.h"

#include <QObject>
#include <QPointer>
#include <QSet>

namespace nacre::ui {

class Session;

// A debug::Controller joined to one terminal's shell. It outlives the terminal, for the sake of the recording.
// Its signals come from inside the controller, so their slots must not call back into it.
class DebugSession : public QObject, private debug::Listener {
    Q_OBJECT

public:
    enum class Role { Debugged, Run, Prompt };

    DebugSession(Session* session, Role role, const debug::RunOptions& options, QObject* parent);

    Role role() const { return role_; }
    // Null once the terminal is closed.
    Session* session() const;
    debug::Controller& controller() { return controller_; }
    // Set once the shell and all that was followed from it are gone.
    std::optional<Ending> ending() const { return connections_.isEmpty() ? ending_ : std::nullopt; }
    // A script is under way; at a prompt, a command line in which the shell has paused.
    bool isBusy() const;
    bool hasPausedProcess() const;
    void stop();
    bool wasStopped() const { return stopped_; }

signals:
    // `urgent`: there is a view, and it differs from the one before.
    void changed(bool urgent);
    void paused(bool firstAtPrompt);
    void messageLogged(const std::string& message, const nacre::debug::Location& location);
    void ended();

private:
    void send(debug::Controller::Connection connection, const std::string& message);
    void closeConnection(quint64 connection);
    void noteEnding(const Ending& ending);

    void viewChanged() override;
    void stopped(const debug::View& view) override;
    void processChanged(const debug::Process& /*process*/) override { emit changed(false); }
    void watchesChanged() override { viewChanged(); }
    void breakpointsChanged() override { emit changed(false); }
    void recordingChanged() override { emit changed(false); }
    void logged(const std::string& message, const debug::Location& location) override;

    QPointer<Session> session_;
    Role role_;
    QSet<quint64> connections_;
    std::optional<Ending> ending_;
    bool pausedInThisLine_ = false;
    bool stopped_ = false;
    debug::Controller controller_;
};

} // namespace nacre::ui
