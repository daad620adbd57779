#pragma once

#include <QObject>
#include <QTextLayout>
#include <QTimer>

class QTextBlock;
class QTextDocument;

namespace nacre::ui {

// Colours a document with KSyntaxHighlighting's Bash definition and the theme's colours. Unlike QSyntaxHighlighter it
// works in slices of time, so that a script of 30,000 lines opens at once.
class Highlighter : public QObject {
    Q_OBJECT

public:
    explicit Highlighter(QTextDocument* document);

    // To be told of each edit, with its position.
    void invalidateFrom(int position);
    // While true, the document's change signals report colours and not edits.
    bool isColouring() const { return colouring_; }
    bool isFinished() const { return nextLine_ < 0; }
    // Whether the character is in a comment, a quoted string or a here-document.
    static bool isProse(const QTextBlock& block, int column);

signals:
    void finished();

private:
    // Returns the state for the next line.
    int colourLine(const QString& text, int state);
    void colourSlice();
    void markStandIns(const QString& text);
    void restart();

    QTextDocument* document_;
    QTimer timer_;
    QList<QTextLayout::FormatRange> formats_;
    int nextLine_ = 0;
    size_t themeGeneration_ = 0;
    bool colouring_ = false;
};

} // namespace nacre::ui
