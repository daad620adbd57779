#pragma once

#include "ui/editor/debugger/breakpoint_list.h"
#include "ui/editor/view/marks.h"

class QMenu;

namespace nacre::ui {

class Debugger;
class EditorPage;
class EditorTabs;

// The ways in which the user sets breakpoints (gutter, menus, dialog), and their marks in the gutter.
class BreakpointEditor : public QObject {
    Q_OBJECT

public:
    BreakpointEditor(EditorTabs& tabs, BreakpointList& list, Debugger& debugger);

    void toggleAtCaret();
    void editAtCaret();
    void addAnyKind();
    void breakOnChange(const QString& variable);

    void edit(int id);
    void reveal(int id);
    void toggleEnabled(int id);
    void fillMenu(QMenu& menu, int id);
    BreakpointMark markFor(const BreakpointList::Entry& entry) const;

private:
    void watchPage(EditorPage* page);
    // The page in front, unless it shows text that is in no file.
    EditorPage* currentScriptPage() const;
    void toggle(EditorPage* page, int line);
    void editLine(EditorPage* page, int line);
    void ask(const debug::Breakpoint& breakpoint, EditorPage* owner);
    void showGutterMenu(EditorPage* page, int line, const QPoint& globalPosition);
    void showMarks();

    EditorTabs& tabs_;
    BreakpointList& list_;
    Debugger& debugger_;
};

} // namespace nacre::ui
