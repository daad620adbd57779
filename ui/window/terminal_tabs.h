#pragma once

#include "ui/terminal/terminal_pane.h"

#include <QJsonObject>
#include <QWidget>

class QHBoxLayout;
class QStackedWidget;
class QTabBar;

namespace nacre::ui {

class SplitPage;

// All of a window's terminals, in tabs and splits.
class TerminalTabs : public QWidget {
    Q_OBJECT

public:
    explicit TerminalTabs(QWidget* parent);

    // These start the terminal and give it the focus.
    TerminalPane* addTab(const TerminalSpec& spec);
    TerminalPane* split(const TerminalSpec& spec, Qt::Orientation orientation);
    // Without asking. The tab goes with its last terminal.
    void close(TerminalPane* pane);
    void activate(TerminalPane* pane);

    // Null only while there are no tabs.
    TerminalPane* activePane() const;
    SplitPage* currentPage() const;
    SplitPage* page(int index) const;
    QList<TerminalPane*> panes() const;
    QTabBar* tabBar() const { return bar_; }
    // Whether something happened in that tab since it was last in sight.
    bool isMarked(int index) const;

    void selectRelativeTab(int offset);
    void moveCurrentTab(int offset);
    // Adds a button for the action, just after the tabs or at the far end of their strip.
    void addStripButton(QAction* action, Qt::Alignment side);

    QJsonObject save() const;
    void restore(const QJsonObject& saved);

signals:
    void paneCreated(nacre::ui::TerminalPane* pane);
    // Another terminal became the active one, or the active one's session, title or status changed.
    void activePaneChanged();
    // Something that save() covers changed.
    void layoutChanged();
    void closeTabRequested(int index);
    void renameTabRequested();
    void lastTabClosed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    TerminalPane* newPane(const TerminalSpec& spec);
    int insertPage(SplitPage* page);
    int tabOf(const QWidget* widget) const;
    void showTab(int index);
    void refreshTab(int index);
    void markTab(TerminalPane* pane, std::optional<int> status);

    QTabBar* bar_;
    QHBoxLayout* strip_;
    QStackedWidget* stack_;
};

} // namespace nacre::ui
