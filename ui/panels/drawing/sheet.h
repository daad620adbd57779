#pragma once

#include "ui/panels/drawing/page.h"

#include <QAbstractScrollArea>

namespace nacre::ui {

// A scrolling view of a Page. Arrow keys move between the page's spots, and Enter or Space activates one.
// The page is composed only when it is about to be seen.
class Sheet : public QAbstractScrollArea {
    Q_OBJECT

public:
    using Composer = std::function<void(Page&)>;

    Sheet(const QString& name, Composer composer, QWidget* parent = nullptr);

    // What the composer would draw has changed.
    void refresh();
    const Page& page();
    // Scrolls until the spot can be seen, once the page is next composed.
    void reveal(const QString& key);
    void scrollToTop();
    // Makes the sheet as tall as its page, up to a limit.
    void fitHeight(int limit, int least = 0);

    const QString& focusedKey() const { return focusedKey_; }
    void activate(const QString& key);
    QPoint globalPlaceBelow(const QString& key);
    QRect viewportRect(const QRectF& onPage) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void compose();
    const Spot* spotAt(QPointF viewportPoint);
    const Spot* neighbor(int arrowKey);
    void focusSpot(const QString& key);
    void setHovered(const Spot* spot);

    Composer composer_;
    Page page_;
    bool stale_ = true;
    int heightLimit_ = 0;
    int leastHeight_ = 0;
    QString focusedKey_;
    QString hoveredKey_;
    QString keyToReveal_;
};

} // namespace nacre::ui
