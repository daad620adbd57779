#include "ui/panels/drawing/sheet.h"

#include "ui/panels/drawing/sheet_accessibility.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace nacre::ui {

Sheet::Sheet(const QString& name, Composer composer, QWidget* parent)
    : QAbstractScrollArea(parent), composer_(std::move(composer)) {
    installSheetAccessibility();
    setAccessibleName(name);
    setFrameShape(QFrame::NoFrame);
    // A click leaves the keyboard with the terminal.
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalScrollBar()->setSingleStep(20);
    viewport()->setMouseTracking(true);
    connect(&Theme::instance(), &Theme::changed, this, &Sheet::refresh);
}

void Sheet::refresh() {
    stale_ = true;
    if (heightLimit_ > 0 && isVisible()) {
        compose();
    }
    viewport()->update();
}

const Page& Sheet::page() {
    if (stale_) {
        compose();
    }
    return page_;
}

// The scroll bar lies in the page's margin, so that its coming and going never changes the layout.
void Sheet::compose() {
    stale_ = false;
    page_ = Page(width(), height());
    composer_(page_);
    const int pageHeight = qRound(page_.y) + 2;
    if (heightLimit_ > 0) {
        setFixedHeight(std::clamp(pageHeight, std::min(leastHeight_, heightLimit_), heightLimit_));
        if (viewport()->height() != height()) {
            // A scroll area does not lay itself out for a resize that happens during another.
            QCoreApplication::postEvent(this, new QEvent(QEvent::LayoutRequest));
        }
    }
    QScrollBar* bar = verticalScrollBar();
    bar->setPageStep(height());
    bar->setRange(0, std::max(0, pageHeight - height()));
    if (const QRectF area = page_.area(std::exchange(keyToReveal_, {})); !area.isNull()) {
        const QRect wanted = area.toRect().adjusted(0, -14, 0, 14);
        bar->setValue(std::min(wanted.top(), std::max(bar->value(), wanted.bottom() - height())));
    }
}

void Sheet::reveal(const QString& key) {
    keyToReveal_ = key;
    refresh();
}

void Sheet::scrollToTop() {
    verticalScrollBar()->setValue(0);
}

void Sheet::fitHeight(int limit, int least) {
    leastHeight_ = least;
    heightLimit_ = limit;
    refresh();
}

void Sheet::activate(const QString& key) {
    const Spot* spot = page().spot(key);
    if (spot != nullptr && spot->activate) {
        // The call may compose the page anew, which destroys the spot.
        const std::function<void()> call = spot->activate;
        call();
    }
}

QPoint Sheet::globalPlaceBelow(const QString& key) {
    return viewport()->mapToGlobal(viewportRect(page().area(key)).bottomLeft() + QPoint(0, 2));
}

QRect Sheet::viewportRect(const QRectF& onPage) const {
    return onPage.toRect().translated(0, -verticalScrollBar()->value());
}

void Sheet::paintEvent(QPaintEvent* event) {
    const Page& shown = page();
    const Colors& colors = themeColors();
    const int offset = verticalScrollBar()->value();
    QPainter painter(viewport());
    painter.fillRect(event->rect(), colors.surface);
    painter.translate(0, -offset);
    shown.paint(painter, event->rect().translated(0, offset));
    if (const Spot* spot = shown.spot(hoveredKey_); spot != nullptr && spot->activate) {
        QColor wash = colors.accent;
        wash.setAlphaF(0.1F);
        paintBox(painter, spot->rect, wash, Qt::NoPen, 5);
    }
    if (const Spot* spot = shown.spot(focusedKey_); spot != nullptr && hasFocus()) {
        paintBox(painter, spot->rect.adjusted(-2, -2, 2, 2), {}, QPen(colors.accent, 1.6), 6);
    }
}

void Sheet::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void Sheet::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void Sheet::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
    case Qt::Key_Up:
    case Qt::Key_Down:
        if (const Spot* next = neighbor(event->key())) {
            focusSpot(QString(next->key));
            return;
        }
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space:
        activate(focusedKey_);
        return;
    default:
        break;
    }
    QAbstractScrollArea::keyPressEvent(event);
}

void Sheet::focusInEvent(QFocusEvent* event) {
    if (page().spot(focusedKey_) == nullptr && !page_.spots().empty()) {
        focusedKey_ = page_.spots().front().key;
    }
    QAbstractScrollArea::focusInEvent(event);
}

void Sheet::focusSpot(const QString& key) {
    focusedKey_ = key;
    if (page().spot(key)->activatesOnFocus) {
        activate(key);
    }
    reveal(key);
    announceFocusedSpot(this);
}

// Left and Right go through the spots in order, so each can be reached; Up and Down go to the nearest.
const Spot* Sheet::neighbor(int arrowKey) {
    const std::vector<Spot>& spots = page().spots();
    const Spot* current = page_.spot(focusedKey_);
    if (current == nullptr) {
        return spots.empty() ? nullptr : &spots.front();
    }
    if (arrowKey == Qt::Key_Left) {
        return current == &spots.front() ? nullptr : current - 1;
    }
    if (arrowKey == Qt::Key_Right) {
        return current == &spots.back() ? nullptr : current + 1;
    }
    const Spot* nearest = nullptr;
    qreal shortest = 0;
    for (const Spot& spot : spots) {
        const qreal ahead = arrowKey == Qt::Key_Down ? spot.rect.top() - current->rect.bottom()
                                                     : current->rect.top() - spot.rect.bottom();
        const qreal distance = (4 * ahead) + std::abs(spot.rect.left() - current->rect.left());
        if (ahead > -2 && (nearest == nullptr || distance < shortest)) {
            nearest = &spot;
            shortest = distance;
        }
    }
    return nearest;
}

const Spot* Sheet::spotAt(QPointF viewportPoint) {
    const QPointF point = viewportPoint + QPointF(0, verticalScrollBar()->value());
    const Spot* smallest = nullptr;
    for (const Spot& spot : page().spots()) {
        if (spot.rect.contains(point) && (smallest == nullptr || spot.rect.width() < smallest->rect.width())) {
            smallest = &spot;
        }
    }
    return smallest;
}

void Sheet::setHovered(const Spot* spot) {
    const QString key = spot == nullptr ? QString() : spot->key;
    if (key != hoveredKey_) {
        hoveredKey_ = key;
        viewport()->setCursor(spot != nullptr && spot->activate ? Qt::PointingHandCursor : Qt::ArrowCursor);
        viewport()->update();
    }
}

void Sheet::mouseMoveEvent(QMouseEvent* event) {
    setHovered(spotAt(event->position()));
}

void Sheet::mousePressEvent(QMouseEvent* event) {
    const Spot* spot = spotAt(event->position());
    if (spot != nullptr && event->button() == Qt::LeftButton) {
        focusedKey_ = spot->key;
        activate(focusedKey_);
    }
}

bool Sheet::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        setHovered(nullptr);
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = dynamic_cast<QHelpEvent*>(event);
        const Spot* spot = spotAt(help->pos());
        QToolTip::showText(help->globalPos(), spot == nullptr ? QString() : plainToolTip(spot->toolTip), this);
        return true;
    }
    return QAbstractScrollArea::viewportEvent(event);
}

} // namespace nacre::ui
