#pragma once

#include <QList>
#include <QString>
#include <QTextCursor>

namespace nacre::ui {

enum class Severity { Error, Warning, Note };

struct Replacement {
    QTextCursor range;
    QString text;
};

// Something wrong at one place of a script. Ranges are cursors, so they follow later edits.
struct Problem {
    Severity severity = Severity::Error;
    QTextCursor range;
    QString message;
    QList<Replacement> fix;

    int line() const;
};

// Positions beyond the text are moved to its end.
QTextCursor rangeIn(QTextDocument* document, int from, int to);
// As one step for undo.
void applyReplacements(const QList<Replacement>& replacements);

} // namespace nacre::ui
