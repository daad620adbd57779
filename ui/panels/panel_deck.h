#pragma once

#include "ui/models/subject.h"

#include <QWidget>

class QStackedLayout;

namespace nacre::ui {

class Panel;
class PanelTabs;

enum class PanelId : unsigned char { Expansion, Lookup, Redirections, Status, Preview, Jobs, Traps, Environment };

// The tabs and the panels behind them. A panel is made when it is first shown.
class PanelDeck : public QWidget {
    Q_OBJECT

public:
    static constexpr int kPanelCount = 8;

    // `header` stands above the panels that are about one command.
    PanelDeck(Subject& subject, QWidget* header, QWidget* parent);

    void showPanel(PanelId id);
    PanelId currentId() const;
    Panel* currentPanel() const;
    QString nameOf(PanelId id) const;
    bool isAboutCommand() const { return currentId() <= PanelId::Status; }

signals:
    void panelChanged();

private:
    Panel* makePanel(PanelId id);
    void showCurrent();
    void showHeader();
    void showBadges();

    Subject& subject_;
    PanelTabs* tabs_;
    QWidget* header_;
    QStackedLayout* stack_;
    std::array<Panel*, kPanelCount> panels_{};
};

} // namespace nacre::ui
