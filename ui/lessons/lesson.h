#pragma once

#include "ui/panels/panel_deck.h"

#include <QJsonObject>
#include <QList>
#include <QString>

namespace nacre::ui {

// One file of resources/lessons/, with its prose in the user's language. docs/lessons.md has the format.
struct Lesson {
    // A command whose output is to be predicted.
    struct Step {
        QString command;
        QStringList choices;
        QString output;
        PanelId panel = PanelId::Expansion;
        QString select; // The command inside the line that the panel should show; empty for the usual one.
        QString explanation;
    };
    struct Task {
        QString text;
        QStringList solution;
        QString mistake; // A likely attempt that must not pass.
        QJsonObject check;
    };

    QString id;
    QString chapter;
    QString title;
    QString introduction;
    QStringList notes; // The kinds of note that lead here.
    QJsonObject files;
    QString script; // One of the files, to open in the editor.
    QList<Step> steps;
    Task task;

    // Those that start with #! are made executable. Returns a sentence for the user if it fails.
    QString writeFiles(const QString& folder) const;

    // In the order of the course.
    static const QList<Lesson>& all();
};

} // namespace nacre::ui
