#include "ui/editor/text/hazards.h"

#include "ui/editor/text/highlighter.h"
#include "ui/editor/text/script_document.h"

#include <QTextBlock>
#include <QTextDocument>

namespace nacre::ui {
namespace {

struct LookAlike {
    QStringView characters;
    const char* meant;
    const char* message;
};

constexpr LookAlike kLookAlikes[] = {
    {u"\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000", " ",
     QT_TRANSLATE_NOOP("Hazards", "A no-break or wide space (%1) does not separate words.")},
    {u"\u200B\u200E\u200F\u2060\uFEFF\u00AD", "",
     QT_TRANSLATE_NOOP("Hazards", "An invisible character (%1) becomes part of the word.")},
    {u"\u201C\u201D\u201E\u2033", "\"", QT_TRANSLATE_NOOP("Hazards", "A curly quote (%1) does not quote anything.")},
    {u"\u2018\u2019\u201A\u2032", "'", QT_TRANSLATE_NOOP("Hazards", "A curly quote (%1) does not quote anything.")},
    {u"\u2010\u2011\u2012\u2013\u2014\u2212", "-",
     QT_TRANSLATE_NOOP("Hazards", "A typographic dash (%1) does not start an option.")},
};
constexpr qsizetype kMostLookAlikes = 2000;

const LookAlike* lookAlikeFor(QChar c) {
    if (c.unicode() >= 0xA0) {
        for (const LookAlike& entry : kLookAlikes) {
            if (entry.characters.contains(c)) {
                return &entry;
            }
        }
    }
    return nullptr;
}

// Word processors turn "--" into one long dash, so a dash before a whole word probably was two.
QString meantAt(const QString& text, qsizetype column, const LookAlike& entry) {
    static const QRegularExpression longOption("^[a-z]{4,}");
    const bool wasTwoHyphens = text[column] == u'\u2014' && text.sliced(column + 1).contains(longOption);
    return wasTwoHyphens ? "--" : entry.meant;
}

QList<Replacement> strayCarriageReturns(const ScriptDocument& document) {
    const QString text = document.text();
    const QChar standIn(TextCodec::kCarriageReturn);
    QList<Replacement> found;
    for (int at = 0; at < text.size(); ++at) {
        if (text[at] == standIn && (at + 1 == text.size() || text[at + 1] == '\n')) {
            found.append({rangeIn(document.textDocument(), at, at + 1), {}});
        }
    }
    return found;
}

} // namespace

QList<Problem> Hazards::lookAlikes(const ScriptDocument& document) {
    QList<Problem> problems;
    QTextDocument* const text = document.textDocument();
    for (QTextBlock block = text->begin(); block.isValid(); block = block.next()) {
        const QString line = block.text();
        for (int column = 0; column < line.size() && problems.size() < kMostLookAlikes; ++column) {
            const LookAlike* entry = lookAlikeFor(line[column]);
            if (entry == nullptr || Highlighter::isProse(block, column)) {
                continue;
            }
            const bool dashInsideWord = *entry->meant == '-' && column > 0 && line[column - 1].isLetterOrNumber();
            if (!dashInsideWord) {
                const QTextCursor range = rangeIn(text, block.position() + column, block.position() + column + 1);
                problems.append({Severity::Warning,
                                 range,
                                 tr(entry->message).arg(QString::asprintf("U+%04X", line[column].unicode())),
                                 {{range, meantAt(line, column, *entry)}}});
            }
        }
    }
    return problems;
}

std::optional<Hazard> Hazards::inLineEnds(const ScriptDocument& document) {
    QString message;
    if (document.format().lineEnd == LineEnd::CrLf) {
        message = tr("This file has Windows line ends (CRLF). The shell takes each carriage return as part of a word.");
    } else if (document.format().lineEnd == LineEnd::Cr) {
        message = tr("This file has old Mac line ends (CR). The shell reads all of it as one line.");
    } else if (const qsizetype at = document.text().indexOf(QChar(TextCodec::kCarriageReturn) + QString('\n'));
               at >= 0) {
        message =
            tr("Some lines, first line %1, end in a carriage return (CRLF). The shell takes it as part of a word.")
                .arg(document.textDocument()->findBlock(static_cast<int>(at)).blockNumber() + 1);
    } else {
        return std::nullopt;
    }
    return Hazard{Hazard::Kind::LineEnds, message, tr("Convert to LF")};
}

// In Shift-JIS, GBK and Big5, a character's second byte can be one that means something to the shell.
std::optional<Hazard> Hazards::inCharacterBytes(const ScriptDocument& document) {
    const QByteArray& encoding = document.format().encoding;
    if (encoding != "Shift_JIS" && encoding != "GBK" && encoding != "Big5") {
        return std::nullopt;
    }
    QStringEncoder encoder(encoding.constData());
    static const QRegularExpression commentLine("^\\s*#");
    for (QTextBlock block = document.textDocument()->begin(); block.isValid(); block = block.next()) {
        const QString line = block.text();
        for (const QChar c : line.contains(commentLine) ? QString() : line) {
            const QByteArray bytes = c.unicode() < 0x80 ? QByteArray() : encoder(QString(c));
            if (bytes.size() == 2 && QByteArrayView("\\`|").contains(bytes[1])) {
                const QString message =
                    tr("In %1, the character %2 on line %3 ends in the byte for %4, which the shell "
                       "takes as syntax unless its locale uses that encoding.")
                        .arg(QString::fromLatin1(encoding), c, QString::number(block.blockNumber() + 1),
                             QChar(bytes[1]));
                return Hazard{Hazard::Kind::SyntaxInCharacter, message, tr("Convert to UTF-8")};
            }
        }
    }
    return std::nullopt;
}

QList<Hazard> Hazards::find(const ScriptDocument& document, const QList<Problem>& lookAlikes) {
    QList<Hazard> hazards;
    const TextFormat& format = document.format();
    if (format.isWide()) {
        hazards.append({Hazard::Kind::WideEncoding,
                        tr("This file is %1, which the shell cannot read.").arg(QString::fromLatin1(format.encoding)),
                        tr("Convert to UTF-8")});
    } else if (format.byteOrderMark) {
        hazards.append({Hazard::Kind::ByteOrderMark,
                        tr("This file starts with a byte-order mark, which breaks its first line, even a #! line."),
                        tr("Remove the Mark")});
    }
    // What a guessed encoding shows may not be what the file says.
    const bool trusted = !document.encodingIsGuess();
    for (const auto& hazard : {inLineEnds(document), trusted ? inCharacterBytes(document) : std::nullopt}) {
        if (hazard) {
            hazards.append(*hazard);
        }
    }
    if (trusted && !lookAlikes.isEmpty()) {
        QString message = tr("Line %1: %2").arg(QString::number(lookAlikes.first().line()), lookAlikes.first().message);
        if (lookAlikes.size() > 1) {
            message += ' ' + tr("Look-alike characters in all: %1.").arg(lookAlikes.size());
        }
        hazards.append({Hazard::Kind::LookAlikes, message, tr("Replace with ASCII")});
    }
    return hazards;
}

void Hazards::fix(ScriptDocument& document, Hazard::Kind kind) {
    TextFormat format = document.format();
    QList<Replacement> replacements;
    switch (kind) {
    case Hazard::Kind::WideEncoding:
    case Hazard::Kind::SyntaxInCharacter:
        format.encoding = "UTF-8";
        [[fallthrough]];
    case Hazard::Kind::ByteOrderMark:
        format.byteOrderMark = false;
        break;
    case Hazard::Kind::LineEnds:
        format.lineEnd = LineEnd::Lf;
        replacements = strayCarriageReturns(document);
        break;
    case Hazard::Kind::LookAlikes:
        for (const Problem& problem : lookAlikes(document)) {
            replacements += problem.fix;
        }
        break;
    }
    applyReplacements(replacements);
    document.setFormat(format);
}

} // namespace nacre::ui
