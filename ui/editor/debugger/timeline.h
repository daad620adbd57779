#pragma once

#include <QSlider>

class QAction;
class QLabel;
class QPushButton;

namespace nacre::ui {

class Debugger;

// A slider over the recorded steps, drawn as the depth of the call stack, with the failures marked.
class TimelineSlider : public QSlider {
    Q_OBJECT

public:
    explicit TimelineSlider(Debugger& debugger);

    void refresh();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    struct Bar {
        std::size_t depth = 0;
        bool failed = false;
    };

    QRectF track() const;
    int stepAt(qreal x) const;
    void summarise();
    void seek(int step);

    Debugger& debugger_;
    std::vector<Bar> bars_;
    // What the bars were made from: the recording, its length, the steps dropped, and the width.
    std::tuple<const void*, std::size_t, quint64, int> summarised_;
};

// Under the text: the way back through the recording.
class Timeline : public QWidget {
    Q_OBJECT

public:
    Timeline(Debugger& debugger, const QList<QAction*>& backActions, QAction* leaveReplay);

private:
    void refresh();

    Debugger& debugger_;
    TimelineSlider* slider_;
    QLabel* position_;
};

} // namespace nacre::ui
