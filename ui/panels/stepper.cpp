#include "ui/panels/stepper.h"

#include "ui/panels/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>

namespace nacre::ui {

Stepper::Stepper(QWidget* parent) : QWidget(parent), slider_(new QSlider(Qt::Horizontal)), label_(new QLabel) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 0, 12, 4);
    row->setSpacing(0);
    first_ = addButton("first", tr("First step"));
    back_ = addButton("chevron-left", tr("Step back"));
    play_ = addButton("play", tr("Play"));
    next_ = addButton("chevron-right", tr("Step forward"));
    last_ = addButton("last", tr("Last step"));
    slider_->setAccessibleName(tr("Step"));
    slider_->setFocusPolicy(Qt::TabFocus);
    slider_->setPageStep(1);
    label_->setProperty("role", "muted");
    row->addSpacing(8);
    row->addWidget(slider_, 1);
    row->addSpacing(10);
    row->addWidget(label_);

    timer_.setInterval(1400);
    connect(&timer_, &QTimer::timeout, this, &Stepper::advance);
    connect(first_, &QToolButton::clicked, this, [this] { goTo(0); });
    connect(back_, &QToolButton::clicked, this, [this] { goTo(step() - 1); });
    connect(play_, &QToolButton::clicked, this, &Stepper::togglePlaying);
    connect(next_, &QToolButton::clicked, this, [this] { goTo(step() + 1); });
    connect(last_, &QToolButton::clicked, this, [this] { goTo(count() - 1); });
    connect(slider_, &QSlider::valueChanged, this, &Stepper::showState);
    connect(slider_, &QSlider::valueChanged, this, &Stepper::stepChanged);
}

QToolButton* Stepper::addButton(const QString& iconName, const QString& name) {
    QToolButton* button = newPanelButton(iconName, name);
    layout()->addWidget(button);
    return button;
}

void Stepper::reset(int count) {
    slider_->setRange(0, std::max(count - 1, 0));
    goTo(count - 1);
}

int Stepper::step() const {
    return slider_->value();
}

int Stepper::count() const {
    return slider_->maximum() + 1;
}

void Stepper::goTo(int step) {
    timer_.stop();
    slider_->setValue(step);
    showState();
}

void Stepper::togglePlaying() {
    if (isPlaying()) {
        timer_.stop();
    } else {
        goTo(step() + 1 == count() ? 0 : step());
        timer_.start();
    }
    showState();
}

void Stepper::advance() {
    if (step() + 2 >= count()) {
        goTo(count() - 1);
    } else {
        slider_->setValue(step() + 1);
    }
}

void Stepper::showState() {
    const QString playName = isPlaying() ? tr("Pause") : tr("Play");
    play_->setIcon(Theme::icon(isPlaying() ? "pause" : "play", &Colors::accent));
    play_->setToolTip(playName);
    play_->setAccessibleName(playName);
    label_->setText(tr("Step %1 of %2").arg(step() + 1).arg(count()));
}

} // namespace nacre::ui
