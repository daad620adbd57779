#include "ui/window/terminal_tabs.h"

#include "ui/terminal/icon_button.h"
#include "ui/terminal/typed_text.h"
#include "ui/window/split_page.h"

#include <QApplication>
#include <QBoxLayout>
#include <QJsonArray>
#include <QMouseEvent>
#include <QStackedWidget>
#include <QTabBar>

namespace nacre::ui {
namespace {

constexpr int kWidestTabTitle = 220;

} // namespace

// The stack's order is the tab bar's: a tab and its page share an index.
TerminalTabs::TerminalTabs(QWidget* parent)
    : QWidget(parent), bar_(new QTabBar), strip_(new QHBoxLayout), stack_(new QStackedWidget) {
    bar_->setObjectName("terminalTabs");
    bar_->setMovable(true);
    bar_->setExpanding(false);
    bar_->setFocusPolicy(Qt::NoFocus);
    bar_->setSelectionBehaviorOnRemove(QTabBar::SelectPreviousTab);
    bar_->installEventFilter(this);

    auto* strip = new QFrame;
    strip->setObjectName("tabStrip");
    strip->setLayout(strip_);
    strip_->setContentsMargins(6, 0, 6, 0);
    strip_->setSpacing(2);
    strip_->addWidget(bar_);
    strip_->addStretch();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(strip);
    column->addWidget(stack_, 1);

    connect(bar_, &QTabBar::currentChanged, this, &TerminalTabs::showTab);
    connect(bar_, &QTabBar::tabBarClicked, this, [this] { activate(activePane()); });
    connect(bar_, &QTabBar::tabBarDoubleClicked, this, &TerminalTabs::renameTabRequested);
    connect(bar_, &QTabBar::tabMoved, this, [this](int from, int to) {
        QWidget* moved = stack_->widget(from);
        stack_->removeWidget(moved);
        stack_->insertWidget(to, moved);
        showTab(bar_->currentIndex());
    });
}

void TerminalTabs::addStripButton(QAction* action, Qt::Alignment side) {
    auto* button = new QToolButton(this);
    button->setDefaultAction(action);
    button->setFocusPolicy(Qt::NoFocus);
    strip_->insertWidget(side == Qt::AlignLeft ? 1 : -1, button);
}

TerminalPane* TerminalTabs::newPane(const TerminalSpec& spec) {
    auto* pane = new TerminalPane(spec);
    connect(pane, &TerminalPane::closeRequested, this, [this, pane] { close(pane); });
    connect(pane, &TerminalPane::attentionWanted, this,
            [this, pane](std::optional<int> status) { markTab(pane, status); });
    connect(pane, &TerminalPane::changed, this, [this, pane] { refreshTab(tabOf(pane)); });
    connect(pane, &TerminalPane::focused, this, [this, pane] {
        const int index = tabOf(pane);
        if (index >= 0 && page(index)->activePane() != pane) {
            page(index)->setActivePane(pane);
            refreshTab(index);
        }
    });
    emit paneCreated(pane);
    pane->launch();
    return pane;
}

int TerminalTabs::insertPage(SplitPage* page) {
    const int index = stack_->addWidget(page);
    bar_->addTab({});
    auto* closeButton = newIconButton("close", tr("Close Tab"), bar_);
    closeButton->setIconSize({12, 12});
    connect(closeButton, &QToolButton::clicked, this, [this, page] { emit closeTabRequested(stack_->indexOf(page)); });
    bar_->setTabButton(index, QTabBar::RightSide, closeButton);
    refreshTab(index);
    return index;
}

TerminalPane* TerminalTabs::addTab(const TerminalSpec& spec) {
    TerminalPane* pane = newPane(spec);
    insertPage(new SplitPage(pane));
    activate(pane);
    return pane;
}

TerminalPane* TerminalTabs::split(const TerminalSpec& spec, Qt::Orientation orientation) {
    if (currentPage() == nullptr) {
        return addTab(spec);
    }
    TerminalPane* pane = newPane(spec);
    currentPage()->split(pane, orientation);
    activate(pane);
    return pane;
}

void TerminalTabs::close(TerminalPane* pane) {
    const int index = tabOf(pane);
    if (index < 0) {
        return;
    }
    pane->disconnect(this);
    SplitPage* owner = page(index);
    if (owner->panes().size() > 1) {
        const QPointer<QWidget> focused = QApplication::focusWidget();
        const bool hadFocus = pane->isAncestorOf(focused);
        owner->remove(pane);
        refreshTab(index);
        if (hadFocus) {
            owner->activePane()->setFocus();
        } else if (!focused.isNull()) {
            focused->setFocus(); // Moving a terminal to another splitter drops its focus.
        }
        return;
    }
    if (owner == currentPage()) {
        setFocus(); // Until the tab bar has chosen the next tab.
    }
    stack_->removeWidget(owner);
    owner->deleteLater();
    bar_->removeTab(index);
    emit layoutChanged();
    if (bar_->count() == 0) {
        emit lastTabClosed();
    }
}

void TerminalTabs::activate(TerminalPane* pane) {
    const int index = tabOf(pane);
    if (index >= 0) {
        page(index)->setActivePane(pane);
        bar_->setCurrentIndex(index);
        showTab(index);
    }
}

void TerminalTabs::showTab(int index) {
    if (index < 0) {
        emit activePaneChanged();
        return;
    }
    TerminalPane* pane = page(index)->activePane(); // Showing the page may hand the focus to another.
    stack_->setCurrentIndex(index);
    bar_->setTabIcon(index, {});
    pane->setFocus();
    refreshTab(index);
}

void TerminalTabs::refreshTab(int index) {
    if (index < 0 || index >= bar_->count()) {
        return;
    }
    const TerminalPane* pane = page(index)->activePane();
    QString title = bar_->fontMetrics().elidedText(pane->shortTitle(), Qt::ElideMiddle, kWidestTabTitle);
    title.replace('&', "&&");
    if (title != bar_->tabText(index)) {
        bar_->setTabText(index, title);
    }
    bar_->setTabToolTip(index, plainTooltip(pane->longTitle()));
    if (index == bar_->currentIndex()) {
        emit activePaneChanged();
    }
    emit layoutChanged();
}

void TerminalTabs::markTab(TerminalPane* pane, std::optional<int> status) {
    QApplication::alert(this);
    const int index = tabOf(pane);
    if (index < 0 || index == bar_->currentIndex()) {
        return;
    }
    if (!status) {
        bar_->setTabIcon(index, Theme::icon("bell", &Colors::warning));
    } else {
        bar_->setTabIcon(index,
                         *status == 0 ? Theme::icon("check", &Colors::success) : Theme::icon("error", &Colors::error));
    }
}

bool TerminalTabs::isMarked(int index) const {
    return !bar_->tabIcon(index).isNull();
}

SplitPage* TerminalTabs::page(int index) const {
    return static_cast<SplitPage*>(stack_->widget(index));
}

SplitPage* TerminalTabs::currentPage() const {
    return page(bar_->currentIndex());
}

TerminalPane* TerminalTabs::activePane() const {
    return currentPage() != nullptr ? currentPage()->activePane() : nullptr;
}

QList<TerminalPane*> TerminalTabs::panes() const {
    QList<TerminalPane*> all;
    for (int index = 0; index < stack_->count(); ++index) {
        all += page(index)->panes();
    }
    return all;
}

int TerminalTabs::tabOf(const QWidget* widget) const {
    for (int index = 0; index < stack_->count(); ++index) {
        if (page(index)->isAncestorOf(widget)) {
            return index;
        }
    }
    return -1;
}

void TerminalTabs::selectRelativeTab(int offset) {
    if (bar_->count() > 0) {
        bar_->setCurrentIndex((bar_->currentIndex() + offset + bar_->count()) % bar_->count());
    }
}

void TerminalTabs::moveCurrentTab(int offset) {
    bar_->moveTab(bar_->currentIndex(), bar_->currentIndex() + offset);
}

QJsonObject TerminalTabs::save() const {
    QJsonArray pages;
    qsizetype current = 0;
    for (int index = 0; index < stack_->count(); ++index) {
        if (const QJsonObject saved = page(index)->save(); !saved.isEmpty()) {
            current = index <= bar_->currentIndex() ? pages.size() : current;
            pages.append(saved);
        }
    }
    return {{"pages", pages}, {"current", current}};
}

void TerminalTabs::restore(const QJsonObject& saved) {
    const auto restorePane = [this](const QJsonObject& pane) {
        TerminalSpec spec = TerminalSpec::shell(QByteArray::fromPercentEncoding(pane["directory"].toString().toUtf8()));
        spec.title = pane["title"].toString();
        return newPane(spec);
    };
    for (const auto& each : saved["pages"].toArray()) {
        insertPage(new SplitPage(each.toObject(), restorePane));
    }
    bar_->setCurrentIndex(saved["current"].toInt());
}

bool TerminalTabs::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::MouseButtonRelease) {
        const auto* click = static_cast<QMouseEvent*>(event);
        if (const int index = bar_->tabAt(click->pos()); index >= 0 && click->button() == Qt::MiddleButton) {
            emit closeTabRequested(index);
            return true;
        }
    }
    return false;
}

} // namespace nacre::ui
