#pragma once

#include "shellcore/syntax/input.h"
#include "shellcore/syntax/token.h"

namespace nacre {

/// The constructs inside a word that only the grammar can read. Each is called just after its `(`.
class NestedSyntax {
public:
    virtual ~NestedSyntax() = default;
    virtual std::unique_ptr<SubstitutionPart> parseSubstitution(char opener) = 0;
    virtual std::unique_ptr<ArrayLiteralPart> parseArrayElements() = 0;
};

/// Finds where tokens end, replaces aliases and reads here-documents. WordBuilder takes a word apart afterwards.
class Lexer {
public:
    Lexer(Input& input, const ParseSettings& settings, NestedSyntax& nested)
        : input_(input), settings_(settings), nested_(nested) {}

    void reset();
    Token next(LexMode mode);
    /// The token's text without line continuations; valid until the next call.
    std::string_view spell(const Token& token);
    /// The first character of the next token.
    int peekAfterBlanks();

    /// Their bodies follow the next newline.
    std::vector<HereDocument*> pendingHereDocuments;
    void readHereDocuments();
    /// How many `$(` are open.
    int substitutionDepth = 0;

    [[noreturn]] void failUnclosed(char closer, Span opener, int line);

private:
    /// How the inside of a bracketed construct is scanned.
    enum class Bracket : unsigned char { Group, Arithmetic, Subscript };

    bool scanOperator(Token& token, LexMode mode);
    void scanRedirectionOperator(Token& token, char first);
    bool scanArithmeticCommand(Token& token, LexMode mode);
    void scanWord(Token& token, LexMode mode);
    bool scanWordParenthesis(const Token& token, LexMode mode, char previous);
    bool scanProcessSubstitution();
    void classifyDescriptor(Token& token);
    bool replaceAlias(const Token& token);

    void scanEscape();
    void scanSingleQuoted(bool withEscapes);
    void scanDoubleQuoted();
    void scanBackquoted();
    bool scanQuoted(int c);
    bool scanDollarQuote(Offset dollar, Rewrite::Kind ansiKind);
    void scanTranslated(Offset dollar);
    bool scanDollarBracket(bool inDoubleQuotes);
    void scanSubstitution(char opener);
    void scanBraced(bool inDoubleQuotes);
    void scanBracketed(char opener, char closer, Bracket bracket);
    void scanDollarInBrackets(Bracket bracket);

    void readHereDocument(HereDocument& document);

    Input& input_;
    const ParseSettings& settings_;
    NestedSyntax& nested_;
    /// The alias before ended in a blank.
    bool aliasMayFollow_ = false;
    /// Offsets of the `((` that turned out to be subshells, so that nested ones are not tried again and again.
    std::vector<Offset> doubleSubshells_;
    std::string spelling_;
};

} // namespace nacre
