#include "ui/editor/view/find_bar.h"

#include "ui/editor/text/script_document.h"
#include "ui/editor/view/code_view.h"
#include "ui/editor/view/display_text.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace nacre::ui {
namespace {

QTextCursor rangeOfMatch(QTextDocument* document, const QRegularExpressionMatch& match) {
    return rangeIn(document, static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedEnd()));
}

qsizetype indexOfSelection(const QList<QRegularExpressionMatch>& matches, const QTextCursor& cursor) {
    const auto found = std::find_if(matches.begin(), matches.end(), [&](const QRegularExpressionMatch& match) {
        return match.capturedStart() == cursor.selectionStart() && match.capturedEnd() == cursor.selectionEnd();
    });
    return found == matches.end() ? -1 : found - matches.begin();
}

} // namespace

FindBar::FindBar(ScriptDocument& script, CodeView* view)
    : script_(script), view_(view), find_(new QLineEdit), replace_(new QLineEdit), replaceButtons_(new QWidget),
      count_(makePlainLabel({}, "muted")), matchCase_(makeOption("Aa", tr("Match case"))),
      wholeWords_(makeOption("W", tr("Whole words"))), regularExpression_(makeOption(".*", tr("Regular expression"))) {
    setObjectName("searchBar");
    setAttribute(Qt::WA_StyledBackground);
    find_->setPlaceholderText(tr("Find"));
    find_->setAccessibleName(tr("Find"));
    replace_->setPlaceholderText(tr("Replace with"));
    replace_->setAccessibleName(tr("Replace with"));
    count_->setObjectName("matchCount");
    count_->setMinimumWidth(90);
    count_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    QToolButton* const previous = makeIconButton("chevron-up", tr("Previous match"));
    QToolButton* const next = makeIconButton("chevron-down", tr("Next match"));
    QToolButton* const close = makeIconButton("close", tr("Close the search"));
    auto* const options = new QHBoxLayout;
    options->setSpacing(2);
    for (QToolButton* button : {matchCase_, wholeWords_, regularExpression_, previous, next}) {
        options->addWidget(button);
    }
    options->addSpacing(6);
    options->addWidget(count_, 1);
    options->addWidget(close);

    auto* const one = new QPushButton(tr("Replace"));
    auto* const all = new QPushButton(tr("Replace All"));
    auto* const buttons = new QHBoxLayout(replaceButtons_);
    buttons->setContentsMargins({});
    buttons->addWidget(one);
    buttons->addWidget(all);
    buttons->addStretch();

    auto* const grid = new QGridLayout(this);
    grid->setContentsMargins(8, 5, 4, 5);
    grid->setSpacing(4);
    grid->addWidget(find_, 0, 0);
    grid->addWidget(replace_, 1, 0);
    grid->addLayout(options, 0, 1);
    grid->addWidget(replaceButtons_, 1, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);

    connect(find_, &QLineEdit::textChanged, this, &FindBar::searchAgain);
    connect(previous, &QToolButton::clicked, this, [this] { findNext(true); });
    connect(next, &QToolButton::clicked, this, [this] { findNext(); });
    connect(close, &QToolButton::clicked, this, &FindBar::dismiss);
    connect(one, &QPushButton::clicked, this, &FindBar::replaceOne);
    connect(all, &QPushButton::clicked, this, &FindBar::replaceAll);
    connect(&script, &ScriptDocument::edited, this, &FindBar::showCount);
    connect(view, &CodeView::escapePressed, this, &FindBar::dismiss);
    hide();
}

QToolButton* FindBar::makeOption(const QString& symbol, const QString& name) {
    auto* const button = new QToolButton;
    button->setText(symbol);
    button->setCheckable(true);
    button->setToolTip(name);
    button->setAccessibleName(name);
    connect(button, &QToolButton::toggled, this, &FindBar::searchAgain);
    return button;
}

void FindBar::open(bool withReplace) {
    replace_->setVisible(withReplace && !view_->isReadOnly());
    replaceButtons_->setHidden(replace_->isHidden());
    show();
    const QString selected = view_->textCursor().selectedText();
    if (!selected.isEmpty() && !selected.contains(QChar::ParagraphSeparator) &&
        indexOfSelection(matches(), view_->textCursor()) < 0) {
        find_->setText(regularExpression_->isChecked() ? QRegularExpression::escape(selected) : selected);
    }
    view_->setSearchPattern(pattern());
    showCount();
    find_->selectAll();
    find_->setFocus();
}

