#pragma once

#include "ui/settings/settings.h"

// The settings of the window and the terminal, with their defaults. docs/terminal.md describes each.
namespace nacre::ui::setting {

inline constexpr int kSmallestFontSize = 5;
inline constexpr int kLargestFontSize = 72;
inline constexpr int kMostScrollbackLines = 1000000;

inline constexpr Setting<const char*> kColorScheme{"appearance/colorScheme", "system"}; // Or light, dark.
inline constexpr Setting<const char*> kFontFamily{"appearance/fontFamily", ""};
inline constexpr Setting<int> kFontSize{"appearance/fontSize", 11};
inline constexpr Setting<const char*> kCursorShape{"appearance/cursorShape", "block"}; // Or underline, bar.
inline constexpr Setting<bool> kCursorBlinks{"appearance/cursorBlinks", false};

inline constexpr Setting<int> kScrollbackLines{"terminal/scrollbackLines", 10000}; // Negative: no limit.
inline constexpr Setting<const char*> kBell{"terminal/bell", "flash"};             // Or sound, none.
inline constexpr Setting<bool> kConfirmPaste{"terminal/confirmPaste", true};
inline constexpr Setting<bool> kAllowClipboardWrites{"terminal/allowClipboardWrites", false};
inline constexpr Setting<int> kLongCommandSeconds{"terminal/longCommandSeconds", 5};

inline constexpr Setting<bool> kLoginShell{"shell/login", false};
inline constexpr Setting<const char*> kStartCommand{"shell/startCommand", ""};

inline constexpr Setting<bool> kRestoreLayout{"window/restoreLayout", true};
inline constexpr Setting<bool> kWelcomed{"window/welcomed", false};
inline constexpr Setting<const char*> kLanguage{"window/language", "system"}; // Or en, ja, ru, zh_CN.
inline constexpr Setting<bool> kShowMenuBar{"window/showMenuBar", true};

} // namespace nacre::ui::setting
