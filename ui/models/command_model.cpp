#include "ui/models/command_model.h"

#include "ui/models/command_facts.h"
#include "ui/models/visible_text.h"

#include <algorithm>

namespace nacre::ui {
namespace {

using CommandNode = CommandModel::Node;

int rowForId(const CommandNode& parent, CommandId id) {
    const auto idOf = [](const std::unique_ptr<CommandNode>& node) { return node->record->id; };
    return static_cast<int>(std::ranges::lower_bound(parent.children, id, {}, idOf) - parent.children.begin());
}

// The child that takes more than that share of its parent's weight, if one does.
CommandNode* dominantChild(const CommandNode& parent, std::size_t share) {
    const auto heaviest = std::ranges::max_element(parent.children, {}, [](const auto& node) { return node->weight; });
    const bool dominates = heaviest != parent.children.end() && (*heaviest)->weight > parent.weight / share &&
                           !(*heaviest)->children.empty();
    return dominates ? heaviest->get() : nullptr;
}

} // namespace

CommandModel::CommandModel(Describe describe, std::size_t budget, QObject* parent)
    : QAbstractItemModel(parent), describe_(std::move(describe)), budget_(budget) {}

void CommandModel::merge(const std::vector<CommandRecordPtr>& records) {
    for (const CommandRecordPtr& record : records) {
        if (const auto known = nodes_.find(record->id); known != nodes_.end()) {
            replace(*known->second, record);
        } else {
            insert(record);
        }
    }
    trim();
}

void CommandModel::clear() {
    beginResetModel();
    root_ = {};
    nodes_.clear();
    endResetModel();
}

void CommandModel::abandonRunning() {
    for (const auto& [id, node] : nodes_) {
        if (node->record->running) {
            auto ended = std::make_shared<CommandRecord>(*node->record);
            ended->running = false;
            ended->reasons.push_back({.id = SentenceId::StatusLost});
            replace(*node, ended);
        }
    }
}

void CommandModel::insert(const CommandRecordPtr& record) {
    Node& parent = parentFor(*record);
    const int row = rowForId(parent, record->id);
    beginInsertRows(indexOf(&parent), row, row);
    Node& node = **parent.children.insert(parent.children.begin() + row, std::make_unique<Node>());
    node.record = record;
    node.parent = &parent;
    nodes_.emplace(record->id, &node);
    account(node, 0);
    endInsertRows();
}

void CommandModel::replace(Node& node, const CommandRecordPtr& record) {
    const std::size_t oldWeight = weightOf(*node.record);
    node.record = record;
    account(node, oldWeight);
    emit dataChanged(indexOf(&node), indexOf(&node));
}

// A command whose parent was left out goes under the latest command of its line.
CommandModel::Node& CommandModel::parentFor(const CommandRecord& record) {
    if (record.parent == 0) {
        return root_;
    }
    if (const auto known = nodes_.find(record.parent); known != nodes_.end()) {
        constexpr int kDeepest = 200;
        int depth = 0;
        for (const Node* above = known->second; above != nullptr; above = above->parent) {
            ++depth;
        }
        return depth > kDeepest ? *known->second->parent : *known->second;
    }
    const int row = rowForId(root_, record.id);
    Node* before = row > 0 ? root_.children[static_cast<std::size_t>(row) - 1].get() : nullptr;
    return before != nullptr && before->record->line == record.line ? *before : root_;
}

void CommandModel::account(Node& node, std::size_t oldWeight) {
    const std::size_t newWeight = weightOf(*node.record);
    unsigned noteKinds = 0;
    for (const Note& note : node.record->notes) {
        noteKinds |= noteBit(note.kind);
    }
    for (Node* each = &node; each != nullptr; each = each->parent) {
        each->weight = each->weight + newWeight - oldWeight;
        each->noteKinds |= noteKinds;
    }
}

void CommandModel::trim() {
    while (root_.weight > budget_ && !root_.children.empty()) {
        Node* crowded = dominantChild(root_, 4);
        if (crowded == nullptr) {
            removeChildren(root_, 0, std::max<std::size_t>(root_.children.size() / 8, 1));
            continue;
        }
        while (Node* inner = dominantChild(*crowded, 2)) {
            crowded = inner;
        }
        const std::size_t count = crowded->children.size();
        removeChildren(*crowded, count / 4, std::max<std::size_t>(count / 2, 1));
    }
}

void CommandModel::removeChildren(Node& parent, std::size_t first, std::size_t count) {
    beginRemoveRows(indexOf(&parent), static_cast<int>(first), static_cast<int>(first + count) - 1);
    const auto begin = parent.children.begin() + static_cast<std::ptrdiff_t>(first);
    const auto end = begin + static_cast<std::ptrdiff_t>(count);
    std::size_t weight = 0;
    for (const std::unique_ptr<Node>& child : std::span(begin, end)) {
        weight += child->weight;
        parent.forgotten += unregister(*child);
    }
    parent.children.erase(begin, end);
    for (Node* each = &parent; each != nullptr; each = each->parent) {
        each->weight -= weight;
    }
    endRemoveRows();
}

std::uint64_t CommandModel::unregister(const Node& node) {
    nodes_.erase(node.record->id);
    std::uint64_t count = 1 + node.forgotten;
    for (const std::unique_ptr<Node>& child : node.children) {
        count += unregister(*child);
    }
    return count;
}

const CommandModel::Node* CommandModel::find(CommandId id) const {
    const auto known = nodes_.find(id);
    return known == nodes_.end() ? nullptr : known->second;
}

const CommandModel::Node* CommandModel::nodeAt(const QModelIndex& index) const {
    return index.isValid() ? static_cast<const Node*>(index.constInternalPointer()) : &root_;
}

QModelIndex CommandModel::indexOf(const Node* node) const {
    if (node == nullptr || node == &root_) {
        return {};
    }
    return createIndex(rowForId(*node->parent, node->record->id), 0, node);
}

const CommandModel::Node* CommandModel::latestOfProcess(int pid) const {
    const Node* latest = nullptr;
    for (const auto& [id, node] : nodes_) {
        if (node->record->pid == pid && (latest == nullptr || id > latest->record->id)) {
            latest = node;
        }
    }
    return latest;
}

std::vector<CommandRecordPtr> CommandModel::records() const {
    std::vector<CommandRecordPtr> records;
    records.reserve(nodes_.size());
    for (const auto& [id, node] : nodes_) {
        records.push_back(node->record);
    }
    std::ranges::sort(records, {}, [](const CommandRecordPtr& record) { return record->id; });
    return records;
}

QModelIndex CommandModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent)) {
        return {};
    }
    return createIndex(row, column, nodeAt(parent)->children[static_cast<std::size_t>(row)].get());
}

QModelIndex CommandModel::parent(const QModelIndex& child) const {
    return indexOf(nodeAt(child)->parent);
}

int CommandModel::rowCount(const QModelIndex& parent) const {
    return static_cast<int>(nodeAt(parent)->children.size());
}

int CommandModel::columnCount(const QModelIndex& /*parent*/) const {
    return 1;
}

QVariant CommandModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const CommandRecord& record = *nodeAt(index)->record;
    switch (role) {
    case Qt::DisplayRole:
        return describe_(record);
    case Qt::AccessibleTextRole:
        return tr("%1. %2").arg(describe_(record), verdictText(record));
    case Qt::ToolTipRole:
        return plainToolTip(
            tr("%1\n%2\nStarted at %3 in %4")
                .arg(describe_(record), verdictText(record), clockText(record.started), shortPath(record.directory)));
    default:
        return {};
    }
}

} // namespace nacre::ui
