#include "ui/models/visible_text.h"

#include <QCoreApplication>
#include <QLocale>

#include <bit>
#include <utility>

namespace nacre::ui {
namespace {

struct DecodedCharacter {
    char32_t code = 0;
    std::size_t length = 0; // 0 if the bytes are not UTF-8.
};

DecodedCharacter decodeFirstCharacter(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    if (lead < 0x80) {
        return {.code = lead, .length = 1};
    }
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length < 2 || length > 4 || length > bytes.size()) {
        return {};
    }
    const QByteArrayView sequence(bytes.substr(0, length));
    if (!sequence.isValidUtf8()) {
        return {};
    }
    char32_t code = lead & (0x7FU >> length);
    for (const char byte : bytes.substr(1, length - 1)) {
        code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    return {.code = code, .length = length};
}

QString hexEscape(const char* prefix, char32_t code, int digits) {
    return QLatin1String(prefix) + QString::number(code, 16).toUpper().rightJustified(digits, '0');
}

// Empty if the character can stand for itself.
QString signFor(char32_t code, Blanks blanks) {
    constexpr char32_t kEmojiJoiner = 0x200D;
    switch (code) {
    case ' ':
        return blanks == Blanks::Marked ? QStringLiteral("␣") : QString();
    case '\t':
        return blanks == Blanks::MultiLine ? QStringLiteral("    ") : QStringLiteral("⇥");
    case '\n':
        return blanks == Blanks::MultiLine ? QString() : QStringLiteral("↵");
    case '\r':
        return QStringLiteral("\\r");
    case '\033':
        return QStringLiteral("\\e");
    case kEmojiJoiner:
        return {};
    default:
        break;
    }
    if (code < 0x80) {
        return QChar::isPrint(code) ? QString() : hexEscape("\\x", code, 2);
    }
    if (QChar::isSpace(code) || !QChar::isPrint(code)) {
        return code > 0xFFFF ? hexEscape("\\U", code, 8) : hexEscape("\\u", code, 4);
    }
    return {};
}

} // namespace

VisibleText::VisibleText(std::string_view bytes, Blanks blanks, std::size_t limit) {
    std::size_t offset = 0;
    while (offset < std::min(bytes.size(), limit)) {
        const auto [code, length] = decodeFirstCharacter(bytes.substr(offset));
        const std::size_t used = std::max<std::size_t>(length, 1);
        positions_.insert(positions_.size(), static_cast<qsizetype>(used), text.size());
        if (length == 0) {
            appendSign(hexEscape("\\x", static_cast<unsigned char>(bytes[offset]), 2));
        } else if (const QString sign = signFor(code, blanks); !sign.isEmpty()) {
            appendSign(sign);
        } else {
            text += QStringView(QChar::fromUcs4(code == '\n' ? char32_t{QChar::LineSeparator} : code));
        }
        offset += used;
    }
    if (offset < bytes.size()) {
        appendSign(QStringLiteral("…"));
    }
}

qsizetype VisibleText::position(std::size_t offset) const {
    return std::cmp_less(offset, positions_.size()) ? positions_[static_cast<qsizetype>(offset)] : text.size();
}

void VisibleText::appendSign(const QString& sign) {
    if (signs.isEmpty() || signs.last().end != text.size()) {
        signs.append({.begin = text.size(), .end = text.size()});
    }
    text += sign;
    signs.last().end = text.size();
}

QString oneLine(std::string_view bytes, std::size_t limit) {
    return VisibleText(bytes, Blanks::OneLine, limit).text;
}

QString plainString(std::string_view bytes) {
    return QString::fromUtf8(bytes.data(), static_cast<qsizetype>(bytes.size()));
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString durationText(qint64 microseconds) {
    const QLocale locale;
    const double milliseconds = static_cast<double>(microseconds) / 1000;
    const qint64 seconds = microseconds / 1000000;
    if (milliseconds < 1) {
        return QCoreApplication::translate("Units", "<1 ms");
    }
    if (seconds == 0) {
        return QCoreApplication::translate("Units", "%1 ms").arg(microseconds / 1000);
    }
    if (seconds < 60) {
        return QCoreApplication::translate("Units", "%1 s").arg(locale.toString(milliseconds / 1000, 'f', 1));
    }
    if (seconds < 3600) {
        return QCoreApplication::translate("Units", "%1 min %2 s").arg(seconds / 60).arg(seconds % 60);
    }
    return QCoreApplication::translate("Units", "%1 h %2 min").arg(seconds / 3600).arg(seconds / 60 % 60);
}

QString sizeText(qint64 bytes) {
    return QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat);
}

QString countText(quint64 count) {
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(count);
}

} // namespace nacre::ui
