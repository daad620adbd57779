#pragma once

#include <QList>
#include <QString>

// Finds the variables that a line of text speaks of, in order to show their values. It decides nothing about what runs.
namespace nacre::ui {

struct Mention {
    QString name; // Also "1", "@" and "?".
    qsizetype begin = 0;
    qsizetype end = 0;
    // The whole `${...}`, if it is more than the name and evaluating it can neither assign nor run anything.
    QString expansion;
};

QList<Mention> mentionsIn(const QString& line);
// Its name is empty if there is none at that column.
Mention mentionAt(const QString& line, qsizetype column);

} // namespace nacre::ui
