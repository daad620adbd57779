#pragma once

#include "shellcore/syntax/tree.h"

namespace nacre {

enum class TokenKind : unsigned char {
    Word,
    Descriptor,         ///< The `2` of `2>`.
    DescriptorVariable, ///< The `{fd}` of `{fd}>`.
    Redirection,
    Arithmetic, ///< All of `(( ... ))`.
    Newline,
    End,
    Semicolon,
    Ampersand,
    Pipe,
    PipeBoth,
    And,
    Or,
    Open,
    Close,
    CaseBreak,
    CaseFallThrough,
    CaseTestNext,
    // Reserved words.
    Bang,
    OpenBrace,
    CloseBrace,
    OpenTest,
    CloseTest,
    Case,
    Coproc,
    Do,
    Done,
    Elif,
    Else,
    Esac,
    Fi,
    For,
    Function,
    If,
    In,
    Select,
    Then,
    Time,
    Until,
    While,
};

struct Token {
    TokenKind kind = TokenKind::End;
    RedirectionKind redirection = RedirectionKind::Input;
    /// A word with nothing but ordinary characters.
    bool plain = false;
    /// Has a quote or backslash outside any expansion.
    bool quoted = false;
    /// A line continuation runs through it.
    bool joined = false;
    Span span;
};

/// What the grammar expects next, which decides how a word is read.
enum class LexMode : unsigned char {
    Command,         ///< Reserved words, aliases, assignments and `((`.
    Prefix,          ///< After an assignment or redirection: aliases and assignments.
    Argument,        ///< Just words.
    Declaration,     ///< An argument that may be `name=(...)`.
    LoopVariable,    ///< A word or `((`.
    DuplicateTarget, ///< After `>&`, where `-` and a number stand alone.
    ArrayElement,    ///< A leading `[...]` may hold blanks.
    TestPattern,     ///< After `==` in `[[ ]]`, where extglob is always on.
    TestRegex,       ///< After `=~`, where `|` and `(...)` belong to the word.
};

/// Word if `text` is not reserved.
TokenKind reservedWordKind(std::string_view text);

} // namespace nacre
