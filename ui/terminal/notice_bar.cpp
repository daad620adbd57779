#include "ui/terminal/notice_bar.h"

#include "ui/theme/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace nacre::ui {

NoticeBar::NoticeBar(QWidget* parent)
    : QFrame(parent), icon_(new QLabel(this)), label_(new QLabel(this)), layout_(new QHBoxLayout(this)) {
    setObjectName("noticeBar");
    label_->setTextFormat(Qt::PlainText);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label_->setWordWrap(true);
    layout_->setContentsMargins(12, 7, 8, 7);
    layout_->setSpacing(8);
    layout_->addWidget(icon_);
    layout_->addWidget(label_, 1);
    hide();
}

void NoticeBar::announce(Severity severity, const QString& text) {
    for (QWidget* button : std::exchange(buttons_, {})) {
        button->hide();
        button->deleteLater();
    }
    const QIcon icon =
        severity == Severity::Problem ? Theme::icon("warning", &Colors::warning) : Theme::icon("info", &Colors::accent);
    icon_->setPixmap(icon.pixmap(QSize(18, 18), devicePixelRatio()));
    label_->setText(text);
    show();
}

void NoticeBar::addButton(const QString& label, const std::function<void()>& onClick, bool primary) {
    auto* button = new QPushButton(label, this);
    button->setProperty("role", primary ? "primary" : "");
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QPushButton::clicked, this, onClick);
    layout_->addWidget(button);
    buttons_.append(button);
}

QString NoticeBar::text() const {
    return isHidden() ? QString() : label_->text();
}

} // namespace nacre::ui
