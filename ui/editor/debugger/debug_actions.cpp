#include "ui/editor/debugger/debug_actions.h"

#include "ui/editor/debugger/breakpoint_editor.h"
#include "ui/editor/debugger/debugger.h"
#include "ui/editor/debugger/expansion_strip.h"
#include "ui/editor/debugger/source_presenter.h"
#include "ui/editor/debugger/timeline.h"
#include "ui/editor/debugger/variable_mentions.h"
#include "ui/editor/sidebar/debug_sidebar.h"
#include "ui/editor/sidebar/variables_view.h"
#include "ui/editor/text/script_document.h"
#include "ui/editor/view/code_view.h"
#include "ui/editor/view/display_text.h"
#include "ui/editor/view/editor_page.h"
#include "ui/editor/view/editor_tabs.h"
#include "ui/settings/action_registry.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace nacre::ui {
namespace {

using DebugPhase = Debugger::Phase;
using StartMode = ScriptRunner::Start;

} // namespace

DebugActions::DebugActions(const Parts& parts) : parts_(parts) {
    addRunActions();
    addStepActions();
    addReplayActions();
    addBreakpointActions();
    addLookingActions();
    addControls();
    connect(&parts.debugger, &Debugger::changed, this, &DebugActions::updateAll);
    connect(&parts.tabs, &EditorTabs::currentChanged, this, &DebugActions::updateAll);
    connect(&parts.tabs, &EditorTabs::pageOpened, this, [this](const EditorPage* page) {
        connect(page->view(), &CodeView::contextMenuBuilt, this, &DebugActions::extendContextMenu);
    });
    updateAll();
}

// The action's look lags behind the shell, so the condition is tested again when it is triggered.
QAction* DebugActions::add(const ActionSpec& spec, const Condition& enabled, const std::function<void()>& act) {
    parts_.registry.add(spec, &parts_.sidebar);
    QAction* const added = parts_.registry.add(spec, &parts_.tabs);
    conditions_.append({added, enabled});
    connect(added, &QAction::triggered, this, [enabled, act] {
        if (enabled()) {
            act();
        }
    });
    return added;
}

QAction* DebugActions::action(const char* name) const {
    return parts_.registry.find(QString("debug.") + name);
}

bool DebugActions::hasView() const {
    return parts_.debugger.view() != nullptr;
}

bool DebugActions::hasScript() const {
    return parts_.tabs.current() != nullptr && !parts_.tabs.current()->script().isTransient();
}

bool DebugActions::isBusy() const {
    return parts_.debugger.current() != nullptr && parts_.debugger.current()->isBusy();
}

bool DebugActions::canStart() const {
    return hasScript() && !isBusy();
}

void DebugActions::startOrContinue() {
    if (!hasView()) {
        parts_.runner.start(StartMode::Debug);
        return;
    }
    const bool live = parts_.debugger.phase() == DebugPhase::Paused;
    parts_.debugger.controller()->resume();
    if (live) {
        emit resumed(true);
    }
}

void DebugActions::step(void (debug::Controller::*how)()) {
    static const QRegularExpression readsTerminal(R"(^(\w+=\S*\s+)*(read|select)\s[^<]*$)");
    const bool live = parts_.debugger.phase() == DebugPhase::Paused;
    const bool reads = plainString(parts_.debugger.view()->frames.front().location.command).contains(readsTerminal);
    (parts_.debugger.controller()->*how)();
    if (live && !hasView()) {
        emit resumed(reads);
    }
}

void DebugActions::runToCaret() {
    if (!hasView()) {
        parts_.runner.start(StartMode::DebugToCaret);
        return;
    }
    const EditorPage* page = parts_.tabs.current();
    parts_.debugger.controller()->runTo(page->script().path().toStdString(), page->view()->caretLine());
    emit resumed(true);
}

QString DebugActions::variableAtCaret() const {
    const EditorPage* page = parts_.tabs.current();
    if (const DebugRow* row = parts_.sidebar.variables()->currentRow();
        row != nullptr && parts_.sidebar.variables()->hasFocus()) {
        return row->label;
    }
    if (page == nullptr) {
        return {};
    }
    const QTextCursor caret = page->view()->textCursor();
    const QString after = mentionAt(caret.block().text(), caret.positionInBlock()).name;
    return after.isEmpty() ? mentionAt(caret.block().text(), caret.positionInBlock() - 1).name : after;
}

