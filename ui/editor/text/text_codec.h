#pragma once

#include <QByteArray>
#include <QCoreApplication>
#include <QList>
#include <QString>

#include <optional>

namespace nacre::ui {

enum class LineEnd { Lf, CrLf, Cr };

// How a file's text is stored.
struct TextFormat {
    QByteArray encoding = "UTF-8";
    bool byteOrderMark = false;
    LineEnd lineEnd = LineEnd::Lf;

    bool isWide() const { return encoding.startsWith("UTF-16") || encoding.startsWith("UTF-32"); }
    bool operator==(const TextFormat&) const = default;
};

struct DecodedText {
    QString text; // Lines end in '\n'.
    TextFormat format;
    bool encodingIsGuess = false;
};

// Converts between a file's bytes and the editor's text without loss: encode(decode(bytes)) is always `bytes`.
// What a QTextDocument cannot hold (a stray carriage return, a byte that is no character) becomes a stand-in from the
// private use area, which the editor draws as a labelled box.
class TextCodec {
    Q_DECLARE_TR_FUNCTIONS(TextCodec)

public:
    static constexpr char16_t kFirstRawByte = 0xF700;
    static constexpr char16_t kCarriageReturn = 0xF800;
    static bool isStandIn(QChar c) { return c.unicode() >= kFirstRawByte && c.unicode() <= kCarriageReturn; }
    // "CR", or the byte in hexadecimal.
    static QString standInLabel(QChar c);

    // `preferred` is the encoding to use where the bytes do not settle it; without one, the likeliest is guessed.
    static DecodedText decode(const QByteArray& bytes, const QByteArray& preferred = {});
    static DecodedText decodeAs(const QByteArray& bytes, const QByteArray& encoding);
    // Nothing if the encoding lacks a character; `lacking` then receives its index.
    static std::optional<QByteArray> encode(const QString& text, const TextFormat& format,
                                            qsizetype* lacking = nullptr);

    // The encodings on offer for a file that is not Unicode, likeliest first.
    static QList<QByteArray> candidates(const QByteArray& bytes);
    static QString describe(const QByteArray& encoding);
};

} // namespace nacre::ui
