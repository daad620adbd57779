#include "shellcore/base/stack.h"

#include "shellcore/base/error.h"
#include "shellcore/base/scoped.h"

#include <algorithm>
#include <cstdint>
#include <exception>
#include <pthread.h>
#include <sys/mman.h>
#include <ucontext.h>

// Null unless the program is built with AddressSanitizer, which must be told when the stack is another.
// NOLINTBEGIN(*-reserved-identifier, cert-dcl*, readability-identifier-naming): its names
extern "C" [[gnu::weak]] void __sanitizer_start_switch_fiber(void** saved, const void* bottom, std::size_t size);
extern "C" [[gnu::weak]] void __sanitizer_finish_switch_fiber(void* saved, const void** oldBottom,
                                                              std::size_t* oldSize);
// NOLINTEND(*-reserved-identifier, cert-dcl*, readability-identifier-naming)

namespace nacre {
namespace {

struct StackBounds {
    std::uintptr_t firstSeen = 0;
    /// 0 until it is needed.
    std::uintptr_t lowest = 0;
    std::size_t size = 0;
    int segments = 0;
};
thread_local StackBounds stackBounds;

constexpr std::size_t kSegmentSize = std::size_t{8} << 20U;
constexpr int kMostSegments = 32;
/// Asking for the real bounds reads /proc, so shallow scripts never do.
constexpr std::size_t kStackAlwaysThere = std::size_t{48} << 10U;

[[gnu::noinline]] void findStackBounds(StackBounds& bounds) {
    bounds.size = kSegmentSize / 2;
    bounds.lowest = bounds.firstSeen - bounds.size;
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
        void* lowest = nullptr;
        std::size_t size = 0;
        pthread_attr_getstack(&attributes, &lowest, &size);
        pthread_attr_destroy(&attributes);
        bounds.size = std::min(size, kSegmentSize);
        bounds.lowest = reinterpret_cast<std::uintptr_t>(lowest) + size - bounds.size;
    }
}

/// Whether less than `wanted` bytes are left, or less than a `share`th of a small stack.
bool stackLeftIsBelow(std::size_t wanted, std::size_t share) {
    const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    StackBounds& bounds = stackBounds;
    if (bounds.lowest == 0) {
        if (bounds.firstSeen == 0) {
            bounds.firstSeen = here;
        }
        if (here + kStackAlwaysThere > bounds.firstSeen) {
            return false;
        }
        findStackBounds(bounds);
    }
    return here < bounds.lowest + std::min(wanted, bounds.size / share);
}

struct SegmentCall {
    const std::function<void()>* action;
    std::exception_ptr failure;
};
thread_local SegmentCall* segmentCall = nullptr;

bool isSanitized() {
    return __sanitizer_start_switch_fiber != nullptr;
}

[[gnu::no_sanitize_address]] void enterSegment() {
    SegmentCall& call = *segmentCall;
    const void* outerBottom = nullptr;
    std::size_t outerSize = 0;
    if (isSanitized()) {
        __sanitizer_finish_switch_fiber(nullptr, &outerBottom, &outerSize);
    }
    try {
        (*call.action)();
    } catch (...) {
        call.failure = std::current_exception();
    }
    if (isSanitized()) {
        __sanitizer_start_switch_fiber(nullptr, outerBottom, outerSize);
    }
}

} // namespace

// The reserve is for libc and for the calls between two checks.
bool stackIsLow() {
    return stackLeftIsBelow(std::size_t{192} << 10U, 4);
}

bool stackIsShort() {
    return stackLeftIsBelow(kSegmentSize / 4, 2);
}

bool runOnNewStack(const std::function<void()>& action) {
    if (stackBounds.segments >= kMostSegments) {
        return false;
    }
    void* segment = mmap(nullptr, kSegmentSize, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    if (segment == MAP_FAILED) {
        return false;
    }
    const ScopeExit release([segment] { munmap(segment, kSegmentSize); });
    const ScopedValue bounds(
        stackBounds, StackBounds{0, reinterpret_cast<std::uintptr_t>(segment), kSegmentSize, stackBounds.segments + 1});
    SegmentCall call{&action, nullptr};
    const ScopedValue current(segmentCall, &call);
    ucontext_t outer{};
    ucontext_t inner{};
    getcontext(&inner);
    inner.uc_stack = {.ss_sp = segment, .ss_size = kSegmentSize};
    inner.uc_link = &outer;
    makecontext(&inner, enterSegment, 0);
    void* sanitizerState = nullptr;
    if (isSanitized()) {
        __sanitizer_start_switch_fiber(&sanitizerState, segment, kSegmentSize);
    }
    swapcontext(&outer, &inner);
    if (isSanitized()) {
        __sanitizer_finish_switch_fiber(sanitizerState, nullptr, nullptr);
    }
    if (call.failure) {
        std::rethrow_exception(call.failure);
    }
    return true;
}

} // namespace nacre
