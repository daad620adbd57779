#pragma once

class QMenuBar;

namespace nacre::ui {

class ActionRegistry;

// Keeps the menu bar filled with the actions that are added to the registry from now on, and gives them their icons.
void showActionsInMenus(ActionRegistry& actions, QMenuBar* bar);

} // namespace nacre::ui
