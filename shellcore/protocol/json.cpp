#include "shellcore/protocol/json.h"

#include "shellcore/base/text.h"
#include "shellcore/observe/sentences.h"

#include <charconv>

namespace nacre {
namespace {

constexpr int kDeepestJson = 64;
constexpr std::size_t kMostJsonItems = 200000;
constexpr std::string_view kJsonEscapeLetters = "\"\\bfnrt/";
constexpr std::string_view kJsonEscapedBytes = "\"\\\b\f\n\r\t/";

bool isPlainInJson(char c) {
    return c >= ' ' && c < 0x7F && c != '"' && c != '\\';
}

void appendAsUtf8(std::string& out, unsigned code) {
    const unsigned extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    out += static_cast<char>(extra == 0 ? code : (0xFF80U >> extra) | (code >> (6 * extra)));
    for (unsigned left = extra; left > 0; --left) {
        out += static_cast<char>(0x80U | ((code >> (6 * (left - 1))) & 0x3FU));
    }
}

} // namespace

void appendJsonString(std::string& out, std::string_view bytes) {
    out += '"';
    std::size_t start = 0;
    for (std::size_t at = 0; at < bytes.size();) {
        if (isPlainInJson(bytes[at])) {
            ++at;
            continue;
        }
        if (const std::size_t length = utf8Length(bytes, at); length > 1) {
            at += length;
            continue;
        }
        out.append(bytes, start, at - start);
        const auto byte = static_cast<unsigned char>(bytes[at]);
        if (const std::size_t known = kJsonEscapedBytes.find(bytes[at]); known != std::string_view::npos) {
            out.append(1, '\\').append(1, kJsonEscapeLetters[known]);
        } else {
            constexpr std::string_view kDigits = "0123456789abcdef";
            out.append(byte < 0x80 ? "\\u00" : "\\udc").append(1, kDigits[byte >> 4U]).append(1, kDigits[byte & 15U]);
        }
        start = ++at;
    }
    out.append(bytes, start).append(1, '"');
}

void JsonReader::fail(std::string_view why) {
    if (!failed()) {
        error_ = concat(why, " at byte ", std::to_string(at_ + 1));
        at_ = text_.size();
    }
}

char JsonReader::peek() {
    while (at_ < text_.size() && (isBlankOrNewline(text_[at_]) || text_[at_] == '\r')) {
        ++at_;
    }
    return at_ < text_.size() ? text_[at_] : '\0';
}

bool JsonReader::take(std::string_view token) {
    if (!text_.substr(at_).starts_with(token)) {
        return false;
    }
    at_ += token.size();
    return true;
}

void JsonReader::enter(char opener) {
    if (peek() != opener) {
        fail(opener == '{' ? "expected an object" : "expected an array");
    } else if (++depth_ > kDeepestJson) {
        fail("nested too deeply");
    } else {
        ++at_;
        atFirstItem_ = true;
    }
}

bool JsonReader::next(char closer) {
    const bool first = atFirstItem_;
    atFirstItem_ = false;
    if (peek() == closer) {
        ++at_;
        --depth_;
        return false;
    }
    if (!first && !take(",")) {
        fail(at_ == text_.size() ? "cut short" : "expected a comma");
    } else if (++items_ > kMostJsonItems) {
        fail("too many items");
    }
    return !failed();
}

std::string_view JsonReader::readKey() {
    readString(key_);
    if (peek() != ':' || !take(":")) {
        fail("expected a colon");
    }
    return key_;
}

unsigned JsonReader::readCodeUnit() {
    const std::string_view digits = text_.substr(at_, 4);
    unsigned unit = 0;
    const auto [end, problem] = std::from_chars(digits.data(), digits.data() + digits.size(), unit, 16);
    if (problem != std::errc() || end - digits.data() != 4) {
        fail("bad \\u escape");
        return 0;
    }
    at_ += 4;
    return unit;
}

void JsonReader::readEscape(std::string& into) {
    if (!take("u")) {
        const std::size_t known = at_ < text_.size() ? kJsonEscapeLetters.find(text_[at_]) : std::string_view::npos;
        if (known == std::string_view::npos) {
            fail("bad escape");
        } else {
            into += kJsonEscapedBytes[known];
            ++at_;
        }
        return;
    }
    const unsigned unit = readCodeUnit();
    if (unit < 0xD800 || unit > 0xDFFF) {
        appendAsUtf8(into, unit);
    } else if (unit >= 0xDC80 && unit <= 0xDCFF) {
        into += static_cast<char>(unit & 0xFFU);
    } else if (const unsigned low = unit < 0xDC00 && take("\\u") ? readCodeUnit() : 0; low >= 0xDC00 && low <= 0xDFFF) {
        appendAsUtf8(into, 0x10000 + ((unit - 0xD800) << 10U) + (low - 0xDC00));
    } else {
        fail("unpaired surrogate");
    }
}

void JsonReader::readString(std::string& into) {
    into.clear();
    if (peek() != '"' || !take("\"")) {
        fail("expected a string");
    }
    while (!failed()) {
        const std::size_t start = at_;
        while (at_ < text_.size() && isPlainInJson(text_[at_])) {
            ++at_;
        }
        into.append(text_, start, at_ - start);
        if (at_ == text_.size()) {
            fail("cut short");
        } else if (take("\"")) {
            return;
        } else if (take("\\")) {
            readEscape(into);
        } else if (const std::size_t length = utf8Length(text_, at_); length > 1 || text_[at_] == 0x7F) {
            into.append(text_, at_, length);
            at_ += length;
        } else {
            fail("control character or invalid UTF-8 in a string");
        }
    }
}

bool JsonReader::skipDigits() {
    const std::size_t start = at_;
    while (at_ < text_.size() && isDigit(text_[at_])) {
        ++at_;
    }
    return at_ > start;
}

void JsonReader::skipNumber() {
    take("-");
    bool valid = take("0") || skipDigits();
    if (valid && take(".")) {
        valid = skipDigits();
    }
    if (valid && (take("e") || take("E"))) {
        if (!take("+")) {
            take("-");
        }
        valid = skipDigits();
    }
    if (!valid) {
        fail("expected a value");
    }
}

std::int64_t JsonReader::readInteger() {
    peek();
    const char* start = text_.data() + at_;
    skipNumber();
    std::int64_t number = 0;
    const auto [end, problem] = std::from_chars(start, text_.data() + at_, number);
    if (problem != std::errc() || end != text_.data() + at_) {
        fail("expected a whole number");
    }
    return number;
}

bool JsonReader::readBoolean() {
    peek();
    const bool value = take("true");
    if (!value && !take("false")) {
        fail("expected true or false");
    }
    return value;
}

void JsonReader::skipValue() {
    const char first = peek();
    if (first == '{' || first == '[') {
        enter(first);
        while (next(first == '{' ? '}' : ']')) {
            if (first == '{') {
                readKey();
            }
            skipValue();
        }
    } else if (first == '"') {
        std::string ignored;
        readString(ignored);
    } else if (!take("true") && !take("false") && !take("null")) {
        skipNumber();
    }
}

void JsonReader::finish() {
    peek();
    if (at_ < text_.size()) {
        fail("text after the end");
    }
}

} // namespace nacre
