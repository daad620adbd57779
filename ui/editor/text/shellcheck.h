#pragma once

#include "ui/editor/text/problem.h"

#include <QObject>
#include <QPointer>

class QProcess;

namespace nacre::ui {

class ScriptDocument;

// Runs ShellCheck, if it is installed, over a document's present text.
class ShellCheck : public QObject {
    Q_OBJECT

public:
    // ShellCheck needs gigabytes and minutes for scripts much longer than this.
    static constexpr int kMostLines = 3000;

    explicit ShellCheck(const ScriptDocument& document) : document_(document) {}
    ~ShellCheck() override;

    void start();
    void cancel();
    // Why there are no findings, if it did not run or failed.
    const QString& excuse() const { return excuse_; }

signals:
    void finished(const QList<nacre::ui::Problem>& findings);

private:
    void collect();
    void giveUp(const QString& excuse);

    const ScriptDocument& document_;
    QPointer<QProcess> process_;
    QString excuse_;
};

} // namespace nacre::ui
