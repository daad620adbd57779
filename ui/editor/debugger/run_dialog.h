#pragma once

#include "ui/editor/debugger/run_settings.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace nacre::ui {

// Edits one script's RunSettings, and accepts only ones that can be started.
class RunDialog : public QDialog {
    Q_OBJECT

public:
    RunDialog(QString path, const RunSettings& settings, QWidget* parent);

    RunSettings settings() const;

private:
    void validate();

    QString path_;
    QLineEdit* arguments_;
    QLineEdit* directory_;
    QPlainTextEdit* environment_;
    QCheckBox* followChildScripts_;
    QCheckBox* record_;
    QLabel* verdict_;
    QPushButton* accept_ = nullptr;
};

} // namespace nacre::ui
