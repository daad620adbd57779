#pragma once

#include "shellcore/observe/events.h"

namespace nacre {

/// At most `limit` bytes of it, cut between characters and marked.
std::string clipped(std::string_view text, std::size_t limit);

/// What is left of the bytes that one record may take.
class ByteBudget {
public:
    static constexpr std::size_t kLongestValue = 1024;

    explicit ByteBudget(std::size_t bytes) : left_(bytes) {}

    bool spent() const { return left_ == 0; }
    void charge(std::size_t bytes) { left_ -= std::min(left_, bytes); }
    std::string take(std::string_view text, std::size_t limit = kLongestValue);
    /// Appends the first `most` values, or fewer once the budget is spent, and returns how many are left out.
    std::size_t takeList(Args values, std::size_t most, std::vector<std::string>& into);

private:
    std::size_t left_;
};

} // namespace nacre
