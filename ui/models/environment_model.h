#pragma once

#include "shellcore/observe/snapshot.h"

#include <QAbstractItemModel>

namespace nacre::ui {

struct EnvironmentRow {
    enum class Kind : unsigned char {
        Section,
        Variable,
        Element,
        Change,
        Received,
        Function,
        Alias,
        Option,
        Fact,
        Remark
    };

    Kind kind = Kind::Fact;
    QString key; // Stays the same from one snapshot to the next.
    QString title;
    std::string name; // As the shell knows it, for requests.
    std::string value;
    QString remark; // Shown where there is no value to show.
    QStringList tags;
    Place place;
    std::size_t fullSize = 0; // Of a value that was cut.
    bool hasValue = true;
    bool isOn = false; // An option; or a variable that is exported.
    bool isSecret = false;
    bool isShadowed = false;
    bool isEditable = false;
    bool isChanged = false; // By the selected command.
    bool startsOpen = false;
    std::vector<EnvironmentRow> children;
};

// What the command changed and received, then the shell's state, in sections. Either may be null.
std::vector<EnvironmentRow> environmentRows(const Snapshot* state, const CommandRecord* command);
// Leaves the rows whose name or value has the text, and those above them.
void keepMatchingRows(std::vector<EnvironmentRow>& rows, const QString& text);
QString descriptorTargetText(const Descriptor& descriptor);

class EnvironmentModel : public QAbstractItemModel {
    Q_OBJECT

public:
    using QAbstractItemModel::QAbstractItemModel;

    void setRows(std::vector<EnvironmentRow> rows);
    const EnvironmentRow& rowAt(const QModelIndex& index) const;
    QModelIndex indexOfKey(const QString& key) const { return indexes_.value(key); }

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;

private:
    void catalog(const QModelIndex& parent);

    EnvironmentRow root_;
    QHash<const EnvironmentRow*, QModelIndex> parents_;
    QHash<QString, QModelIndex> indexes_;
};

} // namespace nacre::ui
