#include "ui/panels/environment_panel.h"

#include "ui/models/command_facts.h"
#include "ui/panels/controls.h"
#include "ui/panels/drawing/chip.h"
#include "ui/panels/drawing/command_text.h"
#include "ui/panels/drawing/elements.h"
#include "ui/panels/drawing/row_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QKeyEvent>
#include <QScrollBar>

namespace nacre::ui {
namespace {

using EnvironmentKind = EnvironmentRow::Kind;

RichText rowValueText(const EnvironmentRow& row) {
    const Colors& colors = themeColors();
    if (!row.hasValue) {
        const bool isOnOption = row.kind == EnvironmentKind::Option && row.isOn;
        return {row.remark, Face::Small, isOnOption ? colors.success : colors.mutedText};
    }
    return row.value.empty() ? emptyValueText() : codeText(row.value, row.isShadowed ? colors.faintText : colors.text);
}

} // namespace

EnvironmentPanel::EnvironmentPanel(Subject& subject)
    : Panel(subject), filter_(newFilterField(tr("Filter by name or value"))),
      view_(new RowView(tr("Environment"),
                        [this](QPainter& painter, const QRectF& rect, const QModelIndex& index) {
                            paintRow(painter, rect, model_.rowAt(index));
                        })),
      card_(new Sheet(tr("The chosen entry"), [this](Page& page) { composeCard(page); })), editorBar_(new QWidget),
      editor_(new QLineEdit) {
    QToolButton* add = newPanelButton("add", tr("Add a variable"));
    auto* top = new QHBoxLayout;
    top->setContentsMargins(10, 8, 8, 6);
    top->setSpacing(4);
    top->addWidget(filter_);
    top->addWidget(add);
    auto* editorRow = new QHBoxLayout(editorBar_);
    editorRow->setContentsMargins(10, 2, 10, 8);
    editorRow->addWidget(editor_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(view_, 1);
    column->addWidget(card_);
    column->addWidget(editorBar_);
    card_->fitHeight(170);
    card_->hide();
    editorBar_->hide();
    editor_->setAccessibleName(tr("New value"));
    editor_->setMaxLength(std::numeric_limits<int>::max());
    setFocusProxy(view_);

    view_->setModel(&model_);
    view_->setEmptyPage([this](Page& page) {
        const bool isFiltered = !filter_->text().isEmpty();
        addEmptyState(page, isFiltered ? "search" : "variable",
                      isFiltered ? tr("Nothing matches") : tr("No variables yet"),
                      isFiltered ? tr("No name or value contains this text.")
                                 : tr("The shell reports its variables at each prompt, and when it is paused."));
    });
    const auto remember = [this](const QModelIndex& index) {
        if (!rebuilding_ && filter_->text().isEmpty()) {
            openRows_.insert(model_.rowAt(index).key, view_->isExpanded(index));
        }
    };
    connect(view_, &QTreeView::expanded, this, remember);
    connect(view_, &QTreeView::collapsed, this, remember);
    connect(view_, &QTreeView::doubleClicked, this, &EnvironmentPanel::activateRow);
    connect(view_->selectionModel(), &QItemSelectionModel::currentChanged, this, &EnvironmentPanel::showCurrentRow);
    connect(filter_, &QLineEdit::textChanged, this, &EnvironmentPanel::rebuild);
    connect(add, &QToolButton::clicked, this, [this] { startEditing({}, {}); });
    connect(&subject, &Subject::stateChanged, this, &EnvironmentPanel::rebuild);
    connect(&subject, &Subject::logChanged, editorBar_, &QWidget::hide);
    connect(&subject, &Subject::logChanged, this, [this] { revealedKey_.clear(); });
    connect(&subject, &Subject::commandChanged, this, [this, &subject] {
        if (subject.command() != builtFor_) {
            rebuild();
        }
    });
}

void EnvironmentPanel::showEvent(QShowEvent* /*event*/) {
    rebuild();
}

void EnvironmentPanel::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && editor_->hasFocus()) {
        finishEditing();
    } else if (event->key() == Qt::Key_Escape && editorBar_->isVisible()) {
        view_->setFocus();
        editorBar_->hide();
    } else if ((isEnter || event->key() == Qt::Key_F2) && view_->hasFocus()) {
        activateRow();
    } else if ((isEnter || event->key() == Qt::Key_Down) && filter_->hasFocus()) {
        view_->setFocus();
        view_->setCurrentIndex(model_.index(0, 0, model_.index(0, 0)));
    } else {
        Panel::keyPressEvent(event);
    }
}

void EnvironmentPanel::rebuild() {
    if (!isVisible()) {
        return;
    }
    builtFor_ = subject().command();
    const ShellLog* log = subject().log();
    std::vector<EnvironmentRow> rows = environmentRows(log != nullptr ? log->state() : nullptr, builtFor_.get());
    if (!filter_->text().isEmpty()) {
        keepMatchingRows(rows, filter_->text());
    }
    const int scrolled = view_->verticalScrollBar()->value();
    rebuilding_ = true;
    model_.setRows(std::move(rows));
    restoreOpenRows({});
    view_->setAutoScroll(false);
    view_->setCurrentIndex(model_.indexOfKey(currentKey_));
    view_->setAutoScroll(true);
    view_->doItemsLayout();
    view_->verticalScrollBar()->setValue(scrolled);
    rebuilding_ = false;
    card_->setVisible(currentRow() != nullptr);
    card_->refresh();
}

