#pragma once

#include "ui/models/subject.h"

class QDialog;
class QWidget;

// What leaves the panels. Secrets are masked in all of it unless they were revealed.
namespace nacre::ui {

class PanelDeck;

QString explanationText(const Subject& subject);
QByteArray pictureAsPng(const Subject& subject, const PanelDeck& deck);
QByteArray traceOf(const ShellLog& log);
// The output of the selected command's line; nothing if it was not kept.
std::optional<QString> outputText(const Subject& subject);
QDialog* newOutputDialog(const Subject& subject, QWidget* parent);

// Replaces the file in one step, readable by its owner alone. Returns what went wrong, if anything did.
QString savePrivately(const QString& path, const QByteArray& content);

} // namespace nacre::ui
