#include "app/nacre-dap/adapter.h"
#include "shellcore/debug/child_scripts.h"
#include "shellcore/debug/clock.h"

#include <csignal>
#include <cstdlib>
#include <cstring>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre::dap {

namespace {

void requireUsable(const char* what, const std::string& path, bool directory) {
    struct stat status{};
    int error = stat(path.c_str(), &status) != 0 || access(path.c_str(), directory ? X_OK : R_OK) != 0 ? errno : 0;
    if (error == 0 && S_ISDIR(status.st_mode) != directory) {
        error = directory ? ENOTDIR : EISDIR;
    }
    if (error != 0) {
        throw std::runtime_error(concat("Cannot use ", path, " as the ", what, ": ", std::strerror(error)));
    }
}

std::string wordFrom(const Json& value, const char* field) {
    if (value.is_structured() || value.is_null()) {
        throw std::runtime_error(concat("\"", field, "\" may only hold strings."));
    }
    return value.is_string() ? value.get<std::string>() : value.dump();
}

/// Emacs abbreviates the home folder in the paths that it sends.
std::string withHomeExpanded(const std::string& path) {
    const char* home = std::getenv("HOME");
    return home != nullptr && (path == "~" || path.starts_with("~/")) ? home + path.substr(1) : path;
}

/// Lua cannot tell an empty list from an empty map, so either stands for both.
Json collectionIn(const Json& arguments, const char* field, Json::value_t type) {
    Json value = arguments.value(field, Json());
    if (!value.empty() && value.type() != type) {
        throw std::runtime_error(
            concat("\"", field, "\" must be ", type == Json::value_t::array ? "a list." : "an object."));
    }
    return value.empty() ? Json(type) : value;
}

} // namespace

Adapter::Reply Adapter::initialize(const Request& request) {
    const Json& client = request.arguments;
    if (client.value("pathFormat", "path") != "path") {
        throw std::runtime_error("Files are named by their paths, not by URIs.");
    }
    firstLine_ = client.value("linesStartAt1", true) ? 1 : 0;
    firstColumn_ = client.value("columnsStartAt1", true) ? 1 : 0;
    clientHasTerminal_ = client.value("supportsRunInTerminalRequest", false);
    clientInvalidates_ = client.value("supportsInvalidatedEvent", false);

    Json capabilities = Json::object();
    for (const char* name :
         {"supportsConfigurationDoneRequest", "supportsFunctionBreakpoints", "supportsConditionalBreakpoints",
          "supportsHitConditionalBreakpoints", "supportsLogPoints", "supportsDataBreakpoints",
          "supportsEvaluateForHovers", "supportsStepBack", "supportsSetVariable", "supportsSetExpression",
          "supportsRestartRequest", "supportsTerminateRequest", "supportsExceptionInfoRequest",
          "supportsExceptionFilterOptions", "supportsDelayedStackTraceLoading", "supportsSteppingGranularity",
          "supportsSingleThreadExecutionRequests"}) {
        capabilities[name] = true;
    }
    const auto filter = [](const char* name, const char* label, const char* condition) {
        return Json{{"filter", name},
                    {"label", label},
                    {"default", false},
                    {"supportsCondition", true},
                    {"conditionDescription", condition}};
    };
    capabilities["exceptionBreakpointFilters"] = {
        filter("failure", "Failing commands", "A condition, such as $? -eq 127"),
        filter("errexit", "Just before set -e or an error exits", "A condition, such as $? -eq 127"),
        filter("signal", "Signals", "Signal names, such as INT TERM")};
    event("initialized");
    return capabilities;
}

