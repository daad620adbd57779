#include "ui/window/settings_dialog.h"

#include "ui/settings/settings_table.h"
#include "ui/theme/theme.h"
#include "ui/window/shortcut_editor.h"

#include <QCheckBox>
#include <QFontComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>

namespace nacre::ui {
namespace {

// Shows the setting in the control now, and again whenever something else changes it.
void followSetting(QWidget* control, const char* key, const std::function<void()>& show) {
    control->setObjectName(key);
    show();
    QObject::connect(&Settings::instance(), &Settings::changed, control, [control, key, show](const QString& changed) {
        if (changed == key) {
            const QSignalBlocker blocker(control);
            show();
        }
    });
}

QCheckBox* newSettingCheckBox(Setting<bool> setting, const QString& label) {
    auto* box = new QCheckBox(label);
    followSetting(box, setting.key, [=] { box->setChecked(Settings::instance().get(setting)); });
    QObject::connect(box, &QCheckBox::toggled, box, [=](bool on) { Settings::instance().set(setting, on); });
    return box;
}

QSpinBox* newSettingSpinBox(Setting<int> setting, int least, int most, const QString& suffix) {
    auto* box = new QSpinBox;
    box->setRange(least, most);
    box->setSuffix(suffix);
    box->setKeyboardTracking(false); // Typing 5000 must not pass through a scrollback of 5 lines.
    followSetting(box, setting.key, [=] { box->setValue(Settings::instance().get(setting)); });
    QObject::connect(box, &QSpinBox::valueChanged, box, [=](int value) { Settings::instance().set(setting, value); });
    return box;
}

QComboBox* newSettingChoice(Setting<const char*> setting, const QList<std::pair<QString, QString>>& labelsAndValues) {
    auto* box = new QComboBox;
    for (const auto& [label, value] : labelsAndValues) {
        box->addItem(label, value);
    }
    followSetting(box, setting.key,
                  [=] { box->setCurrentIndex(std::max(0, box->findData(Settings::instance().get(setting)))); });
    QObject::connect(box, &QComboBox::currentIndexChanged, box,
                     [=] { Settings::instance().set(setting, box->currentData().toString()); });
    return box;
}

QFormLayout* newSettingsForm() {
    auto* form = new QFormLayout(new QWidget);
    form->setContentsMargins(18, 18, 18, 12);
    form->setHorizontalSpacing(16);
    form->setVerticalSpacing(12);
    return form;
}

QLabel* newSettingHint(const QString& text) {
    auto* label = new QLabel(text);
    label->setProperty("role", "muted");
    label->setWordWrap(true);
    return label;
}

} // namespace

SettingsDialog::SettingsDialog(ActionRegistry& actions, QWidget* parent) : QDialog(parent), pages_(new QTabWidget) {
    setWindowTitle(tr("Settings"));
    setAttribute(Qt::WA_DeleteOnClose);
    pages_->addTab(newAppearancePage(), tr("Appearance"));
    pages_->addTab(newTerminalPage(), tr("Terminal"));
    pages_->addTab(newStartPage(), tr("Start-up"));
    pages_->addTab(new ShortcutEditor(actions), tr("Shortcuts"));

    auto* done = new QPushButton(tr("Done"));
    done->setProperty("role", "primary");
    done->setAutoDefault(false);
    connect(done, &QPushButton::clicked, this, &QDialog::accept);
    auto* footer = new QHBoxLayout;
    footer->addWidget(newSettingHint(tr("Changes apply at once.")), 1);
    footer->addWidget(done);
    auto* column = new QVBoxLayout(this);
    column->addWidget(pages_);
    column->addLayout(footer);
    resize(600, 460);
}

void SettingsDialog::showShortcuts() {
    pages_->setCurrentWidget(findChild<ShortcutEditor*>());
}

QWidget* SettingsDialog::newAppearancePage() {
    auto* fonts = new QFontComboBox;
    fonts->setFontFilters(QFontComboBox::MonospacedFonts);
    fonts->setEditable(false);
    fonts->setObjectName(setting::kFontFamily.key);
    fonts->setCurrentText(QFontInfo(Theme::instance().monospaceFont()).family());
    connect(fonts, &QComboBox::textActivated, fonts,
            [](const QString& family) { Settings::instance().set(setting::kFontFamily, family); });

    QFormLayout* form = newSettingsForm();
    form->addRow(tr("Colours"),
                 newSettingChoice(setting::kColorScheme,
                                  {{tr("Follow the system"), "system"}, {tr("Light"), "light"}, {tr("Dark"), "dark"}}));
    form->addRow(tr("Font"), fonts);
    form->addRow(tr("Font size"), newSettingSpinBox(setting::kFontSize, setting::kSmallestFontSize,
                                                    setting::kLargestFontSize, tr(" pt")));
    form->addRow(tr("Cursor"),
                 newSettingChoice(setting::kCursorShape,
                                  {{tr("Block"), "block"}, {tr("Underline"), "underline"}, {tr("Bar"), "bar"}}));
    form->addRow(QString(), newSettingCheckBox(setting::kCursorBlinks, tr("The cursor blinks")));
    form->addRow(QString(), newSettingCheckBox(setting::kShowMenuBar, tr("Show the menu bar")));
    form->addRow(tr("Language"), newSettingChoice(setting::kLanguage, {{tr("Follow the system"), "system"},
                                                                       {"English", "en"},
                                                                       {"日本語", "ja"},
                                                                       {"Русский", "ru"},
                                                                       {"简体中文", "zh_CN"}}));
    form->addRow(QString(),
                 newSettingHint(
                     tr("The language applies to new windows. Languages other than English are machine-translated.")));
    return form->parentWidget();
}

QWidget* SettingsDialog::newTerminalPage() {
    QSpinBox* scrollback =
        newSettingSpinBox(setting::kScrollbackLines, -1, setting::kMostScrollbackLines, tr(" lines"));
    scrollback->setSpecialValueText(tr("No limit (kept in a temporary file)"));
    scrollback->setSingleStep(1000);

    QFormLayout* form = newSettingsForm();
    form->addRow(tr("Scrollback"), scrollback);
    form->addRow(
        tr("Bell"),
        newSettingChoice(setting::kBell, {{tr("Flash"), "flash"}, {tr("Sound"), "sound"}, {tr("Ignore"), "none"}}));
    form->addRow(tr("Long command"), newSettingSpinBox(setting::kLongCommandSeconds, 0, 3600, tr(" seconds")));
    form->addRow(QString(), newSettingHint(tr("A command that ran this long marks its tab if it ends out of sight.")));
    form->addRow(tr("Clipboard"),
                 newSettingCheckBox(setting::kConfirmPaste, tr("Ask before pasting lines that would run at once")));
    form->addRow(QString(), newSettingCheckBox(setting::kAllowClipboardWrites,
                                               tr("Let programs write to the clipboard (OSC 52)")));
    form->addRow(QString(), newSettingHint(tr("Programs can never read the clipboard.")));
    return form->parentWidget();
}

QWidget* SettingsDialog::newStartPage() {
    auto* command = new QLineEdit;
    command->setPlaceholderText("nacre-sh");
    followSetting(command, setting::kStartCommand.key,
                  [command] { command->setText(Settings::instance().get(setting::kStartCommand)); });
    connect(command, &QLineEdit::editingFinished, command,
            [command] { Settings::instance().set(setting::kStartCommand, command->text().trimmed()); });

    QFormLayout* form = newSettingsForm();
    form->addRow(tr("Start command"), command);
    form->addRow(QString(), newSettingHint(tr("What new terminals run. Put double quotes around words with spaces. The "
                                              "panels work only with nacre-sh.")));
    form->addRow(QString(), newSettingCheckBox(setting::kLoginShell, tr("Start as a login shell")));
    form->addRow(tr("Window"),
                 newSettingCheckBox(setting::kRestoreLayout, tr("Bring back tabs, splits and directories")));
    return form->parentWidget();
}

} // namespace nacre::ui
