#pragma once

#include "ui/models/visible_text.h"

#include <QColor>
#include <QFont>
#include <QString>

class QAction;
class QLabel;
class QToolButton;
class QWidget;

// Small helpers for showing the user's text, which must never be taken for markup.
namespace nacre::ui {

// Puts a dot before something that has just changed, so that colour is not the only sign.
QString withChangedMark(const QString& text);

QString oneLine(const QString& text);
// For tabs, buttons and menus, where an ampersand would mark a mnemonic.
QString literalTitle(const QString& text);
// Finer than durationText(), since most lines take microseconds.
QString formatDuration(quint64 nanoseconds);

QColor withAlpha(QColor colour, float alpha);
QFont scaledFont(QFont font, qreal factor);

QLabel* makePlainLabel(const QString& text = {}, const char* role = nullptr);
QToolButton* makeIconButton(const QString& icon, const QString& name);
// The button's tooltip names the action's shortcut.
QToolButton* makeActionButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

} // namespace nacre::ui
