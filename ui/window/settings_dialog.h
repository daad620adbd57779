#pragma once

#include <QDialog>

class QTabWidget;

namespace nacre::ui {

class ActionRegistry;

// Every change applies, and is saved, at once. Each control is named after its setting's key.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    SettingsDialog(ActionRegistry& actions, QWidget* parent);

    void showShortcuts();

private:
    static QWidget* newAppearancePage();
    static QWidget* newTerminalPage();
    static QWidget* newStartPage();

    QTabWidget* pages_;
};

} // namespace nacre::ui
