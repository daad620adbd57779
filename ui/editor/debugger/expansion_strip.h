#pragma once

#include "shellcore/debug/types.h"

#include <QWidget>

class QAction;

namespace nacre::ui {

class Debugger;
class Page;
class Sheet;

// Under the text: the paused or replayed command's words, stage by stage, down to the arguments that it gets.
class ExpansionStrip : public QWidget {
    Q_OBJECT

public:
    struct Actions {
        QAction* nextStage;
        QAction* run;
        QAction* skip;
    };

    ExpansionStrip(Debugger& debugger, const Actions& actions);

    Sheet* sheet() const { return sheet_; }

private:
    void refresh();
    void compose(Page& page) const;
    void composeStage(Page& page, const debug::View& view, std::size_t index, bool isLast) const;

    Debugger& debugger_;
    Sheet* sheet_;
    QWidget* choices_;
    QWidget* nextStage_ = nullptr;
};

} // namespace nacre::ui
