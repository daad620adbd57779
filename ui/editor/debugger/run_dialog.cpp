#include "ui/editor/debugger/run_dialog.h"

#include "ui/editor/view/display_text.h"
#include "ui/theme/theme.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace nacre::ui {

RunDialog::RunDialog(QString path, const RunSettings& settings, QWidget* parent)
    : QDialog(parent), path_(std::move(path)), arguments_(new QLineEdit(settings.arguments)),
      directory_(new QLineEdit(settings.directory)), environment_(new QPlainTextEdit(settings.environment.join('\n'))),
      followChildScripts_(new QCheckBox(tr("Follow child bash scripts, by running them in Nacre's shell"))),
      record_(new QCheckBox(tr("Record the run, for stepping back"))), verdict_(makePlainLabel({}, "muted")) {
    setWindowTitle(tr("Run Settings for %1").arg(oneLine(QFileInfo(path_).fileName())));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(560);
    const auto describe = [](auto* field, const QString& name, const QString& example) {
        field->setAccessibleName(name);
        field->setPlaceholderText(example);
        field->setFont(scaledFont(Theme::instance().monospaceFont(), 0.92));
    };
    describe(arguments_, tr("Arguments"), "--verbose 'my notes.txt'");
    describe(directory_, tr("Directory"), tr("The script's folder"));
    describe(environment_, tr("Environment"), tr("NAME=value, one on each line"));
    environment_->setTabChangesFocus(true);
    environment_->setFixedHeight(96);
    followChildScripts_->setChecked(settings.followChildScripts);
    record_->setChecked(settings.record);
    verdict_->setObjectName("verdict");
    verdict_->setWordWrap(true);
    verdict_->setMinimumHeight(2 * fontMetrics().height());

    QToolButton* const browse = makeIconButton("folder", tr("Choose a directory"));
    auto* const directoryRow = new QHBoxLayout;
    directoryRow->addWidget(directory_);
    directoryRow->addWidget(browse);
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    accept_->setProperty("role", "primary");

    auto* const form = new QFormLayout(this);
    form->setContentsMargins(18, 18, 18, 14);
    form->setSpacing(10);
    form->addRow(tr("Arguments"), arguments_);
    form->addRow(tr("Directory"), directoryRow);
    form->addRow(tr("Environment"), environment_);
    form->addRow(tr("Debugging"), followChildScripts_);
    form->addRow(QString(), record_);
    form->addRow(verdict_);
    form->addRow(buttons);

    connect(browse, &QToolButton::clicked, this, [this] {
        const QString chosen = QFileDialog::getExistingDirectory(this, tr("Directory"), QFileInfo(path_).path());
        directory_->setText(chosen.isEmpty() ? directory_->text() : chosen);
    });
    connect(arguments_, &QLineEdit::textChanged, this, &RunDialog::validate);
    connect(directory_, &QLineEdit::textChanged, this, &RunDialog::validate);
    connect(environment_, &QPlainTextEdit::textChanged, this, &RunDialog::validate);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    validate();
}

RunSettings RunDialog::settings() const {
    return {arguments_->text(), directory_->text(), environment_->toPlainText().split('\n', Qt::SkipEmptyParts),
            followChildScripts_->isChecked(), record_->isChecked()};
}

void RunDialog::validate() {
    QString problem;
    const std::optional<Launch> launch = settings().launch(path_, path_, {}, problem);
    QStringList numbered;
    for (qsizetype index = 1; launch && index < launch->arguments.size(); ++index) {
        numbered.append(QString("$%1 = %2").arg(QString::number(index), oneLine(launch->arguments[index])));
    }
    verdict_->setText(launch ? numbered.join("     ") : oneLine(problem));
    verdict_->setStyleSheet(launch ? QString() : "color: " + Theme::instance().colors().error.name());
    accept_->setEnabled(launch.has_value());
}

} // namespace nacre::ui
