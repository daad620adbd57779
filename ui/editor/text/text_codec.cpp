#include "ui/editor/text/text_codec.h"

#include <QStringDecoder>
#include <QStringEncoder>

#include <algorithm>

namespace nacre::ui {
namespace {

struct KnownEncoding {
    const char* name;
    const char* title;
};

// Where two fit a file equally well, the earlier wins.
constexpr KnownEncoding kLegacyEncodings[] = {
    {"windows-1252", QT_TRANSLATE_NOOP("TextCodec", "Western (Latin-1, Windows-1252)")},
    {"windows-1251", QT_TRANSLATE_NOOP("TextCodec", "Cyrillic (Windows-1251)")},
    {"GBK", QT_TRANSLATE_NOOP("TextCodec", "Simplified Chinese (GBK)")},
    {"Shift_JIS", QT_TRANSLATE_NOOP("TextCodec", "Japanese (Shift-JIS)")},
    {"EUC-JP", QT_TRANSLATE_NOOP("TextCodec", "Japanese (EUC-JP)")},
    {"KOI8-R", QT_TRANSLATE_NOOP("TextCodec", "Cyrillic (KOI8-R)")},
    {"windows-1250", QT_TRANSLATE_NOOP("TextCodec", "Central European (Windows-1250)")},
    {"Big5", QT_TRANSLATE_NOOP("TextCodec", "Traditional Chinese (Big5)")},
    {"EUC-KR", QT_TRANSLATE_NOOP("TextCodec", "Korean (EUC-KR)")},
    {"UTF-8", QT_TRANSLATE_NOOP("TextCodec", "UTF-8, other bytes as numbers")},
};
constexpr qsizetype kGuessSampleBytes = 8192;
constexpr qsizetype kLongestCharacterBytes = 4;

// Converts only what converts back to the same thing.
class ExactConverter {
public:
    explicit ExactConverter(const QByteArray& encoding)
        : decoder_(encoding.constData(), QStringConverter::Flag::Stateless | QStringConverter::Flag::ConvertInitialBom),
          encoder_(encoding.constData(), QStringConverter::Flag::Stateless) {}

    bool isValid() const { return decoder_.isValid() && encoder_.isValid(); }

    std::optional<QString> toText(QByteArrayView bytes) {
        const QString text = decode(bytes);
        return text.isValidUtf16() && encode(text) == bytes ? std::optional(text) : std::nullopt;
    }

    std::optional<QByteArray> toBytes(QStringView text) {
        const QByteArray bytes = encode(text);
        return decode(bytes) == text ? std::optional(bytes) : std::nullopt;
    }

private:
    QString decode(QByteArrayView bytes) {
        decoder_.resetState();
        return decoder_(bytes);
    }
    QByteArray encode(QStringView text) {
        encoder_.resetState();
        return encoder_(text);
    }

    QStringDecoder decoder_;
    QStringEncoder encoder_;
};

bool documentWouldChange(QChar c) {
    return TextCodec::isStandIn(c) || c == QChar::ParagraphSeparator || c == QChar::LineSeparator ||
           c.unicode() == 0xFDD0 || c.unicode() == 0xFDD1 || c.isNull();
}

bool isPlainText(const std::optional<QString>& text) {
    return text && std::none_of(text->begin(), text->end(), documentWouldChange);
}

QString decodeLosslessly(QByteArrayView bytes, const QByteArray& encoding) {
    ExactConverter converter(encoding);
    if (const auto whole = converter.toText(bytes); whole && isPlainText(whole)) {
        return *whole;
    }
    const qsizetype unit = converter.toBytes(u"a").value_or("a").size();
    QString text;
    while (!bytes.isEmpty()) {
        qsizetype length = unit;
        std::optional<QString> character;
        for (; length <= std::min(kLongestCharacterBytes, bytes.size()); length += unit) {
            character = converter.toText(bytes.first(length));
            if (character) {
                break;
            }
        }
        length = character ? length : std::min(unit, bytes.size());
        if (character && isPlainText(character)) {
            text += *character;
        } else {
            for (const char byte : bytes.first(length)) {
                text += QChar(TextCodec::kFirstRawByte + static_cast<unsigned char>(byte));
            }
        }
        bytes = bytes.sliced(length);
    }
    return text;
}

// A file with mixed line ends counts as LF, and shows its carriage returns.
LineEnd normaliseLineEnds(QString& text) {
    const qsizetype feeds = text.count('\n');
    LineEnd lineEnd = LineEnd::Lf;
    if (feeds > 0 && text.count("\r\n") == feeds) {
        lineEnd = LineEnd::CrLf;
        text.replace("\r\n", "\n");
    } else if (feeds == 0 && text.contains('\r')) {
        lineEnd = LineEnd::Cr;
        text.replace('\r', '\n');
    }
    text.replace('\r', QChar(TextCodec::kCarriageReturn));
    return lineEnd;
}

// Scripts are mostly ASCII, so UTF-16 without a mark has a zero in most pairs of bytes, always on one side.
QByteArray unicodeEncodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return QStringConverter::nameForEncoding(*marked);
    }
    const qsizetype sample = std::min(bytes.size(), kGuessSampleBytes);
    qsizetype zeros[2] = {};
    for (qsizetype i = 0; i < sample; ++i) {
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more > sample / 4 && fewer * 10 < more) {
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    }
    return bytes.isValidUtf8() ? "UTF-8" : "";
}

bool isAsciiLetter(QChar c) {
    return c.unicode() < 0x80 && c.isLetter();
}

