#pragma once

#include "tests/gui/support/gui_test.h"
#include "tests/gui/support/window_driver.h"
#include "ui/editor/debugger/debugger.h"
#include "ui/editor/editor_area.h"
#include "ui/editor/sidebar/variables_view.h"
#include "ui/editor/text/script_document.h"
#include "ui/editor/view/code_view.h"
#include "ui/editor/view/editor_page.h"
#include "ui/editor/view/editor_tabs.h"

namespace nacre::ui::test {

// The real window with a script open, and ways to work the editor and the debugger.
class EditorDriver : public WindowDriver {
public:
    // Writes the file below the home folder, and opens it.
    EditorDriver(const QString& name, const QByteArray& content);
    // Takes the arguments of `nacre`, which must open a script.
    explicit EditorDriver(const QStringList& arguments);

    EditorTabs& pages();
    EditorPage& page() { return *pages().current(); }
    CodeView& view() { return *page().view(); }
    Debugger& debugger();
    VariablesView& variables();

    // Presses a button of the editor or of a dialog, once there is one with this label.
    [[nodiscard]] bool click(const QString& label);
    [[nodiscard]] bool showsNotice(const QString& part);

    void breakAt(int line);
    // Fills in the dialog for a new breakpoint. Its fields are found by their accessible names.
    [[nodiscard]] bool addBreakpoint(const QString& key, const QList<std::pair<QString, QString>>& fields);
    // Waits until this command is highlighted. It prints the one that is if it gives up.
    [[nodiscard]] bool isAt(const QString& command);
    // Presses the key in the editor, and waits for the next stop, which must be at this command.
    [[nodiscard]] bool goesTo(const QString& key, const QString& command);
    [[nodiscard]] bool ends();
    // As the selected frame sees it.
    QString value(const char* name);
    QStringList stack();
};

} // namespace nacre::ui::test
