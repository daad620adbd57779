#pragma once

#include "shellcore/base/hash_table.h"
#include "shellcore/state/scalar.h"

#include <deque>
#include <map>

namespace nacre {

using AssociativeArray = HashTable<Scalar, 1024>;

/// Sparse, with constant-time access while the indices are reasonably dense. Indices are never negative.
class IndexedArray {
public:
    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    /// -1 when empty.
    std::int64_t lastIndex() const { return !far_.empty() ? far_.rbegin()->first : near_.empty() ? -1 : nearEnd() - 1; }

    const Scalar* find(std::int64_t index) const;
    /// Adds an empty element if there is none.
    Scalar& operator[](std::int64_t index);
    void push(std::string_view text) { (*this)[lastIndex() + 1].set(text); }
    void erase(std::int64_t index);
    void clear();

    /// Calls `visit(index, scalar)` in order, from index `from`, for at most `count` elements.
    template <typename Visit>
    void forEach(Visit&& visit, std::int64_t from = 0, std::size_t count = SIZE_MAX) const {
        for (std::int64_t index = std::max(from, base_); index < nearEnd() && count > 0; ++index) {
            const Scalar& element = near_[static_cast<std::size_t>(index - base_)];
            if (element.present_) {
                visit(index, element);
                --count;
            }
        }
        for (auto at = far_.lower_bound(from); at != far_.end() && count > 0; ++at, --count) {
            visit(at->first, at->second);
        }
    }

private:
    std::int64_t nearEnd() const { return base_ + static_cast<std::int64_t>(near_.size()); }
    void absorbFarElements();

    /// Holds the lowest indices, from base_. Its first and last elements are present.
    std::deque<Scalar> near_;
    std::int64_t base_ = 0;
    std::map<std::int64_t, Scalar> far_;
    std::size_t size_ = 0;
};

} // namespace nacre
