#include "ui/editor/sidebar/console_view.h"

#include "ui/editor/debugger/debug_text.h"
#include "ui/editor/debugger/debugger.h"
#include "ui/editor/view/display_text.h"
#include "ui/panels/drawing/rich_text.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollBar>

namespace nacre::ui {
namespace {

constexpr qsizetype kMostConsoleEntries = 500;
constexpr std::size_t kMostOutputBytes = 20000;
constexpr int kConsoleRedrawMs = 50;

} // namespace

ConsoleView::ConsoleView(Debugger& debugger) : debugger_(debugger), output_(new QPlainTextEdit), input_(new QLineEdit) {
    output_->setReadOnly(true);
    output_->setUndoRedoEnabled(false);
    output_->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    output_->setFrameShape(QFrame::NoFrame);
    output_->setStyleSheet("QPlainTextEdit { background: transparent; }");
    output_->setMinimumHeight(20);
    output_->setAccessibleName(tr("Console output"));
    input_->setAccessibleName(tr("Command for the paused shell"));
    setFocusProxy(input_);
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(8, 0, 8, 8);
    column->setSpacing(4);
    column->addWidget(output_, 1);
    column->addWidget(input_);

    redrawTimer_.setSingleShot(true);
    redrawTimer_.setInterval(kConsoleRedrawMs);
    connect(&redrawTimer_, &QTimer::timeout, this, &ConsoleView::redraw);
    connect(&Theme::instance(), &Theme::changed, this, &ConsoleView::redraw);
    connect(input_, &QLineEdit::returnPressed, this, &ConsoleView::submit);
    connect(&debugger, &Debugger::changed, this, &ConsoleView::showPhase);
    connect(&debugger, &Debugger::logged, this, [this](const std::string& message, const debug::Location& location) {
        print(DebugText::place(location) + "  " + oneLine(message), &Colors::blue);
        emit messageLogged();
    });
    showPhase();
    redraw();
}

void ConsoleView::showPhase() {
    input_->setPlaceholderText(debugger_.phase() == Debugger::Phase::Paused ? tr("Run a command in the paused shell")
                                                                            : tr("Commands need a paused shell"));
}

void ConsoleView::submit() {
    const QString command = input_->text();
    if (command.trimmed().isEmpty()) {
        return;
    }
    if (debugger_.phase() != Debugger::Phase::Paused) {
        print(debugger_.phase() == Debugger::Phase::Replaying ? tr("A replay cannot run commands.")
                                                              : tr("No shell is paused."),
              &Colors::warning);
        return;
    }
    history_.removeAll(command);
    history_.append(command);
    historyPosition_ = history_.size();
    input_->clear();
    print("$ " + oneLine(command), &Colors::mutedText);
    debugger_.controller()->runCommand(command.toStdString(), [this](const debug::Evaluation& answer) {
        std::string_view text = answer.text;
        text.remove_suffix(text.ends_with('\n') ? 1 : 0);
        if (!text.empty()) {
            print(VisibleText(text, Blanks::MultiLine, kMostOutputBytes).text,
                  answer.ok ? &Colors::text : &Colors::error);
        }
        if (answer.status != 0) {
            print(tr("status %1").arg(answer.status), &Colors::error);
        }
    });
}

void ConsoleView::print(const QString& text, QColor Colors::* colour) {
    entries_.append({text, colour});
    if (entries_.size() > kMostConsoleEntries) {
        entries_.removeFirst();
        ++dropped_;
    }
    if (!redrawTimer_.isActive()) {
        redrawTimer_.start();
    }
}

// All at once and later, since a log breakpoint in a loop can speak thousands of times a second.
void ConsoleView::redraw() {
    output_->setFont(fontFor(Face::SmallCode));
    input_->setFont(fontFor(Face::SmallCode));
    output_->clear();
    QTextCursor end(output_->document());
    const auto append = [&end](const Entry& entry) {
        QTextCharFormat format;
        format.setForeground(themeColors().*entry.colour);
        end.insertText(end.atStart() ? entry.text : '\n' + entry.text, format);
    };
    end.beginEditBlock();
    if (dropped_ > 0) {
        append({tr("Earlier messages left out: %1").arg(countText(dropped_)), &Colors::faintText});
    }
    std::for_each(entries_.cbegin(), entries_.cend(), append);
    end.endEditBlock();
    output_->setTextCursor(end);
}

void ConsoleView::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Up && event->key() != Qt::Key_Down) {
        QWidget::keyPressEvent(event);
        return;
    }
    historyPosition_ =
        std::clamp<qsizetype>(historyPosition_ + (event->key() == Qt::Key_Up ? -1 : 1), 0, history_.size());
    input_->setText(history_.value(historyPosition_));
}

} // namespace nacre::ui
