#include "shellcore/debug/showing.h"

#include "shellcore/base/text.h"

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>

namespace nacre::debug {

namespace {

/// The length of the printable UTF-8 character that `text` starts with, or 0.
std::size_t printableLength(std::string_view text) {
    const auto byte = [&](std::size_t at) { return at < text.size() ? static_cast<unsigned char>(text[at]) : 0U; };
    const unsigned lead = byte(0);
    if (lead < 0x80) {
        return lead >= 0x20 && lead != 0x7F ? 1 : 0;
    }
    const std::size_t length = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
    unsigned code = lead & (0x7FU >> length);
    for (std::size_t at = 1; at < length; ++at) {
        if ((byte(at) & 0xC0U) != 0x80U) {
            return 0;
        }
        code = (code << 6U) | (byte(at) & 0x3FU);
    }
    constexpr std::array<unsigned, 3> kLowest{0xA0, 0x800, 0x10000};
    const bool valid = lead >= 0xC2 && lead <= 0xF4 && code >= kLowest.at(length - 2) && code <= 0x10FFFF &&
                       (code < 0xD800 || code > 0xDFFF);
    return valid ? length : 0;
}

void appendEscapedByte(std::string& out, char c) {
    constexpr std::string_view kNamed = "\n\t\r\x1b";
    constexpr std::string_view kDigits = "0123456789abcdef";
    out += '\\';
    if (const std::size_t at = kNamed.find(c); at != std::string_view::npos) {
        out += std::string_view("ntre")[at];
    } else {
        const auto byte = static_cast<unsigned char>(c);
        out += {'x', kDigits[byte >> 4U], kDigits[byte & 0xFU]};
    }
}

std::string shownCut(std::string_view text, std::size_t length, std::size_t limit) {
    const std::string_view kept = cutAt(text, limit);
    return shownWord(kept) + (kept.size() < length ? "…" : "");
}

} // namespace

std::string canonicalPath(const std::string& path) {
    std::array<char, PATH_MAX> resolved{};
    return realpath(path.c_str(), resolved.data()) != nullptr ? std::string(resolved.data()) : path;
}

std::string shownWord(std::string_view text) {
    const auto isPlain = [](char c) { return isNameChar(c) || std::string_view("./-+:,=@%").find(c) != SIZE_MAX; };
    if (!text.empty() && std::ranges::all_of(text, isPlain)) {
        return std::string(text);
    }
    std::string escaped;
    bool needsEscapes = false;
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t length = printableLength(rest);
        if (length == 0) {
            appendEscapedByte(escaped, rest.front());
        } else {
            escaped += rest.front() == '\'' || rest.front() == '\\' ? "\\" : "";
            escaped += rest.substr(0, length);
        }
        needsEscapes = needsEscapes || length == 0 || rest.front() == '\'';
        rest.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return needsEscapes ? concat("$'", escaped, "'") : concat("'", text, "'");
}

std::string shownWords(const std::vector<std::string>& words) {
    std::string text;
    for (const std::string& word : words) {
        text += (text.empty() ? "" : " ") + shownWord(word);
    }
    return text;
}

std::string summaryOf(const VariableValue& variable, std::size_t limit) {
    if (variable.shape == VariableValue::Shape::Unset) {
        return "(unset)";
    }
    if (variable.shape == VariableValue::Shape::Scalar) {
        return shownCut(variable.value, std::max(variable.length, variable.value.size()), limit);
    }
    std::string text = "(";
    std::size_t shown = 0;
    bool dense = variable.shape == VariableValue::Shape::Indexed;
    for (const Element& element : variable.elements) {
        if (text.size() >= limit) {
            break;
        }
        dense = dense && element.key == std::to_string(shown);
        text += shown++ > 0 ? " " : "";
        text += dense ? "" : concat("[", shownCut(element.key, element.key.size(), limit), "]=");
        text += shownCut(element.value, element.value.size(), limit);
    }
    return text + (shown < variable.elementCount ? " …)" : ")");
}

std::string_view kindName(Process::Kind kind) {
    constexpr std::array<std::string_view, 8> kNames{
        "shell",     "subshell",    "pipeline stage", "background job", "command substitution", "process substitution",
        "coprocess", "child script"};
    const auto index = static_cast<std::size_t>(kind);
    return index < kNames.size() ? kNames.at(index) : "process";
}

std::string_view stageName(ExpansionStage::Kind kind) {
    constexpr std::array<std::string_view, 7> kNames{"typed",     "brace",    "tilde", "substitution",
                                                     "splitting", "pathname", "final"};
    const auto index = static_cast<std::size_t>(kind);
    return index < kNames.size() ? kNames.at(index) : "stage";
}

VariableValue plainValue(std::string name, std::string value) {
    VariableValue variable;
    variable.name = std::move(name);
    variable.length = value.size();
    variable.value = std::move(value);
    return variable;
}

void distributeVariables(View& view) {
    std::ranges::sort(view.globals, [](const VariableValue& a, const VariableValue& b) {
        return a.name != b.name ? a.name < b.name : a.scope > b.scope;
    });
    // Scopes never grow from one frame to the next, which is further out.
    for (const VariableValue& variable : view.globals) {
        if (variable.scope == 0) {
            continue;
        }
        const auto first = std::ranges::partition_point(
            view.frames, [&](const StackFrame& frame) { return frame.scope > variable.scope; });
        for (auto frame = first; frame != view.frames.end() && frame->scope == first->scope; ++frame) {
            frame->locals.push_back(variable);
        }
    }
    std::erase_if(view.globals, [](const VariableValue& variable) { return variable.scope != 0; });
}

const VariableValue* View::find(std::string_view name, std::size_t frame) const {
    const auto among = [&](const std::vector<VariableValue>& variables) {
        const auto found = std::ranges::find(variables, name, &VariableValue::name);
        return found == variables.end() ? nullptr : &*found;
    };
    for (; frame < frames.size(); ++frame) {
        if (const VariableValue* local = among(frames[frame].locals)) {
            return local;
        }
    }
    const VariableValue* global = among(globals);
    return global != nullptr ? global : among(specials);
}

} // namespace nacre::debug
