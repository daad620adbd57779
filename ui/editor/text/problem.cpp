#include "ui/editor/text/problem.h"

#include <QTextBlock>
#include <QTextDocument>

namespace nacre::ui {

int Problem::line() const {
    return range.document()->findBlock(range.selectionStart()).blockNumber() + 1;
}

QTextCursor rangeIn(QTextDocument* document, int from, int to) {
    const int last = document->characterCount() - 1;
    QTextCursor cursor(document);
    cursor.setPosition(std::clamp(from, 0, last));
    cursor.setPosition(std::clamp(to, 0, last), QTextCursor::KeepAnchor);
    return cursor;
}

void applyReplacements(const QList<Replacement>& replacements) {
    if (replacements.isEmpty()) {
        return;
    }
    QTextCursor step = replacements.first().range;
    step.beginEditBlock();
    for (Replacement replacement : replacements) {
        replacement.range.insertText(replacement.text);
    }
    step.endEditBlock();
}

} // namespace nacre::ui
