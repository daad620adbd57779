#include "ui/panels/panel_actions.h"

#include "ui/models/command_facts.h"
#include "ui/models/visible_text.h"
#include "ui/panels/exports.h"
#include "ui/panels/panel_settings.h"
#include "ui/settings/action_registry.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenu>

namespace nacre::ui {

PanelActions::PanelActions(ActionRegistry& registry, Subject& subject, QWidget* owner)
    : QObject(owner), registry_(registry), subject_(subject), owner_(owner), commandMenu_(new QMenu(owner)),
      listMenu_(new QMenu(owner)) {
    addCommandActions();
    addListActions();
    connect(&subject, &Subject::commandChanged, this, &PanelActions::updateStates);
    connect(&subject, &Subject::stateChanged, this, &PanelActions::updateStates);
    updateStates();
}

QAction* PanelActions::add(QMenu* menu, const QString& id, const QString& text, const QString& iconName,
                           const QString& shortcut) {
    QAction* action = registry_.add({.id = "panels." + id,
                                     .menu = Menu::Panels,
                                     .text = text,
                                     .shortcut = shortcut,
                                     .icon = iconName,
                                     .group = menu == commandMenu_ ? "command" : "list"});
    menu->addAction(action);
    return action;
}

void PanelActions::addCommandActions() {
    const auto offer = [this](const QString& id, const QString& text, const QString& iconName, auto call,
                              const QString& shortcut = {}) {
        QAction* action = add(commandMenu_, id, text, iconName, shortcut);
        connect(action, &QAction::triggered, this, call);
        return action;
    };
    buttons_ << offer("runAgain", tr("Run Command Again"), "restart", [this] { runAgain(); }, "Ctrl+Shift+R");
    buttons_ << offer("copyCommand", tr("Copy Command"), "copy", [this] {
        const CommandModel::Node* node = subject_.node();
        copy(plainString(typedText(node != nullptr ? *node->record : *subject_.command())));
    });
    offer("copyDirectory", tr("Copy Its Directory"), "folder",
          [this] { copy(plainString(subject_.command()->directory)); });
    commandMenu_->addSeparator();
    buttons_ << offer("showOutput", tr("Show Output…"), "terminal",
                      [this] { newOutputDialog(subject_, owner_)->show(); });
    offer("copyOutput", tr("Copy Output"), {}, [this] { copy(outputText(subject_).value_or(QString())); });
    commandMenu_->addSeparator();
    offer("copyExplanation", tr("Copy Explanation as Text"), {}, [this] { copy(explanationText(subject_)); });
    offer("savePicture", tr("Save Panel as Picture…"), "save", [this] {
        save(tr("Save Panel as Picture"), "explanation.png", tr("PNG pictures (*.png)"),
             pictureAsPng(subject_, *deck_));
    });
}

void PanelActions::addListActions() {
    QAction* secrets = add(listMenu_, "showSecrets", tr("Reveal Secrets"), {});
    secrets->setCheckable(true);
    connect(secrets, &QAction::triggered, this, [this](bool shown) { subject_.log()->setSecretsShown(shown); });
    addSwitch("preview", tr("Preview While Typing"), setting::kPreview);
    addSwitch("housekeeping", tr("List Start-up and Prompt Commands"), setting::kShowHousekeeping);
    connect(add(listMenu_, "notes", tr("Choose Notes…"), "warning"), &QAction::triggered, this,
            [this] { newNotesDialog(owner_)->show(); });
    listMenu_->addSeparator();
    connect(add(listMenu_, "exportTrace", tr("Export Commands as Trace…"), "save"), &QAction::triggered, this, [this] {
        save(tr("Export Commands as Trace"), "trace.jsonl", tr("Traces (*.jsonl)"), traceOf(*subject_.log()));
    });
    connect(add(listMenu_, "clear", tr("Clear Command List"), "trash"), &QAction::triggered, this, [this] {
        subject_.log()->forgetCommands();
        subject_.setLog(subject_.log());
    });
}

void PanelActions::addSwitch(const QString& id, const QString& text, const Setting<bool>& setting) {
    QAction* action = add(listMenu_, id, text, {});
    action->setCheckable(true);
    const auto follow = [action, setting] { action->setChecked(Settings::instance().get(setting)); };
    follow();
    connect(&Settings::instance(), &Settings::changed, action, follow);
    connect(action, &QAction::triggered, this, [setting](bool on) { Settings::instance().set(setting, on); });
}

void PanelActions::updateStates() {
    const ShellLog* log = subject_.log();
    const bool hasCommand = log != nullptr && subject_.command() != nullptr;
    const bool hasOutput = hasCommand && log->outputOf(subject_.command()->line) != nullptr;
    const std::pair<const char*, bool> states[] = {
        {"runAgain", hasCommand && log->isAtPrompt() && subject_.node() != nullptr},
        {"copyCommand", hasCommand},
        {"copyDirectory", hasCommand},
        {"copyExplanation", hasCommand},
        {"showOutput", hasOutput},
        {"copyOutput", hasOutput},
        {"savePicture", log != nullptr},
        {"showSecrets", log != nullptr},
        {"exportTrace", log != nullptr},
        {"clear", log != nullptr && log->isLive()},
    };
    for (const auto& [id, enabled] : states) {
        registry_.find(QString("panels.") + id)->setEnabled(enabled);
    }
    registry_.find("panels.showSecrets")->setChecked(log != nullptr && log->secretsShown());
}

void PanelActions::copy(const QString& text) {
    QApplication::clipboard()->setText(text);
    emit reported(tr("Copied."), false);
}

// Out of its place a command may mean something else, so it is then only typed, for the user to check.
void PanelActions::runAgain() {
    const CommandRecord& command = *subject_.node()->record;
    if (command.text.ends_with(kCutMark)) {
        emit reported(tr("This command was too long to record in full, so it cannot be run again."), true);
        return;
    }
    const Snapshot* state = subject_.log()->rawState();
    const bool isInPlace = command.parent == 0 && command.origin == Origin::Prompt && state != nullptr &&
                           state->directory == command.directory;
    if (!isInPlace) {
        emit reported(tr("It ran inside another command or in another directory. Check it, then press Enter."), false);
    }
    const bool ranInBackground = command.subshell == ForkKind::Background;
    emit typingWanted(QByteArray::fromStdString(typedText(command) + (ranInBackground ? " &" : "")), isInPlace);
}

void PanelActions::save(const QString& title, const QString& name, const QString& filter, const QByteArray& content) {
    auto* dialog = new QFileDialog(owner_, title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(name.section('.', -1));
    dialog->selectFile(name);
    connect(dialog, &QFileDialog::fileSelected, this, [this, content](const QString& path) {
        const QString problem = savePrivately(path, content);
        emit reported(problem.isEmpty() ? tr("Saved as %1").arg(path) : problem, !problem.isEmpty());
    });
    dialog->open();
}

} // namespace nacre::ui
