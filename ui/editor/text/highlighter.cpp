#include "ui/editor/text/highlighter.h"

#include "ui/editor/text/text_codec.h"
#include "ui/models/tokenizer.h"
#include "ui/theme/theme.h"

#include <QDeadlineTimer>
#include <QFontMetricsF>
#include <QScopedValueRollback>
#include <QTextBlock>
#include <QTextDocument>

namespace nacre::ui {
namespace {

constexpr int kSliceMs = 8;
constexpr int kLongestColouredLine = 10000;
constexpr int kProseProperty = QTextFormat::UserProperty;

struct LineColouring : QTextBlockUserData {
    int before = 0;
    int after = 0;
    size_t digest = 0;
};

LineColouring* colouringOf(const QTextBlock& block) {
    return static_cast<LineColouring*>(block.userData());
}

QColor Colors::* colourFor(TokenKind kind) {
    switch (kind) {
    case TokenKind::Keyword:
        return &Colors::purple;
    case TokenKind::Command:
        return &Colors::blue;
    case TokenKind::Variable:
        return &Colors::cyan;
    case TokenKind::String:
        return &Colors::green;
    case TokenKind::Special:
        return &Colors::pink;
    case TokenKind::Number:
        return &Colors::orange;
    case TokenKind::Operator:
        return &Colors::yellow;
    case TokenKind::Comment:
        return &Colors::mutedText;
    default:
        return &Colors::text;
    }
}

} // namespace

Highlighter::Highlighter(QTextDocument* document) : QObject(document), document_(document) {

    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Highlighter::colourSlice);
    connect(&Theme::instance(), &Theme::changed, this, &Highlighter::restart);
    restart();
}

void Highlighter::restart() {
    ++themeGeneration_;
    invalidateFrom(0);
}

void Highlighter::invalidateFrom(int position) {
    const int line = std::max(document_->findBlock(position).blockNumber(), 0);
    nextLine_ = isFinished() ? line : std::min(nextLine_, line);
    timer_.start(0);
}

bool Highlighter::isProse(const QTextBlock& block, int column) {
    const QList<QTextLayout::FormatRange> ranges = block.layout()->formats();
    return std::any_of(ranges.begin(), ranges.end(), [column](const QTextLayout::FormatRange& range) {
        return column >= range.start && column < range.start + range.length &&
               range.format.boolProperty(kProseProperty);
    });
}

int Highlighter::colourLine(const QString& text, int state) {
    const TokenizedLine line = tokenizeLine(text, state);
    for (const Token& token : line.tokens) {
        QTextCharFormat look;
        look.setForeground(Theme::instance().colors().*colourFor(token.kind));
        look.setFontItalic(token.kind == TokenKind::Comment);
        look.setProperty(kProseProperty, token.kind == TokenKind::Comment || token.kind == TokenKind::String);
        formats_.append({token.begin, token.length, look});
    }
    return line.state;
}

// Leaves an empty space wide enough for the label that the view draws there.
void Highlighter::markStandIns(const QString& text) {
    for (int i = 0; i < text.size(); ++i) {
        if (TextCodec::isStandIn(text[i])) {
            const QFontMetricsF metrics(Theme::instance().monospaceFont());
            QTextCharFormat look;
            look.setForeground(Qt::transparent);
            look.setFontLetterSpacingType(QFont::AbsoluteSpacing);
            look.setFontLetterSpacing(metrics.horizontalAdvance("00") - metrics.horizontalAdvance(text[i]));
            formats_.append({i, 1, look});
        }
    }
}

void Highlighter::colourSlice() {
    const QDeadlineTimer deadline(kSliceMs);
    QTextBlock block = document_->findBlockByNumber(nextLine_);
    const LineColouring* previous = colouringOf(block.previous());
    int state = previous != nullptr ? previous->after : 0;
    for (bool first = true; block.isValid() && (first || !deadline.hasExpired()); block = block.next(), first = false) {
        const QString text = block.text();
        const size_t digest = qHash(text, themeGeneration_);
        LineColouring* line = colouringOf(block);
        // The first line is where the edit was, and may have lost its colours even if its text is the same.
        if (first || line == nullptr || line->digest != digest || line->before != state) {
            line = new LineColouring;
            line->before = state;
            line->digest = digest;
            formats_.clear();
            line->after = text.size() > kLongestColouredLine ? state : colourLine(text, state);
            markStandIns(text);
            const QScopedValueRollback guard(colouring_, true);
            block.setUserData(line);
            block.layout()->setFormats(formats_);
            document_->markContentsDirty(block.position(), block.length());
        }
        state = line->after;
    }
    nextLine_ = block.blockNumber();
    if (isFinished()) {
        emit finished();
    } else {
        timer_.start(0);
    }
}

} // namespace nacre::ui
