#pragma once

#include "ui/models/command_filter.h"
#include "ui/models/subject.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QMenu;
class QToolButton;

namespace nacre::ui {

class Page;
class RowView;

// The tree of commands, with its search field and filter. Its selection is the subject's.
class CommandList : public QWidget {
    Q_OBJECT

public:
    // `commandMenu` is offered for a row, and `listMenu` behind a button.
    CommandList(Subject& subject, QMenu* commandMenu, QMenu* listMenu, QWidget* parent);

    void setHousekeepingShown(bool shown);
    void startSearch();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void applyCriteria();
    void showSelection();
    void showOmissions();
    void composeEmptyPage(Page& page) const;
    void paintRow(QPainter& painter, const QRectF& rect, const QModelIndex& index) const;

    Subject& subject_;
    CommandFilter filter_;
    QLineEdit* search_;
    QToolButton* failuresOnly_;
    RowView* view_;
    QLabel* omissions_;
    bool housekeepingShown_ = false;
    bool syncing_ = false;
};

} // namespace nacre::ui
