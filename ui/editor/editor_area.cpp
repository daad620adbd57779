#include "ui/editor/editor_area.h"

#include "ui/editor/debugger/breakpoint_editor.h"
#include "ui/editor/debugger/debug_actions.h"
#include "ui/editor/debugger/debugger.h"
#include "ui/editor/debugger/source_presenter.h"
#include "ui/editor/sidebar/debug_sidebar.h"
#include "ui/editor/text/script_document.h"
#include "ui/editor/view/display_text.h"
#include "ui/editor/view/editor_actions.h"
#include "ui/editor/view/editor_page.h"
#include "ui/editor/view/editor_tabs.h"
#include "ui/session/session.h"
#include "ui/settings/action_registry.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QMessageBox>

namespace nacre::ui {
namespace {

// A shell that pauses again sooner than this never takes the keyboard from the editor.
constexpr int kKeyboardHandOverMs = 250;

} // namespace

// In the order in which they depend on each other. The window adopts the sidebar, and may be the first to delete it.
struct EditorArea::Parts {
    Parts(ActionRegistry& registry, OpenTerminal openTerminal)
        : tabs([this](const QString& path) { return store.record(path).encoding; }), breakpoints(store),
          debugger(breakpoints), runner(tabs, store, debugger, std::move(openTerminal)),
          breakpointEditor(tabs, breakpoints, debugger), presenter(tabs, debugger),
          sidebar(new DebugSidebar(debugger, breakpoints, breakpointEditor)), editorActions(registry, &tabs),
          debugActions({registry, tabs, debugger, runner, breakpointEditor, presenter, *sidebar}) {}
    ~Parts() { delete sidebar; }
    Q_DISABLE_COPY_MOVE(Parts)

    ScriptStore store;
    EditorTabs tabs;
    BreakpointList breakpoints;
    Debugger debugger;
    ScriptRunner runner;
    BreakpointEditor breakpointEditor;
    SourcePresenter presenter;
    QPointer<DebugSidebar> sidebar;
    EditorActions editorActions;
    DebugActions debugActions;

