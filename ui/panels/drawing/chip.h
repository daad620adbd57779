#pragma once

#include "ui/panels/drawing/page.h"

namespace nacre::ui {

// One word in a rounded frame.
class Chip {
public:
    enum class Look : unsigned char {
        Solid,
        Ghost,  // The same as before.
        Dashed, // Stands for something that is missing or unknown.
    };

    // An invalid `hue` gives the neutral look.
    Chip(const RichText& text, qreal maxWidth, const QColor& hue = {}, Look look = Look::Solid, int maxLines = 3);
    // A shell value with its blanks marked. The empty string says that it is empty.
    static Chip ofValue(std::string_view bytes, qreal maxWidth, const QColor& hue = {});

    QSizeF size() const;
    QRectF draw(Page& page, QPointF topLeft) const;
    QList<QRectF> rectsOf(qsizetype begin, qsizetype end, QPointF topLeft) const;

private:
    TextBlock block_;
    QColor hue_;
    Look look_;
};

RichText emptyValueText();
RichText valueText(std::string_view bytes, const QColor& color);

} // namespace nacre::ui
