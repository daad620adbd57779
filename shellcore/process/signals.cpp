#include "shellcore/process/signals.h"

#include <atomic>
#include <bit>
#include <cerrno>
#include <poll.h>
#include <sys/resource.h>
#include <unistd.h>

namespace nacre {

enum class Signals::Reaction : unsigned char {
    Default,
    Ignore,
    /// Caught and dropped. Unlike ignoring, it ends at `exec` with no system call.
    Discard,
    Trap,
    Interrupt,
    /// The shell dies at the next safe point.
    Fatal,
};

namespace {

constexpr std::uint64_t signalBit(int signal) {
    return std::uint64_t{1} << static_cast<unsigned>(signal - 1);
}
template <typename... Numbers>
constexpr std::uint64_t signalBits(Numbers... signals) {
    return (signalBit(signals) | ...);
}
int lowestSignal(std::uint64_t signals) {
    return std::countr_zero(signals) + 1;
}

constexpr std::uint64_t kStopSignals = signalBits(SIGTSTP, SIGTTIN, SIGTTOU);
constexpr std::uint64_t kKeyboardSignals = signalBits(SIGINT, SIGQUIT);
constexpr std::uint64_t kFaultSignals = signalBits(SIGILL, SIGTRAP, SIGFPE, SIGBUS, SIGSEGV, SIGSYS);
constexpr std::uint64_t kFatalSignals = kFaultSignals | signalBits(SIGHUP, SIGINT, SIGABRT, SIGPIPE, SIGALRM, SIGTERM,
                                                                   SIGXCPU, SIGXFSZ, SIGVTALRM, SIGUSR1, SIGUSR2);
/// The only ones that a program may need set otherwise than the shell has them.
constexpr std::uint64_t kShellSignals = kStopSignals | kKeyboardSignals | signalBits(SIGCHLD, SIGWINCH);

/// All that handlers read and write.
struct HandlerFlags {
    std::array<std::atomic<unsigned char>, kLastSignal + 1> reactions;
    std::atomic<std::uint64_t> pending;
    std::atomic<std::uint64_t> deferred;
    std::atomic<bool> childChanged;
    std::atomic<bool> windowChanged;
    std::atomic<bool> inForegroundWait;
    std::atomic<bool> interruptedWait;
    std::atomic<bool> interrupted;
    std::atomic<bool> vforking;
    std::atomic<pid_t> process;
};
constinit HandlerFlags handlerFlags{};

void setPlainAction(int signal, void (*action)(int)) {
    struct sigaction plain = {};
    plain.sa_handler = action;
    sigaction(signal, &plain, nullptr);
}

void takeDefaultAction(int signal) {
    setPlainAction(signal, SIG_DFL);
    kill(getpid(), signal);
}

} // namespace

Signals::Signals(State& state) : state_(state) {}

Signals::Reaction Signals::reactionTo(int signal) {
    return static_cast<Reaction>(handlerFlags.reactions[static_cast<std::size_t>(signal)].load());
}

void Signals::handle(int signal, siginfo_t* info, void* /*context*/) {
    const int savedError = errno;
    const bool realFault = (signalBit(signal) & kFaultSignals) != 0 && info->si_code > 0;
    if (realFault || (handlerFlags.vforking && getpid() != handlerFlags.process)) {
        // A stopped vfork child would hold the shell for ever.
        if ((signalBit(signal) & kStopSignals) == 0) {
            takeDefaultAction(signal);
        }
    } else {
        react(signal);
    }
    errno = savedError;
}

void Signals::react(int signal) {
    const Reaction reaction = reactionTo(signal);
    if (signal == SIGCHLD) {
        handlerFlags.childChanged = true;
        attentionWanted = 1;
        return;
    }
    if (signal == SIGWINCH) {
        handlerFlags.windowChanged = true;
    }
    if (reaction == Reaction::Discard || reaction == Reaction::Ignore) {
        return;
    }
    if (handlerFlags.inForegroundWait) {
        if (signal == SIGINT && reaction != Reaction::Trap) {
            handlerFlags.interruptedWait = true;
            return;
        }
        handlerFlags.deferred |= signalBit(signal);
    }
    if (reaction == Reaction::Default) {
        takeDefaultAction(signal);
        return;
    }
    handlerFlags.pending |= signalBit(signal);
    attentionWanted = 1;
    if (reaction == Reaction::Interrupt) {
        requestInterrupt();
    }
}

void Signals::requestInterrupt() {
    interruptWanted = 1;
    handlerFlags.interrupted = true;
}

Signals::Reaction Signals::wantedReaction(int signal) const {
    const Trap& trap = state_.traps[signal];
    const std::uint64_t bit = signalBit(signal);
    const bool interactive = state_.interactiveShell && !subshell_;
    if (trap.runs()) {
        return Reaction::Trap;
    }
    if (signal == SIGCHLD) {
        return watchesChildren_ ? Reaction::Discard : Reaction::Default;
    }
    if (trap.ignored() || (bit & ignoredByRole_) != 0) {
        return Reaction::Ignore;
    }
    if (interactive && signal == SIGINT) {
        return Reaction::Interrupt;
    }
    if (interactive && signal == SIGWINCH) {
        return Reaction::Discard;
    }
    if ((bit & ignoredOnEntry_) != 0 || (interactive && (bit & kStopSignals) != 0)) {
        return Reaction::Ignore;
    }
    if ((interactive && signal == SIGTERM) || (signal == SIGQUIT && !subshell_)) {
        return Reaction::Discard;
    }
    return (catchesFatal_ || alwaysCatchesFatal_) && (bit & kFatalSignals) != 0 ? Reaction::Fatal : Reaction::Default;
}

void Signals::update(int signal) {
    const Reaction reaction = wantedReaction(signal);
    Installed& installed = installed_[static_cast<std::size_t>(signal)];
    handlerFlags.reactions[static_cast<std::size_t>(signal)] = static_cast<unsigned char>(reaction);

    Installed wanted = Installed::Handler;
    if (reaction == Reaction::Ignore) {
        wanted = Installed::Ignore;
    } else if (reaction == Reaction::Discard || signal == SIGWINCH || (signal == SIGCHLD && watchesChildren_)) {
        wanted = reaction == Reaction::Default ? Installed::Default : Installed::RestartingHandler;
    } else if (reaction == Reaction::Default && !(signal == SIGINT && hasChildren_)) {
        // A handler can die of the signal just as well, which spares each subshell the calls.
        if (installed >= Installed::Handler && (signalBit(signal) & (kFatalSignals | kKeyboardSignals)) != 0) {
            return;
        }
        wanted = Installed::Default;
    }
    if (wanted == installed) {
        return;
    }

    struct sigaction action = {};
    struct sigaction previous = {};
    if (wanted >= Installed::Handler) {
        action.sa_sigaction = handle;
        action.sa_flags = SA_SIGINFO | (wanted == Installed::RestartingHandler ? SA_RESTART : 0);
    } else {
        action.sa_handler = wanted == Installed::Ignore ? SIG_IGN : SIG_DFL;
    }
    sigaction(signal, &action, &previous);
    const bool first = std::exchange(installed, wanted) == Installed::Untouched;
    if (first && previous.sa_handler == SIG_IGN) {
        ignoredOnEntry_ |= signalBit(signal);
        update(signal);
    }
}

void Signals::updateTouched() {
    for (int signal = 1; signal <= kLastSignal; ++signal) {
        if (installed_[static_cast<std::size_t>(signal)] != Installed::Untouched) {
            update(signal);
        }
    }
}

void Signals::initialize() {
    update(SIGQUIT);
    if (state_.interactiveShell) {
        for (const int signal : {SIGTSTP, SIGTTIN, SIGTTOU, SIGWINCH}) {
            update(signal);
        }
        // Terminal emulators and `login` often leave these ignored, and jobs could then never be stopped.
        ignoredOnEntry_ &= ~kStopSignals;
        catchFatalSignalsHere();
        watchChildren();
    }
}

void Signals::catchFatalSignalsHere() {
    if (!std::exchange(catchesFatal_, true)) {
        for (std::uint64_t rest = kFatalSignals; rest != 0; rest &= rest - 1) {
            update(lowestSignal(rest));
        }
    }
}

void Signals::catchFatalSignals(bool always) {
    alwaysCatchesFatal_ = always;
    for (std::uint64_t rest = kFatalSignals; rest != 0; rest &= rest - 1) {
        update(lowestSignal(rest));
    }
}

bool Signals::ignoredOnEntry(int signal) {
    if (signal < 1 || signal > kLastSignal) {
        return false;
    }
    Installed& installed = installed_[static_cast<std::size_t>(signal)];
    if (installed == Installed::Untouched) {
        struct sigaction current = {};
        sigaction(signal, nullptr, &current);
        installed = current.sa_handler == SIG_IGN ? Installed::Ignore : Installed::Default;
        ignoredOnEntry_ |= installed == Installed::Ignore ? signalBit(signal) : 0;
    }
    return (ignoredOnEntry_ & signalBit(signal)) != 0;
}

void Signals::setTrap(int condition, std::optional<std::string> action) {
    if (ignoredOnEntry(condition)) {
        return;
    }
    Trap& trap = state_.traps[condition];
    trap.action = std::move(action);
    trap.dormant = false;
    trap.file = state_.currentFile();
    trap.line = state_.line;
    if (condition == TrapTable::kExit && trap.runs()) {
        catchFatalSignalsHere();
    } else if (condition >= 1 && condition <= kLastSignal) {
        ignoredByRole_ &= trap.action ? ~signalBit(condition) : ~std::uint64_t{0};
        watchesChildren_ = watchesChildren_ || (condition == SIGCHLD && trap.runs());
        if (!trap.runs()) {
            handlerFlags.pending &= ~signalBit(condition);
        }
        update(condition);
    }
    if (state_.observer != nullptr) {
        state_.observer->trapChanged(condition);
    }
}

Disposition Signals::disposition(int signal) {
    if (ignoredOnEntry(signal)) {
        return Disposition::IgnoredOnEntry;
    }
    if (state_.traps[signal].ignored()) {
        return Disposition::IgnoredByTrap;
    }
    switch (wantedReaction(signal)) {
    case Reaction::Trap:
        return Disposition::Trapped;
    case Reaction::Interrupt:
        return Disposition::HandledByShell;
    case Reaction::Ignore:
    case Reaction::Discard:
        return signal == SIGCHLD || signal == SIGWINCH ? Disposition::HandledByShell : Disposition::IgnoredByShell;
    default:
        return Disposition::Default;
    }
}

int Signals::peekPending() {
    // A loop that checks for Ctrl+C acts on it without asking here.
    if (interruptWanted == 0 && reactionTo(SIGINT) == Reaction::Interrupt) {
        handlerFlags.pending &= ~signalBit(SIGINT);
    }
    const std::uint64_t pending = handlerFlags.pending;
    return pending == 0 ? 0 : lowestSignal(pending);
}

bool Signals::fatalPending() {
    for (std::uint64_t rest = handlerFlags.pending; rest != 0; rest &= rest - 1) {
        if (reactionTo(lowestSignal(rest)) == Reaction::Fatal) {
            return true;
        }
    }
    return false;
}

int Signals::takePending() {
    int signal = peekPending();
    bool deferred = false;
    if (signal != 0) {
        handlerFlags.pending &= ~signalBit(signal);
        deferred = (handlerFlags.deferred.fetch_and(~signalBit(signal)) & signalBit(signal)) != 0;
    } else if (childTraps_ > 0 && !state_.traps[SIGCHLD].running) {
        --childTraps_;
        signal = state_.traps[SIGCHLD].runs() ? SIGCHLD : 0;
    }
    if (signal != 0 && state_.observer != nullptr) {
        state_.observer->signalReceived(signal, deferred);
    }
    return signal;
}

void Signals::simulate(int signal) {
    react(signal);
}

bool Signals::takeInterrupt() {
    interruptWanted = 0;
    return handlerFlags.interrupted.exchange(false);
}

bool Signals::takeWindowChange() {
    return handlerFlags.windowChanged.exchange(false);
}

int Signals::sleep(int first, int second, double seconds, bool wakeForPending) {
    constexpr double kNanosecondsPerSecond = 1e9;
    sigset_t all;
    sigset_t original;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &original);
    std::array<pollfd, 2> watched{{{first, POLLIN, 0}, {second, POLLIN, 0}}};
    if (!handlerFlags.childChanged && !(wakeForPending ? peekPending() != 0 || interruptWanted != 0 : fatalPending())) {
        sigset_t sleeping = original;
        sigdelset(&sleeping, SIGCHLD);
        timespec limit{static_cast<time_t>(seconds), 0};
        limit.tv_nsec = static_cast<long>((seconds - static_cast<double>(limit.tv_sec)) * kNanosecondsPerSecond);
        ppoll(watched.data(), watched.size(), seconds < 0 ? nullptr : &limit, &sleeping);
    }
    sigprocmask(SIG_SETMASK, &original, nullptr);
    if (watched[0].revents != 0) {
        return first;
    }
    return watched[1].revents != 0 ? second : -1;
}

