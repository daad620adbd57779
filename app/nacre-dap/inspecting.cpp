#include "app/nacre-dap/adapter.h"
#include "shellcore/base/characters.h"
#include "shellcore/base/quoting.h"
#include "shellcore/debug/expressions.h"
#include "shellcore/debug/showing.h"
#include "shellcore/process/descriptors.h"

#include <algorithm>
#include <fcntl.h>
#include <unistd.h>

namespace nacre::dap {

namespace {

using debug::VariableValue;

std::string frameTitle(const debug::StackFrame& frame) {
    std::string file = frame.name.substr(frame.name.rfind('/') + 1);
    switch (frame.kind) {
    case debug::StackFrame::Kind::Script:
        return file;
    case debug::StackFrame::Kind::Source:
        return "source " + file;
    case debug::StackFrame::Kind::Trap:
        return frame.name + " trap";
    default:
        return frame.name;
    }
}

std::string typeTitle(const VariableValue& variable) {
    std::string title = variable.shape == VariableValue::Shape::Indexed       ? "array"
                        : variable.shape == VariableValue::Shape::Associative ? "associative array"
                                                                              : "string";
    const auto has = [&](char letter) { return variable.attributes.find(letter) != std::string::npos; };
    title = has('n') ? "name reference" : title;
    title = has('i') && variable.shape == VariableValue::Shape::Scalar ? "integer" : title;
    return concat(has('r') ? "read-only " : "", has('x') ? "exported " : "", title);
}

Json plainEntry(const std::string& name, const std::string& shown) {
    return {{"name", name}, {"value", shown}, {"variablesReference", 0}};
}

/// Values are shown quoted, so that is how they come back after the user has edited them.
std::string withoutQuotes(const std::string& text) {
    if (text.size() >= 3 && text.starts_with("$'") && text.ends_with('\'')) {
        std::string decoded;
        decodeEscapes(std::string_view(text).substr(2, text.size() - 3), EscapeStyle::AnsiC, decoded);
        return decoded.substr(0, decoded.find('\0'));
    }
    const bool isQuoted =
        text.size() >= 2 && (text[0] == '\'' || text[0] == '"') && text.find(text[0], 1) == text.size() - 1;
    return isQuoted ? text.substr(1, text.size() - 2) : text;
}

} // namespace

int Adapter::idOf(const Handle& handle) {
    const auto [entry, isNew] = handleIds_.try_emplace(handle, static_cast<int>(handles_.size()) + 1);
    if (isNew) {
        handles_.push_back(handle);
    }
    return entry->second;
}

Adapter::Handle Adapter::handleFor(const Json& id) const {
    const auto index = id.get<std::size_t>() - 1;
    if (index >= handles_.size() || handles_[index].frame >= viewOf(handles_[index].thread).frames.size()) {
        throw std::runtime_error("There is no frame or variable with the id " + id.dump() + ".");
    }
    return handles_[index];
}

Adapter::Handle Adapter::frameOf(const Request& request) const {
    const Json id = request.arguments.value("frameId", Json());
    return id.is_null() || id == 0 ? Handle{.thread = lastStoppedThread_} : handleFor(id);
}

/// The protocol counts columns in UTF-16 units.
int Adapter::clientColumn(const debug::Location& location, int line, int byte) {
    const auto [entry, isNew] = fileTexts_.try_emplace(location.path);
    if (const int file = isNew ? open(location.path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK) : -1; file >= 0) {
        readToEnd(file, entry->second);
        close(file);
    }
    std::string_view text = location.sourceText ? *location.sourceText : entry->second;
    for (; line > 1 && !text.empty(); --line) {
        text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
    }
    int column = byte;
    for (const char c : text.substr(0, static_cast<std::size_t>(byte))) {
        const auto unit = static_cast<unsigned char>(c);
        column += (unit >= 0xF0 ? 1 : 0) - (continuesUtf8Character(c) ? 1 : 0);
    }
    return column + firstColumn_;
}

void Adapter::addLocation(Json& object, const debug::Location& location) {
    if (location.sourceText) {
        auto known = std::ranges::find(sourceTexts_, *location.sourceText);
        known = known != sourceTexts_.end() ? known : sourceTexts_.insert(known, *location.sourceText);
        object["source"] = {{"name", location.origin}, {"sourceReference", known - sourceTexts_.begin() + 1}};
    } else {
        const auto spelling = clientPaths_.find(location.path);
        const std::string& path = spelling != clientPaths_.end() ? spelling->second : location.path;
        object["source"] = {{"name", path.substr(path.rfind('/') + 1)}, {"path", path}};
    }
    object["line"] = location.line - 1 + firstLine_;
    object["column"] = clientColumn(location, location.line, location.column);
}

Adapter::Reply Adapter::source(const Request& request) {
    const Json& arguments = request.arguments;
    const auto index =
        arguments.value("source", Json::object()).value("sourceReference", arguments.value("sourceReference", 0UL)) - 1;
    if (index >= sourceTexts_.size()) {
        throw std::runtime_error("There is no such source text.");
    }
    return Json{{"content", sourceTexts_[index]}, {"mimeType", "text/x-shellscript"}};
}

Adapter::Reply Adapter::stackTrace(const Request& request) {
    const int thread = request.arguments.at("threadId");
    const debug::View& view = viewOf(thread);
    const std::size_t levels = request.arguments.value("levels", 0UL);
    Json frames = Json::array();
    for (std::size_t i = request.arguments.value("startFrame", 0UL);
         i < view.frames.size() && (levels == 0 || frames.size() < levels); ++i) {
        Json frame = {{"id", idOf({.thread = thread, .frame = i})},
                      {"name", frameTitle(view.frames[i])},
                      {"line", 0},
                      {"column", 0}};
        if (const debug::Location& location = view.frames[i].location) {
            addLocation(frame, location);
            frame["endLine"] = location.endLine - 1 + firstLine_;
            frame["endColumn"] = clientColumn(location, location.endLine, location.endColumn);
        }
        frames.push_back(std::move(frame));
    }
    return Json{{"stackFrames", std::move(frames)}, {"totalFrames", view.frames.size()}};
}

Adapter::Reply Adapter::scopes(const Request& request) {
    Handle handle = handleFor(request.arguments.at("frameId"));
    const debug::View& view = viewOf(handle.thread);
    Json list = Json::array();
    const auto add = [&](const char* name, Handle::Kind kind, bool expensive = false) -> Json& {
        handle.kind = kind;
        return list.emplace_back(Json{{"name", name}, {"variablesReference", idOf(handle)}, {"expensive", expensive}});
    };
    if (handle.frame == 0 && view.reason == debug::StopReason::Expanded) {
        add("Expansion", Handle::Kind::Stages);
    }
    if (view.frames[handle.frame].scope != 0 || !view.frames[handle.frame].locals.empty()) {
        add("Locals", Handle::Kind::Locals)["presentationHint"] = "locals";
    }
    add("Globals", Handle::Kind::Globals);
    add("Arguments", Handle::Kind::Arguments)["presentationHint"] = "arguments";
    if (handle.frame == 0 && view.reason == debug::StopReason::Replay && !view.stages.empty()) {
        add("Expansion", Handle::Kind::Stages);
    }
    add("Special", Handle::Kind::Specials);
    add("Shell and environment", Handle::Kind::Shell, true);
    return Json{{"scopes", std::move(list)}};
}

Json Adapter::describe(const VariableValue& variable, const Handle& owner) {
    constexpr std::size_t kLongestScalar = 4096;
    const bool isSpecial = owner.kind == Handle::Kind::Specials;
    const bool isScalar = variable.shape == VariableValue::Shape::Scalar;
    Json entry = plainEntry(isSpecial && (variable.name.size() == 1) ? "$" + variable.name : variable.name,
                            isScalar ? debug::summaryOf(variable, kLongestScalar) : debug::summaryOf(variable));
    entry["type"] = typeTitle(variable);
    entry["evaluateName"] = entry["name"];
    if (isSpecial || variable.attributes.find('r') != std::string::npos) {
        entry["presentationHint"] = {{"attributes", {"readOnly"}}};
    }
    if (variable.elementCount > 0) {
        entry["variablesReference"] =
            idOf({Handle::Kind::Array, owner.thread, owner.frame, variable.name, variable.scope});
        entry["indexedVariables"] = variable.elementCount;
    }
    return entry;
}

void Adapter::listElements(const Request& request, const Handle& array) {
    focusOn(array.thread);
    const std::size_t count = request.arguments.value("count", 0UL);
    controller_->fetchElements({.name = array.name, .scope = array.scope}, request.arguments.value("start", 0UL),
                               count == 0 ? SIZE_MAX : count, [this, request, array](const debug::Evaluation& result) {
                                   Json list = Json::array();
                                   for (const debug::Element& element : result.variable.elements) {
                                       list.push_back(plainEntry(element.key, debug::shownWord(element.value)));
                                       list.back()["evaluateName"] =
                                           concat(array.name, "[", debug::shownWord(element.key), "]");
                                   }
                                   respond(request, {{"variables", std::move(list)}});
                               });
}

Adapter::Reply Adapter::variables(const Request& request) {
    const Handle handle = handleFor(request.arguments.at("variablesReference"));
    const debug::View& view = viewOf(handle.thread);
    const debug::StackFrame& frame = view.frames[handle.frame];
    const bool isArray = handle.kind == Handle::Kind::Array;
    Json list = Json::array();
    if (request.arguments.value("filter", Json()) == (isArray ? "named" : "indexed")) {
        return Json{{"variables", std::move(list)}};
    }
    if (isArray) {
        listElements(request, handle);
        return std::nullopt;
    }
    if (handle.kind == Handle::Kind::Arguments) {
        for (const std::string& word : frame.arguments) {
            list.push_back(plainEntry("$" + std::to_string(list.size() + 1), debug::shownWord(word)));
        }
    } else if (handle.kind == Handle::Kind::Stages) {
        for (const debug::ExpansionStage& stage : view.stages) {
            const bool isTyped = stage.kind == debug::ExpansionStage::Kind::Typed;
            if (list.size() <= view.stage || view.reason == debug::StopReason::Replay) {
                list.push_back(plainEntry(std::string(debug::stageName(stage.kind)),
                                          isTyped ? join(stage.words, " ") : debug::shownWords(stage.words)));
            }
        }
    } else if (handle.kind == Handle::Kind::Locals || handle.kind == Handle::Kind::Specials) {
        for (const VariableValue& variable : handle.kind == Handle::Kind::Locals ? frame.locals : view.specials) {
            list.push_back(describe(variable, handle));
        }
    } else {
        for (const VariableValue& variable : view.globals) {
            if (variable.setByScript == (handle.kind == Handle::Kind::Globals)) {
                list.push_back(describe(variable, handle));
            }
        }
    }
    return Json{{"variables", std::move(list)}};
}

Adapter::Reply Adapter::evaluate(const Request& request) {
    const Handle frame = frameOf(request);
    const debug::View& view = focusOn(frame.thread);
    const std::string text(debug::withoutBlanksAround(request.arguments.at("expression").get<std::string>()));
    const bool isValue = text.starts_with('$') || text.starts_with("\"$") ||
                         (isName(text) && view.find(text, frame.frame) != nullptr) ||
                         view.reason == debug::StopReason::Replay;
    if (request.arguments.value("context", Json()) == "repl" && !isValue) {
        controller_->runCommand(text, [this, request](const debug::Evaluation& result) {
            if (!result.ok) {
                refuse(request, result.text);
                return;
            }
            std::string shown =
                result.text + (result.status != 0 ? concat("[status ", std::to_string(result.status), "]") : "");
            shown.resize(shown.size() - (shown.ends_with('\n') ? 1 : 0));
            respond(request, {{"result", shown}, {"variablesReference", 0}});
            if (clientInvalidates_) {
                event("invalidated", {{"areas", {"variables"}}});
            }
        });
        return std::nullopt;
    }
    controller_->evaluate(text, frame.frame, [this, request, frame](const debug::Evaluation& result) {
        if (!result.ok) {
            refuse(request, result.text);
            return;
        }
        Json body = {{"result", result.text}, {"variablesReference", 0}};
        if (!result.variable.name.empty()) {
            Json entry = describe(result.variable, frame);
            for (const char* field : {"type", "variablesReference", "indexedVariables"}) {
                if (entry.contains(field)) {
                    body[field] = entry[field];
                }
            }
        }
        respond(request, std::move(body));
    });
    return std::nullopt;
}

Adapter::Reply Adapter::assign(const Request& request) {
    const bool isExpression = request.command == "setExpression";
    const Handle owner = isExpression ? frameOf(request) : handleFor(request.arguments.at("variablesReference"));
    std::string target = request.arguments.at(isExpression ? "expression" : "name");
    if (owner.kind == Handle::Kind::Array) {
        target = concat(owner.name, "[", target, "]");
    } else if (owner.kind == Handle::Kind::Specials || owner.kind == Handle::Kind::Stages ||
               owner.kind == Handle::Kind::Arguments) {
        throw std::runtime_error("This is not a variable. Use a command in the debug console, such as: set -- a b");
    } else if (const std::string_view name = debug::variableNamedBy(target); !name.empty()) {
        target = std::string(name);
    } else if (const std::size_t open = target.find('['); open != std::string::npos && target.ends_with(']')) {
        target =
            concat(target.substr(0, open + 1), withoutQuotes(target.substr(open + 1, target.size() - open - 2)), "]");
    }
    // A global may be hidden by a local of the same name, but never in the outermost frame.
    const debug::View& view = focusOn(owner.thread);
    const bool isGlobal = owner.kind == Handle::Kind::Globals || owner.kind == Handle::Kind::Shell ||
                          (owner.kind == Handle::Kind::Array && owner.scope == 0);
    controller_->setVariable(target, withoutQuotes(request.arguments.at("value")),
                             isGlobal ? view.frames.size() - 1 : owner.frame,
                             [this, request](const debug::Evaluation& result) {
                                 if (result.ok) {
                                     respond(request, {{"value", result.text}});
                                 } else {
                                     refuse(request, result.text);
                                 }
                             });
    return std::nullopt;
}

} // namespace nacre::dap
