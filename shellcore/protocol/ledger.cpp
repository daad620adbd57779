#include "shellcore/protocol/ledger.h"

#include <ctime>
#include <sys/mman.h>

namespace nacre {
namespace {

constexpr int kCommandsBetweenClockReads = 128;
constexpr int kSampleLength = 12;

Microseconds readClock(clockid_t clock) {
    timespec now{};
    clock_gettime(clock, &now);
    return now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

} // namespace

Microseconds monotonicNow() {
    return readClock(CLOCK_MONOTONIC);
}

Microseconds wallClockNow() {
    return readClock(CLOCK_REALTIME);
}

Ledger& Ledger::create() {
    void* memory = mmap(nullptr, sizeof(Ledger), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    return memory != MAP_FAILED ? *new (memory) Ledger() : *new Ledger();
}

std::uint64_t Ledger::newId() {
    const auto least = static_cast<std::uint64_t>(idsFollowClock ? monotonicNow() : 0);
    std::uint64_t last = lastId.load();
    while (!lastId.compare_exchange_weak(last, std::max(last + 1, least))) {
    }
    return std::max(last + 1, least);
}

bool Throttle::take(std::atomic<Microseconds>& due, RateLimit limit, Microseconds now, bool onCredit) {
    const Microseconds cost = 1000000 / limit.perSecond;
    const Microseconds next = std::max(due.load(std::memory_order_relaxed), now) + cost;
    if (next - now > cost * limit.burst && !onCredit) {
        return false;
    }
    due.store(next, std::memory_order_relaxed);
    return true;
}

bool Throttle::countNewRun(std::atomic<std::uint32_t>& slot, std::uint32_t seen, std::uint32_t tag) {
    if (firstRunsToSkip_ > 0) {
        --firstRunsToSkip_;
        return false;
    }
    const bool known = (seen & ~kFirstRuns) == tag;
    // Two busy commands that share a slot would otherwise each look new for ever.
    if (!known && (seen & kFirstRuns) == kFirstRuns) {
        std::atomic<std::uint32_t>& other = ledger_.sites[tag / 4 % ledger_.sites.size()];
        const std::uint32_t seenThere = other.load(std::memory_order_relaxed);
        if (seenThere == (tag | kFirstRuns)) {
            return false;
        }
        other.store((seenThere & ~kFirstRuns) == tag ? seenThere + 1 : tag + 1, std::memory_order_relaxed);
        return true;
    }
    slot.store(known ? seen + 1 : tag + 1, std::memory_order_relaxed);
    return true;
}

void Throttle::refill() {
    ledger_.firstRunsDue = ledger_.repeatsDue = ledger_.failuresDue = ledger_.eventsDue = 0;
    countdown_ = failureCountdown_ = 1;
    firstRunsToSkip_ = 0;
}

bool Throttle::admit(Microseconds now) {
    if (limits_ == nullptr) {
        countdown_ = 1;
        return true;
    }
    if (isFirstRun_) {
        if (take(ledger_.firstRunsDue, limits_->firstRuns, now)) {
            return true;
        }
        firstRunsToSkip_ = kSampleLength;
        return false;
    }
    const bool admitted = take(ledger_.repeatsDue, limits_->repeats, now, restOfSample_ > 0);
    restOfSample_ = restOfSample_ > 0 ? restOfSample_ - 1 : admitted ? kSampleLength - 1 : 0;
    countdown_ = admitted ? 1 : kCommandsBetweenClockReads;
    return admitted;
}

bool Throttle::admitFailure(const Command& command) {
    if (limits_ == nullptr) {
        return true;
    }
    if (countRun(reinterpret_cast<std::uintptr_t>(&command) + 1)) {
        return take(ledger_.firstRunsDue, limits_->firstRuns, monotonicNow());
    }
    if (--failureCountdown_ > 0) {
        return false;
    }
    const bool admitted = take(ledger_.failuresDue, limits_->failures, monotonicNow());
    failureCountdown_ = admitted ? 1 : kSampleLength;
    return admitted;
}

} // namespace nacre
