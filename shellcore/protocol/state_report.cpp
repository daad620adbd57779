#include "shellcore/protocol/state_report.h"

#include "shellcore/process/descriptors.h"
#include "shellcore/process/jobs.h"
#include "shellcore/protocol/clipping.h"
#include "shellcore/protocol/command_facts.h"
#include "shellcore/state/declaration_text.h"
#include "shellcore/syntax/printer.h"

#include <algorithm>
#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

constexpr std::size_t kMostStateItems = 10000;
constexpr std::size_t kMostStateElements = 200;
constexpr std::size_t kMostShadowed = 8;
constexpr std::size_t kLongestStateValue = std::size_t{16} * 1024;
/// Once all values together pass kStateBytes, the rest are cut to this.
constexpr std::size_t kShortStateValue = 64;
constexpr std::size_t kStateBytes = std::size_t{4} * 1024 * 1024;
constexpr std::size_t kStateMessageBytes = std::size_t{128} * 1024;

std::size_t fingerprintOf(const VariableInfo& variable, std::size_t hash) {
    const auto mix = [&](std::size_t part) { hash = (hash ^ part) * 0x100000001B3U + (hash >> 29U); };
    const std::hash<std::string> ofText;
    for (const std::size_t part :
         {ofText(variable.value), ofText(variable.attributes), ofText(variable.assigned.file), variable.scope,
          variable.size, std::size_t{variable.isSet}, std::size_t{variable.secret}, std::size_t{variable.dynamic},
          static_cast<std::size_t>(variable.assigned.line), static_cast<std::size_t>(variable.assigned.command)}) {
        mix(part);
    }
    for (const NamedText& element : variable.elements) {
        mix(ofText(element.name));
        mix(ofText(element.text));
    }
    return hash;
}

std::vector<Descriptor> scriptDescriptors() {
    std::vector<int> numbers{0, 1, 2};
    if (DIR* listing = opendir("/proc/self/fd")) {
        while (const dirent* entry = readdir(listing)) {
            const auto number = static_cast<int>(parseInteger(entry->d_name).value_or(0));
            if (number > 2 && number != dirfd(listing) && !PrivateDescriptor::isPrivate(number) &&
                numbers.size() < kMostStateElements) {
                numbers.push_back(number);
            }
        }
        closedir(listing);
    }
    std::vector<Descriptor> descriptors;
    std::ranges::transform(numbers, std::back_inserter(descriptors), describeDescriptor);
    return descriptors;
}

ShellFacts factsOf(Shell& shell) {
    ShellFacts facts;
    facts.directory = shell.workingDirectory;
    ByteBudget(kStateMessageBytes).takeList(shell.directoryStack, kMostStateElements, facts.directoryStack);
    const mode_t mask = umask(0);
    umask(mask);
    facts.umask = static_cast<int>(mask);
    facts.status = shell.status;
    facts.lastBackgroundPid = shell.lastBackgroundPid;
    facts.lastArgument = clipped(shell.lastArgument, ByteBudget::kLongestValue);
    facts.scriptName = clipped(shell.scriptName, ByteBudget::kLongestValue);
    facts.omittedPositional =
        ByteBudget(kStateMessageBytes).takeList(shell.positional.values(), kMostStateElements, facts.positional);
    facts.restricted = shell.restricted;
    facts.scopes.resize(std::min(shell.variables.scopeCount(), kMostStateItems));
    for (std::size_t index = 0; index < facts.scopes.size(); ++index) {
        facts.scopes[index].kind = static_cast<ScopeInfo::Kind>(shell.variables.scope(index).kind);
    }
    for (const Frame& frame : shell.frames) {
        if (frame.kind == Frame::Kind::Function && frame.scope < facts.scopes.size()) {
            facts.scopes[frame.scope].name = frame.name.text();
        }
    }
    facts.descriptors = scriptDescriptors();
    shell.hashedCommands.forEach([&](const std::string& name, const HashedCommand& command) {
        if (facts.hashed.size() < kMostStateItems / 10) {
            facts.hashed.push_back({name, clipped(command.path, ByteBudget::kLongestValue), command.hits});
        }
    });
    std::ranges::sort(facts.hashed, {}, &HashInfo::name);
    return facts;
}

