#include "ui/editor/debugger/breakpoint_dialog.h"

#include "ui/editor/debugger/debug_text.h"
#include "ui/editor/view/display_text.h"
#include "ui/theme/theme.h"

#include <QComboBox>
#include <QCompleter>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace nacre::ui {
namespace {

using BreakKind = debug::Breakpoint::Kind;

QLineEdit* makeBreakpointField(const std::string& text, const QString& name, const QString& example) {
    auto* const field = new QLineEdit(QString::fromStdString(text));
    field->setAccessibleName(name);
    field->setPlaceholderText(example);
    field->setFont(scaledFont(Theme::instance().monospaceFont(), 0.92));
    return field;
}

bool takesName(BreakKind kind) {
    return kind == BreakKind::Function || kind == BreakKind::Variable || kind == BreakKind::Signal;
}

} // namespace

BreakpointDialog::BreakpointDialog(debug::Breakpoint breakpoint, QStringList functions, QWidget* parent)
    : QDialog(parent), original_(std::move(breakpoint)), functions_(std::move(functions)), form_(new QFormLayout(this)),
      kind_(new QComboBox), nameLabel_(makePlainLabel()), name_(makeBreakpointField(original_.name, tr("Name"), {})),
      condition_(makeBreakpointField(original_.condition, tr("Only if"), "[[ $file == *.log ]]")),
      hits_(makeBreakpointField(original_.hitCondition, tr("On hit"), tr("5, >5, or %5 for every fifth"))),
      message_(makeBreakpointField(original_.logMessage, tr("Log instead"), tr("now at $file"))),
      verdict_(makePlainLabel({}, "muted")) {
    setWindowTitle(original_.id == 0 ? tr("Add Breakpoint") : tr("Edit Breakpoint"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(500);
    for (int number = 0; number <= static_cast<int>(BreakKind::Signal); ++number) {
        kind_->addItem(DebugText::kind(static_cast<BreakKind>(number)));
    }
    kind_->setItemText(static_cast<int>(BreakKind::Line), tr("Line %1 is reached").arg(original_.line));
    kind_->setCurrentIndex(static_cast<int>(original_.kind));
    kind_->setEnabled(original_.id == 0);
    kind_->setAccessibleName(tr("Pause when"));
    verdict_->setObjectName("verdict");
    verdict_->setWordWrap(true);
    verdict_->setMinimumHeight(2 * fontMetrics().height());
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    accept_->setProperty("role", "primary");

    form_->setContentsMargins(18, 18, 18, 14);
    form_->setSpacing(10);
    form_->addRow(tr("Pause when"), kind_);
    form_->addRow(nameLabel_, name_);
    for (QLineEdit* field : {condition_, hits_, message_}) {
        form_->addRow(field->accessibleName(), field);
    }
    form_->addRow(verdict_);
    form_->addRow(buttons);

    connect(kind_, &QComboBox::currentIndexChanged, this, &BreakpointDialog::showKind);
    for (const QLineEdit* field : {name_, hits_, message_}) {
        connect(field, &QLineEdit::textChanged, this, &BreakpointDialog::validate);
    }
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showKind();
    (takesName(kind()) ? name_ : condition_)->setFocus();
}

BreakKind BreakpointDialog::kind() const {
    return static_cast<BreakKind>(kind_->currentIndex());
}

debug::Breakpoint BreakpointDialog::breakpoint() const {
    debug::Breakpoint edited = original_;
    edited.kind = kind();
    edited.line = kind() == BreakKind::Line ? edited.line : 0;
    edited.name = takesName(kind()) ? name_->text().trimmed().toStdString() : std::string();
    edited.condition = condition_->text().trimmed().toStdString();
    edited.hitCondition = hits_->text().remove(' ').toStdString();
    edited.logMessage = message_->text().toStdString();
    return edited;
}

void BreakpointDialog::showKind() {
    form_->setRowVisible(name_, takesName(kind()));
    QStringList completions;
    if (kind() == BreakKind::Function) {
        nameLabel_->setText(tr("Function"));
        completions = functions_;
    } else if (kind() == BreakKind::Signal) {
        nameLabel_->setText(tr("Signal"));
        completions = {"ALRM", "CHLD", "HUP", "INT", "PIPE", "QUIT", "TERM", "USR1", "USR2", "WINCH"};
    } else {
        nameLabel_->setText(tr("Variable"));
    }
    name_->setPlaceholderText(kind() == BreakKind::Signal ? tr("INT, or empty for any") : QString());
    name_->setCompleter(new QCompleter(completions, name_));
    validate();
}

QString BreakpointDialog::problem() const {
    static const QRegularExpression variableName("^[A-Za-z_][A-Za-z0-9_]*$");
    static const QRegularExpression hitCondition("^((==|[<>]=?|%)?[1-9][0-9]{0,8})?$");
    const debug::Breakpoint edited = breakpoint();
    if (kind() == BreakKind::Function && edited.name.empty()) {
        return tr("Name the function.");
    }
    if (kind() == BreakKind::Variable && !QString::fromStdString(edited.name).contains(variableName)) {
        return tr("Name the variable, without a dollar sign.");
    }
    if (!QString::fromStdString(edited.hitCondition).contains(hitCondition)) {
        return tr("Write the hit as a number, alone or after one of > >= < <= %.");
    }
    return {};
}

void BreakpointDialog::validate() {
    const QString advice = message_->text().isEmpty()
                               ? tr("The condition is a command, or the inside of [[ ]] or (( )).")
                               : tr("The message is expanded and written to the console, and the script goes on.");
    verdict_->setText(problem().isEmpty() ? advice : problem());
    verdict_->setStyleSheet(problem().isEmpty() ? QString() : "color: " + Theme::instance().colors().error.name());
    accept_->setEnabled(problem().isEmpty());
}

} // namespace nacre::ui
