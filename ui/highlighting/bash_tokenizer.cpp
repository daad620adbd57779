// A module of its own, because KSyntaxHighlighting brings in forty libraries that the first prompt should not wait for.

#include "ui/models/tokenizer.h"

#include <KSyntaxHighlighting/AbstractHighlighter>
#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Format>
#include <KSyntaxHighlighting/Repository>
#include <KSyntaxHighlighting/State>
#include <KSyntaxHighlighting/Theme>
#include <QHash>

#include <utility>

namespace nacre::ui {
namespace {

TokenKind kindOf(const KSyntaxHighlighting::Format& format) {
    using Style = KSyntaxHighlighting::Theme;
    if (format.name().startsWith("Here Doc")) {
        return TokenKind::String;
    }
    switch (format.textStyle()) {
    case Style::Keyword:
    case Style::ControlFlow:
        return TokenKind::Keyword;
    case Style::Function:
    case Style::Extension:
    case Style::BuiltIn:
        return TokenKind::Command;
    case Style::Variable:
    case Style::Others:
        return TokenKind::Variable;
    case Style::String:
    case Style::VerbatimString:
        return TokenKind::String;
    case Style::Char:
    case Style::SpecialChar:
    case Style::SpecialString:
    case Style::Preprocessor:
        return TokenKind::Special;
    case Style::DataType:
    case Style::DecVal:
    case Style::BaseN:
    case Style::Float:
    case Style::Constant:
        return TokenKind::Number;
    case Style::Operator:
    case Style::Alert:
        return TokenKind::Operator;
    case Style::Attribute:
        return TokenKind::Option;
    case Style::Comment:
    case Style::Documentation:
    case Style::CommentVar:
    case Style::Annotation:
    case Style::RegionMarker:
        return TokenKind::Comment;
    default:
        return TokenKind::Plain;
    }
}

class BashTokenizer : public Tokenizer, private KSyntaxHighlighting::AbstractHighlighter {
public:
    BashTokenizer() { AbstractHighlighter::setDefinition(repository_.definitionForName("Bash")); }

    TokenizedLine tokenize(QStringView line, int state) override {
        const KSyntaxHighlighting::State after = highlightLine(line, states_.at(state));
        if (!numbers_.contains(after)) {
            numbers_.insert(after, static_cast<int>(states_.size()));
            states_.append(after);
        }
        return {std::exchange(tokens_, {}), numbers_.value(after)};
    }

protected:
    void applyFormat(int offset, int length, const KSyntaxHighlighting::Format& format) override {
        tokens_.append({offset, length, kindOf(format)});
    }

private:
    KSyntaxHighlighting::Repository repository_;
    QList<KSyntaxHighlighting::State> states_{KSyntaxHighlighting::State()};
    QHash<KSyntaxHighlighting::State, int> numbers_;
    QList<Token> tokens_;
};

} // namespace

extern "C" Q_DECL_EXPORT Tokenizer* nacreMakeTokenizer() {
    return new BashTokenizer;
}

} // namespace nacre::ui
