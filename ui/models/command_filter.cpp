#include "ui/models/command_filter.h"

#include "ui/models/command_facts.h"

namespace nacre::ui {

CommandFilter::CommandFilter(QObject* parent) : QSortFilterProxyModel(parent) {
    setRecursiveFilteringEnabled(true);
}

void CommandFilter::setCommands(CommandModel* commands) {
    setSourceModel(commands);
}

CommandModel* CommandFilter::commands() const {
    return qobject_cast<CommandModel*>(sourceModel());
}

void CommandFilter::setCriteria(const Criteria& criteria) {
    // A reset costs far less than thousands of scattered removals.
    CommandModel* source = commands();
    setSourceModel(nullptr);
    criteria_ = criteria;
    setSourceModel(source);
}

const CommandModel::Node* CommandFilter::nodeAt(const QModelIndex& index) const {
    return index.isValid() ? commands()->nodeAt(mapToSource(index)) : nullptr;
}

QModelIndex CommandFilter::indexOf(CommandId id) const {
    return commands() == nullptr ? QModelIndex() : mapFromSource(commands()->indexOf(commands()->find(id)));
}

bool CommandFilter::filterAcceptsRow(int row, const QModelIndex& parent) const {
    const QModelIndex index = commands()->index(row, 0, parent);
    const CommandRecord& record = *commands()->nodeAt(index)->record;
    return (criteria_.withHousekeeping || !isHousekeeping(record)) &&
           (!criteria_.failuresOnly || verdictOf(record) == Verdict::Failed) &&
           (criteria_.text.isEmpty() || index.data().toString().contains(criteria_.text, Qt::CaseInsensitive));
}

} // namespace nacre::ui
