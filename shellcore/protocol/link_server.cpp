#include "shellcore/protocol/link_server.h"

#include "shellcore/protocol/link_socket.h"
#include "shellcore/protocol/mirror.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <sys/epoll.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <unistd.h>

namespace nacre {

struct LinkPeer {
    int socket = -1;
    /// 0 until it has said hello.
    int pid = 0;
    bool topLevel = false;
    bool waitsForRoom = false;
    LineSplitter incoming;
    std::string outgoing;
};

namespace {

std::string randomToken() {
    std::array<unsigned char, 16> bytes{};
    std::string token;
    if (getrandom(bytes.data(), bytes.size(), 0) > 0) {
        for (const unsigned char byte : bytes) {
            token += "0123456789abcdef"[byte & 15U];
        }
    }
    return token;
}

} // namespace

struct LinkServer::Implementation {
    ListeningSocket listener;
    int poller = -1;
    /// False while the process is out of descriptors, or the listener would be readable for ever.
    bool accepting = true;
    std::string token = randomToken();
    /// In the order of connecting, so parents come before their children.
    std::map<Connection, LinkPeer> peers;
    Connection lastConnection = 0;
    Mirror mirror;

    void watch(int operation, int socket, Connection connection, unsigned events) const {
        epoll_event event{events, {.u64 = connection}};
        epoll_ctl(poller, operation, socket, &event);
    }

    void setAccepting(bool on) {
        if (std::exchange(accepting, on) != on) {
            watch(EPOLL_CTL_MOD, listener.descriptor(), 0, on ? EPOLLIN : 0U);
        }
    }

    void acceptAll() {
        for (;;) {
            const int socket = accept4(listener.descriptor(), nullptr, nullptr, SOCK_NONBLOCK | SOCK_CLOEXEC);
            if (socket < 0) {
                setAccepting(errno != EMFILE && errno != ENFILE);
                return;
            }
            if (!peerIsThisUser(socket)) {
                close(socket);
                continue;
            }
            peers[++lastConnection].socket = socket;
            watch(EPOLL_CTL_ADD, socket, lastConnection, EPOLLIN);
        }
    }

    void flush(Connection connection, LinkPeer& peer) const {
        if (!peer.outgoing.empty()) {
            const ssize_t sent = ::send(peer.socket, peer.outgoing.data(), peer.outgoing.size(), MSG_NOSIGNAL);
            if (sent >= 0) {
                peer.outgoing.erase(0, static_cast<std::size_t>(sent));
            } else if (errno != EAGAIN && errno != EINTR) {
                peer.outgoing.clear();
            }
        }
        if (std::exchange(peer.waitsForRoom, !peer.outgoing.empty()) != peer.waitsForRoom) {
            watch(EPOLL_CTL_MOD, peer.socket, connection, peer.waitsForRoom ? EPOLLIN | EPOLLOUT : EPOLLIN);
        }
    }

    /// False if the peer does not speak this protocol.
    bool handleLine(const LinkServer& server, Connection connection, LinkPeer& peer, std::string_view line) {
        if (peer.pid != 0 && isDebugMessage(line)) {
            if (server.onDebugMessage) {
                server.onDebugMessage(connection, line);
            }
            return true;
        }
        Message message;
        if (std::string problem; !decodeMessage(line, message, problem)) {
            mirror.countLostMessage();
        } else if (const auto* hello = std::get_if<HelloMessage>(&message)) {
            peer.pid = hello->version == kProtocolVersion ? hello->pid : 0;
            peer.topLevel = hello->topLevel;
        } else if (peer.pid != 0) {
            mirror.apply(std::move(message));
        }
        return peer.pid != 0;
    }

    /// Reads a bounded amount, so that the caller's other work goes on. False once the peer is gone.
    bool receive(const LinkServer& server, Connection connection, LinkPeer& peer) {
        constexpr std::size_t kMostAtOnce = std::size_t{256} * 1024;
        constexpr std::size_t kWorthANudge = std::size_t{8} * 1024;
        std::array<char, 32768> block; // NOLINT(*-member-init): filled by read
        std::size_t total = 0;
        while (total < kMostAtOnce) {
            const ssize_t count = read(peer.socket, block.data(), block.size());
            if (count < 0 && (errno == EAGAIN || errno == EINTR)) {
                break;
            }
            if (count <= 0) {
                return false;
            }
            total += static_cast<std::size_t>(count);
            peer.incoming.append({block.data(), static_cast<std::size_t>(count)});
            for (std::string_view line; peer.incoming.next(line);) {
                if (!handleLine(server, connection, peer, line)) {
                    return false;
                }
            }
        }
        // A shell whose socket was full sleeps until it hears from here.
        if (total >= kWorthANudge && peer.outgoing.empty()) {
            appendMessage(peer.outgoing, Request{Request::Kind::Flush});
        }
        return true;
    }

