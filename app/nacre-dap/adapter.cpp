#include "app/nacre-dap/adapter.h"

#include <csignal>
#include <poll.h>
#include <sys/signalfd.h>
#include <unistd.h>

namespace nacre::dap {

int Adapter::run() {
    sigset_t handled;
    sigemptyset(&handled);
    for (const int signal : {SIGCHLD, SIGHUP, SIGINT, SIGTERM}) {
        sigaddset(&handled, signal);
    }
    sigprocmask(SIG_BLOCK, &handled, nullptr);
    signals_ = signalfd(-1, &handled, SFD_CLOEXEC | SFD_NONBLOCK);
    prepareRun();
    try {
        while (!done_) {
            waitAndServe(true, -1);
            noticeEnd();
            while (const auto text = done_ ? std::nullopt : reader_.next()) {
                dispatch(*text);
            }
        }
    } catch (const std::exception&) {
        endRun();
        throw;
    }
    endRun();
    return 0;
}

void Adapter::waitAndServe(bool servesClient, int milliseconds) {
    const std::array<int, 2> output = debuggee_ ? debuggee_->descriptors() : std::array{-1, -1};
    std::array<pollfd, 5> watched{{{servesClient ? STDIN_FILENO : -1, POLLIN, 0},
                                   {signals_, POLLIN, 0},
                                   {link_ ? link_->descriptor() : -1, POLLIN, 0},
                                   {output[0], POLLIN, 0},
                                   {output[1], POLLIN, 0}}};
    poll(watched.data(), watched.size(), milliseconds);
    for (signalfd_siginfo signal{}; watched[1].revents != 0 && read(signals_, &signal, sizeof signal) > 0;) {
        done_ = done_ || signal.ssi_signo != SIGCHLD;
    }
    if (watched[3].revents != 0 || watched[4].revents != 0) {
        forwardOutput();
    }
    if (link_) {
        link_->serve();
        if (link_->hasUpdate()) {
            link_->takeUpdate();
        }
    }
    if (watched[0].revents != 0 && !reader_.fill(STDIN_FILENO)) {
        done_ = true;
    }
}

void Adapter::dispatch(const std::string& text) {
    static const std::map<std::string_view, Reply (Adapter::*)(const Request&)> kHandlers{
        {"attach", &Adapter::attach},
        {"configurationDone", &Adapter::configurationDone},
        {"continue", &Adapter::resume},
        {"dataBreakpointInfo", &Adapter::dataBreakpointInfo},
        {"disconnect", &Adapter::disconnect},
        {"evaluate", &Adapter::evaluate},
        {"exceptionInfo", &Adapter::exceptionInfo},
        {"initialize", &Adapter::initialize},
        {"launch", &Adapter::launch},
        {"nacre/lastAssignment", &Adapter::goBack},
        {"nacre/profile", &Adapter::profile},
        {"nacre/skip", &Adapter::step},
        {"next", &Adapter::step},
        {"pause", &Adapter::pause},
        {"restart", &Adapter::restart},
        {"reverseContinue", &Adapter::goBack},
        {"scopes", &Adapter::scopes},
        {"setBreakpoints", &Adapter::setBreakpoints},
        {"setDataBreakpoints", &Adapter::setDataBreakpoints},
        {"setExceptionBreakpoints", &Adapter::setExceptionBreakpoints},
        {"setExpression", &Adapter::assign},
        {"setFunctionBreakpoints", &Adapter::setFunctionBreakpoints},
        {"setVariable", &Adapter::assign},
        {"source", &Adapter::source},
        {"stackTrace", &Adapter::stackTrace},
        {"stepBack", &Adapter::goBack},
        {"stepIn", &Adapter::step},
        {"stepOut", &Adapter::step},
        {"terminate", &Adapter::terminate},
        {"threads", &Adapter::threads},
        {"variables", &Adapter::variables},
    };
    Request request;
    heldEvents_.emplace();
    try {
        constexpr int kDeepestNesting = 64;
        Json message = Json::parse(text, [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
            return depth < kDeepestNesting ? true : throw std::runtime_error("The message is nested too deeply.");
        });
        request.sequence = message.value("seq", std::int64_t{0});
        request.command = message.value("command", "");
        request.arguments = message["arguments"].is_null() ? Json::object() : message["arguments"];
        if (message.value("type", "") == "request") {
            const auto handler = kHandlers.find(request.command);
            if (handler == kHandlers.end()) {
                throw std::runtime_error("The request " + request.command + " is not supported.");
            }
            if (Reply body = (this->*handler->second)(request)) {
                respond(request, std::move(*body));
            }
        } else if (request.command == "runInTerminal" && !message.value("success", false)) {
            event("output", {{"category", "important"},
                             {"output", "No terminal could be opened: " + message.value("message", "") + "\n"}});
            reportTermination();
        }
    } catch (const Json::exception& error) {
        const std::string_view what = error.what();
        refuse(request, concat("Malformed request:", what.substr(what.find(']') + 1)));
    } catch (const std::runtime_error& error) {
        refuse(request, error.what());
    }
    std::vector<Json> events = std::exchange(heldEvents_, std::nullopt).value_or(std::vector<Json>());
    for (Json& held : events) {
        write(std::move(held));
    }
}

void Adapter::write(Json message) {
    message["seq"] = ++lastSequence_;
    writeMessage(STDOUT_FILENO, message.dump(-1, ' ', false, Json::error_handler_t::replace));
}

void Adapter::respond(const Request& request, Json body) {
    write({{"type", "response"},
           {"request_seq", request.sequence},
           {"command", request.command},
           {"success", true},
           {"body", std::move(body)}});
}

void Adapter::refuse(const Request& request, const std::string& reason) {
    // The reason goes in as a variable, so that braces in it stay text.
    const Json error = {{"id", 1}, {"format", "{reason}"}, {"variables", {{"reason", reason}}}};
    write({{"type", "response"},
           {"request_seq", request.sequence},
           {"command", request.command},
           {"success", false},
           {"message", reason},
           {"body", reason.find('{') == std::string::npos ? Json{{"error", {{"id", 1}, {"format", reason}}}}
                                                          : Json{{"error", error}}}});
}

void Adapter::event(const char* name, Json body) {
    Json message = {{"type", "event"}, {"event", name}, {"body", std::move(body)}};
    if (heldEvents_) {
        heldEvents_->push_back(std::move(message));
    } else {
        write(std::move(message));
    }
}

} // namespace nacre::dap
