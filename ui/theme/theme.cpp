#include "ui/theme/theme.h"

#include "ui/settings/settings_table.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QPointer>
#include <QProxyStyle>
#include <QStyleHints>
#include <QSvgRenderer>

namespace nacre::ui {
namespace {

constexpr Colors kDarkColors{
    .window = {0x13, 0x15, 0x1c},
    .surface = {0x1d, 0x20, 0x2a},
    .base = {0x18, 0x1a, 0x23},
    .raised = {0x28, 0x2c, 0x39},
    .border = {0x30, 0x35, 0x45},
    .selection = {0x30, 0x39, 0x5c},
    .text = {0xdd, 0xe1, 0xec},
    .mutedText = {0x9d, 0xa5, 0xbb},
    .faintText = {0x70, 0x78, 0x90},
    .accent = {0x9d, 0xa9, 0xff},
    .onAccent = {0x13, 0x15, 0x1c},
    .success = {0x7f, 0xd6, 0x9b},
    .warning = {0xf0, 0xc6, 0x74},
    .error = {0xff, 0x84, 0x8c},
    .blue = {0x7f, 0xb4, 0xff},
    .cyan = {0x6f, 0xd6, 0xdc},
    .green = {0x8f, 0xd9, 0x94},
    .yellow = {0xea, 0xcd, 0x7c},
    .orange = {0xff, 0xab, 0x76},
    .pink = {0xf7, 0x96, 0xc8},
    .purple = {0xc4, 0xa2, 0xff},
};

constexpr Colors kLightColors{
    .window = {0xec, 0xec, 0xf2},
    .surface = {0xf7, 0xf7, 0xfa},
    .base = {0xff, 0xff, 0xff},
    .raised = {0xe9, 0xea, 0xf1},
    .border = {0xd5, 0xd7, 0xe2},
    .selection = {0xda, 0xde, 0xfb},
    .text = {0x23, 0x26, 0x33},
    .mutedText = {0x59, 0x5f, 0x75},
    .faintText = {0x83, 0x89, 0x9d},
    .accent = {0x4a, 0x53, 0xd0},
    .onAccent = {0xff, 0xff, 0xff},
    .success = {0x1a, 0x75, 0x3f},
    .warning = {0x8c, 0x5c, 0x00},
    .error = {0xc2, 0x28, 0x3a},
    .blue = {0x1c, 0x5f, 0xc4},
    .cyan = {0x08, 0x70, 0x7c},
    .green = {0x26, 0x73, 0x2f},
    .yellow = {0x7f, 0x63, 0x00},
    .orange = {0xad, 0x4b, 0x08},
    .pink = {0xb5, 0x2b, 0x77},
    .purple = {0x77, 0x3f, 0xc9},
};

// Looks its colour up when drawn, so that icons follow the theme without being set again.
class TintedIconEngine : public QIconEngine {
public:
    TintedIconEngine(QString name, QColor Colors::* color) : name_(std::move(name)), color_(color) {}

    QIconEngine* clone() const override { return new TintedIconEngine(name_, color_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square, pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const Colors& colors = Theme::instance().colors();
        const QColor color = mode == QIcon::Disabled ? Theme::instance().tint(colors.faintText, 0.6F) : colors.*color_;
        const QString key = QString("nacre/%1/%2/%3").arg(name_, color.name()).arg(size.width());
        QPixmap result;
        if (size.isEmpty() || QPixmapCache::find(key, &result)) {
            return result;
        }
        result = QPixmap(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        QSvgRenderer(":/nacre/icons/" + name_ + ".svg").render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(result.rect(), color);
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QString name_;
    QColor Colors::* color_;
};

QFont configuredMonospaceFont() {
    const QString family = Settings::instance().get(setting::kFontFamily);
    QFont font(family.isEmpty() ? QFontDatabase::systemFont(QFontDatabase::FixedFont).family() : family);
    font.setStyleHint(QFont::Monospace);
    font.setFixedPitch(true);
    font.setPointSize(std::clamp(Settings::instance().get(setting::kFontSize), setting::kSmallestFontSize,
                                 setting::kLargestFontSize));
    return font;
}

QPalette paletteFrom(const Colors& colors) {
    QPalette palette(colors.raised, colors.surface);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colors.text);
        palette.setColor(QPalette::Disabled, role, colors.faintText);
    }
    palette.setColor(QPalette::Base, colors.base);
    palette.setColor(QPalette::AlternateBase, colors.surface);
    palette.setColor(QPalette::Highlight, colors.selection);
    palette.setColor(QPalette::HighlightedText, colors.text);
    palette.setColor(QPalette::PlaceholderText, colors.faintText);
    palette.setColor(QPalette::ToolTipBase, colors.raised);
    palette.setColor(QPalette::ToolTipText, colors.text);
    palette.setColor(QPalette::Link, colors.accent);
    palette.setColor(QPalette::Mid, colors.border);
    return palette;
}

class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    // The usual clear button comes from the desktop's icon theme, and reading that would slow every start.
    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override {
        return which == SP_LineEditClearButton ? Theme::icon("close")
                                               : QProxyStyle::standardIcon(which, option, widget);
    }
};

} // namespace

Theme& Theme::instance() {
    static QPointer<Theme> theme;
    if (theme.isNull()) {
        theme = new Theme(QCoreApplication::instance());
        theme->update();
    }
    return *theme;
}

Theme::Theme(QObject* parent) : QObject(parent) {
    QApplication::setStyle(new Style);
    connect(&Settings::instance(), &Settings::changed, this, &Theme::update);
    connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, this, &Theme::update);
}

QIcon Theme::icon(const QString& name, QColor Colors::* color) {
    return QIcon(new TintedIconEngine(name, color));
}

QColor Theme::tint(const QColor& hue, float strength) const {
    const QColor& ground = colors_->surface;
    return QColor::fromRgbF(std::lerp(ground.redF(), hue.redF(), strength),
                            std::lerp(ground.greenF(), hue.greenF(), strength),
                            std::lerp(ground.blueF(), hue.blueF(), strength));
}

void Theme::update() {
    const QString scheme = Settings::instance().get(setting::kColorScheme);
    const bool systemIsLight = QGuiApplication::styleHints()->colorScheme() == Qt::ColorScheme::Light;
    dark_ = scheme == "dark" || (scheme != "light" && !systemIsLight);

    const Colors* colors = dark_ ? &kDarkColors : &kLightColors;
    const QFont font = configuredMonospaceFont();
    if (colors == colors_ && font == monospace_) {
        return;
    }
    monospace_ = font;
    if (colors != colors_) {
        colors_ = colors;
        styleApplication();
    }
    emit changed();
}

void Theme::styleApplication() const {
    static constexpr std::pair<const char*, QColor Colors::*> kTokens[] = {
        {"@window", &Colors::window}, {"@surface", &Colors::surface},   {"@base", &Colors::base},
        {"@raised", &Colors::raised}, {"@border", &Colors::border},     {"@selection", &Colors::selection},
        {"@text", &Colors::text},     {"@muted", &Colors::mutedText},   {"@faint", &Colors::faintText},
        {"@accent", &Colors::accent}, {"@onAccent", &Colors::onAccent},
    };
    QFile file(":/nacre/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    for (const auto& [token, color] : kTokens) {
        sheet.replace(QLatin1String(token), (colors_->*color).name());
    }
    sheet.replace("@scheme", dark_ ? "dark" : "light");
    QApplication::setPalette(paletteFrom(*colors_));
    qApp->setStyleSheet(sheet);
}

} // namespace nacre::ui
