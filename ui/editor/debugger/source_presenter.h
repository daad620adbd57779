#pragma once

#include "shellcore/debug/types.h"
#include "ui/editor/view/marks.h"

#include <QObject>

namespace nacre::ui {

class Debugger;
class EditorPage;
class EditorTabs;

// Shows the debugger's view in the scripts: the command, the values beside it and under the mouse, the lines' costs.
class SourcePresenter : public QObject {
    Q_OBJECT

public:
    SourcePresenter(EditorTabs& tabs, Debugger& debugger);

    // Brings the selected frame's command to the front.
    void revealCommand();
    void setCostsShown(bool shown);
    // In a tooltip: the value of the variable at that position, or what the builtin there does.
    void explain(EditorPage* page, int position, const QPoint& globalPosition);

private:
    void watchPage(EditorPage* page);
    void decorate();
    EditorPage* pageOf(const debug::Location& location) const;
    ExecutionMark markFor(const EditorPage& page) const;
    QHash<int, QList<InlineValue>> valuesAbove(const EditorPage& page, const QTextCursor& command) const;
    QHash<int, LineCost> costsOf(const EditorPage& page) const;
    std::optional<InlineValue> valueOf(const QString& name, std::size_t limit) const;

    EditorTabs& tabs_;
    Debugger& debugger_;
    bool costsShown_ = false;
    // The files that were edited after the shell started, whose lines no longer are those that it reports.
    QSet<QString> edited_;
};

} // namespace nacre::ui
