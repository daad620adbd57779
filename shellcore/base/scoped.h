#pragma once

#include <utility>

namespace nacre {

/// Gives a variable a value until the end of the scope.
template <typename T>
class ScopedValue {
public:
    template <typename U>
    ScopedValue(T& place, U&& value) : place_(place), saved_(std::exchange(place, std::forward<U>(value))) {}
    ~ScopedValue() { place_ = std::move(saved_); }
    ScopedValue(const ScopedValue&) = delete;
    ScopedValue& operator=(const ScopedValue&) = delete;

private:
    T& place_;
    T saved_;
};

template <typename Action>
class ScopeExit {
public:
    explicit ScopeExit(Action action) : action_(std::move(action)) {}
    ~ScopeExit() { action_(); }
    ScopeExit(const ScopeExit&) = delete;
    ScopeExit& operator=(const ScopeExit&) = delete;

private:
    Action action_;
};

} // namespace nacre
