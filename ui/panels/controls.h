#pragma once

#include "ui/theme/theme.h"

#include <QLineEdit>
#include <QToolButton>

// Standard widgets as the panels use them.
namespace nacre::ui {

// The Tab key reaches it, but a click leaves the keyboard with the terminal.
QToolButton* newPanelButton(const QString& iconName, const QString& name);
QLineEdit* newFilterField(const QString& name);
// A line of one pixel across the panel.
QWidget* newRule();

} // namespace nacre::ui
