#pragma once

#include "shellcore/debug/types.h"

#include <QCoreApplication>

namespace nacre::ui {

// The debugger's facts in the user's language. Each result is one line of plain text.
class DebugText {
    Q_DECLARE_TR_FUNCTIONS(DebugText)

public:
    // The file's name, or what kind of text it is.
    static QString source(const debug::Location& location);
    static QString place(const debug::Location& location);
    static QString reason(const debug::View& view);
    static QString kind(debug::Process::Kind kind);
    static QString frame(const debug::StackFrame& frame);
    static QString stage(debug::ExpansionStage::Kind kind);
    static QString kind(debug::Breakpoint::Kind kind);
    // Its condition, hit count and message.
    static QString qualifiers(const debug::Breakpoint& breakpoint);
};

} // namespace nacre::ui
