#include "shellcore/state/scalar.h"

#include "shellcore/base/characters.h"

#include <algorithm>
#include <array>
#include <vector>

namespace nacre {
namespace {

constexpr std::uint32_t kCursorSlots = 8;
constexpr std::size_t kMilestoneGap = 16;

/// A serial that no string has had, for the same slot as `serial`.
std::uint32_t newCursorSerial(std::uint32_t serial) {
    thread_local std::uint32_t issued = 0;
    return (++issued * kCursorSlots) + (serial % kCursorSlots);
}

} // namespace

struct Scalar::Cursor {
    std::uint32_t serial;
    unsigned localeGeneration;
    std::size_t count, index, offset;
    /// The offsets of every kMilestoneGap-th character, as far as a jump has needed them.
    std::vector<std::size_t> milestones;

    static Cursor& named(std::uint32_t serial) {
        thread_local std::array<Cursor, kCursorSlots> cursors{};
        return cursors[serial % kCursorSlots];
    }
};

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

Scalar::Cursor& Scalar::cursor() const {
    thread_local std::uint32_t lastSlot = 0;
    Cursor* known = rememberedCursor();
    if (known == nullptr) {
        cursorSerial_ = newCursorSerial(++lastSlot);
        known_ |= kHasCursor;
        known = &Cursor::named(cursorSerial_);
        *known = {cursorSerial_, localeFacts.generation, countCharacters(text_), 0, 0, {}};
    }
    return *known;
}

Scalar::Cursor* Scalar::rememberedCursor() const {
    if ((known_ & kHasCursor) == 0) {
        return nullptr;
    }
    Cursor& known = Cursor::named(cursorSerial_);
    return known.serial == cursorSerial_ && known.localeGeneration == localeFacts.generation ? &known : nullptr;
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
    if (index < place.index || index - place.index > kMilestoneGap) {
        while (place.milestones.size() <= index / kMilestoneGap) {
            place.milestones.push_back(
                place.milestones.empty() ? 0 : skipCharacters(text_, place.milestones.back(), kMilestoneGap));
        }
        place.index = index - (index % kMilestoneGap);
        place.offset = place.milestones[index / kMilestoneGap];
    }
    place.offset = skipCharacters(text_, place.offset, index - place.index);
    place.index = index;
    return place.offset;
}

void Scalar::append(std::string_view more) {
    text();
    const bool staysAscii = (known_ & kAscii) != 0 && nacre::isAscii(more);
    Cursor* place = rememberedCursor();
    const bool keepsPlace = place != nullptr && localeFacts.encoding == Encoding::Utf8 &&
                            (more.empty() || !continuesUtf8Character(more[0]));
    if (keepsPlace) {
        place->count += countCharacters(more);
        // Copies of the shorter text still hold the old serial.
        place->serial = cursorSerial_ = newCursorSerial(cursorSerial_);
    }
    text_.append(more.data(), more.size());
    known_ = kText | (staysAscii ? kAscii : known_ & kNotAscii) | (keepsPlace ? kHasCursor : 0);
}

} // namespace nacre
