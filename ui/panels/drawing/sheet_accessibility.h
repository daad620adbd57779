#pragma once

namespace nacre::ui {

class Sheet;

// Lets screen readers see a Sheet's spots as buttons, and its text as labels.
void installSheetAccessibility();
void announceFocusedSpot(Sheet* sheet);

} // namespace nacre::ui
