#include "shellcore/protocol/preview_state.h"

#include "shellcore/base/scoped.h"
#include "shellcore/builtins/help_topics.h"
#include "shellcore/exec/command_search.h"
#include "shellcore/protocol/command_facts.h"

#include <algorithm>

namespace nacre {
namespace {

constexpr std::size_t kPreviewEntries = 20000;
/// Replacing within a value can square its length.
constexpr std::size_t kLongestPreviewValue = 4096;
/// Stands in for what is unknown, so that arithmetic and `set -u` have something to work on. It is never shown.
constexpr std::string_view kStandIn = "1";

bool isAmong(std::string_view name, std::initializer_list<std::string_view> names) {
    return std::ranges::find(names, name) != names.end();
}

bool isBuiltinName(std::string_view name) {
    return findHelpTopic(name) != nullptr && !isReservedWord(name) && name != "variables" &&
           (isName(name) || name.size() == 1);
}

} // namespace

PreviewState::PreviewState(const Snapshot& snapshot)
    : expander(*this, *this), entriesLeft(kPreviewEntries), snapshot_(snapshot) {
    evaluator = &expander;
    budget = &entriesLeft;
    workingDirectory = snapshot.directory;
    globDirectory = workingDirectory.c_str();
    errorSink = [](std::string_view) {};
    interactive = interactiveShell = true;
    inputFlag = 's';
    shellPid = snapshot.pid;
    status = snapshot.status;
    lastBackgroundPid = snapshot.lastBackgroundPid;
    lastArgument = snapshot.lastArgument;
    scriptName = snapshot.scriptName;
    directoryStack = snapshot.directoryStack;
    positional.set(snapshot.positional);
    if (snapshot.omittedPositional > 0 ||
        std::ranges::any_of(snapshot.positional, [](const std::string& value) { return value.ends_with(kCutMark); })) {
        forget("@");
    }
    for (const VariableInfo& variable : snapshot.variables) {
        if (!variable.shadowed) {
            copyVariable(variable);
        }
    }
    variables.force(Name::intern("_"), lastArgument);
    if (!lastArgument.ends_with(kCutMark)) {
        unknown_.erase("_");
    }
    for (const OptionInfo& option : snapshot.options) {
        if (const OptionName* entry = findOption(option.shopt ? shoptOptionNames() : setOptionNames(), option.name)) {
            options[entry->option] = option.on;
        }
    }
    for (const NamedText& alias : snapshot.aliases) {
        aliases[alias.name] = alias.text;
    }
    for (const HashInfo& command : snapshot.hashed) {
        hashedCommands[command.name] = {command.path, command.hits};
    }
    setObserver(this);
}

void PreviewState::copyVariable(const VariableInfo& info) {
    static constexpr std::array<std::pair<char, Attributes>, 7> kLetters = {{{'x', attribute::kExported},
                                                                             {'r', attribute::kReadOnly},
                                                                             {'i', attribute::kInteger},
                                                                             {'l', attribute::kLower},
                                                                             {'u', attribute::kUpper},
                                                                             {'c', attribute::kCapitalize},
                                                                             {'n', attribute::kNameRef}}};
    const auto has = [&](char letter) { return info.attributes.find(letter) != std::string::npos; };
    if (!isName(info.name)) {
        return;
    }
    const bool unknown = info.dynamic || info.cut || info.value.size() > kLongestPreviewValue;
    Variable& variable = variables.obtainGlobal(Name::intern(info.name));
    if (has('a') || has('A')) {
        variables.makeArray(variable, has('a') ? attribute::kIndexed : attribute::kAssociative);
        for (const NamedText& element : info.elements) {
            variables.assignElement(variable, {has('a') ? parseInteger(element.name).value_or(0) : 0, element.name},
                                    element.text);
        }
    } else if (info.isSet) {
        variables.assignTo(variable, unknown ? kStandIn : info.value);
    }
    for (const auto& [letter, bit] : kLetters) {
        variables.setAttributes(variable, has(letter) ? bit : 0);
    }
    if (unknown) {
        unknown_.insert(info.name);
    }
}

bool PreviewState::isUnknown(std::string_view name) const {
    name = isAllDigits(name) || name == "*" || name == "#" ? "@" : name;
    const Variable* variable = isName(name) ? variables.innermost(Name::intern(name)) : nullptr;
    const bool refersToUnknown =
        variable != nullptr && variable->has(attribute::kNameRef) &&
        (known_ || unknown_.contains(variable->scalar.text().substr(0, namePrefixLength(variable->scalar.text()))));
    return refersToUnknown || unknown_.contains(name) || (known_ && !known_->contains(name) && name != "$");
}

void PreviewState::forget(std::string_view name) {
    unknown_.emplace(name);
    if (isName(name)) {
        Variable& variable = variables.obtainItself(Name::intern(name));
        if (!variable.has(attribute::kArray | attribute::kNameRef | attribute::kReadOnly) && name != "PWD" &&
            name != "PATH") {
            const ScopedValue unseen(observer, nullptr);
            variables.force(variable.name, kStandIn);
        }
    }
}

void PreviewState::learn(std::string_view name) {
    const Variable* variable = variables.innermost(Name::intern(name));
    if (variable != nullptr && variable->scalar.text().size() > kLongestPreviewValue) {
        forget(name);
        return;
    }
    const auto info = std::ranges::find(snapshot_.variables, name, &VariableInfo::name);
    if (info == snapshot_.variables.end() || !info->dynamic) {
        unknown_.erase(std::string(name));
        if (known_) {
            known_->emplace(name);
        }
    }
}

bool PreviewState::isFunction(std::string_view name) const {
    return std::ranges::count(snapshot_.functions, name, &FunctionInfo::name) > 0 ||
           unknown_.contains(concat(name, "()"));
}

void PreviewState::forgetEffectsOf(Args arguments) {
    while (arguments.size() > 1 && isAmong(arguments[0], {"command", "builtin"})) {
        arguments = arguments.subspan(1);
    }
    const std::string_view name = arguments.empty() ? std::string_view() : arguments[0];
    forget("?");
    unknown_.insert("_");
    if (isFunction(name) || isAmong(name, {"eval", "source", ".", "let"})) {
        known_.emplace();
    } else if (isAmong(name, {"cd", "pushd", "popd"})) {
        forget("PWD");
        forget("OLDPWD");
    } else if (isAmong(name, {"set", "shift"})) {
        forget("@");
        forget("-");
    } else if (isAmong(name, {"read", "mapfile", "readarray", "getopts", "unset", "declare", "typeset", "export",
                              "readonly", "wait"}) ||
               (name == "printf" && arguments.size() > 2 && arguments[1] == "-v")) {
        for (const std::string_view argument : name == "printf" ? arguments.subspan(2, 1) : arguments.subspan(1)) {
            if (const std::size_t length = namePrefixLength(argument); length > 0) {
                forget(argument.substr(0, length));
            }
        }
        for (const std::string_view implied : {"REPLY", "MAPFILE", "OPTARG", "OPTIND"}) {
            forget(implied);
        }
    }
}

void PreviewState::variableChanged(Name name, std::string_view /*subscript*/, VariableChange /*change*/) {
    assigned.push_back(name.text());
}

void PreviewState::lookedUp(LookupPlace place, std::string_view what, LookupOutcome outcome) {
    if (searching_ != nullptr) {
        describeLookup(*searching_, place, what, outcome);
    }
}

void PreviewState::lookUp(CommandRecord& record, const std::string& name) {
    const ScopedValue into(searching_, &record);
    // This process is not in the shell's directory.
    const auto absolute = [&](std::string_view path) {
        path.remove_prefix(path.starts_with("./") ? 2 : 0);
        return path.starts_with('/') || path.starts_with('~') ? std::string(path) : concat(workingDirectory, "/", path);
    };
    if (name.find('/') != std::string::npos) {
        if (name[0] == '/' || knowsDirectory()) {
            findProgram(*this, absolute(name), false);
        }
        return;
    }
    for (const LookupPlace place : {LookupPlace::Function, LookupPlace::Builtin}) {
        const bool found = place == LookupPlace::Function ? isFunction(name) : isBuiltinName(name);
        lookedUp(place, name, found ? LookupOutcome::Found : LookupOutcome::Missing);
        if (found) {
            return;
        }
    }
    if (isUnknown("PATH")) {
        return;
    }
    const std::string original(searchPath(*this));
    std::vector<std::string> folders;
    for (std::size_t at = 0; at <= original.size();) {
        const std::size_t end = std::min(original.find(':', at), original.size());
        folders.push_back(absolute(std::string_view(original).substr(at, end - at)));
        at = end + 1;
    }
    variables.force(Name::intern("PATH"), join(folders, ":"));
    record.program = findProgram(*this, name, false);
    variables.force(Name::intern("PATH"), original);
    assigned.clear();
}

int PreviewState::substituteCommand(const SubstitutionPart& /*part*/, std::string& text) {
    text += kStandIn;
    return 0;
}

std::string PreviewState::substituteProcess(const SubstitutionPart& /*part*/) {
    return std::string(kStandIn);
}

} // namespace nacre
