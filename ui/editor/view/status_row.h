#pragma once

#include <QPointer>
#include <QWidget>

class QLabel;
class QMenu;
class QToolButton;

namespace nacre::ui {

class EditorPage;

// The line under the editor: the problem at the caret, the caret's place, and how the file is stored.
class StatusRow : public QWidget {
    Q_OBJECT

public:
    explicit StatusRow(QWidget* parent = nullptr);

    void setPage(EditorPage* page);

private:
    void refresh();
    void showProblems();
    void fillFormatMenu(QMenu* menu);

    QPointer<EditorPage> page_;
    QToolButton* problems_;
    QLabel* message_;
    QToolButton* fix_;
    QToolButton* place_;
    QToolButton* format_;
};

} // namespace nacre::ui
