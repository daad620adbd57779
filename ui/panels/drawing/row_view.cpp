#include "ui/panels/drawing/row_view.h"

#include <QHoverEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace nacre::ui {
namespace {

class RowHeightDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {100, std::max(QFontMetrics(fontFor(Face::Code)).height(), QFontMetrics(QFont()).height()) + 9};
    }
};

} // namespace

RowView::RowView(const QString& name, RowPainter paintRow, QWidget* parent)
    : QTreeView(parent), paintRow_(std::move(paintRow)) {
    setAccessibleName(name);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(16);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setEditTriggers(NoEditTriggers);
    setContextMenuPolicy(Qt::CustomContextMenu);
    setItemDelegate(new RowHeightDelegate(this));
    viewport()->setAttribute(Qt::WA_Hover);
    connect(&Theme::instance(), &Theme::changed, this, &RowView::doItemsLayout);
}

void RowView::paintEvent(QPaintEvent* event) {
    if (composeEmptyPage_ && (model() == nullptr || model()->rowCount() == 0)) {
        Page page(viewport()->width(), viewport()->height());
        composeEmptyPage_(page);
        QPainter painter(viewport());
        page.paint(painter, event->rect());
        return;
    }
    QTreeView::paintEvent(event);
}

void RowView::drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Colors& colors = themeColors();
    const QRectF row(4, option.rect.top(), viewport()->width() - 8, option.rect.height() - 1);
    painter->save();
    if (selectionModel()->isSelected(index)) {
        paintBox(*painter, row, tintOf(colors.selection, 0.75F), hasFocus() ? QPen(colors.accent) : Qt::NoPen, 5);
    } else if (hovered_ == index) {
        paintBox(*painter, row, colors.raised, Qt::NoPen, 5);
    }
    const int left = visualRect(index).left();
    for (int x = left - indentation() - 5; x > 0; x -= indentation()) {
        painter->fillRect(x, option.rect.top(), 1, option.rect.height(), colors.border);
    }
    if (model()->hasChildren(index)) {
        Theme::icon(isExpanded(index) ? "chevron-down" : "chevron-right")
            .paint(painter, QRect(left - 11, qRound(row.center().y()) - 6, 12, 12));
    }
    paintRow_(*painter, QRectF(QPointF(left + 4, row.top()), row.bottomRight() - QPointF(6, 0)), index);
    painter->restore();
}

bool RowView::viewportEvent(QEvent* event) {
    if (const auto* hover = dynamic_cast<QHoverEvent*>(event)) {
        const QModelIndex under =
            event->type() == QEvent::HoverLeave ? QModelIndex() : indexAt(hover->position().toPoint());
        if (hovered_ != under) {
            hovered_ = under;
            viewport()->update();
        }
    }
    return QTreeView::viewportEvent(event);
}

qreal paintInRow(QPainter& painter, const QRectF& row, qreal left, const TextBlock& text) {
    text.paint(painter, {left, row.center().y() - (text.height() / 2)});
    return left + text.width();
}

} // namespace nacre::ui
