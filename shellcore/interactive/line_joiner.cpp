#include "shellcore/interactive/line_joiner.h"

#include "shellcore/base/text.h"
#include "shellcore/interactive/line_scan.h"

#include <algorithm>

namespace nacre {
namespace {

/// Whether the last token, a `)`, ends a `case` pattern rather than a subshell.
bool endsCasePattern(std::string_view code, const std::vector<LineToken>& tokens) {
    int depth = 0;
    for (std::size_t i = tokens.size(); i-- > 0;) {
        const std::string_view text = tokens[i].in(code);
        if (text == ";;" || text == ";&" || text == ";;&" ||
            (text == "in" && i >= 2 && tokens[i - 2].in(code) == "case")) {
            return true;
        }
        depth += text == ")" ? 1 : 0;
        if (text == "(" && --depth == 0 && (i == 0 || tokens[i - 1].in(code) == "\n") && i < 3) {
            return false;
        }
        if (depth == 0 && text != "(" && text != "\n") {
            return false;
        }
    }
    return depth > 0;
}

} // namespace

void LineJoiner::start(std::string_view firstLine) {
    *this = {};
    add(firstLine, LineReader::Need::NewCommand, true);
}

char LineJoiner::openQuote() const {
    return openQuoteOf(code_);
}

std::string_view LineJoiner::separatorBefore(std::string_view line) const {
    std::vector<LineToken> tokens = scanLine(code_);
    while (!tokens.empty() && tokens.back().in(code_) == "\n") {
        tokens.pop_back();
    }
    const auto back = [&](std::size_t count) {
        return count < tokens.size() ? tokens[tokens.size() - 1 - count].in(code_) : std::string_view();
    };
    if (tokens.empty()) {
        return "";
    }
    const LineToken& last = tokens.back();
    if (last.kind == LineToken::Kind::Word && skipQuoted(concat("$(", back(0), ")"), 0) > back(0).size() + 3) {
        const bool array = looksLikeAssignment(back(0)) && openQuote() == 0 && openSubstitutionStart(code_) == 0;
        return array ? " " : "\n";
    }
    if (line.find_first_not_of(" \t") == std::string_view::npos) {
        return "";
    }
    if (back(0) == ")") {
        return back(1) == "(" || endsCasePattern(code_, tokens) ? " " : "; ";
    }
    static constexpr std::string_view kOpeners[] = {"{", "do", "else", "elif", "if", "then", "until", "while", "case"};
    const bool opener = std::ranges::find(kOpeners, back(0)) != std::end(kOpeners) &&
                        (last.commandPosition || back(1) == ")" || back(2) == "function" || back(2) == "for");
    const bool beforeIn =
        (back(1) == "for" || back(1) == "select") && line.substr(line.find_first_not_of(" \t")).starts_with("in");
    const auto isTestBracket = [&](const LineToken& token) {
        return token.in(code_) == "[[" || token.in(code_) == "]]";
    };
    const auto bracket = std::find_if(tokens.rbegin(), tokens.rend(), isTestBracket);
    const bool inTest = bracket != tokens.rend() && bracket->in(code_) == "[[" && bracket->commandPosition;
    return last.kind != LineToken::Kind::Word || opener || beforeIn || inTest || back(1) == "function" ||
                   back(1) == "case" || (back(0) == "in" && (back(2) == "case" || back(1) == "\n"))
               ? " "
               : "; ";
}

void LineJoiner::add(std::string_view line, LineReader::Need need, bool keepNewlines) {
    if (need == LineReader::Need::HereDocument) {
        entry_.append(inHereDocument_ ? "" : "\n").append(line).push_back('\n');
        inHereDocument_ = true;
        return;
    }
    const bool continued = code_.ends_with('\\') && isQuotedAt(code_ + '\n', code_.size()) && openQuote() != '\'' &&
                           (code_.size() - code_.find_last_not_of('\\')) % 2 == 0;
    const std::size_t firstMark = line.find_first_not_of(" \t");
    if (need == LineReader::Need::MoreCommand && !keepNewlines && !continued && openQuote() == 0 &&
        firstMark != std::string_view::npos && line[firstMark] == '#') {
        needsNewline_ = true;
        return;
    }
    if (continued) {
        code_.pop_back();
        entry_.pop_back();
    } else if (need != LineReader::Need::NewCommand) {
        if (inHereDocument_) {
            entry_ += keepNewlines ? "" : " ";
        } else {
            const bool opensDocument = line.find("<<") != std::string_view::npos;
            entry_ += keepNewlines || needsNewline_ || opensDocument ? "\n" : separatorBefore(line);
        }
        code_ += '\n';
    }
    entry_ += line;
    code_ += line;
    const std::vector<LineToken> tokens = scanLine(code_);
    inHereDocument_ = false;
    needsNewline_ = !tokens.empty() && tokens.back().kind == LineToken::Kind::Comment;
    if (needsNewline_) {
        code_.resize(tokens.back().begin);
    }
}

} // namespace nacre
