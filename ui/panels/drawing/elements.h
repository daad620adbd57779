#pragma once

#include "ui/panels/drawing/page.h"

// Small things that several panels draw.
namespace nacre::ui {

// A short label on a wash of colour.
class Pill {
public:
    Pill(const QString& text, const QColor& hue);

    QSizeF size() const;
    QRectF draw(Page& page, QPointF topLeft) const;
    // Returns where the next pill to its left may end.
    qreal drawEndingAt(Page& page, qreal right, qreal top) const;
    void paint(QPainter& painter, QPointF topLeft) const;

private:
    TextBlock block_;
    QColor hue_;
};

// The spot's name is the button's text.
void addButton(Page& page, Flow& flow, const QString& iconName, Spot spot, Face face = Face::Small);
void addLink(Page& page, Spot spot);
void addIconLine(Page& page, const QString& iconName, QColor Colors::* color, const RichText& text);
// Fills the view with the reason why there is nothing to show, and perhaps a command to try.
void addEmptyState(Page& page, const QString& iconName, const QString& title, const QString& explanation,
                   std::string_view example = {});
void addArrowHead(Page& page, QPointF tip, const QColor& color, Qt::ArrowType direction = Qt::RightArrow);

} // namespace nacre::ui