void Signals::dieOf(int signal) {
    if ((signalBit(signal) & kFaultSignals) != 0 || signal == SIGABRT) {
        // Somebody sent it, so a core file would show nothing.
        const rlimit none{0, 0};
        setrlimit(RLIMIT_CORE, &none);
    }
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, signal);
    takeDefaultAction(signal);
    sigprocmask(SIG_UNBLOCK, &only, nullptr);
    _exit(128 + signal);
}

void Signals::prepareForChildren() {
    hasChildren_ = true;
    handlerFlags.process = getpid();
    update(SIGCHLD);
    update(SIGINT);
}

void Signals::watchChildren() {
    if (!std::exchange(watchesChildren_, true)) {
        update(SIGCHLD);
    }
}

bool Signals::takeChildChange() {
    return handlerFlags.childChanged.exchange(false);
}

void Signals::childReaped() {
    const Trap& trap = state_.traps[SIGCHLD];
    if (trap.runs() && !trap.running) {
        ++childTraps_;
        attentionWanted = 1;
    }
}

void Signals::beginForegroundWait() {
    handlerFlags.inForegroundWait = true;
    // What came while the command was being started has to wait for it too.
    handlerFlags.deferred |= handlerFlags.pending;
}

bool Signals::endForegroundWait() {
    handlerFlags.inForegroundWait = false;
    return handlerFlags.interruptedWait.exchange(false);
}

