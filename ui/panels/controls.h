#pragma once

#include <QLineEdit>
#include <QToolButton>

#include "ui/theme/theme.h"

// Standard widgets as the panels use them.
namespace nacre::ui {

// The Tab key reaches it, but a click leaves the keyboard with the terminal.
QToolButton* newPanelButton(const QString& iconName, const QString& name);
QLineEdit* newFilterField(const QString& name);
// A line of one pixel across the panel.
QWidget* newRule();
// Text for a menu, in which an ampersand would otherwise mark a shortcut.
QString menuText(QString text);

} // namespace nacre::ui
