#include "shellcore/expand/separators.h"

#include "shellcore/base/characters.h"

#include <algorithm>

namespace nacre {

void Separators::follow(std::string_view ifs) {
    if (ifs == ifs_ && localeGeneration_ == localeFacts.generation) {
        return;
    }
    ifs_ = ifs;
    localeGeneration_ = localeFacts.generation;
    kinds_.fill(Kind::Ordinary);
    for (const char c : std::string_view("*?[(")) {
        kinds_[static_cast<unsigned char>(c)] = Kind::Wildcard;
    }
    for (const char c : ifs) {
        kinds_[static_cast<unsigned char>(c)] = c == ' ' || (c >= '\t' && c <= '\r') ? Kind::Blank : Kind::Delimiter;
    }
    if (localeFacts.encoding == Encoding::LegacyMultibyte ||
        (localeFacts.encoding == Encoding::Utf8 && !isAscii(ifs))) {
        std::fill(kinds_.begin() + 0x80, kinds_.end(), Kind::Multibyte);
    }
}

std::pair<Separators::Kind, std::size_t> Separators::classify(std::string_view text, std::size_t at) const {
    const std::string_view character = text.substr(at, characterLength(text, at));
    for (std::size_t i = 0; i < ifs_.size(); i += characterLength(ifs_, i)) {
        if (std::string_view(ifs_).substr(i, characterLength(ifs_, i)) == character) {
            return {Kind::Delimiter, character.size()};
        }
    }
    return {Kind::Ordinary, character.size()};
}

std::string_view Separators::first() const {
    return std::string_view(ifs_).substr(0, ifs_.empty() ? 0 : characterLength(ifs_, 0));
}

} // namespace nacre
