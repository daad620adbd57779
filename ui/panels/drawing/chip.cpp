#include "ui/panels/drawing/chip.h"

#include <QCoreApplication>

namespace nacre::ui {
namespace {

constexpr QPointF kChipPadding(6, 3);

} // namespace

Chip::Chip(const RichText& text, qreal maxWidth, const QColor& hue, Look look, int maxLines)
    : block_(text, maxWidth - (2 * kChipPadding.x()), maxLines), hue_(hue), look_(look) {}

Chip Chip::ofValue(std::string_view bytes, qreal maxWidth, const QColor& hue) {
    return {valueText(bytes, hue.isValid() ? hue : themeColors().text), maxWidth, hue,
            bytes.empty() ? Look::Dashed : Look::Solid};
}

QSizeF Chip::size() const {
    return block_.size() + QSizeF(2 * kChipPadding.x(), 2 * kChipPadding.y());
}

QRectF Chip::draw(Page& page, QPointF topLeft) const {
    const Colors& colors = themeColors();
    const QRectF rect(topLeft, size());
    QColor fill = hue_.isValid() ? tintOf(hue_, 0.11F) : colors.raised;
    QPen border(hue_.isValid() ? tintOf(hue_, 0.5F) : colors.border);
    if (look_ == Look::Ghost) {
        fill = colors.surface;
        border.setColor(tintOf(colors.border, 0.7F));
    } else if (look_ == Look::Dashed) {
        fill = colors.surface;
        border = QPen(hue_.isValid() ? hue_ : colors.faintText, 1, Qt::DashLine);
    }
    page.box(rect, fill, border, 5, Page::Layer::Chip);
    page.text(block_, topLeft + kChipPadding);
    return rect;
}

QList<QRectF> Chip::rectsOf(qsizetype begin, qsizetype end, QPointF topLeft) const {
    QList<QRectF> rects = block_.rectsOf(begin, end);
    for (QRectF& rect : rects) {
        rect.translate(topLeft + kChipPadding);
    }
    return rects;
}

RichText emptyValueText() {
    RichText text(QCoreApplication::translate("Chip", "empty"), Face::Code, themeColors().mutedText);
    QTextCharFormat italic;
    italic.setFontItalic(true);
    text.overlay(0, text.text.size(), italic);
    return text;
}

RichText valueText(std::string_view bytes, const QColor& color) {
    return bytes.empty() ? emptyValueText() : codeText(VisibleText(bytes, Blanks::Marked, 400), color);
}

} // namespace nacre::ui
