#include "ui/window/action_menus.h"

#include "ui/settings/action_registry.h"
#include "ui/theme/theme.h"

#include <QMenuBar>

namespace nacre::ui {
namespace {

// Groups stand in the order of their first action, except that this one closes its menu.
constexpr QLatin1String kClosingGroup("last");

void fillMenu(QMenu* menu, Menu which, const ActionRegistry& actions) {
    QStringList groups;
    for (const ActionRegistry::Entry& entry : actions.entries()) {
        if (entry.spec.menu == which && !groups.contains(entry.spec.group)) {
            groups.append(entry.spec.group);
        }
    }
    if (groups.removeOne(kClosingGroup)) {
        groups.append(kClosingGroup);
    }
    menu->clear();
    for (const QString& group : std::as_const(groups)) {
        menu->addSeparator();
        for (const ActionRegistry::Entry& entry : actions.entries()) {
            if (entry.spec.menu == which && entry.spec.group == group) {
                menu->addAction(entry.action);
            }
        }
    }
}

} // namespace

void showActionsInMenus(ActionRegistry& actions, QMenuBar* bar) {
    QMap<Menu, QMenu*> menus;
    for (const Menu which :
         {Menu::File, Menu::Edit, Menu::View, Menu::Terminal, Menu::Panels, Menu::Debug, Menu::Learn, Menu::Help}) {
        QMenu* menu = bar->addMenu(ActionRegistry::menuTitle(which));
        menu->menuAction()->setVisible(false);
        QObject::connect(menu, &QMenu::aboutToShow, &actions,
                         [menu, which, &actions] { fillMenu(menu, which, actions); });
        menus.insert(which, menu);
    }
    QObject::connect(&actions, &ActionRegistry::added, bar, [menus](const ActionSpec& spec, QAction* action) {
        if (!spec.icon.isEmpty()) {
            action->setIcon(Theme::icon(spec.icon));
        }
        menus[spec.menu]->addAction(action);
        menus[spec.menu]->menuAction()->setVisible(true);
    });
}

} // namespace nacre::ui
