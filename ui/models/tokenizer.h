#pragma once

#include <QList>
#include <QStringView>

namespace nacre::ui {

enum class TokenKind { Plain, Keyword, Command, Option, Variable, String, Special, Number, Operator, Comment };

struct Token {
    int begin = 0;
    int length = 0;
    TokenKind kind = TokenKind::Plain;
};

struct TokenizedLine {
    QList<Token> tokens;
    // What is still open at the end of the line, for the next one. A text begins in state 0.
    int state = 0;
};

// Sorts the text of a bash script into kinds, for colouring.
class Tokenizer {
public:
    virtual ~Tokenizer() = default;
    virtual TokenizedLine tokenize(QStringView line, int state) = 0;
};

// The first call loads ui/highlighting, which takes tens of milliseconds; without it there are no tokens.
// GUI thread only.
TokenizedLine tokenizeLine(QStringView line, int state);

} // namespace nacre::ui
