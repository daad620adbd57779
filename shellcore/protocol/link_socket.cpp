#include "shellcore/protocol/link_socket.h"

#include "shellcore/base/text.h"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <fcntl.h>
#include <optional>
#include <poll.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <unistd.h>

namespace nacre {
namespace {

/// `attach` is bind or connect.
int attachedSocket(const std::string& path, int (*attach)(int, const sockaddr*, socklen_t)) {
    sockaddr_un address{AF_UNIX, {}};
    if (path.size() >= sizeof address.sun_path) {
        errno = ENAMETOOLONG;
        return -1;
    }
    path.copy(address.sun_path, path.size());
    const int made = socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (made >= 0 && attach(made, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
        const int error = errno;
        close(made);
        errno = error;
        return -1;
    }
    return made;
}

std::optional<ucred> peerOf(int socket) {
    ucred peer{};
    socklen_t size = sizeof peer;
    return getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &peer, &size) == 0 ? std::optional(peer) : std::nullopt;
}

} // namespace

ListeningSocket::~ListeningSocket() {
    removeName();
    for (const int descriptor : {socket_, handle_}) {
        if (descriptor >= 0) {
            close(descriptor);
        }
    }
}

bool ListeningSocket::open(std::string& error) {
    const char* runtime = std::getenv("XDG_RUNTIME_DIR");
    const char* temporary = std::getenv("TMPDIR");
    for (const char* parent : {runtime, temporary, "/tmp", "/dev/shm"}) {
        if (parent == nullptr || parent[0] != '/') {
            continue;
        }
        if (bindIn(parent)) {
            hideName();
            return true;
        }
        error = concat("cannot make a socket in ", parent, ": ", std::strerror(errno));
        removeName();
    }
    return false;
}

bool ListeningSocket::bindIn(const std::string& parent) {
    std::string folder = parent + "/nacre-XXXXXX";
    if (mkdtemp(folder.data()) == nullptr) {
        return false;
    }
    folder_ = folder;
    path_ = folder + "/link";
    socket_ = attachedSocket(path_, bind);
    if (socket_ >= 0 && (chmod(path_.c_str(), S_IRUSR | S_IWUSR) != 0 || listen(socket_, SOMAXCONN) != 0)) {
        close(socket_);
        socket_ = -1;
    }
    return socket_ >= 0;
}

void ListeningSocket::hideName() {
    handle_ = ::open(path_.c_str(), O_PATH | O_CLOEXEC);
    const std::string hidden = concat("/proc/", std::to_string(getpid()), "/fd/", std::to_string(handle_));
    if (const int probe = connectToLink(hidden); probe >= 0) {
        close(probe);
        removeName();
        path_ = hidden;
    }
}

void ListeningSocket::removeName() {
    if (!folder_.empty()) {
        unlink(path_.c_str());
        rmdir(folder_.c_str());
        folder_.clear();
    }
}

int connectToLink(const std::string& path) {
    const int connection = attachedSocket(path, connect);
    if (connection >= 0 && !peerIsThisUser(connection)) {
        close(connection);
        errno = EACCES;
        return -1;
    }
    return connection;
}

bool peerIsThisUser(int socket) {
    const std::optional<ucred> peer = peerOf(socket);
    return peer && peer->uid == geteuid();
}

void awaitDyingPeer(int socket) {
    constexpr int kLongestWait = 2000;
    const std::optional<ucred> peer = peerOf(socket);
    // A dying process loses its executable before its descriptors.
    if (!peer || access(concat("/proc/", std::to_string(peer->pid), "/exe").c_str(), F_OK) == 0 || errno != ENOENT) {
        return;
    }
    if (pollfd end{static_cast<int>(syscall(SYS_pidfd_open, peer->pid, 0)), POLLIN, 0}; end.fd >= 0) {
        while (poll(&end, 1, kLongestWait) < 0 && errno == EINTR) {
        }
        close(end.fd);
    }
}

} // namespace nacre
