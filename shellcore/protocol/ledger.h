#pragma once

#include "shellcore/observe/events.h"

#include <array>
#include <atomic>

namespace nacre {

Microseconds monotonicNow();
Microseconds wallClockNow();

/// Admits `burst` events at once and `perSecond` from then on.
struct RateLimit {
    int burst;
    int perSecond;
};

/// An assignment that a subshell made to a variable of its parent.
struct SubshellAssignment {
    std::atomic<std::size_t> nameHash;
    std::atomic<CommandId> command;
    /// Subshells are numbered from the same counter as commands.
    std::atomic<std::uint64_t> subshell, parentShell;
    std::atomic<bool> inPipeline;
};

/// What a shell and all its forks keep in shared memory. A race here can only change which commands are recorded.
struct Ledger {
    /// Never freed.
    static Ledger& create();

    std::atomic<std::uint64_t> lastId;
    std::atomic<std::uint64_t> droppedCommands, droppedMessages;
    std::atomic<bool> frontEndStalled, traceFailed;
    /// For each RateLimit, the time by which what it has admitted is paid off.
    std::atomic<Microseconds> firstRunsDue, repeatsDue, failuresDue, eventsDue;
    /// A command's identity in the high bits, and how often it ran in the low ones.
    std::array<std::atomic<std::uint32_t>, 2048> sites;
    /// The processes that have reported a running command, whose end someone else has to report.
    std::array<std::atomic<int>, 1024> awaited;
    std::array<SubshellAssignment, 64> assignments;

    /// On a link, where scripts with ledgers of their own may join, ids are times.
    bool idsFollowClock;

    std::uint64_t newId();
    std::atomic<int>& awaitedSlot(int pid) { return awaited[static_cast<std::size_t>(pid) % awaited.size()]; }
};

/// Chooses the commands to record in full: the first runs of each in a line, and a sample of the rest.
class Throttle {
public:
    struct Limits {
        RateLimit firstRuns, repeats, failures, events;
    };

    explicit Throttle(Ledger& ledger) : ledger_(ledger) {}

    /// Null for no limits.
    void setLimits(const Limits* limits) { limits_ = limits; }
    /// Every command counts as new again.
    void startLine(LineId line) { salt_ = line; }
    void refill();
    /// Time may have passed, so the next command should look at the clock.
    void wake() { countdown_ = 1; }

    /// Nearly free. False means that the command is not recorded; true, that `admit` decides.
    bool worthAsking(const Command& command) {
        isFirstRun_ = countRun(reinterpret_cast<std::uintptr_t>(&command));
        return isFirstRun_ || --countdown_ <= 0;
    }
    bool admit(Microseconds now);
    bool admitFailure(const Command& command);
    /// For lines, signals and traps.
    bool admitEvent() { return limits_ == nullptr || take(ledger_.eventsDue, limits_->events, monotonicNow()); }

private:
    static constexpr std::uint32_t kFirstRuns = 3;

    bool countRun(std::uint64_t site) {
        const std::uint64_t hash = (site + (salt_ << 20U) + salt_) * 0x9E3779B97F4A7C15U;
        const auto tag = static_cast<std::uint32_t>(hash >> 20U) & ~kFirstRuns;
        std::atomic<std::uint32_t>& slot = ledger_.sites[hash >> 53U];
        const std::uint32_t seen = slot.load(std::memory_order_relaxed);
        return seen != (tag | kFirstRuns) && countNewRun(slot, seen, tag);
    }
    bool countNewRun(std::atomic<std::uint32_t>& slot, std::uint32_t seen, std::uint32_t tag);
    static bool take(std::atomic<Microseconds>& due, RateLimit limit, Microseconds now, bool onCredit = false);

    Ledger& ledger_;
    const Limits* limits_ = nullptr;
    std::uint64_t salt_ = 0;
    int countdown_ = 1;
    int failureCountdown_ = 1;
    /// Samples come in runs, so that a round of a loop can be followed.
    int restOfSample_ = 0;
    /// After first runs were refused, so many are not even looked at.
    int firstRunsToSkip_ = 0;
    bool isFirstRun_ = false;
};

} // namespace nacre
