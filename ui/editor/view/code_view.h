#pragma once

#include "ui/editor/view/marks.h"

#include <QPlainTextEdit>
#include <QTextBlock>

namespace nacre::ui {

class Gutter;
class ScriptDocument;

// A script's text with everything drawn on it: problems, search matches, the command about to run, and values.
class CodeView : public QPlainTextEdit {
    Q_OBJECT

public:
    struct VisibleLine {
        QTextBlock block;
        QRectF rect;
    };

    explicit CodeView(ScriptDocument& script, QWidget* parent = nullptr);

    Gutter* gutter() const { return gutter_; }
    QList<VisibleLine> visibleLines() const;
    int caretLine() const { return textCursor().blockNumber() + 1; }
    // Moves the caret there, and scrolls only if that leaves it near an edge.
    void reveal(int position);
    void revealLine(int line);

    void setProblems(const QList<Problem>& problems);
    void setSearchPattern(const QRegularExpression& pattern);
    void setExecutionMark(const ExecutionMark& mark);
    const ExecutionMark& executionMark() const { return execution_; }
    void setInlineValues(const QHash<int, QList<InlineValue>>& byLine);
    const QHash<int, QList<InlineValue>>& inlineValues() const { return values_; }

signals:
    // The mouse rests on a character that has no problem to report.
    void hovered(int position, const QPoint& globalPosition);
    void contextMenuBuilt(QMenu* menu);
    void escapePressed();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    QMimeData* createMimeDataFromSelection() const override;

private:
    void applyTheme();
    void placeGutter();
    void showHover(const QPoint& point, const QPoint& globalPosition);
    void goHome(QTextCursor::MoveMode mode);

    // The part of the range that lies in this line; empty if none does.
    static QRectF rectOf(const VisibleLine& line, int from, int to);
    void paintBehindText(QPainter& painter, const VisibleLine& line) const;
    void paintStandIns(QPainter& painter, const VisibleLine& line) const;
    void paintProblems(QPainter& painter, const VisibleLine& line) const;
    void paintLineEnd(QPainter& painter, const VisibleLine& line) const;

    Gutter* gutter_;
    QList<Problem> problems_;
    QRegularExpression search_;
    ExecutionMark execution_;
    QHash<int, QList<InlineValue>> values_;
};

} // namespace nacre::ui
