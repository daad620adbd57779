#include "ui/window/side_column.h"

#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QFrame>
#include <QStackedLayout>
#include <QTabBar>

namespace nacre::ui {
namespace {

enum SidePage { PanelsPage, DebuggerPage };

} // namespace

SideColumn::SideColumn(QWidget* parent)
    : QWidget(parent), strip_(new QFrame(this)), switch_(new QTabBar(strip_)), stack_(new QStackedLayout) {
    switch_->setObjectName("sideSwitch");
    switch_->setExpanding(false);
    switch_->setFocusPolicy(Qt::TabFocus);
    switch_->addTab(Theme::icon("panels"), tr("Panels"));
    switch_->addTab(Theme::icon("bug"), tr("Debugger"));
    strip_->setObjectName("tabStrip");
    auto* row = new QHBoxLayout(strip_);
    row->setContentsMargins(6, 0, 6, 0);
    row->addWidget(switch_);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(strip_);
    column->addLayout(stack_, 1);

    strip_->hide();
    connect(switch_, &QTabBar::currentChanged, stack_, &QStackedLayout::setCurrentIndex);
}

void SideColumn::setPanels(QWidget* panels) {
    stack_->insertWidget(PanelsPage, panels);
}

void SideColumn::showPanels() {
    switch_->setCurrentIndex(PanelsPage);
}

void SideColumn::showDebugger(QWidget* sidebar) {
    if (stack_->indexOf(sidebar) < 0) {
        stack_->addWidget(sidebar);
    }
    strip_->show();
    switch_->setCurrentIndex(DebuggerPage);
}

void SideColumn::removeDebugger() {
    showPanels();
    strip_->hide();
}

} // namespace nacre::ui
