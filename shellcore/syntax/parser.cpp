#include "shellcore/syntax/parser.h"

#include "shellcore/syntax/grammar.h"

namespace nacre {

namespace {

std::shared_ptr<ParsedWord> startParsedWord(std::string_view text, int line) {
    auto parsed = std::make_shared<ParsedWord>();
    parsed->origin = Origin::Expansion;
    parsed->text = text;
    parsed->firstLine = line;
    return parsed;
}

} // namespace

bool StringReader::readLine(std::string& into, Need /*need*/) {
    if (rest_.empty()) {
        return false;
    }
    const std::size_t length = std::min(rest_.find('\n'), rest_.size() - 1) + 1;
    into.append(rest_.substr(0, length));
    rest_.remove_prefix(length);
    return true;
}

struct Parser::Implementation {
    Implementation(LineReader& reader, const ParseSettings& settings, const InputDescription& inputDescription)
        : description(inputDescription), input(reader, inputDescription.firstLine), grammar(input, settings) {}

    InputDescription description;
    Input input;
    Grammar grammar;
};

Parser::Parser(LineReader& reader, const ParseSettings& settings, const InputDescription& input)
    : implementation_(std::make_unique<Implementation>(reader, settings, input)) {}

Parser::~Parser() = default;

ParseResult Parser::next() {
    Input& input = implementation_->input;
    auto program = std::make_shared<Program>();
    program->origin = implementation_->description.origin;
    program->file = implementation_->description.file;
    program->path = implementation_->description.path;
    input.begin(*program);
    try {
        if (input.peekLine(LineReader::Need::NewCommand).empty()) {
            return {};
        }
        program->command = implementation_->grammar.parseCompleteCommand();
    } catch (ParseFailure& failure) {
        return {nullptr, std::move(failure.error)};
    }
    input.finish();
    return {std::move(program), {}};
}

int Parser::line() const {
    return implementation_->input.line();
}

std::shared_ptr<ParsedWord> parseWord(std::string_view text, WordSyntax syntax, const ParseSettings& settings, int line,
                                      SyntaxError& error) {
    std::shared_ptr<ParsedWord> parsed = startParsedWord(text, line);
    const Span whole{0, static_cast<Offset>(text.size())};
    WordBuilder builder(*parsed, settings, line, false);
    try {
        switch (syntax) {
        case WordSyntax::Unquoted:
            builder.buildCommandWord(parsed->word, whole);
            break;
        case WordSyntax::HereDocument:
            builder.build(parsed->word, whole, Quoting::HereDocument);
            break;
        case WordSyntax::Prompt:
            builder.build(parsed->word, whole, Quoting::Prompt);
            break;
        case WordSyntax::Arithmetic:
            builder.build(parsed->word, whole, Quoting::Arithmetic);
            break;
        }
    } catch (ParseFailure& failure) {
        error = std::move(failure.error);
        return nullptr;
    }
    return parsed;
}

std::shared_ptr<ParsedWord> parseArrayLiteral(std::string_view text, const ParseSettings& settings, int line,
                                              SyntaxError& error) {
    std::shared_ptr<ParsedWord> parsed = startParsedWord(text, line);
    const Span whole{0, static_cast<Offset>(text.size())};
    const Span inside = text.size() >= 2 ? Span{1, whole.end - 1} : Span{};
    Input input(*parsed, inside, line);
    try {
        parsed->word.source = parsed.get();
        parsed->word.span = whole;
        parsed->word.parts.push_back(
            {PartKind::ArrayLiteral, whole, {}, Grammar(input, settings).parseBareArrayElements()});
    } catch (ParseFailure& failure) {
        error = std::move(failure.error);
        error.status = 1;
        return nullptr;
    }
    return parsed;
}

bool isReservedWord(std::string_view text) {
    return reservedWordKind(text) != TokenKind::Word;
}

} // namespace nacre
