#include "ui/editor/sidebar/debug_tree.h"

#include "ui/editor/view/display_text.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace nacre::ui {

class DebugTreeModel : public QAbstractItemModel {
public:
    struct Node {
        DebugRow row;
        std::size_t parent = 0;
        int position = 0;
        std::vector<std::size_t> children;
    };

    using QAbstractItemModel::QAbstractItemModel;

    // Returns whether the rows' keys differ from before, so that the model was reset.
    bool setRows(std::vector<DebugRow> rows) {
        std::vector<Node> nodes(1);
        flatten(rows, 0, nodes);
        const auto samePlace = [](const Node& a, const Node& b) {
            return a.row.key == b.row.key && a.parent == b.parent;
        };
        if (std::equal(nodes.begin(), nodes.end(), nodes_.begin(), nodes_.end(), samePlace)) {
            nodes_ = std::move(nodes);
            return false;
        }
        beginResetModel();
        nodes_ = std::move(nodes);
        endResetModel();
        return true;
    }

    // The first is the invisible root.
    const std::vector<Node>& nodes() const { return nodes_; }
    QModelIndex indexOfNode(std::size_t node) const {
        return node == 0 ? QModelIndex() : createIndex(nodes_[node].position, 0, node);
    }
    static const DebugRow& rowOf(const QModelIndex& index) {
        return static_cast<const DebugTreeModel*>(index.model())->nodes_[index.internalId()].row;
    }

    QModelIndex index(int row, int column, const QModelIndex& parent) const override {
        return hasIndex(row, column, parent) ? indexOfNode(nodes_[parent.internalId()].children[row]) : QModelIndex();
    }
    QModelIndex parent(const QModelIndex& child) const override {
        return indexOfNode(nodes_[child.internalId()].parent);
    }
    int rowCount(const QModelIndex& parent) const override {
        return static_cast<int>(nodes_[parent.internalId()].children.size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return 1; }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractItemModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid() && rowOf(index).commit);
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const DebugRow& row = nodes_[index.internalId()].row;
        if (index.isValid() && role == Qt::ToolTipRole) {
            return plainToolTip(row.toolTip.isEmpty() ? row.value : row.toolTip);
        }
        if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::AccessibleTextRole)) {
            return {};
        }
        QStringList parts{row.label, row.value, row.tag, row.changed ? DebugTree::tr("changed") : QString()};
        parts.removeAll(QString());
        return parts.join(' ');
    }

private:
    static void flatten(std::vector<DebugRow>& rows, std::size_t parent, std::vector<Node>& nodes) {
        for (DebugRow& row : rows) {
            std::vector<DebugRow> children = std::exchange(row.children, {});
            const auto position = static_cast<int>(nodes[parent].children.size());
            nodes[parent].children.push_back(nodes.size());
            nodes.push_back({std::move(row), parent, position});
            flatten(children, nodes.size() - 1, nodes);
        }
    }

    std::vector<Node> nodes_ = std::vector<Node>(1);
};

namespace {

constexpr int kRowIconSize = 14;
constexpr qreal kRowGap = 8;

RichText labelText(const DebugRow& row) {
    const Colors& colors = themeColors();
    switch (row.style) {
    case DebugRow::Style::Group:
        return {row.label, Face::SmallStrong, colors.mutedText};
    case DebugRow::Style::Hint:
        return {row.label, Face::Small, colors.faintText};
    case DebugRow::Style::Text:
        return {row.label, row.strong ? Face::Strong : Face::Body, colors.text};
    default:
        return {row.label, Face::SmallCode, colors.cyan};
    }
}

void paintDebugRow(QPainter& painter, const QRectF& rect, const QModelIndex& index) {
    const Colors& colors = themeColors();
    const DebugRow& row = DebugTreeModel::rowOf(index);
    qreal left = rect.left();
    qreal right = rect.right();
    if (!row.icon.isNull()) {
        row.icon.paint(&painter,
                       QRect(qRound(left), qRound(rect.center().y()) - kRowIconSize / 2, kRowIconSize, kRowIconSize));
        left += kRowIconSize + 6;
    }
    if (!row.tag.isEmpty()) {
        const TextBlock tag(mutedText(row.tag, Face::Small), rect.width() / 2, 1);
        right -= tag.width();
        paintInRow(painter, rect, right, tag);
        right -= kRowGap;
    }
    const qreal labelRoom = (right - left) * (row.value.isEmpty() ? 1 : 0.65);
    left = paintInRow(painter, rect, left, TextBlock(labelText(row), labelRoom, 1)) + kRowGap;

    QColor colour = row.style == DebugRow::Style::Name ? colors.text : colors.mutedText;
    colour = row.changed ? colors.orange : colour;
    const RichText value(row.changed ? withChangedMark(row.value) : row.value, Face::SmallCode,
                         row.failed ? colors.error : colour);
    if (!row.value.isEmpty()) {
        paintInRow(painter, rect, left, TextBlock(value, right - left, 1));
    }
}

class DebugRowDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {100, DebugTree::lineHeight()};
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        auto* const field = new QLineEdit(DebugTreeModel::rowOf(index).editText, parent);
        field->setFont(fontFor(Face::SmallCode));
        field->setAccessibleName(DebugTreeModel::rowOf(index).label);
        return field;
    }

    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const override {
        auto* const field = qobject_cast<QLineEdit*>(editor);
        if (const auto commit = DebugTreeModel::rowOf(index).commit; commit && field->isModified()) {
            field->setModified(false);
            commit(field->text());
        }
    }

    // Where the row has a value, its name stays in sight.
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override {
        const DebugRow& row = DebugTreeModel::rowOf(index);
        const bool editsValue = row.style == DebugRow::Style::Name && row.editText != row.label;
        const int name = editsValue ? qRound(TextBlock(labelText(row)).width() + kRowGap) : 0;
        editor->setGeometry(option.rect.adjusted(std::min(name, option.rect.width() / 2), 0, -4, -1));
    }
};

} // namespace

