// Takes the named pictures, or all of them, from the real window and the real shell.

#include "tests/gui/screenshots/scene.h"
#include "tests/gui/support/window_driver.h"
#include "ui/settings/language.h"
#include "ui/settings/settings_table.h"

namespace nacre::ui::test {
namespace {

std::map<QString, std::function<bool()>>& scenes() {
    static std::map<QString, std::function<bool()>> all;
    return all;
}

} // namespace

Scene::Scene(const QString& name, const std::function<bool()>& take) {
    scenes().emplace(name, take);
}

void settle() {
    QTest::qWait(1500);
}

} // namespace nacre::ui::test

int main(int argc, char** argv) {
    using namespace nacre::ui::test;
    qputenv("QT_SCALE_FACTOR", "1.5");
    const Sandbox sandbox;
    const QApplication application(argc, argv);
    nacre::ui::Settings::instance().set(nacre::ui::setting::kLanguage,
                                        qEnvironmentVariable("NACRE_TEST_LANGUAGE", "en"));
    nacre::ui::installTranslations();
    writeFile(".bashrc", "PS1='\\[\\e[1;34m\\]\\w\\[\\e[m\\] $ '\nalias ls='ls --color=auto'\n");

    QStringList wanted = QApplication::arguments().mid(1);
    if (wanted.isEmpty()) {
        for (const auto& [name, take] : scenes()) {
            wanted.append(name);
        }
    }
    for (const QString& name : std::as_const(wanted)) {
        if (!scenes().contains(name) || !scenes()[name]()) {
            qCritical("The picture '%s' could not be taken.", qPrintable(name));
            return 1;
        }
        resetStoredState();
    }
    return 0;
}
