#pragma once

#include "shellcore/base/text.h"

#include <memory>
#include <vector>

namespace nacre {

/// `$1` and on. A function's are borrowed from its caller's words, so calls and `shift` copy nothing.
class Positional {
public:
    Positional() = default;
    explicit Positional(Args borrowed) : values_(borrowed) {}

    Args values() const { return values_; }
    std::size_t size() const { return values_.size(); }
    void shift(std::size_t count) { values_ = values_.subspan(count); }
    void set(Args values) {
        owned_ = std::make_unique<std::vector<std::string>>(values.begin(), values.end());
        values_ = *owned_;
    }
    /// Whether `set` was called since they were borrowed.
    bool replaced() const { return owned_ != nullptr; }

private:
    Args values_;
    std::unique_ptr<std::vector<std::string>> owned_;
};

} // namespace nacre
