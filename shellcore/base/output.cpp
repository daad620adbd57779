#include "shellcore/base/output.h"

#include "shellcore/base/error.h"

#include <cerrno>
#include <ctime>
#include <poll.h>
#include <unistd.h>
#include <utility>

namespace nacre {
namespace {

/// Changes with each tick of the kernel's clock, and costs no system call.
long clockTick() {
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return now.tv_sec ^ now.tv_nsec;
}

} // namespace

int writeAll(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(written));
        } else if (errno == EAGAIN) {
            pollfd writable{descriptor, POLLOUT, 0};
            poll(&writable, 1, -1);
        } else if (errno != EINTR || interruptWanted != 0) {
            return errno;
        }
    }
    return 0;
}

void Output::send(std::string& bytes) {
    if (const int error = writeAll(STDOUT_FILENO, bytes); error != 0) {
        (bytes.size() == held_ ? lateError_ : error_) = error;
        streak_ = 0;
    }
    bytes.clear();
    held_ = 0;
}

int Output::sendOrHold(bool mayHold) {
    constexpr int kWritesBeforeHolding = 8;
    if (mayHold && streak_ == kWritesBeforeHolding && buffer_.size() < kLimit) {
        heldSince_ = held_ == 0 ? clockTick() : heldSince_;
        held_ = buffer_.size();
        return 0;
    }
    streak_ += streak_ < kWritesBeforeHolding ? 1 : 0;
    send(buffer_);
    if (error_ == 0 && lateError_ == 0) {
        return 0;
    }
    return settle();
}

void Output::checkAge() {
    if (clockTick() != heldSince_) {
        flush();
    }
}

int Output::settle() {
    flush();
    if (captures_ > 0) {
        return 0;
    }
    const int late = std::exchange(lateError_, 0);
    return error_ != 0 ? std::exchange(error_, 0) : late;
}

std::size_t Output::beginCapture() {
    if (captures_++ == 0) {
        buffer_.swap(beforeCapture_);
    }
    return buffer_.size();
}

void Output::endCapture(std::size_t mark) {
    buffer_.resize(mark);
    if (--captures_ == 0) {
        buffer_.swap(beforeCapture_);
    }
}

void Output::forget() {
    *this = Output();
}

} // namespace nacre
