// The actions of the window as a whole. Those on terminals are in terminal_actions.cpp.

#include "ui/editor/editor_area.h"
#include "ui/lessons/course.h"
#include "ui/session/session.h"
#include "ui/settings/action_registry.h"
#include "ui/settings/settings_table.h"
#include "ui/terminal/notice_bar.h"
#include "ui/window/command_palette.h"
#include "ui/window/main_window.h"
#include "ui/window/settings_dialog.h"
#include "ui/window/terminal_tabs.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QProcess>

namespace nacre::ui {

void MainWindow::addFileActions() {
    const auto add = [this](const ActionSpec& spec, const std::function<void()>& handler) {
        connect(actions_->add(spec), &QAction::triggered, this, handler);
    };
    add({"window.new", Menu::File, tr("New Window"), "Ctrl+Shift+N", "terminal", "new"}, [this] { openNewWindow(); });
    add({"script.new", Menu::File, tr("New Script"), "", "file", "open"}, [this] {
        showEditor()->newFile();
        editor_->setFocus();
    });
    add({"script.open", Menu::File, tr("Open Script…"), "Ctrl+Shift+O", "folder", "open"},
        [this] { chooseFile(tr("Open Script"), {}); });
    add({"trace.open", Menu::File, tr("Open Trace…"), "", "", "open"},
        [this] { chooseFile(tr("Open Trace"), tr("Traces (*.jsonl)")); });
    add({"window.close", Menu::File, tr("Close Window"), "Ctrl+Shift+Q", "", "last"}, [this] { close(); });
    add({"settings.open", Menu::Edit, tr("Settings…"), "Ctrl+Shift+,", "settings", "last"}, [this] { showSettings(); });
}

void MainWindow::addViewActions() {
    QAction* palette =
        actions_->add({"palette.open", Menu::View, tr("Command Palette…"), "Ctrl+Shift+P", "search", "parts"});
    connect(palette, &QAction::triggered, this, [this] {
        const auto* open = findChild<CommandPalette*>();
        if (open == nullptr || open->isHidden()) {
            new CommandPalette(*actions_, this);
        }
    });

    QAction* panels = actions_->add({"view.panels", Menu::View, tr("Show Panels"), "Ctrl+Shift+B", "panels", "parts"});
    panels->setCheckable(true);
    panels->setChecked(true);
    connect(panels, &QAction::triggered, this, &MainWindow::setPanelsVisible);
    tabs_->addStripButton(panels, Qt::AlignRight);

    QAction* menus = actions_->add({"view.menuBar", Menu::View, tr("Show Menu Bar"), "Ctrl+Shift+M", "", "parts"});
    menus->setCheckable(true);
    connect(menus, &QAction::triggered, this, [](bool on) { Settings::instance().set(setting::kShowMenuBar, on); });
    const auto followSetting = [this, menus] {
        menus->setChecked(Settings::instance().get(setting::kShowMenuBar));
        menuBar()->setHidden(!menus->isChecked());
    };
    connect(&Settings::instance(), &Settings::changed, this, followSetting);
    followSetting();

    connect(actions_->add({"view.fullScreen", Menu::View, tr("Full Screen"), "Ctrl+Shift+F11", "", "parts"}),
            &QAction::triggered, this, [this] { setWindowState(windowState() ^ Qt::WindowFullScreen); });

    const auto addScheme = [this](const QString& scheme, const QString& text) {
        connect(actions_->add({"colors." + scheme, Menu::View, text, "", "", "last"}), &QAction::triggered, this,
                [scheme] { Settings::instance().set(setting::kColorScheme, scheme); });
    };
    addScheme("light", tr("Light Colours"));
    addScheme("dark", tr("Dark Colours"));
    addScheme("system", tr("Colours of the System"));
}

void MainWindow::addLearnActions() {
    course_ =
        new Course(*actions_, *inspector_, [this](const TerminalSpec& spec) { return tabs_->addTab(spec); }, this);
    connect(course_, &Course::scriptWanted, this, &MainWindow::openFile);
    connect(course_, &Course::problemFound, this, &MainWindow::report);
}

void MainWindow::welcome() {
    if (Settings::instance().get(setting::kWelcomed)) {
        return;
    }
    auto* bar = new NoticeBar(this);
    static_cast<QBoxLayout*>(centralWidget()->layout())->insertWidget(1, bar);
    const auto dismiss = [bar] {
        Settings::instance().set(setting::kWelcomed, true);
        bar->hide();
    };
    bar->announce(NoticeBar::Severity::Information, tr("Welcome to Nacre. Run any command, and the panels show what "
                                                       "the shell does with it. The Learn menu has short lessons."));
    bar->addButton(
        tr("Start the First Lesson"),
        [this, dismiss] {
            dismiss();
            course_->startFirstUnfinished();
        },
        true);
    bar->addButton(tr("Dismiss"), dismiss);
}

void MainWindow::addHelpActions() {
    connect(actions_->add({"settings.shortcuts", Menu::Help, tr("Keyboard Shortcuts…")}), &QAction::triggered, this,
            [this] { showSettings()->showShortcuts(); });
    connect(actions_->add({"help.about", Menu::Help, tr("About Nacre"), "", "info"}), &QAction::triggered, this,
            [this] {
                QMessageBox::about(
                    this, tr("About Nacre"),
                    tr("<h3>Nacre %1</h3><p>A terminal with its own bash-compatible shell, which shows what that "
                       "shell does.</p><p>Free software under the GNU GPL, version 3 or later. Built on Qt, "
                       "QTermWidget, KSyntaxHighlighting and GNU readline.</p>")
                        .arg(QCoreApplication::applicationVersion()));
            });
}

void MainWindow::chooseFile(const QString& title, const QString& filter) {
    const TerminalPane* pane = tabs_->activePane();
    const QString folder = pane != nullptr ? QFile::decodeName(pane->directory()) : QString();
    for (const QString& path : QFileDialog::getOpenFileNames(this, title, folder, filter)) {
        openFile(path);
    }
}

// A process of its own, so that trouble in one window cannot touch the shells of another.
void MainWindow::openNewWindow() {
    const TerminalPane* pane = tabs_->activePane();
    const QString folder = pane != nullptr ? QFile::decodeName(pane->directory()) : QString();
    const QString program = QCoreApplication::applicationDirPath() + "/nacre";
    if (!QProcess::startDetached(program, {"--workdir", QFileInfo(folder).isDir() ? folder : QDir::homePath()})) {
        report(tr("%1 could not be started.").arg(program));
    }
}

SettingsDialog* MainWindow::showSettings() {
    editor(); // So that its actions are listed among the shortcuts.
    if (settingsDialog_.isNull()) {
        settingsDialog_ = new SettingsDialog(*actions_, this);
    }
    settingsDialog_->show();
    settingsDialog_->raise();
    settingsDialog_->activateWindow();
    return settingsDialog_;
}

} // namespace nacre::ui
