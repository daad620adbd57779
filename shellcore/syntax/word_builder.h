#pragma once

#include "shellcore/syntax/input.h"

namespace nacre {

/// Which characters are special.
enum class Quoting : unsigned char {
    None,
    Double,       ///< Up to the closing quote.
    Operand,      ///< The word of "${x-word}".
    OperandInner, ///< Double quotes within that, where a backslash quotes anything.
    HereDocument,
    Prompt,
    Arithmetic,
};

/// Where the pieces of `name[subscript]+=value` lie.
struct AssignmentShape {
    Span name;
    std::optional<Span> subscript;
    bool append = false;
    Offset value = 0;
};

/// Takes apart text whose end is known. It claims the substitutions and array literals that the lexer has parsed,
/// and parses those that no lexer has seen, as in a here-document.
class WordBuilder {
public:
    /// With `lexed`, the text is part of a command: an unclosed expansion fails only when it is evaluated.
    WordBuilder(Program& program, const ParseSettings& settings, int line, bool lexed)
        : program_(program), text_(program.text), settings_(settings), line_(line), lexed_(lexed) {}

    void build(Word& word, Span span, Quoting quoting);
    /// An unquoted word that may look like an assignment and end in an array literal.
    void buildCommandWord(Word& word, Span span);
    /// Without `named`, the `[key]=value` of an array literal.
    std::optional<AssignmentShape> assignmentShape(Span span, bool named = true);
    void buildAssignment(Assignment& assignment, Span span, const AssignmentShape& shape);
    void buildArrayElement(ArrayElement& element, Span span);
    /// The first `delimiter` outside quotes and expansions, or the end.
    Offset findUnquoted(Span span, char delimiter, bool singleQuotes = true);

private:
    using Parts = std::vector<WordPart>;

    Offset readParts(Parts& parts, Span span, Quoting quoting);
    Offset readSpecial(Parts& parts, Span span, Quoting quoting);
    Offset readEscape(Parts& parts, Span span, Quoting quoting);
    Offset readDoubleQuoted(Parts& parts, Span span, Offset quote, Quoting quoting);
    Offset readAnsiC(Parts& parts, Span span, Offset quote);
    Offset readBackquoted(Parts& parts, Span span, Quoting quoting);
    Offset readDollar(Parts& parts, Span span, Quoting quoting);
    Offset readParenthesized(Parts& parts, Span span, Offset open);
    Offset addArithmetic(Parts& parts, Span whole, Span expression);
    void addText(Parts& parts, Span span, std::string_view text, Quoting quoting);

    Offset readParameterName(ParameterPart& parameter, Span span, bool braced);
    Offset readBraced(Parts& parts, Span span, Offset open, Quoting quoting);
    Offset readBracedHead(ParameterPart& parameter, Span span);
    Offset readSubscript(ParameterPart& parameter, Span span);
    Offset readOperator(ParameterPart& parameter, Span span);
    void readOperands(ParameterPart& parameter, Span span, Quoting quoting);
    std::unique_ptr<Word> makeWord(Span span, Quoting quoting);
    Offset findLengthColon(Span span);

    Rewrite* substitutionAt(Span span, char opener);
    std::unique_ptr<PartDetail> claimArray(Span span);
    Offset skipUnit(Span span, bool singleQuotes);
    Offset skipDollar(Span span, bool singleQuotes);
    Offset findQuoteEnd(Span span, char quote, bool withEscapes) const;
    Offset findCloser(Span span, char opener, char closer);
    std::unique_ptr<Subscript> makeSubscript(Span span) const;
    void failIfUnlexed(Span span, std::string_view closer) const;

    /// The offset of the first character at or after `at` that is no line continuation.
    Offset joined(Offset at, Offset end) const {
        while (at + 1 < end && text_[at] == '\\' && text_[at + 1] == '\n') {
            at += 2;
        }
        return at;
    }
    char charAt(Offset at, Offset end) const { return at < end ? text_[at] : '\0'; }
    Offset afterCharacter(Offset at, Offset end) const;
    Offset nameEnd(Span span) const;
    Name internJoined(Span span) const;

    Program& program_;
    std::string_view text_;
    const ParseSettings& settings_;
    int line_;
    bool lexed_;
};

} // namespace nacre
