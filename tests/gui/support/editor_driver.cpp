#include "tests/gui/support/editor_driver.h"

#include "ui/settings/action_registry.h"

#include "ui/editor/view/notice_stack.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>

namespace nacre::ui::test {

EditorDriver::EditorDriver(const QString& name, const QByteArray& content)
    : EditorDriver(QStringList{writeFile(name, content)}) {}

EditorDriver::EditorDriver(const QStringList& arguments) : WindowDriver(arguments) {
    window().resize(1366, 768);
    if (!waitFor([&] { return window().findChild<EditorTabs*>() != nullptr && pages().current() != nullptr; })) {
        qFatal("No script was opened.");
    }
}

EditorTabs& EditorDriver::pages() {
    return *window().findChild<EditorTabs*>();
}

Debugger& EditorDriver::debugger() {
    return window().editor()->debugger();
}

VariablesView& EditorDriver::variables() {
    return *window().editor()->sidebar()->findChild<VariablesView*>();
}

bool EditorDriver::click(const QString& label) {
    return waitFor([&] {
        for (QAbstractButton* button : window().findChildren<QAbstractButton*>()) {
            if (button->isVisible() && button->text().remove('&') == label) {
                button->click();
                return true;
            }
        }
        return false;
    });
}

bool EditorDriver::showsNotice(const QString& part) {
    const bool found = waitFor([&] { return page().notices()->texts().join('\n').contains(part); });
    if (!found) {
        qWarning() << "The notices are" << page().notices()->texts();
    }
    return found;
}

void EditorDriver::breakAt(int line) {
    view().setFocus();
    view().revealLine(line);
    press("F9");
}

bool EditorDriver::addBreakpoint(const QString& key, const QList<std::pair<QString, QString>>& fields) {
    view().setFocus();
    press(key);
    if (!waitFor([] { return QApplication::activeModalWidget() != nullptr; })) {
        return false;
    }
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    for (const auto& [name, text] : fields) {
        const auto widgets = dialog->findChildren<QWidget*>();
        const auto field = std::ranges::find(widgets, name, &QWidget::accessibleName);
        if (field == widgets.end()) {
            qFatal("No field is named %s.", qPrintable(name));
        }
        if (auto* choice = qobject_cast<QComboBox*>(*field)) {
            choice->setCurrentIndex(choice->findText(text, Qt::MatchContains));
        } else {
            qobject_cast<QLineEdit*>(*field)->setText(text);
        }
    }
    QTest::keyClick(dialog, Qt::Key_Return);
    return waitFor([] { return QApplication::activeModalWidget() == nullptr; });
}

bool EditorDriver::isAt(const QString& command) {
    const auto marked = [&] { return view().executionMark().range.selectedText(); };
    const bool found = waitFor([&] { return debugger().view() != nullptr && marked() == command; });
    if (!found) {
        qWarning().noquote() << "The highlight is on" << marked() << "and the terminal shows" << screen().trimmed();
    }
    return found;
}

bool EditorDriver::goesTo(const QString& key, const QString& command) {
    const QSignalSpy moved(&debugger(), &Debugger::moved);
    view().setFocus();
    press(key);
    return waitFor([&] { return !moved.isEmpty(); }) && isAt(command);
}

bool EditorDriver::ends() {
    // The actions follow the phase a moment later, and a key pressed before that would be lost.
    const QAction* stop = window().actionRegistry().find("debug.stop");
    return waitFor([&] { return debugger().phase() == Debugger::Phase::Ended && !stop->isEnabled(); });
}

QString EditorDriver::value(const char* name) {
    const debug::View* shown = debugger().view();
    const debug::VariableValue* variable = shown != nullptr ? shown->find(name, debugger().frameIndex()) : nullptr;
    return variable != nullptr ? QString::fromStdString(variable->value) : "(unset)";
}

QStringList EditorDriver::stack() {
    QStringList names;
    for (const debug::StackFrame& frame : debugger().view()->frames) {
        names.append(QString::fromStdString(frame.name).section('/', -1));
    }
    return names;
}

} // namespace nacre::ui::test
