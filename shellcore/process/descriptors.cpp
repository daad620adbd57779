#include "shellcore/process/descriptors.h"

#include "shellcore/base/error.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>
#include <utility>
#include <vector>

namespace nacre {
namespace {

std::vector<PrivateDescriptor*>& privateDescriptors() {
    static auto* const all = new std::vector<PrivateDescriptor*>;
    return *all;
}

/// Below this, numbers belong to scripts.
constexpr int kLowestPrivate = 10;

int duplicateHigh(int descriptor, int lowest) {
    int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, lowest);
    while (copy < 0 && errno != EBADF && lowest > 3) {
        lowest = lowest > kLowestPrivate ? std::max(kLowestPrivate, lowest * 3 / 4) : 3;
        copy = fcntl(descriptor, F_DUPFD_CLOEXEC, lowest);
    }
    return copy;
}

} // namespace

bool PrivateDescriptor::copy(int descriptor, int lowest) {
    const int copy = duplicateHigh(descriptor, lowest);
    if (copy < 0) {
        return false;
    }
    close();
    descriptor_ = copy;
    privateDescriptors().push_back(this);
    return true;
}

bool PrivateDescriptor::adopt(int descriptor, int lowest) {
    const bool copied = copy(descriptor, lowest);
    const int error = errno;
    ::close(descriptor);
    errno = error;
    return copied;
}

void PrivateDescriptor::close() {
    if (descriptor_ >= 0) {
        ::close(descriptor_);
        descriptor_ = -1;
        auto& all = privateDescriptors();
        all.erase(std::find(all.rbegin(), all.rend(), this).base() - 1);
    }
}

bool PrivateDescriptor::isPrivate(int descriptor) {
    return std::ranges::any_of(privateDescriptors(),
                               [=](const PrivateDescriptor* own) { return own->descriptor_ == descriptor; });
}

bool PrivateDescriptor::vacate(int descriptor) {
    for (PrivateDescriptor* own : privateDescriptors()) {
        if (own->descriptor_ == descriptor) {
            if (const int moved = duplicateHigh(descriptor, descriptor + 1); moved >= 0) {
                own->descriptor_ = moved;
                ::close(descriptor);
            }
            return true;
        }
    }
    return false;
}

void moveDescriptor(int from, int to) {
    if (from != to) {
        dup2(from, to);
        close(from);
    }
}

int moveToHighDescriptor(int descriptor) {
    for (int number = 63; number > descriptor; --number) {
        if (fcntl(number, F_GETFD) < 0 && dup2(descriptor, number) == number) {
            close(descriptor);
            return number;
        }
    }
    fcntl(descriptor, F_SETFD, 0);
    return descriptor;
}

int aboveStandardDescriptors(int descriptor) {
    if (descriptor >= 0 && descriptor <= STDERR_FILENO) {
        close(std::exchange(descriptor, fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1)));
    }
    return descriptor;
}

int readToEnd(int descriptor, std::string& into) {
    std::array<char, 16384> block; // NOLINT(*-member-init): filled by read
    while (interruptWanted == 0) {
        const ssize_t count = read(descriptor, block.data(), block.size());
        if (count > 0) {
            into.append(block.data(), static_cast<std::size_t>(count));
        } else if (count == 0) {
            return 0;
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return EINTR;
}

} // namespace nacre
