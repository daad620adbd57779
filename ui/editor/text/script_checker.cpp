#include "ui/editor/text/script_checker.h"

#include "shellcore/syntax/outline.h"
#include "ui/editor/text/highlighter.h"
#include "ui/editor/text/script_document.h"
#include "ui/models/visible_text.h"

#include <QTextBlock>
#include <QTextDocument>
#include <QThreadPool>

namespace nacre::ui {
namespace {

constexpr int kTypingPauseMs = 350;
constexpr std::size_t kMostSyntaxErrors = 100;

// Turns offsets in a document's UTF-8 into its positions.
class Utf8Positions {
public:
    Utf8Positions(QTextDocument* document, const QByteArray& text) : document_(document), text_(text) {
        for (qsizetype at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            lineStarts_.append(at + 1);
        }
    }

    QTextCursor range(Span span) const { return rangeIn(document_, position(span.begin), position(span.end)); }

private:
    int position(qsizetype offset) const {
        const auto line = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset) - 1;
        const QString before = QString::fromUtf8(text_.mid(*line, offset - *line));
        return document_->findBlockByNumber(static_cast<int>(line - lineStarts_.begin())).position() +
               static_cast<int>(before.size());
    }

    QTextDocument* document_;
    QByteArray text_;
    QList<qsizetype> lineStarts_{0};
};

} // namespace

int ScriptChecker::Function::line() const {
    return range.document()->findBlock(range.selectionStart()).blockNumber() + 1;
}

ScriptChecker::ScriptChecker(ScriptDocument& script) : script_(script), shellCheck_(script) {
    if (script.isTransient()) {
        return;
    }
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &ScriptChecker::check);
    connect(&script, &ScriptDocument::edited, this, &ScriptChecker::noteEdit);
    connect(&script, &ScriptDocument::stateChanged, this, [this] {
        hazardsDue_ = true;
        findHazards();
    });
    connect(script.highlighter(), &Highlighter::finished, this, &ScriptChecker::findHazards);
    connect(&shellCheck_, &ShellCheck::finished, this, [this](const QList<Problem>& findings) {
        findings_ = findings;
        merge();
    });
    pause_.start(0);
}

// The problems stay until they are checked again, but their fixes may no longer fit.
void ScriptChecker::noteEdit() {
    ++edition_;
    shellCheck_.cancel();
    pause_.start(kTypingPauseMs);
    for (QList<Problem>* list : {&findings_, &lookAlikes_, &problems_}) {
        for (Problem& problem : *list) {
            problem.fix.clear();
        }
    }
}

void ScriptChecker::check() {
    hazardsDue_ = true;
    QThreadPool::globalInstance()->start([self = QPointer(this), edition = edition_, text = script_.text().toUtf8()] {
        const auto deliver = [self, edition, text, outline = outlineOf(std::string_view(text.data(), text.size()))] {
            if (self != nullptr && self->edition_ == edition) {
                self->takeOutline(outline, text);
            }
        };
        QMetaObject::invokeMethod(QCoreApplication::instance(), deliver, Qt::QueuedConnection);
    });
    shellCheck_.start();
    findHazards();
}

void ScriptChecker::takeOutline(const Outline& outline, const QByteArray& text) {
    const Utf8Positions positions(script_.textDocument(), text);
    syntaxErrors_.clear();
    for (const Outline::Problem& problem :
         std::span(outline.problems).first(std::min(outline.problems.size(), kMostSyntaxErrors))) {
        syntaxErrors_.append({problem.warning ? Severity::Warning : Severity::Error, positions.range(problem.span),
                              oneLine(problem.message)});
    }
    functions_.clear();
    for (const Outline::Function& function : outline.functions) {
        functions_.append({plainString(function.name), positions.range(function.span)});
    }
    emit functionsChanged();
    merge();
}

void ScriptChecker::findHazards() {
    if (hazardsDue_ && script_.highlighter()->isFinished()) {
        hazardsDue_ = false;
        lookAlikes_ = Hazards::lookAlikes(script_);
        hazards_ = Hazards::find(script_, lookAlikes_);
        merge();
    }
}

void ScriptChecker::merge() {
    problems_ = syntaxErrors_ + lookAlikes_;
    QSet<int> taken;
    for (const Problem& problem : std::as_const(problems_)) {
        taken.insert(problem.range.selectionStart());
    }
    for (const Problem& finding : std::as_const(findings_)) {
        if (!taken.contains(finding.range.selectionStart())) {
            problems_.append(finding);
        }
    }
    std::stable_sort(problems_.begin(), problems_.end(), [](const Problem& a, const Problem& b) {
        return a.range.selectionStart() < b.range.selectionStart();
    });
    emit changed();
}

} // namespace nacre::ui
