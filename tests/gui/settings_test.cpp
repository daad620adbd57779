#include "tests/gui/support/gui_test.h"
#include "ui/settings/action_registry.h"
#include "ui/settings/language.h"
#include "ui/settings/settings_table.h"
#include "ui/theme/theme.h"

#include <QAction>
#include <QSignalSpy>
#include <QTranslator>

using namespace nacre::ui;
using namespace nacre::ui::test;

namespace {

double luminance(const QColor& color) {
    const auto linear = [](double part) {
        return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
    };
    return (0.2126 * linear(color.redF())) + (0.7152 * linear(color.greenF())) + (0.0722 * linear(color.blueF()));
}

double contrast(const QColor& one, const QColor& other) {
    const double first = luminance(one) + 0.05;
    const double second = luminance(other) + 0.05;
    return std::max(first, second) / std::min(first, second);
}

} // namespace

class SettingsTest : public QObject {
    Q_OBJECT

private slots:
    void valuesSurviveAndStayPrivate() {
        const QString path = QDir::home().filePath("new/settings.json");
        Settings(path).set(setting::kFontSize, 17);
        QCOMPARE(Settings(path).get(setting::kFontSize), 17);
        QCOMPARE(QFile::permissions(path) & (QFile::ReadGroup | QFile::ReadOther), QFile::Permissions());
    }

    void wrongTypeReadsAsTheDefault() {
        const Settings settings(writeFile("typed.json", R"({"version": 1, "appearance/fontSize": "big"})"));
        QCOMPARE(settings.get(setting::kFontSize), setting::kFontSize.fallback);
    }

    void readsFilesAsEditorsSaveThem() {
        const QString text = "{\"version\": 1,\r\n\"appearance/fontSize\": 14}";
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            QStringEncoder encoder(encoding, QStringConverter::Flag::WriteBom);
            QCOMPARE(Settings(writeFile("encoded.json", encoder(text))).get(setting::kFontSize), 14);
        }
    }

    void unusableFileIsKeptAside_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("reason");
        QTest::newRow("truncated") << QByteArray("{\"version\": 1, \"appear") << "damaged";
        QTest::newRow("array") << QByteArray("[1]") << "no version";
        QTest::newRow("newer") << QByteArray(R"({"version": 99})") << "newer";
        QTest::newRow("latin1") << QByteArray("{\"version\": 1, \"a\": \"\xe9 \"}") << "UTF-8";
    }

    void unusableFileIsKeptAside() {
        const QFETCH(QByteArray, content);
        const QFETCH(QString, reason);
        const QString path = writeFile(QString(QTest::currentDataTag()) + "/settings.json", content);
        Settings settings(path);
        QVERIFY2(settings.problem().contains(reason), qPrintable(settings.problem()));
        settings.set(setting::kFontSize, 12);
        QCOMPARE(readFile(path + ".kept"), content);
        QCOMPARE(Settings(path).get(setting::kFontSize), 12);
    }

    void failedSaveIsReportedAndStillApplies() {
        Settings settings(writeFile("not-a-folder", "") + "/settings.json");
        const QSignalSpy problems(&settings, &Settings::problemFound);
        settings.set(setting::kFontSize, 13);
        QCOMPARE(problems.size(), 1);
        QCOMPARE(settings.get(setting::kFontSize), 13);
    }

    void followsAnotherWindow() {
        const QString path = writeFile("shared/settings.json", R"({"version": 1})");
        Settings watching(path);
        watching.watchFile();
        for (const int size : {20, 21}) {
            Settings(path).set(setting::kFontSize, size);
            QVERIFY(waitFor([&] { return watching.get(setting::kFontSize) == size; }));
        }
    }

    void rebindingTakesTheKeyFromItsHolder() {
        QWidget window;
        ActionRegistry actions(&window);
        const QAction* first = actions.add({.id = "first", .shortcut = "Ctrl+Shift+1"});
        const QAction* second = actions.add({.id = "second"});
        QCOMPARE(actions.rebind("second", QKeySequence("Ctrl+Shift+1")), first);
        QVERIFY(first->shortcut().isEmpty());
        QCOMPARE(second->shortcut(), QKeySequence("Ctrl+Shift+1"));
        actions.resetShortcuts();
        QCOMPARE(first->shortcut(), QKeySequence("Ctrl+Shift+1"));
        QVERIFY(second->shortcut().isEmpty());
    }

    void theLanguageCanBeChosen_data() {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("fileMenu");
        QTest::newRow("en") << "en" << "File";
        QTest::newRow("ja") << "ja" << "ファイル";
        QTest::newRow("ru") << "ru" << "Файл";
        QTest::newRow("zh_CN") << "zh_CN" << "文件";
    }

    void theLanguageCanBeChosen() {
        const QFETCH(QString, language);
        const QFETCH(QString, fileMenu);
        Settings::instance().set(setting::kLanguage, language);
        installTranslations();
        const QString title = ActionRegistry::menuTitle(Menu::File);
        qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
        QCOMPARE(title, fileMenu);
    }

    void bothThemesAreReadable() {
        for (const QString scheme : {"light", "dark"}) {
            Settings::instance().set(setting::kColorScheme, scheme);
            QCOMPARE(Theme::instance().isDark(), scheme == "dark");
            const Colors& colors = Theme::instance().colors();
            QCOMPARE(QApplication::palette().color(QPalette::Base), colors.base);
            for (const QColor& ink :
                 {colors.text, colors.mutedText, colors.accent, colors.success, colors.warning, colors.error,
                  colors.blue, colors.cyan, colors.green, colors.yellow, colors.orange, colors.pink, colors.purple}) {
                for (const QColor& paper : {colors.window, colors.surface, colors.base}) {
                    QVERIFY2(contrast(ink, paper) >= 4.5, qPrintable(ink.name() + " on " + paper.name()));
                }
            }
        }
    }

    void everyIconDraws() {
        const QFileInfoList files = QDir(":/nacre/icons").entryInfoList();
        QVERIFY(!files.isEmpty());
        QImage blank(16, 16, QImage::Format_ARGB32_Premultiplied);
        blank.fill(Qt::transparent);
        for (const QFileInfo& file : files) {
            QVERIFY2(Theme::icon(file.baseName()).pixmap(16).toImage() != blank, qPrintable(file.baseName()));
        }
    }
};

NACRE_GUI_TEST_MAIN(SettingsTest)
#include "settings_test.moc"
