#include "ui/editor/debugger/debug_text.h"

#include "ui/models/visible_text.h"

namespace nacre::ui {

QString DebugText::source(const debug::Location& location) {
    if (!location.path.empty()) {
        return oneLine(std::string_view(location.path).substr(location.path.rfind('/') + 1));
    }
    const QHash<QString, QString> origins{{"prompt", tr("prompt")},
                                          {"command string", tr("command string")},
                                          {"standard input", tr("standard input")},
                                          {"environment", tr("environment")},
                                          {"substitution", tr("substitution")}};
    const QString origin = oneLine(location.origin);
    return origins.value(origin, origin);
}

QString DebugText::place(const debug::Location& location) {
    return location ? source(location) + ':' + QString::number(location.line) : QString();
}

QString DebugText::reason(const debug::View& view) {
    const QString detail = oneLine(view.detail);
    switch (view.reason) {
    case debug::StopReason::Entry:
        return tr("Paused on the first command");
    case debug::StopReason::Step:
    case debug::StopReason::Pause:
        return tr("Paused");
    case debug::StopReason::Breakpoint:
        return tr("Paused at a breakpoint");
    case debug::StopReason::Function:
        return tr("Paused in the function %1").arg(detail);
    case debug::StopReason::Variable:
        return tr("%1 has changed").arg(detail);
    case debug::StopReason::Failure:
        return tr("This command failed with status %1").arg(detail);
    case debug::StopReason::ErrExit:
        return tr("set -e is about to end the shell (status %1)").arg(detail);
    case debug::StopReason::Signal:
        return tr("The signal %1 has arrived").arg(detail);
    case debug::StopReason::Expanded:
        return tr("Expanded, and not run yet");
    case debug::StopReason::Replay:
        return tr("Replay");
    }
    return {};
}

QString DebugText::kind(debug::Process::Kind kind) {
    using Kind = debug::Process::Kind;
    switch (kind) {
    case Kind::Shell:
        return tr("shell");
    case Kind::Subshell:
        return tr("subshell");
    case Kind::PipelineStage:
        return tr("pipeline stage");
    case Kind::Background:
        return tr("background job");
    case Kind::CommandSubstitution:
        return tr("command substitution");
    case Kind::ProcessSubstitution:
        return tr("process substitution");
    case Kind::Coprocess:
        return tr("coprocess");
    case Kind::ChildScript:
        return tr("child script");
    }
    return {};
}

QString DebugText::frame(const debug::StackFrame& frame) {
    QString name = oneLine(frame.name);
    switch (frame.kind) {
    case debug::StackFrame::Kind::Script:
        return name.section('/', -1);
    case debug::StackFrame::Kind::Source:
        return "source " + name.section('/', -1);
    case debug::StackFrame::Kind::Trap:
        return "trap " + name;
    default:
        return name;
    }
}

QString DebugText::stage(debug::ExpansionStage::Kind kind) {
    using Kind = debug::ExpansionStage::Kind;
    switch (kind) {
    case Kind::Typed:
        return tr("typed");
    case Kind::Brace:
        return tr("brace");
    case Kind::Tilde:
        return tr("tilde");
    case Kind::Substitution:
        return tr("substitution");
    case Kind::Splitting:
        return tr("splitting");
    case Kind::Pathname:
        return tr("pathname");
    case Kind::Final:
        return tr("arguments");
    }
    return {};
}

QString DebugText::kind(debug::Breakpoint::Kind kind) {
    using Kind = debug::Breakpoint::Kind;
    switch (kind) {
    case Kind::Line:
        return tr("A line is reached");
    case Kind::Function:
        return tr("A function is called");
    case Kind::Variable:
        return tr("A variable changes");
    case Kind::Failure:
        return tr("A command fails");
    case Kind::ErrExit:
        return tr("set -e is about to exit");
    case Kind::Signal:
        return tr("A signal arrives");
    }
    return {};
}

QString DebugText::qualifiers(const debug::Breakpoint& breakpoint) {
    QStringList parts;
    if (!breakpoint.condition.empty()) {
        parts.append(tr("if %1").arg(oneLine(breakpoint.condition)));
    }
    if (!breakpoint.hitCondition.empty()) {
        parts.append(tr("hit %1").arg(oneLine(breakpoint.hitCondition)));
    }
    if (!breakpoint.logMessage.empty()) {
        parts.append(tr("log %1").arg(oneLine(breakpoint.logMessage)));
    }
    return parts.join(", ");
}

} // namespace nacre::ui
