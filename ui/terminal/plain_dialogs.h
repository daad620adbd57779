#pragma once

class QString;
class QWidget;

// Message boxes that never read their text as markup. They belong to the widget's window, so the widget may go away
// while one is open.
namespace nacre::ui {

// Cancel is the default button.
bool askToProceed(QWidget* near, const QString& title, const QString& text, const QString& proceedLabel);
void tellProblem(QWidget* near, const QString& title, const QString& text);

} // namespace nacre::ui
