#include "ui/editor/sidebar/stack_views.h"

#include "ui/editor/debugger/debug_text.h"
#include "ui/editor/debugger/debugger.h"

#include <QMenu>

namespace nacre::ui {
namespace {

using ProcessFamilies = std::map<debug::ProcessId, std::vector<debug::Process>>;

// A process whose parent has ended moves to the top, under number 0.
ProcessFamilies familiesOf(const std::vector<debug::Process>& processes) {
    ProcessFamilies families;
    for (const debug::Process& process : processes) {
        families[families.contains(process.parent) ? process.parent : 0].push_back(process);
        families.try_emplace(process.id);
    }
    return families;
}

void selectProcess(Debugger& debugger, debug::ProcessId id) {
    if (debugger.controller() != nullptr) {
        debugger.controller()->selectProcess(id);
    }
}

std::vector<DebugRow> processRows(Debugger& debugger, const ProcessFamilies& families, debug::ProcessId parent) {
    std::vector<DebugRow> rows;
    const auto family = families.find(parent);
    if (family == families.end()) {
        return rows;
    }
    for (const debug::Process& process : family->second) {
        const debug::View* stop = debugger.controller()->viewOf(process.id);
        const bool viewed = debugger.view() != nullptr && debugger.view()->process == process.id;
        const bool isScript =
            process.kind == debug::Process::Kind::Shell || process.kind == debug::Process::Kind::ChildScript;
        const QString title = isScript ? oneLine(process.title).section('/', -1) : oneLine(process.title);
        DebugRow row{.key = QString::number(process.id),
                     .style = DebugRow::Style::Text,
                     .icon = stop != nullptr ? Theme::icon("pause", &Colors::warning)
                                             : Theme::icon("play", &Colors::faintText),
                     .label = DebugText::kind(process.kind),
                     .value = title,
                     .tag = stop != nullptr ? ProcessesView::tr("paused") : ProcessesView::tr("running"),
                     .toolTip = ProcessesView::tr("Process %1: %2").arg(QString::number(process.pid), title),
                     .strong = viewed,
                     .startsOpen = true,
                     .children = processRows(debugger, families, process.id)};
        if (stop != nullptr) {
            row.choose = [&debugger, id = process.id] { selectProcess(debugger, id); };
            row.fillMenu = [&debugger, id = process.id](QMenu& menu) {
                menu.addAction(ProcessesView::tr("Continue Only This Process"), &debugger, [&debugger, id] {
                    selectProcess(debugger, id);
                    if (debugger.view() != nullptr && debugger.view()->process == id) {
                        debugger.controller()->resume(true);
                    }
                });
            };
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

} // namespace

ProcessesView::ProcessesView(Debugger& debugger)
    : DebugTree(tr("Processes"), tr("No script is running.")), debugger_(debugger) {
    connect(&debugger, &Debugger::changed, this, &ProcessesView::refresh);
    connect(&debugger, &Debugger::moved, this, [this] {
        if (debugger_.view() != nullptr) {
            setCurrentIndex(indexOf(QString::number(debugger_.view()->process)));
        }
    });
}

void ProcessesView::refresh() {
    const bool busy = debugger_.current() != nullptr && debugger_.current()->isBusy();
    setRows(processRows(debugger_, busy ? familiesOf(debugger_.controller()->processes()) : ProcessFamilies(), 0));
}

CallStackView::CallStackView(Debugger& debugger)
    : DebugTree(tr("Call stack"), tr("Shown while the script is paused.")), debugger_(debugger) {
    connect(&debugger, &Debugger::changed, this, &CallStackView::refresh);
    connect(&debugger, &Debugger::moved, this,
            [this] { setCurrentIndex(indexOf(QString::number(debugger_.frameIndex()))); });
}

void CallStackView::refresh() {
    std::vector<DebugRow> rows;
    const debug::View* view = debugger_.view();
    for (std::size_t index = 0; view != nullptr && index < view->frames.size(); ++index) {
        const debug::StackFrame& frame = view->frames[index];
        const bool selected = index == debugger_.frameIndex();
        const bool hasOwnArguments = frame.kind == debug::StackFrame::Kind::Script ||
                                     frame.kind == debug::StackFrame::Kind::Function ||
                                     frame.kind == debug::StackFrame::Kind::Source;
        rows.push_back({.key = QString::number(index),
                        .style = DebugRow::Style::Text,
                        .label = DebugText::frame(frame),
                        .value = hasOwnArguments ? debugger_.mask().summary(frame.arguments) : QString(),
                        .tag = DebugText::place(frame.location),
                        .toolTip = oneLine(debugger_.mask()(frame.location.command)),
                        .strong = selected,
                        .choose = [this, index] { debugger_.selectFrame(index); }});
    }
    setRows(std::move(rows));
}

} // namespace nacre::ui
