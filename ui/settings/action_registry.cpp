#include "ui/settings/action_registry.h"

#include "ui/settings/settings.h"

#include <QAction>
#include <QWidget>

namespace nacre::ui {
namespace {

constexpr QLatin1String kShortcutKeyPrefix("shortcuts/");

QKeySequence configuredShortcut(const ActionSpec& spec) {
    return {Settings::instance().value(kShortcutKeyPrefix + spec.id).toString(spec.shortcut),
            QKeySequence::PortableText};
}

} // namespace

ActionRegistry::ActionRegistry(QWidget* window) : QObject(window), window_(window) {
    connect(&Settings::instance(), &Settings::changed, this, [this](const QString& key) {
        if (key.startsWith(kShortcutKeyPrefix)) {
            applyShortcuts();
        }
    });
}

QAction* ActionRegistry::add(const ActionSpec& spec, QWidget* scope) {
    QAction* action = find(spec.id);
    if (action == nullptr) {
        action = new QAction(spec.text, this);
        action->setObjectName(spec.id);
        action->setShortcut(configuredShortcut(spec));
        action->setShortcutContext(scope != nullptr ? Qt::WidgetWithChildrenShortcut : Qt::WindowShortcut);
        entries_.append({spec, action, scope != nullptr});
        emit added(spec, action);
    }
    (scope != nullptr ? scope : window_)->addAction(action);
    return action;
}

QAction* ActionRegistry::find(const QString& id) const {
    for (const Entry& entry : entries_) {
        if (entry.spec.id == id) {
            return entry.action;
        }
    }
    return nullptr;
}

QAction* ActionRegistry::rebind(const QString& id, const QKeySequence& shortcut) {
    QAction* displaced = nullptr;
    for (const Entry& entry : std::as_const(entries_)) {
        if (entry.spec.id != id && !shortcut.isEmpty() && entry.action->shortcut() == shortcut) {
            Settings::instance().setValue(kShortcutKeyPrefix + entry.spec.id, QString());
            displaced = entry.action;
        }
    }
    Settings::instance().setValue(kShortcutKeyPrefix + id, shortcut.toString(QKeySequence::PortableText));
    return displaced;
}

void ActionRegistry::resetShortcuts() {
    for (const Entry& entry : std::as_const(entries_)) {
        Settings::instance().setValue(kShortcutKeyPrefix + entry.spec.id, QJsonValue::Undefined);
    }
}

QString ActionRegistry::menuTitle(Menu menu) {
    // No mnemonics: Alt+letter belongs to the program in the terminal.
    switch (menu) {
    case Menu::File:
        return tr("File");
    case Menu::Edit:
        return tr("Edit");
    case Menu::View:
        return tr("View");
    case Menu::Terminal:
        return tr("Terminal");
    case Menu::Panels:
        return tr("Panels");
    case Menu::Debug:
        return tr("Debug");
    case Menu::Learn:
        return tr("Learn");
    case Menu::Help:
        return tr("Help");
    }
    return {};
}

void ActionRegistry::applyShortcuts() {
    for (const Entry& entry : std::as_const(entries_)) {
        entry.action->setShortcut(configuredShortcut(entry.spec));
    }
}

} // namespace nacre::ui