std::vector<NamedText> aliasesOf(const State& state) {
    std::vector<NamedText> aliases;
    ByteBudget budget(kStateMessageBytes);
    state.aliases.forEach([&](const std::string& name, const std::string& text) {
        if (aliases.size() < kMostStateItems / 2) {
            aliases.push_back({budget.take(name), budget.take(text, kLongestStateValue)});
        }
    });
    std::ranges::sort(aliases, {}, &NamedText::name);
    return aliases;
}

std::vector<OptionInfo> optionsOf(const State& state) {
    std::vector<OptionInfo> options;
    for (const bool shopt : {false, true}) {
        for (const OptionName& entry : shopt ? shoptOptionNames() : setOptionNames()) {
            options.push_back({std::string(entry.name), state.options[entry.option], shopt});
        }
    }
    return options;
}

Sentence inheritanceOf(const TrapInfo& trap, const Options& options) {
    if (trap.condition > kLastSignal) {
        const bool onError = trap.condition == TrapTable::kError;
        return {options[onError ? Option::ErrTrace : Option::FuncTrace] ? SentenceId::TrapInherited
                                                                        : SentenceId::TrapNotInherited,
                {onError ? "set -E" : "set -T"}};
    }
    static constexpr std::array kByDisposition = {SentenceId::TrapDefault, SentenceId::TrapIgnored,
                                                  SentenceId::TrapIgnoredOnEntry, SentenceId::TrapReset};
    return {kByDisposition[static_cast<std::size_t>(trap.disposition)]};
}

template <typename Item>
void addIfChanged(std::optional<std::vector<Item>>& member, std::vector<Item>& sent, std::vector<Item> now) {
    if (now != sent) {
        member = sent = std::move(now);
    }
}

} // namespace

VariableInfo StateReporter::describe(const Variable& variable, std::size_t limit) {
    VariableInfo info{variable.name.text(), variable.scope, attributeLetters(variable),
                      !variable.has(attribute::kUnset), variable.has(attribute::kDynamic)};
    info.secret = looksSecret(info.name);
    if (const Change& change = changeOf(variable.name, variable.scope); change.scope == variable.scope) {
        info.assigned = {change.file ? change.file.text() : "", change.line, change.command};
    }
    if (info.dynamic) {
        return info;
    }
    if (!variable.has(attribute::kArray)) {
        const std::string& text = variable.scalar.text();
        info.size = info.isSet ? text.size() : 0;
        info.value = info.isSet ? clipped(text, limit) : "";
        info.cut = info.size > limit;
        info.secret = info.secret || readSecrets_.contains(text);
        return info;
    }
    ByteBudget budget(limit);
    const auto add = [&](const std::string& key, const Scalar& element) {
        if (info.elements.size() < kMostStateElements && !budget.spent()) {
            info.elements.push_back({budget.take(key), budget.take(element.text())});
            info.cut = info.cut || info.elements.back().name != key || info.elements.back().text != element.text();
            info.secret = info.secret || readSecrets_.contains(element.text());
        }
    };
    if (variable.indexed) {
        info.size = variable.indexed->size();
        variable.indexed->forEach(
            [&](std::int64_t index, const Scalar& element) { add(std::to_string(index), element); }, 0,
            kMostStateElements);
    } else {
        info.size = variable.associative->size();
        variable.associative->forEach(add);
    }
    info.cut = info.cut || info.elements.size() < info.size;
    return info;
}

void StateReporter::addVariables(StateMessage& message, const Grown& grown) {
    auto before = std::exchange(sent_.variables, {});
    std::size_t total = 0;
    for (const Variable* innermost : shell_.variables.visible()) {
        if (sent_.variables.size() == kMostStateItems) {
            break;
        }
        std::vector<VariableInfo> chain;
        std::size_t hash = 0;
        std::size_t bytes = 0;
        for (const Variable* variable = innermost; variable != nullptr; variable = variable->shadowed) {
            if (chain.size() < kMostShadowed || variable->shadowed == nullptr) {
                VariableInfo& info = chain.emplace_back(
                    describe(*variable, total < kStateBytes ? kLongestStateValue : kShortStateValue));
                info.shadowed = variable != innermost;
                hash = fingerprintOf(info, hash);
                bytes += sizeof info + info.value.size();
                for (const NamedText& element : info.elements) {
                    bytes += sizeof element + element.name.size() + element.text.size();
                }
            }
        }
        total += bytes;
        const auto known = before.extract(innermost->name.text());
        sent_.variables.emplace(innermost->name.text(), hash);
        if (!known || known.mapped() != hash) {
            std::ranges::move(chain, std::back_inserter(message.variables));
            grown(bytes);
        }
    }
    for (const auto& [name, hash] : before) {
        message.removedVariables.push_back(name);
    }
}

