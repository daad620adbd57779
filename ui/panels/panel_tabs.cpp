#include "ui/panels/panel_tabs.h"

#include "ui/panels/drawing/page.h"

#include <QPainter>

namespace nacre::ui {

PanelTabs::PanelTabs(QWidget* parent) : QTabBar(parent), metrics_(fontFor(Face::Small)) {
    setAccessibleName(tr("Panels"));
    setUsesScrollButtons(false);
    setExpanding(false);
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    // Setting the elide mode is what makes a QTabBar measure its tabs again.
    connect(this, &QTabBar::currentChanged, this, [this] { setElideMode(Qt::ElideNone); });
}

void PanelTabs::addPanel(const QString& name, const QString& iconName, const QString& purpose) {
    decorations_.append({.iconName = iconName, .nameWidth = metrics_.horizontalAdvance(name) + 6});
    setTabToolTip(addTab(name), tr("%1: %2").arg(name, purpose));
}

void PanelTabs::setBadge(int index, int count, bool isWarning) {
    Decoration& decoration = decorations_[index];
    if (decoration.count != count || decoration.isWarning != isWarning) {
        decoration.count = count;
        decoration.isWarning = isWarning;
        update();
    }
}

int PanelTabs::nameWidth(int index) const {
    return decorations_[index].nameWidth;
}

bool PanelTabs::showsName(int index) const {
    int needed = 0;
    for (int each = 0; each < count(); ++each) {
        needed += nameWidth(each);
    }
    return needed <= width() || index == currentIndex();
}

QSize PanelTabs::tabSizeHint(int index) const {
    const auto ownWidth = [this](int each) { return showsName(each) ? nameWidth(each) : 20; };
    int spare = width();
    for (int each = 0; each < count(); ++each) {
        spare -= ownWidth(each);
    }
    return {ownWidth(index) + (std::max(spare, 0) / count()), metrics_.height() + 32};
}

QSize PanelTabs::minimumTabSizeHint(int index) const {
    return tabSizeHint(index);
}

void PanelTabs::paintEvent(QPaintEvent* /*event*/) {
    const Colors& colors = themeColors();
    QPainter painter(this);
    painter.fillRect(rect(), colors.window);
    painter.fillRect(0, height() - 1, width(), 1, colors.border);
    const int hovered = underMouse() ? tabAt(mapFromGlobal(QCursor::pos())) : -1;
    for (int index = 0; index < count(); ++index) {
        const Decoration& decoration = decorations_[index];
        const bool isCurrent = index == currentIndex();
        const QRect tab = tabRect(index);
        const QPoint center(tab.center().x() + 1, showsName(index) ? 15 : tab.center().y());
        if (isCurrent || index == hovered) {
            paintBox(painter, QRect(center - QPoint(17, 10), QSize(34, 20)),
                     isCurrent ? colors.selection : colors.raised,
                     isCurrent && hasFocus() ? QPen(colors.accent) : Qt::NoPen, 10);
        }
        Theme::icon(decoration.iconName, isCurrent ? &Colors::accent : &Colors::mutedText)
            .paint(&painter, QRect(center - QPoint(8, 8), QSize(16, 16)));
        painter.setFont(fontFor(Face::Small));
        if (showsName(index)) {
            painter.setPen(isCurrent ? colors.text : colors.mutedText);
            painter.drawText(tab.adjusted(0, 27, 0, 0), Qt::AlignHCenter | Qt::AlignTop, tabText(index));
        }
        if (decoration.count > 0) {
            const QRect badge(center + QPoint(7, -12), QSize(13, 13));
            paintBox(painter, badge, decoration.isWarning ? colors.warning : colors.accent, Qt::NoPen, 6.5);
            painter.setFont(fontFor(Face::Caption));
            painter.setPen(colors.onAccent);
            painter.drawText(badge, Qt::AlignCenter, decoration.count > 9 ? "+" : QString::number(decoration.count));
        }
    }
}

} // namespace nacre::ui
