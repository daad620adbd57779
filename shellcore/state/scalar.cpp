#include "shellcore/state/scalar.h"

#include "shellcore/base/characters.h"

namespace nacre {

void Scalar::format() const {
    text_.clear();
    appendInteger(text_, number_);
    known_ |= kText | kAscii;
}

bool Scalar::parse() const {
    constexpr std::size_t kSafeDigits = 18;
    const bool negative = text_[0] == '-';
    const std::string_view digits = std::string_view(text_).substr(negative ? 1 : 0);
    if (digits.empty() || digits.size() > kSafeDigits || (digits[0] == '0' && text_.size() > 1)) {
        return false;
    }
    std::int64_t number = 0;
    for (const char digit : digits) {
        if (!isDigit(digit)) {
            return false;
        }
        number = number * 10 + (digit - '0');
    }
    number_ = negative ? -number : number;
    known_ |= kNumber;
    return true;
}

bool Scalar::isAscii() const {
    const std::string& bytes = text();
    if ((known_ & (kAscii | kNotAscii)) == 0) {
        known_ |= nacre::isAscii(bytes) ? kAscii : kNotAscii;
    }
    return (known_ & kAscii) != 0;
}

void Scalar::append(std::string_view more) {
    text();
    const bool staysAscii = (known_ & kAscii) != 0 && nacre::isAscii(more);
    text_.append(more.data(), more.size());
    known_ = kText | (staysAscii ? kAscii : known_ & kNotAscii);
}

} // namespace nacre
