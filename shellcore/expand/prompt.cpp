// The backslash escapes of prompts.
#include "shellcore/base/scoped.h"
#include "shellcore/expand/expander.h"

#include <algorithm>
#include <array>
#include <ctime>
#include <pwd.h>
#include <unistd.h>

namespace nacre {
namespace {

std::string formatNow(const std::string& format) {
    const std::time_t now = std::time(nullptr);
    std::tm local{};
    localtime_r(&now, &local);
    std::array<char, 256> text{};
    return {text.data(), std::strftime(text.data(), text.size(), format.c_str(), &local)};
}

std::string_view lastComponent(std::string_view path) {
    return path == "/" ? path : path.substr(path.rfind('/') + 1);
}

/// Control characters in a directory's name must not reach the terminal.
std::string visibleControls(std::string_view text) {
    std::string visible;
    for (const char c : text) {
        if ((c >= 0 && c < ' ' && c != '\t') || c == 0x7F) {
            visible += {'^', static_cast<char>(c ^ 0x40)};
        } else {
            visible += c;
        }
    }
    return visible;
}

std::string promptDirectory(State& state, bool lastOnly) {
    std::string path(state.variables.valueOr("PWD", state.workingDirectory));
    const std::string_view home = state.variables.valueOr("HOME", "");
    if (lastOnly && path != home) {
        return std::string(lastComponent(path));
    }
    const bool inHome =
        home.size() > 1 && path.starts_with(home) && (path.size() == home.size() || path[home.size()] == '/');
    if (inHome) {
        path.replace(0, home.size(), "~");
    }
    const std::size_t start = inHome ? 2 : 0;
    std::size_t cut = path.size();
    for (std::int64_t kept = parseInteger(state.variables.valueOr("PROMPT_DIRTRIM", "")).value_or(0);
         kept > 0 && cut != std::string::npos; --kept) {
        cut = cut > start ? path.rfind('/', cut - 1) : std::string::npos;
    }
    if (cut < path.size() && cut > start + 3) {
        path.replace(start, cut - start, "...");
    }
    return path;
}

std::string hostName() {
    std::array<char, 256> name{};
    gethostname(name.data(), name.size() - 1);
    return name.data();
}

std::string userName() {
    const passwd* user = getpwuid(getuid());
    return user != nullptr ? user->pw_name : "I have no name!";
}

/// The escapes that stand for a fact, whose text must not be expanded in turn.
std::optional<std::string> promptFact(State& state, char letter) {
    switch (letter) {
    case 'd':
        return formatNow("%a %b %d");
    case 't':
        return formatNow("%H:%M:%S");
    case 'T':
        return formatNow("%I:%M:%S");
    case '@':
        return formatNow("%I:%M %p");
    case 'A':
        return formatNow("%H:%M");
    case 'h':
        return hostName().substr(0, hostName().find('.'));
    case 'H':
        return hostName();
    case 'u':
        return userName();
    case 's':
        return visibleControls(lastComponent(state.shellName));
    case 'v':
        return "5.2";
    case 'V':
        return "5.2.15";
    case 'w':
    case 'W':
        return visibleControls(promptDirectory(state, letter == 'W'));
    case 'j':
        return std::to_string(state.jobCount ? state.jobCount() : 0);
    case '!':
        return std::to_string(state.historyNumber ? std::max(state.historyNumber(), 1) : 1);
    case '#':
        return std::to_string(state.commandNumber);
    case '$':
        return geteuid() == 0 ? "#" : "$";
    case 'l': {
        const char* terminal = ttyname(STDIN_FILENO);
        return terminal != nullptr ? std::string(lastComponent(terminal)) : "tty";
    }
    default:
        return std::nullopt;
    }
}

std::string decodePrompt(State& state, std::string_view prompt, bool forReadline, bool willExpand) {
    std::string text;
    const auto addFact = [&](std::string_view fact) {
        for (const char c : fact) {
            text.append(willExpand && (c == '$' || c == '`' || c == '"' || c == '\\') ? "\\" : "").push_back(c);
        }
    };
    for (std::size_t at = 0; at < prompt.size(); ++at) {
        if (prompt[at] == '!' && state.options[Option::Posix]) {
            const bool doubled = prompt.substr(at).starts_with("!!");
            text += doubled ? "!" : promptFact(state, '!').value_or("");
            at += doubled ? 1 : 0;
            continue;
        }
        if (prompt[at] != '\\' || at + 1 == prompt.size()) {
            text += prompt[at];
            continue;
        }
        const char letter = prompt[++at];
        const std::string_view octal = prompt.substr(at, 3);
        if (const auto fact = promptFact(state, letter)) {
            addFact(*fact);
        } else if (prompt.substr(at).starts_with("D{")) {
            const std::size_t close = std::min(prompt.find('}', at), prompt.size());
            addFact(formatNow(close == at + 2 ? "%X" : std::string(prompt.substr(at + 2, close - at - 2))));
            at = close;
        } else if (octal.find_first_not_of("01234567") == std::string_view::npos) {
            const auto byte = static_cast<char>(std::stoi(std::string(octal), nullptr, 8));
            text.append(byte != 0 ? 1 : 0, byte);
            at += octal.size() - 1;
        } else if (letter == '[' || letter == ']') {
            text.append(forReadline ? 1 : 0, letter == '[' ? '\001' : '\002');
        } else if (const std::size_t known = std::string_view("aenr\\").find(letter); known != std::string_view::npos) {
            text += letter == 'n' && forReadline ? "\r" : "";
            text += "\a\x1b\n\r\\"[known];
        } else {
            text += {'\\', letter};
        }
    }
    return text;
}

} // namespace

std::string expandPrompt(State& state, std::string_view prompt, bool forReadline) {
    const bool expands = state.options[Option::PromptVars] || state.options[Option::Posix];
    std::string text = decodePrompt(state, prompt, forReadline, expands);
    if (!expands || text.find_first_of("$`\\") == std::string::npos) {
        return text;
    }
    auto& expander = static_cast<Expander&>(*state.evaluator);
    const ScopedValue keptStatus(state.status, int{state.status});
    const ScopedValue keptSubstitution(expander.substitutionStatus, -1);
    constexpr int kDeepestPrompt = 100;
    thread_local int depth = 0;
    thread_local bool tooDeep = false;
    const ScopedValue deeper(depth, depth + 1);
    tooDeep = depth > kDeepestPrompt;
    if (tooDeep) {
        state.error("prompt expansion nested too deeply");
        throw ShellError{};
    }
    try {
        return expandText(state, text, WordSyntax::Prompt);
    } catch (const ShellError&) {
        // Going on at each level would take a prompt that names itself twice for ever.
        if (tooDeep && depth > 1) {
            throw;
        }
        return text;
    }
}

} // namespace nacre