void FindBar::dismiss() {
    hide();
    view_->setSearchPattern({});
    view_->setFocus();
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape) {
        dismiss();
    } else if (enter && focusWidget() == replace_) {
        replaceOne();
    } else if (enter) {
        findNext(event->modifiers().testFlag(Qt::ShiftModifier));
    } else {
        QWidget::keyPressEvent(event);
    }
}

QRegularExpression FindBar::pattern() const {
    QString source = regularExpression_->isChecked() ? find_->text() : QRegularExpression::escape(find_->text());
    if (wholeWords_->isChecked() && !source.isEmpty()) {
        source = R"((?<!\w)(?:)" + source + R"()(?!\w))";
    }
    QRegularExpression::PatternOptions options =
        QRegularExpression::MultilineOption | QRegularExpression::UseUnicodePropertiesOption;
    options.setFlag(QRegularExpression::CaseInsensitiveOption, !matchCase_->isChecked());
    return QRegularExpression(source, options);
}

QList<QRegularExpressionMatch> FindBar::matches() const {
    QList<QRegularExpressionMatch> found;
    if (const QRegularExpression wanted = pattern(); wanted.isValid() && !wanted.pattern().isEmpty()) {
        for (const QRegularExpressionMatch& match : wanted.globalMatch(script_.text())) {
            found.append(match);
        }
    }
    return found;
}

// With a regular expression, \0 to \9 stand for its groups, and \n and \t for a newline and a tab.
QString FindBar::replacementFor(const QRegularExpressionMatch& match) const {
    const QString typed = replace_->text();
    QString result;
    for (qsizetype i = 0; i < typed.size(); ++i) {
        const bool escapes = regularExpression_->isChecked() && typed[i] == '\\' && i + 1 < typed.size();
        const QChar c = escapes ? typed[++i] : typed[i];
        if (escapes && c.isDigit()) {
            result += match.captured(c.digitValue());
        } else if (escapes && (c == 'n' || c == 't')) {
            result += c == 'n' ? '\n' : '\t';
        } else {
            result += c;
        }
    }
    return result;
}

void FindBar::selectMatch(qsizetype from, bool backwards) {
    const QList<QRegularExpressionMatch> all = matches();
    if (!all.isEmpty()) {
        const auto after = std::partition_point(all.begin(), all.end(), [from](const QRegularExpressionMatch& match) {
            return match.capturedStart() < from;
        });
        const qsizetype index = (after - all.begin() + all.size() - (backwards ? 1 : 0)) % all.size();
        view_->reveal(static_cast<int>(all[index].capturedStart()));
        view_->setTextCursor(rangeOfMatch(view_->document(), all[index]));
    }
    showCount();
}

void FindBar::findNext(bool backwards) {
    if (find_->text().isEmpty()) {
        open(false);
        return;
    }
    const QTextCursor cursor = view_->textCursor();
    const bool onMatch = indexOfSelection(matches(), cursor) >= 0;
    selectMatch(cursor.selectionStart() + (onMatch && !backwards ? 1 : 0), backwards);
}

void FindBar::searchAgain() {
    view_->setSearchPattern(pattern());
    selectMatch(view_->textCursor().selectionStart(), false);
}

void FindBar::showCount() {
    if (isHidden()) {
        return;
    }
    const QList<QRegularExpressionMatch> all = matches();
    const qsizetype current = indexOfSelection(all, view_->textCursor());
    if (find_->text().isEmpty() || !pattern().isValid()) {
        count_->setText(pattern().isValid() ? QString() : pattern().errorString());
    } else if (all.isEmpty()) {
        count_->setText(tr("No matches"));
    } else {
        count_->setText(current < 0 ? tr("Matches: %1").arg(all.size())
                                    : tr("%1 of %2").arg(current + 1).arg(all.size()));
    }
}

void FindBar::replaceOne() {
    const QList<QRegularExpressionMatch> all = matches();
    QTextCursor cursor = view_->textCursor();
    if (const qsizetype current = indexOfSelection(all, cursor); current >= 0) {
        cursor.insertText(replacementFor(all[current]));
        selectMatch(cursor.position() + (all[current].capturedLength() == 0 ? 1 : 0), false);
    } else {
        findNext();
    }
}

void FindBar::replaceAll() {
    const QList<QRegularExpressionMatch> all = matches();
    QTextCursor cursor = view_->textCursor();
    cursor.beginEditBlock();
    // From the end, so that the earlier matches stay where they were found.
    for (auto match = all.rbegin(); match != all.rend(); ++match) {
        rangeOfMatch(view_->document(), *match).insertText(replacementFor(*match));
    }
    cursor.endEditBlock();
    count_->setText(tr("Replaced: %1").arg(all.size()));
}

} // namespace nacre::ui
