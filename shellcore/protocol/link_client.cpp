#include "shellcore/protocol/link_client.h"

#include "shellcore/protocol/link_socket.h"

#include <array>
#include <cerrno>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

namespace nacre {

bool LinkClient::connect(bool topLevel) {
    const int connection = connectToLink(path_);
    if (connection < 0 || !socket_.adopt(connection, PrivateDescriptor::kObserver)) {
        return false;
    }
    std::string hello;
    appendMessage(hello, HelloMessage{.pid = getpid(), .topLevel = topLevel});
    queue_.insert(0, hello);
    return true;
}

void LinkClient::giveUp() {
    // The sockets of a killed front end close one by one. A paused subshell that ended at once could wake its parent
    // before the parent can tell, and the script would run on.
    if (socket_) {
        awaitDyingPeer(socket_.get());
    }
    gone_ = true;
    detach();
}

void LinkClient::detach() {
    socket_.close();
    queue_.clear();
    incoming_ = {};
}

bool LinkClient::flush(int patience) {
    while (!queue_.empty() && !socket_ && !connect(false)) {
        if (errno != EAGAIN && errno != EMFILE && errno != ENFILE) {
            giveUp();
        } else if (patience >= 0 || errno != EAGAIN) {
            return false;
        } else {
            poll(nullptr, 0, 1);
        }
    }
    while (!queue_.empty()) {
        const ssize_t sent = send(socket_.get(), queue_.data(), queue_.size(), MSG_NOSIGNAL);
        if (sent >= 0) {
            queue_.erase(0, static_cast<std::size_t>(sent));
        } else if (errno != EAGAIN && errno != EINTR) {
            giveUp();
        } else if (pollfd room{socket_.get(), POLLOUT, 0}; patience == 0 || poll(&room, 1, patience) == 0) {
            return false;
        }
    }
    return !gone_;
}

void LinkClient::await(int milliseconds) {
    const bool sent = flush();
    if (pollfd ready{socket_.get(), static_cast<short>(sent ? POLLIN : POLLIN | POLLOUT), 0};
        milliseconds != 0 && socket_) {
        poll(&ready, 1, milliseconds);
    }
}

bool LinkClient::receive(std::string& line) {
    std::string_view whole;
    while (!incoming_.next(whole)) {
        if (!socket_) {
            return false;
        }
        std::array<char, 8192> block; // NOLINT(*-member-init): filled by read
        const ssize_t count = read(socket_.get(), block.data(), block.size());
        if (count > 0) {
            incoming_.append({block.data(), static_cast<std::size_t>(count)});
            continue;
        }
        if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
            giveUp();
        }
        return false;
    }
    line = whole;
    return true;
}

} // namespace nacre
