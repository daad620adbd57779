#include "ui/editor/view/editor_tabs.h"

#include "ui/editor/text/script_document.h"
#include "ui/editor/text/script_file.h"
#include "ui/editor/view/display_text.h"
#include "ui/editor/view/editor_page.h"
#include "ui/editor/view/status_row.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QMessageBox>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace nacre::ui {

EditorTabs::EditorTabs(EncodingLookup encodingOf, QWidget* parent)
    : QWidget(parent), encodingOf_(std::move(encodingOf)), bar_(new QTabBar), stack_(new QStackedWidget),
      status_(new StatusRow), top_(new QHBoxLayout), column_(new QVBoxLayout(this)) {
    bar_->setAccessibleName(tr("Open scripts"));
    bar_->setExpanding(false);
    bar_->setMovable(true);
    bar_->setElideMode(Qt::ElideNone);
    bar_->setSelectionBehaviorOnRemove(QTabBar::SelectPreviousTab);
    top_->setContentsMargins(0, 0, 4, 0);
    top_->addWidget(bar_, 1);
    column_->setContentsMargins({});
    column_->setSpacing(0);
    column_->addLayout(top_);
    column_->addWidget(stack_, 1);
    column_->addWidget(status_);
    connect(bar_, &QTabBar::currentChanged, this, &EditorTabs::showCurrent);
    connect(bar_, &QTabBar::tabBarClicked, this, [this] { setFocus(); });
}

EditorPage* EditorTabs::open(const QString& path, QString& problem) {
    const QString identity = ScriptFile::identity(path);
    if (EditorPage* const page = find(identity)) {
        showPage(page);
        return page;
    }
    auto script = std::make_unique<ScriptDocument>();
    if (!script->open(identity, encodingOf_(identity))) {
        problem = script->problem();
        return nullptr;
    }
    return add(script.release());
}

EditorPage* EditorTabs::openNew() {
    return add(new ScriptDocument);
}

EditorPage* EditorTabs::openTransient(const QString& title, const QByteArray& text) {
    for (EditorPage* page : pages()) {
        if (page->script().isTransient()) {
            page->script().showText(title, text);
            showPage(page);
            return page;
        }
    }
    auto* const script = new ScriptDocument;
    script->showText(title, text);
    return add(script);
}

void EditorTabs::closeTransient() {
    for (EditorPage* page : pages()) {
        if (page->script().isTransient()) {
            remove(page);
        }
    }
}

QStringList EditorTabs::restoreUnsaved() {
    QStringList problems;
    for (std::unique_ptr<RecoveryFile>& file : RecoveryFile::claimAbandoned()) {
        auto script = std::make_unique<ScriptDocument>();
        if (script->restore(std::move(file))) {
            add(script.release());
        } else if (!script->problem().isEmpty()) {
            problems.append(script->problem());
        }
    }
    return problems;
}

EditorPage* EditorTabs::add(ScriptDocument* script) {
    auto* const page = new EditorPage(script);
    stack_->addWidget(page);
    QToolButton* const close = makeIconButton("close", tr("Close script"));
    close->setIconSize({12, 12});
    close->setFixedSize(18, 18);
    close->setFocusPolicy(Qt::NoFocus);
    connect(close, &QToolButton::clicked, this, [this, page] { closePage(page); });
    connect(script, &ScriptDocument::stateChanged, this, &EditorTabs::retitle);
    {
        const QSignalBlocker untilItHasItsPage(bar_);
        const int index = bar_->addTab({});
        bar_->setTabData(index, QVariant::fromValue(page));
        bar_->setTabButton(index, QTabBar::RightSide, close);
        bar_->setCurrentIndex(index);
    }
    retitle();
    emit pageOpened(page);
    showCurrent();
    return page;
}

void EditorTabs::remove(EditorPage* page) {
    emit pageClosing(page);
    page->script().discardEdits();
    bar_->removeTab(static_cast<int>(pages().indexOf(page)));
    stack_->removeWidget(page);
    page->deleteLater();
    retitle();
    if (bar_->count() == 0) {
        emit emptied();
    }
}

EditorPage* EditorTabs::pageAt(int index) const {
    return bar_->tabData(index).value<EditorPage*>();
}

EditorPage* EditorTabs::current() const {
    return pageAt(bar_->currentIndex());
}

EditorPage* EditorTabs::find(const QString& path) const {
    for (EditorPage* page : pages()) {
        if (!path.isEmpty() && page->script().path() == path) {
            return page;
        }
    }
    return nullptr;
}

QList<EditorPage*> EditorTabs::pages() const {
    QList<EditorPage*> all;
    for (int index = 0; index < bar_->count(); ++index) {
        all.append(pageAt(index));
    }
    return all;
}

void EditorTabs::showPage(EditorPage* page) {
    bar_->setCurrentIndex(static_cast<int>(pages().indexOf(page)));
}

void EditorTabs::showNeighbour(int offset) {
    if (bar_->count() > 0) {
        bar_->setCurrentIndex((bar_->currentIndex() + offset + bar_->count()) % bar_->count());
    }
}

void EditorTabs::showCurrent() {
    EditorPage* const page = current();
    const bool hadFocus = stack_->isAncestorOf(window()->focusWidget());
    setFocusProxy(page);
    if (page != nullptr) {
        stack_->setCurrentWidget(page);
        if (hadFocus) {
            page->setFocus();
        }
    }
    status_->setPage(page);
    emit currentChanged();
}

void EditorTabs::retitle() {
    const QList<EditorPage*> all = pages();
    for (int index = 0; index < all.size(); ++index) {
        const ScriptDocument& script = all[index]->script();
        const auto namesakes = std::count_if(all.begin(), all.end(), [&](const EditorPage* page) {
            return !script.path().isEmpty() && page->script().title() == script.title();
        });
        const QString title = namesakes > 1 ? script.path().section('/', -2) : script.title();
        bar_->setTabText(index, literalTitle(script.isModified() ? withChangedMark(title) : title));
        bar_->setTabToolTip(index, plainToolTip(oneLine(script.path())));
        bar_->setAccessibleTabName(index, script.isModified() ? tr("%1, unsaved").arg(title) : title);
    }
}

bool EditorTabs::confirmClosing(EditorPage* page) {
    if (!page->script().isModified()) {
        return true;
    }
    showPage(page);
    QMessageBox question(QMessageBox::Question, tr("Unsaved Changes"),
                         tr("Save the changes to %1?").arg(oneLine(page->script().title())),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && page->save());
}

bool EditorTabs::closePage(EditorPage* page) {
    if (!confirmClosing(page)) {
        return false;
    }
    remove(page);
    return true;
}

bool EditorTabs::confirmClosingAll() {
    // The debugger may open and close its own page while a question is up, but that one is never modified.
    QList<EditorPage*> unsaved = pages();
    unsaved.removeIf([](const EditorPage* page) { return !page->script().isModified(); });
    if (!std::all_of(unsaved.begin(), unsaved.end(), [this](EditorPage* page) { return confirmClosing(page); })) {
        return false;
    }
    for (const EditorPage* page : std::as_const(unsaved)) {
        page->script().discardEdits();
    }
    return true;
}

void EditorTabs::addBesideTabs(QWidget* widget) {
    top_->addWidget(widget);
}

void EditorTabs::addUnderText(QWidget* widget) {
    column_->insertWidget(column_->indexOf(status_), widget);
}

} // namespace nacre::ui