void DebugActions::addRunActions() {
    const auto running = [this] { return isBusy() && parts_.debugger.current()->role() != DebugSession::Role::Run; };
    add(
        {"debug.continue", Menu::Debug, tr("Debug"), "F5", {}, "run"}, [this] { return hasView() || canStart(); },
        [this] { startOrContinue(); })
        ->setAutoRepeat(false);
    // An action of its own, so that holding a step key down cannot start a script again that has just ended.
    add(
        {"debug.startPaused", Menu::Debug, tr("Start Paused"), "Ctrl+F11", "step-into", "run"},
        [this] { return canStart(); }, [this] { parts_.runner.start(StartMode::DebugPaused); });
    add(
        {"debug.run", Menu::Debug, tr("Run"), "Ctrl+F5", {}, "run"}, [this] { return canStart(); },
        [this] { parts_.runner.start(StartMode::Run); })
        ->setIcon(Theme::icon("play", &Colors::success));
    // Works in the terminal too, which is where the keyboard is while the script runs.
    QAction* const pause =
        parts_.registry.add({"debug.pause", Menu::Debug, tr("Pause"), "Ctrl+Shift+Space", "pause", "run"});
    conditions_.append({pause, [this, running] { return running() && parts_.debugger.phase() != DebugPhase::Paused; }});
    connect(pause, &QAction::triggered, this, [this, running] {
        if (running()) {
            parts_.debugger.controller()->pause();
        }
    });
    add(
        {"debug.restart", Menu::Debug, tr("Restart"), "Ctrl+Shift+F5", "restart", "run"},
        [this] { return parts_.runner.canRestart() && parts_.debugger.current() == parts_.debugger.launched(); },
        [this] { parts_.runner.restart(); });
    add(
        {"debug.stop", Menu::Debug, tr("Stop"), "Shift+F5", {}, "run"}, [this] { return isBusy(); },
        [this] { parts_.debugger.current()->stop(); })
        ->setIcon(Theme::icon("stop", &Colors::error));
    add(
        {"debug.settings", Menu::Debug, tr("Run Settings…"), {}, "settings", "run"}, [this] { return hasScript(); },
        [this] { parts_.runner.editSettings(); });
}

void DebugActions::addStepActions() {
    const auto paused = [this] { return parts_.debugger.phase() == DebugPhase::Paused; };
    const auto viewing = [this] { return hasView(); };
    add({"debug.stepOver", Menu::Debug, tr("Step Over"), "F10", "step-over", "step"}, viewing,
        [this] { step(&debug::Controller::stepOver); });
    add({"debug.stepInto", Menu::Debug, tr("Step Into"), "F11", "step-into", "step"}, viewing,
        [this] { step(&debug::Controller::stepInto); });
    add({"debug.stepOut", Menu::Debug, tr("Step Out"), "Shift+F11", "step-out", "step"}, viewing,
        [this] { step(&debug::Controller::stepOut); });
    add({"debug.stepExpansion", Menu::Debug, tr("Step Through Expansion"), "F7", "step-expansion", "step"}, paused,
        [this] { step(&debug::Controller::stepExpansion); });
    add(
        {"debug.skip", Menu::Debug, tr("Skip Command"), "Shift+F7", "skip", "step"},
        [this, paused] { return paused() && parts_.debugger.view()->canSkip; },
        [this] { step(&debug::Controller::skip); });
    add(
        {"debug.runToCursor", Menu::Debug, tr("Run to Cursor"), "Ctrl+F10", {}, "step"},
        [this, paused] { return hasScript() && (paused() || (canStart() && !hasView())); }, [this] { runToCaret(); });
}

void DebugActions::addReplayActions() {
    Debugger& debugger = parts_.debugger;
    const auto canGoBack = [&debugger] {
        return debugger.controller() != nullptr && debugger.controller()->stepCount() > 0 &&
               debugger.phase() != DebugPhase::Running && debugger.controller()->replayPosition() != 0U;
    };
    add({"debug.stepBack", Menu::Debug, tr("Step Back"), "F8", "step-back", "replay"}, canGoBack,
        [&debugger] { debugger.controller()->stepBack(); });
    add({"debug.stepBackInto", Menu::Debug, tr("Step Back Into"), "Ctrl+F8", "chevron-left", "replay"}, canGoBack,
        [&debugger] { debugger.controller()->stepBack(true); });
    add({"debug.reverseContinue", Menu::Debug, tr("Continue Backwards"), "Shift+F8", "play-back", "replay"}, canGoBack,
        [&debugger] { debugger.controller()->reverseContinue(); });
    add(
        {"debug.lastAssignment", Menu::Debug, tr("Go to Last Assignment"), "F12", {}, "replay"},
        [this] { return hasView(); },
        [this, &debugger] {
            if (const QString name = variableAtCaret(); !name.isEmpty()) {
                debugger.goToLastAssignment(name);
            }
        });
    add(
        {"debug.leaveReplay", Menu::Debug, tr("Return to the Present"), "Ctrl+Shift+F8", "last", "replay"},
        [&debugger] { return debugger.phase() == DebugPhase::Replaying; },
        [&debugger] {
            debugger.controller()->leaveReplay();
            debugger.refresh();
        });
}

