#pragma once

#include <memory>
#include <vector>

namespace nacre {

/// Scratch objects that keep their memory from one use to the next. Leases end in reverse order.
template <typename T>
class Pool {
public:
    class Lease {
    public:
        explicit Lease(Pool& pool) : pool_(pool) {
            if (pool.used_ == pool.items_.size()) [[unlikely]] {
                pool.grow();
            }
            item_ = pool.items_[pool.used_++].get();
            item_->clear();
        }
        ~Lease() { --pool_.used_; }
        Lease(const Lease&) = delete;
        Lease& operator=(const Lease&) = delete;

        T& operator*() const { return *item_; }
        T* operator->() const { return item_; }

    private:
        Pool& pool_;
        T* item_;
    };

    Lease lease() { return Lease(*this); }

private:
    [[gnu::noinline]] void grow() { items_.push_back(std::make_unique<T>()); }

    std::vector<std::unique_ptr<T>> items_;
    std::size_t used_ = 0;
};

} // namespace nacre
