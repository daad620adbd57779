#include "ui/editor/debugger/breakpoint_editor.h"

#include "ui/editor/debugger/breakpoint_dialog.h"
#include "ui/editor/debugger/debug_text.h"
#include "ui/editor/debugger/debugger.h"
#include "ui/editor/text/script_document.h"
#include "ui/editor/view/code_view.h"
#include "ui/editor/view/display_text.h"
#include "ui/editor/view/editor_page.h"
#include "ui/editor/view/editor_tabs.h"
#include "ui/editor/view/gutter.h"

#include <QMenu>

namespace nacre::ui {

BreakpointEditor::BreakpointEditor(EditorTabs& tabs, BreakpointList& list, Debugger& debugger)
    : tabs_(tabs), list_(list), debugger_(debugger) {
    connect(&tabs, &EditorTabs::pageOpened, this, &BreakpointEditor::watchPage);
    connect(&tabs, &EditorTabs::pageClosing, this, [this](EditorPage* page) {
        if (!page->script().isTransient()) {
            list_.untrack(&page->script());
        }
    });
    connect(&list, &BreakpointList::changed, this, &BreakpointEditor::showMarks);
    connect(&debugger, &Debugger::changed, this, &BreakpointEditor::showMarks);
}

void BreakpointEditor::watchPage(EditorPage* page) {
    if (page->script().isTransient()) {
        return;
    }
    list_.track(&page->script());
    const Gutter* gutter = page->view()->gutter();
    connect(gutter, &Gutter::lineClicked, this, [this, page](int line) { toggle(page, line); });
    connect(gutter, &Gutter::menuRequested, this,
            [this, page](int line, const QPoint& at) { showGutterMenu(page, line, at); });
    connect(page->view(), &CodeView::blockCountChanged, &debugger_, &Debugger::refresh);
}

EditorPage* BreakpointEditor::currentScriptPage() const {
    EditorPage* const page = tabs_.current();
    return page != nullptr && !page->script().isTransient() ? page : nullptr;
}

void BreakpointEditor::toggleAtCaret() {
    if (EditorPage* const page = currentScriptPage()) {
        toggle(page, page->view()->caretLine());
    }
}

void BreakpointEditor::editAtCaret() {
    if (EditorPage* const page = currentScriptPage()) {
        editLine(page, page->view()->caretLine());
    }
}

void BreakpointEditor::addAnyKind() {
    if (EditorPage* const page = currentScriptPage()) {
        ask({.kind = debug::Breakpoint::Kind::Function, .line = page->view()->caretLine()}, page);
    }
}

void BreakpointEditor::breakOnChange(const QString& variable) {
    const debug::Breakpoint wanted{.kind = debug::Breakpoint::Kind::Variable, .name = variable.toStdString()};
    const bool exists = std::any_of(list_.entries().begin(), list_.entries().end(), [&](const auto& entry) {
        return entry.breakpoint.kind == wanted.kind && entry.breakpoint.name == wanted.name;
    });
    EditorPage* const page = currentScriptPage() != nullptr ? currentScriptPage() : tabs_.pages().value(0);
    if (!exists && page != nullptr && !page->script().isTransient()) {
        list_.add(&page->script(), wanted);
    }
}

void BreakpointEditor::toggle(EditorPage* page, int line) {
    if (const BreakpointList::Entry* entry = list_.findAt(&page->script(), line)) {
        list_.remove(entry->breakpoint.id);
    } else {
        list_.add(&page->script(), {.line = line});
    }
}

void BreakpointEditor::editLine(EditorPage* page, int line) {
    if (const BreakpointList::Entry* entry = list_.findAt(&page->script(), line)) {
        edit(entry->breakpoint.id);
    } else {
        ask({.line = line}, page);
    }
}

void BreakpointEditor::edit(int id) {
    if (const BreakpointList::Entry* entry = list_.find(id)) {
        debug::Breakpoint shown = entry->breakpoint;
        shown.line = entry->shownLine();
        ask(shown, nullptr);
    }
}

// `owner` is the page that a new breakpoint will belong to.
void BreakpointEditor::ask(const debug::Breakpoint& breakpoint, EditorPage* owner) {
    QStringList functions;
    for (const EditorPage* page : tabs_.pages()) {
        for (const ScriptChecker::Function& function : page->checker().functions()) {
            functions.append(function.name);
        }
    }
    auto* const dialog = new BreakpointDialog(breakpoint, functions, &tabs_);
    connect(dialog, &QDialog::accepted, this, [this, dialog, page = QPointer(owner)] {
        const debug::Breakpoint edited = dialog->breakpoint();
        if (edited.id != 0) {
            list_.update(edited);
        } else if (page != nullptr) {
            const BreakpointList::Entry* old = edited.line > 0 ? list_.findAt(&page->script(), edited.line) : nullptr;
            list_.remove(old != nullptr ? old->breakpoint.id : 0);
            list_.add(&page->script(), edited);
        }
    });
    dialog->open();
}

void BreakpointEditor::reveal(int id) {
    const BreakpointList::Entry* entry = list_.find(id);
    for (EditorPage* page : tabs_.pages()) {
        if (entry != nullptr && entry->shownLine() > 0 && entry->script == &page->script()) {
            page->view()->revealLine(entry->shownLine());
            tabs_.showPage(page);
            return;
        }
    }
}

void BreakpointEditor::toggleEnabled(int id) {
    if (const BreakpointList::Entry* entry = list_.find(id)) {
        debug::Breakpoint toggled = entry->breakpoint;
        toggled.enabled = !toggled.enabled;
        list_.update(toggled);
    }
}

void BreakpointEditor::fillMenu(QMenu& menu, int id) {
    if (const BreakpointList::Entry* entry = list_.find(id)) {
        menu.addAction(tr("Edit Breakpoint…"), this, [this, id] { edit(id); });
        menu.addAction(entry->breakpoint.enabled ? tr("Disable Breakpoint") : tr("Enable Breakpoint"), this,
                       [this, id] { toggleEnabled(id); });
        menu.addAction(tr("Remove Breakpoint"), this, [this, id] { list_.remove(id); });
    }
}

void BreakpointEditor::showGutterMenu(EditorPage* page, int line, const QPoint& globalPosition) {
    auto* const menu = new QMenu(page);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const BreakpointList::Entry* entry = list_.findAt(&page->script(), line)) {
        fillMenu(*menu, entry->breakpoint.id);
    } else {
        menu->addAction(tr("Add Breakpoint"), this, [this, page, line] { toggle(page, line); });
        menu->addAction(tr("Add Condition or Log Message…"), this, [this, page, line] { editLine(page, line); });
    }
    menu->popup(globalPosition);
}

