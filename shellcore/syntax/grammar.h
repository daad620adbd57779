#pragma once

#include "shellcore/syntax/lexer.h"
#include "shellcore/syntax/word_builder.h"

namespace nacre {

/// Makes the grammar go on after errors, and hears of all that it could read.
class TolerantListener {
public:
    virtual ~TolerantListener() = default;
    virtual void errorFound(const SyntaxError& error) = 0;
    virtual void functionNamed(const Source& source, Name name, Span nameSpan) = 0;
    virtual void commandParsed(const Command& command) = 0;
};

/// A recursive-descent parser with one token of lookahead. A token is read only when it is looked at, in the mode
/// that the first look asks for, so no line is fetched before it is needed.
class Grammar : public NestedSyntax {
public:
    Grammar(Input& input, const ParseSettings& settings, TolerantListener* listener = nullptr)
        : input_(input), settings_(settings), listener_(listener), lexer_(input, settings, *this) {}

    /// Null for a blank line.
    CommandPtr parseCompleteCommand();
    std::unique_ptr<SubstitutionPart> parseSubstitution(char opener) override;
    std::unique_ptr<ArrayLiteralPart> parseArrayElements() override;
    /// The same when the input is just what stands between the parentheses.
    std::unique_ptr<ArrayLiteralPart> parseBareArrayElements();

private:
    TokenKind peek(LexMode mode = LexMode::Command) {
        if (!haveToken_) {
            token_ = lexer_.next(mode);
            haveToken_ = true;
        }
        return token_.kind;
    }
    Span take() {
        haveToken_ = false;
        lastEnd_ = token_.span.end;
        return token_.span;
    }
    bool accept(TokenKind kind, LexMode mode = LexMode::Command);
    void expect(TokenKind kind, LexMode mode = LexMode::Command);
    /// Whether the next token is the unquoted word `text`.
    bool peekWord(std::string_view text, LexMode mode);
    bool acceptWord(std::string_view text, LexMode mode);
    void skipNewlines(LexMode mode = LexMode::Command);
    void takeWord(Word& word);
    void expectWord(Word& word, LexMode mode = LexMode::Argument);
    Name expectName(LexMode mode);
    WordBuilder builder() { return {input_.program(), settings_, input_.line(), true}; }

    template <typename Node, typename... Arguments>
    std::unique_ptr<Node> startNode(Offset begin, Arguments... arguments) {
        auto node = std::make_unique<Node>(arguments...);
        node->source = &input_.program();
        node->span = {begin, begin};
        node->line = input_.line();
        return node;
    }
    /// Numbers the substitutions read since the last call from the line of the command they belong to.
    void numberSubstitutions(int line);

    std::string describeToken();
    [[noreturn]] void failAtToken();

    std::unique_ptr<ArrayLiteralPart> takeArrayElements();
    CommandPtr parseList(bool multiline);
    CommandPtr parseBody();
    CommandPtr parseAndOr();
    CommandPtr parseAndOrTolerantly();
    void skipBrokenCommand(std::size_t enclosing);
    CommandPtr parsePipeline();
    bool parsePipelinePrefix(Pipeline& pipeline);
    void parseLaterStages(Pipeline& pipeline);
    CommandPtr parseCommand();
    CommandPtr parseAnyCommand();
    CommandPtr parseSimple(std::unique_ptr<SimpleCommand> command);
    LexMode takeSimpleWord(SimpleCommand& command, LexMode mode);
    void parseRedirection(std::vector<Redirection>& redirections);
    void queueHereDocument(Redirection& redirection, bool stripTabs);

    /// Null if none starts here.
    CommandPtr parseCompound();
    CommandPtr parseBareCompound();
    CommandPtr parseIf();
    CommandPtr parseLoop();
    CommandPtr parseFor();
    CommandPtr parseArithmeticFor(Offset begin);
    CommandPtr parseLoopBody();
    CommandPtr parseCase();
    bool parseCaseClause(Case::Clause& clause);
    Span takeArithmetic();
    CommandPtr parseFunctionKeyword();
    CommandPtr parseFunctionBody(Offset begin, Span nameSpan);
    CommandPtr parseCoprocess();

    CommandPtr parseConditional();
    void parseTestChain(Test& test, Test::Kind kind);
    void parseTestTerm(Test& test);
    void parseTestGroup(Test& test);
    void parseTestAfterWord(Test& test);
    void parseTestOperand(Word& word, LexMode mode, std::string_view arity);
    TokenKind peekInTest(LexMode mode = LexMode::Argument);
    std::string quotedTestToken();
    [[noreturn]] void failInTest(int line, std::string message);

    Input& input_;
    const ParseSettings& settings_;
    TolerantListener* listener_;
    /// With a listener, the first tokens of the compound commands that are open; an error leaves them there.
    std::vector<TokenKind> openers_;
    Lexer lexer_;
    Token token_;
    bool haveToken_ = false;
    Offset lastEnd_ = 0;
    /// The innermost construct that is still open, for an error at the end of input.
    Span openConstruct_;
    /// The line of the last node of `[[ ]]`.
    int testLine_ = 0;
    unsigned compoundCount_ = 0;

    struct UnnumberedSubstitution {
        Offset open;
        /// Its line if it prints as the one line it was written on, or else 0.
        int flatLine;
    };
    std::vector<UnnumberedSubstitution> unnumbered_;
};

} // namespace nacre
