#include "ui/panels/drawing/command_text.h"

#include "ui/panels/syntax_repository.h"

#include <KSyntaxHighlighting/AbstractHighlighter>
#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Format>
#include <KSyntaxHighlighting/Repository>
#include <KSyntaxHighlighting/State>
#include <KSyntaxHighlighting/Theme>
#include <QCache>

namespace nacre::ui {
namespace {

struct SyntaxRun {
    qsizetype begin;
    qsizetype end;
    QColor Colors::* color;
};

QColor Colors::* colorOfStyle(KSyntaxHighlighting::Theme::TextStyle style) {
    using Style = KSyntaxHighlighting::Theme;
    switch (style) {
    case Style::Keyword:
    case Style::ControlFlow:
        return &Colors::purple;
    case Style::BuiltIn:
    case Style::Function:
    case Style::Extension:
        return &Colors::accent;
    case Style::Variable:
    case Style::Others:
        return &Colors::blue;
    case Style::String:
    case Style::VerbatimString:
    case Style::SpecialString:
        return &Colors::green;
    case Style::DecVal:
    case Style::BaseN:
    case Style::Preprocessor:
    case Style::DataType:
    case Style::Char:
    case Style::SpecialChar:
        return &Colors::orange;
    case Style::Operator:
        return &Colors::pink;
    case Style::Comment:
    case Style::Attribute:
        return &Colors::mutedText;
    default:
        return &Colors::text;
    }
}

class SyntaxRunCollector : public KSyntaxHighlighting::AbstractHighlighter {
public:
    QList<SyntaxRun> collect(const QString& code) {
        setDefinition(syntaxRepository().definitionForName("Bash"));
        KSyntaxHighlighting::State state;
        for (const QStringView line : QStringView(code).split(QChar::LineSeparator)) {
            state = highlightLine(line, state);
            lineStart_ += line.size() + 1;
        }
        return runs_;
    }

protected:
    void applyFormat(int offset, int length, const KSyntaxHighlighting::Format& format) override {
        const qsizetype begin = lineStart_ + offset;
        runs_.append({.begin = begin, .end = begin + length, .color = colorOfStyle(format.textStyle())});
    }

private:
    qsizetype lineStart_ = 0;
    QList<SyntaxRun> runs_;
};

} // namespace

RichText commandText(const VisibleText& visible, Face face) {
    static QCache<QString, QList<SyntaxRun>> cache(200);
    if (!cache.contains(visible.text)) {
        cache.insert(visible.text, new QList<SyntaxRun>(SyntaxRunCollector().collect(visible.text)));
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
