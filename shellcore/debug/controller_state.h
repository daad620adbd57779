#pragma once

#include "shellcore/debug/breakpoint_book.h"
#include "shellcore/debug/controller.h"
#include "shellcore/debug/envelope.h"
#include "shellcore/debug/replay.h"

namespace nacre::debug {

/// What the front end knows of a process that has not ended.
struct Peer {
    Process process;
    Controller::Connection connection = 0;
    std::shared_ptr<const Lineage> lineage;
    std::optional<View> stop;
    bool waiting = false;
    /// Its connection may close without its being gone.
    bool replacing = false;
    bool connected = true;
    /// The variables at its last stop, and at the one before, by name and scope.
    using Values = std::map<std::pair<std::string, std::size_t>, VariableValue>;
    std::shared_ptr<const Values> values;
    std::shared_ptr<const Values> earlierValues;
};

struct Controller::Implementation {
    Implementation(Send sendFunction, Listener& itsListener, RunOptions runOptions)
        : send(std::move(sendFunction)), listener(itsListener), options(runOptions) {}

    // controller_messages.cpp
    void handle(Connection connection, std::string_view packed);
    void greet(Connection connection, const Hello& hello);
    void noteStop(Peer& peer, Stopped stopped);
    bool deservesView(const Peer& peer) const;
    void noteHit(const Peer& peer, const Hit& hit);
    void noteRecorded(const Peer& peer, const Recorded& recorded);
    void noteRunning(Peer& peer);
    void remove(ProcessId id);
    void tell(const Peer& peer, std::string_view packed) const;
    void configure(const Peer& peer, bool stopOnEntry = false) const;
    void reconfigure();

    // controller.cpp
    Peer* peer(ProcessId id);
    Peer* viewedPeer();
    const View* view();
    void showPaused(ProcessId id);
    void showAnyPaused();
    void viewMoved();
    void release(Peer& peer, Move::Kind kind);
    void step(Move::Kind kind);
    void instructAncestors(const Peer& peer, Move::Kind kind);
    void ask(Query query, Answer answer);
    void evaluate(const std::string& expression, std::size_t inFrame, Answer answer);
    void refreshWatches();

    // controller_replay.cpp
    /// Where the view stands among the steps. Past the last one if there is no view.
    struct Cursor {
        std::size_t position = 0;
        /// The step at `position` has already run, as at a stop for its failure.
        bool after = false;
    };
    Cursor cursor();
    std::optional<std::size_t> lastStepOf(ProcessId process) const;
    void showStep(std::size_t position, std::vector<int> breakpointsThere = {});
    void returnToPresent();
    void replayForwards(Move::Kind kind);
    bool replayTo(const std::vector<Breakpoint>& targets, bool backwards);

    Send send;
    Listener& listener;
    RunOptions options;
    std::map<Connection, EnvelopeOpener> openers;
    std::map<ProcessId, Peer> peers;
    std::map<Connection, ProcessId> byConnection;
    ProcessId lastId = 0;
    int firstPid = 0;
    std::optional<int> exitStatus;

    BreakpointBook breakpoints;
    /// Where "run to cursor" is going.
    std::optional<Breakpoint> destination;
    std::uint64_t revision = 1;

    /// Counts the times that everything was resumed. A step from before the last of them is void.
    std::uint64_t epoch = 1;
    ProcessId viewed = 0;
    /// The user has not chosen the viewed process, so a better one may take its place.
    bool viewIsAutomatic = false;
    ProcessId stepping = 0;
    bool steppingInto = false;
    bool pausing = false;
    bool terminating = false;
    std::size_t frame = 0;

    struct PendingQuery {
        ProcessId process;
        Answer answer;
    };
    std::map<std::uint64_t, PendingQuery> queries;
    std::uint64_t lastQuery = 0;
    std::vector<Watch> watches;
    std::uint64_t watchRound = 0;

    Timeline timeline;
    struct Replayed {
        StepRef step;
        View view;
    };
    std::optional<Replayed> replayed;
    /// By file, line and place on the line.
    std::map<std::string, std::map<std::pair<int, std::uint64_t>, LineProfile>> costs;
};

/// The id of the breakpoint that stands for "run to cursor".
constexpr int kDestinationId = 0;

} // namespace nacre::debug
