#include "ui/panels/drawing/elements.h"

#include "ui/panels/drawing/chip.h"

#include <QPainter>

namespace nacre::ui {

Pill::Pill(const QString& text, const QColor& hue) : block_(RichText(text, Face::Small, hue), 220, 1), hue_(hue) {}

QSizeF Pill::size() const {
    return block_.size() + QSizeF(12, 3);
}

QRectF Pill::draw(Page& page, QPointF topLeft) const {
    const QRectF rect(topLeft, size());
    page.box(rect, tintOf(hue_, 0.15F), Qt::NoPen, rect.height() / 2, Page::Layer::Chip);
    page.text(block_, topLeft + QPointF(6, 1));
    return rect;
}

qreal Pill::drawEndingAt(Page& page, qreal right, qreal top) const {
    return draw(page, {right - size().width(), top}).left() - 5;
}

void Pill::paint(QPainter& painter, QPointF topLeft) const {
    paintBox(painter, QRectF(topLeft, size()), tintOf(hue_, 0.15F), Qt::NoPen, size().height() / 2);
    block_.paint(painter, topLeft + QPointF(6, 1));
}

void addButton(Page& page, Flow& flow, const QString& iconName, Spot spot, Face face) {
    const Colors& colors = themeColors();
    const TextBlock label(RichText(spot.name, face, colors.text), page.width() - 32, 1);
    const qreal iconWidth = iconName.isEmpty() ? 0 : 17;
    const QSizeF size(label.width() + iconWidth + 14, label.height() + 9);
    spot.rect = QRectF(flow.place(size), size);
    page.box(spot.rect, colors.raised, colors.border, 5, Page::Layer::Chip);
    if (!iconName.isEmpty()) {
        page.icon(iconName, &Colors::mutedText, {spot.rect.left() + 6, spot.rect.center().y() - 7, 14, 14});
    }
    page.text(label, spot.rect.topLeft() + QPointF(7 + iconWidth, 4));
    page.addSpot(std::move(spot));
}

void addLink(Page& page, Spot spot) {
    spot.rect = page.paragraph(RichText(spot.name, Face::Small, themeColors().accent)).adjusted(-3, -2, 3, 2);
    page.addSpot(std::move(spot));
}

void addIconLine(Page& page, const QString& iconName, QColor Colors::* color, const RichText& text) {
    page.icon(iconName, color, {page.left, page.y - 1, 16, 16});
    const Indent indent(page, 22);
    page.paragraph(text);
}

void addEmptyState(Page& page, const QString& iconName, const QString& title, const QString& explanation,
                   std::string_view example) {
    const Colors& colors = themeColors();
    const qreal width = std::min<qreal>(page.width() - 16, 340);
    const qreal middle = (page.left + page.right) / 2;
    const TextBlock titleBlock(RichText(title, Face::Title, colors.text), width, 3, Qt::AlignHCenter);
    const TextBlock textBlock(mutedText(explanation), width, 12, Qt::AlignHCenter);
    const qreal textHeight = titleBlock.height() + 6 + textBlock.height() + (example.empty() ? 0 : 36);
    constexpr qreal kBadgeHeight = 56;
    const qreal room = page.viewHeight() - page.y - Page::kMargin;
    const bool hasBadge = room > textHeight + kBadgeHeight;

    page.y += std::max<qreal>(0, (room - textHeight - (hasBadge ? kBadgeHeight : 0)) * 0.42);
    if (hasBadge) {
        page.dot({middle, page.y + 22}, 22, tintOf(colors.accent, 0.13F));
        page.icon(iconName, &Colors::accent, {middle - 11, page.y + 11, 22, 22});
        page.y += kBadgeHeight;
    }
    page.y = page.text(titleBlock, {middle - (width / 2), page.y}).bottom() + 6;
    page.y = page.text(textBlock, {middle - (width / 2), page.y}).bottom();
    if (!example.empty()) {
        // Not highlighted, so that the first prompt need not wait for the syntax definitions.
        const Chip chip(codeText(example, colors.accent), page.width());
        page.y = chip.draw(page, {middle - (chip.size().width() / 2), page.y + 12}).bottom();
    }
}

void addArrowHead(Page& page, QPointF tip, const QColor& color, Qt::ArrowType direction) {
    const bool isDown = direction == Qt::DownArrow;
    QPainterPath path(tip + (isDown ? QPointF(-3.5, -4) : QPointF(-4, -3.5)));
    path.lineTo(tip);
    path.lineTo(tip + (isDown ? QPointF(3.5, -4) : QPointF(-4, 3.5)));
    page.stroke(path, QPen(color, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

} // namespace nacre::ui
