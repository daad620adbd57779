#pragma once

#include "shellcore/syntax/source.h"

#include <optional>

namespace nacre {

struct Command;
struct PartDetail;

enum class PartKind : unsigned char {
    Literal,             ///< Unquoted `text`, with tildes, braces and extglob groups as written.
    Quoted,              ///< `text` from '...', $'...' (decoded), a backslash, or the inside of "...". May be empty.
    DoubleQuoted,        ///< DoubleQuotedPart
    Parameter,           ///< ParameterPart
    CommandSubstitution, ///< SubstitutionPart
    ProcessSubstitution, ///< SubstitutionPart
    Arithmetic,          ///< ArithmeticPart, from $(( )) or $[ ]
    ArrayLiteral,        ///< ArrayLiteralPart, after `name=` in an argument of declare, eval, let, alias and the like
};

struct PartDetail {
    virtual ~PartDetail() = default;
};

struct WordPart {
    PartKind kind = PartKind::Literal;
    Span span;
    std::string text;
    std::unique_ptr<PartDetail> detail;

    template <typename Detail>
    const Detail& as() const {
        return static_cast<const Detail&>(*detail);
    }
};

struct Word {
    /// Neighbouring Literal parts are merged.
    std::vector<WordPart> parts;
    const Source* source = nullptr;
    Span span;
    /// Starts with an unquoted `name=`, `name+=`, `name[...]=` or `name[...]+=`.
    bool looksLikeAssignment = false;
    /// What the expander has learnt about the parts; 0 until it first looks.
    mutable std::uint16_t traits = 0;
    mutable CacheSlot cache;

    std::string_view written() const { return source->slice(span); }
};

/// Stays text until the variable's kind says whether it is arithmetic or a key.
struct Subscript {
    std::string text;
    mutable CacheSlot cache;
};

struct DoubleQuotedPart : PartDetail {
    /// Never Literal.
    std::vector<WordPart> parts;
    /// `$"..."`
    bool translated = false;
};

enum class ParameterKind : unsigned char { Variable, Positional, At, Star, Special };
enum class SubscriptKind : unsigned char { None, At, Star, Expression };

enum class ParameterOperator : unsigned char {
    None,
    Length,
    UseDefault,
    AssignDefault,
    ErrorIfUnset,
    UseAlternate,
    RemoveShortestPrefix,
    RemoveLongestPrefix,
    RemoveShortestSuffix,
    RemoveLongestSuffix,
    ReplaceFirst,
    ReplaceAll,
    ReplacePrefix,
    ReplaceSuffix,
    Substring,
    UpperFirst,
    UpperAll,
    LowerFirst,
    LowerAll,
    ToggleFirst,
    ToggleAll,
    Transform,       ///< `${x@Q}`; the letter is `symbol`, or 0 if what follows the @ is not one character.
    NamesWithPrefix, ///< `${!prefix@}`; `subscriptKind` is At or Star.
    Keys,            ///< `${!array[@]}`
    Bad,             ///< Fails with "bad substitution" when evaluated.
};

struct ParameterPart : PartDetail {
    ParameterKind kind = ParameterKind::Variable;
    ParameterOperator op = ParameterOperator::None;
    SubscriptKind subscriptKind = SubscriptKind::None;
    bool braced = false;
    bool indirect = false;
    /// `:-` rather than `-`.
    bool colon = false;
    char symbol = 0;
    /// For Positional; 0 is `$0`. Saturates.
    int position = 0;
    /// As written, for every kind: `x`, `1`, `@`, `?`.
    Name name;
    std::unique_ptr<Subscript> subscript;
    /// The word of - = ? +: within double quotes or a here-document it is read by their rules and has no Literal
    /// parts. A pattern: always read as if unquoted. An offset: read as arithmetic. Never null when `op` takes one.
    std::unique_ptr<Word> operand;
    /// A replacement (read as if unquoted) or a length (read as arithmetic); null if left out.
    std::unique_ptr<Word> second;
};

struct SubstitutionPart : PartDetail {
    SubstitutionPart();
    ~SubstitutionPart() override;

    /// '$', '`', '<' or '>'.
    char opener = '$';
    /// Null if empty, or if bash parses it only when it runs: backquotes, and `$((` that is no arithmetic.
    std::unique_ptr<Command> body;
    /// The commands' text, with backquotes' escapes removed.
    std::string text;
    mutable CacheSlot cache;
};

/// Arithmetic words are read like the inside of double quotes, and their own double quotes are DoubleQuoted parts.
struct ArithmeticPart : PartDetail {
    Word expression;
};

struct ArrayElement {
    /// Set for `[key]=value`.
    std::unique_ptr<Subscript> subscript;
    bool append = false;
    Word value;
    /// With the subscript.
    Span span;
};

struct ArrayLiteralPart : PartDetail {
    std::vector<ArrayElement> elements;
};

} // namespace nacre
