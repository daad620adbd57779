#pragma once

#include <QTabBar>

namespace nacre::ui {

// Tabs with an icon above each name, which share the width they are given. A name that finds no room is left out.
class PanelTabs : public QTabBar {
    Q_OBJECT

public:
    explicit PanelTabs(QWidget* parent = nullptr);

    void addPanel(const QString& name, const QString& iconName, const QString& purpose);
    // A count beside the icon; 0 removes it.
    void setBadge(int index, int count, bool isWarning = false);

protected:
    QSize tabSizeHint(int index) const override;
    QSize minimumTabSizeHint(int index) const override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Decoration {
        QString iconName;
        int nameWidth = 0;
        int count = 0;
        bool isWarning = false;
    };

    int nameWidth(int index) const;
    bool showsName(int index) const;

    QList<Decoration> decorations_;
    // Measured once, since a QTabBar asks for sizes hundreds of times.
    QFontMetrics metrics_;
};

} // namespace nacre::ui
