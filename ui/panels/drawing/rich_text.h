#pragma once

#include "ui/models/visible_text.h"
#include "ui/theme/theme.h"

#include <QTextLayout>

#include <memory>

namespace nacre::ui {

inline const Colors& themeColors() {
    return Theme::instance().colors();
}

inline QColor tintOf(const QColor& hue, float strength = 0.16F) {
    return Theme::instance().tint(hue, strength);
}

enum class Face : unsigned char { Body, Strong, Small, SmallStrong, Caption, Title, Figure, Code, SmallCode };

QFont fontFor(Face face);

// Text with fonts and colours. It is built from pieces and never parsed, so a user's text cannot become markup.
struct RichText {
    RichText() = default;
    RichText(const QString& piece, Face face, const QColor& color);

    RichText& add(const QString& piece, Face face, const QColor& color);
    RichText& add(const RichText& other);
    void overlay(qsizetype begin, qsizetype end, const QTextCharFormat& format);
    void recolor(qsizetype begin, qsizetype end, const QColor& color);
    bool isEmpty() const { return text.isEmpty(); }

    QString text;
    QList<QTextLayout::FormatRange> formats;
    Face baseFace = Face::Body;
};

RichText bodyText(const QString& text);
RichText mutedText(const QString& text, Face face = Face::Body);
RichText codeText(const VisibleText& visible, const QColor& color, Face face = Face::Code);
RichText codeText(std::string_view bytes, const QColor& color, Face face = Face::Code);

// Text broken into lines. Copies share the layout.
class TextBlock {
public:
    static constexpr qreal kUnbounded = 100000;

    // What does not fit in `maxLines` gives way to an ellipsis.
    explicit TextBlock(const RichText& text, qreal maxWidth = kUnbounded, int maxLines = 200,
                       Qt::Alignment alignment = Qt::AlignLeft);

    qreal width() const { return size_.width(); }
    qreal height() const { return size_.height(); }
    QSizeF size() const { return size_; }
    const QString& text() const { return text_; }
    // A rectangle for each line that the range touches.
    QList<QRectF> rectsOf(qsizetype begin, qsizetype end) const;
    void paint(QPainter& painter, QPointF topLeft) const;

private:
    // Returns how much of the text found room.
    qsizetype layOut(const RichText& text, qreal maxWidth, int maxLines, Qt::Alignment alignment);

    std::shared_ptr<QTextLayout> layout_;
    QString text_;
    QSizeF size_;
};

} // namespace nacre::ui
