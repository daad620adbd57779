#include "shellcore/debug/envelope.h"

#include <array>
#include <cstdint>
#include <utility>

namespace nacre::debug {

namespace {

constexpr std::string_view kLastOpening = R"({"type":"debug","data":")";
constexpr std::string_view kPartOpening = R"({"type":"debug-part","data":")";
constexpr std::string_view kClosing = R"("})";
constexpr std::size_t kPartBytes = std::size_t{192} * 1024;
constexpr std::size_t kLongestMessage = std::size_t{256} << 20U;

constexpr std::string_view kBase64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr unsigned char kNoDigit = 64;
constexpr auto kBase64Values = [] {
    std::array<unsigned char, 256> values{};
    values.fill(kNoDigit);
    for (unsigned char i = 0; i < kNoDigit; ++i) {
        values.at(static_cast<unsigned char>(kBase64Digits[i])) = i;
    }
    return values;
}();

void appendBase64(std::string& out, std::string_view bytes) {
    const std::size_t start = out.size();
    out.resize(start + (bytes.size() * 8 + 5) / 6);
    char* at = out.data() + start;
    const char* const digits = kBase64Digits.data();
    std::uint32_t bits = 0;
    unsigned count = 0;
    for (const char byte : bytes) {
        bits = (bits << 8U) | static_cast<unsigned char>(byte);
        for (count += 8; count >= 6; count -= 6) {
            *at++ = digits[(bits >> (count - 6)) & 63U];
        }
    }
    if (count > 0) {
        *at = digits[(bits << (6 - count)) & 63U];
    }
}

bool appendFromBase64(std::string& out, std::string_view text) {
    const std::size_t start = out.size();
    out.resize(start + text.size() * 6 / 8);
    char* at = out.data() + start;
    const unsigned char* const values = kBase64Values.data();
    std::uint32_t bits = 0;
    unsigned count = 0;
    for (const char digit : text) {
        const unsigned value = values[static_cast<unsigned char>(digit)];
        if (value == kNoDigit) {
            return false;
        }
        bits = (bits << 6U) | value;
        count += 6;
        if (count >= 8) {
            count -= 8;
            *at++ = static_cast<char>(bits >> count);
        }
    }
    return true;
}

} // namespace

std::vector<std::string> sealMessage(std::string_view packed) {
    std::vector<std::string> parts;
    for (bool isLast = false; !isLast;) {
        isLast = packed.size() <= kPartBytes;
        const std::string_view bytes = packed.substr(0, kPartBytes);
        std::string& part = parts.emplace_back(isLast ? kLastOpening : kPartOpening);
        appendBase64(part, bytes);
        part += kClosing;
        packed.remove_prefix(bytes.size());
    }
    return parts;
}

std::optional<std::string> EnvelopeOpener::open(std::string_view json) {
    const bool isLast = !json.starts_with(kPartOpening);
    const std::string_view opening = isLast ? kLastOpening : kPartOpening;
    const std::size_t wrapping = opening.size() + kClosing.size();
    damaged_ = damaged_ || json.size() < wrapping || !json.starts_with(opening) || !json.ends_with(kClosing) ||
               parts_.size() > kLongestMessage ||
               !appendFromBase64(parts_, json.substr(opening.size(), json.size() - wrapping));
    if (damaged_) {
        parts_ = {};
    }
    if (!isLast) {
        return std::nullopt;
    }
    damaged_ = false;
    return std::exchange(parts_, {});
}

} // namespace nacre::debug
