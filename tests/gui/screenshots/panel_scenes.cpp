#include "tests/gui/screenshots/scene.h"
#include "tests/gui/support/panels_driver.h"
#include "ui/settings/settings_table.h"

#include <QLineEdit>
#include <QTreeView>

namespace nacre::ui::test {
namespace {

struct PanelScene {
    QString name;
    PanelId panel;
    QStringList lines;
    // Whatever else the picture needs, after the lines have run.
    std::function<bool(PanelsDriver&)> finish;
    bool isLight = false;
};

bool takePanel(const PanelScene& scene) {
    for (const char* name : {"work/my notes.txt", "work/a/ideas.md", "work/a/plan.md", "work/b/report.md",
                             "work/main.o", "work/util.o", "work/out/app", "work/out/app.map"}) {
        writeFile(name, "TODO: write this\n");
    }
    Settings::instance().set(setting::kColorScheme, scene.isLight ? "light" : "dark");
    PanelsDriver driver({"--workdir", "work"});
    driver.show(scene.panel);
    for (const QString& line : scene.lines) {
        if (!driver.explain(line)) {
            return false;
        }
    }
    if (scene.finish && !scene.finish(driver)) {
        return false;
    }
    settle();
    saveScreenshot(&driver.inspector(), scene.name);
    return true;
}

Scene panelScene(const PanelScene& scene) {
    return {scene.name, [scene] { return takePanel(scene); }};
}

const Scene kPanelScenes[] = {
    panelScene({"expansion", PanelId::Expansion, {"f=\"my notes.txt\"", "cp $f {a,b}/*.md out"}}),
    panelScene({"expansion-nested",
                PanelId::Expansion,
                {"file=report.tar.gz", "echo ${name:-${file%%.*}}-$((2 + 3 * 4))"},
                [](PanelsDriver& driver) {
                    return driver.click("word/1/1/0") && driver.click("inside", driver.named("Rule of this step"));
                },
                true}),
    panelScene({"lookup", PanelId::Lookup, {"PATH=/usr/local/bin:/usr/bin", "ls"}}),
    panelScene({"redirections", PanelId::Redirections, {"ls a missing 2>&1 >list.txt"}, {}, true}),
    panelScene({"status", PanelId::Status, {"set -o pipefail", "grep DONE a/plan.md | sort | uniq"}}),
    panelScene({"jobs",
                PanelId::Jobs,
                {"(sleep 300; echo done) | cat &"},
                [](PanelsDriver& driver) {
                    if (!driver.start("sleep 100") || !driver.says("sleep 100")) {
                        return false;
                    }
                    driver.press("Ctrl+Z");
                    return driver.says("Stopped");
                },
                true}),
    panelScene({"traps", PanelId::Traps, {"trap 'echo reloading' USR1", "kill -USR1 $$"}}),
    panelScene(
        {"environment",
         PanelId::Environment,
         {"files=(a/*.md)", "declare -i count=3", "read -s API_TOKEN <<<\"$RANDOM$RANDOM\"", "export EDITOR=vim"},
         [](PanelsDriver& driver) {
             auto* view = driver.named<QTreeView>("Environment");
             view->setCurrentIndex(view->model()->index(0, 0, view->model()->index(1, 0)));
             return true;
         },
         true}),
    panelScene({"preview",
                PanelId::Preview,
                {"dir=out"},
                [](PanelsDriver& driver) {
                    driver.type("rm *.o $dir/*");
                    return driver.says("out/app.map");
                }}),
};

} // namespace
} // namespace nacre::ui::test
