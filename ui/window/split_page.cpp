#include "ui/window/split_page.h"

#include "ui/terminal/terminal_pane.h"

#include <QJsonArray>
#include <QSplitter>
#include <QVBoxLayout>

namespace nacre::ui {
namespace {

// Deeper than any screen has room for.
constexpr int kDeepestRestoredSplit = 10;

QSplitter* newPaneSplitter(Qt::Orientation orientation) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    return splitter;
}

void collectPanes(QWidget* node, QList<TerminalPane*>& panes) {
    if (auto* splitter = qobject_cast<QSplitter*>(node)) {
        collectPanes(splitter->widget(0), panes);
        collectPanes(splitter->widget(1), panes);
    } else {
        panes.append(static_cast<TerminalPane*>(node));
    }
}

// How far `other` lies beyond that side of `from`, or -1 if it is not on that side.
int distanceBeyond(const QRect& from, Qt::Edge side, const QRect& other) {
    const bool sharesRows = other.top() <= from.bottom() && from.top() <= other.bottom();
    const bool sharesColumns = other.left() <= from.right() && from.left() <= other.right();
    switch (side) {
    case Qt::LeftEdge:
        return sharesRows ? from.left() - other.right() : -1;
    case Qt::RightEdge:
        return sharesRows ? other.left() - from.right() : -1;
    case Qt::TopEdge:
        return sharesColumns ? from.top() - other.bottom() : -1;
    case Qt::BottomEdge:
        return sharesColumns ? other.top() - from.bottom() : -1;
    }
    return -1;
}

} // namespace

SplitPage::SplitPage(TerminalPane* first) : active_(first) {
    setRoot(first);
}

SplitPage::SplitPage(const QJsonObject& saved, const PaneFactory& newPane) {
    setRoot(restoreNode(saved, newPane, 0));
    setActivePane(activePane());
}

void SplitPage::setRoot(QWidget* root) {
    if (layout() == nullptr) {
        (new QVBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
    }
    root_ = root;
    layout()->addWidget(root);
}

QList<TerminalPane*> SplitPage::panes() const {
    QList<TerminalPane*> result;
    collectPanes(root_, result);
    return result;
}

TerminalPane* SplitPage::activePane() const {
    return active_.isNull() ? panes().constFirst() : active_.data();
}

void SplitPage::setActivePane(TerminalPane* pane) {
    active_ = pane;
    const QList<TerminalPane*> all = panes();
    for (TerminalPane* each : all) {
        each->setMarkedActive(each == pane && all.size() > 1);
    }
}

TerminalPane* SplitPage::neighbour(Qt::Edge side) const {
    const auto area = [this](const QWidget* pane) { return QRect(pane->mapTo(this, QPoint()), pane->size()); };
    TerminalPane* nearest = nullptr;
    int shortest = std::numeric_limits<int>::max();
    for (TerminalPane* pane : panes()) {
        const int distance = distanceBeyond(area(activePane()), side, area(pane));
        if (distance > 0 && distance < shortest) {
            shortest = distance;
            nearest = pane;
        }
    }
    return nearest;
}

// Leaves `node` without a place, for the caller to move or delete.
void SplitPage::replaceNode(QWidget* node, QWidget* replacement) {
    // Hiding a focused terminal would pass the focus to another, and so make it active, while the tree is incomplete.
    if (isAncestorOf(window()->focusWidget())) {
        setFocus();
    }
    if (node == root_) {
        layout()->removeWidget(node);
        setRoot(replacement);
    } else {
        auto* parent = static_cast<QSplitter*>(node->parentWidget());
        const QList<int> sizes = parent->sizes();
        parent->replaceWidget(parent->indexOf(node), replacement);
        parent->setSizes(sizes);
    }
    replacement->show();
}

void SplitPage::split(TerminalPane* added, Qt::Orientation orientation) {
    TerminalPane* existing = activePane();
    const int half = (orientation == Qt::Horizontal ? existing->width() : existing->height()) / 2;
    QSplitter* splitter = newPaneSplitter(orientation);
    splitter->resize(existing->size());
    replaceNode(existing, splitter);
    splitter->addWidget(existing);
    splitter->addWidget(added);
    existing->show();
    added->show();
    splitter->setSizes({half, half});
    setActivePane(added);
}

void SplitPage::remove(TerminalPane* pane) {
    auto* splitter = static_cast<QSplitter*>(pane->parentWidget());
    QWidget* sibling = splitter->widget(1 - splitter->indexOf(pane));
    QList<TerminalPane*> heirs;
    collectPanes(sibling, heirs);
    TerminalPane* next = pane == activePane() ? heirs.constFirst() : activePane();

    replaceNode(splitter, sibling);
    splitter->hide();
    splitter->deleteLater();
    setActivePane(next);
}

QJsonObject SplitPage::save() const {
    return saveNode(root_);
}

QJsonObject SplitPage::saveNode(QWidget* node) const {
    if (const auto* pane = qobject_cast<TerminalPane*>(node)) {
        if (pane->spec().kind != TerminalSpec::Kind::Shell) {
            return {};
        }
        return {{"directory", QString::fromLatin1(pane->directory().toPercentEncoding("/ "))},
                {"title", pane->spec().title},
                {"active", pane == activePane()}};
    }
    const auto* splitter = static_cast<QSplitter*>(node);
    const QJsonObject first = saveNode(splitter->widget(0));
    const QJsonObject second = saveNode(splitter->widget(1));
    if (first.isEmpty() || second.isEmpty()) {
        return first.isEmpty() ? second : first;
    }
    return {{"first", first}, {"second", second}, {"splitter", QString::fromLatin1(splitter->saveState().toBase64())}};
}

QWidget* SplitPage::restoreNode(const QJsonObject& saved, const PaneFactory& newPane, int depth) {
    if (!saved.contains("splitter") || depth == kDeepestRestoredSplit) {
        TerminalPane* pane = newPane(saved);
        if (saved["active"].toBool()) {
            active_ = pane;
        }
        return pane;
    }
    QSplitter* splitter = newPaneSplitter(Qt::Horizontal);
    splitter->addWidget(restoreNode(saved["first"].toObject(), newPane, depth + 1));
    splitter->addWidget(restoreNode(saved["second"].toObject(), newPane, depth + 1));
    splitter->restoreState(QByteArray::fromBase64(saved["splitter"].toString().toLatin1()));
    return splitter;
}

} // namespace nacre::ui
