#include "ui/editor/debugger/script_runner.h"

#include "ui/editor/debugger/debugger.h"
#include "ui/editor/debugger/run_dialog.h"
#include "ui/editor/debugger/script_store.h"
#include "ui/editor/text/script_document.h"
#include "ui/editor/view/code_view.h"
#include "ui/editor/view/display_text.h"
#include "ui/editor/view/editor_page.h"
#include "ui/editor/view/editor_tabs.h"
#include "ui/editor/view/notice_stack.h"

#include <QDir>

namespace nacre::ui {

ScriptRunner::ScriptRunner(EditorTabs& tabs, ScriptStore& store, Debugger& debugger, OpenTerminal openTerminal)
    : tabs_(tabs), store_(store), debugger_(debugger), openTerminal_(std::move(openTerminal)) {
    connect(&debugger, &Debugger::launchedScriptEnded, this, &ScriptRunner::afterEnd);
    connect(&tabs, &EditorTabs::currentChanged, this, &ScriptRunner::followWatches);
    connect(&debugger, &Debugger::watchesEdited, this, [this] {
        store_.change(watchesOwner_, [this](ScriptRecord& record) { record.watches = debugger_.watches(); });
    });
}

// While a run goes from file to file, it keeps the watches that it started with.
void ScriptRunner::followWatches() {
    const bool atRest = debugger_.phase() == Debugger::Phase::Idle || debugger_.phase() == Debugger::Phase::Ended;
    if (atRest && tabs_.current() != nullptr) {
        watchesOwner_ = tabs_.current()->script().path();
        debugger_.setWatches(store_.record(watchesOwner_).watches);
    }
}

ScriptRunner::Invocation ScriptRunner::invocationOf(const QString& path) const {
    return commandLines_.value(path, {path, store_.record(path).run});
}

void ScriptRunner::start(Start how) {
    EditorPage* const page = tabs_.current();
    if (page != nullptr && !page->script().isTransient() && page->save()) {
        submit({page->script().path(), how, page->view()->caretLine()});
    }
}

void ScriptRunner::debugAsCommand(const QString& name, const QStringList& arguments) {
    const QString path = tabs_.current()->script().path();
    RunSettings settings = store_.record(path).run;
    settings.arguments = RunSettings::joinArguments(arguments);
    settings.directory = QDir::currentPath();
    commandLines_[path] = {name, settings};
    start(Start::DebugPaused);
}

void ScriptRunner::restart() {
    if (last_) {
        submit(*last_);
    }
}

void ScriptRunner::editSettings() {
    EditorPage* const page = tabs_.current();
    if (page == nullptr || page->script().isTransient() || (page->script().path().isEmpty() && !page->save())) {
        return;
    }
    const QString path = page->script().path();
    auto* const dialog = new RunDialog(path, invocationOf(path).settings, &tabs_);
    connect(dialog, &QDialog::accepted, this, [this, dialog, path] {
        commandLines_.remove(path);
        store_.change(path, [dialog](ScriptRecord& record) { record.run = dialog->settings(); });
    });
    dialog->open();
}

// The script may source any of the other open files.
bool ScriptRunner::saveAll() {
    for (EditorPage* page : tabs_.pages()) {
        if (page->script().isModified() && !page->script().path().isEmpty() && !page->save()) {
            tabs_.showPage(page);
            return false;
        }
    }
    return true;
}

void ScriptRunner::submit(const Request& request) {
    if (!saveAll()) {
        return;
    }
    if (DebugSession* const before = debugger_.launched(); before != nullptr && before->isBusy()) {
        waiting_ = request;
        before->stop();
    } else {
        launch(request);
    }
}

void ScriptRunner::afterEnd() {
    if (const std::optional<Request> request = std::exchange(waiting_, std::nullopt)) {
        launch(*request);
    } else if (EditorPage* const page = tabs_.find(scriptPath())) {
        tabs_.showPage(page);
    }
}

void ScriptRunner::launch(const Request& request) {
    QString problem;
    EditorPage* const page = tabs_.open(request.path, problem);
    if (page == nullptr) {
        if (tabs_.current() != nullptr) {
            tabs_.current()->showError(problem);
        }
        return;
    }
    const auto [name, settings] = invocationOf(request.path);
    std::optional<Launch> launch =
        settings.launch(request.path, name, page->view()->document()->begin().text(), problem);
    page->notices()->withdraw("launch");
    if (!launch) {
        page->notices()->post("launch",
                              {Severity::Error, problem, {{tr("Run Settings…"), [this] { editSettings(); }}}});
        return;
    }
    const bool debugged = request.how != Start::Run;
    if (debugged) {
        launch->arguments.prepend("--debug");
    }
    Session* const session = openTerminal_(*launch, oneLine(page->script().title()));
    if (session == nullptr) {
        return;
    }
    last_ = request;
    watchesOwner_ = request.path;
    debugger_.setWatches(store_.record(request.path).watches);
    DebugSession* const followed =
        debugger_.follow(session, debugged ? DebugSession::Role::Debugged : DebugSession::Role::Run,
                         {.launched = debugged,
                          .stopOnEntry = request.how == Start::DebugPaused,
                          .followChildScripts = settings.followChildScripts,
                          .record = settings.record});
    if (request.how == Start::DebugToCaret) {
        followed->controller().runTo(request.path.toStdString(), request.caretLine);
    }
    emit started(request.how);
}

} // namespace nacre::ui
