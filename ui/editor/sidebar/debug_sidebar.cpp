#include "ui/editor/sidebar/debug_sidebar.h"

#include "ui/editor/debugger/breakpoint_editor.h"
#include "ui/editor/debugger/debugger.h"
#include "ui/editor/sidebar/breakpoints_view.h"
#include "ui/editor/sidebar/console_view.h"
#include "ui/editor/sidebar/stack_views.h"
#include "ui/editor/sidebar/state_card.h"
#include "ui/editor/sidebar/variables_view.h"
#include "ui/editor/view/display_text.h"
#include "ui/panels/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QTabWidget>

namespace nacre::ui {
namespace {

constexpr int kListShareOfHeight = 7;
constexpr int kLowerTabsHeight = 150;

QWidget* makeSection(const QString& title, QWidget* body, const QList<QWidget*>& controls = {}) {
    QLabel* const caption = makePlainLabel(title, "muted");
    caption->setFont(fontFor(Face::Caption));
    auto* const head = new QHBoxLayout;
    head->setContentsMargins(12, controls.isEmpty() ? 6 : 4, 6, 3);
    head->setSpacing(2);
    head->addWidget(caption, 1);
    for (QWidget* control : controls) {
        head->addWidget(control);
    }
    auto* const section = new QWidget;
    auto* const column = new QVBoxLayout(section);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(head);
    column->addWidget(body, 1);
    return section;
}

} // namespace

DebugSidebar::DebugSidebar(Debugger& debugger, BreakpointList& breakpoints, BreakpointEditor& breakpointEditor)
    : processes_(new ProcessesView(debugger)), stack_(new CallStackView(debugger)),
      variables_(new VariablesView(debugger)), console_(new ConsoleView(debugger)), lower_(new QTabWidget) {
    setAccessibleName(tr("Debugger"));
    setAutoFillBackground(true);
    setFocusProxy(variables_);
    auto* const splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(makeVariablesSection(debugger));
    splitter->addWidget(
        makeLowerTabs(breakpoints, breakpointEditor, new BreakpointsView(debugger, breakpoints, breakpointEditor)));
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({kLowerTabsHeight * 2, kLowerTabsHeight});

    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(new StateCard(debugger));
    column->addWidget(makeSection(tr("Processes"), processes_));
    column->addWidget(makeSection(tr("Call stack"), stack_));
    column->addWidget(newRule());
    column->addWidget(splitter, 1);

    connect(&debugger, &Debugger::changed, this, &DebugSidebar::fitLists);
    connect(&debugger, &Debugger::runBegan, this, [this] { processesHeight_ = stackHeight_ = 0; });
    connect(variables_, &VariablesView::breakOnChangeWanted, &breakpointEditor, &BreakpointEditor::breakOnChange);
    fitLists();
}

QWidget* DebugSidebar::makeVariablesSection(Debugger& debugger) {
    QLineEdit* const filter = newFilterField(tr("Filter by name"));
    filter->setMaximumWidth(170);
    connect(filter, &QLineEdit::textChanged, variables_, &VariablesView::setFilter);
    QToolButton* const reveal = newPanelButton("eye", tr("Reveal values that look like secrets"));
    reveal->setCheckable(true);
    connect(reveal, &QToolButton::toggled, &debugger, &Debugger::setSecretsRevealed);
    return makeSection(tr("Variables"), variables_, {filter, reveal});
}

QWidget* DebugSidebar::makeLowerTabs(BreakpointList& breakpoints, BreakpointEditor& breakpointEditor,
                                     QWidget* breakpointsView) {
    lower_->setAccessibleName(tr("Breakpoints and console"));
    lower_->addTab(breakpointsView, tr("Breakpoints"));
    const int console = lower_->addTab(console_, tr("Console"));
    connect(console_, &ConsoleView::messageLogged, this, [this, console] {
        if (lower_->currentIndex() != console) {
            lower_->setTabText(console, withChangedMark(tr("Console")));
        }
    });
    connect(lower_, &QTabWidget::currentChanged, this, [this, console] { lower_->setTabText(console, tr("Console")); });

    QToolButton* const add = newPanelButton("add", tr("Add a breakpoint"));
    QToolButton* const clear = newPanelButton("trash", tr("Remove all breakpoints"));
    connect(add, &QToolButton::clicked, &breakpointEditor, &BreakpointEditor::addAnyKind);
    connect(clear, &QToolButton::clicked, &breakpoints, &BreakpointList::removeAll);
    auto* const corner = new QWidget;
    auto* const buttons = new QHBoxLayout(corner);
    buttons->setContentsMargins(0, 0, 6, 2);
    buttons->setSpacing(2);
    buttons->addWidget(add);
    buttons->addWidget(clear);
    lower_->setCornerWidget(corner);
    return lower_;
}

void DebugSidebar::fitLists() {
    const auto fit = [this](DebugTree* list, int& tallest) {
        const int row = DebugTree::lineHeight();
        const int most = std::max(height() / kListShareOfHeight / row, 3) * row;
        tallest = std::clamp(std::max(tallest, list->contentHeight()), row, most);
        list->setFixedHeight(tallest + 3);
    };
    fit(processes_, processesHeight_);
    fit(stack_, stackHeight_);
}

void DebugSidebar::focusConsole() {
    lower_->setCurrentWidget(console_);
    console_->setFocus();
}

} // namespace nacre::ui
