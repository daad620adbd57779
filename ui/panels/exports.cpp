#include "ui/panels/exports.h"

#include "shellcore/protocol/explain.h"
#include "shellcore/protocol/trace_file.h"
#include "ui/panels/command_header.h"
#include "ui/panels/drawing/command_text.h"
#include "ui/panels/panel.h"
#include "ui/panels/panel_deck.h"
#include "ui/session/engine_link.h"

#include <QApplication>
#include <QBoxLayout>
#include <QBuffer>
#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSaveFile>

namespace nacre::ui {
namespace {

struct Exports {
    Q_DECLARE_TR_FUNCTIONS(Exports)
};

} // namespace

QString explanationText(const Subject& subject) {
    const ExplainStyle style{.hiddenNotes = subject.hiddenNotes(),
                             .render = [](const Sentence& sentence) { return translated(sentence).toStdString(); }};
    return plainString(explainText(*subject.command(), style));
}

QByteArray pictureAsPng(const Subject& subject, const PanelDeck& deck) {
    Page page(std::max(deck.width(), 640));
    if (deck.isAboutCommand()) {
        CommandHeader::composeText(page, subject, 12);
    }
    page.heading(deck.nameOf(deck.currentId()));
    deck.currentPanel()->compose(page);
    QBuffer buffer;
    page.picture().save(&buffer, "PNG");
    return buffer.data();
}

QByteArray traceOf(const ShellLog& log) {
    std::vector<CommandRecordPtr> records = log.commands().records();
    for (CommandRecordPtr& record : records) {
        record = std::make_shared<CommandRecord>(log.shown(*record));
    }
    return QByteArray::fromStdString(traceText(records, log.state()));
}

std::optional<QString> outputText(const Subject& subject) {
    const CapturedOutput* output = subject.command() ? subject.log()->outputOf(subject.command()->line) : nullptr;
    if (output == nullptr) {
        return std::nullopt;
    }
    return plainString(subject.log()->shown(output->text.toStdString()));
}

QDialog* newOutputDialog(const Subject& subject, QWidget* parent) {
    const CapturedOutput& output = *subject.log()->outputOf(subject.command()->line);
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Exports::tr("Output of %1").arg(oneLine(subject.command()->text, 60)));
    dialog->resize(760, 480);
    auto* text = new QPlainTextEdit;
    text->setAccessibleName(Exports::tr("Output"));
    text->setReadOnly(true);
    text->setFrameShape(QFrame::NoFrame);
    text->setFont(Theme::instance().monospaceFont());
    text->setPlaceholderText(Exports::tr("It wrote nothing to the terminal."));
    text->setPlainText(outputText(subject).value_or(QString()));
    QString remark = Exports::tr("All that its command line wrote to the terminal.");
    if (output.droppedBytes > 0) {
        remark = Exports::tr("%1 are left out of the middle.").arg(sizeText(output.droppedBytes));
    }
    auto* label = new QLabel(remark);
    label->setProperty("role", "muted");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons->addButton(Exports::tr("Copy"), QDialogButtonBox::ActionRole), &QPushButton::clicked, text,
                     [text] { QApplication::clipboard()->setText(text->toPlainText()); });
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(label, 1);
    bottom->addWidget(buttons);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(text);
    column->addLayout(bottom);
    return dialog;
}

QString savePrivately(const QString& path, const QByteArray& content) {
    QSaveFile file(path);
    const bool saved = file.open(QIODevice::WriteOnly) && file.setPermissions(QFile::ReadOwner | QFile::WriteOwner) &&
                       file.write(content) == content.size() && file.commit();
    return saved ? QString() : Exports::tr("%1 could not be saved: %2").arg(path, file.errorString());
}

} // namespace nacre::ui
