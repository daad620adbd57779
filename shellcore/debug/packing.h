#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

// The compact encoding of the recording: variable-length numbers, and bytes with their length before them.
// A struct takes part by having a `fields(io, value)` that passes its members to `io`.
namespace nacre::debug {

class Packer {
public:
    void number(std::uint64_t value) {
        reserve(kLongestNumber);
        char* at = bytes_.data() + size_;
        for (; value >= kMore; value >>= 7U) {
            *at++ = static_cast<char>(value | kMore);
        }
        *at++ = static_cast<char>(value);
        size_ = static_cast<std::size_t>(at - bytes_.data());
    }
    void text(std::string_view value) {
        number(value.size());
        if (!value.empty()) {
            reserve(value.size());
            std::memcpy(bytes_.data() + size_, value.data(), value.size());
            size_ += value.size();
        }
    }
    template <typename... Values>
    void operator()(const Values&... values) {
        (pack(values), ...);
    }

    std::string_view bytes() const { return {bytes_.data(), size_}; }
    std::size_t size() const { return size_; }
    void clear() { size_ = 0; }

private:
    static constexpr std::size_t kLongestNumber = 10;
    static constexpr std::uint64_t kMore = 0x80;

    void reserve(std::size_t more) {
        if (bytes_.size() - size_ < more) [[unlikely]] {
            bytes_.resize((size_ + more) * 2 + 256);
        }
    }
    template <typename Value>
    void pack(const Value& value) {
        if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
            number(static_cast<std::uint64_t>(value));
        } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
            text(value);
        } else {
            // `fields` serves both directions, and only reads here.
            fields(*this, const_cast<Value&>(value)); // NOLINT(cppcoreguidelines-pro-type-const-cast)
        }
    }
    template <typename Value>
    void pack(const std::vector<Value>& values) {
        number(values.size());
        for (const Value& value : values) {
            pack(value);
        }
    }

    std::string bytes_;
    std::size_t size_ = 0;
};

/// After damaged input it gives zeros and empty strings, and `failed` is true.
class Unpacker {
public:
    explicit Unpacker(std::string_view bytes) : rest_(bytes) {}

    std::uint64_t number() {
        std::uint64_t value = 0;
        for (unsigned shift = 0; shift < 64 && !rest_.empty(); shift += 7) {
            const auto byte = static_cast<unsigned char>(rest_.front());
            rest_.remove_prefix(1);
            value |= std::uint64_t{byte & 0x7FU} << shift;
            if (byte < 0x80) {
                return value;
            }
        }
        fail();
        return 0;
    }
    std::string_view text() {
        const std::string_view value = rest_.substr(0, count());
        rest_.remove_prefix(value.size());
        return value;
    }
    template <typename... Values>
    void operator()(Values&... values) {
        (unpack(values), ...);
    }
    template <typename Value>
    Value take() {
        Value value{};
        unpack(value);
        return value;
    }

    bool atEnd() const { return rest_.empty(); }
    std::size_t remaining() const { return rest_.size(); }
    bool failed() const { return failed_; }
    void fail() {
        failed_ = true;
        rest_ = {};
    }

private:
    /// Of things that take at least a byte each.
    std::size_t count() {
        const std::uint64_t value = number();
        if (value > rest_.size()) {
            fail();
            return 0;
        }
        return value;
    }
    template <typename Value>
    void unpack(Value& value) {
        if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
            value = static_cast<Value>(number());
        } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
            value = text();
        } else {
            fields(*this, value);
        }
    }
    template <typename Value>
    void unpack(std::vector<Value>& values) {
        values.clear();
        for (std::size_t left = count(); left > 0 && !failed_; --left) {
            unpack(values.emplace_back());
        }
    }

    std::string_view rest_;
    bool failed_ = false;
};

} // namespace nacre::debug
