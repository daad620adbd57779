// Groups, subshells, `if`, loops, `case` and `(( ))`.
#include "shellcore/base/scoped.h"
#include "shellcore/base/text.h"
#include "shellcore/syntax/grammar.h"

#include <algorithm>

namespace nacre {

CommandPtr Grammar::parseBareCompound() {
    const TokenKind kind = peek();
    const Offset begin = token_.span.begin;
    const NestingGuard guard(input_.program(), begin, input_.line());
    const ScopedValue construct(openConstruct_, token_.span);
    ++compoundCount_;
    switch (kind) {
    case TokenKind::If:
        return parseIf();
    case TokenKind::While:
    case TokenKind::Until:
        return parseLoop();
    case TokenKind::For:
    case TokenKind::Select:
        return parseFor();
    case TokenKind::Case:
        return parseCase();
    case TokenKind::OpenTest:
        return parseConditional();
    case TokenKind::OpenBrace: {
        auto group = startNode<Group>(take().begin);
        group->body = parseBody();
        expect(TokenKind::CloseBrace);
        group->line = input_.line();
        return group;
    }
    case TokenKind::Open: {
        auto subshell = startNode<Subshell>(take().begin);
        subshell->body = parseBody();
        expect(TokenKind::Close);
        subshell->line = input_.line();
        return subshell;
    }
    case TokenKind::Arithmetic: {
        auto arithmetic = startNode<ArithmeticCommand>(begin);
        builder().build(arithmetic->expression, takeArithmetic(), Quoting::Arithmetic);
        numberSubstitutions(arithmetic->line);
        return arithmetic;
    }
    default:
        return nullptr;
    }
}

// Returns what stands between the double parentheses.
Span Grammar::takeArithmetic() {
    const Span span = take();
    const auto second = static_cast<Offset>(input_.slice(span).find('(', 1));
    return {span.begin + second + 1, span.end - 2};
}

CommandPtr Grammar::parseIf() {
    CommandPtr first;
    CommandPtr* slot = &first;
    std::size_t branches = 0;
    do {
        // Each `elif` nests one deeper in the tree, which is walked recursively.
        constexpr std::size_t kBranchLimit = 10000;
        if (++branches > kBranchLimit) {
            throw ParseFailure{makeSyntaxError(input_.program(), token_.span, input_.line(),
                                               "syntax error: too many `elif' branches")};
        }
        auto branch = startNode<If>(take().begin);
        branch->condition = parseBody();
        expect(TokenKind::Then);
        branch->then = parseBody();
        CommandPtr* const next = &branch->otherwise;
        *slot = std::move(branch);
        slot = next;
    } while (peek() == TokenKind::Elif);
    if (accept(TokenKind::Else)) {
        *slot = parseBody();
    }
    expect(TokenKind::Fi);
    for (Command* branch = first.get(); branches-- > 0; branch = static_cast<If*>(branch)->otherwise.get()) {
        branch->span.end = lastEnd_;
        branch->line = input_.line();
    }
    return first;
}

CommandPtr Grammar::parseLoop() {
    const bool until = peek() == TokenKind::Until;
    auto loop = startNode<Loop>(take().begin);
    loop->until = until;
    loop->condition = parseBody();
    expect(TokenKind::Do);
    loop->body = parseBody();
    expect(TokenKind::Done);
    loop->line = input_.line();
    return loop;
}

CommandPtr Grammar::parseFor() {
    const bool select = peek() == TokenKind::Select;
    const Offset begin = take().begin;
    if (peek(select ? LexMode::Argument : LexMode::LoopVariable) == TokenKind::Arithmetic) {
        return parseArithmeticFor(begin);
    }
    auto loop = startNode<For>(begin, select ? CommandKind::Select : CommandKind::For);
    loop->variable = expectName(LexMode::Argument);
    if (!accept(TokenKind::Semicolon, LexMode::Argument)) {
        skipNewlines();
        loop->hasIn = acceptWord("in", LexMode::Argument);
    }
    if (loop->hasIn) {
        while (peek(LexMode::Argument) == TokenKind::Word) {
            takeWord(loop->words.emplace_back());
        }
        if (!accept(TokenKind::Semicolon) && peek() != TokenKind::Newline) {
            failAtToken();
        }
    }
    numberSubstitutions(loop->line);
    loop->body = parseLoopBody();
    return loop;
}

CommandPtr Grammar::parseArithmeticFor(Offset begin) {
    auto loop = startNode<ArithmeticFor>(begin);
    const Span whole = token_.span;
    const std::string_view written = input_.slice(whole);
    loop->line -= static_cast<int>(std::count(written.begin(), written.end(), '\n'));
    Span rest = takeArithmetic();
    WordBuilder words = builder();
    std::string_view problem;
    for (Word* expression : {&loop->start, &loop->condition, &loop->step}) {
        if (rest.begin > rest.end) {
            problem = "arithmetic expression required";
            break;
        }
        rest.begin += static_cast<Offset>(
            std::min<std::size_t>(input_.slice(rest).find_first_not_of(" \t"), rest.end - rest.begin));
        const Offset end = words.findUnquoted(rest, ';');
        words.build(*expression, {rest.begin, end}, Quoting::Arithmetic);
        rest.begin = end + 1;
    }
    problem = rest.begin <= rest.end ? "`;' unexpected" : problem;
    if (!problem.empty()) {
        ParseFailure failure{makeSyntaxError(input_.program(), whole, loop->line, concat("syntax error: ", problem))};
        failure.error.messages.push_back({loop->line, concat("syntax error: `", written, "'")});
        throw ParseFailure(std::move(failure));
    }
    numberSubstitutions(loop->line);
    accept(TokenKind::Semicolon);
    loop->body = parseLoopBody();
    return loop;
}

CommandPtr Grammar::parseLoopBody() {
    skipNewlines();
    const bool braced = accept(TokenKind::OpenBrace);
    if (!braced && !acceptWord("do", LexMode::Command)) {
        failAtToken();
    }
    CommandPtr body = parseBody();
    expect(braced ? TokenKind::CloseBrace : TokenKind::Done);
    return body;
}

CommandPtr Grammar::parseCase() {
    auto command = startNode<Case>(take().begin);
    expectWord(command->subject);
    command->line = input_.line();
    numberSubstitutions(command->line);
    skipNewlines(LexMode::Argument);
    if (!acceptWord("in", LexMode::Argument)) {
        failAtToken();
    }
    for (;;) {
        skipNewlines(LexMode::Argument);
        if (acceptWord("esac", LexMode::Argument)) {
            return command;
        }
        if (!parseCaseClause(command->clauses.emplace_back())) {
            expect(TokenKind::Esac);
            return command;
        }
    }
}

// Returns false if the clause has no `;;` or the like, and so must be the last.
bool Grammar::parseCaseClause(Case::Clause& clause) {
    accept(TokenKind::Open);
    do {
        expectWord(clause.patterns.emplace_back());
    } while (accept(TokenKind::Pipe, LexMode::Argument));
    expect(TokenKind::Close);
    numberSubstitutions(input_.line());
    clause.body = parseList(true);
    if (accept(TokenKind::CaseFallThrough)) {
        clause.ending = Case::Ending::FallThrough;
    } else if (accept(TokenKind::CaseTestNext)) {
        clause.ending = Case::Ending::TestNext;
    } else {
        return accept(TokenKind::CaseBreak);
    }
    return true;
}

} // namespace nacre
