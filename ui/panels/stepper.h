#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;
class QSlider;
class QToolButton;

namespace nacre::ui {

// Buttons and a slider that go through a number of steps, by hand or by themselves.
class Stepper : public QWidget {
    Q_OBJECT

public:
    explicit Stepper(QWidget* parent = nullptr);

    // Stops playing and goes to the last step.
    void reset(int count);
    int step() const;
    int count() const;
    void goTo(int step);
    void togglePlaying();
    bool isPlaying() const { return timer_.isActive(); }

signals:
    void stepChanged(int step);

private:
    QToolButton* addButton(const QString& iconName, const QString& name);
    void advance();
    void showState();

    QTimer timer_;
    QToolButton* first_;
    QToolButton* back_;
    QToolButton* play_;
    QToolButton* next_;
    QToolButton* last_;
    QSlider* slider_;
    QLabel* label_;
};

} // namespace nacre::ui
