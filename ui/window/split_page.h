#pragma once

#include <QJsonObject>
#include <QPointer>
#include <QWidget>

#include <functional>

namespace nacre::ui {

class TerminalPane;

// The content of one tab: terminals in a tree of splitters.
class SplitPage : public QWidget {
    Q_OBJECT

public:
    using PaneFactory = std::function<TerminalPane*(const QJsonObject& saved)>;

    explicit SplitPage(TerminalPane* first);
    // From what save() returned. A damaged part becomes a single terminal.
    SplitPage(const QJsonObject& saved, const PaneFactory& newPane);

    // From left to right and top to bottom.
    QList<TerminalPane*> panes() const;
    TerminalPane* activePane() const;
    void setActivePane(TerminalPane* pane);
    // The nearest terminal on that side of the active one, or null.
    TerminalPane* neighbour(Qt::Edge side) const;

    // Gives half of the active terminal's room to `added`.
    void split(TerminalPane* added, Qt::Orientation orientation);
    // Deletes the pane soon. The page must have another.
    void remove(TerminalPane* pane);

    // Shells only; empty if there are none.
    QJsonObject save() const;

private:
    void setRoot(QWidget* root);
    QWidget* restoreNode(const QJsonObject& saved, const PaneFactory& newPane, int depth);
    QJsonObject saveNode(QWidget* node) const;
    void replaceNode(QWidget* node, QWidget* replacement);

    QWidget* root_ = nullptr;
    QPointer<TerminalPane> active_;
};

} // namespace nacre::ui
