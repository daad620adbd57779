#pragma once

#include "ui/terminal/terminal_view.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QToolButton;

namespace nacre::ui {

// The bar that searches a terminal, from the newest text backwards.
class ScrollbackSearch : public QFrame {
    Q_OBJECT

public:
    ScrollbackSearch(TerminalView* view, QWidget* parent);

    void open();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QToolButton* addOption(const QString& symbol, const QString& description);
    void search(TerminalView::SearchStep step);
    void dismiss();

    TerminalView* view_;
    QLineEdit* field_;
    QLabel* verdict_;
    QToolButton* matchCase_ = nullptr;
    QToolButton* regularExpression_ = nullptr;
};

} // namespace nacre::ui
