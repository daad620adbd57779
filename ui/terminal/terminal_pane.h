#pragma once

#include "ui/session/session_types.h"

#include <QElapsedTimer>
#include <QFrame>

#include <optional>

namespace nacre::ui {

class NoticeBar;
class ScrollbackSearch;
class Session;
class TerminalView;

struct TerminalSpec {
    enum class Kind {
        Shell,   // Closes when the user ends it; stays, to say why, if it dies.
        Command, // From `nacre -e`: closes when the command ends.
        Script,  // From the editor or a lesson: always stays, so that its output can be read.
    };

    Kind kind = Kind::Shell;
    Launch launch;
    QString title; // Replaces the automatic title.

    // The shell that the settings ask for. A folder that is gone gives way to the home folder.
    static TerminalSpec shell(const QByteArray& directory);
};

// One terminal: a view, the session it shows, and the bars below it.
class TerminalPane : public QFrame {
    Q_OBJECT

public:
    explicit TerminalPane(TerminalSpec spec, QWidget* parent = nullptr);

    // Makes a new session, replacing any earlier one, and starts it once control is back in the event loop.
    Session* launch();
    Session* launch(const Launch& instead);

    const TerminalSpec& spec() const { return spec_; }
    TerminalView* view() const { return view_; }
    Session* session() const { return session_; }
    QString notice() const;
    const std::optional<CommandResult>& lastResult() const { return lastResult_; }
    QByteArray directory() const;

    // The running program and the directory, or the fixed title.
    QString shortTitle() const;
    // What the program asked the title to be, or else the short title in full.
    QString longTitle() const;
    void setFixedTitle(const QString& title);

    // Puts a widget above the terminal, and takes ownership of it.
    void addHeader(QWidget* header);
    void openSearch();
    // At a shell's prompt this clears the screen as well.
    void clearScrollback();
    // Draws a line along the top, to tell the active terminal of several.
    void setMarkedActive(bool marked);

signals:
    void sessionCreated(nacre::ui::Session* session);
    // The title, the directory or the last result changed.
    void changed();
    void focused();
    // A long command ended, with this status if it is known, or the bell rang.
    void attentionWanted(std::optional<int> status);
    void closeRequested();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void connectSession();
    void handleTyped(const QByteArray& bytes);
    void handleForeground(const Foreground& foreground);
    void handleEnding(const Ending& ending);
    void ringBell();
    QString titleWith(const QString& folder) const;

    TerminalSpec spec_;
    TerminalView* view_;
    NoticeBar* notice_;
    ScrollbackSearch* search_ = nullptr;
    Session* session_ = nullptr;
    std::optional<CommandResult> lastResult_;
    QElapsedTimer foreignCommandClock_;
    bool markedActive_ = false;
    bool userHasTyped_ = false;
};

} // namespace nacre::ui
