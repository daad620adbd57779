#include "ui/window/terminal_actions.h"

#include "ui/session/session.h"
#include "ui/settings/action_registry.h"
#include "ui/terminal/plain_dialogs.h"
#include "ui/terminal/terminal_view.h"
#include "ui/terminal/typed_text.h"
#include "ui/window/split_page.h"
#include "ui/window/terminal_tabs.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMenu>
#include <QSaveFile>

namespace nacre::ui {
namespace {

// While the editor or a text field has the focus, Copy and Paste mean that widget: a paste must not land in a shell.
bool passToTextField(const TerminalPane* pane, const char* slot) {
    QWidget* focused = pane->window()->focusWidget();
    const bool hasSlot = focused != nullptr && focused->metaObject()->indexOfSlot(QByteArray(slot).append("()")) >= 0;
    return hasSlot && QMetaObject::invokeMethod(focused, slot);
}

} // namespace

TerminalActions::TerminalActions(ActionRegistry& actions, TerminalTabs* tabs)
    : QObject(tabs), actions_(actions), tabs_(tabs) {
    addTabActions();
    addSplitActions();
    addTextActions();
    addViewActions();
    connect(tabs, &TerminalTabs::closeTabRequested, this,
            [this](int index) { closeAfterAsking(tabs_->page(index)->panes()); });
    connect(tabs, &TerminalTabs::renameTabRequested, actions.find("tab.rename"), &QAction::trigger,
            Qt::QueuedConnection);
    connect(tabs, &TerminalTabs::paneCreated, this, [this](const TerminalPane* pane) {
        connect(pane->view(), &TerminalView::contextMenuRequested, this, &TerminalActions::showContextMenu);
    });
}

// The actions stay enabled even when they have nothing to act on: the keys of a disabled one would reach the terminal,
// where Ctrl+Shift+C means Ctrl+C.
QAction* TerminalActions::add(const ActionSpec& spec, const PaneHandler& handler) {
    QAction* action = actions_.add(spec);
    connect(action, &QAction::triggered, this, [this, handler] {
        if (TerminalPane* pane = tabs_->activePane()) {
            handler(pane);
        }
    });
    return action;
}

void TerminalActions::addTabActions() {
    QAction* newTab = actions_.add({"tab.new", Menu::File, tr("New Tab"), "Ctrl+Shift+T", "add", "new"});
    connect(newTab, &QAction::triggered, this, [this] {
        const TerminalPane* pane = tabs_->activePane();
        tabs_->addTab(TerminalSpec::shell(pane != nullptr ? pane->directory() : QByteArray()));
    });
    tabs_->addStripButton(newTab, Qt::AlignLeft);
    add({"terminal.close", Menu::File, tr("Close Terminal"), "Ctrl+Shift+W", "close", "last"},
        [this](TerminalPane* pane) { closeAfterAsking({pane}); });

    add({"tab.next", Menu::Terminal, tr("Next Tab"), "Ctrl+Shift+PgDown", "chevron-right", "tabs"},
        [this](TerminalPane*) { tabs_->selectRelativeTab(1); });
    add({"tab.previous", Menu::Terminal, tr("Previous Tab"), "Ctrl+Shift+PgUp", "chevron-left", "tabs"},
        [this](TerminalPane*) { tabs_->selectRelativeTab(-1); });
    add({"tab.moveRight", Menu::Terminal, tr("Move Tab Right"), "", "", "tabs"},
        [this](TerminalPane*) { tabs_->moveCurrentTab(1); });
    add({"tab.moveLeft", Menu::Terminal, tr("Move Tab Left"), "", "", "tabs"},
        [this](TerminalPane*) { tabs_->moveCurrentTab(-1); });
    add({"tab.rename", Menu::Terminal, tr("Rename Tab…"), "", "edit", "tabs"},
        [this](TerminalPane* pane) { rename(pane); });
}

void TerminalActions::addSplitActions() {
    const auto splitter = [this](Qt::Orientation orientation) {
        return [this, orientation](const TerminalPane* pane) {
            tabs_->split(TerminalSpec::shell(pane->directory()), orientation);
        };
    };
    tabs_->addStripButton(
        add({"split.right", Menu::Terminal, tr("Split Right"), "Ctrl+Shift+D", "split-right", "splits"},
            splitter(Qt::Horizontal)),
        Qt::AlignRight);
    tabs_->addStripButton(add({"split.down", Menu::Terminal, tr("Split Down"), "Ctrl+Shift+E", "split-down", "splits"},
                              splitter(Qt::Vertical)),
                          Qt::AlignRight);

    const auto mover = [this](Qt::Edge side) {
        return [this, side](TerminalPane* pane) {
            TerminalPane* neighbour = tabs_->currentPage()->neighbour(side);
            tabs_->activate(neighbour != nullptr ? neighbour : pane);
        };
    };
    add({"focus.left", Menu::Terminal, tr("Focus Terminal on the Left"), "Ctrl+Shift+Left", "", "focus"},
        mover(Qt::LeftEdge));
    add({"focus.right", Menu::Terminal, tr("Focus Terminal on the Right"), "Ctrl+Shift+Right", "", "focus"},
        mover(Qt::RightEdge));
    add({"focus.up", Menu::Terminal, tr("Focus Terminal Above"), "Ctrl+Shift+Up", "", "focus"}, mover(Qt::TopEdge));
    add({"focus.down", Menu::Terminal, tr("Focus Terminal Below"), "Ctrl+Shift+Down", "", "focus"},
        mover(Qt::BottomEdge));
}

void TerminalActions::addTextActions() {
    add({"terminal.copy", Menu::Edit, tr("Copy"), "Ctrl+Shift+C", "copy", "clipboard"}, [](TerminalPane* pane) {
        if (!passToTextField(pane, "copy")) {
            pane->view()->copyClipboard();
        }
    });
    add({"terminal.paste", Menu::Edit, tr("Paste"), "Ctrl+Shift+V", "paste", "clipboard"}, [](TerminalPane* pane) {
        if (!passToTextField(pane, "paste")) {
            pane->view()->paste(QClipboard::Clipboard);
        }
    });
    add({"terminal.pasteSelection", Menu::Edit, tr("Paste Selection"), "Shift+Ins", "", "clipboard"},
        [](TerminalPane* pane) {
            if (!passToTextField(pane, "paste")) {
                pane->view()->paste(QClipboard::Selection);
            }
        });
    add({"terminal.selectAll", Menu::Edit, tr("Select All"), "Ctrl+Shift+A", "", "clipboard"}, [](TerminalPane* pane) {
        if (!passToTextField(pane, "selectAll")) {
            pane->view()->selectAll();
        }
    });
    add({"terminal.find", Menu::Edit, tr("Search Scrollback…"), "Ctrl+Shift+F", "search", "scrollback"},
        [](TerminalPane* pane) { pane->openSearch(); });
    add({"terminal.saveScrollback", Menu::Edit, tr("Save Scrollback…"), "", "save", "scrollback"},
        [this](TerminalPane* pane) { saveScrollback(pane); });
    add({"terminal.clearScrollback", Menu::Edit, tr("Clear Scrollback"), "Ctrl+Shift+K", "trash", "scrollback"},
        [](TerminalPane* pane) { pane->clearScrollback(); });
    add({"terminal.reset", Menu::Terminal, tr("Reset Terminal"), "", "restart", "last"},
        [](TerminalPane* pane) { pane->view()->resetModes(); });
}

// Without Shift, because Ctrl+Shift+- is Ctrl+_, which is readline's undo.
void TerminalActions::addViewActions() {
    add({"zoom.in", Menu::View, tr("Zoom In"), "Ctrl++", "add", "zoom"},
        [](TerminalPane* pane) { pane->view()->zoom(1); });
    add({"zoom.out", Menu::View, tr("Zoom Out"), "Ctrl+-", "minus", "zoom"},
        [](TerminalPane* pane) { pane->view()->zoom(-1); });
    add({"zoom.reset", Menu::View, tr("Normal Size"), "Ctrl+0", "", "zoom"},
        [](TerminalPane* pane) { pane->view()->zoom(0); });
}

bool TerminalActions::confirmClosing(const QList<TerminalPane*>& panes) {
    QStringList names;
    for (const TerminalPane* pane : panes) {
        for (const QString& name : pane->session()->runningPrograms()) {
            names.append(labelText(name.toUtf8()));
        }
    }
    names.removeDuplicates();
    if (names.isEmpty()) {
        return true;
    }
    const QString question = names.size() == 1 ? tr("%1 is still running. Closing will end it.")
                                               : tr("%1 are still running. Closing will end them.");
    return askToProceed(tabs_, tr("Close"), question.arg(QLocale().createSeparatedList(names)), tr("Close Anyway"));
}

void TerminalActions::closeAfterAsking(const QList<TerminalPane*>& panes) {
    // A shell may end while the question is open.
    const QList<QPointer<TerminalPane>> survivors(panes.begin(), panes.end());
    if (confirmClosing(panes)) {
        for (TerminalPane* pane : survivors) {
            tabs_->close(pane);
        }
    }
}

void TerminalActions::rename(TerminalPane* pane) {
    auto* dialog = new QInputDialog(pane);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rename Tab"));
    dialog->setLabelText(tr("Title (leave it empty to follow the directory and the program):"));
    dialog->setTextValue(pane->spec().title);
    connect(dialog, &QInputDialog::textValueSelected, pane, &TerminalPane::setFixedTitle);
    dialog->open();
}

void TerminalActions::saveScrollback(TerminalPane* pane) {
    const QByteArray text = pane->view()->allText().toUtf8();
    const QString path = QFileDialog::getSaveFileName(tabs_, tr("Save Scrollback"),
                                                      QFile::decodeName(pane->directory()) + "/scrollback.txt");
    if (path.isEmpty()) {
        return;
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size() || !file.commit()) {
        tellProblem(tabs_, tr("Save Scrollback"), tr("%1 could not be saved: %2.").arg(path, file.errorString()));
    }
}

void TerminalActions::showContextMenu(const QPoint& position, const QList<QAction*>& linkActions) {
    auto* menu = new QMenu(tabs_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(linkActions);
    const QList<QStringList> groups{{"terminal.copy", "terminal.paste", "terminal.find"},
                                    {"tab.new", "split.right", "split.down"},
                                    {"palette.open", "view.menuBar", "settings.open"},
                                    {"terminal.close"}};
    for (const QStringList& group : groups) {
        menu->addSeparator();
        for (const QString& id : group) {
            menu->addAction(actions_.find(id));
        }
    }
    menu->popup(position);
}

} // namespace nacre::ui
