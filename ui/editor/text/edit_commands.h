#pragma once

#include <QString>

class QTextCursor;
class QTextDocument;

// Edits of whole lines. Each is one step for undo, and works on the lines that the cursor touches.
namespace nacre::ui::edit {

// A tab, or as many spaces as the script mostly indents by.
QString indentUnit(const QTextDocument& document);

// Without a selection, indents at the caret.
void indent(QTextCursor cursor);
void indentLines(const QTextCursor& cursor);
void unindent(const QTextCursor& cursor);
void toggleComment(const QTextCursor& cursor);
// Starts a line, indented further after `then`, `do`, `{` and the like. A line that closes a block moves out first.
void breakLine(QTextCursor& cursor);

} // namespace nacre::ui::edit
