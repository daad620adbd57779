#pragma once

#include <QString>

#include <functional>

namespace nacre::ui::test {

// One picture of the manual. Defining a Scene in any file of this folder adds it; its function sets the window up and
// calls saveScreenshot(), or returns false.
struct Scene {
    Scene(const QString& name, const std::function<bool()>& take);
};

// Lets repaints and the last of the engine's reports arrive.
void settle();

} // namespace nacre::ui::test