void DebugActions::addBreakpointActions() {
    BreakpointEditor& breakpoints = parts_.breakpoints;
    const auto inScript = [this] { return hasScript(); };
    add({"debug.toggleBreakpoint", Menu::Debug, tr("Toggle Breakpoint"), "F9", {}, "breakpoints"}, inScript,
        [&breakpoints] { breakpoints.toggleAtCaret(); });
    add({"debug.editBreakpoint", Menu::Debug, tr("Condition or Log Message…"), "Shift+F9", {}, "breakpoints"}, inScript,
        [&breakpoints] { breakpoints.editAtCaret(); });
    add({"debug.addBreakpoint", Menu::Debug, tr("Add Breakpoint…"), "Ctrl+F9", {}, "breakpoints"}, inScript,
        [&breakpoints] { breakpoints.addAnyKind(); });
}

void DebugActions::addLookingActions() {
    const auto anyPage = [this] { return parts_.tabs.current() != nullptr; };
    add({"debug.showValue", Menu::Debug, tr("Show Value"), "Ctrl+I", {}, "look"}, anyPage, [this] {
        const CodeView* view = parts_.tabs.current()->view();
        parts_.presenter.explain(parts_.tabs.current(), view->textCursor().position(),
                                 view->viewport()->mapToGlobal(view->cursorRect().center()));
    });
    add({"debug.addWatch", Menu::Debug, tr("Add Watch"), "Ctrl+F7", {}, "look"}, anyPage, [this] {
        emit sidebarNeeded();
        const QString selected = parts_.tabs.current()->view()->textCursor().selectedText().simplified();
        parts_.sidebar.variables()->addWatch(selected.isEmpty() ? variableAtCaret() : selected);
    });
    add({"debug.console", Menu::Debug, tr("Console of the Paused Shell"), "F4", "terminal", "look"}, anyPage, [this] {
        emit sidebarNeeded();
        parts_.sidebar.focusConsole();
    });
    QAction* const costs = add({"debug.costs", Menu::Debug, tr("Show Line Counts and Times"), {}, "clock", "look"},
                               anyPage, [this] { parts_.presenter.setCostsShown(action("costs")->isChecked()); });
    costs->setCheckable(true);
}

void DebugActions::addControls() {
    const auto makeRow = [this](std::initializer_list<const char*> labelled, std::initializer_list<const char*> icons) {
        auto* const controls = new QWidget;
        auto* const row = new QHBoxLayout(controls);
        row->setContentsMargins(0, 2, 0, 2);
        row->setSpacing(2);
        for (const char* name : labelled) {
            row->addWidget(makeActionButton(action(name), Qt::ToolButtonTextBesideIcon));
        }
        row->addSpacing(6);
        for (const char* name : icons) {
            row->addWidget(makeActionButton(action(name)));
        }
        parts_.tabs.addBesideTabs(controls);
        return controls;
    };
    idleControls_ = makeRow({"run", "continue", "startPaused"}, {"costs", "settings"});
    busyControls_ = makeRow({"continue"}, {"pause", "stepOver", "stepInto", "stepOut", "stepExpansion", "skip",
                                           "restart", "stop", "costs"});
    parts_.tabs.addUnderText(
        new ExpansionStrip(parts_.debugger, {action("stepExpansion"), action("stepOver"), action("skip")}));
    parts_.tabs.addUnderText(
        new Timeline(parts_.debugger, {action("reverseContinue"), action("stepBack")}, action("leaveReplay")));
}

void DebugActions::extendContextMenu(QMenu* menu) const {
    QAction* const first = menu->actions().value(0);
    menu->insertActions(first, {action("runToCursor"), action("toggleBreakpoint"), action("editBreakpoint")});
    if (!variableAtCaret().isEmpty()) {
        menu->insertActions(first, {action("addWatch"), action("lastAssignment")});
    }
    menu->insertSeparator(first);
}

void DebugActions::updateAll() {
    const bool underWay = hasView() || isBusy();
    action("continue")->setText(underWay ? tr("Continue") : tr("Debug"));
    action("continue")->setIcon(underWay ? Theme::icon("play", &Colors::success) : Theme::icon("bug", &Colors::accent));
    for (const auto& [each, enabled] : std::as_const(conditions_)) {
        each->setEnabled(enabled());
    }
    idleControls_->setVisible(!underWay);
    busyControls_->setVisible(underWay);
}

} // namespace nacre::ui
