#pragma once

#include "ui/panels/drawing/row_view.h"

class QMenu;

namespace nacre::ui {

class DebugTreeModel;

// One row of a DebugTree, with what it does. All its strings are plain text.
struct DebugRow {
    enum class Style { Name, Text, Group, Hint };

    QString key; // Unique in its tree, and the same after a step, so that the row stays open and selected.
    Style style = Style::Name;
    QIcon icon;
    QString label;
    QString value;
    QString tag; // At the right end.
    QString toolTip;
    bool changed = false;
    bool failed = false;
    bool strong = false;
    bool startsOpen = false;

    std::function<void()> choose; // On a click, Enter or Space.
    std::function<void()> toggle; // On Space or a click on the icon, in place of `choose`.
    std::function<void()> remove; // On Delete.
    QString editText;             // Editing starts with Enter, F2 or a double click, if there is a `commit`.
    std::function<void(const QString&)> commit;
    std::function<void(QMenu&)> fillMenu;
    std::vector<DebugRow> children;
};

// The list or tree of one section of the debugger's sidebar.
class DebugTree : public RowView {
    Q_OBJECT

public:
    DebugTree(const QString& name, const QString& emptyText);

    void setRows(std::vector<DebugRow> rows);
    // Invalid if no row has this key.
    QModelIndex indexOf(const QString& key) const;
    // Null if there is no current row.
    const DebugRow* currentRow() const;
    // Of all the rows, were they open.
    int contentHeight() const;
    static int lineHeight();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void showMenu(const QPoint& point);

    DebugTreeModel* model_;
    QHash<QString, bool> openByUser_;
    bool restoring_ = false;
};

} // namespace nacre::ui
