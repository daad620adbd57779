#include "ui/editor/debugger/source_presenter.h"

#include "shellcore/builtins/help_topics.h"
#include "ui/editor/debugger/debug_text.h"
#include "ui/editor/debugger/debugger.h"
#include "ui/editor/debugger/variable_mentions.h"
#include "ui/editor/text/highlighter.h"
#include "ui/editor/text/script_document.h"
#include "ui/editor/view/code_view.h"
#include "ui/editor/view/display_text.h"
#include "ui/editor/view/editor_page.h"
#include "ui/editor/view/editor_tabs.h"
#include "ui/editor/view/gutter.h"
#include "ui/editor/view/notice_stack.h"

#include <QToolTip>

namespace nacre::ui {
namespace {

constexpr int kLinesWithValues = 30;
constexpr std::size_t kInlineValueLength = 48;
constexpr std::size_t kHoverValueLength = 1000;

// The innermost function whose definition holds that position, or null.
const ScriptChecker::Function* functionAround(const EditorPage& page, int position) {
    const ScriptChecker::Function* innermost = nullptr;
    for (const ScriptChecker::Function& function : page.checker().functions()) {
        if (position >= function.range.selectionStart() && position < function.range.selectionEnd()) {
            innermost = &function;
        }
    }
    return innermost;
}

QString builtinHelpAt(const QTextBlock& line, int column) {
    QTextCursor word(line);
    word.setPosition(line.position() + column);
    word.select(QTextCursor::WordUnderCursor);
    const HelpTopic* topic = findHelpTopic(word.selectedText().toStdString());
    if (topic == nullptr || Highlighter::isProse(line, column)) {
        return {};
    }
    return plainString(topic->usage) + '\n' + plainString(topic->text).section('\n', 0, 0);
}

} // namespace

SourcePresenter::SourcePresenter(EditorTabs& tabs, Debugger& debugger) : tabs_(tabs), debugger_(debugger) {
    connect(&debugger, &Debugger::changed, this, &SourcePresenter::decorate);
    connect(&debugger, &Debugger::moved, this, &SourcePresenter::revealCommand);
    connect(&debugger, &Debugger::runBegan, this, [this] { edited_.clear(); });
    connect(&tabs, &EditorTabs::pageOpened, this, &SourcePresenter::watchPage);
}

void SourcePresenter::watchPage(EditorPage* page) {
    connect(page->view(), &CodeView::hovered, this,
            [this, page](int position, const QPoint& at) { explain(page, position, at); });
    connect(&page->script(), &ScriptDocument::edited, this, [this, page] {
        if (!page->script().isTransient() && !edited_.contains(page->script().path())) {
            edited_.insert(page->script().path());
            debugger_.refresh();
        }
    });
    // Which lines get values depends on where the functions are.
    connect(&page->checker(), &ScriptChecker::functionsChanged, &debugger_, &Debugger::refresh);
    debugger_.refresh();
}

void SourcePresenter::setCostsShown(bool shown) {
    costsShown_ = shown;
    decorate();
}

EditorPage* SourcePresenter::pageOf(const debug::Location& location) const {
    for (EditorPage* page : tabs_.pages()) {
        if (location.path.empty() ? page->script().isTransient()
                                  : page->script().path().toStdString() == location.path) {
            return page;
        }
    }
    return nullptr;
}

void SourcePresenter::revealCommand() {
    if (debugger_.frame() == nullptr || !debugger_.frame()->location) {
        return;
    }
    const debug::Location location = debugger_.frame()->location;
    QString problem;
    EditorPage* page = location.path.empty() ? nullptr : tabs_.open(plainString(location.path), problem);
    if (page != nullptr) {
        tabs_.closeTransient();
    } else {
        const std::string& text = location.sourceText ? *location.sourceText : location.command;
        page = tabs_.openTransient(DebugText::source(location), QByteArray::fromStdString(text));
    }
    if (!problem.isEmpty()) {
        page->showError(problem);
    }
    decorate();
    if (const QTextCursor& command = page->view()->executionMark().range; !command.isNull()) {
        page->view()->reveal(command.selectionStart());
    }
}

ExecutionMark SourcePresenter::markFor(const EditorPage& page) const {
    const debug::StackFrame* frame = debugger_.frame();
    if (frame == nullptr || !frame->location || pageOf(frame->location) != &page) {
        return {};
    }
    const debug::Location& at = frame->location;
    const ScriptDocument& script = page.script();
    ExecutionMark mark{rangeIn(script.textDocument(), script.positionOf(at.line, at.column),
                               script.positionOf(at.endLine, at.endColumn))};
    const debug::StopReason reason = debugger_.view()->reason;
    if (reason == debug::StopReason::Replay) {
        mark.kind = ExecutionMark::Kind::Replay;
    } else if (debugger_.frameIndex() > 0) {
        mark.kind = ExecutionMark::Kind::Caller;
    } else if (reason == debug::StopReason::Failure || reason == debug::StopReason::ErrExit) {
        mark.kind = ExecutionMark::Kind::Failure;
    }
    return mark;
}

void SourcePresenter::decorate() {
    const Debugger::Phase phase = debugger_.phase();
    if (phase == Debugger::Phase::Idle || phase == Debugger::Phase::Ended) {
        tabs_.closeTransient();
    }
    for (EditorPage* page : tabs_.pages()) {
        const ExecutionMark mark = markFor(*page);
        const bool stale = edited_.contains(page->script().path()) || page->script().isModified();
        page->view()->setExecutionMark(mark);
        page->view()->setInlineValues(mark.range.isNull() || stale ? QHash<int, QList<InlineValue>>()
                                                                   : valuesAbove(*page, mark.range));
        page->view()->gutter()->setCosts(costsShown_ && !stale ? costsOf(*page) : QHash<int, LineCost>());
        if (stale && !mark.range.isNull()) {
            page->notices()->post("stale",
                                  {Severity::Note, tr("The shell runs this file as it was before your edits, so "
                                                      "the highlight may be off. Restart to run the new text.")});
        } else if (!stale || phase != Debugger::Phase::Running) {
            page->notices()->withdraw("stale");
        }
    }
}

std::optional<InlineValue> SourcePresenter::valueOf(const QString& name, std::size_t limit) const {
    const std::vector<std::string>& arguments = debugger_.frame()->arguments;
    const ValueMask& mask = debugger_.mask();
    if (const std::size_t number = name.toUInt(); number > 0) {
        return InlineValue{number <= arguments.size()
                               ? QString("$%1 = %2").arg(name, mask.summary(arguments[number - 1], limit))
                               : tr("%1 is unset").arg('$' + name)};
    }
    if (name == "@" || name == "*") {
        return InlineValue{QString("$%1 = (%2)").arg(name, mask.summary(arguments, limit))};
    }
    const debug::VariableValue* variable = debugger_.view()->find(name.toStdString(), debugger_.frameIndex());
    if (variable == nullptr || variable->shape == debug::VariableValue::Shape::Unset) {
        return std::nullopt;
    }
    const QString sigil = name[0].isLetter() || name[0] == '_' ? "" : "$";
    return InlineValue{sigil + name + " = " + mask.summary(*variable, limit), variable->changed && sigil.isEmpty()};
}

// Each variable is shown once, on the nearest line at or above the command that names it, within the same function.
QHash<int, QList<InlineValue>> SourcePresenter::valuesAbove(const EditorPage& page, const QTextCursor& command) const {
    QHash<int, QList<InlineValue>> byLine;
    QSet<QString> shown;
    const auto* const function = functionAround(page, command.selectionStart());
    const QTextBlock first = command.document()->findBlock(command.selectionStart());
    QTextBlock line = first;
    for (int count = 0; line.isValid() && count < kLinesWithValues; line = line.previous(), ++count) {
        for (const Mention& mention : mentionsIn(line.text())) {
            const bool elsewhere = functionAround(page, line.position() + static_cast<int>(mention.begin)) != function;
            // $? means something else on every line.
            if (elsewhere || shown.contains(mention.name) || (mention.name == "?" && line != first)) {
                continue;
            }
            shown.insert(mention.name);
            if (const std::optional<InlineValue> value = valueOf(mention.name, kInlineValueLength)) {
                byLine[line.blockNumber() + 1].append(*value);
            }
        }
    }
    return byLine;
}

QHash<int, LineCost> SourcePresenter::costsOf(const EditorPage& page) const {
    QHash<int, LineCost> byLine;
    if (debugger_.controller() != nullptr && !page.script().path().isEmpty()) {
        for (const debug::LineProfile& line : debugger_.controller()->profile(page.script().path().toStdString())) {
            byLine[line.line] = {line.count, line.nanoseconds};
        }
    }
    return byLine;
}

void SourcePresenter::explain(EditorPage* page, int position, const QPoint& globalPosition) {
    const QTextBlock line = page->view()->document()->findBlock(position);
    const int column = position - line.position();
    const Mention mention = mentionAt(line.text(), column);
    const QPointer<QWidget> over = page->view()->viewport();
    if (debugger_.view() == nullptr || mention.name.isEmpty()) {
        QToolTip::showText(globalPosition, plainToolTip(builtinHelpAt(line, column)), over);
        return;
    }
    const QString value =
        valueOf(mention.name, kHoverValueLength).value_or(InlineValue{tr("%1 is unset").arg(mention.name)}).text;
    QToolTip::showText(globalPosition, plainToolTip(value), over);
    const debug::VariableValue* variable = debugger_.view()->find(mention.name.toStdString(), debugger_.frameIndex());
    if (mention.expansion.isEmpty() || (variable != nullptr && debugger_.mask().hides(*variable))) {
        return;
    }
    const auto addResult = [=, mask = debugger_.mask()](const debug::Evaluation& result) {
        if (over != nullptr && result.ok && QToolTip::text() == plainToolTip(value)) {
            const QString both = mention.expansion + " = " + oneLine(mask(result.text)) + '\n' + value;
            QToolTip::showText(globalPosition, plainToolTip(both), over);
        }
    };
    debugger_.controller()->evaluate('"' + mention.expansion.toStdString() + '"', debugger_.frameIndex(), addResult);
}

} // namespace nacre::ui
