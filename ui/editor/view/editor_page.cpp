#include "ui/editor/view/editor_page.h"

#include "ui/editor/text/script_document.h"
#include "ui/editor/view/code_view.h"
#include "ui/editor/view/display_text.h"
#include "ui/editor/view/find_bar.h"
#include "ui/editor/view/notice_stack.h"
#include "ui/editor/view/quick_pick.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>

namespace nacre::ui {
namespace {

constexpr int kEncodingSampleLength = 16;

// A few characters from where the file first leaves ASCII, as this encoding reads them.
QString encodingSample(const QByteArray& bytes, const QByteArray& encoding) {
    const auto first = std::find_if(bytes.begin(), bytes.end(), [](unsigned char byte) { return byte >= 0x80; });
    const qsizetype at = first - bytes.begin();
    const qsizetype from = std::max(bytes.lastIndexOf('\n', at) + 1, at - 4);
    QString sample = TextCodec::decodeAs(bytes.mid(from, qsizetype{4} * kEncodingSampleLength), encoding).text;
    std::replace_if(sample.begin(), sample.end(), TextCodec::isStandIn, QChar(QChar::ReplacementCharacter));
    return oneLine(sample.section('\n', 0, 0).left(kEncodingSampleLength));
}

} // namespace

EditorPage::EditorPage(ScriptDocument* script)
    : script_(script), checker_(std::make_unique<ScriptChecker>(*script)), view_(new CodeView(*script)),
      findBar_(new FindBar(*script, view_)), notices_(new NoticeStack) {
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(notices_);
    column->addWidget(view_, 1);
    column->addWidget(findBar_);
    // Children go in the order of their adoption, and the view has to go before its document.
    script->setParent(this);
    view_->setReadOnly(script->isTransient());
    view_->moveCursor(QTextCursor::Start);
    setFocusProxy(view_);

    connect(script, &ScriptDocument::stateChanged, this, &EditorPage::showFileState);
    connect(script, &ScriptDocument::problemFound, this, &EditorPage::showError);
    connect(notices_, &NoticeStack::answered, view_, qOverload<>(&QWidget::setFocus));
    connect(checker_.get(), &ScriptChecker::changed, this, [this] {
        view_->setProblems(checker_->problems());
        showHazards();
    });
    showFileState();
}

EditorPage::~EditorPage() {
    script_->disconnect(this);
}

bool EditorPage::save() {
    if (script_->isTransient()) {
        return true;
    }
    return script_->path().isEmpty() ? saveAs() : reportSave(script_->save());
}

bool EditorPage::saveAs() {
    const QString path = QFileDialog::getSaveFileName(this, tr("Save Script"),
                                                      script_->path().isEmpty() ? "script.sh" : script_->path());
    return !path.isEmpty() && reportSave(script_->saveAs(path));
}

bool EditorPage::reportSave(bool saved) {
    notices_->withdraw("error");
    if (saved) {
        return true;
    }
    if (script_->disk() == ScriptDocument::Disk::Changed) {
        // The question may have been dismissed.
        notices_->withdraw("disk");
        showFileState();
    }
    notices_->post("error", {Severity::Error, script_->problem(), {{tr("Save As…"), [this] { saveAs(); }}}});
    return false;
}

void EditorPage::showError(const QString& message) {
    notices_->withdraw("error");
    notices_->post("error", {Severity::Error, message});
}

void EditorPage::askEncoding() {
    auto* const choices = new QComboBox;
    choices->setAccessibleName(tr("Encoding"));
    choices->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choices->setMinimumContentsLength(30);
    const QByteArray& bytes = script_->savedBytes();
    for (const QByteArray& encoding : TextCodec::candidates(bytes)) {
        choices->addItem(TextCodec::describe(encoding) + ":  " + encodingSample(bytes, encoding), encoding);
    }
    choices->setCurrentIndex(choices->findData(script_->format().encoding));
    const auto reread = [this, choices] {
        if (!script_->reinterpret(choices->currentData().toByteArray())) {
            showError(script_->problem());
        }
    };
    connect(choices, &QComboBox::currentIndexChanged, this, reread);
    const auto confirm = [this, reread] {
        reread();
        notices_->withdraw("encoding");
        emit encodingChosen(script_->format().encoding);
    };
    notices_->withdraw("encoding");
    notices_->post("encoding", {Severity::Note,
                                tr("This file is not UTF-8, and does not say what it is. Which encoding reads right?"),
                                {{tr("Use This"), confirm}},
                                choices});
}

void EditorPage::showFileState() {
    if (script_->encodingIsGuess() && !notices_->has("encoding")) {
        askEncoding();
    } else if (script_->format().encoding == "UTF-8" && script_->savedBytes().isValidUtf8()) {
        notices_->withdraw("encoding");
    }
    const auto reload = [this] {
        notices_->withdraw("error");
        if (!script_->reload()) {
            showError(script_->problem());
        }
    };
    const auto keep = [this] {
        notices_->withdraw("error");
        script_->keepEdits();
    };
    if (script_->disk() == ScriptDocument::Disk::Changed) {
        notices_->post("disk", {Severity::Warning,
                                tr("Another program has changed this file, and you have unsaved edits."),
                                {{tr("Load Theirs"), reload}, {tr("Keep Mine"), keep}}});
    } else if (script_->disk() == ScriptDocument::Disk::Missing) {
        notices_->post("disk", {Severity::Warning,
                                tr("This file was deleted, moved or made unreadable."),
                                {{tr("Save Again"), [this] { save(); }}}});
    } else if (script_->wasRecovered() && script_->isModified()) {
        Notice notice{Severity::Note, tr("This unsaved text was recovered from a window that did not close properly.")};
        notice.choices.append({tr("Save"), [this] { save(); }});
        if (!script_->path().isEmpty()) {
            notice.choices.append({tr("Load the Saved File"), reload});
        }
        notices_->post("disk", notice);
    } else {
        notices_->withdraw("disk");
    }
}

void EditorPage::showHazards() {
    const QList<Hazard>& hazards = checker_->hazards();
    for (int number = 0; number <= static_cast<int>(Hazard::Kind::LookAlikes); ++number) {
        const auto kind = static_cast<Hazard::Kind>(number);
        const QString key = "hazard" + QString::number(number);
        const auto hazard =
            std::find_if(hazards.begin(), hazards.end(), [kind](const Hazard& each) { return each.kind == kind; });
        if (hazard == hazards.end()) {
            notices_->withdraw(key);
        } else {
            const auto fix = [this, kind] { Hazards::fix(*script_, kind); };
            notices_->post(key, {Severity::Warning, hazard->message, {{hazard->fixTitle, fix}}});
        }
    }
}

void EditorPage::pickLine() {
    view_->setFocus();
    auto* const pick =
        new QuickPick(tr("Line number"), {}, tr("Type a number from 1 to %1.").arg(view_->blockCount()), view_);
    connect(pick, &QuickPick::picked, view_, &CodeView::revealLine);
}

void EditorPage::pickFunction() {
    QList<QuickPick::Place> places;
    for (const ScriptChecker::Function& function : checker_->functions()) {
        places.append({{}, function.name, function.line()});
    }
    view_->setFocus();
    auto* const pick = new QuickPick(tr("Function name"), places, tr("This script defines no functions."), view_);
    connect(pick, &QuickPick::picked, view_, &CodeView::revealLine);
}

void EditorPage::pickProblem() {
    QList<QuickPick::Place> places;
    for (const Problem& problem : checker_->problems()) {
        places.append({iconOf(problem.severity), problem.message, problem.line()});
    }
    view_->setFocus();
    auto* const pick =
        new QuickPick(tr("Filter problems"), places, tr("No problems found.") + ' ' + checker_->limitation(), view_);
    connect(pick, &QuickPick::picked, view_, &CodeView::revealLine);
}

void EditorPage::goToNextProblem() {
    const QList<Problem>& problems = checker_->problems();
    const auto next = std::find_if(problems.begin(), problems.end(), [this](const Problem& problem) {
        return problem.range.selectionStart() > view_->textCursor().position();
    });
    if (!problems.isEmpty()) {
        view_->reveal((next == problems.end() ? problems.first() : *next).range.selectionStart());
    }
}

const Problem* EditorPage::problemAtCaret() const {
    const QTextCursor caret = view_->textCursor();
    const Problem* inLine = nullptr;
    for (const Problem& problem : checker_->problems()) {
        if (caret.position() >= problem.range.selectionStart() && caret.position() <= problem.range.selectionEnd()) {
            return &problem;
        }
        if (inLine == nullptr && caret.block().contains(problem.range.selectionStart())) {
            inLine = &problem;
        }
    }
    return inLine;
}

void EditorPage::fixProblemAtCaret() {
    if (const Problem* problem = problemAtCaret()) {
        // A copy, since the edit makes the checker drop its fixes.
        applyReplacements(QList(problem->fix));
    }
}

} // namespace nacre::ui
