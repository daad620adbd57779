#include "tests/gui/screenshots/scene.h"
#include "tests/gui/support/window_driver.h"

namespace nacre::ui::test {
namespace {

bool takeWindow() {
    for (const char* name : {"notes/my notes.txt", "notes/drafts/ideas.md", "notes/drafts/plan.md",
                             "notes/final/report.md", "notes/backup/.keep"}) {
        writeFile(name, "TODO: write this\n");
    }
    WindowDriver driver({"--workdir", "notes"});
    for (const char* line :
         {"ls", "grep -rn --color TODO drafts | sort", "f=\"my notes.txt\"", "cp $f {drafts,final}/*.md backup/"}) {
        if (!driver.run(line)) {
            return false;
        }
    }
    settle();
    saveScreenshot(&driver.window(), "window");
    return true;
}

const Scene kWindowScene("window", takeWindow);

} // namespace
} // namespace nacre::ui::test
