#include "shellcore/protocol/clipping.h"

#include "shellcore/base/characters.h"

namespace nacre {

std::string clipped(std::string_view text, std::size_t limit) {
    if (text.size() <= limit) {
        return std::string(text);
    }
    for (int back = 0; back < 3 && limit > 0 && continuesUtf8Character(text[limit]); ++back) {
        --limit;
    }
    return concat(text.substr(0, limit), kCutMark);
}

std::string ByteBudget::take(std::string_view text, std::size_t limit) {
    constexpr std::size_t kLongestWhenSpent = 64;
    constexpr std::size_t kOverhead = 16;
    std::string kept = clipped(text, spent() ? std::min(limit, kLongestWhenSpent) : limit);
    charge(kept.size() + kOverhead);
    return kept;
}

std::size_t ByteBudget::takeList(Args values, std::size_t most, std::vector<std::string>& into) {
    std::size_t taken = 0;
    for (; taken < std::min(values.size(), most) && (taken == 0 || !spent()); ++taken) {
        into.push_back(take(values[taken]));
    }
    return values.size() - taken;
}

} // namespace nacre
