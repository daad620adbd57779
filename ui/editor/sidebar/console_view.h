#pragma once

#include "ui/theme/theme.h"

#include <QTimer>
#include <QWidget>

class QLineEdit;
class QPlainTextEdit;

namespace nacre::ui {

class Debugger;

// Runs commands in the paused shell, and shows their output and what log breakpoints say.
class ConsoleView : public QWidget {
    Q_OBJECT

public:
    explicit ConsoleView(Debugger& debugger);

signals:
    void messageLogged();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Entry {
        QString text;
        QColor Colors::* colour;
    };

    void submit();
    void print(const QString& text, QColor Colors::* colour);
    void redraw();
    void showPhase();

    Debugger& debugger_;
    QPlainTextEdit* output_;
    QLineEdit* input_;
    QList<Entry> entries_;
    quint64 dropped_ = 0;
    QTimer redrawTimer_;
    QStringList history_;
    qsizetype historyPosition_ = 0;
};

} // namespace nacre::ui