void Adapter::readLaunchArguments(const Json& arguments) {
    Settings settings;
    settings.program = withHomeExpanded(arguments.value("program", ""));
    if (settings.program.empty()) {
        throw std::runtime_error("\"program\" must name the script to debug.");
    }
    std::string& directory = settings.command.directory;
    directory = withHomeExpanded(arguments.value("cwd", ""));
    directory = debug::canonicalPath(directory.empty() ? "." : directory);
    requireUsable("working directory", directory, true);
    const std::string path = settings.program.starts_with('/') ? settings.program : directory + "/" + settings.program;
    requireUsable("script", path, false);
    requireUsable("shell", enginePath(), false);

    std::vector<std::string>& words = settings.command.words;
    if (std::string options = debug::interpreterOptions(path); !options.empty()) {
        words.push_back(std::move(options));
    }
    words.insert(words.end(), {"--", settings.program});
    for (const Json& word : collectionIn(arguments, "args", Json::value_t::array)) {
        words.push_back(wordFrom(word, "args"));
    }
    const Json environment = collectionIn(arguments, "env", Json::value_t::object);
    for (const auto& [name, value] : environment.items()) {
        settings.command.environment[name] = value.is_null() ? std::nullopt : std::optional(wordFrom(value, "env"));
    }

    const std::string console = arguments.value("console", "internalConsole");
    if (console == "integratedTerminal" || console == "externalTerminal") {
        settings.terminal = console.substr(0, console.find('T'));
    } else if (console != "internalConsole") {
        throw std::runtime_error("\"console\" must be internalConsole, integratedTerminal or externalTerminal.");
    }
    if (!settings.terminal.empty() && !clientHasTerminal_) {
        throw std::runtime_error("This editor cannot open a terminal. Set \"console\" to internalConsole.");
    }
    settings.options = {.launched = true,
                        .stopOnEntry = arguments.value("stopOnEntry", false),
                        .followChildScripts = arguments.value("followChildScripts", true),
                        .record = arguments.value("record", true)};
    settings.noDebug = arguments.value("noDebug", false);
    settings.replayAfterExit = arguments.value("replayAfterExit", false);
    if (settings.program.starts_with('/')) {
        clientPaths_.try_emplace(debug::canonicalPath(path), path);
    }
    settings_ = std::move(settings);
}

Adapter::Reply Adapter::launch(const Request& request) {
    if (settings_) {
        throw std::runtime_error("A script has already been launched.");
    }
    readLaunchArguments(request.arguments);
    startRun();
    return Json::object();
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): it is called through the table of handlers
Adapter::Reply Adapter::attach(const Request& /*request*/) {
    throw std::runtime_error("A running shell cannot be attached to. Launch the script instead.");
}

Adapter::Reply Adapter::configurationDone(const Request& /*request*/) {
    configured_ = true;
    startRun();
    return Json::object();
}

Adapter::Reply Adapter::restart(const Request& request) {
    if (request.arguments.contains("arguments")) {
        readLaunchArguments(request.arguments["arguments"]);
    }
    endRun();
    prepareRun();
    startRun();
    return Json::object();
}

Adapter::Reply Adapter::terminate(const Request& /*request*/) {
    endRun();
    reportTermination();
    return Json::object();
}

Adapter::Reply Adapter::disconnect(const Request& request) {
    done_ = true;
    return terminate(request);
}

void Adapter::prepareRun() {
    for (const auto& [id, state] : std::exchange(threads_, {})) {
        event("thread", {{"reason", "exited"}, {"threadId", id}});
    }
    debuggee_.reset();
    link_.reset();
    fileTexts_.clear();
    shellPid_ = 0;
    phase_ = Phase::NotStarted;
    const auto send = [this](debug::Controller::Connection to, const std::string& message) {
        link_->send(to, message);
    };
    controller_ = std::make_unique<debug::Controller>(send, static_cast<debug::Listener&>(*this));
    applyBreakpoints();
}

