#include "ui/panels/panel_settings.h"

#include "ui/models/command_facts.h"
#include "ui/models/visible_text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>

namespace nacre::ui {
namespace {

struct NoteSettings {
    Q_DECLARE_TR_FUNCTIONS(NoteSettings)

public:
    static QString keyOf(NoteKind kind) { return "notes/" + plainString(noteKindName(kind)); }

    static QList<std::pair<NoteKind, QString>> descriptions() {
        return {
            {NoteKind::Split, tr("An unquoted value is split into words")},
            {NoteKind::Globbed, tr("An unquoted value is replaced by file names")},
            {NoteKind::VanishedInTest, tr("An empty word vanishes from [ ]")},
            {NoteKind::UnmatchedGlob, tr("A pattern matches no file")},
            {NoteKind::LostAssignment, tr("An assignment is lost in a pipeline or subshell")},
            {NoteKind::HiddenStatus, tr("local or export hides a failure")},
            {NoteKind::ErrExitSuppressed, tr("set -e is suppressed")},
            {NoteKind::TruncatedInput, tr("A file is emptied before it is read")},
            {NoteKind::BraceRange, tr("A variable stands in a brace range")},
            {NoteKind::Octal, tr("A leading zero makes a number octal")},
            {NoteKind::CarriageReturn, tr("A word has a carriage return")},
        };
    }
};

} // namespace

unsigned hiddenNotesSetting() {
    unsigned kinds = 0;
    for (int number = 0; number < kNoteKindCount; ++number) {
        const auto kind = static_cast<NoteKind>(number);
        kinds |= Settings::instance().value(NoteSettings::keyOf(kind)).toBool(true) ? 0 : noteBit(kind);
    }
    return kinds;
}

QDialog* newNotesDialog(QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(NoteSettings::tr("Notes"));
    auto* column = new QVBoxLayout(dialog);
    auto* heading = new QLabel(NoteSettings::tr("Show a note when"));
    heading->setProperty("role", "heading");
    column->addWidget(heading);
    for (const auto& [kind, description] : NoteSettings::descriptions()) {
        auto* box = new QCheckBox(description);
        box->setChecked((hiddenNotesSetting() & noteBit(kind)) == 0);
        QObject::connect(box, &QCheckBox::toggled, dialog,
                         [key = NoteSettings::keyOf(kind)](bool on) { Settings::instance().setValue(key, on); });
        column->addWidget(box);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    column->addWidget(buttons);
    return dialog;
}

} // namespace nacre::ui
