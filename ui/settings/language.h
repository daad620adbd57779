#pragma once

namespace nacre::ui {

// Loads the translations that the settings, or else the locale, ask for. Call it before the first widget is made.
void installTranslations();

} // namespace nacre::ui
