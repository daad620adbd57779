#include "ui/window/status_line.h"

#include "ui/terminal/terminal_pane.h"
#include "ui/terminal/terminal_view.h"
#include "ui/terminal/typed_text.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace nacre::ui {

StatusLine::StatusLine(QWidget* parent) : QFrame(parent) {
    setObjectName("statusLine");
    setAccessibleName(tr("Status"));
    setFixedHeight(fontMetrics().height() + 11);
}

void StatusLine::describe(const TerminalPane* pane) {
    folder_ = status_ = jobs_ = size_ = QString();
    if (pane != nullptr) {
        folder_ = folderLabel(pane->directory());
        const TerminalSize size = pane->view()->terminalSize();
        size_ = tr("%1 × %2").arg(size.columns).arg(size.lines);
        if (const std::optional<CommandResult>& result = pane->lastResult()) {
            failed_ = result->status != 0;
            status_ = tr("exit %1").arg(result->status);
            if (result->jobCount > 0) {
                jobs_ = result->jobCount == 1 ? tr("1 job") : tr("%1 jobs").arg(result->jobCount);
            }
        }
    }
    setAccessibleDescription(QStringList{folder_, status_, jobs_}.join("  ").trimmed());
    update();
}

void StatusLine::paintEvent(QPaintEvent* event) {
    constexpr int kIconSide = 14;
    constexpr int kGap = 18;
    QFrame::paintEvent(event);
    const Colors& colors = Theme::instance().colors();
    QPainter painter(this);
    QRect room = rect().adjusted(12, 1, -12, 0);

    painter.setPen(colors.mutedText);
    painter.drawText(room, Qt::AlignRight | Qt::AlignVCenter, size_);
    const auto drawItem = [&](const QString& icon, QColor Colors::* color, const QString& text) {
        if (text.isEmpty()) {
            return;
        }
        Theme::icon(icon, color).paint(&painter, QRect(room.left(), room.top(), kIconSide, room.height()));
        room.setLeft(room.left() + kIconSide + 6);
        painter.setPen(colors.*color);
        painter.drawText(room, Qt::AlignLeft | Qt::AlignVCenter, text);
        room.setLeft(room.left() + fontMetrics().horizontalAdvance(text) + kGap);
    };
    const int taken = fontMetrics().horizontalAdvance(status_ + jobs_ + size_) + (3 * (kIconSide + 6 + kGap));
    drawItem("folder", &Colors::mutedText, fontMetrics().elidedText(folder_, Qt::ElideLeft, room.width() - taken));
    drawItem(failed_ ? "error" : "check", failed_ ? &Colors::error : &Colors::success, status_);
    drawItem("clock", &Colors::mutedText, jobs_);
}

} // namespace nacre::ui
