#include "shellcore/debug/expressions.h"

#include "shellcore/base/text.h"

#include <algorithm>

namespace nacre::debug {

namespace {

bool containsAnyOf(std::string_view text, std::initializer_list<std::string_view> parts) {
    return std::ranges::any_of(parts, [&](std::string_view part) { return text.find(part) != std::string_view::npos; });
}

bool isElementReference(std::string_view text) {
    const std::size_t length = namePrefixLength(text);
    return length > 0 && text.substr(length).starts_with('[') && text.find(']') == text.size() - 1;
}

/// What follows the first operand shows whether a condition is an expression or a command.
std::string_view afterFirstWord(std::string_view text) {
    const std::size_t end = text.find_first_of(" \t=!<>%&|+*");
    return end == std::string_view::npos ? std::string_view() : withoutBlanksAround(text.substr(end));
}

} // namespace

std::string_view withoutBlanksAround(std::string_view text) {
    while (!text.empty() && isBlankOrNewline(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isBlankOrNewline(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string_view variableNamedBy(std::string_view expression) {
    std::string_view text = withoutBlanksAround(expression);
    if (text.size() > 2 && text.starts_with("\"$") && text.ends_with('"')) {
        text = text.substr(1, text.size() - 2);
    }
    if (!text.starts_with('$')) {
        return isName(text) ? text : std::string_view();
    }
    text.remove_prefix(1);
    if (text.starts_with('{') && text.ends_with('}')) {
        text = text.substr(1, text.size() - 2);
    }
    return isName(text) || text == "?" || (text.size() == 1 && isDigit(text[0])) ? text : std::string_view();
}

std::string expansionFor(std::string_view expression) {
    const std::string_view text = withoutBlanksAround(expression);
    if (isName(text) || isElementReference(text)) {
        return concat("${", text, "}");
    }
    if (text.starts_with('~') || text.find_first_of("$`\"'") != std::string_view::npos) {
        return std::string(text);
    }
    return concat("$((", text, "))");
}

std::string commandForCondition(std::string_view condition) {
    const std::string_view text = withoutBlanksAround(condition);
    if (text.starts_with('[') || text.starts_with("((") || text.starts_with("! ") || text.starts_with("test ") ||
        text == "true" || text == "false") {
        return std::string(text);
    }
    const std::string_view rest = afterFirstWord(text);
    const bool isTestOperator = containsAnyOf(concat(" ", rest.substr(0, 4)),
                                              {" -eq ", " -ne ", " -lt ", " -le ", " -gt ", " -ge ", " -nt ", " -ot "});
    const bool startsWithName = namePrefixLength(text) > 0;
    if (startsWithName && !isTestOperator && !rest.empty() &&
        std::string_view("=!<>%&|+*").find(rest.front()) == std::string_view::npos && !rest.starts_with("- ")) {
        return std::string(text);
    }
    const bool comparesText = isTestOperator || text.starts_with('-') || containsAnyOf(text, {"=~", "\"", "'"}) ||
                              (text.starts_with('$') && !containsAnyOf(text, {"<", ">", " % ", " + ", " - ", " * "}) &&
                               (rest.empty() || containsAnyOf(text, {" = ", " == ", " != "})));
    if (!comparesText) {
        return concat("((", text, "))");
    }
    // In `name == "text"` the name can only mean the variable.
    return concat("[[ ", startsWithName && isName(text.substr(0, text.find(' '))) ? "$" : "", text, " ]]");
}

std::string expansionForLogMessage(std::string_view message) {
    std::string text;
    int openParameters = 0;
    for (std::size_t at = 0; at < message.size(); ++at) {
        const char c = message[at];
        if (c == '{' && (openParameters > 0 || text.ends_with('$'))) {
            ++openParameters;
        } else if (c == '}' && openParameters > 0) {
            --openParameters;
        } else if (c == '{') {
            std::size_t end = at + 1;
            for (int depth = 1; end < message.size(); ++end) {
                depth += (message[end] == '{' ? 1 : 0) - (message[end] == '}' ? 1 : 0);
                if (depth == 0) {
                    break;
                }
            }
            if (end < message.size() && end > at + 1) {
                text += expansionFor(message.substr(at + 1, end - at - 1));
                at = end;
                continue;
            }
        }
        text += c;
    }
    return text;
}

bool isPlainlyHarmless(std::string_view text) {
    if (containsAnyOf(text,
                      {"`", "RANDOM", "++", "--", "<(", ">(", ";", "\n", "<<=", ">>=", "@P", "${!", ":?", "?}"})) {
        return false;
    }
    bool inArithmetic = containsAnyOf(text, {"((", "$["});
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at);
        if (rest.starts_with("$(") && !rest.starts_with("$((")) {
            return false;
        }
        if (rest.starts_with("==") || rest.starts_with("!=") || rest.starts_with("<=") || rest.starts_with(">=") ||
            rest.starts_with("=~")) {
            ++at;
        } else if (rest.starts_with("${")) {
            const std::string_view inside = rest.substr(0, rest.find('}'));
            if (inside.find_first_of("=?") != std::string_view::npos) {
                return false;
            }
        } else if (rest.front() == '=' && inArithmetic) {
            return false;
        }
        inArithmetic = inArithmetic || rest.starts_with(" -");
    }
    return true;
}

} // namespace nacre::debug
