#pragma once

#include "ui/models/steps.h"
#include "ui/models/subject.h"
#include "ui/panels/drawing/flow_diagram.h"

#include <QSet>

namespace nacre::ui {

// Draws one command's expansion, and remembers what the user has chosen and opened in it.
class ExpansionView : public QObject {
    Q_OBJECT

public:
    // A preview's command has not run, and is not the subject's.
    ExpansionView(Subject& subject, bool isPreview, QObject* parent);

    // Keeps the user's choices if it is a later record of the same command.
    void setCommand(const CommandRecordPtr& command);
    const CommandRecordPtr& command() const { return command_; }
    const Steps& steps() const { return steps_; }
    void setStep(int step);

    void compose(Page& page);
    // The final words alone.
    void composeResult(Page& page, std::size_t limit);
    // The rule of the present step, or what the chosen piece is.
    void composeCaption(Page& page);

signals:
    void changed();
    void stepChosen(int step);
    void revealWanted(const QString& key);

private:
    friend class FlowRowBuilder;

    int lastStep() const { return static_cast<int>(steps_.stages.size()) - 1; }
    void choose(const WordChoice& choice);
    void showAllWords();
    void addResultCard(Page& page);
    RichText resultHeadline() const;
    void addIdleStages(Page& page) const;

    void addDetails(Page& page);
    void addDetail(Page& page, const Detail& detail, const QString& key);
    void addDetailChildren(Page& page, const Detail& detail, const QString& key);
    std::vector<const Detail*> details() const;

    Subject& subject_;
    bool isPreview_;
    CommandRecordPtr command_;
    Steps steps_;
    int step_ = 0;
    WordChoice choice_;
    bool showsAllWords_ = false;
    QSet<QString> closedDetails_;
};

// Turns steps into the rows of a diagram: it marks the words that vanished, folds runs of words that never change into
// one, and shortens long lists.
class FlowRowBuilder {
    Q_DECLARE_TR_FUNCTIONS(FlowRowBuilder)

public:
    explicit FlowRowBuilder(ExpansionView& view);

    std::vector<FlowRow> build();
    // The word as a chip that can be chosen.
    FlowWord wordFor(int step, int index) const;
    FlowWord moreWord(std::size_t count, bool canShow, const QString& key) const;

private:
    // Where a word of the step before went in its row, or -1 if it is not drawn.
    struct Placement {
        int position = -1;
        int lane = -1;
    };

    std::vector<bool> typedWordsThatChange() const;
    FlowRow emptyRow(int step) const;
    FlowRow firstRow();
    FlowRow laterRow(int step);

    ExpansionView& view_;
    const std::vector<Stage>& stages_;
    std::vector<Placement> placements_;
};

} // namespace nacre::ui
