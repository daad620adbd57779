#include "shellcore/syntax/input.h"

#include "shellcore/base/characters.h"
#include "shellcore/base/error.h"

#include <algorithm>
#include <limits>

namespace nacre {

namespace {

constexpr int kNestingLimit = 4000;
thread_local int syntaxNesting = 0;

bool endsInLoneBackslash(std::string_view text) {
    const std::size_t other = text.find_last_not_of('\\');
    return (text.size() - (other == std::string_view::npos ? 0 : other + 1)) % 2 == 1;
}

} // namespace

Input::Input(Program& program, Span range, int line)
    : program_(&program), data_(program.text.data()), at_(range.begin), end_(range.end), lineStart_(range.begin),
      line_(line) {}

void Input::begin(Program& program) {
    program_ = &program;
    exhausted_ = endCounted_ = false;
    need = LineReader::Need::NewCommand;
    at_ = lineStart_ = 0;
    program.firstLine = leftOver_.empty() ? line_ + 1 : line_;
    program.firstOffset = bytesRead_ - (leftOver_.empty() ? 0 : std::min(bytesRead_, writtenLine_.size()));
    expanding_.clear();
    if (!leftOver_.empty()) {
        program.text = std::exchange(leftOver_, {});
        program.aliases = std::exchange(leftOverAliases_, {});
        for (std::size_t i = 0; i < program.aliases.size(); ++i) {
            expanding_.push_back(i);
        }
        need = LineReader::Need::MoreCommand;
    }
    refresh();
}

void Input::finish() {
    if (at_ >= end_) {
        return;
    }
    leftOver_ = buffered();
    for (const std::size_t index : expanding_) {
        AliasUse use = program_->aliases[index];
        if (use.span.end > at_) {
            use.span = {0, use.span.end - at_};
            leftOverAliases_.push_back(std::move(use));
        }
    }
}

void Input::refresh() {
    data_ = program_->text.data();
    end_ = static_cast<Offset>(program_->text.size());
}

bool Input::fetchLine(LineReader::Need lineNeed) {
    if (reader_ == nullptr || exhausted_) {
        return false;
    }
    std::string& text = program_->text;
    const std::size_t start = text.size();
    const bool gotLine = reader_->readLine(text, lineNeed);
    refresh();
    if (!gotLine) {
        exhausted_ = true;
        return false;
    }
    if (text.size() >= std::numeric_limits<Offset>::max() / 2) {
        throw ParseFailure{makeSyntaxError(*program_, {}, line_, "syntax error: command is longer than 2 GiB")};
    }
    bytesRead_ += text.size() - start;
    if (text.find('\0', start) != std::string::npos) {
        text.erase(std::remove(text.begin() + static_cast<std::ptrdiff_t>(start), text.end(), '\0'), text.end());
    }
    if (text.size() == start || text.back() != '\n') {
        // A backslash that ends a string is text; one that ends a file continues the line into nothing.
        const bool isString = program_->origin != Origin::File && program_->origin != Origin::StandardInput;
        if (isString && lineNeed != LineReader::Need::HereDocument && endsInLoneBackslash(text)) {
            exhausted_ = endCounted_ = true;
        } else {
            text.push_back('\n');
        }
    }
    refresh();
    ++line_;
    lineStart_ = static_cast<Offset>(start);
    writtenLine_.clear();
    if (need == LineReader::Need::NewCommand) {
        need = LineReader::Need::MoreCommand;
    }
    return true;
}

int Input::peekNextLine() {
    if (fetchLine(need)) {
        return peek();
    }
    if (!std::exchange(endCounted_, true)) {
        ++line_;
    }
    return kEndOfInput;
}

int Input::skipContinuations() {
    int c = '\\';
    while (c == '\\' && at_ + 1 < end_ && data_[at_ + 1] == '\n') {
        addRewrite(Rewrite::Kind::Dropped, {at_, at_ + 2});
        at_ += 2;
        c = peek();
    }
    return c;
}

void Input::advanceCharacter() {
    const bool legacy = localeFacts.encoding == Encoding::LegacyMultibyte;
    advance(legacy ? characterLength(buffered(), 0) : 1);
}

void Input::rewind(Offset offset) {
    eraseRewrites(*program_, {offset, end_});
    at_ = offset;
}

std::string_view Input::peekLine(LineReader::Need lineNeed) {
    if (at_ >= end_ && !fetchLine(lineNeed)) {
        return {};
    }
    const std::string_view rest = buffered();
    return rest.substr(0, std::min(rest.find('\n'), rest.size() - 1) + 1);
}

void Input::addRewrite(Rewrite::Kind kind, Span span, std::unique_ptr<PartDetail> detail) {
    PartDetail* const pointer = detail.get();
    Rewrite rewrite{kind, span, pointer, std::move(detail)};
    std::vector<Rewrite>& rewrites = program_->rewrites;
    if (rewrites.empty() || rewrites.back().span.begin < span.begin) {
        rewrites.push_back(std::move(rewrite));
    } else if (Rewrite* known = findRewrite(*program_, span.begin)) {
        *known = std::move(rewrite);
    } else {
        rewrites.insert(firstRewriteFrom(*program_, span.begin), std::move(rewrite));
    }
}

void Input::substitute(Span span, std::string_view value) {
    if (writtenLine_.empty()) {
        writtenLine_ = slice({lineStart_, end_});
    }
    const auto newEnd = static_cast<Offset>(span.begin + value.size());
    for (const std::size_t index : expanding_) {
        Offset& end = program_->aliases[index].span.end;
        end = std::max(end, span.end) - span.end + newEnd;
    }
    program_->aliases.push_back({std::string(slice(span)), std::string(value), {span.begin, newEnd}});
    rewind(span.begin);
    program_->text.replace(span.begin, span.end - span.begin, value);
    lineStart_ = std::min(lineStart_, span.begin);
    refresh();
}

void Input::substituteAlias(Span name, std::string_view spelling, std::string_view value) {
    std::string alias(spelling);
    // The end of an alias ends a word: with a='echo 2', `a>f` redirects standard output.
    const bool touchesOperator =
        name.end < end_ && (data_[name.end] == '<' || data_[name.end] == '>' || data_[name.end] == '(');
    const bool endsInWord =
        !value.empty() && std::string_view(" \t\n\\|&;()<>").find(value.back()) == std::string_view::npos;
    substitute(name, touchesOperator && endsInWord ? std::string(value) + ' ' : std::string(value));
    program_->aliases.back().name = std::move(alias);
    program_->aliases.back().value = value;
    expanding_.push_back(program_->aliases.size() - 1);
}

bool Input::isExpanding(std::string_view alias) const {
    return std::any_of(expanding_.begin(), expanding_.end(),
                       [&](std::size_t index) { return program_->aliases[index].name == alias; });
}

bool Input::leaveFinishedAliases() {
    bool endedInBlank = false;
    while (!expanding_.empty() && program_->aliases[expanding_.back()].span.end <= at_) {
        const std::string& value = program_->aliases[expanding_.back()].value;
        endedInBlank = value.ends_with(' ') || value.ends_with('\t');
        expanding_.pop_back();
    }
    return endedInBlank;
}

std::string Input::currentLine() const {
    std::string_view line = writtenLine_.empty() ? slice({lineStart_, end_}) : std::string_view(writtenLine_);
    if (!expanding_.empty()) {
        line = program_->aliases[expanding_.back()].value;
    }
    while (line.ends_with('\n')) {
        line.remove_suffix(1);
    }
    return std::string(line);
}

std::vector<Rewrite>::const_iterator firstRewriteFrom(const Program& program, Offset offset) {
    return std::partition_point(program.rewrites.begin(), program.rewrites.end(),
                                [offset](const Rewrite& rewrite) { return rewrite.span.begin < offset; });
}

Rewrite* findRewrite(Program& program, Offset offset) {
    const auto found = firstRewriteFrom(program, offset);
    if (found == program.rewrites.end() || found->span.begin != offset) {
        return nullptr;
    }
    return &program.rewrites[static_cast<std::size_t>(found - program.rewrites.begin())];
}

void eraseRewrites(Program& program, Span span) {
    program.rewrites.erase(firstRewriteFrom(program, span.begin), firstRewriteFrom(program, span.end));
}

NestingGuard::NestingGuard(const Source& source, Offset offset, int line) {
    if (syntaxNesting >= kNestingLimit || stackIsLow()) {
        ParseFailure failure{makeSyntaxError(source, {offset, offset + 1}, line, "syntax error: nested too deeply")};
        failure.error.tooDeep = true;
        throw ParseFailure(std::move(failure));
    }
    ++syntaxNesting;
}

NestingGuard::~NestingGuard() {
    --syntaxNesting;
}

SyntaxError makeSyntaxError(const Source& source, Span span, int line, std::string message) {
    SyntaxError error;
    error.messages.push_back({line, std::move(message)});
    error.span = {static_cast<Offset>(source.inputOffsetOf(span.begin)),
                  static_cast<Offset>(source.inputOffsetOf(span.end))};
    return error;
}

} // namespace nacre
