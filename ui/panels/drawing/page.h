#pragma once

#include "ui/panels/drawing/rich_text.h"

#include <QPainterPath>
#include <QPen>

#include <functional>
#include <vector>

namespace nacre::ui {

// A place on a page that the mouse, the keyboard and a screen reader can reach.
struct Spot {
    QString key; // Stays the same when the page is composed again.
    QRectF rect;
    QString name;
    QString toolTip;
    std::function<void()> activate; // On a click, Enter or Space.
    bool activatesOnFocus = false;  // For choosing, which does no harm.
};

// A picture made of text, boxes and lines, composed from top to bottom for one width.
class Page {
public:
    // Later layers cover earlier ones.
    enum class Layer : unsigned char { Card, Well, Lines, Chip, Content };
    struct Label {
        QString text;
        QRectF rect;
    };
    static constexpr qreal kMargin = 12;

    explicit Page(qreal fullWidth = 0, qreal viewHeight = 0);

    // The column being filled, and how far down it is filled.
    qreal left;
    qreal right;
    qreal y = kMargin;
    qreal opacity = 1;

    qreal width() const { return right - left; }
    qreal viewHeight() const { return viewHeight_; }

    void draw(const QRectF& bounds, Layer layer, std::function<void(QPainter&)> paint);
    void box(const QRectF& rect, const QColor& fill, const QPen& border, qreal radius, Layer layer = Layer::Card);
    void stroke(const QPainterPath& path, const QPen& pen);
    void line(QPointF from, QPointF to, const QPen& pen);
    void dot(QPointF center, qreal radius, const QColor& fill, const QPen& border = Qt::NoPen);
    void icon(const QString& name, QColor Colors::* color, const QRectF& rect);
    QRectF text(const TextBlock& block, QPointF topLeft);
    void addSpot(Spot spot);
    // Names an area that can be scrolled to.
    void addAnchor(const QString& key, const QRectF& rect) { anchors_.insert(key, rect); }

    // These fill the column and move `y` down.
    QRectF paragraph(const RichText& text, qreal spaceAfter = 6, int maxLines = 200);
    void heading(const QString& text);

    void paint(QPainter& painter, const QRectF& visible) const;
    // The whole page, at twice the size.
    QImage picture() const;
    const std::vector<Spot>& spots() const { return spots_; }
    const Spot* spot(const QString& key) const;
    // Of a spot or an anchor; null if there is none.
    QRectF area(const QString& key) const;
    // All text, in the order in which it was added.
    const std::vector<Label>& labels() const { return labels_; }
    QString plainText() const;

private:
    struct Mark {
        QRectF bounds;
        Layer layer;
        qreal opacity;
        std::function<void(QPainter&)> paint;
    };

    qreal viewHeight_;
    std::vector<Mark> marks_;
    std::vector<Spot> spots_;
    std::vector<Label> labels_;
    QHash<QString, QRectF> anchors_;
};

// Narrows the page's column while it lives.
class Indent {
public:
    Indent(Page& page, qreal left, qreal right = 0);
    ~Indent();
    Q_DISABLE_COPY_MOVE(Indent)

private:
    Page& page_;
    qreal left_;
    qreal right_;
};

// Puts a rounded card behind whatever is added while it lives.
class Card {
public:
    explicit Card(Page& page, const QColor& hue = {});
    ~Card();
    Q_DISABLE_COPY_MOVE(Card)

private:
    static constexpr qreal kPadding = 10;

    Page& page_;
    QColor hue_;
    QRectF frame_;
    Indent indent_;
};

// Hands out places from left to right, wrapping at the column's edge, and leaves `y` below the last of them.
class Flow {
public:
    explicit Flow(Page& page, qreal gap = 5) : page_(page), gap_(gap), next_(page.left, page.y) {}

    QPointF place(QSizeF size);

private:
    Page& page_;
    qreal gap_;
    QPointF next_;
};

void paintBox(QPainter& painter, const QRectF& rect, const QColor& fill, const QPen& border, qreal radius);

} // namespace nacre::ui