void Signals::enterSubshell(bool ignoreInterrupts, bool ignoreStops) {
    subshell_ = true;
    catchesFatal_ = false;
    childTraps_ = 0;
    handlerFlags.process = getpid();
    handlerFlags.pending = 0;
    handlerFlags.deferred = 0;
    handlerFlags.childChanged = false;
    endForegroundWait();
    interruptWanted = 0;
    for (int condition = 0; condition <= kLastSignal; ++condition) {
        // Reading first leaves the pages shared with the parent.
        if (Trap& trap = state_.traps[condition]; trap.runs()) {
            trap.dormant = true;
            trap.running = false;
        }
    }
    inheritedByRole_ = ignoredByRole_ = ignoredInChild(ignoreInterrupts, ignoreStops);
    updateTouched();
}

void Signals::exposeChildrenToKeyboard(bool interruptible) {
    inheritedByRole_ &= ~kKeyboardSignals;
    if (interruptible && (ignoredByRole_ & signalBit(SIGINT)) != 0) {
        ignoredByRole_ &= ~signalBit(SIGINT);
        update(SIGINT);
    }
}

std::uint64_t Signals::ignoredInChild(bool ignoreInterrupts, bool ignoreStops) const {
    return (ignoredByRole_ & inheritedByRole_) | (ignoreInterrupts ? kKeyboardSignals : 0) |
           (ignoreStops ? kStopSignals : 0);
}

