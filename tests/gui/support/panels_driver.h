#pragma once

#include "tests/gui/support/window_driver.h"
#include "ui/models/command_facts.h"
#include "ui/panels/inspector.h"
#include "ui/panels/panel.h"
#include "ui/panels/panel_deck.h"

namespace nacre::ui::test {

// The real window, with ways to read and work its panels.
class PanelsDriver : public WindowDriver {
public:
    explicit PanelsDriver(const QStringList& arguments = {}) : WindowDriver(arguments) { window().resize(1366, 768); }

    Inspector& inspector() { return *window().inspector(); }
    Subject& subject() { return inspector().subject(); }
    ShellLog& log() { return *subject().log(); }
    void show(PanelId id) { inspector().deck().showPanel(id); }

    // Finds a widget as a screen reader's user would, by its accessible name.
    template <typename Widget = Sheet>
    Widget* named(const QString& name) {
        for (Widget* widget : inspector().findChildren<Widget*>()) {
            if (widget->accessibleName() == name) {
                return widget;
            }
        }
        qFatal("No widget is named %s.", qPrintable(name));
    }

    Sheet* sheet() { return inspector().deck().currentPanel()->findChild<Sheet*>(); }

    // Runs the line, and waits until the panels have heard of the prompt after it.
    [[nodiscard]] bool explain(const QString& commandLine) {
        if (!waitFor([&] { return log().isAtPrompt(); })) {
            return false;
        }
        const LineId before = latestLine();
        return run(commandLine) && waitFor([&] { return latestLine() > before && log().isAtPrompt(); });
    }

    // Selects the latest command with this text, wherever it ran.
    [[nodiscard]] bool select(std::string_view text) {
        return waitFor([&] {
            CommandId found = 0;
            for (const CommandRecordPtr& record : log().commands().records()) {
                found = typedText(*record) == text ? record->id : found;
            }
            subject().select(found);
            return found != 0;
        });
    }

    // Waits until the sheet says this. It prints what the sheet does say if it gives up.
    [[nodiscard]] bool says(const QString& text, Sheet* which = nullptr) {
        Sheet* read = which != nullptr ? which : sheet();
        const bool found = waitFor([&] { return read->isVisible() && read->page().plainText().contains(text); });
        if (!found) {
            qWarning().noquote() << "The panel says:" << read->page().plainText();
        }
        return found;
    }

    // Clicks the spot with this key or name, once it is there.
    [[nodiscard]] bool click(const QString& spotKeyOrName, Sheet* which = nullptr) {
        Sheet* target = which != nullptr ? which : sheet();
        QString key;
        if (!waitFor([&] {
                for (const Spot& spot : target->page().spots()) {
                    key = spot.key == spotKeyOrName || spot.name == spotKeyOrName ? spot.key : key;
                }
                return !key.isEmpty();
            })) {
            return false;
        }
        target->reveal(key);
        const QRectF area = target->page().area(key);
        QTest::mouseClick(target->viewport(), Qt::LeftButton, {}, target->viewportRect(area).center());
        return true;
    }

    // The words that the expansion diagram shows for a stage.
    QStringList wordsOf(const QString& stage) {
        QStringList words;
        for (const Spot& spot : sheet()->page().spots()) {
            if (spot.key.count('/') == 2 && spot.name.startsWith(stage + ": ")) {
                words.append(spot.name.mid(stage.size() + 2));
            }
        }
        return words;
    }

    QString litText() {
        const Span lit = subject().lit();
        return plainString(subject().command()->text.substr(lit.begin, lit.end - lit.begin));
    }

private:
    LineId latestLine() {
        LineId latest = 0;
        for (const auto& node : log().commands().root().children) {
            latest = std::max(latest, node->record->line);
        }
        return latest;
    }
};

} // namespace nacre::ui::test
