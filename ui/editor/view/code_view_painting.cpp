#include "ui/editor/text/text_codec.h"
#include "ui/editor/view/code_view.h"
#include "ui/editor/view/display_text.h"
#include "ui/theme/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace nacre::ui {
namespace {

constexpr qreal kNoteGap = 22;
constexpr qreal kNotePadding = 6;
constexpr qreal kNarrowestNote = 50;

void paintBox(QPainter& painter, const QRectF& rect, const QColor& colour, float fill, float outline) {
    painter.setPen(withAlpha(colour, outline));
    painter.setBrush(withAlpha(colour, fill));
    painter.drawRoundedRect(QRectF(rect.toRect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
}

void paintSquiggle(QPainter& painter, const QRectF& under, const QPen& pen) {
    constexpr int kHalfWave = 2;
    const qreal y = under.bottom() - 1.5;
    QPainterPath wave({under.left(), y});
    for (int i = 1; i * kHalfWave <= under.width(); ++i) {
        wave.lineTo(under.left() + i * kHalfWave, y + (i % 2 == 0 ? 0.8 : -0.8));
    }
    painter.strokePath(wave, pen);
}

} // namespace

void CodeView::paintEvent(QPaintEvent* event) {
    const QList<VisibleLine> lines = visibleLines();
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    for (const VisibleLine& line : lines) {
        paintBehindText(painter, line);
    }
    painter.end();

    QPlainTextEdit::paintEvent(event);

    painter.begin(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    for (const VisibleLine& line : lines) {
        paintStandIns(painter, line);
        paintProblems(painter, line);
        paintLineEnd(painter, line);
    }
}

QRectF CodeView::rectOf(const VisibleLine& line, int from, int to) {
    from = std::max(from - line.block.position(), 0);
    to = std::min(to - line.block.position(), line.block.length() - 1);
    if (from >= to) {
        return {};
    }
    const QTextLine text = line.block.layout()->lineAt(0);
    const qreal left = text.cursorToX(from);
    return QRectF(line.rect.x() + left, line.rect.y(), text.cursorToX(to) - left, line.rect.height()).normalized();
}

void CodeView::paintBehindText(QPainter& painter, const VisibleLine& line) const {
    const Colors& colors = Theme::instance().colors();
    const QRect band = QRectF(0, line.rect.y(), viewport()->width(), line.rect.height()).toRect();
    const QTextCursor& running = execution_.range;
    const QRectF span = running.isNull() ? QRectF() : rectOf(line, running.selectionStart(), running.selectionEnd());
    if (!span.isEmpty()) {
        const QColor colour = colourOf(execution_.kind);
        painter.fillRect(band, withAlpha(colour, 0.07F));
        paintBox(painter, span.adjusted(-2, 0, 2, 0), colour, 0.16F, 0.9F);
    } else if (line.block == textCursor().block()) {
        painter.fillRect(band, withAlpha(colors.raised, 0.45F));
    }
    if (search_.isValid() && !search_.pattern().isEmpty()) {
        const int start = line.block.position();
        for (const QRegularExpressionMatch& match : search_.globalMatch(line.block.text())) {
            const QRectF rect = rectOf(line, start + static_cast<int>(match.capturedStart()),
                                       start + static_cast<int>(match.capturedEnd()));
            if (!rect.isEmpty()) {
                paintBox(painter, rect, colors.accent, 0.18F, 0.5F);
            }
        }
    }
}

void CodeView::paintStandIns(QPainter& painter, const VisibleLine& line) const {
    const QString text = line.block.text();
    painter.setFont(scaledFont(font(), 0.72));
    for (int column = 0; column < text.size(); ++column) {
        if (TextCodec::isStandIn(text[column])) {
            const int position = line.block.position() + column;
            const QRectF rect = rectOf(line, position, position + 1).adjusted(0, 2, 0, -2);
            if (rect.left() > viewport()->width()) {
                return;
            }
            paintBox(painter, rect, colourOf(Severity::Warning), 0.15F, 0.6F);
            painter.setPen(colourOf(Severity::Warning));
            painter.drawText(rect, Qt::AlignCenter, TextCodec::standInLabel(text[column]));
        }
    }
}

void CodeView::paintProblems(QPainter& painter, const VisibleLine& line) const {
    for (const Problem& problem : problems_) {
        const int from = problem.range.selectionStart();
        const QRectF rect = rectOf(line, from, std::max(problem.range.selectionEnd(), from + 1));
        if (rect.isEmpty()) {
            continue;
        }
        if (problem.severity == Severity::Note) {
            painter.setPen(QPen(withAlpha(colourOf(problem.severity), 0.7F), 1, Qt::DotLine));
            painter.drawLine(QLineF(rect.bottomLeft(), rect.bottomRight()).translated(0, -1.5));
        } else {
            paintSquiggle(painter, rect, colourOf(problem.severity));
        }
    }
}

// The variables' values, or else the line's syntax error.
void CodeView::paintLineEnd(QPainter& painter, const VisibleLine& line) const {
    const Colors& colors = Theme::instance().colors();
    const QFont small = scaledFont(font(), 0.88);
    const QFontMetricsF metrics(small);
    painter.setFont(small);
    qreal left = line.rect.x() + line.block.layout()->lineAt(0).naturalTextWidth() + kNoteGap;
    const auto paintNote = [&](const QString& text, const QColor& colour) {
        const qreal room = viewport()->width() - left - 3 * kNotePadding;
        if (room >= kNarrowestNote) {
            const QString shown = metrics.elidedText(text, Qt::ElideRight, room);
            const QRectF rect(left, line.rect.y(), metrics.horizontalAdvance(shown) + 2 * kNotePadding,
                              line.rect.height());
            paintBox(painter, rect, colour, 0.11F, 0);
            painter.setPen(colour);
            painter.drawText(rect, Qt::AlignCenter, shown);
            left = rect.right() + kNotePadding;
        }
    };
    for (const InlineValue& value : values_.value(line.block.blockNumber() + 1)) {
        paintNote(value.changed ? withChangedMark(value.text) : value.text,
                  value.changed ? colors.orange : colors.mutedText);
    }
    for (const Problem& problem : problems_) {
        if (problem.severity == Severity::Error && line.block.contains(problem.range.selectionStart())) {
            paintNote(problem.message, colors.error);
            return;
        }
    }
}

} // namespace nacre::ui