void EnvironmentPanel::restoreOpenRows(const QModelIndex& parent) {
    for (int number = 0; number < model_.rowCount(parent); ++number) {
        const QModelIndex index = model_.index(number, 0, parent);
        const EnvironmentRow& row = model_.rowAt(index);
        if (filter_->text().isEmpty() ? openRows_.value(row.key, row.startsOpen) : row.startsOpen) {
            view_->expand(index);
        }
        restoreOpenRows(index);
    }
}

void EnvironmentPanel::paintRow(QPainter& painter, const QRectF& rect, const EnvironmentRow& row) const {
    const Colors& colors = themeColors();
    if (row.kind == EnvironmentKind::Section) {
        const TextBlock count(RichText(countText(row.children.size()), Face::Small, colors.faintText));
        const TextBlock title(RichText(row.title, Face::SmallStrong, colors.mutedText),
                              rect.width() - count.width() - 8, 1);
        paintInRow(painter, rect, paintInRow(painter, rect, rect.left(), title) + 8, count);
        return;
    }
    qreal right = rect.right();
    for (const QString& tag : row.tags.first(std::min<qsizetype>(row.tags.size(), rect.width() > 380 ? 2 : 1))) {
        const Pill pill(tag, row.isShadowed ? colors.warning : colors.mutedText);
        right -= pill.size().width();
        pill.paint(painter, {right, std::floor(rect.center().y() - (pill.size().height() / 2))});
        right -= 4;
    }
    const QColor plain = row.isShadowed ? colors.faintText : colors.blue;
    RichText name(row.title, Face::Code, row.isChanged ? colors.orange : plain);
    if (row.isChanged) {
        name.add(" •", Face::Code, colors.orange);
    }
    qreal left = paintInRow(painter, rect, rect.left(), TextBlock(name, rect.width() * 0.55, 1));
    left = row.title.isEmpty() ? left : std::max(left + 10, rect.left() + (rect.width() * 0.27));
    if (row.isSecret && !subject().log()->secretsShown()) {
        Theme::icon("lock").paint(&painter, QRect(qRound(left), qRound(rect.center().y()) - 7, 13, 13));
        left += 17;
    }
    if (right - left > 16) {
        paintInRow(painter, rect, left, TextBlock(rowValueText(row), right - left, 1));
    }
}

const EnvironmentRow* EnvironmentPanel::currentRow() const {
    const QModelIndex index = model_.indexOfKey(currentKey_);
    const EnvironmentRow* row = index.isValid() ? &model_.rowAt(index) : nullptr;
    return row != nullptr && row->kind != EnvironmentKind::Section && row->kind != EnvironmentKind::Remark ? row
                                                                                                           : nullptr;
}

void EnvironmentPanel::showCurrentRow() {
    if (!rebuilding_) {
        currentKey_ = model_.rowAt(view_->currentIndex()).key;
        revealedKey_.clear();
        editorBar_->hide();
        card_->setVisible(currentRow() != nullptr);
        card_->refresh();
    }
}

std::optional<EnvironmentRow> EnvironmentPanel::unmaskedRow() const {
    const CommandModel::Node* node = subject().node();
    EnvironmentModel unmasked;
    unmasked.setRows(environmentRows(subject().log()->rawState(), node != nullptr ? node->record.get() : nullptr));
    const QModelIndex index = unmasked.indexOfKey(currentKey_);
    return index.isValid() ? std::optional(unmasked.rowAt(index)) : std::nullopt;
}

void EnvironmentPanel::composeCard(Page& page) {
    if (currentRow() == nullptr) {
        return;
    }
    const Colors& colors = themeColors();
    const EnvironmentRow row = revealedKey_ == currentKey_ ? unmaskedRow().value_or(*currentRow()) : *currentRow();
    page.y = 4;
    page.left -= 2;
    page.right += 2;
    const Card card(page);
    RichText title = codeText(row.name, colors.blue);
    page.paragraph(title.add("   " + row.tags.join(" · "), Face::Small, colors.mutedText), 5, 2);
    QStringList facts;
    if (row.place != Place()) {
        const QString where = row.place.file.empty() ? tr("the prompt") : placeText(row.place.file, row.place.line);
        facts.append(
            (row.kind == EnvironmentKind::Function ? tr("Defined at %1.") : tr("Last assigned at %1.")).arg(where));
    }
    if (row.fullSize > 0) {
        facts.append(tr("Only the start of its %1 is here.").arg(sizeText(static_cast<qint64>(row.fullSize))));
    }
    const bool isCode = row.kind == EnvironmentKind::Function || row.kind == EnvironmentKind::Alias;
    if (!isCode) {
        page.paragraph(row.hasValue && !row.value.empty()
                           ? codeText(VisibleText(row.value, Blanks::Marked, 1000), colors.text)
                           : rowValueText(row),
                       5, 4);
    }
    page.paragraph(mutedText(facts.join(' '), Face::Small));
    addCardButtons(page, row);
    if (isCode) {
        page.paragraph(commandText(VisibleText(row.value, Blanks::MultiLine)));
    }
}

