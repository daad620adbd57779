#pragma once

#include "ui/panels/drawing/page.h"

#include <QTreeView>

namespace nacre::ui {

// A tree of one column with rounded rows, which a function paints, and a page to show while it is empty.
class RowView : public QTreeView {
    Q_OBJECT

public:
    using RowPainter = std::function<void(QPainter&, const QRectF&, const QModelIndex&)>;

    RowView(const QString& name, RowPainter paintRow, QWidget* parent = nullptr);

    void setEmptyPage(std::function<void(Page&)> compose) { composeEmptyPage_ = std::move(compose); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    bool viewportEvent(QEvent* event) override;

private:
    RowPainter paintRow_;
    std::function<void(Page&)> composeEmptyPage_;
    QPersistentModelIndex hovered_;
};

// Paints the text from `left`, in the middle of the row's height, and returns where it ends.
qreal paintInRow(QPainter& painter, const QRectF& row, qreal left, const TextBlock& text);

} // namespace nacre::ui
