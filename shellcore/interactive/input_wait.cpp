#include "shellcore/interactive/input_wait.h"

#include "shellcore/base/scoped.h"
#include "shellcore/builtins/job_builtins.h"
#include "shellcore/exec/run.h"
#include "shellcore/process/jobs.h"

namespace nacre {

InputWait::InputWait(Shell& shell, int descriptor, double timeoutSeconds) : shell_(shell), descriptor_(descriptor) {
    constexpr double kLongestWait = 1e9;
    if (timeoutSeconds >= 0) {
        deadline_ = std::chrono::steady_clock::now() +
                    std::chrono::duration_cast<std::chrono::nanoseconds>(
                        std::chrono::duration<double>(std::min(timeoutSeconds, kLongestWait)));
    }
}

void InputWait::attend() {
    Jobs& jobs = *shell_.jobs;
    if (Signals::takeWindowChange()) {
        jobs.terminal().publishSize(shell_);
        windowChanged();
    }
    const bool interrupt = Signals::peekPending() == SIGINT;
    if (interrupt) {
        interrupted();
    }
    jobs.reap();
    if (attentionWanted != 0 || Signals::peekPending() != 0) {
        handleSignals(shell_);
    }
    if (interrupt) {
        interruptWasTrapped();
    }
    if (shell_.options[Option::Notify] && shell_.interactive && jobs.hasNews()) {
        aside([&] { jobs.notify(); });
    }
    if (const int number = jobs.takeForegroundRequest()) {
        aside([&] {
            const StatusGuard keepStatus(shell_);
            const ScopedValue outside(jobs.insideLineEditor, false);
            const std::array<std::string, 2> words{"fg", concat("%", std::to_string(number))};
            const ScopedValue named(shell_.commandName, words[0]);
            runGuarded(shell_, [&] {
                builtinFg(shell_, words);
                handleSignals(shell_);
            });
            if (Signals::takeInterrupt()) {
                shell_.writeError("\n");
            }
        });
    }
}

void InputWait::untilReadable() {
    for (;;) {
        attend();
        double seconds = -1;
        if (deadline_) {
            seconds =
                std::max(0.0, std::chrono::duration<double>(*deadline_ - std::chrono::steady_clock::now()).count());
        }
        Observer* observer = shell_.observer;
        if (observer != nullptr) {
            observer->idling();
        }
        const int ready =
            Signals::sleep(observer != nullptr ? observer->requestDescriptor() : -1, descriptor_, seconds, true);
        if (ready == descriptor_ && Signals::peekPending() == 0) {
            return;
        }
        if (ready >= 0 && ready != descriptor_ && observer != nullptr) {
            observer->serveRequests();
        } else if (seconds == 0) {
            throw TimedOut{};
        }
    }
}

} // namespace nacre
