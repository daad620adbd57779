#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace nacre {

/// A command's words after expansion; the first is its name.
using Args = std::span<const std::string>;

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool isNameStart(char c) {
    return isLetter(c) || c == '_';
}
constexpr bool isNameChar(char c) {
    return isNameStart(c) || isDigit(c);
}
constexpr bool isBlankOrNewline(char c) {
    return c == ' ' || c == '\t' || c == '\n';
}

/// The length of the variable name that `text` starts with, or 0.
std::size_t namePrefixLength(std::string_view text);
inline bool isName(std::string_view text) {
    return !text.empty() && namePrefixLength(text) == text.size();
}
bool isAllDigits(std::string_view text);

/// A decimal number as builtins accept it: optional sign, blanks around it, no overflow.
std::optional<std::int64_t> parseInteger(std::string_view text);
/// True if `text` is a number exactly as arithmetic would print it, with few enough digits to be safe.
inline bool parseCanonicalInteger(std::string_view text, std::int64_t& number) {
    constexpr std::size_t kSafeDigits = 18;
    const bool negative = !text.empty() && text[0] == '-';
    const std::string_view digits = negative ? text.substr(1) : text;
    if (digits.empty() || digits.size() > kSafeDigits || (digits[0] == '0' && text.size() > 1)) {
        return false;
    }
    std::int64_t magnitude = 0;
    for (const char digit : digits) {
        if (!isDigit(digit)) {
            return false;
        }
        magnitude = magnitude * 10 + (digit - '0');
    }
    number = negative ? -magnitude : magnitude;
    return true;
}
void appendInteger(std::string& out, std::int64_t number);

std::string concatViews(std::initializer_list<std::string_view> parts);
template <typename... Parts>
std::string concat(const Parts&... parts) {
    return concatViews({std::string_view(parts)...});
}
std::string join(Args words, std::string_view separator);

} // namespace nacre
