#include "ui/session/argument_bytes.h"

namespace nacre::ui {
namespace {

constexpr char16_t kEscapedByteBase = 0xdc00;

} // namespace

QString argumentFromBytes(const QByteArray& bytes) {
    if (bytes.isValidUtf8()) {
        return QString::fromUtf8(bytes);
    }
    QString argument;
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        argument.append(QChar(code < 0x80 ? code : kEscapedByteBase + code));
    }
    return argument;
}

QByteArray argumentBytes(const QString& argument) {
    if (argument.isValidUtf16()) {
        return argument.toUtf8();
    }
    QByteArray bytes;
    for (const QChar character : argument) {
        bytes.append(static_cast<char>(character.cell()));
    }
    return bytes;
}

} // namespace nacre::ui
