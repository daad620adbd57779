#include "ui/settings/language.h"

#include "ui/settings/settings_table.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace nacre::ui {

void installTranslations() {
    const QString chosen = Settings::instance().get(setting::kLanguage);
    const QLocale locale = chosen == "system" ? QLocale::system() : QLocale(chosen);
    // Also decides which country's forms of the Chinese characters a font is asked for.
    if (chosen != "system") {
        QLocale::setDefault(locale);
    }
    const auto install = [&](const QString& name, const QString& folder) {
        auto translator = std::make_unique<QTranslator>(QCoreApplication::instance());
        return translator->load(locale, name, "_", folder) && QCoreApplication::installTranslator(translator.release());
    };
    if (!locale.uiLanguages().value(0).startsWith("en") && install("nacre", ":/nacre/translations")) {
        install("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }
}

} // namespace nacre::ui
