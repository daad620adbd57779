#include "ui/editor/view/marks.h"

#include "ui/theme/theme.h"

#include <QPainter>

namespace nacre::ui {

QColor colourOf(ExecutionMark::Kind kind) {
    const Colors& colors = Theme::instance().colors();
    switch (kind) {
    case ExecutionMark::Kind::Caller:
        return colors.green;
    case ExecutionMark::Kind::Failure:
        return colors.error;
    case ExecutionMark::Kind::Replay:
        return colors.purple;
    default:
        return Theme::instance().isDark() ? colors.yellow : QColor(0xd9, 0x9a, 0x00);
    }
}

QColor colourOf(Severity severity) {
    const Colors& colors = Theme::instance().colors();
    const QColor bySeverity[] = {colors.error, colors.warning, colors.blue};
    return bySeverity[static_cast<int>(severity)];
}

QIcon iconOf(Severity severity) {
    switch (severity) {
    case Severity::Error:
        return Theme::icon("error", &Colors::error);
    case Severity::Warning:
        return Theme::icon("warning", &Colors::warning);
    default:
        return Theme::icon("info", &Colors::blue);
    }
}

void paintBreakpoint(QPainter& painter, QPointF centre, BreakpointMark::Shape shape, bool active) {
    const Colors& colors = Theme::instance().colors();
    const QColor colour = active ? colors.error : colors.faintText;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(centre);
    painter.setPen(QPen(colour, 1.4));
    painter.setBrush(active ? QBrush(colour) : QBrush());
    if (shape == BreakpointMark::Shape::Log) {
        painter.drawPolygon(QPolygonF({{0, -5}, {5, 0}, {0, 5}, {-5, 0}}));
    } else {
        painter.drawEllipse(QPointF(), 4.5, 4.5);
    }
    if (shape == BreakpointMark::Shape::Conditional) {
        painter.setPen(QPen(active ? colors.base : colour, 1.2));
        painter.drawLines({QLineF(-2, -1.4, 2, -1.4), QLineF(-2, 1.4, 2, 1.4)});
    }
    painter.restore();
}

QIcon iconOf(BreakpointMark::Shape shape, bool active) {
    QPixmap pixmap(32, 32);
    pixmap.setDevicePixelRatio(2);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    paintBreakpoint(painter, {8, 8}, shape, active);
    painter.end();
    return pixmap;
}

} // namespace nacre::ui