DebugTree::DebugTree(const QString& name, const QString& emptyText)
    : RowView(name, paintDebugRow), model_(new DebugTreeModel(this)) {
    setModel(model_);
    setItemDelegate(new DebugRowDelegate(this));
    setEditTriggers(DoubleClicked | EditKeyPressed);
    setExpandsOnDoubleClick(false);
    setMinimumHeight(DebugTree::lineHeight() + 2);
    setAccessibleDescription(emptyText);
    setEmptyPage([emptyText](Page& page) {
        page.y = 3;
        page.paragraph({emptyText, Face::Small, themeColors().faintText});
    });
    const auto remember = [this](const QModelIndex& index) {
        if (!restoring_) {
            openByUser_[DebugTreeModel::rowOf(index).key] = isExpanded(index);
        }
    };
    connect(this, &QTreeView::expanded, this, remember);
    connect(this, &QTreeView::collapsed, this, remember);
    connect(this, &QWidget::customContextMenuRequested, this, &DebugTree::showMenu);
}

void DebugTree::setRows(std::vector<DebugRow> rows) {
    const QString currentKey = currentRow() != nullptr ? currentRow()->key : QString();
    const int scrolled = verticalScrollBar()->value();
    if (model_->setRows(std::move(rows))) {
        const QScopedValueRollback guard(restoring_, true);
        for (std::size_t node = 1; node < model_->nodes().size(); ++node) {
            const DebugRow& row = model_->nodes()[node].row;
            if (openByUser_.value(row.key, row.startsOpen)) {
                expand(model_->indexOfNode(node));
            }
        }
        setAutoScroll(false);
        setCurrentIndex(indexOf(currentKey));
        setAutoScroll(true);
        doItemsLayout();
        verticalScrollBar()->setValue(scrolled);
    }
    viewport()->update();
}

QModelIndex DebugTree::indexOf(const QString& key) const {
    for (std::size_t node = 0; node < model_->nodes().size(); ++node) {
        if (model_->nodes()[node].row.key == key) {
            return model_->indexOfNode(node);
        }
    }
    return {};
}

const DebugRow* DebugTree::currentRow() const {
    return currentIndex().isValid() ? &DebugTreeModel::rowOf(currentIndex()) : nullptr;
}

int DebugTree::lineHeight() {
    return std::max(QFontMetrics(fontFor(Face::SmallCode)).height(), QFontMetrics(QFont()).height()) + 6;
}

int DebugTree::contentHeight() const {
    return static_cast<int>(model_->nodes().size() - 1) * DebugTree::lineHeight();
}

void DebugTree::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    // A copy, since what the row does may replace the rows.
    const DebugRow row = currentRow() != nullptr && state() != EditingState ? *currentRow() : DebugRow();
    if (key == Qt::Key_Delete && row.remove) {
        row.remove();
    } else if (key == Qt::Key_Space && row.toggle) {
        row.toggle();
    } else if (enter && row.commit) {
        edit(currentIndex());
    } else if ((enter || key == Qt::Key_Space) && row.choose) {
        row.choose();
    } else {
        RowView::keyPressEvent(event);
    }
}

void DebugTree::mouseReleaseEvent(QMouseEvent* event) {
    RowView::mouseReleaseEvent(event);
    const QModelIndex index = indexAt(event->pos());
    const int x = event->pos().x() - visualRect(index).left();
    if (!index.isValid() || event->button() != Qt::LeftButton || x < 0) {
        return;
    }
    const DebugRow row = DebugTreeModel::rowOf(index);
    if (row.toggle && x < kRowIconSize + kRowGap) {
        row.toggle();
    } else if (row.choose) {
        row.choose();
    } else if (row.style == DebugRow::Style::Hint && row.commit) {
        edit(index);
    } else if (row.style == DebugRow::Style::Group) {
        setExpanded(index, !isExpanded(index));
    }
}

void DebugTree::showMenu(const QPoint& point) {
    const QModelIndex index = currentIndex().isValid() ? currentIndex() : indexAt(point);
    if (index.isValid() && DebugTreeModel::rowOf(index).fillMenu) {
        auto* const menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        DebugTreeModel::rowOf(index).fillMenu(*menu);
        menu->popup(viewport()->mapToGlobal(point));
    }
}

} // namespace nacre::ui
