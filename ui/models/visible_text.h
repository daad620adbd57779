#pragma once

#include <QList>
#include <QString>

#include <string_view>

namespace nacre::ui {

enum class Blanks : unsigned char {
    Marked,    // Spaces, tabs and newlines become signs, as in a value.
    OneLine,   // Spaces stay, as in a command in a list.
    MultiLine, // Spaces and newlines stay, as in a script.
};

// Shell bytes as text in which nothing is invisible: control characters, invalid UTF-8, unusual spaces and marks that
// reorder text are spelled out.
struct VisibleText {
    struct Range {
        qsizetype begin;
        qsizetype end;
    };

    // Stops after `limit` bytes, and then ends in an ellipsis.
    VisibleText(std::string_view bytes, Blanks blanks, std::size_t limit = 4096);

    // Where the byte at `offset` is shown.
    qsizetype position(std::size_t offset) const;

    QString text;
    // The parts of `text` that stand for something else.
    QList<Range> signs;

private:
    void appendSign(const QString& sign);

    QList<qsizetype> positions_;
};

QString oneLine(std::string_view bytes, std::size_t limit = 400);
// For the clipboard and for editing, where signs would change the meaning.
QString plainString(std::string_view bytes);
// A tooltip that is never read as markup.
QString plainToolTip(const QString& text);

QString durationText(qint64 microseconds);
QString sizeText(qint64 bytes);
QString countText(quint64 count);

} // namespace nacre::ui
