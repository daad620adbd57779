#pragma once

#include "ui/models/subject.h"
#include "ui/settings/settings.h"

#include <QWidget>

class QMenu;

namespace nacre::ui {

class ActionRegistry;
class PanelDeck;

// What can be done with the selected command and with the list, as actions of the window and as two menus.
class PanelActions : public QObject {
    Q_OBJECT

public:
    PanelActions(ActionRegistry& registry, Subject& subject, QWidget* owner);

    void setDeck(const PanelDeck* deck) { deck_ = deck; }
    QMenu* commandMenu() const { return commandMenu_; }
    QMenu* listMenu() const { return listMenu_; }
    // The few that get a button of their own.
    const QList<QAction*>& buttons() const { return buttons_; }

signals:
    void typingWanted(const QByteArray& command, bool pressEnter);
    void reported(const QString& message, bool isProblem);

private:
    void addCommandActions();
    void addListActions();
    QAction* add(QMenu* menu, const QString& id, const QString& text, const QString& iconName,
                 const QString& shortcut = {});
    void addSwitch(const QString& id, const QString& text, const Setting<bool>& setting);
    void updateStates();
    void copy(const QString& text);
    void runAgain();
    void save(const QString& title, const QString& name, const QString& filter, const QByteArray& content);

    ActionRegistry& registry_;
    Subject& subject_;
    QWidget* owner_;
    const PanelDeck* deck_ = nullptr;
    QMenu* commandMenu_;
    QMenu* listMenu_;
    QList<QAction*> buttons_;
};

} // namespace nacre::ui
