#pragma once

#include "shellcore/base/text.h"

namespace nacre {

/// A string that remembers being a number, so that counters are never printed and parsed again.
class Scalar {
public:
    const std::string& text() const {
        if ((known_ & kText) == 0) {
            format();
        }
        return text_;
    }
    /// True if the text is a number exactly as arithmetic would print it.
    bool toNumber(std::int64_t& number) const {
        if ((known_ & kNumber) == 0 && !parse()) {
            return false;
        }
        number = number_;
        return true;
    }
    /// True if no text has been made for the number yet.
    bool isBareNumber() const { return (known_ & kText) == 0; }
    /// Remembered, so that lengths and slices of a long string take constant time.
    bool isAscii() const;

    /// These two remember their place, so a loop over a long multibyte string takes linear time.
    std::size_t characterCount() const;
    std::size_t offsetOfCharacter(std::size_t index) const;

    void set(std::string_view text) {
        text_.assign(text.data(), text.size());
        known_ = kText;
    }
    void set(std::int64_t number) {
        number_ = number;
        known_ = kNumber;
    }
    void append(std::string_view more);

private:
    friend class IndexedArray;
    static constexpr unsigned char kText = 1, kNumber = 2, kAscii = 4, kNotAscii = 8, kHasCursor = 16;
    struct Cursor;
    Cursor& cursor() const;
    Cursor* rememberedCursor() const;
    void format() const;
    bool parse() const;

    mutable std::string text_;
    mutable std::int64_t number_ = 0;
    mutable unsigned char known_ = kText;
    /// An array's own mark; it fits in the padding here.
    bool present_ = false;
    /// Names the remembered place; it counts only while kHasCursor is set.
    mutable std::uint32_t cursorSerial_ = 0;
};

} // namespace nacre
