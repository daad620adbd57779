#pragma once

#include "ui/panels/panel.h"

#include <QTimer>

namespace nacre::ui {

// The job table as trees of processes. It measures them once a second, and only while it is seen and one runs.
class JobsPanel : public SheetPanel {
    Q_OBJECT

public:
    explicit JobsPanel(Subject& subject);

    void compose(Page& page) override;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Usage {
        Microseconds cpuTime = 0;
        Microseconds measured = 0;
        std::optional<double> share;
    };

    void measure();
    void measureShares(const std::vector<ProcessInfo>& processes, const QHash<int, Usage>& before);
    void addJob(Page& page, const JobInfo& job);
    void addProcess(Page& page, const ProcessInfo& process, int depth, int& rowsLeft);
    void addActions(Page& page, const JobInfo& job);
    void offerSignals(const QString& spotKey, const Request& target);
    void send(const Request& request);

    JobList jobs_;
    QHash<int, Usage> usage_;
    QTimer timer_;
};

} // namespace nacre::ui
