#pragma once

#include "ui/session/session_types.h"

#include <QClipboard>
#include <qtermwidget.h>

class QMimeData;

namespace nacre::ui {

// The screen and keyboard of one terminal. It runs no program: it shows the bytes it is given and emits those typed.
class TerminalView : public QTermWidget {
    Q_OBJECT

public:
    struct Search {
        QString text;
        bool matchCase = false;
        bool isRegularExpression = false;
    };
    enum class SearchStep { Newest, Older, Newer };

    explicit TerminalView(QWidget* parent = nullptr);

    void showOutput(const QByteArray& bytes);
    TerminalSize terminalSize() const;
    // Undoes the modes that a program may have left on, and keeps the scrollback.
    void resetModes();
    void clearScrollback();
    void selectAll();
    // The scrollback and the screen, as plain text.
    QString allText();

    void paste(QClipboard::Mode mode);
    // Files become quoted words; anything else is pasted as text.
    void drop(const QMimeData& data);
    // Selects the match and scrolls to it. Returns whether there is one.
    bool findText(const Search& search, SearchStep step);
    // Changes this terminal's font size; 0 goes back to the size in the settings.
    void zoom(int steps);

signals:
    void typed(const QByteArray& bytes);
    void terminalSizeChanged();
    // `linkActions` act on the link under the pointer, if there is one.
    void contextMenuRequested(const QPoint& globalPosition, const QList<QAction*>& linkActions);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void findEmulation();
    void applyAppearance();
    void applyScrollback();
    void pasteText(const QString& text);
    bool confirmsSeveralLines(const QString& text);
    bool terminalOwnsMouse(Qt::KeyboardModifiers modifiers) const;
    bool zoomByWheel(const QWheelEvent& event);

    Konsole::Emulation* emulation_ = nullptr;
    QWidget* display_ = nullptr;
    int zoom_ = 0;
    int wheelRemainder_ = 0;
};

} // namespace nacre::ui
