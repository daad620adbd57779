#pragma once

#include <QByteArray>
#include <QString>

class QUrl;

// The rules for text that crosses between the desktop and a terminal.
namespace nacre::ui {

// Pasted text as it may be typed: line ends become carriage returns, tabs stay, and every other control character is
// dropped, so that a paste can neither end its own brackets nor press keys.
QByteArray filteredPaste(const QString& text);

// One shell word that means exactly these bytes, and holds no control character or invalid UTF-8 itself.
QByteArray quotedForShell(const QByteArray& word);

// Whether a clicked link may be handed to the desktop.
bool isOrdinaryLink(const QUrl& url);

// Bytes as one line for a label: control characters and invalid UTF-8 are written as \xNN.
QString labelText(const QByteArray& bytes);
// A folder for a label, with ~ for the home folder.
QString folderLabel(const QByteArray& path);
// Markup that shows `text` as it is, for tooltips, which have no plain mode.
QString plainTooltip(const QString& text);

} // namespace nacre::ui
