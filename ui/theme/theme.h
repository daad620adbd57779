#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QObject>

namespace nacre::ui {

// The colours that every widget draws with. Each hue is readable as text on `window`, `surface` and `base`.
struct Colors {
    QColor window;  // Bars and headers.
    QColor surface; // Panels.
    QColor base;    // The terminal, the editor and input fields.
    QColor raised;  // Cards, chips, menus and hovered rows.
    QColor border;
    QColor selection;
    QColor text;
    QColor mutedText;
    QColor faintText;
    QColor accent;
    QColor onAccent;
    QColor success;
    QColor warning;
    QColor error;
    QColor blue;
    QColor cyan;
    QColor green;
    QColor yellow;
    QColor orange;
    QColor pink;
    QColor purple;
};

// The look of the application, which follows the settings and the system. GUI thread only.
// The first call of instance() styles the QApplication, so standard widgets need no styling of their own. A QLabel with
// the property role="muted" or "heading" and a QPushButton with role="primary" get those looks.
class Theme : public QObject {
    Q_OBJECT

public:
    static Theme& instance();

    bool isDark() const { return dark_; }
    const Colors& colors() const { return *colors_; }
    // The user's terminal font, for all shell text.
    const QFont& monospaceFont() const { return monospace_; }

    // resources/icons/NAME.svg, drawn in the given colour of whichever theme is current.
    static QIcon icon(const QString& name, QColor Colors::* color = &Colors::mutedText);
    // An opaque wash of `hue` over the panel colour, to put behind text of that hue.
    QColor tint(const QColor& hue, float strength = 0.16F) const;

signals:
    // The colours or the font changed.
    void changed();

private:
    explicit Theme(QObject* parent);
    void update();
    void styleApplication() const;

    bool dark_ = true;
    const Colors* colors_ = nullptr;
    QFont monospace_;
};

} // namespace nacre::ui
