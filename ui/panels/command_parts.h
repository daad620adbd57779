#pragma once

#include "ui/models/subject.h"
#include "ui/panels/drawing/page.h"

// Parts of a command's explanation that several panels draw.
namespace nacre::ui {

// With the values in it set as code.
RichText sentenceText(const Sentence& sentence, const QColor& color, Face face = Face::Body);
QColor verdictColor(const CommandRecord& command);
qreal statusMarkWidth(const CommandRecord& command);
// A tick, a number or a sign, so that the verdict does not rest on colour.
void paintStatusMark(QPainter& painter, const CommandRecord& command, QPointF leftMiddle);

// A line that selects the command.
void addCommandLink(Page& page, Subject& subject, const CommandModel::Node& node,
                    const QString& keyPrefix = "command/");
// Links to the commands directly inside, under a heading. Returns whether there were any.
bool addInnerCommands(Page& page, Subject& subject, const QString& heading);
void addNoteCard(Page& page, Subject& subject, const Note& note);
void addErrorCards(Page& page, const CommandRecord& command);
void addBriefRemark(Page& page, const CommandRecord& command);

} // namespace nacre::ui
