#include "ui/panels/drawing/command_text.h"

#include "ui/models/tokenizer.h"

#include <QCache>

namespace nacre::ui {
namespace {

struct SyntaxRun {
    qsizetype begin;
    qsizetype end;
    QColor Colors::* color;
};

QColor Colors::* colorOfToken(TokenKind kind) {
    switch (kind) {
    case TokenKind::Keyword:
        return &Colors::purple;
    case TokenKind::Command:
        return &Colors::accent;
    case TokenKind::Variable:
        return &Colors::blue;
    case TokenKind::String:
        return &Colors::green;
    case TokenKind::Special:
    case TokenKind::Number:
        return &Colors::orange;
    case TokenKind::Operator:
        return &Colors::pink;
    case TokenKind::Option:
    case TokenKind::Comment:
        return &Colors::mutedText;
    default:
        return &Colors::text;
    }
}

QList<SyntaxRun> syntaxRuns(const QString& code) {
    QList<SyntaxRun> runs;
    qsizetype lineStart = 0;
    TokenizedLine tokenized;
    for (const QStringView line : QStringView(code).split(QChar::LineSeparator)) {
        tokenized = tokenizeLine(line, tokenized.state);
        for (const Token& token : tokenized.tokens) {
            const qsizetype begin = lineStart + token.begin;
            runs.append({.begin = begin, .end = begin + token.length, .color = colorOfToken(token.kind)});
        }
        lineStart += line.size() + 1;
    }
    return runs;
}

} // namespace

RichText commandText(const VisibleText& visible, Face face) {
    static QCache<QString, QList<SyntaxRun>> cache(200);
    if (!cache.contains(visible.text)) {
        cache.insert(visible.text, new QList<SyntaxRun>(syntaxRuns(visible.text)));
    }
    const Colors& colors = themeColors();
    RichText result(visible.text, face, colors.text);
    for (const SyntaxRun& run : *cache.object(visible.text)) {
        result.recolor(run.begin, run.end, colors.*run.color);
    }
    for (const auto& [begin, end] : visible.signs) {
        result.recolor(begin, end, colors.faintText);
    }
    return result;
}

RichText commandText(std::string_view code, Face face) {
    return commandText(VisibleText(code, Blanks::OneLine, 300), face);
}

} // namespace nacre::ui
