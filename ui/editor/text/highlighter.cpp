#include "ui/editor/text/highlighter.h"

#include "ui/editor/text/text_codec.h"
#include "ui/panels/syntax_repository.h"
#include "ui/theme/theme.h"

#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Format>
#include <KSyntaxHighlighting/Repository>
#include <KSyntaxHighlighting/State>
#include <KSyntaxHighlighting/Theme>

#include <QDeadlineTimer>
#include <QFontMetricsF>
#include <QScopedValueRollback>
#include <QTextBlock>
#include <QTextDocument>

namespace nacre::ui {
namespace {

using TextStyle = KSyntaxHighlighting::Theme::TextStyle;

constexpr int kSliceMs = 8;
constexpr int kLongestColouredLine = 10000;
constexpr int kProseProperty = QTextFormat::UserProperty;

struct LineColouring : QTextBlockUserData {
    KSyntaxHighlighting::State before;
    KSyntaxHighlighting::State after;
    size_t digest = 0;
};

LineColouring* colouringOf(const QTextBlock& block) {
    return static_cast<LineColouring*>(block.userData());
}

QColor Colors::* colourFor(TextStyle style) {
    switch (style) {
    case TextStyle::Keyword:
    case TextStyle::ControlFlow:
        return &Colors::purple;
    case TextStyle::Function:
    case TextStyle::Extension:
    case TextStyle::BuiltIn:
        return &Colors::blue;
    case TextStyle::Variable:
        return &Colors::cyan;
    case TextStyle::String:
    case TextStyle::VerbatimString:
        return &Colors::green;
    case TextStyle::Char:
    case TextStyle::SpecialChar:
    case TextStyle::SpecialString:
    case TextStyle::Preprocessor:
        return &Colors::pink;
    case TextStyle::DataType:
    case TextStyle::DecVal:
    case TextStyle::BaseN:
    case TextStyle::Float:
    case TextStyle::Constant:
        return &Colors::orange;
    case TextStyle::Operator:
    case TextStyle::Alert:
        return &Colors::yellow;
    case TextStyle::Comment:
    case TextStyle::Documentation:
    case TextStyle::CommentVar:
    case TextStyle::Annotation:
    case TextStyle::RegionMarker:
        return &Colors::mutedText;
    default:
        return &Colors::text;
    }
}

} // namespace

Highlighter::Highlighter(QTextDocument* document) : QObject(document), document_(document) {
    setDefinition(syntaxRepository().definitionForName("Bash"));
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

void Highlighter::applyFormat(int offset, int length, const KSyntaxHighlighting::Format& format) {
    QColor Colors::* const colour = colourFor(format.textStyle());
    const bool isComment = colour == &Colors::mutedText;
    const bool isHereDocument = format.name().startsWith("Here Doc");
    QTextCharFormat look;
    look.setForeground(Theme::instance().colors().*(isHereDocument ? &Colors::green : colour));
    look.setFontItalic(isComment);
    look.setProperty(kProseProperty, isComment || isHereDocument || colour == &Colors::green);
    formats_.append({offset, length, look});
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
    KSyntaxHighlighting::State state = previous != nullptr ? previous->after : KSyntaxHighlighting::State();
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
            line->after = text.size() > kLongestColouredLine ? state : highlightLine(text, state);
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