    void drop(const LinkServer& server, Connection connection) {
        const LinkPeer peer = std::move(peers.extract(connection).mapped());
        // A child that this process is starting may hold a copy, so closing alone would not end the watch.
        watch(EPOLL_CTL_DEL, peer.socket, connection, 0);
        close(peer.socket);
        setAccepting(true);
        if (peer.pid == 0) {
            return;
        }
        mirror.forget(peer.pid);
        if (peer.topLevel) {
            mirror.abandonRunning();
        }
        if (server.onClosed) {
            server.onClosed(connection);
        }
    }
};

LinkServer::LinkServer() : self_(std::make_unique<Implementation>()) {}

LinkServer::~LinkServer() {
    for (const auto& [connection, peer] : self_->peers) {
        close(peer.socket);
    }
    if (self_->poller >= 0) {
        close(self_->poller);
    }
}

bool LinkServer::listen(std::string& error) {
    self_->poller = epoll_create1(EPOLL_CLOEXEC);
    if (self_->poller < 0) {
        error = concat("cannot watch a socket: ", std::strerror(errno));
        return false;
    }
    if (!self_->listener.open(error)) {
        return false;
    }
    self_->watch(EPOLL_CTL_ADD, self_->listener.descriptor(), 0, EPOLLIN);
    return true;
}

std::vector<std::string> LinkServer::engineArguments(DetailLevel detail) const {
    return {"--link=" + self_->listener.path(), "--link-mark=" + self_->token,
            concat("--link-detail=", detail == DetailLevel::Off      ? "off"
                                     : detail == DetailLevel::Hidden ? "hidden"
                                                                     : "full")};
}

const std::string& LinkServer::markToken() const {
    return self_->token;
}

int LinkServer::descriptor() const {
    return self_->poller;
}

void LinkServer::serve() {
    // A parent writes before it forks, so reading after accepting finds its messages before its child's.
    self_->acceptAll();
    std::vector<epoll_event> events(self_->peers.size() + 1);
    const int count = epoll_wait(self_->poller, events.data(), static_cast<int>(events.size()), 0);
    std::vector<Connection> ready;
    for (int index = 0; index < count; ++index) {
        if (const Connection connection = events[static_cast<std::size_t>(index)].data.u64; connection != 0) {
            ready.push_back(connection);
        }
    }
    std::ranges::sort(ready);
    std::vector<Connection> gone;
    for (const Connection connection : ready) {
        LinkPeer& peer = self_->peers.at(connection);
        if (self_->receive(*this, connection, peer)) {
            self_->flush(connection, peer);
        } else {
            gone.push_back(connection);
        }
    }
    for (const Connection connection : gone) {
        self_->drop(*this, connection);
    }
}

bool LinkServer::hasUpdate() const {
    return self_->mirror.hasUpdate();
}

Update LinkServer::takeUpdate() {
    return self_->mirror.take();
}

std::shared_ptr<const Snapshot> LinkServer::snapshot() const {
    return self_->mirror.snapshot();
}

bool LinkServer::request(const Request& request, int pid) {
    for (auto& [connection, peer] : self_->peers) {
        if (pid == 0 ? peer.topLevel : peer.pid == pid) {
            appendMessage(peer.outgoing, request);
            self_->flush(connection, peer);
            return true;
        }
    }
    return false;
}

void LinkServer::send(Connection connection, std::string_view message) {
    auto& peers = self_->peers;
    const auto found = connection != 0
                           ? peers.find(connection)
                           : std::ranges::find_if(peers, [](const auto& peer) { return peer.second.topLevel; });
    if (found != peers.end()) {
        found->second.outgoing.append(message).append(1, '\n');
        self_->flush(found->first, found->second);
    }
}

} // namespace nacre