    QTimer handOver;
    QPointer<Session> viewedSession;
    bool awaitsReading = false;
    bool keyboardIsLent = false;
    bool sidebarShown = false;
};

EditorArea::EditorArea(ActionRegistry& actions, OpenTerminal openTerminal, QWidget* parent)
    : QWidget(parent), parts_(std::make_unique<Parts>(actions, std::move(openTerminal))) {
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(&parts_->tabs);
    setAutoFillBackground(true);
    setFocusProxy(&parts_->tabs);
    addFocusActions(actions);
    followDebugger();

    connect(&parts_->store, &ScriptStore::problemFound, this, &EditorArea::showProblem);
    connect(&parts_->tabs, &EditorTabs::emptied, this, [this] {
        if (parts_->debugger.phase() != Debugger::Phase::Paused) {
            showSidebar(false);
            emit emptied();
        }
    });
    connect(&parts_->tabs, &EditorTabs::pageOpened, this, [this](EditorPage* page) {
        connect(page, &EditorPage::encodingChosen, this, [this, page](const QByteArray& encoding) {
            parts_->store.change(page->script().path(), [&](ScriptRecord& record) { record.encoding = encoding; });
        });
        emit wanted();
    });

    const QStringList problems = parts_->tabs.restoreUnsaved();
    // By then the window is listening.
    QTimer::singleShot(0, this, [this, problems] {
        if (!problems.isEmpty()) {
            showProblem(problems.join('\n'));
        }
        if (parts_->tabs.current() == nullptr) {
            emit emptied();
        }
    });
}

EditorArea::~EditorArea() = default;

void EditorArea::addFocusActions(ActionRegistry& actions) {
    connect(actions.add(
                {"editor.focus", Menu::View, tr("Switch Between Editor and Terminal"), "Ctrl+Shift+Y", {}, "script"}),
            &QAction::triggered, this, [this] {
                const QWidget* focused = QApplication::focusWidget();
                if (isAncestorOf(focused) || parts_->sidebar->isAncestorOf(focused)) {
                    const DebugSession* current = parts_->debugger.current();
                    emit terminalFocusWanted(current != nullptr ? current->session() : nullptr);
                } else if (parts_->tabs.current() != nullptr) {
                    setFocus();
                }
            });
    const ActionSpec toSidebar{
        "editor.focusSidebar", Menu::View, tr("Switch Between Editor and Debugger"), "F6", {}, "script"};
    actions.add(toSidebar, parts_->sidebar);
    connect(actions.add(toSidebar, this), &QAction::triggered, this, [this] {
        if (parts_->sidebar->isAncestorOf(QApplication::focusWidget())) {
            setFocus();
        } else {
            showSidebar(true);
            parts_->sidebar->setFocus();
        }
    });
}

void EditorArea::followDebugger() {
    Debugger* const debugger = &parts_->debugger;
    connect(debugger, &Debugger::paused, this, &EditorArea::showPause);
    connect(debugger, &Debugger::changed, this, &EditorArea::announceViewedProcess);
    connect(debugger, &Debugger::runBegan, this, [this] { parts_->sidebarShown = false; });
    connect(debugger, &Debugger::launchedScriptEnded, this, [this] {
        parts_->handOver.stop();
        if (parts_->tabs.current() != nullptr && std::exchange(parts_->keyboardIsLent, false)) {
            setFocus();
        }
    });
    connect(&parts_->debugActions, &DebugActions::sidebarNeeded, this, [this] { showSidebar(true); });
    connect(&parts_->debugActions, &DebugActions::resumed, this, [this](bool mayRead) {
        parts_->awaitsReading = mayRead;
        parts_->handOver.start();
    });
    connect(&parts_->runner, &ScriptRunner::started, this, [this](ScriptRunner::Start how) {
        if (how != ScriptRunner::Start::Run) {
            showSidebar(true);
        }
        setFocus();
        parts_->awaitsReading = how != ScriptRunner::Start::DebugPaused;
        parts_->handOver.start();
    });
    parts_->handOver.setSingleShot(true);
    parts_->handOver.setInterval(kKeyboardHandOverMs);
    connect(&parts_->handOver, &QTimer::timeout, this, &EditorArea::lendKeyboard);
}

// A shell that is back at its prompt gets the keyboard as well.
void EditorArea::lendKeyboard() {
    const Debugger& debugger = parts_->debugger;
    const bool running = debugger.phase() == Debugger::Phase::Running;
    const bool atPrompt = debugger.phase() == Debugger::Phase::Idle;
    if (debugger.current() == nullptr || debugger.current()->session() == nullptr) {
        return;
    }
    if (atPrompt || (running && parts_->awaitsReading)) {
        parts_->keyboardIsLent = true;
        emit terminalFocusWanted(debugger.current()->session());
    } else if (running) {
        parts_->handOver.start();
    }
}

void EditorArea::showPause() {
    parts_->handOver.stop();
    parts_->keyboardIsLent = false;
    emit wanted();
    // Only once in a run, so that someone who has turned to the panels can step with them in sight.
    if (!parts_->sidebarShown) {
        showSidebar(true);
    }
    if (Session* const session = parts_->debugger.current()->session()) {
        emit sessionWanted(session);
    }
    const QWidget* focused = window()->focusWidget();
    if (!isAncestorOf(focused) && !parts_->sidebar->isAncestorOf(focused)) {
        setFocus();
    }
}

void EditorArea::showSidebar(bool shown) {
    parts_->sidebarShown = shown;
    emit sidebarWanted(shown);
}

void EditorArea::announceViewedProcess() {
    const qint64 process = parts_->debugger.viewedProcessId();
    Session* const session = process != 0 ? parts_->debugger.current()->session() : nullptr;
    if (parts_->viewedSession != nullptr && parts_->viewedSession != session) {
        emit processViewed(parts_->viewedSession, 0);
    }
    parts_->viewedSession = session;
    if (session != nullptr) {
        emit processViewed(session, process);
    }
}

void EditorArea::showProblem(const QString& message) {
    if (EditorPage* const page = parts_->tabs.current()) {
        page->showError(message);
        return;
    }
    auto* const box = new QMessageBox(QMessageBox::Warning, tr("Editor"), message, QMessageBox::Close, window());
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

bool EditorArea::openFile(const QString& path) {
    QString problem;
    if (parts_->tabs.open(path, problem) == nullptr) {
        showProblem(oneLine(problem));
        return false;
    }
    setFocus();
    return true;
}

void EditorArea::newFile() {
    parts_->tabs.openNew();
    setFocus();
}

void EditorArea::debugFile(const QString& path, const QStringList& arguments) {
    if (!QFile::exists(path)) {
        showProblem(tr("%1 does not exist.").arg(oneLine(path)));
    } else if (openFile(path)) {
        parts_->runner.debugAsCommand(path, arguments);
    }
}

bool EditorArea::confirmClose() {
    return parts_->tabs.confirmClosingAll();
}

bool EditorArea::hasRecoveredFiles() {
    return !RecoveryFile::claimAbandoned().empty();
}

void EditorArea::attachSession(Session* session) {
    if (session->runsEngine()) {
        parts_->debugger.attach(session);
    }
}

Debugger& EditorArea::debugger() const {
    return parts_->debugger;
}

QWidget* EditorArea::sidebar() const {
    return parts_->sidebar;
}

} // namespace nacre::ui
