#pragma once

#include <QObject>

#include <functional>

class QAction;

namespace nacre::ui {

class ActionRegistry;
class EditorPage;
class EditorTabs;
struct ActionSpec;

// The editor's entries in the File and Edit menus. Their keys work only while the editor has the focus.
class EditorActions : public QObject {
    Q_OBJECT

public:
    EditorActions(ActionRegistry& registry, EditorTabs* tabs);

private:
    void addFileActions();
    void addSearchActions();
    void addLineActions();
    void add(const ActionSpec& spec, const std::function<void(EditorPage&)>& act);

    ActionRegistry& registry_;
    EditorTabs* tabs_;
};

} // namespace nacre::ui
