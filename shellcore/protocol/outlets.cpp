#include "shellcore/protocol/outlets.h"

#include "shellcore/base/output.h"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

/// As writeAll, but a closed pipe or `ulimit -f` raises no signal that the script could notice.
int writeUnnoticed(int descriptor, std::string_view bytes) {
    sigset_t raised;
    sigset_t original;
    sigemptyset(&raised);
    sigaddset(&raised, SIGPIPE);
    sigaddset(&raised, SIGXFSZ);
    sigprocmask(SIG_BLOCK, &raised, &original);
    int error = 0;
    while (!bytes.empty() && error == 0) {
        const ssize_t count = write(descriptor, bytes.data(), bytes.size());
        error = count < 0 && errno != EINTR ? errno : 0;
        bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    }
    if (const timespec none{}; error == EPIPE || error == EFBIG) {
        sigtimedwait(&raised, nullptr, &none);
    }
    sigprocmask(SIG_SETMASK, &original, nullptr);
    return error;
}

/// Returns the name that is no kind of note, or nothing.
std::string_view parseHiddenNotes(std::string_view list, unsigned& bits) {
    while (!list.empty()) {
        const std::string_view name = list.substr(0, list.find(','));
        list.remove_prefix(std::min(name.size() + 1, list.size()));
        const auto* const found = std::ranges::find(kNoteKindNames, name);
        if (name == "all") {
            bits = ~0U;
        } else if (found != std::end(kNoteKindNames)) {
            bits |= 1U << static_cast<unsigned>(found - std::begin(kNoteKindNames));
        } else if (!name.empty()) {
            return name;
        }
    }
    return {};
}

bool wantsColour(int descriptor) {
    const char* refusal = std::getenv("NO_COLOR");
    const char* terminal = std::getenv("TERM");
    return isatty(descriptor) != 0 && (refusal == nullptr || *refusal == '\0') &&
           (terminal == nullptr || std::string_view(terminal) != "dumb");
}

} // namespace

std::string Outlets::open(const WatchOptions& options) {
    reveal_ = options.revealSecrets;
    if (const std::string_view unknown = parseHiddenNotes(options.hiddenNotes, style_.hiddenNotes); !unknown.empty()) {
        const std::vector<std::string> kinds(std::begin(kNoteKindNames), std::end(kNoteKindNames));
        return concat("--no-notes: ", unknown, ": no such kind; there are ", join(kinds, ", "));
    }
    // Copies, so that a script's own redirections catch none of it.
    if (options.explain && explanation_.copy(STDERR_FILENO, PrivateDescriptor::kObserver)) {
        style_.colour = wantsColour(STDERR_FILENO);
    }
    if (!options.linkMark.empty() && isatty(STDERR_FILENO) != 0) {
        markToken_ = options.linkMark;
        terminal_.copy(STDERR_FILENO, PrivateDescriptor::kObserver);
    }
    link_.setPath(options.linkPath);
    if (link_.usable() && !link_.connect(options.linkParent.empty()) && options.linkParent.empty()) {
        return concat("--link: ", options.linkPath, ": ", std::strerror(errno));
    }
    return options.tracePath ? openTrace(*options.tracePath) : "";
}

std::string Outlets::openTrace(const std::string& path) {
    if (path.empty()) {
        return "--trace: a file name is needed, as in --trace=FILE";
    }
    const auto failure = [&](int error) { return concat("--trace: ", path, ": ", std::strerror(error)); };
    // Appending keeps the lines of several processes whole.
    const int file = ::open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC | O_NOCTTY, S_IRUSR | S_IWUSR);
    if (file < 0 || !trace_.adopt(file, PrivateDescriptor::kObserver)) {
        return failure(errno);
    }
    if (struct stat facts{}; fstat(trace_.get(), &facts) == 0 && S_ISREG(facts.st_mode) &&
                             (fchmod(trace_.get(), S_IRUSR | S_IWUSR) != 0 || ftruncate(trace_.get(), 0) != 0)) {
        return failure(errno);
    }
    std::string hello;
    appendMessage(hello, HelloMessage{.pid = getpid(), .topLevel = true});
    const int error = writeUnnoticed(trace_.get(), hello);
    return error != 0 ? failure(error) : "";
}

void Outlets::writeTrace() {
    if (!traceQueue_.empty() && !ledger_.traceFailed) {
        if (const int error = writeUnnoticed(trace_.get(), traceQueue_);
            error != 0 && !ledger_.traceFailed.exchange(true)) {
            writeUnnoticed(STDERR_FILENO,
                           concat("nacre-sh: --trace: ", std::strerror(error), "; the trace ends here\n"));
        }
    }
    traceQueue_.clear();
}

void Outlets::explain(const CommandRecord& record, int depth, ExplainExtent extent, ExplainProgress& progress) {
    if (!explaining() || (extent == ExplainExtent::Heading && progress.heading)) {
        return;
    }
    std::string text;
    style_.depth = depth;
    explainMore(text, concealed(record), style_, extent, progress);
    if (!text.empty()) {
        writeUnnoticed(explanation_.get(), text);
    }
}

void Outlets::mark(std::string_view fields) {
    if (terminal_) {
        writeUnnoticed(terminal_.get(), concat("\x1b]6973;", markToken_, ";", fields, "\a"));
    }
}

void Outlets::flush() {
    writeTrace();
    if (!link_.queue().empty() && link_.flush()) {
        ledger_.frontEndStalled = false;
    }
}

void Outlets::drain() {
    constexpr int kPatienceMilliseconds = 500;
    flush();
    if (!link_.queue().empty() && (ledger_.frontEndStalled || !link_.flush(kPatienceMilliseconds))) {
        ledger_.frontEndStalled = true;
        ledger_.droppedMessages += static_cast<std::uint64_t>(std::ranges::count(link_.queue(), '\n'));
    }
}

void Outlets::becameChild() {
    link_.detach();
    terminal_.close();
    traceQueue_.clear();
}

} // namespace nacre