void StateReporter::addFunctions(StateMessage& message, const Grown& grown) {
    auto before = std::exchange(sent_.functions, {});
    ByteBudget budget(kStateBytes);
    for (const Function* function : shell_.functions.sorted()) {
        if (sent_.functions.size() == kMostStateItems) {
            break;
        }
        const std::string& name = function->name.text();
        const std::string attributes =
            concat(function->readOnly ? "r" : "", function->traced ? "t" : "", function->exported ? "x" : "");
        const auto known = before.extract(name);
        sent_.functions.emplace(name, SentFunction{function->program, function->definition, attributes});
        if (!known || known.mapped().definition != function->definition || known.mapped().attributes != attributes) {
            const Source& source = *function->definition->source;
            message.functions.push_back({name,
                                         budget.take(printFunction(name, function->body()), kLongestStateValue),
                                         attributes,
                                         {source.path ? source.path.text() : "", function->definition->line}});
            grown(sizeof(FunctionInfo) + message.functions.back().text.size());
        }
    }
    for (const auto& [name, function] : before) {
        message.removedFunctions.push_back(name);
    }
}

std::vector<TrapInfo> StateReporter::traps() {
    std::vector<TrapInfo> traps;
    for (int condition = 0; condition < TrapTable::kCount; ++condition) {
        TrapInfo info{condition, conditionName(condition)};
        const bool isSignal = condition > 0 && condition <= kLastSignal;
        // The C library keeps those between the classic and the real-time signals for itself.
        if (isSignal && condition > SIGSYS && condition < SIGRTMIN) {
            continue;
        }
        const Trap& trap = shell_.traps[condition];
        if (isSignal && shell_.signals->ignoredOnEntry(condition)) {
            info.disposition = TrapInfo::Disposition::IgnoredOnEntry;
        } else if (trap.ignored() || trap.runs()) {
            info.disposition = trap.runs() ? TrapInfo::Disposition::Trapped : TrapInfo::Disposition::Ignored;
            info.action = clipped(trap.action.value_or(""), 4 * ByteBudget::kLongestValue);
            const Place& seen = trapPlaces_[condition];
            info.set = seen.line == trap.line ? seen : Place{trap.file ? trap.file.text() : "", trap.line};
        }
        info.inheritance = inheritanceOf(info, shell_.options);
        traps.push_back(std::move(info));
    }
    return traps;
}

void StateReporter::report(bool topLevel, const std::function<void(const StateMessage&)>& send) {
    StateMessage message{getpid(), topLevel, !std::exchange(started_, true), true};
    if (message.reset) {
        sent_ = {};
    }
    std::size_t size = 0;
    const Grown grown = [&](std::size_t bytes) {
        if ((size += bytes) > kStateMessageBytes) {
            send(message);
            message = {getpid(), topLevel, false, true};
            size = 0;
        }
    };
    addVariables(message, grown);
    addFunctions(message, grown);
    message.more = false;
    message.facts = factsOf(shell_);
    addIfChanged(message.aliases, sent_.aliases, aliasesOf(shell_));
    addIfChanged(message.options, sent_.options, optionsOf(shell_));
    addIfChanged(message.traps, sent_.traps, traps());
    send(message);
}

JobList describeJobs(Shell& shell) {
    constexpr std::size_t kMostJobs = 500;
    constexpr std::size_t kLongestJobText = 256;
    JobList list{getpid()};
    const std::vector<JobSnapshot> jobs = shell.jobs->snapshot();
    // The newest, among which is the one in the foreground.
    for (const JobSnapshot& job : std::span(jobs).last(std::min(jobs.size(), kMostJobs))) {
        JobInfo& info = list.jobs.emplace_back(
            JobInfo{job.number, job.marker, job.group, clipped(job.text, kLongestJobText),
                    static_cast<ProcessState>(job.state), !job.background && job.state == RunState::Running});
        for (const JobSnapshot::Stage& stage : job.stages) {
            info.processes.push_back({stage.pid, clipped(stage.text, kLongestJobText),
                                      static_cast<ProcessState>(stage.state), stage.status});
        }
    }
    return list;
}

} // namespace nacre
