#include "shellcore/debug/wake_up.h"

#include "shellcore/base/error.h"
#include "shellcore/debug/clock.h"

#include <unistd.h>

namespace nacre::debug::wake_up {

namespace {

timer_t repeater{};
/// A child does not inherit the timer.
pid_t repeaterOwner = 0;
volatile std::sig_atomic_t repeating = 0;
volatile std::sig_atomic_t repeated = 0;

void repeatEvery(long nanoseconds) {
    const itimerspec period{{0, nanoseconds}, {0, nanoseconds}};
    if (repeaterOwner == getpid()) {
        timer_settime(repeater, 0, &period, nullptr);
    }
}

void noteUrgentSignal(int /*signal*/, siginfo_t* facts, void* /*context*/) {
    attentionWanted = 1;
    if (facts->si_code == SI_TIMER) {
        repeated = repeating;
    } else {
        repeating = 1;
        repeatEvery(50 * kMillisecond);
    }
}

} // namespace

void listen() {
    struct sigaction action = {};
    if (sigaction(SIGURG, nullptr, &action) == 0 && action.sa_handler == SIG_DFL) {
        action.sa_sigaction = noteUrgentSignal;
        action.sa_flags = SA_SIGINFO;
        sigaction(SIGURG, &action, nullptr);
    }
    sigevent event{};
    event.sigev_notify = SIGEV_SIGNAL;
    event.sigev_signo = SIGURG;
    if (repeaterOwner != getpid() && timer_create(CLOCK_MONOTONIC, &event, &repeater) == 0) {
        repeaterOwner = getpid();
    }
}

bool hasRepeated() {
    return repeated != 0;
}

void stopRepeating() {
    if (repeating != 0) {
        repeating = 0;
        repeated = 0;
        repeatEvery(0);
    }
}

} // namespace nacre::debug::wake_up
