#include "ui/editor/view/editor_actions.h"

#include "ui/editor/text/edit_commands.h"
#include "ui/editor/view/code_view.h"
#include "ui/editor/view/editor_page.h"
#include "ui/editor/view/editor_tabs.h"
#include "ui/editor/view/find_bar.h"
#include "ui/settings/action_registry.h"

#include <QAction>

namespace nacre::ui {

EditorActions::EditorActions(ActionRegistry& registry, EditorTabs* tabs) : registry_(registry), tabs_(tabs) {
    addFileActions();
    addSearchActions();
    addLineActions();
}

void EditorActions::add(const ActionSpec& spec, const std::function<void(EditorPage&)>& act) {
    QAction* const action = registry_.add(spec, tabs_);
    const auto enable = [this, action] { action->setEnabled(tabs_->current() != nullptr); };
    connect(tabs_, &EditorTabs::currentChanged, this, enable);
    connect(action, &QAction::triggered, this, [this, act] { act(*tabs_->current()); });
    enable();
}

void EditorActions::addFileActions() {
    add({"editor.save", Menu::File, tr("Save Script"), "Ctrl+S", "save", "script"}, &EditorPage::save);
    add({"editor.saveAs", Menu::File, tr("Save Script As…"), "Ctrl+Shift+S", {}, "script"}, &EditorPage::saveAs);
    add({"editor.close", Menu::File, tr("Close Script"), "Ctrl+W", {}, "script"},
        [this](EditorPage& page) { tabs_->closePage(&page); });
    add({"editor.next", Menu::View, tr("Next Script"), "Alt+PgDown", {}, "script"},
        [this](EditorPage&) { tabs_->showNeighbour(1); });
    add({"editor.previous", Menu::View, tr("Previous Script"), "Alt+PgUp", {}, "script"},
        [this](EditorPage&) { tabs_->showNeighbour(-1); });
}

void EditorActions::addSearchActions() {
    add({"editor.find", Menu::Edit, tr("Find in Script…"), "Ctrl+F", "search", "scriptSearch"},
        [](EditorPage& page) { page.findBar()->open(false); });
    add({"editor.replace", Menu::Edit, tr("Replace in Script…"), "Ctrl+H", {}, "scriptSearch"},
        [](EditorPage& page) { page.findBar()->open(true); });
    add({"editor.findNext", Menu::Edit, tr("Next Match in Script"), "F3", {}, "scriptSearch"},
        [](EditorPage& page) { page.findBar()->findNext(); });
    add({"editor.findPrevious", Menu::Edit, tr("Previous Match in Script"), "Shift+F3", {}, "scriptSearch"},
        [](EditorPage& page) { page.findBar()->findNext(true); });
    add({"editor.goToLine", Menu::Edit, tr("Go to Line…"), "Ctrl+G", {}, "scriptPlaces"}, &EditorPage::pickLine);
    add({"editor.goToFunction", Menu::Edit, tr("Go to Function…"), "Ctrl+R", {}, "scriptPlaces"},
        &EditorPage::pickFunction);
    add({"editor.problems", Menu::Edit, tr("List Problems…"), "Shift+F2", {}, "scriptPlaces"},
        &EditorPage::pickProblem);
    add({"editor.nextProblem", Menu::Edit, tr("Next Problem"), "F2", {}, "scriptPlaces"}, &EditorPage::goToNextProblem);
    add({"editor.fixProblem", Menu::Edit, tr("Fix Problem"), "Ctrl+.", {}, "scriptPlaces"},
        &EditorPage::fixProblemAtCaret);
}

void EditorActions::addLineActions() {
    const auto onLines = [](const std::function<void(const QTextCursor&)>& change) {
        return [change](EditorPage& page) {
            if (!page.view()->isReadOnly()) {
                change(page.view()->textCursor());
            }
        };
    };
    add({"editor.toggleComment", Menu::Edit, tr("Toggle Comment"), "Ctrl+/", {}, "scriptLines"},
        onLines(edit::toggleComment));
    add({"editor.indent", Menu::Edit, tr("Indent Lines"), "Ctrl+]", {}, "scriptLines"}, onLines(edit::indentLines));
    add({"editor.unindent", Menu::Edit, tr("Unindent Lines"), "Ctrl+[", {}, "scriptLines"}, onLines(edit::unindent));
}

} // namespace nacre::ui
