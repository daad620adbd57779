#pragma once

#include <QFrame>

namespace nacre::ui {

class TerminalPane;

// The active terminal's directory, last exit status, jobs and size.
class StatusLine : public QFrame {
    Q_OBJECT

public:
    explicit StatusLine(QWidget* parent);

    void describe(const TerminalPane* pane);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString folder_;
    QString status_;
    bool failed_ = false;
    QString jobs_;
    QString size_;
};

} // namespace nacre::ui
