#pragma once

#include "shellcore/debug/types.h"
#include "ui/editor/sidebar/debug_tree.h"

namespace nacre::ui {

class Debugger;

// The watches, and the selected frame's arguments and variables.
class VariablesView : public DebugTree {
    Q_OBJECT

public:
    explicit VariablesView(Debugger& debugger);

    void setFilter(const QString& text);
    // Without an expression, lets the user type one.
    void addWatch(const QString& expression);

signals:
    void breakOnChangeWanted(const QString& name);

private:
    using Accepts = std::function<bool(const debug::VariableValue&)>;

    void refresh();
    DebugRow watchGroup();
    DebugRow watchRow(qsizetype index);
    void replaceWatch(const QString& old, const QString& expression);
    DebugRow group(const QString& key, const QString& title, bool open) const;
    DebugRow argumentGroup() const;
    DebugRow variableGroup(DebugRow group, const std::vector<debug::VariableValue>& variables, const Accepts& accepts);
    DebugRow variableRow(const QString& key, const debug::VariableValue& variable);
    void addElements(DebugRow& row, const debug::VariableValue& array);
    void fetchMore(const QString& key, const debug::VariableValue& array, std::size_t from);
    void makeEditable(DebugRow& row, const std::string& target, const std::string& value, bool isWhole);
    void fillVariableMenu(QMenu& menu, const QString& key, const QString& name);

    Debugger& debugger_;
    QString filter_;
    // By the array's row: the elements after those that came with the view.
    QHash<QString, std::vector<debug::Element>> fetched_;
};

} // namespace nacre::ui
