#pragma once

#include <cstdint>
#include <ctime>

namespace nacre::debug {

constexpr std::int64_t kMillisecond = 1000000;
constexpr std::int64_t kSecond = 1000 * kMillisecond;

/// In nanoseconds, and the same in every process.
inline std::int64_t monotonicNow() {
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * kSecond + now.tv_nsec;
}

} // namespace nacre::debug