BreakpointMark BreakpointEditor::markFor(const BreakpointList::Entry& entry) const {
    const debug::Breakpoint& breakpoint = entry.breakpoint;
    const debug::BreakpointStatus status = debugger_.statusOf(breakpoint.id);
    BreakpointMark mark{.anchor = entry.anchor, .active = breakpoint.enabled && status.problem.empty()};
    if (!breakpoint.logMessage.empty()) {
        mark.shape = BreakpointMark::Shape::Log;
    } else if (!breakpoint.condition.empty() || !breakpoint.hitCondition.empty()) {
        mark.shape = BreakpointMark::Shape::Conditional;
    }
    QStringList facts{breakpoint.enabled ? tr("Breakpoint") : tr("Disabled breakpoint"),
                      DebugText::qualifiers(breakpoint), oneLine(status.problem)};
    if (status.line > 0 && status.line != breakpoint.line) {
        facts.append(tr("It pauses on line %1, which has the command.").arg(status.line));
    }
    facts.removeAll(QString());
    mark.description = facts.join('\n');
    return mark;
}

void BreakpointEditor::showMarks() {
    for (const EditorPage* page : tabs_.pages()) {
        QList<BreakpointMark> marks;
        for (const BreakpointList::Entry& entry : list_.entries()) {
            if (entry.script == &page->script() && !entry.anchor.isNull()) {
                marks.append(markFor(entry));
            }
        }
        page->view()->gutter()->setBreakpoints(marks);
    }
}

} // namespace nacre::ui
