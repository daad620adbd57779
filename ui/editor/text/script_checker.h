#pragma once

#include "ui/editor/text/hazards.h"
#include "ui/editor/text/shellcheck.h"

#include <QTimer>

namespace nacre {
struct Outline;
}

namespace nacre::ui {

// Keeps a script's problems, hazards and functions up to date as it is typed. Nothing in the script is ever run.
class ScriptChecker : public QObject {
    Q_OBJECT

public:
    struct Function {
        QString name;
        QTextCursor range;
        int line() const;
    };

    explicit ScriptChecker(ScriptDocument& script);

    // Each in the order of the text.
    const QList<Problem>& problems() const { return problems_; }
    const QList<Function>& functions() const { return functions_; }
    const QList<Hazard>& hazards() const { return hazards_; }
    // Why ShellCheck has not looked at the script; empty if it has.
    const QString& limitation() const { return shellCheck_.excuse(); }

signals:
    void changed();
    void functionsChanged();

private:
    void noteEdit();
    void check();
    void takeOutline(const Outline& outline, const QByteArray& text);
    void findHazards();
    void merge();

    ScriptDocument& script_;
    QTimer pause_;
    ShellCheck shellCheck_;
    // Numbers the texts, so that what was found in an older one is dropped.
    int edition_ = 0;
    bool hazardsDue_ = false;
    QList<Problem> syntaxErrors_;
    QList<Problem> lookAlikes_;
    QList<Problem> findings_;
    QList<Problem> problems_;
    QList<Function> functions_;
    QList<Hazard> hazards_;
};

} // namespace nacre::ui
