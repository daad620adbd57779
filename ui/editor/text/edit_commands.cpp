#include "ui/editor/text/edit_commands.h"

#include "ui/editor/text/problem.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

namespace nacre::ui::edit {
namespace {

constexpr int kDefaultIndent = 4;
constexpr int kWidestIndent = 8;
constexpr int kIndentSampleLines = 500;

QString leadingBlanks(const QString& line) {
    const auto end = std::find_if(line.begin(), line.end(), [](QChar c) { return c != ' ' && c != '\t'; });
    return line.first(end - line.begin());
}

// A selection that ends at the start of a line leaves that line out.
QList<QTextBlock> touchedLines(const QTextCursor& cursor) {
    QList<QTextBlock> lines{cursor.document()->findBlock(cursor.selectionStart())};
    for (QTextBlock next = lines.last().next(); next.isValid() && next.position() < cursor.selectionEnd();
         next = next.next()) {
        lines.append(next);
    }
    return lines;
}

Replacement replaceInLine(const QTextCursor& cursor, const QTextBlock& line, qsizetype column, qsizetype length,
                          const QString& text) {
    const int from = line.position() + static_cast<int>(column);
    return {rangeIn(cursor.document(), from, from + static_cast<int>(length)), text};
}

bool opensBlock(const QString& line) {
    static const QRegularExpression opener(R"(^(?!\s*#).*((^|[\s;])(then|do|else)|[{(]|\bcase\s.*\sin)\s*$)"
                                           R"(|^\s*[^\s(#][^(]*\)\s*$)");
    return line.contains(opener);
}

// Only a line that still stands where automatic indenting put it is moved.
void alignCloser(const QTextCursor& cursor) {
    static const QRegularExpression closer(R"(^\s+(fi|done|else|elif|esac|\}|\))(\s|;|$))");
    const QString line = cursor.block().text();
    QTextBlock above = cursor.block().previous();
    while (above.isValid() && above.text().trimmed().isEmpty()) {
        above = above.previous();
    }
    const qsizetype own = leadingBlanks(line).size();
    const qsizetype aboveIndent = leadingBlanks(above.text()).size();
    if (line.contains(closer) && (opensBlock(above.text()) ? own > aboveIndent : own >= aboveIndent)) {
        unindent(cursor);
    }
}

} // namespace

QString indentUnit(const QTextDocument& document) {
    int steps[kWidestIndent + 1] = {};
    int tabs = 0;
    qsizetype previous = 0;
    for (QTextBlock line = document.begin(); line.isValid() && line.blockNumber() < kIndentSampleLines;
         line = line.next()) {
        const QString blanks = leadingBlanks(line.text());
        if (blanks.size() == line.text().size()) {
            continue;
        }
        const qsizetype step = blanks.size() - previous;
        if (step > 0 && blanks.startsWith('\t')) {
            ++tabs;
        } else if (step > 1 && step <= kWidestIndent) {
            ++steps[step];
        }
        previous = blanks.size();
    }
    const int* const commonest = std::max_element(std::begin(steps), std::end(steps));
    return tabs > *commonest ? QString('\t') : QString(*commonest > 0 ? commonest - steps : kDefaultIndent, ' ');
}

void indent(QTextCursor cursor) {
    if (cursor.hasSelection()) {
        indentLines(cursor);
    } else {
        const QString unit = indentUnit(*cursor.document());
        cursor.insertText(unit.sliced(cursor.positionInBlock() % unit.size()));
    }
}

void indentLines(const QTextCursor& cursor) {
    const QString unit = indentUnit(*cursor.document());
    QList<Replacement> edits;
    for (const QTextBlock& line : touchedLines(cursor)) {
        if (line.length() > 1) {
            edits.append(replaceInLine(cursor, line, 0, 0, unit));
        }
    }
    applyReplacements(edits);
}

void unindent(const QTextCursor& cursor) {
    const qsizetype unit = indentUnit(*cursor.document()).size();
    QList<Replacement> edits;
    for (const QTextBlock& line : touchedLines(cursor)) {
        const QString blanks = leadingBlanks(line.text());
        if (!blanks.isEmpty()) {
            edits.append(replaceInLine(cursor, line, 0, blanks[0] == '\t' ? 1 : std::min(unit, blanks.size()), {}));
        }
    }
    applyReplacements(edits);
}

void toggleComment(const QTextCursor& cursor) {
    QList<QTextBlock> lines = touchedLines(cursor);
    if (lines.size() > 1) {
        lines.removeIf([](const QTextBlock& line) { return line.text().trimmed().isEmpty(); });
    }
    bool allComments = true;
    qsizetype leftmost = std::numeric_limits<qsizetype>::max();
    for (const QTextBlock& line : std::as_const(lines)) {
        allComments = allComments && line.text().trimmed().startsWith('#');
        leftmost = std::min(leftmost, leadingBlanks(line.text()).size());
    }
    QList<Replacement> edits;
    for (const QTextBlock& line : std::as_const(lines)) {
        const qsizetype hash = line.text().indexOf('#');
        edits.append(allComments ? replaceInLine(cursor, line, hash, line.text().mid(hash, 2) == "# " ? 2 : 1, {})
                                 : replaceInLine(cursor, line, leftmost, 0, "# "));
    }
    applyReplacements(edits);
}

void breakLine(QTextCursor& cursor) {
    cursor.beginEditBlock();
    cursor.removeSelectedText();
    if (cursor.atBlockEnd()) {
        alignCloser(cursor);
    }
    const QString before = cursor.block().text().first(cursor.positionInBlock());
    cursor.insertText('\n' + leadingBlanks(before) + (opensBlock(before) ? indentUnit(*cursor.document()) : QString()));
    if (before.trimmed().endsWith(";;") && !before.contains(')')) {
        unindent(cursor);
    }
    cursor.endEditBlock();
}

} // namespace nacre::ui::edit
