#pragma once

#include "shellcore/protocol/explain_progress.h"
#include "shellcore/protocol/ledger.h"
#include "shellcore/protocol/link_client.h"
#include "shellcore/protocol/watch.h"

namespace nacre {

/// Where one process's reports go: the link, the trace file and the text of --explain. The last two are masked here;
/// the front end masks for itself, so that the user can reveal.
class Outlets {
public:
    explicit Outlets(Ledger& ledger) : ledger_(ledger) {}

    /// Returns why it cannot, or nothing.
    std::string open(const WatchOptions& options);
    LinkClient& link() { return link_; }
    bool tracing() const { return static_cast<bool>(trace_); }
    bool explaining() const { return static_cast<bool>(explanation_); }
    /// The front end is so far behind that only what is essential is still queued.
    bool congested() { return link_.queue().size() > kLongestQueue; }

    /// An essential message ends something that the front end shows as running, or answers it.
    template <typename Body>
    void report(const Body& body, bool essential = false) {
        tellFrontEnd(body, essential);
        if (!tracing()) {
            return;
        }
        if constexpr (std::is_same_v<Body, CommandRecord> || std::is_same_v<Body, LineRecord> ||
                      std::is_same_v<Body, StateMessage>) {
            appendMessage(traceQueue_, concealed(body));
        } else {
            appendMessage(traceQueue_, body);
        }
        if (traceQueue_.size() > kTraceBlock) {
            writeTrace();
        }
    }
    template <typename Body>
    void tellFrontEnd(const Body& body, bool essential = false) {
        if (!link_.usable()) {
            return;
        }
        if (link_.queue().size() > (essential ? 4 : 1) * kLongestQueue) {
            ++ledger_.droppedMessages;
        } else {
            appendMessage(link_.queue(), body);
        }
    }
    void explain(const CommandRecord& record, int depth, ExplainExtent extent, ExplainProgress& progress);
    /// For the terminal, around a line; does nothing without --link-mark.
    void mark(std::string_view fields);
    void addSecret(std::string_view value) { secrets_.add(value); }

    /// Never waits for the front end.
    void flush();
    /// Before the process ends. Waits a moment for a front end that is behind, unless it has been found stalled.
    void drain();
    void becameChild();

private:
    static constexpr std::size_t kLongestQueue = std::size_t{4} * 1024 * 1024;
    static constexpr std::size_t kTraceBlock = std::size_t{64} * 1024;

    template <typename Body>
    Body concealed(Body body) {
        if constexpr (std::is_same_v<Body, CommandRecord>) {
            for (const std::string& value : body.secrets) {
                secrets_.add(value);
            }
        }
        if (!reveal_) {
            maskSecrets(body, secrets_);
        }
        return body;
    }
    std::string openTrace(const std::string& path);
    void writeTrace();

    Ledger& ledger_;
    LinkClient link_;
    PrivateDescriptor trace_;
    std::string traceQueue_;
    PrivateDescriptor explanation_;
    ExplainStyle style_;
    PrivateDescriptor terminal_;
    std::string markToken_;
    Secrets secrets_;
    bool reveal_ = false;
};

} // namespace nacre
