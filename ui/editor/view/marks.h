#pragma once

#include "ui/editor/text/problem.h"

#include <QHash>

// What the debugger draws on a script. Lines count from 1.
namespace nacre::ui {

struct BreakpointMark {
    enum class Shape { Plain, Conditional, Log };

    QTextCursor anchor;
    Shape shape = Shape::Plain;
    bool active = true;
    QString description;
};

struct ExecutionMark {
    enum class Kind { Current, Caller, Failure, Replay };

    QTextCursor range; // Null if the shell is elsewhere.
    Kind kind = Kind::Current;
};

struct InlineValue {
    QString text;
    bool changed = false;
};

struct LineCost {
    quint64 count = 0;
    quint64 nanoseconds = 0;
};

QColor colourOf(ExecutionMark::Kind kind);
QColor colourOf(Severity severity);
QIcon iconOf(Severity severity);
void paintBreakpoint(QPainter& painter, QPointF centre, BreakpointMark::Shape shape, bool active);
QIcon iconOf(BreakpointMark::Shape shape, bool active);

} // namespace nacre::ui
