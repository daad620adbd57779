#pragma once

#include <QFrame>
#include <QIcon>

class QLineEdit;
class QListWidget;

namespace nacre::ui {

// A pop-up that takes a line number, or narrows a list of places as the user types. It deletes itself.
class QuickPick : public QFrame {
    Q_OBJECT

public:
    struct Place {
        QIcon icon;
        QString title;
        int line = 0;
    };

    // `emptyText` is shown in place of an empty list.
    QuickPick(const QString& prompt, QList<Place> places, QString emptyText, QWidget* over);

signals:
    void picked(int line);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void narrow();
    void pickCurrent();

    QList<Place> places_;
    QString emptyText_;
    QLineEdit* input_;
    QListWidget* list_;
};

} // namespace nacre::ui
