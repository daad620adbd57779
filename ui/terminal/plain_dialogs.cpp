#include "ui/terminal/plain_dialogs.h"

#include "ui/theme/theme.h"

#include <QMessageBox>
#include <QPushButton>

namespace nacre::ui {
namespace {

void prepareWarningBox(QMessageBox& box, const QString& title, const QString& text) {
    box.setWindowTitle(title);
    box.setIconPixmap(Theme::icon("warning", &Colors::warning).pixmap(QSize(32, 32), box.devicePixelRatio()));
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
}

} // namespace

bool askToProceed(QWidget* near, const QString& title, const QString& text, const QString& proceedLabel) {
    QMessageBox box(near->window());
    prepareWarningBox(box, title, text);
    const QPushButton* proceed = box.addButton(proceedLabel, QMessageBox::AcceptRole);
    box.setDefaultButton(box.addButton(QMessageBox::Cancel));
    box.exec();
    return box.clickedButton() == proceed;
}

void tellProblem(QWidget* near, const QString& title, const QString& text) {
    QMessageBox box(near->window());
    prepareWarningBox(box, title, text);
    box.exec();
}

} // namespace nacre::ui
