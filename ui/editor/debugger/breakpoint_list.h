#pragma once

#include "ui/editor/debugger/script_store.h"

#include <QTextCursor>

namespace nacre::ui {

class ScriptDocument;

// The breakpoints of the open scripts. Each belongs to one script and is remembered with it.
class BreakpointList : public QObject {
    Q_OBJECT

public:
    struct Entry {
        // Its line is that of the file on disk, which is what the shell runs.
        debug::Breakpoint breakpoint;
        ScriptDocument* script = nullptr;
        // Follows the edits. Null unless the breakpoint is on a line.
        QTextCursor anchor;
        QString lineDigest;

        int shownLine() const { return anchor.isNull() ? 0 : anchor.blockNumber() + 1; }
    };

    explicit BreakpointList(ScriptStore& store) : store_(store) {}

    void track(ScriptDocument* script);
    void untrack(ScriptDocument* script);

    const QList<Entry>& entries() const { return entries_; }
    const Entry* find(int id) const;
    const Entry* findAt(const ScriptDocument* script, int shownLine) const;
    // Those of the open scripts; for a launched script, also the line breakpoints remembered for closed ones.
    std::vector<debug::Breakpoint> forShell(bool launched) const;

    // `breakpoint.line` counts in the text as it is shown.
    void add(ScriptDocument* script, debug::Breakpoint breakpoint);
    // Changes anything but the place.
    void update(const debug::Breakpoint& breakpoint);
    void remove(int id);
    void removeAll();

signals:
    void changed();

private:
    int idOfStored(const QString& path, const debug::Breakpoint& breakpoint) const;
    void adoptShownLines(ScriptDocument* script);
    void findLinesAgain(ScriptDocument* script);
    void commit(const ScriptDocument* script);

    ScriptStore& store_;
    QList<Entry> entries_;
    QList<const ScriptDocument*> scripts_;
    // Kept, so that a breakpoint of a closed script has the same number, and so its hits, once the script is open.
    mutable QHash<QString, int> storedIds_;
    mutable int lastId_ = 0;
};

} // namespace nacre::ui
