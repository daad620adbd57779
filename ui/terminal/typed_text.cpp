#include "ui/terminal/typed_text.h"

#include <QDir>
#include <QUrl>

namespace nacre::ui {
namespace {

// Direction overrides count too, since they make text read as something it is not.
bool isInvisibleControl(QChar character) {
    const char16_t code = character.unicode();
    return character.category() == QChar::Other_Control || (code >= 0x202a && code <= 0x202e) ||
           (code >= 0x2066 && code <= 0x2069);
}

// The length of the printable UTF-8 character that `bytes` starts with, or 0 if there is none.
qsizetype printableCharacterLength(QByteArrayView bytes) {
    const int leadingOnes = std::countl_one(static_cast<unsigned char>(bytes.front()));
    const QByteArrayView character = bytes.first(std::min<qsizetype>(std::max(leadingOnes, 1), bytes.size()));
    const QString decoded = character.isValidUtf8() ? QString::fromUtf8(character) : QString();
    return !decoded.isEmpty() && !isInvisibleControl(decoded.front()) ? character.size() : 0;
}

QByteArray withHexEscapes(QByteArrayView bytes) {
    QByteArray result;
    while (!bytes.isEmpty()) {
        const qsizetype length = printableCharacterLength(bytes);
        result += length > 0 ? bytes.first(length).toByteArray() : "\\x" + bytes.first(1).toByteArray().toHex();
        bytes = bytes.sliced(std::max<qsizetype>(length, 1));
    }
    return result;
}

} // namespace

QByteArray filteredPaste(const QString& text) {
    QString filtered = text;
    filtered.replace("\r\n", "\r").replace('\n', '\r');
    filtered.removeIf([](QChar character) {
        return character.category() == QChar::Other_Control && character != '\r' && character != '\t';
    });
    return filtered.toUtf8();
}

QByteArray quotedForShell(const QByteArray& word) {
    const auto isPlain = [](char byte) {
        return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9') ||
               QByteArrayView("_-./:+,@").contains(byte);
    };
    if (!word.isEmpty() && std::all_of(word.begin(), word.end(), isPlain)) {
        return word;
    }
    QByteArray quoted = word;
    if (withHexEscapes(word) == word) {
        return '\'' + quoted.replace('\'', "'\\''") + '\'';
    }
    return "$'" + withHexEscapes(quoted.replace('\\', "\\\\").replace('\'', "\\x27")) + '\'';
}

bool isOrdinaryLink(const QUrl& url) {
    return url.isValid() && QStringList{"http", "https", "ftp", "mailto"}.contains(url.scheme());
}

QString labelText(const QByteArray& bytes) {
    return QString::fromUtf8(withHexEscapes(bytes));
}

QString folderLabel(const QByteArray& path) {
    const QByteArray home = QFile::encodeName(QDir::homePath());
    const bool belowHome = home.size() > 1 && (path == home || path.startsWith(home + '/'));
    return labelText(belowHome ? '~' + path.mid(home.size()) : path);
}

QString plainTooltip(const QString& text) {
    return "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
}

} // namespace nacre::ui
