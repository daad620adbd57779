#pragma once

#include <QWidget>

class QStackedLayout;
class QTabBar;

namespace nacre::ui {

// The column beside the terminals. It holds the panels and, while there is one, the debugger's sidebar behind a switch.
class SideColumn : public QWidget {
    Q_OBJECT

public:
    explicit SideColumn(QWidget* parent);

    void setPanels(QWidget* panels);

    void showPanels();
    void showDebugger(QWidget* sidebar);
    void removeDebugger();

private:
    QWidget* strip_;
    QTabBar* switch_;
    QStackedLayout* stack_;
};

} // namespace nacre::ui
