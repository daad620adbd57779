#pragma once

#include "ui/settings/settings.h"

class QDialog;
class QWidget;

// The settings of the panels. docs/panels.md describes each.
namespace nacre::ui {

namespace setting {
inline constexpr Setting<bool> kPreview{"panels/preview", true};
inline constexpr Setting<bool> kShowHousekeeping{"panels/showStartUpCommands", false};
} // namespace setting

// A noteBit for each kind of note that is switched off.
unsigned hiddenNotesSetting();
// Has a switch for each kind, which takes effect at once.
QDialog* newNotesDialog(QWidget* parent);

} // namespace nacre::ui
