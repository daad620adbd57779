#include "ui/panels/drawing/rich_text.h"

#include <QApplication>
#include <QPainter>

#include <cmath>

namespace nacre::ui {

QFont fontFor(Face face) {
    const bool isCode = face == Face::Code || face == Face::SmallCode;
    QFont font = isCode ? Theme::instance().monospaceFont() : QApplication::font();
    const auto scale = [&font](qreal factor) {
        font.setPixelSize(std::max(9, qRound(QFontInfo(font).pixelSize() * factor)));
    };
    switch (face) {
    case Face::Body:
        break;
    case Face::Strong:
        font.setWeight(QFont::DemiBold);
        break;
    case Face::SmallStrong:
        font.setWeight(QFont::DemiBold);
        [[fallthrough]];
    case Face::Small:
        scale(0.9);
        break;
    case Face::Caption:
        scale(0.82);
        font.setWeight(QFont::DemiBold);
        font.setCapitalization(QFont::AllUppercase);
        font.setLetterSpacing(QFont::AbsoluteSpacing, 0.6);
        break;
    case Face::Title:
        scale(1.12);
        font.setWeight(QFont::DemiBold);
        break;
    case Face::Figure:
        scale(2);
        font.setWeight(QFont::DemiBold);
        break;
    case Face::Code:
        scale(0.82);
        break;
    case Face::SmallCode:
        scale(0.74);
        break;
    }
    return font;
}

RichText::RichText(const QString& piece, Face face, const QColor& color) {
    add(piece, face, color);
}

RichText& RichText::add(const QString& piece, Face face, const QColor& color) {
    if (text.isEmpty()) {
        baseFace = face;
    }
    QTextCharFormat format;
    format.setFont(fontFor(face));
    format.setForeground(color);
    overlay(text.size(), text.size() + piece.size(), format);
    text += piece;
    return *this;
}

RichText& RichText::add(const RichText& other) {
    if (text.isEmpty()) {
        baseFace = other.baseFace;
    }
    for (const QTextLayout::FormatRange& range : other.formats) {
        overlay(text.size() + range.start, text.size() + range.start + range.length, range.format);
    }
    text += other.text;
    return *this;
}

void RichText::overlay(qsizetype begin, qsizetype end, const QTextCharFormat& format) {
    if (begin < end) {
        formats.append({.start = static_cast<int>(begin), .length = static_cast<int>(end - begin), .format = format});
    }
}

void RichText::recolor(qsizetype begin, qsizetype end, const QColor& color) {
    QTextCharFormat format;
    format.setForeground(color);
    overlay(begin, end, format);
}

RichText bodyText(const QString& text) {
    return {text, Face::Body, themeColors().text};
}

RichText mutedText(const QString& text, Face face) {
    return {text, face, themeColors().mutedText};
}

RichText codeText(const VisibleText& visible, const QColor& color, Face face) {
    RichText result(visible.text, face, color);
    for (const auto& [begin, end] : visible.signs) {
        result.recolor(begin, end, themeColors().faintText);
    }
    return result;
}

RichText codeText(std::string_view bytes, const QColor& color, Face face) {
    return codeText(VisibleText(bytes, Blanks::OneLine, 600), color, face);
}

TextBlock::TextBlock(const RichText& text, qreal maxWidth, int maxLines, Qt::Alignment alignment) : text_(text.text) {
    qsizetype kept = layOut(text, maxWidth, maxLines, alignment);
    bool fits = kept >= text.text.size();
    while (!fits && kept > 0) {
        kept -= kept > 1 && text.text[kept - 1].isLowSurrogate() ? 2 : 1;
        RichText cut = text;
        cut.text = text.text.left(kept) + u'…';
        fits = layOut(cut, maxWidth, maxLines, alignment) > kept;
    }
}

qsizetype TextBlock::layOut(const RichText& text, qreal maxWidth, int maxLines, Qt::Alignment alignment) {
    layout_ = std::make_shared<QTextLayout>(text.text, fontFor(text.baseFace));
    QTextOption option(alignment);
    option.setWrapMode(maxLines == 1 ? QTextOption::WrapAnywhere : QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setTextDirection(Qt::LeftToRight);
    layout_->setTextOption(option);
    layout_->setFormats(text.formats);
    layout_->setCacheEnabled(true);

    constexpr qreal kLeading = 2;
    qreal widest = 0;
    qreal bottom = -kLeading;
    qsizetype placed = 0;
    layout_->beginLayout();
    for (int count = 0; count < maxLines; ++count) {
        QTextLine line = layout_->createLine();
        if (!line.isValid()) {
            break;
        }
        line.setLineWidth(std::max<qreal>(maxWidth, 1));
        line.setPosition({0, bottom + kLeading});
        bottom += kLeading + std::ceil(line.height());
        widest = std::max(widest, line.naturalTextWidth());
        placed = line.textStart() + line.textLength();
    }
    layout_->endLayout();
    size_ = {alignment == Qt::AlignLeft ? std::ceil(widest) : maxWidth, bottom};
    return placed;
}

QList<QRectF> TextBlock::rectsOf(qsizetype begin, qsizetype end) const {
    QList<QRectF> rects;
    for (int index = 0; index < layout_->lineCount(); ++index) {
        const QTextLine line = layout_->lineAt(index);
        const int from = std::max(static_cast<int>(begin), line.textStart());
        const int to = std::min(static_cast<int>(end), line.textStart() + line.textLength());
        if (from < to) {
            const QPointF topLeft(line.cursorToX(from), line.y());
            rects.append(QRectF(topLeft, QPointF(line.cursorToX(to), line.y() + line.height())).normalized());
        }
    }
    return rects;
}

void TextBlock::paint(QPainter& painter, QPointF topLeft) const {
    layout_->draw(&painter, QPointF(std::round(topLeft.x()), std::round(topLeft.y())));
}

} // namespace nacre::ui
