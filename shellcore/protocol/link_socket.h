#pragma once

#include <string>

// The link's Unix socket. All its descriptors are non-blocking and close-on-exec.
namespace nacre {

/// A listening socket that only this user can reach. Where /proc allows, its name is removed at once and it is
/// reached through a descriptor of this process, so that not even a crash leaves a file behind.
class ListeningSocket {
public:
    ListeningSocket() = default;
    ~ListeningSocket();
    ListeningSocket(const ListeningSocket&) = delete;
    ListeningSocket& operator=(const ListeningSocket&) = delete;

    bool open(std::string& error);
    int descriptor() const { return socket_; }
    const std::string& path() const { return path_; }

private:
    bool bindIn(const std::string& parent);
    void hideName();
    void removeName();

    int socket_ = -1;
    int handle_ = -1;
    std::string folder_;
    std::string path_;
};

/// -1, with errno, if nobody listens there, the queue is full (EAGAIN), or the listener is another user (EACCES).
int connectToLink(const std::string& path);
bool peerIsThisUser(int socket);
/// If the process at the other end is dying, waits briefly until all its descriptors are closed.
void awaitDyingPeer(int socket);

} // namespace nacre