Signals::ProgramSetup Signals::programSetup(bool ignoreInterrupts, bool ignoreStops) const {
    const std::uint64_t inherited = ignoredOnEntry_ | ignoredInChild(ignoreInterrupts, ignoreStops);
    ProgramSetup setup;
    for (std::uint64_t rest = kShellSignals; rest != 0; rest &= rest - 1) {
        const int signal = lowestSignal(rest);
        const bool wanted = (inherited & signalBit(signal)) != 0 || state_.traps[signal].ignored();
        if (wanted != (installed_[static_cast<std::size_t>(signal)] == Installed::Ignore)) {
            (wanted ? setup.ignored : setup.defaulted) |= signalBit(signal);
        }
    }
    return setup;
}

void Signals::applyProgramSetup(const ProgramSetup& setup) {
    for (std::uint64_t rest = setup.ignored; rest != 0; rest &= rest - 1) {
        setPlainAction(lowestSignal(rest), SIG_IGN);
    }
    // `exec` turns a handler into the default, and until then the child cannot be stopped.
    struct sigaction action = {};
    action.sa_sigaction = handle;
    action.sa_flags = SA_SIGINFO;
    for (std::uint64_t rest = setup.defaulted; rest != 0; rest &= rest - 1) {
        sigaction(lowestSignal(rest), &action, nullptr);
    }
}

void Signals::setVforking(bool on) {
    handlerFlags.vforking = on;
}

void Signals::prepareForExec() {
    const ProgramSetup setup = programSetup(false, false);
    applyProgramSetup(setup);
    for (std::uint64_t rest = setup.ignored | setup.defaulted; rest != 0; rest &= rest - 1) {
        const int signal = lowestSignal(rest);
        installed_[static_cast<std::size_t>(signal)] =
            (setup.ignored & signalBit(signal)) != 0 ? Installed::Ignore : Installed::Handler;
    }
}

void Signals::recoverFromExec() {
    const int savedError = errno;
    updateTouched();
    errno = savedError;
}

} // namespace nacre
