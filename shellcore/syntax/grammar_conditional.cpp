// `[[ ... ]]`, which bash parses apart from the rest, with messages of its own.
#include "shellcore/base/text.h"
#include "shellcore/syntax/grammar.h"

namespace nacre {

namespace {

bool isUnaryTestWord(std::string_view word) {
    return word.size() == 2 && word[0] == '-' &&
           std::string_view("abcdefghknoprstuvwxzGLNORS").find(word[1]) != std::string_view::npos;
}

bool isBinaryTestWord(std::string_view word) {
    return word == "==" || word == "=" || word == "!=" || word == "=~" || word == "-eq" || word == "-ne" ||
           word == "-lt" || word == "-le" || word == "-gt" || word == "-ge" || word == "-nt" || word == "-ot" ||
           word == "-ef";
}

} // namespace

TokenKind Grammar::peekInTest(LexMode mode) {
    if (peekWord("]]", mode)) {
        token_.kind = TokenKind::CloseTest;
    }
    return token_.kind;
}

// " `x'" for an operator; bash does not name a word here.
std::string Grammar::quotedTestToken() {
    const bool named = token_.kind != TokenKind::Word && token_.kind != TokenKind::Descriptor &&
                       token_.kind != TokenKind::DescriptorVariable;
    return named ? concat(" `", describeToken(), "'") : std::string();
}

void Grammar::failInTest(int line, std::string message) {
    const bool atEnd = token_.kind == TokenKind::End;
    ParseFailure failure{
        makeSyntaxError(input_.program(), atEnd ? openConstruct_ : token_.span, line, std::move(message))};
    if (failure.error.messages[0].text.empty()) {
        failure.error.messages.clear();
    }
    failure.error.atEndOfInput = atEnd;
    failure.error.inSubstitution = lexer_.substitutionDepth > 0;
    // Bash skips to the next newline, and sets the status only if there is none.
    failure.error.keepsStatus =
        !atEnd && (token_.kind != TokenKind::Newline || input_.program().origin == Origin::Prompt ||
                   !input_.peekLine(LineReader::Need::MoreCommand).empty());
    throw ParseFailure(std::move(failure));
}

CommandPtr Grammar::parseConditional() {
    auto command = startNode<Conditional>(take().begin);
    parseTestChain(command->test, Test::Kind::Or);
    if (peekInTest() == TokenKind::End) {
        failInTest(command->line, "unexpected EOF while looking for `]]'");
    }
    if (!accept(TokenKind::CloseTest)) {
        const std::string token = quotedTestToken();
        failInTest(command->line,
                   concat("syntax error in conditional expression", token.empty() ? "" : ": unexpected token", token));
    }
    command->line = testLine_;
    numberSubstitutions(command->line);
    return command;
}

// `||` joins chains of `&&`, which join terms. Both group to the right.
void Grammar::parseTestChain(Test& test, Test::Kind kind) {
    if (kind == Test::Kind::Or) {
        parseTestChain(test, Test::Kind::And);
    } else {
        parseTestTerm(test);
    }
    if (!accept(kind == Test::Kind::Or ? TokenKind::Or : TokenKind::And)) {
        return;
    }
    const NestingGuard guard(input_.program(), lastEnd_, input_.line());
    auto first = std::make_unique<Test>(std::exchange(test, {}));
    test.kind = kind;
    test.first = std::move(first);
    test.second = std::make_unique<Test>();
    parseTestChain(*test.second, kind);
    test.span = {test.first->span.begin, test.second->span.end};
    testLine_ = input_.line();
}

void Grammar::parseTestTerm(Test& test) {
    const NestingGuard guard(input_.program(), lastEnd_, input_.line());
    skipNewlines(LexMode::Argument);
    const TokenKind kind = peekInTest();
    const Offset begin = token_.span.begin;
    if (kind == TokenKind::Open) {
        parseTestGroup(test);
    } else if (kind == TokenKind::CloseTest) {
        failInTest(input_.line(), "");
    } else if (kind != TokenKind::Word) {
        failInTest(input_.line(), concat("unexpected token `", describeToken(), "' in conditional command"));
    } else if (acceptWord("!", LexMode::Argument)) {
        auto operand = std::make_unique<Test>();
        parseTestTerm(*operand);
        if (operand->kind == Test::Kind::Not) {
            test = std::move(*operand->first);
        } else {
            test.kind = Test::Kind::Not;
            test.first = std::move(operand);
        }
    } else if (token_.plain && isUnaryTestWord(lexer_.spell(token_))) {
        test.op = lexer_.spell(token_);
        take();
        parseTestOperand(test.left, LexMode::Argument, "unary");
    } else {
        takeWord(test.left);
        parseTestAfterWord(test);
    }
    test.span = {begin, lastEnd_};
    skipNewlines(LexMode::Argument);
}

void Grammar::parseTestGroup(Test& test) {
    const int line = input_.line();
    take();
    test.kind = Test::Kind::Group;
    test.first = std::make_unique<Test>();
    try {
        parseTestChain(*test.first, Test::Kind::Or);
    } catch (ParseFailure& failure) {
        if (failure.error.keepsStatus || failure.error.atEndOfInput) {
            failure.error.messages.push_back({line, "expected `)'"});
        }
        throw;
    }
    if (peekInTest() != TokenKind::Close) {
        const std::string token = quotedTestToken();
        failInTest(line, token.empty() ? "expected `)'" : concat("unexpected token", token, ", expected `)'"));
    }
    take();
    testLine_ = input_.line();
}

void Grammar::parseTestAfterWord(Test& test) {
    const TokenKind kind = peekInTest();
    if (kind == TokenKind::CloseTest || kind == TokenKind::And || kind == TokenKind::Or || kind == TokenKind::Close) {
        test.op = "-n";
        testLine_ = input_.line();
        return;
    }
    const std::string_view op = lexer_.spell(token_);
    if (kind == TokenKind::Word ? !isBinaryTestWord(op) : op != "<" && op != ">") {
        const std::string token = quotedTestToken();
        failInTest(input_.line(), concat(token.empty() ? "" : concat("unexpected token", token, ", "),
                                         "conditional binary operator expected"));
    }
    test.kind = Test::Kind::Binary;
    test.op = op;
    take();
    const LexMode mode = test.op.ends_with('=') ? LexMode::TestPattern : LexMode::Argument;
    parseTestOperand(test.right, test.op == "=~" ? LexMode::TestRegex : mode, "binary");
}

void Grammar::parseTestOperand(Word& word, LexMode mode, std::string_view arity) {
    const auto complaint = [&](std::string_view token) {
        return concat("unexpected argument", token, " to conditional ", arity, " operator");
    };
    try {
        peekInTest(mode);
    } catch (ParseFailure& failure) {
        if (failure.error.atEndOfInput) {
            failure.error.messages.push_back({input_.line(), complaint("")});
        }
        throw;
    }
    if (token_.kind != TokenKind::Word) {
        failInTest(input_.line(), complaint(quotedTestToken()));
    }
    takeWord(word);
    testLine_ = input_.line();
}

} // namespace nacre