void EnvironmentPanel::addCardButtons(Page& page, const EnvironmentRow& row) {
    Flow flow(page);
    const auto offer = [&](const QString& key, const QString& iconName, const QString& name,
                           std::function<void()> call) {
        addButton(page, flow, iconName, {.key = key, .name = name, .activate = std::move(call)});
    };
    const bool isLive = subject().log()->isLive();
    if (isLive && row.kind == EnvironmentKind::Option) {
        offer("edit", "edit", row.isOn ? tr("Turn off") : tr("Turn on"), [this] { activateRow(); });
    }
    if (isLive && row.isEditable && row.hasValue) {
        offer("edit", "edit", tr("Edit"), [this] { activateRow(); });
    }
    if (isLive && row.isEditable && row.kind == EnvironmentKind::Variable) {
        offer("export", "chevron-up", row.isOn ? tr("Unexport") : tr("Export"),
              [this, name = row.name, isOn = row.isOn] {
                  send({.kind = Request::Kind::Export, .name = name, .number = isOn ? 0 : 1});
              });
    }
    if (isLive && row.isEditable) {
        offer("unset", "trash", tr("Unset"),
              [this, name = row.name] { send({.kind = Request::Kind::UnsetVariable, .name = name}); });
    }
    if (row.isSecret && row.hasValue && !subject().log()->secretsShown()) {
        offer("reveal", "eye", revealedKey_ == currentKey_ ? tr("Mask") : tr("Reveal"), [this] {
            revealedKey_ = revealedKey_ == currentKey_ ? QString() : currentKey_;
            card_->refresh();
        });
    }
    if (!row.value.empty()) {
        offer("copy", "copy", tr("Copy"),
              [value = plainString(row.value)] { QApplication::clipboard()->setText(value); });
    }
    if (subject().log()->commands().find(row.place.command) != nullptr) {
        offer("origin", "search", tr("Show command"), [this, id = row.place.command] { subject().select(id); });
    }
}

void EnvironmentPanel::activateRow() {
    const EnvironmentRow* row = currentRow();
    if (row == nullptr || !subject().log()->isLive()) {
        return;
    }
    if (row->kind == EnvironmentKind::Option) {
        send({.kind = Request::Kind::SetOption, .name = row->name, .number = row->isOn ? 0 : 1});
    } else if (row->isEditable && row->hasValue) {
        // A value that is cut, masked or not text would be damaged by editing, so it can only be replaced.
        const std::string whole = unmaskedRow().value_or(*row).value;
        const QString text = plainString(whole);
        const bool isIntact = row->fullSize == 0 && !whole.ends_with(kCutMark) && text.toStdString() == whole &&
                              (whole == row->value || revealedKey_ == currentKey_);
        startEditing(row->name, isIntact ? text : QString());
    }
}

void EnvironmentPanel::startEditing(const std::string& name, const QString& text) {
    editedName_ = name;
    editor_->setFont(fontFor(Face::Code));
    editor_->setPlaceholderText(name.empty() ? tr("NAME=value, then Enter")
                                             : tr("A new value for %1, then Enter").arg(oneLine(name)));
    editor_->setText(text);
    editor_->selectAll();
    editorBar_->show();
    editor_->setFocus();
}

void EnvironmentPanel::finishEditing() {
    Request request{.kind = Request::Kind::SetVariable, .name = editedName_, .value = editor_->text().toStdString()};
    if (editedName_.empty()) {
        request.name = editor_->text().section('=', 0, 0).toStdString();
        request.value = editor_->text().section('=', 1).toStdString();
    }
    if (!request.name.empty() && (editor_->isModified() || editedName_.empty())) {
        send(request);
    }
    view_->setFocus();
    editorBar_->hide();
}

void EnvironmentPanel::send(const Request& request) {
    if (subject().log() != nullptr) {
        subject().log()->send(request);
    }
}

void EnvironmentPanel::compose(Page& page) {
    const qreal rowHeight = view_->sizeHintForRow(0);
    for (QModelIndex index = model_.index(0, 0); index.isValid(); index = view_->indexBelow(index)) {
        const qreal indent = view_->visualRect(index).left() - view_->indentation();
        const QRectF rect(page.left + indent, page.y, page.width() - indent, rowHeight);
        page.draw(rect, Page::Layer::Content,
                  [this, rect, index](QPainter& painter) { paintRow(painter, rect, model_.rowAt(index)); });
        page.y += rowHeight;
    }
}

} // namespace nacre::ui
