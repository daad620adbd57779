#pragma once

#include "ui/models/command_model.h"

#include <QSortFilterProxyModel>

namespace nacre::ui {

// The commands that a search finds, with those that they ran inside.
class CommandFilter : public QSortFilterProxyModel {
    Q_OBJECT

public:
    struct Criteria {
        QString text;
        bool failuresOnly = false;
        bool withHousekeeping = false;
    };

    explicit CommandFilter(QObject* parent = nullptr);

    void setCommands(CommandModel* commands);
    void setCriteria(const Criteria& criteria);
    bool isNarrowed() const { return !criteria_.text.isEmpty() || criteria_.failuresOnly; }
    const CommandModel::Node* nodeAt(const QModelIndex& index) const;
    // Invalid if the command is filtered out.
    QModelIndex indexOf(CommandId id) const;

protected:
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override;

private:
    CommandModel* commands() const;

    Criteria criteria_;
};

} // namespace nacre::ui
