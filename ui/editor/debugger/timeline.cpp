#include "ui/editor/debugger/timeline.h"

#include "ui/editor/debugger/debug_text.h"
#include "ui/editor/debugger/debugger.h"
#include "ui/editor/view/display_text.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>

namespace nacre::ui {
namespace {

constexpr int kNarrowestBar = 3;
constexpr int kTimelineHeight = 24;

std::size_t recordedSteps(const Debugger& debugger) {
    return debugger.controller() != nullptr ? debugger.controller()->stepCount() : 0;
}

} // namespace

// Its last value, one past the last step, stands for the present.
TimelineSlider::TimelineSlider(Debugger& debugger) : QSlider(Qt::Horizontal), debugger_(debugger) {
    setAccessibleName(tr("Timeline of the recording"));
    setFixedHeight(kTimelineHeight);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    connect(this, &QSlider::valueChanged, this, &TimelineSlider::seek);
    connect(&debugger, &Debugger::runBegan, this, [this] { summarised_ = {}; });
}

void TimelineSlider::refresh() {
    const QSignalBlocker notByTheUser(this);
    const std::size_t count = recordedSteps(debugger_);
    setRange(0, static_cast<int>(count));
    setPageStep(std::max(maximum() / 20, 1));
    setValue(static_cast<int>(count > 0 ? debugger_.controller()->replayPosition().value_or(count) : 0));
    update();
}

void TimelineSlider::seek(int step) {
    if (std::cmp_less(step, recordedSteps(debugger_))) {
        debugger_.controller()->seek(step);
    } else if (debugger_.controller() != nullptr) {
        debugger_.controller()->leaveReplay();
    }
    debugger_.refresh();
}

QRectF TimelineSlider::track() const {
    return QRectF(rect()).adjusted(5, 3, -8, -3);
}

int TimelineSlider::stepAt(qreal x) const {
    return std::clamp(static_cast<int>((x - track().left()) / track().width() * maximum()), 0, maximum());
}

void TimelineSlider::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        setValue(stepAt(event->position().x()));
    }
}

void TimelineSlider::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        setValue(stepAt(event->position().x()));
    }
}

bool TimelineSlider::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QSlider::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const int index = stepAt(help->x()); std::cmp_less(index, recordedSteps(debugger_))) {
        const debug::RecordedStep step = debugger_.controller()->step(index);
        text = (step.failed ? tr("%1, after %2, failed") : tr("%1, after %2"))
                   .arg(DebugText::place(step.location), formatDuration(step.nanoseconds)) +
               '\n' + oneLine(step.location.command);
    }
    QToolTip::showText(help->globalPos(), plainToolTip(text), this);
    return true;
}

void TimelineSlider::summarise() {
    const debug::Controller* controller = debugger_.controller();
    const std::size_t count = recordedSteps(debugger_);
    const decltype(summarised_) source{controller, count, count > 0 ? controller->droppedSteps() : 0, width()};
    if (std::exchange(summarised_, source) == source) {
        return;
    }
    bars_.assign(std::min<std::size_t>(count, std::max(static_cast<int>(track().width()) / kNarrowestBar, 1)), {});
    for (std::size_t index = 0; index < count; ++index) {
        const debug::RecordedStep step = controller->step(index);
        Bar& bar = bars_[index * bars_.size() / count];
        bar = {std::max(bar.depth, step.depth), bar.failed || step.failed};
    }
}

void TimelineSlider::paintEvent(QPaintEvent* /*event*/) {
    summarise();
    const Colors& colors = Theme::instance().colors();
    const bool replaying = value() < maximum();
    const QColor hue = replaying ? colors.purple : colors.accent;
    const QRectF area = track();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus() ? colors.accent : colors.border);
    painter.setBrush(colors.base);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);

    std::size_t deepest = 3;
    for (const Bar& bar : bars_) {
        deepest = std::max(deepest, bar.depth);
    }
    const qreal handle = replaying ? area.left() + area.width() * (value() + 0.5) / maximum() : area.right() + 2;
    const qreal pitch = area.width() / static_cast<qreal>(bars_.size());
    qreal left = area.left();
    for (const Bar& bar : bars_) {
        const qreal height = area.height() * 0.75 * static_cast<qreal>(bar.depth + 1) / static_cast<qreal>(deepest + 1);
        const QRectF box(left, area.bottom() - height, pitch - 1, height);
        painter.fillRect(box, withAlpha(hue, left <= handle ? 0.55F : 0.2F));
        if (bar.failed) {
            painter.fillRect(QRectF(left, area.top(), box.width(), 2.5), colors.error);
        }
        left += pitch;
    }
    painter.setPen(QPen(replaying ? colors.text : hue, 2.5, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QLineF(handle, area.top(), handle, area.bottom()));
}

Timeline::Timeline(Debugger& debugger, const QList<QAction*>& backActions, QAction* leaveReplay)
    : debugger_(debugger), slider_(new TimelineSlider(debugger)), position_(makePlainLabel({}, "muted")) {
    setObjectName("searchBar");
    setAttribute(Qt::WA_StyledBackground);
    position_->setObjectName("timelinePosition");
    // Wide enough for most texts, so that the slider does not move under the mouse.
    position_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Replay, step %1 of %2").arg("0,000", "0,000")));
    position_->setAlignment(Qt::AlignCenter);
    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins(4, 4, 4, 3);
    row->setSpacing(2);
    for (QAction* action : backActions) {
        row->addWidget(makeActionButton(action));
    }
    row->addSpacing(4);
    row->addWidget(slider_, 1);
    row->addWidget(makeActionButton(leaveReplay));
    row->addWidget(position_);
    connect(&debugger, &Debugger::changed, this, &Timeline::refresh);
    hide();
}

void Timeline::refresh() {
    const std::size_t count = recordedSteps(debugger_);
    const bool expected = debugger_.current() != nullptr && debugger_.current()->role() == DebugSession::Role::Debugged;
    setVisible(count > 0 || (expected && debugger_.current()->isBusy()));
    slider_->refresh();
    const std::optional<std::size_t> position = count > 0 ? debugger_.controller()->replayPosition() : std::nullopt;
    const quint64 dropped = count > 0 ? debugger_.controller()->droppedSteps() : 0;
    if (position) {
        position_->setText(tr("Replay, step %1 of %2").arg(countText(*position + 1), countText(count)));
    } else if (dropped > 0) {
        position_->setText(tr("The last %1 of %2 steps").arg(countText(count), countText(count + dropped)));
    } else {
        position_->setText(tr("Steps recorded: %1").arg(countText(count)));
    }
}

} // namespace nacre::ui
