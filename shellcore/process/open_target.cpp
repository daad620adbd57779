#include "shellcore/process/open_target.h"

#include <array>
#include <cerrno>
#include <climits>
#include <cstring>
#include <fcntl.h>
#include <netdb.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

int connectTo(State& state, const std::string& host, const std::string& port, int type) {
    addrinfo wanted{};
    wanted.ai_socktype = type;
    addrinfo* addresses = nullptr;
    if (const int failure = getaddrinfo(host.c_str(), port.c_str(), &wanted, &addresses); failure != 0) {
        state.error(concat(failure == EAI_SERVICE ? port : host, ": ", gai_strerror(failure)));
        errno = EINVAL;
        return -1;
    }
    int connected = -1;
    int error = 0;
    for (const addrinfo* address = addresses; address != nullptr && connected < 0; address = address->ai_next) {
        connected = socket(address->ai_family, address->ai_socktype, address->ai_protocol);
        if (connected < 0 || connect(connected, address->ai_addr, address->ai_addrlen) != 0) {
            error = errno;
            close(std::exchange(connected, -1));
        }
    }
    freeaddrinfo(addresses);
    if (connected < 0) {
        state.error(concat("connect: ", std::strerror(error)));
        errno = error;
    }
    return connected;
}

} // namespace

int openTarget(State& state, const std::string& path, int flags, bool keepExisting) {
    constexpr std::size_t kHostStart = std::string_view("/dev/tcp/").size();
    if (path.starts_with("/dev/tcp/") || path.starts_with("/dev/udp/")) {
        if (const std::size_t slash = path.find('/', kHostStart); slash != std::string::npos) {
            if (state.restricted) {
                errno = EPERM;
                return -1;
            }
            return connectTo(state, path.substr(kHostStart, slash - kHostStart), path.substr(slash + 1),
                             path[5] == 't' ? SOCK_STREAM : SOCK_DGRAM);
        }
    }
    if (keepExisting) {
        struct stat facts{};
        const bool special = stat(path.c_str(), &facts) == 0 && !S_ISREG(facts.st_mode);
        flags = (flags & ~O_TRUNC) | (special ? 0 : O_EXCL);
    }
    for (;;) {
        const int descriptor = open(path.c_str(), flags, 0666);
        if (descriptor >= 0 || errno != EINTR) {
            return descriptor;
        }
        checkInterrupt();
        state.serveSignals();
    }
}

int openText(std::string_view text) {
    // A pipe always holds PIPE_BUF bytes, so writing cannot block.
    std::array<int, 2> ends{-1, -1};
    if (text.size() <= PIPE_BUF) {
        if (pipe(ends.data()) == 0) {
            writeAll(ends[1], text);
            close(ends[1]);
        }
        return ends[0];
    }
    const int file = memfd_create("here-document", 0);
    if (file < 0) {
        return -1;
    }
    if (const int error = writeAll(file, text); error != 0) {
        close(file);
        errno = error;
        return -1;
    }
    lseek(file, 0, SEEK_SET);
    return file;
}

} // namespace nacre
