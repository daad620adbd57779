#include "shellcore/state/scalar.h"

#include "shellcore/base/characters.h"

#include <algorithm>
#include <array>

namespace nacre {

void Scalar::format() const {
    text_.clear();
    appendInteger(text_, number_);
    known_ |= kText | kAscii;
}

bool Scalar::parse() const {
    if (!parseCanonicalInteger(text_, number_)) {
        return false;
    }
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

struct Scalar::Cursor {
    std::uint32_t serial;
    unsigned localeGeneration;
    std::size_t count, index, offset;
};

Scalar::Cursor& Scalar::cursor() const {
    thread_local std::array<Cursor, 8> cursors{};
    thread_local std::uint32_t lastSerial = 0;
    Cursor* known = &cursors[cursorSerial_ % cursors.size()];
    if ((known_ & kHasCursor) == 0 || known->serial != cursorSerial_ ||
        known->localeGeneration != localeFacts.generation) {
        cursorSerial_ = ++lastSerial;
        known_ |= kHasCursor;
        known = &cursors[cursorSerial_ % cursors.size()];
        *known = {cursorSerial_, localeFacts.generation, countCharacters(text_), 0, 0};
    }
    return *known;
}

std::size_t Scalar::characterCount() const {
    return localeFacts.encoding == Encoding::SingleByte || isAscii() ? text().size() : cursor().count;
}

std::size_t Scalar::offsetOfCharacter(std::size_t index) const {
    if (localeFacts.encoding == Encoding::SingleByte || isAscii()) {
        return std::min(index, text().size());
    }
    Cursor& place = cursor();
    index = std::min(index, place.count);
    // UTF-8 can be walked backwards, as far as it is valid.
    for (; index < place.index && place.index - index < index && localeFacts.encoding == Encoding::Utf8;
         --place.index) {
        std::size_t start = place.offset - 1;
        while (start > 0 && place.offset - start < 4 && (static_cast<unsigned char>(text_[start]) & 0xC0U) == 0x80) {
            --start;
        }
        place.offset = start + characterLength(text_, start) == place.offset ? start : place.offset - 1;
    }
    if (index < place.index) {
        place.index = place.offset = 0;
    }
    place.offset = skipCharacters(text_, place.offset, index - place.index);
    place.index = index;
    return place.offset;
}

void Scalar::append(std::string_view more) {
    text();
    const bool staysAscii = (known_ & kAscii) != 0 && nacre::isAscii(more);
    text_.append(more.data(), more.size());
    known_ = kText | (staysAscii ? kAscii : known_ & kNotAscii);
}

} // namespace nacre
