#include "ui/editor/sidebar/breakpoints_view.h"

#include "ui/editor/debugger/breakpoint_editor.h"
#include "ui/editor/debugger/debug_text.h"
#include "ui/editor/debugger/debugger.h"
#include "ui/editor/text/script_document.h"
#include "ui/editor/view/display_text.h"

namespace nacre::ui {

BreakpointsView::BreakpointsView(Debugger& debugger, BreakpointList& list, BreakpointEditor& editor)
    : DebugTree(tr("Breakpoints"), tr("Click beside a line number to pause there. The + button adds breakpoints on "
                                      "functions, variables, failures and signals.")),
      debugger_(debugger), list_(list), editor_(editor) {
    connect(&debugger, &Debugger::changed, this, &BreakpointsView::refresh);
    connect(this, &QTreeView::doubleClicked, this, [this] {
        if (currentRow() != nullptr) {
            editor_.edit(currentRow()->key.toInt());
        }
    });
}

void BreakpointsView::refresh() {
    std::vector<DebugRow> rows;
    for (const BreakpointList::Entry& entry : list_.entries()) {
        rows.push_back(rowFor(entry));
    }
    setRows(std::move(rows));
}

DebugRow BreakpointsView::rowFor(const BreakpointList::Entry& entry) {
    const debug::Breakpoint& breakpoint = entry.breakpoint;
    const int id = breakpoint.id;
    const debug::BreakpointStatus status = debugger_.statusOf(id);
    const BreakpointMark mark = editor_.markFor(entry);
    const bool onLine = breakpoint.kind == debug::Breakpoint::Kind::Line;
    const debug::View* view = debugger_.view();

    DebugRow row{.key = QString::number(id),
                 .style = DebugRow::Style::Text,
                 .icon = iconOf(mark.shape, mark.active),
                 .label = onLine ? oneLine(entry.script->title()) + ':' + QString::number(entry.shownLine())
                                 : DebugText::kind(breakpoint.kind),
                 .value = status.problem.empty()
                              ? (oneLine(breakpoint.name) + ' ' + DebugText::qualifiers(breakpoint)).trimmed()
                              : oneLine(status.problem),
                 .toolTip = mark.description,
                 .failed = !status.problem.empty(),
                 .strong = view != nullptr && std::count(view->breakpoints.begin(), view->breakpoints.end(), id) > 0};
    if (!breakpoint.enabled) {
        row.tag = tr("off");
    } else if (status.hits > 0) {
        row.tag = tr("hits: %1").arg(status.hits);
    }
    row.choose = [this, id] { editor_.reveal(id); };
    row.toggle = [this, id] { editor_.toggleEnabled(id); };
    row.remove = [this, id] { list_.remove(id); };
    row.fillMenu = [this, id](QMenu& menu) { editor_.fillMenu(menu, id); };
    return row;
}

} // namespace nacre::ui
