#include "ui/models/environment_model.h"

#include "ui/models/visible_text.h"

namespace nacre::ui {

void keepMatchingRows(std::vector<EnvironmentRow>& rows, const QString& text) {
    const auto matches = [&text](const EnvironmentRow& row) {
        return row.kind != EnvironmentRow::Kind::Section &&
               (row.title.contains(text, Qt::CaseInsensitive) ||
                plainString(row.value).contains(text, Qt::CaseInsensitive));
    };
    for (EnvironmentRow& row : rows) {
        if (!matches(row)) {
            keepMatchingRows(row.children, text);
            row.startsOpen = true;
        }
    }
    std::erase_if(rows, [&matches](const EnvironmentRow& row) { return row.children.empty() && !matches(row); });
}

void EnvironmentModel::setRows(std::vector<EnvironmentRow> rows) {
    beginResetModel();
    root_.children = std::move(rows);
    parents_.clear();
    indexes_.clear();
    catalog({});
    endResetModel();
}

void EnvironmentModel::catalog(const QModelIndex& parent) {
    for (int row = 0; row < rowCount(parent); ++row) {
        const QModelIndex child = index(row, 0, parent);
        parents_.insert(&rowAt(child), parent);
        indexes_.insert(rowAt(child).key, child);
        catalog(child);
    }
}

const EnvironmentRow& EnvironmentModel::rowAt(const QModelIndex& index) const {
    return index.isValid() ? *static_cast<const EnvironmentRow*>(index.constInternalPointer()) : root_;
}

QModelIndex EnvironmentModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent)) {
        return {};
    }
    return createIndex(row, column, &rowAt(parent).children[static_cast<std::size_t>(row)]);
}

QModelIndex EnvironmentModel::parent(const QModelIndex& child) const {
    return parents_.value(&rowAt(child));
}

int EnvironmentModel::rowCount(const QModelIndex& parent) const {
    return static_cast<int>(rowAt(parent).children.size());
}

int EnvironmentModel::columnCount(const QModelIndex& /*parent*/) const {
    return 1;
}

QVariant EnvironmentModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const EnvironmentRow& row = rowAt(index);
    if (role == Qt::DisplayRole) {
        return row.title;
    }
    if (role == Qt::AccessibleTextRole) {
        QStringList parts = QStringList{row.title, row.hasValue ? oneLine(row.value) : row.remark} + row.tags;
        parts.removeAll(QString());
        return parts.join(", ");
    }
    return {};
}

} // namespace nacre::ui
