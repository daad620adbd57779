#pragma once

#include "ui/editor/view/marks.h"

#include <QWidget>

namespace nacre::ui {

class CodeView;

// Left of the text: how often each line ran and for how long, breakpoints, line numbers, and where the shell is.
class Gutter : public QWidget {
    Q_OBJECT

public:
    explicit Gutter(CodeView* view);

    void setBreakpoints(const QList<BreakpointMark>& marks);
    const QList<BreakpointMark>& breakpoints() const { return breakpoints_; }
    void setCosts(const QHash<int, LineCost>& byLine);
    const QHash<int, LineCost>& costs() const { return costs_; }
    QSize sizeHint() const override;

signals:
    void lineClicked(int line);
    void menuRequested(int line, const QPoint& globalPosition);
    void widthChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    // 0 below the last line.
    int lineAt(qreal y) const;
    int costsWidth() const;
    QString describe(int line) const;
    void paintCost(QPainter& painter, const QRectF& row, const LineCost& cost) const;

    CodeView* view_;
    QList<BreakpointMark> breakpoints_;
    QHash<int, LineCost> costs_;
    LineCost highest_;
    int hoveredLine_ = 0;
};

} // namespace nacre::ui
