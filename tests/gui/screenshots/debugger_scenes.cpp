#include "tests/gui/screenshots/scene.h"
#include "tests/gui/support/editor_driver.h"
#include "ui/settings/settings_table.h"

namespace nacre::ui::test {
namespace {

const QByteArray kArchiveScript = R"(#!/bin/bash
# Moves the logs into an archive folder.
archive() {
    local file=$1 size
    size=$(wc -c <"$file")
    total=$((total + size))
    cp $file archive/
}

total=0
for log in *.log; do
    archive "$log"
done
echo "$total bytes archived"
)";

bool takeDebugger(const QString& name, bool replays) {
    for (const char* file : {"logs/app.log", "logs/build.log", "logs/my notes.log", "logs/archive/.keep"}) {
        writeFile(file, "started\nfinished\n");
    }
    Settings::instance().set(setting::kColorScheme, replays ? "light" : "dark");
    QFile::remove(statePath("scripts.json"));
    EditorDriver driver("logs/archive.sh", kArchiveScript);
    const QString copy = "cp $file archive/";
    if (replays) {
        driver.trigger("debug.costs");
        driver.press("F5");
        if (!driver.ends() || !driver.goesTo("F8", "echo \"$total bytes archived\"") ||
            !driver.goesTo("Ctrl+F8", copy)) {
            return false;
        }
    } else {
        driver.breakAt(7);
        if (!driver.goesTo("F5", copy) || !driver.goesTo("F5", copy) || !driver.goesTo("F5", copy)) {
            return false;
        }
        for (int stage = 0; stage < 3; ++stage) {
            driver.press("F7");
            settle();
        }
    }
    settle();
    saveScreenshot(&driver.window(), name);
    return true;
}

const Scene kDebuggerScene("debugger", [] { return takeDebugger("debugger", false); });
const Scene kReplayScene("replay", [] { return takeDebugger("replay", true); });

} // namespace
} // namespace nacre::ui::test
