#include "shellcore/base/output.h"

#include "shellcore/base/error.h"

#include <cerrno>
#include <poll.h>
#include <unistd.h>

namespace nacre {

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

void Output::send() {
    if (const int error = writeAll(STDOUT_FILENO, buffer_); error != 0) {
        error_ = error;
    }
    buffer_.clear();
}

std::size_t Output::beginCapture() {
    flush();
    ++captures_;
    return buffer_.size();
}

void Output::endCapture(std::size_t mark, std::string& captured) {
    captured.append(buffer_, mark);
    buffer_.resize(mark);
    --captures_;
}

void Output::forget() {
    buffer_.clear();
    captures_ = 0;
    error_ = 0;
}

} // namespace nacre
