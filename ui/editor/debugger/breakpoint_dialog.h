#pragma once

#include "shellcore/debug/types.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace nacre::ui {

// Edits one breakpoint. The kind can be chosen only for a new one, whose id is 0.
class BreakpointDialog : public QDialog {
    Q_OBJECT

public:
    // `functions` are offered as completions.
    BreakpointDialog(debug::Breakpoint breakpoint, QStringList functions, QWidget* parent);

    debug::Breakpoint breakpoint() const;

private:
    debug::Breakpoint::Kind kind() const;
    void showKind();
    QString problem() const;
    void validate();

    debug::Breakpoint original_;
    QStringList functions_;
    QFormLayout* form_;
    QComboBox* kind_;
    QLabel* nameLabel_;
    QLineEdit* name_;
    QLineEdit* condition_;
    QLineEdit* hits_;
    QLineEdit* message_;
    QLabel* verdict_;
    QPushButton* accept_ = nullptr;
};

} // namespace nacre::ui
