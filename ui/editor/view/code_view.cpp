#include "ui/editor/view/code_view.h"

#include "ui/editor/text/edit_commands.h"
#include "ui/editor/text/script_document.h"
#include "ui/editor/view/display_text.h"
#include "ui/editor/view/gutter.h"
#include "ui/theme/theme.h"

#include <QMenu>
#include <QMimeData>
#include <QScrollBar>
#include <QToolTip>

namespace nacre::ui {
namespace {

constexpr int kTabColumns = 8;
constexpr int kContextLines = 2;

} // namespace

CodeView::CodeView(ScriptDocument& script, QWidget* parent) : QPlainTextEdit(parent), gutter_(new Gutter(this)) {
    setDocument(script.textDocument());
    setFrameShape(QFrame::NoFrame);
    setLineWrapMode(QPlainTextEdit::NoWrap);
    setAccessibleName(tr("Script text"));
    setAccessibleDescription(tr("Tab indents. F6 moves the focus on."));
    connect(this, &QPlainTextEdit::updateRequest, gutter_, qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::cursorPositionChanged, viewport(), qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeView::placeGutter);
    connect(gutter_, &Gutter::widthChanged, this, &CodeView::placeGutter);
    connect(&Theme::instance(), &Theme::changed, this, &CodeView::applyTheme);
    applyTheme();
}

void CodeView::applyTheme() {
    setFont(Theme::instance().monospaceFont());
    document()->setDefaultFont(font());
    setTabStopDistance(QFontMetricsF(font()).horizontalAdvance(' ') * kTabColumns);
    placeGutter();
}

void CodeView::placeGutter() {
    const int width = gutter_->sizeHint().width();
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(0, 0, width, height());
}

QList<CodeView::VisibleLine> CodeView::visibleLines() const {
    QList<VisibleLine> lines;
    QTextBlock block = firstVisibleBlock();
    QPointF origin = contentOffset();
    for (; block.isValid() && origin.y() < viewport()->height(); block = block.next()) {
        const QRectF bounds = blockBoundingRect(block).translated(origin);
        lines.append({block, {origin, QSizeF(bounds.width(), block.layout()->lineAt(0).height())}});
        origin.ry() += bounds.height();
    }
    return lines;
}

void CodeView::reveal(int position) {
    const int firstShown = verticalScrollBar()->value();
    const int linesShown = viewport()->height() / fontMetrics().height();
    horizontalScrollBar()->setValue(0);
    setTextCursor(rangeIn(document(), position, position));
    const int row = textCursor().blockNumber() - firstShown;
    if (row < kContextLines || row >= linesShown - kContextLines) {
        centerCursor();
    }
}

void CodeView::revealLine(int line) {
    reveal(document()->findBlockByNumber(std::clamp(line, 1, blockCount()) - 1).position());
}

void CodeView::setProblems(const QList<Problem>& problems) {
    problems_ = problems;
    viewport()->update();
}

void CodeView::setSearchPattern(const QRegularExpression& pattern) {
    search_ = pattern;
    viewport()->update();
}

void CodeView::setExecutionMark(const ExecutionMark& mark) {
    execution_ = mark;
    viewport()->update();
    gutter_->update();
}

void CodeView::setInlineValues(const QHash<int, QList<InlineValue>>& byLine) {
    values_ = byLine;
    viewport()->update();
}

void CodeView::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
    if (!execution_.range.isNull() && textCursor().position() == execution_.range.selectionStart()) {
        ensureCursorVisible();
    }
}

void CodeView::keyPressEvent(QKeyEvent* event) {
    QTextCursor cursor = textCursor();
    const int key = event->key();
    const bool editable = !isReadOnly() && !event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
    if (key == Qt::Key_Escape) {
        emit escapePressed();
    } else if (event->matches(QKeySequence::MoveToStartOfLine)) {
        goHome(QTextCursor::MoveAnchor);
    } else if (event->matches(QKeySequence::SelectStartOfLine)) {
        goHome(QTextCursor::KeepAnchor);
    } else if (editable && key == Qt::Key_Tab) {
        edit::indent(cursor);
    } else if (editable && key == Qt::Key_Backtab) {
        edit::unindent(cursor);
    } else if (editable && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        edit::breakLine(cursor);
        setTextCursor(cursor);
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

// To the line's first word, and from there to its very start.
void CodeView::goHome(QTextCursor::MoveMode mode) {
    static const QRegularExpression nonBlank("[^ \t]|$");
    QTextCursor cursor = textCursor();
    const int firstWord = static_cast<int>(cursor.block().text().indexOf(nonBlank));
    cursor.setPosition(cursor.block().position() + (cursor.positionInBlock() == firstWord ? 0 : firstWord), mode);
    setTextCursor(cursor);
}

void CodeView::contextMenuEvent(QContextMenuEvent* event) {
    if (event->reason() == QContextMenuEvent::Mouse && !textCursor().hasSelection()) {
        setTextCursor(cursorForPosition(event->pos()));
    }
    QMenu* const menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    emit contextMenuBuilt(menu);
    menu->popup(event->globalPos());
}

bool CodeView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QPlainTextEdit::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    showHover(help->pos(), help->globalPos());
    return true;
}

void CodeView::showHover(const QPoint& point, const QPoint& globalPosition) {
    // The nearest gap between characters, seen from half a character further left, is the one before the character.
    const int halfCharacter = fontMetrics().horizontalAdvance(' ') / 2;
    const QTextCursor cursor = cursorForPosition(point - QPoint(halfCharacter, 0));
    const bool pastText = cursor.atBlockEnd();
    QStringList messages;
    for (const Problem& problem : std::as_const(problems_)) {
        const QTextCursor& range = problem.range;
        if (pastText ? problem.line() == cursor.blockNumber() + 1
                     : cursor.position() >= range.selectionStart() && cursor.position() < range.selectionEnd()) {
            messages.append(problem.message);
        }
    }
    // While the shell is paused here, a value is wanted more than advice.
    if (!pastText && (messages.isEmpty() || !execution_.range.isNull())) {
        emit hovered(cursor.position(), globalPosition);
    } else {
        QToolTip::showText(globalPosition, plainToolTip(messages.join('\n')), viewport());
    }
}

// Qt's own copy turns no-break spaces into spaces.
QMimeData* CodeView::createMimeDataFromSelection() const {
    auto* const data = new QMimeData;
    data->setText(textCursor().selectedText().replace(QChar::ParagraphSeparator, '\n'));
    return data;
}

} // namespace nacre::ui
