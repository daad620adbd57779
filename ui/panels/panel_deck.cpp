#include "ui/panels/panel_deck.h"

#include "ui/panels/environment_panel.h"
#include "ui/panels/expansion/expansion_panel.h"
#include "ui/panels/expansion/preview_panel.h"
#include "ui/panels/jobs_panel.h"
#include "ui/panels/panel_tabs.h"
#include "ui/panels/traps_panel.h"

#include <QBoxLayout>
#include <QStackedLayout>

#include <algorithm>

namespace nacre::ui {

PanelDeck::PanelDeck(Subject& subject, QWidget* header, QWidget* parent)
    : QWidget(parent), subject_(subject), tabs_(new PanelTabs), header_(header), stack_(new QStackedLayout) {
    tabs_->addPanel(tr("Expansion"), "expansion", tr("what the shell made of each word"));
    tabs_->addPanel(tr("Lookup"), "lookup", tr("how the command's name was found"));
    tabs_->addPanel(tr("Redirections"), "redirection", tr("where input and output went"));
    tabs_->addPanel(tr("Status"), "status", tr("where the exit status came from"));
    tabs_->addPanel(tr("Preview"), "eye", tr("what the line you are typing would expand to"));
    tabs_->addPanel(tr("Jobs"), "jobs", tr("the processes that the shell has started"));
    tabs_->addPanel(tr("Traps"), "trap", tr("what the shell does when a signal comes"));
    tabs_->addPanel(tr("Environment"), "variable", tr("variables, functions, aliases and options"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(tabs_);
    column->addWidget(header_);
    column->addLayout(stack_, 1);

    connect(tabs_, &QTabBar::currentChanged, this, &PanelDeck::showCurrent);
    connect(&subject, &Subject::commandChanged, this, &PanelDeck::showHeader);
    connect(&subject, &Subject::commandChanged, this, &PanelDeck::showBadges);
    connect(&subject, &Subject::stateChanged, this, &PanelDeck::showBadges);
    showCurrent();
}

void PanelDeck::showPanel(PanelId id) {
    tabs_->setCurrentIndex(static_cast<int>(id));
}

PanelId PanelDeck::currentId() const {
    return static_cast<PanelId>(tabs_->currentIndex());
}

Panel* PanelDeck::currentPanel() const {
    return panels_.at(static_cast<std::size_t>(currentId()));
}

QString PanelDeck::nameOf(PanelId id) const {
    return tabs_->tabText(static_cast<int>(id));
}

Panel* PanelDeck::makePanel(PanelId id) {
    switch (id) {
    case PanelId::Expansion:
        return new ExpansionPanel(subject_);
    case PanelId::Lookup:
        return new CommandPanel(subject_, nameOf(id), composeLookup);
    case PanelId::Redirections:
        return new CommandPanel(subject_, nameOf(id), composeRedirections);
    case PanelId::Status:
        return new CommandPanel(subject_, nameOf(id), composeStatus);
    case PanelId::Preview:
        return new PreviewPanel(subject_);
    case PanelId::Jobs:
        return new JobsPanel(subject_);
    case PanelId::Traps:
        return new TrapsPanel(subject_);
    case PanelId::Environment:
        break;
    }
    return new EnvironmentPanel(subject_);
}

void PanelDeck::showCurrent() {
    Panel*& panel = panels_.at(static_cast<std::size_t>(currentId()));
    if (panel == nullptr) {
        panel = makePanel(currentId());
        stack_->addWidget(panel);
    }
    showHeader();
    stack_->setCurrentWidget(panel);
    emit panelChanged();
}

void PanelDeck::showHeader() {
    header_->setVisible(isAboutCommand() && subject_.command() != nullptr);
}

void PanelDeck::showBadges() {
    const auto badge = [this](PanelId id, auto count, bool isWarning = false) {
        tabs_->setBadge(static_cast<int>(id), static_cast<int>(count), isWarning);
    };
    const ShellLog* log = subject_.log();
    const CommandRecordPtr& command = subject_.command();
    const Snapshot* state = log != nullptr ? log->rawState() : nullptr;
    badge(PanelId::Expansion, command ? subject_.notesOf(*command).size() : 0, true);
    badge(PanelId::Redirections, command ? command->redirections.size() : 0);
    badge(PanelId::Jobs, log != nullptr ? std::ranges::count(log->jobs().jobs, false, &JobInfo::foreground) : 0);
    badge(PanelId::Traps, state != nullptr
                              ? std::ranges::count(state->traps, TrapInfo::Disposition::Trapped, &TrapInfo::disposition)
                              : 0);
}

} // namespace nacre::ui
