#include "ui/panels/drawing/page.h"

#include <QPainter>

#include <algorithm>

namespace nacre::ui {

void paintBox(QPainter& painter, const QRectF& rect, const QColor& fill, const QPen& border, qreal radius) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(border);
    painter.setBrush(fill.isValid() ? QBrush(fill) : QBrush());
    // A line of one pixel is sharp only when it runs through the middle of pixels.
    const qreal inset = border.style() == Qt::NoPen ? 0 : 0.5;
    painter.drawRoundedRect(QRectF(rect.toRect()).adjusted(inset, inset, -inset, -inset), radius, radius);
}

Page::Page(qreal fullWidth, qreal viewHeight) : left(kMargin), right(fullWidth - kMargin), viewHeight_(viewHeight) {}

void Page::draw(const QRectF& bounds, Layer layer, std::function<void(QPainter&)> paint) {
    marks_.push_back(
        {.bounds = bounds.adjusted(-3, -3, 3, 3), .layer = layer, .opacity = opacity, .paint = std::move(paint)});
}

void Page::box(const QRectF& rect, const QColor& fill, const QPen& border, qreal radius, Layer layer) {
    draw(rect, layer, [=](QPainter& painter) { paintBox(painter, rect, fill, border, radius); });
}

void Page::stroke(const QPainterPath& path, const QPen& pen) {
    draw(path.controlPointRect(), Layer::Lines, [=](QPainter& painter) { painter.strokePath(path, pen); });
}

void Page::line(QPointF from, QPointF to, const QPen& pen) {
    QPainterPath path(from);
    path.lineTo(to);
    stroke(path, pen);
}

void Page::dot(QPointF center, qreal radius, const QColor& fill, const QPen& border) {
    const QRectF rect(center - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    draw(rect, Layer::Chip, [=](QPainter& painter) {
        painter.setPen(border);
        painter.setBrush(fill);
        painter.drawEllipse(rect);
    });
}

void Page::icon(const QString& name, QColor Colors::* color, const QRectF& rect) {
    draw(rect, Layer::Content,
         [icon = Theme::icon(name, color), rect](QPainter& painter) { icon.paint(&painter, rect.toRect()); });
}

QRectF Page::text(const TextBlock& block, QPointF topLeft) {
    const QRectF rect(topLeft, block.size());
    draw(rect, Layer::Content, [=](QPainter& painter) { block.paint(painter, topLeft); });
    labels_.push_back({.text = block.text(), .rect = rect});
    return rect;
}

void Page::addSpot(Spot spot) {
    spots_.push_back(std::move(spot));
}

QRectF Page::paragraph(const RichText& text, qreal spaceAfter, int maxLines) {
    if (text.isEmpty()) {
        return {left, y, 0, 0};
    }
    const QRectF rect = this->text(TextBlock(text, width(), maxLines), {left, y});
    y = rect.bottom() + spaceAfter;
    return rect;
}

void Page::heading(const QString& text) {
    y += y > kMargin ? 10 : 0;
    const QRectF rect = paragraph(mutedText(text, Face::Caption), 8, 1);
    const qreal middle = std::floor(rect.center().y()) + 0.5;
    if (rect.right() + 8 < right) {
        line({rect.right() + 8, middle}, {right, middle}, QPen(themeColors().border));
    }
}

void Page::paint(QPainter& painter, const QRectF& visible) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Layer layer : {Layer::Card, Layer::Well, Layer::Lines, Layer::Chip, Layer::Content}) {
        for (const Mark& mark : marks_) {
            if (mark.layer == layer && mark.bounds.intersects(visible)) {
                painter.setOpacity(mark.opacity);
                mark.paint(painter);
            }
        }
    }
    painter.setOpacity(1);
}

QImage Page::picture() const {
    constexpr int kScale = 2;
    constexpr qreal kTallest = 12000;
    const QRectF whole(0, 0, right + kMargin, std::min(y + 4, kTallest));
    QImage image(whole.size().toSize() * kScale, QImage::Format_RGB32);
    image.setDevicePixelRatio(kScale);
    image.fill(themeColors().surface);
    QPainter painter(&image);
    paint(painter, whole);
    return image;
}

const Spot* Page::spot(const QString& key) const {
    const auto found = std::ranges::find(spots_, key, &Spot::key);
    return found == spots_.end() ? nullptr : &*found;
}

QRectF Page::area(const QString& key) const {
    const Spot* found = spot(key);
    return anchors_.value(key, found != nullptr ? found->rect : QRectF());
}

QString Page::plainText() const {
    QStringList lines;
    for (const Label& label : labels_) {
        lines.append(label.text);
    }
    return lines.join('\n');
}

Indent::Indent(Page& page, qreal left, qreal right) : page_(page), left_(left), right_(right) {
    page_.left += left_;
    page_.right -= right_;
}

Indent::~Indent() {
    page_.left -= left_;
    page_.right += right_;
}

Card::Card(Page& page, const QColor& hue)
    : page_(page), hue_(hue), frame_(page.left, page.y, page.width(), 0), indent_(page, kPadding, kPadding) {
    page_.y += kPadding - 1;
}

Card::~Card() {
    const Colors& colors = themeColors();
    frame_.setBottom(page_.y + 3);
    page_.box(frame_, hue_.isValid() ? tintOf(hue_, 0.07F) : colors.base,
              hue_.isValid() ? tintOf(hue_, 0.35F) : colors.border, 8);
    page_.y = frame_.bottom() + 8;
}

QPointF Flow::place(QSizeF size) {
    if (next_.x() > page_.left && next_.x() + size.width() > page_.right) {
        next_ = {page_.left, page_.y};
    }
    const QPointF topLeft = next_;
    next_.rx() += size.width() + gap_;
    page_.y = std::max(page_.y, topLeft.y() + size.height() + gap_);
    return topLeft;
}

} // namespace nacre::ui
