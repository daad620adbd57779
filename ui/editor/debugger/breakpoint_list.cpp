#include "ui/editor/debugger/breakpoint_list.h"

#include "ui/editor/text/script_document.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QTextBlock>
#include <QTextDocument>

namespace nacre::ui {
namespace {

constexpr int kFarthestMove = 500;

QString digestOfLine(const QTextBlock& line) {
    return QCryptographicHash::hash(line.text().trimmed().toUtf8(), QCryptographicHash::Sha1).toHex().first(8);
}

// The nearest line that still has the remembered text, or else the remembered line.
QTextBlock nearestLineWith(const QTextDocument& document, int line, const QString& digest) {
    for (int distance = 0; distance <= kFarthestMove; ++distance) {
        for (const int number : {line + distance, line - distance}) {
            const QTextBlock block = document.findBlockByNumber(number - 1);
            if (block.isValid() && digestOfLine(block) == digest) {
                return block;
            }
        }
    }
    return document.findBlockByNumber(std::clamp(line, 1, document.blockCount()) - 1);
}

} // namespace

int BreakpointList::idOfStored(const QString& path, const debug::Breakpoint& breakpoint) const {
    if (breakpoint.kind != debug::Breakpoint::Kind::Line) {
        return ++lastId_;
    }
    int& id = storedIds_[QString::number(breakpoint.line) + path];
    if (id == 0 || find(id) != nullptr) {
        id = ++lastId_;
    }
    return id;
}

void BreakpointList::track(ScriptDocument* script) {
    scripts_.append(script);
    for (StoredBreakpoint& stored : store_.record(script->path()).breakpoints) {
        stored.breakpoint.id = idOfStored(script->path(), stored.breakpoint);
        entries_.append({stored.breakpoint, script, {}, stored.lineDigest});
    }
    findLinesAgain(script);
    connect(script, &ScriptDocument::saved, this, [this, script] { adoptShownLines(script); });
    connect(script, &ScriptDocument::reloaded, this, [this, script] { findLinesAgain(script); });
}

void BreakpointList::untrack(ScriptDocument* script) {
    script->disconnect(this);
    scripts_.removeOne(script);
    entries_.removeIf([script](const Entry& entry) { return entry.script == script; });
    emit changed();
}

void BreakpointList::findLinesAgain(ScriptDocument* script) {
    for (Entry& entry : entries_) {
        if (entry.script == script && entry.breakpoint.kind == debug::Breakpoint::Kind::Line) {
            entry.anchor =
                QTextCursor(nearestLineWith(*script->textDocument(), entry.breakpoint.line, entry.lineDigest));
        }
    }
    adoptShownLines(script);
}

void BreakpointList::adoptShownLines(ScriptDocument* script) {
    // Deleting lines can bring several breakpoints onto one.
    QSet<int> taken;
    QSet<int> surplus;
    for (Entry& entry : entries_) {
        if (entry.script == script && !entry.anchor.isNull()) {
            entry.breakpoint.path = script->path().toStdString();
            entry.breakpoint.line = entry.shownLine();
            entry.lineDigest = digestOfLine(entry.anchor.block());
            if (taken.contains(entry.breakpoint.line)) {
                surplus.insert(entry.breakpoint.id);
            }
            taken.insert(entry.breakpoint.line);
        }
    }
    entries_.removeIf([&](const Entry& entry) { return surplus.contains(entry.breakpoint.id); });
    commit(script);
}

void BreakpointList::commit(const ScriptDocument* script) {
    store_.change(script->path(), [&](ScriptRecord& record) {
        record.breakpoints.clear();
        for (const Entry& entry : std::as_const(entries_)) {
            if (entry.script == script) {
                record.breakpoints.append({entry.breakpoint, entry.lineDigest});
            }
        }
    });
    emit changed();
}

const BreakpointList::Entry* BreakpointList::find(int id) const {
    const auto found =
        std::find_if(entries_.begin(), entries_.end(), [id](const Entry& entry) { return entry.breakpoint.id == id; });
    return found == entries_.end() ? nullptr : &*found;
}

const BreakpointList::Entry* BreakpointList::findAt(const ScriptDocument* script, int shownLine) const {
    const auto found = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) {
        return entry.script == script && entry.shownLine() == shownLine;
    });
    return found == entries_.end() ? nullptr : &*found;
}

std::vector<debug::Breakpoint> BreakpointList::forShell(bool launched) const {
    std::vector<debug::Breakpoint> all;
    for (const Entry& entry : entries_) {
        if (!entry.script->path().isEmpty()) {
            all.push_back(entry.breakpoint);
        }
    }
    for (const QString& path : launched ? store_.scripts() : QStringList()) {
        if (std::any_of(scripts_.begin(), scripts_.end(), [&](const auto* script) { return script->path() == path; })) {
            continue;
        }
        for (StoredBreakpoint& stored : store_.record(path).breakpoints) {
            if (stored.breakpoint.kind == debug::Breakpoint::Kind::Line) {
                stored.breakpoint.id = idOfStored(path, stored.breakpoint);
                stored.breakpoint.path = path.toStdString();
                all.push_back(stored.breakpoint);
            }
        }
    }
    return all;
}

void BreakpointList::add(ScriptDocument* script, debug::Breakpoint breakpoint) {
    breakpoint.id = ++lastId_;
    Entry entry{std::move(breakpoint), script};
    if (entry.breakpoint.kind == debug::Breakpoint::Kind::Line) {
        const QTextBlock line = script->textDocument()->findBlockByNumber(entry.breakpoint.line - 1);
        if (!line.isValid()) {
            return;
        }
        entry.breakpoint.path = script->path().toStdString();
        entry.anchor = QTextCursor(line);
        entry.lineDigest = digestOfLine(line);
    }
    entries_.append(entry);
    commit(script);
}

void BreakpointList::update(const debug::Breakpoint& breakpoint) {
    for (Entry& entry : entries_) {
        if (entry.breakpoint.id == breakpoint.id) {
            debug::Breakpoint placed = breakpoint;
            placed.path = entry.breakpoint.path;
            placed.line = entry.breakpoint.line;
            entry.breakpoint = placed;
            commit(entry.script);
            return;
        }
    }
}

void BreakpointList::remove(int id) {
    if (const Entry* entry = find(id)) {
        const ScriptDocument* script = entry->script;
        entries_.removeAt(entry - entries_.constData());
        commit(script);
    }
}

void BreakpointList::removeAll() {
    entries_.clear();
    for (const ScriptDocument* script : std::as_const(scripts_)) {
        commit(script);
    }
}

} // namespace nacre::ui