// How much a non-ASCII character looks like real writing beside its neighbours, weighted by its length in bytes.
int plausibility(QChar before, QChar c, QChar after) {
    const bool inAsciiWord = isAsciiLetter(before) || isAsciiLetter(after);
    if (TextCodec::isStandIn(c) || c.category() == QChar::Other_Control || c.category() == QChar::Other_PrivateUse) {
        return -20;
    }
    if (before.isLower() && c.isUpper()) {
        return -3;
    }
    switch (c.script()) {
    case QChar::Script_Latin:
        return inAsciiWord ? 3 : 0;
    case QChar::Script_Cyrillic:
        return inAsciiWord ? -2 : 2 + int(c.isLower());
    case QChar::Script_Hiragana:
    case QChar::Script_Katakana:
        return c.unicode() >= 0xFF00 ? 0 : 8; // Half-width kana are what other encodings look like in Shift-JIS.
    case QChar::Script_Han:
    case QChar::Script_Hangul:
        return inAsciiWord ? 1 : 5;
    default:
        return c.isPunct() || c.isSpace() ? 1 : 0;
    }
}

int plausibility(const QString& text) {
    int total = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i].unicode() >= 0x80) {
            total += plausibility(i > 0 ? text[i - 1] : QChar(), text[i], i + 1 < text.size() ? text[i + 1] : QChar());
        }
    }
    return total;
}

QByteArray linesBeyondAscii(const QByteArray& bytes) {
    QByteArray sample;
    for (const QByteArray& line : bytes.split('\n')) {
        if (sample.size() < kGuessSampleBytes &&
            std::any_of(line.begin(), line.end(), [](unsigned char byte) { return byte >= 0x80; })) {
            sample += line.left(kGuessSampleBytes) + '\n';
        }
    }
    return sample;
}

qsizetype firstLackingCharacter(ExactConverter& converter, QStringView text) {
    for (qsizetype i = 0; i < text.size();) {
        const qsizetype length = text[i].isHighSurrogate() && i + 1 < text.size() ? 2 : 1;
        if (!TextCodec::isStandIn(text[i]) && !converter.toBytes(text.sliced(i, length))) {
            return i;
        }
        i += length;
    }
    return 0;
}

} // namespace

QString TextCodec::standInLabel(QChar c) {
    return c == QChar(kCarriageReturn) ? "CR" : QString::asprintf("%02X", c.unicode() - kFirstRawByte);
}

DecodedText TextCodec::decode(const QByteArray& bytes, const QByteArray& preferred) {
    if (const QByteArray unicode = unicodeEncodingOf(bytes); !unicode.isEmpty()) {
        return decodeAs(bytes, unicode);
    }
    if (!preferred.isEmpty() && ExactConverter(preferred).isValid()) {
        return decodeAs(bytes, preferred);
    }
    DecodedText decoded = decodeAs(bytes, candidates(bytes).first());
    decoded.encodingIsGuess = true;
    return decoded;
}

DecodedText TextCodec::decodeAs(const QByteArray& bytes, const QByteArray& encoding) {
    DecodedText decoded{decodeLosslessly(bytes, encoding), {encoding}};
    if (decoded.text.startsWith(QChar::ByteOrderMark)) {
        decoded.format.byteOrderMark = true;
        decoded.text.remove(0, 1);
    }
    decoded.format.lineEnd = normaliseLineEnds(decoded.text);
    return decoded;
}

std::optional<QByteArray> TextCodec::encode(const QString& text, const TextFormat& format, qsizetype* lacking) {
    QString stored = text;
    if (format.lineEnd != LineEnd::Lf) {
        stored.replace('\n', format.lineEnd == LineEnd::CrLf ? "\r\n" : "\r");
    }
    stored.replace(QChar(kCarriageReturn), '\r');
    if (format.byteOrderMark) {
        stored.prepend(QChar::ByteOrderMark);
    }

    ExactConverter converter(format.encoding);
    QByteArray bytes;
    for (auto start = stored.cbegin(); start != stored.cend();) {
        auto end = std::find_if(start, stored.cend(), isStandIn);
        const auto run = converter.toBytes(QStringView(start, end));
        if (!run) {
            if (lacking != nullptr) {
                *lacking = firstLackingCharacter(converter, text);
            }
            return std::nullopt;
        }
        bytes += *run;
        for (; end != stored.cend() && isStandIn(*end); ++end) {
            bytes += static_cast<char>(end->unicode() - kFirstRawByte);
        }
        start = end;
    }
    return bytes;
}

QList<QByteArray> TextCodec::candidates(const QByteArray& bytes) {
    const QByteArray sample = linesBeyondAscii(bytes);
    QList<QByteArray> names;
    QHash<QByteArray, int> scores;
    for (const KnownEncoding& encoding : kLegacyEncodings) {
        if (ExactConverter(encoding.name).isValid()) {
            names.append(encoding.name);
            scores[encoding.name] = plausibility(decodeLosslessly(sample, encoding.name));
        }
    }
    std::stable_sort(names.begin(), names.end(),
                     [&](const QByteArray& a, const QByteArray& b) { return scores.value(a) > scores.value(b); });
    return names;
}

QString TextCodec::describe(const QByteArray& encoding) {
    for (const KnownEncoding& known : kLegacyEncodings) {
        if (encoding == known.name) {
            return tr(known.title);
        }
    }
    return QString::fromLatin1(encoding);
}

} // namespace nacre::ui
