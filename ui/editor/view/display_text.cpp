#include "ui/editor/view/display_text.h"

#include "ui/theme/theme.h"

#include <QAction>
#include <QLabel>
#include <QToolButton>

namespace nacre::ui {

QString withChangedMark(const QString& text) {
    return QStringLiteral("• ") + text;
}

QString oneLine(const QString& text) {
    return oneLine(text.toStdString());
}

QString literalTitle(const QString& text) {
    return oneLine(text).replace('&', "&&");
}

QString formatDuration(quint64 nanoseconds) {
    const auto value = static_cast<double>(nanoseconds);
    const auto number = [](double amount) { return QString::number(amount, 'f', amount < 9.95 ? 1 : 0); };
    if (value < 1e6) {
        return QCoreApplication::translate("Duration", "%1 µs").arg(number(value / 1e3));
    }
    return value < 1e9 ? QCoreApplication::translate("Duration", "%1 ms").arg(number(value / 1e6))
                       : QCoreApplication::translate("Duration", "%1 s").arg(number(value / 1e9));
}

QColor withAlpha(QColor colour, float alpha) {
    colour.setAlphaF(alpha);
    return colour;
}

QFont scaledFont(QFont font, qreal factor) {
    font.setPointSizeF(font.pointSizeF() * factor);
    return font;
}

QLabel* makePlainLabel(const QString& text, const char* role) {
    auto* const label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setProperty("role", role);
    return label;
}

QToolButton* makeIconButton(const QString& icon, const QString& name) {
    auto* const button = new QToolButton;
    button->setIcon(Theme::icon(icon));
    button->setToolTip(name);
    button->setAccessibleName(name);
    return button;
}

QToolButton* makeActionButton(QAction* action, Qt::ToolButtonStyle style) {
    auto* const button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    const auto describe = [button, action] {
        const QString keys = action->shortcut().toString(QKeySequence::NativeText);
        button->setToolTip(keys.isEmpty() ? action->text() : QString("%1 (%2)").arg(action->text(), keys));
        button->setAccessibleName(action->text());
    };
    QObject::connect(action, &QAction::changed, button, describe);
    describe();
    return button;
}

} // namespace nacre::ui
