#pragma once

#include "shellcore/process/descriptors.h"
#include "shellcore/protocol/messages.h"

namespace nacre {

/// One process's connection to the front end. It blocks only where it is told how long it may.
class LinkClient {
public:
    void setPath(std::string path) { path_ = std::move(path); }
    const std::string& path() const { return path_; }
    /// There is a front end, as far as is known.
    bool usable() const { return !path_.empty() && !gone_; }
    /// False, with errno, if it cannot now.
    bool connect(bool topLevel);
    /// -1 until it has connected.
    int descriptor() const { return socket_.get(); }

    /// Whole lines that wait to be sent. Append to it.
    std::string& queue() { return queue_; }
    /// Sends what the socket takes, and waits up to `patience` milliseconds (-1: for ever) each time it is full.
    /// Connects first if need be. Returns whether all is sent.
    bool flush(int patience = 0);
    /// Waits for a message or a signal, sending meanwhile.
    void await(int milliseconds);
    /// False if no whole line has arrived.
    bool receive(std::string& line);
    /// In a forked child: the connection and what is queued are the parent's.
    void detach();

private:
    void giveUp();

    std::string path_;
    PrivateDescriptor socket_;
    std::string queue_;
    LineSplitter incoming_;
    bool gone_ = false;
};

} // namespace nacre
