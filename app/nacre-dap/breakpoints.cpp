#include "app/nacre-dap/adapter.h"
#include "shellcore/debug/expressions.h"

#include <algorithm>

namespace nacre::dap {

namespace {

using debug::Breakpoint;

/// Some clients send null for what they leave out.
std::string textIn(const Json& object, const char* field) {
    const Json value = object.value(field, Json());
    return value.is_null() ? std::string() : value.get<std::string>();
}

Breakpoint breakpointFrom(const Json& wanted, Breakpoint::Kind kind) {
    return {.kind = kind,
            .condition = textIn(wanted, "condition"),
            .hitCondition = textIn(wanted, "hitCondition"),
            .logMessage = textIn(wanted, "logMessage")};
}

std::vector<Breakpoint> breakpointsForFilter(const std::string& filter, const std::string& condition) {
    if (filter == "failure" || filter == "errexit") {
        return {{.kind = filter == "failure" ? Breakpoint::Kind::Failure : Breakpoint::Kind::ErrExit,
                 .condition = condition}};
    }
    if (filter != "signal") {
        throw std::runtime_error("There is no exception filter called " + filter + ".");
    }
    std::vector<Breakpoint> signals;
    for (std::size_t at = condition.find_first_not_of(" ,"); at != std::string::npos;) {
        const std::size_t end = condition.find_first_of(" ,", at);
        signals.push_back({.kind = Breakpoint::Kind::Signal, .name = condition.substr(at, end - at)});
        at = condition.find_first_not_of(" ,", end);
    }
    return signals.empty() ? std::vector<Breakpoint>{{.kind = Breakpoint::Kind::Signal}} : signals;
}

} // namespace

void Adapter::applyBreakpoints() {
    std::vector<Breakpoint> all;
    for (const auto& [group, members] : breakpoints_) {
        all.insert(all.end(), members.begin(), members.end());
    }
    for (Breakpoint& breakpoint : all) {
        breakpoint.enabled = !settings_ || !settings_->noDebug;
    }
    controller_->setBreakpoints(std::move(all));
}

Json Adapter::replaceBreakpoints(const std::string& group, std::vector<Breakpoint> breakpoints) {
    // One that has not changed keeps its id, and so its hit count.
    std::vector<Breakpoint> old = std::move(breakpoints_[group]);
    for (Breakpoint& breakpoint : breakpoints) {
        const auto same = std::ranges::find_if(old, [&](Breakpoint candidate) {
            candidate.id = 0;
            return candidate == breakpoint;
        });
        breakpoint.id = same != old.end() ? same->id : ++lastBreakpoint_;
        if (same != old.end()) {
            old.erase(same);
        }
    }
    breakpoints_[group] = breakpoints;
    applyBreakpoints();

    Json results = Json::array();
    for (const Breakpoint& breakpoint : breakpoints) {
        const debug::BreakpointStatus status = controller_->breakpointStatus(breakpoint.id);
        Json result = {{"id", breakpoint.id}, {"verified", status.problem.empty()}};
        if (!status.problem.empty()) {
            result["message"] = status.problem;
        }
        if (breakpoint.kind == Breakpoint::Kind::Line) {
            result["line"] = status.line - 1 + firstLine_;
            result["source"] = {{"path", breakpoint.path}};
        }
        results.push_back(std::move(result));
    }
    return {{"breakpoints", std::move(results)}};
}

Adapter::Reply Adapter::setBreakpoints(const Request& request) {
    const Json& file = request.arguments.at("source");
    const std::string path = textIn(file, "path");
    Json wanted = request.arguments.value("breakpoints", Json::array());
    if (!request.arguments.contains("breakpoints")) {
        for (const Json& line : request.arguments.value("lines", Json::array())) {
            wanted.push_back({{"line", line}});
        }
    }
    if (path.empty()) {
        const Json refused = {{"verified", false}, {"message", "This text is in no file."}};
        return Json{{"breakpoints", Json::array_t(wanted.size(), refused)}};
    }
    std::vector<Breakpoint> breakpoints;
    for (const Json& each : wanted) {
        Breakpoint& breakpoint = breakpoints.emplace_back(breakpointFrom(each, Breakpoint::Kind::Line));
        breakpoint.path = path;
        breakpoint.line = std::min(each.at("line").get<int>(), INT32_MAX - 1) + 1 - firstLine_;
    }
    const std::string canonical = debug::canonicalPath(path);
    clientPaths_[canonical] = path;
    return replaceBreakpoints("file " + canonical, std::move(breakpoints));
}

Adapter::Reply Adapter::setFunctionBreakpoints(const Request& request) {
    std::vector<Breakpoint> breakpoints;
    for (const Json& each : request.arguments.at("breakpoints")) {
        breakpoints.emplace_back(breakpointFrom(each, Breakpoint::Kind::Function)).name = textIn(each, "name");
    }
    return replaceBreakpoints("functions", std::move(breakpoints));
}

Adapter::Reply Adapter::setExceptionBreakpoints(const Request& request) {
    std::vector<Breakpoint> breakpoints;
    std::vector<std::size_t> filterOf;
    std::size_t filters = 0;
    const auto add = [&](const std::string& filter, const std::string& condition) {
        for (Breakpoint& breakpoint : breakpointsForFilter(filter, condition)) {
            breakpoints.push_back(std::move(breakpoint));
            filterOf.push_back(filters);
        }
        ++filters;
    };
    for (const Json& filter : request.arguments.value("filters", Json::array())) {
        add(filter.get<std::string>(), {});
    }
    for (const Json& option : request.arguments.value("filterOptions", Json::array())) {
        add(textIn(option, "filterId"), textIn(option, "condition"));
    }
    // The client expects one result for each filter, though a list of signals makes several breakpoints.
    const Json results = replaceBreakpoints("exceptions", std::move(breakpoints))["breakpoints"];
    Json::array_t perFilter(filters);
    for (std::size_t i = 0; i < filterOf.size(); ++i) {
        if (Json& result = perFilter[filterOf[i]]; result.is_null() || !results[i]["verified"].get<bool>()) {
            result = results[i];
        }
    }
    return Json{{"breakpoints", std::move(perFilter)}};
}

Adapter::Reply Adapter::dataBreakpointInfo(const Request& request) {
    std::string name(debug::variableNamedBy(textIn(request.arguments, "name")));
    if (const Json container = request.arguments.value("variablesReference", Json(0)); container != 0) {
        const Handle owner = handleFor(container);
        name = owner.kind == Handle::Kind::Array ? owner.name : name;
        name = owner.kind == Handle::Kind::Specials || owner.kind == Handle::Kind::Stages ? "" : name;
    }
    if (!isName(name)) {
        return Json{{"dataId", nullptr}, {"description", "Only a variable can be watched for changes."}};
    }
    return Json{{"dataId", name}, {"description", name}, {"accessTypes", {"write"}}, {"canPersist", true}};
}

Adapter::Reply Adapter::setDataBreakpoints(const Request& request) {
    std::vector<Breakpoint> breakpoints;
    for (const Json& each : request.arguments.at("breakpoints")) {
        breakpoints.emplace_back(breakpointFrom(each, Breakpoint::Kind::Variable)).name = textIn(each, "dataId");
    }
    return replaceBreakpoints("variables", std::move(breakpoints));
}

} // namespace nacre::dap
