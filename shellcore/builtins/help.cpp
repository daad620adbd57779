#include "shellcore/builtins/builtins.h"
#include "shellcore/builtins/help_topics.h"
#include "shellcore/builtins/option_parser.h"
#include "shellcore/pattern/pattern.h"

#include <algorithm>

namespace nacre {
namespace {

constexpr std::string_view kHelpVersion = "Nacre " NACRE_VERSION ", compatible with bash 5.2";

std::string indentedHelp(std::string_view text) {
    std::string result = "    ";
    for (const char c : text) {
        result += c;
        result += c == '\n' ? "    " : "";
    }
    return result + "\n";
}

std::string helpTextInStyle(const HelpTopic& topic, char style) {
    const std::string_view summary = topic.text.substr(0, topic.text.find('\n'));
    switch (style) {
    case 'd':
        return concat(topic.name, " - ", summary, "\n");
    case 'm':
        return concat("NAME\n    ", topic.name, " - ", summary, "\n\nSYNOPSIS\n    ", topic.usage, "\n\nDESCRIPTION\n",
                      indentedHelp(topic.text), "\nSEE ALSO\n    nacre-sh(1)\n\nIMPLEMENTATION\n    ", kHelpVersion,
                      "\n\n");
    case 's':
        return concat(topic.name, ": ", topic.usage, "\n");
    default:
        return longHelpText(topic);
    }
}

void printHelpOverview(Shell& shell) {
    shell.output.writeLine(
        concat(kHelpVersion, "\nThe shell runs these commands itself; `help NAME' explains one of them.\nA star marks "
                             "a builtin that has been turned off with `enable -n'.\n"));
    const std::int64_t columns = parseInteger(shell.variables.valueOr("COLUMNS", "")).value_or(80);
    const auto width = static_cast<std::size_t>(std::clamp<std::int64_t>(columns < 8 ? 80 : columns, 8, 256) / 2);
    const std::vector<const Builtin*> builtins = shell.builtins.sorted();
    const auto cell = [&](const HelpTopic& topic) {
        const bool disabled = shell.builtins.find(topic.name) == nullptr &&
                              std::ranges::find(builtins, topic.name, &Builtin::name) != builtins.end();
        const std::string text = concat(disabled ? "*" : " ", topic.usage);
        return text.size() < width ? text : text.substr(0, width - 2) + ">";
    };
    const std::span<const HelpTopic> topics = helpTopics();
    const std::size_t rows = (topics.size() + 1) / 2;
    for (std::size_t row = 0; row < rows; ++row) {
        std::string line = cell(topics[row]);
        if (row + rows < topics.size()) {
            line.resize(width, ' ');
            line += cell(topics[row + rows]);
        }
        shell.output.writeLine(line);
    }
}

/// Those that `text` matches as a pattern, or else those that start with it.
std::vector<const HelpTopic*> matchingHelpTopics(const std::string& text) {
    const Pattern pattern(text, {.extended = true});
    std::vector<const HelpTopic*> matches;
    std::vector<const HelpTopic*> prefixed;
    for (const HelpTopic& topic : helpTopics()) {
        if (topic.name == text || pattern.matches(topic.name)) {
            matches.push_back(&topic);
        } else if (topic.name.starts_with(text)) {
            prefixed.push_back(&topic);
        }
    }
    return matches.empty() ? prefixed : matches;
}

} // namespace

const HelpTopic* findHelpTopic(std::string_view name) {
    const std::span<const HelpTopic> topics = helpTopics();
    const auto found = std::ranges::find(topics, name, &HelpTopic::name);
    return found != topics.end() ? &*found : nullptr;
}

std::string longHelpText(const HelpTopic& topic) {
    return concat(topic.name, ": ", topic.usage, "\n", indentedHelp(topic.text));
}

int builtinHelp(Shell& shell, Args args) {
    // Of several styles, the first in the alphabet counts.
    char style = 'z';
    OptionParser options(shell, args, "dms");
    while (const char letter = options.next()) {
        if (letter == '?') {
            return options.failure();
        }
        style = std::min(style, letter);
    }
    const Args patterns = options.operands();
    if (patterns.empty()) {
        printHelpOverview(shell);
        return 0;
    }
    if (hasWildcards(patterns[0], true)) {
        shell.output.writeLine(
            concat("Shell commands matching keyword", patterns.size() > 1 ? "s `" : " `", join(patterns, ", "), "'\n"));
    }
    bool found = false;
    for (const std::string& pattern : patterns) {
        for (const HelpTopic* topic : matchingHelpTopics(pattern)) {
            shell.output.write(helpTextInStyle(*topic, style));
            found = true;
        }
    }
    if (!found) {
        const std::string& last = patterns.back();
        shell.commandError(
            concat("no help topics match `", last, "'.  Try `help help' or `man -k ", last, "' or `info ", last, "'."));
    }
    return found ? 0 : 1;
}

} // namespace nacre
