// Going on after a syntax error, for the editor.
#include "shellcore/syntax/grammar.h"

#include <algorithm>

namespace nacre {

namespace {

/// The reserved word that ends what `opener` starts, or Word.
TokenKind closingWordOf(TokenKind opener) {
    switch (opener) {
    case TokenKind::If:
        return TokenKind::Fi;
    case TokenKind::Case:
        return TokenKind::Esac;
    case TokenKind::OpenBrace:
        return TokenKind::CloseBrace;
    case TokenKind::For:
    case TokenKind::Select:
    case TokenKind::While:
    case TokenKind::Until:
        return TokenKind::Done;
    default:
        return TokenKind::Word;
    }
}

} // namespace

// Null after an error. An error inside `$(...)` is left to the command around it.
CommandPtr Grammar::parseAndOrTolerantly() {
    if (lexer_.substitutionDepth > 0) {
        return parseAndOr();
    }
    const std::size_t enclosing = openers_.size();
    const Offset begin = haveToken_ ? token_.span.begin : input_.offset();
    try {
        return parseAndOr();
    } catch (const ParseFailure& failure) {
        if (failure.error.atEndOfInput || failure.error.tooDeep) {
            throw;
        }
        listener_->errorFound(failure.error);
    }
    // Their redirections went with the broken command, or may have.
    lexer_.pendingHereDocuments.clear();
    unnumbered_.clear();
    skipBrokenCommand(enclosing);
    eraseRewrites(input_.program(), {begin, haveToken_ ? token_.span.begin : input_.offset()});
    return nullptr;
}

// Skips to the end of the line on which the broken command's own constructs close, or to a word that closes one of
// the `enclosing` ones.
void Grammar::skipBrokenCommand(std::size_t enclosing) {
    const auto own = static_cast<std::ptrdiff_t>(enclosing);
    openers_.erase(std::remove_if(openers_.begin() + own, openers_.end(),
                                  [](TokenKind opener) { return closingWordOf(opener) == TokenKind::Word; }),
                   openers_.end());
    for (LexMode mode = LexMode::Argument; peek(mode) != TokenKind::End; take()) {
        const TokenKind kind = token_.kind;
        const auto closedHere = [kind](TokenKind opener) { return closingWordOf(opener) == kind; };
        const bool finished = openers_.size() == enclosing;
        if (finished && (kind == TokenKind::Newline || kind == TokenKind::CaseBreak)) {
            break;
        }
        if (closingWordOf(kind) != TokenKind::Word) {
            openers_.push_back(kind);
        } else if (kind != TokenKind::Word && !finished && closedHere(openers_.back())) {
            openers_.pop_back();
        } else if (kind != TokenKind::Word && std::any_of(openers_.begin(), openers_.begin() + own, closedHere)) {
            break;
        }
        mode = kind == TokenKind::Word || kind == TokenKind::Redirection ? LexMode::Argument : LexMode::Command;
    }
    openers_.resize(enclosing);
}

} // namespace nacre
