#pragma once

#include "shellcore/syntax/tree.h"

namespace nacre {

/// Where the parser gets its text. It asks for no more lines than the command needs.
class LineReader {
public:
    virtual ~LineReader() = default;
    /// What the line will continue; history and prompts depend on it.
    enum class Need : unsigned char { NewCommand, MoreCommand, MoreQuoted, HereDocument };
    /// Appends one line, with its newline if it has one. Returns false at the end of input.
    virtual bool readLine(std::string& into, Need need) = 0;
};

class StringReader : public LineReader {
public:
    explicit StringReader(std::string_view text) : rest_(text) {}
    bool readLine(std::string& into, Need need) override;
    bool atEnd() const { return rest_.find_first_not_of(" \t\n") == std::string_view::npos; }

private:
    std::string_view rest_;
};

/// The live settings that change how text is read.
class ParseSettings {
public:
    virtual ~ParseSettings() = default;
    /// Null if there is none or aliases are off.
    virtual const std::string* findAlias(std::string_view /*name*/) const { return nullptr; }
    virtual bool extendedGlobs() const { return false; }
    virtual bool posixMode() const { return false; }
    virtual bool commentsAllowed() const { return true; }
    virtual bool quotesInsideParameters() const { return true; } ///< extquote
    virtual int compatibilityLevel() const { return 52; }
    virtual void parserWarning(int /*line*/, std::string_view /*message*/) const {}
    /// The translation of a `$"..."` string's inside, if it has one.
    virtual std::optional<std::string> translate(std::string_view /*text*/, int /*line*/) const { return {}; }
    virtual bool translationsAreLiteral() const { return false; } ///< noexpand_translation
};

struct SyntaxError {
    struct Message {
        int line;
        std::string text;
        /// The echo of the offending line, which an interactive shell leaves out.
        bool quotesInput = false;
    };
    /// As bash words them, without the "bash: line N: " before each.
    std::vector<Message> messages;
    /// Byte offsets in the whole input.
    Span span;
    bool atEndOfInput = false;
    int status = 2;
    /// Bash goes on with the next line, as after a bad array literal.
    bool recoverable = false;
    /// After a bad `[[ ]]` a script or `-c` string stops with the status it had; `eval` and `.` return `status`.
    bool keepsStatus = false;
    /// A bad token inside `$(...)` ends a shell that is not interactive, even from `eval`; `-c` exits with 127.
    bool inSubstitution = false;
    /// The limit on nesting, or on the stack, was reached.
    bool tooDeep = false;
};

struct ParseResult {
    /// Null after an error and at the end of input. Its command is null for a blank or comment line.
    std::shared_ptr<Program> program;
    std::optional<SyntaxError> error;
};

struct InputDescription {
    Origin origin = Origin::File;
    Name file;
    Name path;
    int firstLine = 1;
};

class Parser {
public:
    Parser(LineReader& reader, const ParseSettings& settings, const InputDescription& input);
    ~Parser();

    /// Parses one complete command. After an error, or an exception from the reader, it starts on a fresh line.
    ParseResult next();
    /// The number of the last line read.
    int line() const;

private:
    struct Implementation;
    std::unique_ptr<Implementation> implementation_;
};

enum class WordSyntax : unsigned char {
    Unquoted,     ///< Quotes work as in a command, but blanks and operators are Literal text: keys, brace results.
    HereDocument, ///< Quoted parts and expansions; a double quote is text.
    Prompt,       ///< The same, and a backslash also escapes a double quote.
    Arithmetic,
};

/// Parses all of `text` as one word. Null on an error, which `error` then describes.
std::shared_ptr<ParsedWord> parseWord(std::string_view text, WordSyntax syntax, const ParseSettings& settings, int line,
                                      SyntaxError& error);
/// Parses `(a [k]=b)`, giving a word with one ArrayLiteral part.
std::shared_ptr<ParsedWord> parseArrayLiteral(std::string_view text, const ParseSettings& settings, int line,
                                              SyntaxError& error);

bool isReservedWord(std::string_view text);

} // namespace nacre
