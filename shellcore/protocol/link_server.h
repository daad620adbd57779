#pragma once

#include "shellcore/protocol/update.h"

#include <functional>

namespace nacre {

/// The front end's side of the link: a socket that only this user can reach, with one connection per shell process.
/// It belongs to one thread and never blocks.
class LinkServer {
public:
    using Connection = std::uint64_t;

    LinkServer();
    ~LinkServer();

    /// False, with the cause in `error`, if no socket can be made.
    bool listen(std::string& error);
    /// For the start of nacre-sh's command line.
    std::vector<std::string> engineArguments(DetailLevel detail = DetailLevel::Full) const;
    /// Random text that the shell puts in the marks it writes to its terminal around each line.
    const std::string& markToken() const;

    /// Readable whenever `serve` has work.
    int descriptor() const;
    /// Accepts, reads, decodes and sends what it can. Calls the two handlers below.
    void serve();
    bool hasUpdate() const;
    Update takeUpdate();
    /// The top-level shell's latest state; null before the first.
    std::shared_ptr<const Snapshot> snapshot() const;

    /// To the process with that pid; 0 is the top-level shell. False if it is not connected.
    bool request(const Request& request, int pid = 0);

    /// A message whose "type" starts with "debug", as JSON text. "type" must be its first member.
    std::function<void(Connection, std::string_view)> onDebugMessage;
    std::function<void(Connection)> onClosed;
    /// One JSON object, without a newline. It is queued, never dropped.
    /// Connection 0 is the top-level shell.
    void send(Connection connection, std::string_view message);

private:
    struct Implementation;
    std::unique_ptr<Implementation> self_;
};

} // namespace nacre
