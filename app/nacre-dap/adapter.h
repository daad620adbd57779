#pragma once

#include "app/nacre-dap/debuggee.h"
#include "app/nacre-dap/transport.h"
#include "shellcore/debug/controller.h"
#include "shellcore/protocol/link_server.h"

#include <nlohmann/json.hpp>
#include <utility>

namespace nacre::dap {

using Json = nlohmann::json;

/// Translates between one Debug Adapter Protocol client and the debugger's controller. Processes are its threads.
class Adapter : private debug::Listener {
public:
    /// Serves the client until it leaves, and returns the program's exit status.
    int run();

private:
    struct Request {
        std::int64_t sequence = 0;
        std::string command;
        Json arguments;
    };
    /// Returns the response's body, or nothing if it will respond later. Throws to refuse.
    using Reply = std::optional<Json>;

    // adapter.cpp: messages.
    void waitAndServe(bool servesClient, int milliseconds);
    void dispatch(const std::string& text);
    void write(Json message);
    void respond(const Request& request, Json body);
    void refuse(const Request& request, const std::string& reason);
    void event(const char* name, Json body = Json::object());

    // launching.cpp
    Reply initialize(const Request& request);
    Reply launch(const Request& request);
    Reply attach(const Request& request);
    Reply configurationDone(const Request& request);
    Reply restart(const Request& request);
    Reply terminate(const Request& request);
    Reply disconnect(const Request& request);
    void readLaunchArguments(const Json& arguments);
    void prepareRun();
    void startRun();
    void endRun();
    bool runHasEnded();
    void noticeEnd();
    void reportTermination();
    void forwardOutput();

    // breakpoints.cpp
    Reply setBreakpoints(const Request& request);
    Reply setFunctionBreakpoints(const Request& request);
    Reply setExceptionBreakpoints(const Request& request);
    Reply dataBreakpointInfo(const Request& request);
    Reply setDataBreakpoints(const Request& request);
    Json replaceBreakpoints(const std::string& group, std::vector<debug::Breakpoint> breakpoints);
    void applyBreakpoints();

    // stepping.cpp
    Reply threads(const Request& request);
    Reply resume(const Request& request);
    Reply step(const Request& request);
    Reply pause(const Request& request);
    Reply goBack(const Request& request);
    Reply exceptionInfo(const Request& request);
    Reply profile(const Request& request);
    void stopped(const debug::View& view) override;
    void processChanged(const debug::Process& process) override;
    void logged(const std::string& message, const debug::Location& location) override;
    /// Both throw unless the thread is paused. The second also makes it the controller's view.
    const debug::View& viewOf(int thread) const;
    const debug::View& focusOn(int thread);

    // inspecting.cpp
    /// What a frame id or a variables reference stands for.
    struct Handle {
        enum class Kind : unsigned char { Frame, Locals, Arguments, Globals, Shell, Specials, Stages, Array };
        Kind kind = Kind::Frame;
        int thread = 0;
        std::size_t frame = 0;
        std::string name;
        std::size_t scope = 0;

        auto operator<=>(const Handle&) const = default;
    };
    Reply stackTrace(const Request& request);
    Reply scopes(const Request& request);
    Reply variables(const Request& request);
    Reply evaluate(const Request& request);
    Reply assign(const Request& request);
    Reply source(const Request& request);
    void listElements(const Request& request, const Handle& array);
    int idOf(const Handle& handle);
    Handle handleFor(const Json& id) const;
    Handle frameOf(const Request& request) const;
    Json describe(const debug::VariableValue& variable, const Handle& owner);
    /// Adds "source", "line" and the columns, as this client counts them.
    void addLocation(Json& object, const debug::Location& location);
    int clientColumn(const debug::Location& location, int line, int byte);

    MessageReader reader_;
    std::int64_t lastSequence_ = 0;
    /// Events wait for the response to the request that caused them.
    std::optional<std::vector<Json>> heldEvents_;
    int signals_ = -1;
    bool done_ = false;

    int firstLine_ = 1;
    int firstColumn_ = 1;
    bool clientHasTerminal_ = false;
    bool clientInvalidates_ = false;
    bool configured_ = false;

    struct Settings {
        CommandLine command;
        std::string program;
        debug::RunOptions options;
        /// "integrated" or "external"; empty for the debug console.
        std::string terminal;
        bool noDebug = false;
        bool replayAfterExit = false;
    };
    std::optional<Settings> settings_;
    std::unique_ptr<LinkServer> link_;
    std::unique_ptr<debug::Controller> controller_;
    std::unique_ptr<Debuggee> debuggee_;
    enum class Phase : unsigned char { NotStarted, Running, Ending, Replaying, Terminated };
    Phase phase_ = Phase::NotStarted;
    pid_t shellPid_ = 0;

    /// Line breakpoints by file, and the other kinds each under a name of its own.
    std::map<std::string, std::vector<debug::Breakpoint>> breakpoints_;
    int lastBreakpoint_ = 0;

    std::map<debug::ProcessId, debug::Process::State> threads_;
    /// A replay is shown on the thread from which it was entered, whichever process it passes through.
    int replayThread_ = 1;
    int lastStoppedThread_ = 1;

    std::vector<Handle> handles_;
    std::map<Handle, int> handleIds_;
    std::vector<std::string> sourceTexts_;
    /// The client's spelling of each canonical path.
    std::map<std::string, std::string> clientPaths_;
    std::map<std::string, std::string> fileTexts_;
};

} // namespace nacre::dap
