#include "tests/gui/screenshots/scene.h"
#include "tests/gui/support/panels_driver.h"
#include "ui/lessons/lesson_card.h"
#include "ui/terminal/terminal_pane.h"

namespace nacre::ui::test {
namespace {

bool takeLesson() {
    PanelsDriver driver;
    driver.trigger("lesson.splitting");
    const LessonCard* card = driver.pane()->findChild<LessonCard*>();
    if (!driver.waitForPrompt() || !driver.click("choice/0", card->sheet()) || !driver.click("next", card->sheet())) {
        return false;
    }
    settle();
    saveScreenshot(&driver.window(), "lesson");
    return true;
}

const Scene kLessonScene("lesson", takeLesson);

} // namespace
} // namespace nacre::ui::test
