#include "shellcore/state/arrays.h"

namespace nacre {
namespace {

/// The gap that is always filled with holes rather than going to the map.
constexpr std::int64_t kFreeGap = 32;

} // namespace

const Scalar* IndexedArray::find(std::int64_t index) const {
    if (const auto offset = static_cast<std::uint64_t>(index - base_); offset < near_.size()) {
        const Scalar& element = near_[offset];
        return element.present_ ? &element : nullptr;
    }
    const auto found = far_.find(index);
    return found == far_.end() ? nullptr : &found->second;
}

Scalar& IndexedArray::operator[](std::int64_t index) {
    if (near_.empty() && (far_.empty() || index < far_.begin()->first)) {
        base_ = index;
    }
    const std::int64_t gap = kFreeGap + static_cast<std::int64_t>(size_) * 4 - static_cast<std::int64_t>(near_.size());
    if (index < base_) {
        if (base_ - index > std::max(gap, kFreeGap)) {
            // The block holds the lowest indices, so it starts anew.
            for (Scalar& element : near_) {
                if (element.present_) {
                    far_.emplace(base_, std::move(element));
                }
                ++base_;
            }
            near_.clear();
            base_ = index;
        }
        for (; base_ > index; --base_) {
            near_.emplace_front();
        }
    }
    Scalar* element = nullptr;
    const bool beforeFar = far_.empty() || index < far_.begin()->first;
    if (index < nearEnd()) {
        element = &near_[static_cast<std::size_t>(index - base_)];
    } else if (beforeFar && index - nearEnd() <= std::max(gap, kFreeGap) && index != INT64_MAX) {
        while (nearEnd() <= index) {
            element = &near_.emplace_back();
        }
    } else {
        const std::int64_t first = near_.empty() && !far_.empty() ? far_.begin()->first : base_;
        const std::int64_t last = lastIndex();
        if (!far_.empty() && last != INT64_MAX && (last - first) / 4 < static_cast<std::int64_t>(size_)) {
            base_ = first;
            absorbFarElements();
            return (*this)[index];
        }
        element = &far_[index];
    }
    if (!element->present_) {
        element->present_ = true;
        ++size_;
    }
    return *element;
}

void IndexedArray::absorbFarElements() {
    near_.resize(static_cast<std::size_t>(far_.rbegin()->first - base_) + 1);
    for (auto& [index, element] : far_) {
        near_[static_cast<std::size_t>(index - base_)] = std::move(element);
    }
    far_.clear();
}

void IndexedArray::erase(std::int64_t index) {
    if (find(index) == nullptr) {
        return;
    }
    --size_;
    if (far_.erase(index) > 0) {
        return;
    }
    near_[static_cast<std::size_t>(index - base_)] = Scalar();
    while (!near_.empty() && !near_.back().present_) {
        near_.pop_back();
    }
    for (; !near_.empty() && !near_.front().present_; ++base_) {
        near_.pop_front();
    }
}

void IndexedArray::clear() {
    near_.clear();
    far_.clear();
    base_ = 0;
    size_ = 0;
}

} // namespace nacre
