#pragma once

#include "shellcore/protocol/update.h"

#include <QAbstractItemModel>

#include <functional>
#include <unordered_map>

namespace nacre::ui {

// The commands of one shell as a tree, within a budget of memory. Over budget it thins out the middle of whatever ran
// the most commands, so that one long loop does not push out everything before it; failing that, the oldest go.
class CommandModel : public QAbstractItemModel {
    Q_OBJECT

public:
    struct Node {
        CommandRecordPtr record;
        Node* parent = nullptr;
        std::vector<std::unique_ptr<Node>> children; // By id.
        std::size_t weight = 0;                      // With all that is inside.
        std::uint64_t forgotten = 0;                 // Commands inside it that were let go.
        unsigned noteKinds = 0;                      // A bit for each kind of note, here or inside.
    };
    using Describe = std::function<QString(const CommandRecord&)>;
    static constexpr std::size_t kDefaultBudget = std::size_t{16} << 20U;

    // `describe` gives the text of a row.
    explicit CommandModel(Describe describe, std::size_t budget = kDefaultBudget, QObject* parent = nullptr);

    // Adds the records, or replaces those with the same ids.
    void merge(const std::vector<CommandRecordPtr>& records);
    void clear();
    // For when the shell is gone.
    void abandonRunning();

    const Node& root() const { return root_; }
    const Node* find(CommandId id) const;
    const Node* nodeAt(const QModelIndex& index) const;
    QModelIndex indexOf(const Node* node) const;
    // The command that the process started last.
    const Node* latestOfProcess(int pid) const;
    // By id.
    std::vector<CommandRecordPtr> records() const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;

private:
    void insert(const CommandRecordPtr& record);
    void replace(Node& node, const CommandRecordPtr& record);
    Node& parentFor(const CommandRecord& record);
    void account(Node& node, std::size_t oldWeight);
    void trim();
    void removeChildren(Node& parent, std::size_t first, std::size_t count);
    std::uint64_t unregister(const Node& node);

    Describe describe_;
    std::size_t budget_;
    Node root_;
    std::unordered_map<CommandId, Node*> nodes_;
};

} // namespace nacre::ui
