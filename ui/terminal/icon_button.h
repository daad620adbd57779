#pragma once

#include "ui/theme/theme.h"

#include <QToolButton>

namespace nacre::ui {

// A flat button that never takes the focus from the terminal.
inline QToolButton* newIconButton(const QString& icon, const QString& description, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setIcon(Theme::icon(icon));
    button->setToolTip(description);
    button->setAccessibleName(description);
    button->setFocusPolicy(Qt::NoFocus);
    return button;
}

} // namespace nacre::ui
