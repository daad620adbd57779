#include "ui/editor/view/gutter.h"

#include "ui/editor/view/code_view.h"
#include "ui/editor/view/display_text.h"
#include "ui/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace nacre::ui {
namespace {

constexpr int kBreakpointWidth = 20;
constexpr int kArrowWidth = 16;
constexpr qreal kCostScale = 0.82;
constexpr int kTimeColumns = 8;

void paintArrow(QPainter& painter, QPointF centre, ExecutionMark::Kind kind) {
    const QColor colour = colourOf(kind);
    const bool isLive = kind == ExecutionMark::Kind::Current || kind == ExecutionMark::Kind::Failure;
    painter.setPen(QPen(colour, 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(isLive ? QBrush(colour) : QBrush());
    painter.drawPolygon(QPolygonF({{-3, -4.5}, {4, 0}, {-3, 4.5}}).translated(centre));
}

} // namespace

Gutter::Gutter(CodeView* view) : QWidget(view), view_(view) {
    setMouseTracking(true);
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(tr("Line numbers and breakpoints"));
}

void Gutter::setBreakpoints(const QList<BreakpointMark>& marks) {
    breakpoints_ = marks;
    update();
}

void Gutter::setCosts(const QHash<int, LineCost>& byLine) {
    costs_ = byLine;
    highest_ = {};
    for (const LineCost& cost : byLine) {
        highest_ = {std::max(highest_.count, cost.count), std::max(highest_.nanoseconds, cost.nanoseconds)};
    }
    emit widthChanged();
    update();
}

int Gutter::costsWidth() const {
    const qsizetype columns = QString::number(highest_.count).size() + 2 + kTimeColumns + 1;
    const QFontMetrics metrics(scaledFont(view_->font(), kCostScale));
    return costs_.isEmpty() ? 0 : metrics.horizontalAdvance(QString(columns, '0'));
}

QSize Gutter::sizeHint() const {
    const QString widest = QString::number(std::max(view_->blockCount(), 10));
    return {costsWidth() + kBreakpointWidth + view_->fontMetrics().horizontalAdvance(widest) + kArrowWidth, 0};
}

int Gutter::lineAt(qreal y) const {
    for (const CodeView::VisibleLine& line : view_->visibleLines()) {
        if (y < line.rect.bottom()) {
            return line.block.blockNumber() + 1;
        }
    }
    return 0;
}

QString Gutter::describe(int line) const {
    QStringList facts;
    for (const BreakpointMark& mark : breakpoints_) {
        if (mark.anchor.blockNumber() + 1 == line) {
            facts.append(mark.description);
        }
    }
    if (const LineCost cost = costs_.value(line); cost.count > 0) {
        facts.append(tr("Runs: %1. Time on this line, without the functions it called: %2.")
                         .arg(QString::number(cost.count), formatDuration(cost.nanoseconds)));
    }
    return facts.join('\n');
}

bool Gutter::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(describe(lineAt(help->y()))), this);
        return true;
    }
    if (event->type() == QEvent::MouseMove || event->type() == QEvent::Leave) {
        hoveredLine_ = event->type() == QEvent::Leave ? 0 : lineAt(static_cast<QMouseEvent*>(event)->position().y());
        update();
    }
    if (event->type() == QEvent::Wheel) {
        return QCoreApplication::sendEvent(view_->viewport(), event);
    }
    return QWidget::event(event);
}

void Gutter::mousePressEvent(QMouseEvent* event) {
    if (const int line = lineAt(event->position().y()); line > 0 && event->button() == Qt::LeftButton) {
        emit lineClicked(line);
    }
}

void Gutter::contextMenuEvent(QContextMenuEvent* event) {
    if (const int line = lineAt(event->y()); line > 0) {
        emit menuRequested(line, event->globalPos());
    }
}

void Gutter::paintCost(QPainter& painter, const QRectF& row, const LineCost& cost) const {
    const Colors& colors = Theme::instance().colors();
    painter.setFont(scaledFont(view_->font(), kCostScale));
    const qreal column = QFontMetricsF(painter.font()).horizontalAdvance('0');
    const qreal share = static_cast<qreal>(cost.nanoseconds) / static_cast<qreal>(highest_.nanoseconds + 1);
    const QRectF cell(0, row.y(), costsWidth(), row.height());
    painter.fillRect(QRectF(0, cell.y() + 1, cell.width() * share, cell.height() - 2), withAlpha(colors.orange, 0.25F));
    painter.setPen(colors.mutedText);
    const int toRight = Qt::AlignRight | Qt::AlignVCenter;
    painter.drawText(cell.adjusted(0, 0, -column * (kTimeColumns + 0.5), 0), toRight,
                     QString::number(cost.count) + u'\u00D7');
    painter.drawText(cell.adjusted(0, 0, -column / 2, 0), toRight, formatDuration(cost.nanoseconds));
}

void Gutter::paintEvent(QPaintEvent* /*event*/) {
    const Colors& colors = Theme::instance().colors();
    QPainter painter(this);
    painter.fillRect(rect(), colors.base);
    painter.fillRect(0, 0, costsWidth(), height(), colors.surface);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(0, 0, width(), view_->viewport()->height());

    const ExecutionMark& execution = view_->executionMark();
    const qreal breakpointX = costsWidth() + kBreakpointWidth / 2.0 + 1;
    for (const auto& [block, row] : view_->visibleLines()) {
        const int line = block.blockNumber() + 1;
        const qreal middle = row.center().y();
        if (costs_.contains(line)) {
            paintCost(painter, row, costs_.value(line));
        }
        painter.setFont(view_->font());
        painter.setPen(line == view_->caretLine() ? colors.text : colors.faintText);
        painter.drawText(QRectF(0, row.y(), width() - kArrowWidth, row.height()), Qt::AlignRight | Qt::AlignVCenter,
                         QString::number(line));

        const auto mark = std::find_if(breakpoints_.cbegin(), breakpoints_.cend(), [&](const BreakpointMark& each) {
            return each.anchor.blockNumber() + 1 == line;
        });
        if (mark != breakpoints_.cend()) {
            paintBreakpoint(painter, {breakpointX, middle}, mark->shape, mark->active);
        } else if (line == hoveredLine_) {
            painter.setOpacity(0.3);
            paintBreakpoint(painter, {breakpointX, middle}, BreakpointMark::Shape::Plain, true);
            painter.setOpacity(1);
        }
        if (!execution.range.isNull() && block.contains(execution.range.selectionStart())) {
            paintArrow(painter, {width() - kArrowWidth / 2.0, middle}, execution.kind);
        }
    }
}

} // namespace nacre::ui
