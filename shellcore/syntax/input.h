#pragma once

#include "shellcore/syntax/parser.h"

#include <utility>

namespace nacre {

using Offset = std::uint32_t;
inline constexpr int kEndOfInput = -1;

/// Thrown inside the parser; its public functions return the error.
struct ParseFailure {
    SyntaxError error;
};

/// The characters under the lexer. Lines are appended to the program's text as they are needed, and an alias's
/// value replaces its name there, so every token is a span of one string and rewinding is a change of offset.
class Input {
public:
    Input(LineReader& reader, int firstLine) : reader_(&reader), line_(firstLine - 1) {}
    /// Reads part of a text that is already complete.
    Input(Program& program, Span range, int line);

    /// Goes on in a new program, with whatever an alias of several lines has left over.
    void begin(Program& program);
    /// Detaches from the program, keeping the unread text. Without this call that text is dropped.
    void finish();

    Program& program() const { return *program_; }
    bool readsLines() const { return reader_ != nullptr; }
    Offset offset() const { return at_; }
    int line() const { return line_; }
    std::string_view slice(Span span) const { return {data_ + span.begin, span.end - span.begin}; }
    /// What has been read but not consumed.
    std::string_view buffered() const { return slice({at_, end_}); }

    int peek() { return at_ < end_ ? static_cast<unsigned char>(data_[at_]) : peekNextLine(); }
    /// The next character after any line continuations.
    int peekJoined() {
        const int c = peek();
        return c == '\\' ? skipContinuations() : c;
    }
    bool consume(char c) {
        const bool found = peekJoined() == c;
        at_ += found ? 1 : 0;
        return found;
    }
    void advance(std::size_t count = 1) { at_ += static_cast<Offset>(count); }
    /// Steps over a whole character, whose later bytes may look like ASCII in a legacy encoding.
    void advanceCharacter();
    /// Moves within the buffered text, keeping what was noted about it.
    void seek(Offset offset) { at_ = offset; }
    /// Goes back, and forgets what was noted about the text from there on.
    void rewind(Offset offset);
    /// The rest of the current line, or the next one, with its newline. Empty at the end of input.
    std::string_view peekLine(LineReader::Need lineNeed);

    void addRewrite(Rewrite::Kind kind, Span span, std::unique_ptr<PartDetail> detail = nullptr);

    /// Puts `value` in place of `name` and goes back to its start.
    void substituteAlias(Span name, std::string_view spelling, std::string_view value);
    /// The same for text that is no alias.
    void substitute(Span span, std::string_view value);
    bool isExpanding(std::string_view alias) const;
    /// Forgets the aliases that have been read to their end, and says whether the last one ended in a blank.
    bool leaveAliases() { return !expanding_.empty() && leaveFinishedAliases(); }

    /// The line that a syntax error quotes.
    std::string currentLine() const;

    /// What the next line is asked for.
    LineReader::Need need = LineReader::Need::NewCommand;

private:
    int peekNextLine();
    int skipContinuations();
    bool fetchLine(LineReader::Need lineNeed);
    bool leaveFinishedAliases();
    void refresh();

    LineReader* reader_ = nullptr;
    Program* program_ = nullptr;
    const char* data_ = nullptr;
    Offset at_ = 0;
    Offset end_ = 0;
    Offset lineStart_ = 0;
    int line_ = 0;
    std::size_t bytesRead_ = 0;
    bool exhausted_ = false;
    /// Bash counts the end of input as one more line.
    bool endCounted_ = false;
    /// Indexes into the program's aliases, innermost last.
    std::vector<std::size_t> expanding_;
    /// The current line before the first substitution in it.
    std::string writtenLine_;
    std::string leftOver_;
    std::vector<AliasUse> leftOverAliases_;
};

/// The first rewrite that begins at or after `offset`.
std::vector<Rewrite>::const_iterator firstRewriteFrom(const Program& program, Offset offset);
Rewrite* findRewrite(Program& program, Offset offset);
void eraseRewrites(Program& program, Span span);

/// Counts one level of nested syntax, and fails past the limit or when the stack runs low.
class NestingGuard {
public:
    NestingGuard(const Source& source, Offset offset, int line);
    ~NestingGuard();
    NestingGuard(const NestingGuard&) = delete;
    NestingGuard& operator=(const NestingGuard&) = delete;
};

SyntaxError makeSyntaxError(const Source& source, Span span, int line, std::string message);

} // namespace nacre
