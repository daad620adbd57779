#include "app/nacre-dap/adapter.h"
#include "shellcore/debug/showing.h"

namespace nacre::dap {

namespace {

using debug::StopReason;

const char* protocolReason(const debug::View& view) {
    switch (view.reason) {
    case StopReason::Entry:
        return "entry";
    case StopReason::Pause:
        return "pause";
    case StopReason::Breakpoint:
        return "breakpoint";
    case StopReason::Function:
        return "function breakpoint";
    case StopReason::Variable:
        return "data breakpoint";
    case StopReason::Failure:
    case StopReason::ErrExit:
    case StopReason::Signal:
        return "exception";
    default:
        return view.breakpoints.empty() ? "step" : "breakpoint";
    }
}

std::string stopDescription(const debug::View& view) {
    switch (view.reason) {
    case StopReason::Variable:
        return view.detail + " has changed";
    case StopReason::Failure:
        return "The command failed with status " + view.detail;
    case StopReason::ErrExit:
        return "The shell is about to exit with status " + view.detail;
    case StopReason::Signal:
        return view.detail + " has arrived";
    case StopReason::Expanded:
        return concat(debug::stageName(view.stages.at(view.stage).kind), ": ",
                      debug::shownWords(view.stages.at(view.stage).words));
    case StopReason::Replay:
        return "Replay: nothing is undone";
    default:
        return {};
    }
}

} // namespace

const debug::View& Adapter::viewOf(int thread) const {
    const bool isReplay = thread == replayThread_ && controller_->replayPosition();
    const debug::View* view = isReplay ? controller_->view() : controller_->viewOf(thread);
    if (view == nullptr) {
        throw std::runtime_error(concat("Process ", std::to_string(thread), " is not paused."));
    }
    return *view;
}

const debug::View& Adapter::focusOn(int thread) {
    if (&viewOf(thread) != controller_->view()) {
        controller_->selectProcess(thread);
    }
    return viewOf(thread);
}

Adapter::Reply Adapter::threads(const Request& /*request*/) {
    Json list = Json::array();
    std::map<debug::ProcessId, std::string> indents;
    for (const debug::Process& process : controller_->processes()) {
        const std::string& indent = indents[process.id] = process.parent == 0 ? "" : indents[process.parent] + "· ";
        const std::string kind = process.id == 1 ? "" : concat(debug::kindName(process.kind), ": ");
        list.push_back({{"id", process.id},
                        {"name", concat(indent, kind, process.title, " (", std::to_string(process.pid), ")")}});
    }
    if (list.empty() && phase_ != Phase::Terminated) {
        list.push_back({{"id", 1}, {"name", settings_ ? settings_->program : "script"}});
    }
    return Json{{"threads", std::move(list)}};
}

Adapter::Reply Adapter::resume(const Request& request) {
    const int thread = request.arguments.value("threadId", lastStoppedThread_);
    const bool isReplay = controller_->replayPosition() && thread == replayThread_;
    const bool onlyOne = request.arguments.value("singleThread", false) || isReplay;
    if (onlyOne || controller_->viewOf(thread) != nullptr) {
        focusOn(thread);
    }
    controller_->resume(onlyOne);
    if (phase_ == Phase::Replaying && controller_->view() == nullptr) {
        reportTermination();
    }
    return Json{{"allThreadsContinued", !onlyOne}};
}

Adapter::Reply Adapter::step(const Request& request) {
    const debug::View& view = focusOn(request.arguments.value("threadId", lastStoppedThread_));
    if (request.command == "nacre/skip") {
        if (!view.canSkip) {
            throw std::runtime_error("This command cannot be skipped: it has already run, or the shell is restricted.");
        }
        controller_->skip();
    } else if (request.command == "stepOut") {
        controller_->stepOut();
    } else if (request.arguments.value("granularity", Json()) == "instruction") {
        controller_->stepExpansion();
    } else if (request.command == "stepIn") {
        controller_->stepInto();
    } else {
        controller_->stepOver();
    }
    if (phase_ == Phase::Replaying && controller_->view() == nullptr) {
        controller_->seek(controller_->stepCount() - 1);
    }
    return Json::object();
}

Adapter::Reply Adapter::pause(const Request& /*request*/) {
    controller_->pause();
    return Json::object();
}

Adapter::Reply Adapter::goBack(const Request& request) {
    const int thread = request.arguments.value("threadId", lastStoppedThread_);
    const debug::View& view = focusOn(thread);
    replayThread_ = thread;
    if (request.command == "nacre/lastAssignment") {
        const std::string name = request.arguments.at("name");
        if (!controller_->goToLastAssignment(name)) {
            throw std::runtime_error("The recording holds no assignment to " + name + ".");
        }
    } else if (!(request.command == "stepBack"
                     ? controller_->stepBack(request.arguments.value("granularity", Json()) == "instruction")
                     : controller_->reverseContinue())) {
        // The client waits for a stop even where there is no way back.
        stopped(view);
    }
    return Json::object();
}

Adapter::Reply Adapter::exceptionInfo(const Request& request) {
    const debug::View& view = viewOf(request.arguments.at("threadId"));
    if (std::string_view(protocolReason(view)) != "exception") {
        throw std::runtime_error("This stop is not for a failure or a signal.");
    }
    return Json{{"exceptionId", view.reason == StopReason::Signal ? view.detail : "status " + view.detail},
                {"description", stopDescription(view)},
                {"breakMode", view.reason == StopReason::ErrExit ? "unhandled" : "always"}};
}

Adapter::Reply Adapter::profile(const Request& request) {
    Json lines = Json::array();
    for (const debug::LineProfile& line : controller_->profile(request.arguments.at("path"))) {
        lines.push_back(
            {{"line", line.line - 1 + firstLine_}, {"count", line.count}, {"nanoseconds", line.nanoseconds}});
    }
    return Json{{"lines", std::move(lines)}};
}

void Adapter::stopped(const debug::View& view) {
    forwardOutput();
    if (!view.problem.empty()) {
        event("output",
              {{"category", "important"}, {"output", "The breakpoint's condition failed: " + view.problem + "\n"}});
    }
    lastStoppedThread_ = view.reason == StopReason::Replay ? replayThread_ : view.process;
    Json body = {{"reason", protocolReason(view)}, {"threadId", lastStoppedThread_}, {"allThreadsStopped", false}};
    if (const std::string description = stopDescription(view); !description.empty()) {
        body["description"] = body["text"] = description;
    }
    if (!view.breakpoints.empty()) {
        body["hitBreakpointIds"] = view.breakpoints;
    }
    if (controller_->view() != &view) {
        body["preserveFocusHint"] = true;
    }
    event("stopped", std::move(body));
}

void Adapter::processChanged(const debug::Process& process) {
    using State = debug::Process::State;
    const auto [known, isNew] = threads_.try_emplace(process.id, process.state);
    if (isNew && process.id == 1) {
        shellPid_ = process.pid;
        event("process", {{"name", process.title},
                          {"systemProcessId", process.pid},
                          {"isLocalProcess", true},
                          {"startMethod", "launch"}});
    }
    if (isNew) {
        event("thread", {{"reason", "started"}, {"threadId", process.id}});
    } else if (process.state == State::Ended) {
        threads_.erase(known);
        event("thread", {{"reason", "exited"}, {"threadId", process.id}});
    } else if (std::exchange(known->second, process.state) == State::Paused && process.state == State::Running &&
               !heldEvents_) {
        // Going on at the client's request needs no event.
        event("continued", {{"threadId", process.id}, {"allThreadsContinued", false}});
    }
}

void Adapter::logged(const std::string& message, const debug::Location& location) {
    forwardOutput();
    Json body = {{"category", "console"}, {"output", message + "\n"}};
    if (!location.path.empty()) {
        addLocation(body, location);
    }
    event("output", std::move(body));
}

} // namespace nacre::dap
