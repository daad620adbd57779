#include "ui/window/main_window.h"

#include "ui/editor/editor_area.h"
#include "ui/panels/inspector.h"
#include "ui/session/session.h"
#include "ui/settings/action_registry.h"
#include "ui/settings/settings_table.h"
#include "ui/terminal/notice_bar.h"
#include "ui/terminal/terminal_view.h"
#include "ui/theme/theme.h"
#include "ui/window/action_menus.h"
#include "ui/window/side_column.h"
#include "ui/window/status_line.h"
#include "ui/window/terminal_actions.h"
#include "ui/window/terminal_tabs.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QScreen>
#include <QSplitter>
#include <QStandardPaths>
#include <QVBoxLayout>

namespace nacre::ui {
namespace {

constexpr QSize kFirstWindowSize(1320, 800);
constexpr int kFirstPanelsWidth = 500;
// The layout is saved this soon after a change, so that it outlives a crash.
constexpr int kLayoutSaveDelayMs = 2000;

TerminalSpec commandTerminal(const QStringList& command, const QByteArray& directory) {
    Launch launch{.program = command.first(), .arguments = command.mid(1), .directory = directory};
    // As xterm does, take a lone argument that names no program as a line for the shell.
    if (command.size() == 1 && launch.program.contains(' ') &&
        QStandardPaths::findExecutable(launch.program).isEmpty()) {
        launch.arguments = {"-c", std::exchange(launch.program, {})};
    }
    return {.kind = TerminalSpec::Kind::Command, .launch = launch};
}

QByteArray savedBytes(const QJsonValue& value) {
    return QByteArray::fromBase64(value.toString().toLatin1());
}

} // namespace

MainWindow::MainWindow(const CommandLine& request) : actions_(new ActionRegistry(this)) {
    Theme::instance();
    showActionsInMenus(*actions_, menuBar());
    buildLayout();
    addFileActions();
    addViewActions();
    addLearnActions();
    addHelpActions();
    connectParts();
    report(Settings::instance().problem());
    openRequested(request);
}

// The parts talk to one another while they are destroyed, so the window stops listening first.
MainWindow::~MainWindow() {
    for (const QObject* child : findChildren<QObject*>()) {
        child->disconnect(this);
    }
    inspector_->showSession(nullptr);
    delete editor_;
    delete tabs_;
    delete inspector_;
}

// From the outside in: giving a widget another parent styles everything in it again.
void MainWindow::buildLayout() {
    setCentralWidget(new QWidget(this));
    columns_ = new QSplitter(Qt::Horizontal, centralWidget());
    columns_->setChildrenCollapsible(false);
    rows_ = new QSplitter(Qt::Vertical, columns_);
    rows_->setChildrenCollapsible(false);
    tabs_ = new TerminalTabs(rows_);
    terminalActions_ = new TerminalActions(*actions_, tabs_);
    side_ = new SideColumn(columns_);
    inspector_ = new Inspector(*actions_, side_);
    side_->setPanels(inspector_);
    columns_->setStretchFactor(0, 1);
    notice_ = new NoticeBar(centralWidget());
    status_ = new StatusLine(centralWidget());

    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(columns_, 1);
    column->addWidget(notice_);
    column->addWidget(status_);

    resize(kFirstWindowSize.boundedTo(screen()->availableSize() * 0.95));
    const int panelsWidth = std::min(kFirstPanelsWidth, width() * 2 / 5);
    columns_->setSizes({width() - panelsWidth, panelsWidth});
}

void MainWindow::connectParts() {
    connect(tabs_, &TerminalTabs::paneCreated, this, [this](const TerminalPane* pane) {
        connect(pane, &TerminalPane::sessionCreated, this, [this, pane](Session* session) {
            inspector_->watch(session);
            if (editor_ != nullptr && pane->spec().kind == TerminalSpec::Kind::Shell && session->runsEngine()) {
                editor_->attachSession(session);
            }
        });
        connect(pane->view(), &TerminalView::terminalSizeChanged, this, &MainWindow::followActiveTerminal);
    });
    connect(tabs_, &TerminalTabs::activePaneChanged, this, &MainWindow::followActiveTerminal);
    connect(
        tabs_, &TerminalTabs::lastTabClosed, this,
        [this] {
            // An open script keeps the window, which is then of little use without a terminal.
            if ((editor_ != nullptr && !editor_->isHidden()) || !close()) {
                tabs_->addTab(TerminalSpec::shell({}));
            }
        },
        Qt::QueuedConnection);
    connect(inspector_, &Inspector::showRequested, this, [this] {
        side_->showPanels();
        setPanelsVisible(true);
    });
    connect(inspector_, &Inspector::terminalFocusRequested, this, &MainWindow::focusTerminal);
    connect(&Settings::instance(), &Settings::problemFound, this, &MainWindow::report);

    layoutTimer_.setSingleShot(true);
    layoutTimer_.setInterval(kLayoutSaveDelayMs);
    connect(&layoutTimer_, &QTimer::timeout, this, &MainWindow::saveLayout);
    connect(tabs_, &TerminalTabs::layoutChanged, this, [this] {
        if (!layoutTimer_.isActive()) {
            layoutTimer_.start();
        }
    });
}

void MainWindow::openRequested(const CommandLine& request) {
    if (request.isPlainStart()) {
        restoreLayout();
    }
    if (tabs_->activePane() == nullptr) {
        TerminalSpec spec = request.command.isEmpty() ? TerminalSpec::shell(request.directory)
                                                      : commandTerminal(request.command, request.directory);
        spec.title = request.title;
        tabs_->addTab(spec);
    }
    if (!request.command.isEmpty()) {
        setPanelsVisible(false);
    }
    focusTerminal();

    // After the window is up: these may ask questions, and the first prompt should not wait for them.
    QTimer::singleShot(0, this, [this, request] {
        Settings::instance().watchFile();
        if (request.command.isEmpty() && EditorArea::hasRecoveredFiles()) {
            showEditor();
        }
        for (const QString& file : request.files) {
            openFile(file);
        }
        if (!request.debugged.isEmpty()) {
            QString script = request.debugged.first();
            if (!request.directory.isEmpty()) {
                script = QFileInfo(script).absoluteFilePath();
                QDir::setCurrent(QFile::decodeName(request.directory));
            }
            showEditor()->debugFile(script, request.debugged.mid(1));
        }
    });
}

void MainWindow::openFile(const QString& path) {
    if (!path.endsWith(".jsonl", Qt::CaseInsensitive)) {
        if (editor()->openFile(path)) {
            showEditor()->setFocus();
        }
    } else if (QString problem; inspector_->openTrace(path, &problem)) {
        side_->showPanels();
        setPanelsVisible(true);
    } else {
        lastProblem_.clear();
        report(problem);
    }
}

void MainWindow::followActiveTerminal() {
    const TerminalPane* pane = tabs_->activePane();
    status_->describe(pane);
    // Qt reads [*] as its mark for unsaved changes; doubled, it stands for itself.
    setWindowTitle(pane != nullptr ? pane->longTitle().replace("[*]", "[*][*]") : QString());
    if (Session* session = pane != nullptr ? pane->session() : nullptr; session != inspected_) {
        inspected_ = session;
        inspector_->showSession(session);
    }
}

void MainWindow::focusTerminal() {
    tabs_->activate(tabs_->activePane());
}

void MainWindow::setPanelsVisible(bool visible) {
    if (!visible && side_->isAncestorOf(focusWidget())) {
        focusTerminal();
    }
    side_->setHidden(!visible);
    actions_->find("view.panels")->setChecked(visible);
}

EditorArea* MainWindow::editor() {
    if (editor_ == nullptr) {
        editor_ = new EditorArea(
            *actions_, [this](const Launch& launch, const QString& title) { return openScriptTerminal(launch, title); },
            this);
        editor_->hide();
        rows_->insertWidget(0, editor_);
        connectEditor();
    }
    return editor_;
}

void MainWindow::connectEditor() {
    connect(editor_, &EditorArea::wanted, this, &MainWindow::showEditor);
    connect(editor_, &EditorArea::emptied, this, [this] {
        editor_->hide();
        focusTerminal();
    });
    connect(editor_, &EditorArea::sidebarWanted, this, [this](bool shown) {
        if (shown) {
            side_->showDebugger(editor_->sidebar());
            setPanelsVisible(true);
        } else {
            side_->removeDebugger();
        }
    });
    connect(editor_, &EditorArea::sessionWanted, this, [this](const Session* session) { raiseSession(session); });
    connect(editor_, &EditorArea::terminalFocusWanted, this, [this](const Session* session) {
        raiseSession(session);
        focusTerminal();
    });
    connect(editor_, &EditorArea::processViewed, inspector_, &Inspector::followProcess);

    for (const TerminalPane* pane : tabs_->panes()) {
        if (pane->spec().kind == TerminalSpec::Kind::Shell && pane->session()->runsEngine()) {
            editor_->attachSession(pane->session());
        }
    }
}

// Leaves the focus where it is, unless another terminal has it.
void MainWindow::raiseSession(const Session* session) {
    QWidget* focused = focusWidget();
    for (TerminalPane* pane : tabs_->panes()) {
        if (pane->session() == session) {
            tabs_->activate(pane);
        }
    }
    if (focused != nullptr && !tabs_->isAncestorOf(focused)) {
        focused->setFocus();
    }
}

EditorArea* MainWindow::showEditor() {
    if (editor()->isHidden()) {
        editor_->show();
        rows_->setSizes({rows_->height() * 3 / 5, rows_->height() * 2 / 5});
    }
    return editor_;
}

Session* MainWindow::openScriptTerminal(const Launch& launch, const QString& title) {
    const QPointer<QWidget> focused = focusWidget();
    const QList<TerminalPane*> panes = tabs_->panes();
    const auto finished = std::find_if(panes.begin(), panes.end(), [&](const TerminalPane* pane) {
        return pane->spec().kind == TerminalSpec::Kind::Script && pane->spec().title == title &&
               pane->session()->state() == Session::State::Ended;
    });
    if (finished != panes.end()) {
        (*finished)->launch(launch);
        tabs_->activate(*finished);
    } else {
        tabs_->addTab({.kind = TerminalSpec::Kind::Script, .launch = launch, .title = title});
    }
    Session* session = tabs_->activePane()->session();
    if (editor_->isAncestorOf(focused)) {
        focused->setFocus(); // The debugger's keys work only there.
    }
    return session;
}

void MainWindow::report(const QString& problem) {
    if (problem.isEmpty() || problem == lastProblem_) {
        return;
    }
    lastProblem_ = problem;
    notice_->announce(NoticeBar::Severity::Problem, problem);
    notice_->addButton(tr("Dismiss"), [this] { notice_->hide(); });
}

void MainWindow::restoreLayout() {
    const QJsonObject saved = layout_.claim();
    report(layout_.problem());
    restoreGeometry(savedBytes(saved.value("geometry")));
    columns_->restoreState(savedBytes(saved.value("columns")));
    setPanelsVisible(saved.value("panelsVisible").toBool(true));
    if (Settings::instance().get(setting::kRestoreLayout)) {
        tabs_->restore(saved.value("terminals").toObject());
    }
}

void MainWindow::saveLayout() {
    const QJsonObject layout{
        {"geometry", QString::fromLatin1(saveGeometry().toBase64())},
        {"columns", QString::fromLatin1(columns_->saveState().toBase64())},
        {"panelsVisible", !side_->isHidden()},
        {"terminals", Settings::instance().get(setting::kRestoreLayout) ? tabs_->save() : QJsonObject()},
    };
    if (!closing_ && !layout_.save(layout)) {
        report(layout_.problem());
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!terminalActions_->confirmClosing(tabs_->panes()) || (editor_ != nullptr && !editor_->confirmClose())) {
        event->ignore();
        return;
    }
    saveLayout();
    closing_ = true;
    event->accept();
}

} // namespace nacre::ui
