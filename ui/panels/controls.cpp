#include "ui/panels/controls.h"

namespace nacre::ui {

QToolButton* newPanelButton(const QString& iconName, const QString& name) {
    auto* button = new QToolButton;
    button->setIcon(Theme::icon(iconName));
    button->setToolTip(name);
    button->setAccessibleName(name);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QLineEdit* newFilterField(const QString& name) {
    auto* field = new QLineEdit;
    field->setProperty("role", "filter");
    field->setPlaceholderText(name);
    field->setAccessibleName(name);
    field->setClearButtonEnabled(true);
    field->addAction(Theme::icon("search", &Colors::faintText), QLineEdit::LeadingPosition);

    return field;
}

QWidget* newRule() {
    auto* rule = new QWidget;
    rule->setFixedHeight(1);
    rule->setBackgroundRole(QPalette::Mid);
    rule->setAutoFillBackground(true);
    return rule;
}

} // namespace nacre::ui
