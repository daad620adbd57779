#include "ui/editor/view/quick_pick.h"

#include "ui/editor/view/display_text.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>

namespace nacre::ui {
namespace {

constexpr int kPickWidth = 620;
constexpr int kPickRowHeight = 24;
constexpr int kPickRows = 10;

} // namespace

QuickPick::QuickPick(const QString& prompt, QList<Place> places, QString emptyText, QWidget* over)
    : QFrame(over, Qt::Popup), places_(std::move(places)), emptyText_(std::move(emptyText)), input_(new QLineEdit),
      list_(new QListWidget) {
    setObjectName("commandPalette");
    setAttribute(Qt::WA_DeleteOnClose);
    input_->setPlaceholderText(prompt);
    input_->setAccessibleName(prompt);
    list_->setAccessibleName(tr("Places"));
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(8, 8, 8, 8);
    column->addWidget(input_);
    column->addWidget(list_);
    connect(input_, &QLineEdit::textChanged, this, &QuickPick::narrow);
    connect(list_, &QListWidget::itemClicked, this, &QuickPick::pickCurrent);

    setFixedWidth(std::min(kPickWidth, over->width()));
    narrow();
    move(over->mapToGlobal(QPoint((over->width() - width()) / 2, 6)));
    show();
    input_->setFocus();
}

void QuickPick::narrow() {
    list_->clear();
    const auto add = [this](const QIcon& icon, const QString& text, int line) {
        auto* const item = new QListWidgetItem(icon, text, list_);
        item->setData(Qt::UserRole, line);
        item->setSizeHint({0, kPickRowHeight});
        item->setToolTip(plainToolTip(text));
        item->setFlags(line > 0 ? item->flags() : Qt::NoItemFlags);
    };
    const QString typed = input_->text().trimmed();
    if (const int line = typed.toInt(); line > 0) {
        add({}, tr("Go to line %1").arg(line), line);
    }
    for (const Place& place : std::as_const(places_)) {
        if (place.title.contains(typed, Qt::CaseInsensitive)) {
            add(place.icon, tr("%1   (line %2)").arg(oneLine(place.title), QString::number(place.line)), place.line);
        }
    }
    if (list_->count() == 0) {
        add({}, places_.isEmpty() ? emptyText_ : tr("Nothing matches."), 0);
    }
    list_->setCurrentRow(0);
    list_->setFixedHeight(std::min(list_->count(), kPickRows) * kPickRowHeight + 2);
    layout()->activate();
    adjustSize();
}

void QuickPick::pickCurrent() {
    const QListWidgetItem* item = list_->currentItem();
    if (const int line = item != nullptr ? item->data(Qt::UserRole).toInt() : 0; line > 0) {
        close();
        emit picked(line);
    }
}

void QuickPick::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        pickCurrent();
    } else if (event->key() == Qt::Key_Down || event->key() == Qt::Key_Up) {
        const int step = event->key() == Qt::Key_Down ? 1 : -1;
        list_->setCurrentRow((list_->currentRow() + step + list_->count()) % list_->count());
    } else {
        QFrame::keyPressEvent(event);
    }
}

} // namespace nacre::ui
