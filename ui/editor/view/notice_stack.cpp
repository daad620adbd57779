#include "ui/editor/view/notice_stack.h"

#include "ui/editor/view/display_text.h"
#include "ui/editor/view/marks.h"
#include "ui/theme/theme.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace nacre::ui {
namespace {

class NoticeBanner : public QWidget {
public:
    explicit NoticeBanner(Severity severity) : severity_(severity) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), Theme::instance().tint(colourOf(severity_), 0.12F));
        painter.fillRect(0, height() - 1, width(), 1, Theme::instance().colors().border);
        iconOf(severity_).paint(&painter, QRect(10, (height() - 16) / 2, 16, 16));
    }

private:
    Severity severity_;
};

} // namespace

NoticeStack::NoticeStack(QWidget* parent) : QWidget(parent) {
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
}

void NoticeStack::post(const QString& key, const Notice& notice) {
    if (has(key) && banners_.value(key)->accessibleName() == notice.text) {
        delete notice.control;
        return;
    }
    withdraw(key);
    auto* const banner = new NoticeBanner(notice.severity);
    banner->setAccessibleName(notice.text);
    auto* const row = new QHBoxLayout(banner);
    row->setContentsMargins(34, 4, 4, 5);
    QLabel* const label = makePlainLabel(notice.text);
    label->setWordWrap(true);
    label->setMinimumWidth(120);
    row->addWidget(label, 1);
    if (notice.control != nullptr) {
        row->addWidget(notice.control);
    }
    for (const Notice::Choice& choice : notice.choices) {
        auto* const button = new QPushButton(choice.title);
        connect(button, &QPushButton::clicked, this, choice.act);
        connect(button, &QPushButton::clicked, this, &NoticeStack::answered);
        row->addWidget(button);
    }
    QToolButton* const close = makeIconButton("close", tr("Dismiss"));
    connect(close, &QToolButton::clicked, banner, &QWidget::hide);
    connect(close, &QToolButton::clicked, this, &NoticeStack::answered);
    row->addWidget(close);
    layout()->addWidget(banner);
    banner->show();
    banners_.insert(key, banner);

    QAccessibleEvent alert(banner, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void NoticeStack::withdraw(const QString& key) {
    if (QWidget* const banner = banners_.take(key)) {
        banner->hide();
        banner->deleteLater();
    }
}

QStringList NoticeStack::texts() const {
    QStringList shown;
    for (const QWidget* banner : banners_) {
        if (!banner->isHidden()) {
            shown.append(banner->accessibleName());
        }
    }
    return shown;
}

} // namespace nacre::ui