void Adapter::startRun() {
    if (!settings_ || !configured_ || phase_ != Phase::NotStarted) {
        return;
    }
    CommandLine command = settings_->command;
    // Without debugging there is still a link, if only to learn when a script in a terminal ends.
    link_ = std::make_unique<LinkServer>();
    if (std::string error; !link_->listen(error)) {
        link_.reset();
        reportTermination();
        throw std::runtime_error(error);
    }
    link_->onDebugMessage = [this](auto from, std::string_view message) { controller_->received(from, message); };
    link_->onClosed = [this](auto connection) { controller_->disconnected(connection); };
    controller_->setOptions(settings_->noDebug ? debug::RunOptions{true, false, false, false} : settings_->options);
    applyBreakpoints();

    std::vector<std::string> start = link_->engineArguments(DetailLevel::Off);
    start.insert(start.begin(), enginePath());
    start.emplace_back("--debug");
    command.words.insert(command.words.begin(), start.begin(), start.end());
    phase_ = Phase::Running;
    if (settings_->terminal.empty()) {
        debuggee_ = std::make_unique<Debuggee>(command);
        shellPid_ = debuggee_->pid();
        return;
    }
    Json environment = Json::object();
    for (const auto& [name, value] : command.environment) {
        environment[name] = value ? Json(*value) : Json();
    }
    Json arguments = {{"kind", settings_->terminal},
                      {"title", settings_->program},
                      {"cwd", command.directory},
                      {"args", command.words}};
    if (!environment.empty()) {
        arguments["env"] = environment;
    }
    write({{"type", "request"}, {"command", "runInTerminal"}, {"arguments", arguments}});
}

bool Adapter::runHasEnded() {
    if (debuggee_ && !debuggee_->status()) {
        return false;
    }
    return controller_->processes().empty() && shellPid_ != 0;
}

/// Lets the shells run their EXIT traps, then ends whatever is left of the script.
void Adapter::endRun() {
    if (phase_ != Phase::Running) {
        return;
    }
    phase_ = Phase::Ending;
    const bool leadsGroup = debuggee_ || (shellPid_ > 0 && getpgid(shellPid_) == shellPid_);
    const auto waitFor = [&](std::int64_t time, const auto& isOver) {
        for (const std::int64_t end = debug::monotonicNow() + time; !isOver() && debug::monotonicNow() < end;) {
            waitAndServe(false, 10);
        }
    };
    controller_->terminate();
    waitFor(3 * debug::kSecond, [&] { return shellPid_ == 0 || runHasEnded(); });
    if (leadsGroup && kill(-shellPid_, SIGHUP) == 0) {
        waitFor(debug::kSecond / 2, [&] { return runHasEnded() && kill(-shellPid_, 0) != 0; });
        kill(-shellPid_, SIGKILL);
    }
    forwardOutput();
}

void Adapter::noticeEnd() {
    if (phase_ != Phase::Running || !runHasEnded()) {
        return;
    }
    // A background job that the script started last may only now be connecting.
    waitAndServe(false, 0);
    if (!runHasEnded()) {
        return;
    }
    forwardOutput();
    if (!settings_ || !settings_->replayAfterExit || controller_->stepCount() == 0) {
        reportTermination();
        return;
    }
    const std::optional<int> status = debuggee_ ? debuggee_->status() : controller_->exitStatus();
    event("output", {{"category", "console"},
                     {"output", concat("The script has ended", status ? " with status " + std::to_string(*status) : "",
                                       ". This is a replay of its recording.\n")}});
    phase_ = Phase::Replaying;
    replayThread_ = 1;
    event("thread", {{"reason", "started"}, {"threadId", replayThread_}});
    controller_->seek(controller_->stepCount() - 1);
}

void Adapter::reportTermination() {
    if (std::exchange(phase_, Phase::Terminated) == Phase::Terminated) {
        return;
    }
    if (const std::optional<int> status = debuggee_ ? debuggee_->status() : controller_->exitStatus()) {
        event("exited", {{"exitCode", *status}});
    }
    event("terminated");
}

void Adapter::forwardOutput() {
    if (debuggee_) {
        debuggee_->readOutput([this](bool isError, const std::string& text) {
            event("output", {{"category", isError ? "stderr" : "stdout"}, {"output", text}});
        });
    }
}

} // namespace nacre::dap
