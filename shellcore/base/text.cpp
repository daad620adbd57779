#include "shellcore/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace nacre {

std::size_t namePrefixLength(std::string_view text) {
    if (text.empty() || !isNameStart(text[0])) {
        return 0;
    }
    std::size_t length = 1;
    while (length < text.size() && isNameChar(text[length])) {
        ++length;
    }
    return length;
}

bool isAllDigits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

std::optional<std::int64_t> parseInteger(std::string_view text) {
    const char* at = text.data();
    const char* end = at + text.size();
    while (at != end && (*at == ' ' || (*at >= '\t' && *at <= '\r'))) {
        ++at;
    }
    if (end - at > 1 && *at == '+' && isDigit(at[1])) {
        ++at;
    }
    std::int64_t number = 0;
    const auto [rest, error] = std::from_chars(at, end, number);
    if (error != std::errc() || !std::all_of(rest, end, [](char c) { return c == ' ' || c == '\t'; })) {
        return std::nullopt;
    }
    return number;
}

void appendInteger(std::string& out, std::int64_t number) {
    std::array<char, 24> digits; // NOLINT(*-member-init): filled by to_chars
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    out.append(digits.data(), static_cast<std::size_t>(end - digits.data()));
}

std::string concatViews(std::initializer_list<std::string_view> parts) {
    std::string result;
    for (const std::string_view part : parts) {
        result.append(part);
    }
    return result;
}

std::string join(Args words, std::string_view separator) {
    std::string result;
    for (std::size_t i = 0; i < words.size(); ++i) {
        result.append(i > 0 ? separator : "").append(words[i]);
    }
    return result;
}

} // namespace nacre
