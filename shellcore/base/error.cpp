#include "shellcore/base/error.h"

#include <cstddef>
#include <cstdint>
#include <pthread.h>

namespace nacre {
namespace {

struct StackBounds {
    std::uintptr_t firstSeen = 0;
    std::uintptr_t lowestSafe = 0;
};
thread_local StackBounds stackBounds;

/// Room for libc and for the calls between two checks.
constexpr std::size_t kStackReserve = std::size_t{160} * 1024;
/// Asking for the real bounds reads /proc, so shallow scripts never do.
constexpr std::size_t kStackAlwaysThere = std::size_t{48} * 1024;

} // namespace

bool stackIsLow() {
    const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    StackBounds& bounds = stackBounds;
    if (bounds.lowestSafe != 0) {
        return here < bounds.lowestSafe;
    }
    if (bounds.firstSeen == 0) {
        bounds.firstSeen = here;
    }
    if (here + kStackAlwaysThere > bounds.firstSeen) {
        return false;
    }
    constexpr std::size_t kLargest = std::size_t{256} << 20U;
    constexpr std::size_t kUsual = std::size_t{7} << 20U;
    bounds.lowestSafe = bounds.firstSeen - kUsual;
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
        void* lowest = nullptr;
        std::size_t size = 0;
        pthread_attr_getstack(&attributes, &lowest, &size);
        pthread_attr_destroy(&attributes);
        const std::size_t unused = size > kLargest ? size - kLargest : 0;
        bounds.lowestSafe =
            reinterpret_cast<std::uintptr_t>(lowest) + unused + (size > 4 * kStackReserve ? kStackReserve : size / 4);
    }
    return here < bounds.lowestSafe;
}

} // namespace nacre
