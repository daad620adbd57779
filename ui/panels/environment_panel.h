#pragma once

#include "ui/models/environment_model.h"
#include "ui/panels/panel.h"

class QLineEdit;

namespace nacre::ui {

class RowView;

// The shell's variables and other state, with a card for the chosen row from which it can be changed.
class EnvironmentPanel : public Panel {
    Q_OBJECT

public:
    explicit EnvironmentPanel(Subject& subject);

    void compose(Page& page) override;

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void rebuild();
    void restoreOpenRows(const QModelIndex& parent);
    void paintRow(QPainter& painter, const QRectF& rect, const EnvironmentRow& row) const;
    const EnvironmentRow* currentRow() const;
    void showCurrentRow();
    void composeCard(Page& page);
    void addCardButtons(Page& page, const EnvironmentRow& row);
    // The row with its secrets, if any, in plain sight.
    std::optional<EnvironmentRow> unmaskedRow() const;
    void activateRow();
    void startEditing(const std::string& name, const QString& text);
    void finishEditing();
    void send(const Request& request);

    EnvironmentModel model_;
    QLineEdit* filter_;
    RowView* view_;
    Sheet* card_;
    QWidget* editorBar_;
    QLineEdit* editor_;
    QString currentKey_;
    QString revealedKey_;
    QHash<QString, bool> openRows_;
    // Empty while a new variable is being entered.
    std::string editedName_;
    CommandRecordPtr builtFor_;
    bool rebuilding_ = false;
};

} // namespace nacre::ui
