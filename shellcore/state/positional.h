#pragma once

#include "shellcore/base/text.h"
#include "shellcore/state/scalar.h"

#include <map>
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
    /// A copy of `$position` that remembers where its characters lie. It lasts until the parameters change.
    const Scalar& measured(std::size_t position) const {
        if (!measured_) {
            measured_ = std::make_unique<std::map<std::size_t, Scalar>>();
        }
        const auto [entry, isNew] = measured_->try_emplace(position);
        if (isNew) {
            entry->second.set(values_[position - 1]);
        }
        return entry->second;
    }
    void shift(std::size_t count) {
        measured_.reset();
        values_ = values_.subspan(count);
    }
    void set(Args values) {
        measured_.reset();
        owned_ = std::make_unique<std::vector<std::string>>(values.begin(), values.end());
        values_ = *owned_;
    }
    /// Whether `set` was called since they were borrowed.
    bool replaced() const { return owned_ != nullptr; }

private:
    Args values_;
    std::unique_ptr<std::vector<std::string>> owned_;
    mutable std::unique_ptr<std::map<std::size_t, Scalar>> measured_;
};

} // namespace nacre
