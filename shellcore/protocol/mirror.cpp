#include "shellcore/protocol/mirror.h"

#include <algorithm>

namespace nacre {
namespace {

constexpr std::size_t kMostMirroredCommands = 50000;
constexpr std::size_t kMostMirroredBytes = std::size_t{128} * 1024 * 1024;
constexpr std::size_t kMostRunningCommands = 5000;
constexpr std::size_t kMostMirroredEvents = 20000;
constexpr std::size_t kMostRememberedEnds = 512;
constexpr std::size_t kMostMirroredProcesses = 64;

/// Roughly what it takes in memory.
std::size_t weightOf(const CommandRecord& command) {
    std::size_t bytes = sizeof command + command.text.size();
    for (const WordTrace& word : command.words) {
        bytes += sizeof word + word.branches.size() * 512;
        for (const std::string& result : word.results) {
            bytes += 4 * (sizeof(std::string) + result.size());
        }
    }
    for (const EnvironmentEntry& entry : command.environment) {
        bytes += sizeof entry + entry.value.size();
    }
    return bytes;
}

void finishWith(CommandRecord& command, const EndedMessage& ended) {
    command.running = false;
    command.status = ended.status;
    command.duration = ended.time > command.started && command.started >= 0 ? ended.time - command.started : 0;
    command.failed = ended.status > 0 && !command.tested && ended.signalName != "SIGPIPE";
    const std::string status = std::to_string(ended.status);
    if (ended.status < 0) {
        command.reasons.push_back({SentenceId::StatusLost});
    } else if (ended.signal != 0) {
        command.reasons.push_back({SentenceId::StatusSignal, {ended.signalName, std::to_string(ended.signal)}});
    } else if (!command.arguments.empty()) {
        command.reasons.push_back({SentenceId::StatusOwn, {command.arguments[0], status}});
    } else {
        command.reasons.push_back({SentenceId::StatusLastCommand, {status}});
    }
}

template <typename Item>
void appendBounded(std::vector<Item>& items, Item item) {
    if (items.size() >= kMostMirroredEvents) {
        items.erase(items.begin(), items.begin() + kMostMirroredEvents / 2);
    }
    items.push_back(std::move(item));
}

} // namespace

void Mirror::apply(Message message) {
    if (auto* command = std::get_if<CommandRecord>(&message)) {
        applyCommand(std::move(*command));
    } else if (auto* line = std::get_if<LineRecord>(&message)) {
        applyLine(std::move(*line));
    } else if (auto* trap = std::get_if<TrapEvent>(&message)) {
        appendBounded(update_.trapEvents, std::move(*trap));
    } else if (auto* ended = std::get_if<EndedMessage>(&message)) {
        applyEnded(*ended);
        return;
    } else if (auto* state = std::get_if<StateMessage>(&message)) {
        applyState(std::move(*state));
    } else if (auto* jobs = std::get_if<JobList>(&message)) {
        update_.jobs = std::move(*jobs);
    } else if (auto* dropped = std::get_if<Dropped>(&message)) {
        reported_ = {std::max(reported_.commands, dropped->commands), std::max(reported_.messages, dropped->messages),
                     std::max(reported_.pauses, dropped->pauses)};
        publishDropped();
    } else if (auto* secret = std::get_if<SecretMessage>(&message)) {
        addSecret(secret->value);
    } else if (std::holds_alternative<PromptMessage>(message)) {
        atPrompt_ = true;
        update_.typed = TypedLine();
    } else if (auto* typed = std::get_if<TypedLine>(&message)) {
        update_.typed = std::move(*typed);
    } else if (auto* reply = std::get_if<Reply>(&message)) {
        appendBounded(update_.replies, std::move(*reply));
    } else {
        return;
    }
    changed_ = true;
}

void Mirror::applyLine(LineRecord line) {
    if (line.running) {
        atPrompt_ = false;
        update_.typed = TypedLine();
    }
    if (!update_.lines.empty() && update_.lines.back().id == line.id) {
        update_.lines.pop_back();
    }
    appendBounded(update_.lines, std::move(line));
}

void Mirror::applyCommand(CommandRecord command) {
    for (const std::string& value : command.secrets) {
        addSecret(value);
    }
    if (command.running) {
        const auto ended = std::ranges::find_if(
            ended_, [&](const EndedMessage& end) { return end.pid == command.pid && end.time >= command.started; });
        if (ended != ended_.end()) {
            finishWith(command, *ended);
        } else if (finished_.contains(command.id)) {
            return;
        }
    }
    store(std::move(command));
}

void Mirror::store(CommandRecord command) {
    const auto stored = std::make_shared<const CommandRecord>(std::move(command));
    if (stored->running) {
        running_[stored->id] = stored;
    } else if (running_.erase(stored->id) > 0) {
        finished_.insert(stored->id);
    }
    if (finished_.size() > kMostRunningCommands) {
        finished_.erase(finished_.begin());
    }
    if (running_.size() > kMostRunningCommands) {
        running_.erase(running_.begin());
    }
    CommandRecordPtr& slot = commands_[stored->id];
    commandBytes_ += weightOf(*stored) - (slot ? weightOf(*slot) : 0);
    slot = stored;
    while (commands_.size() > kMostMirroredCommands || commandBytes_ > kMostMirroredBytes) {
        commandBytes_ -= weightOf(*commands_.begin()->second);
        commands_.erase(commands_.begin());
        ++lostHere_.commands;
        publishDropped();
    }
    changed_ = true;
}

void Mirror::applyEnded(const EndedMessage& ended) {
    if (ended_.size() == kMostRememberedEnds) {
        ended_.pop_back();
    }
    ended_.push_front(ended);
    for (auto at = running_.begin(); at != running_.end();) {
        const CommandRecordPtr running = (at++)->second;
        if (running->pid == ended.pid) {
            CommandRecord command = *running;
            finishWith(command, ended);
            store(std::move(command));
        }
    }
}

void Mirror::abandonRunning() {
    while (!running_.empty()) {
        CommandRecord command = *running_.begin()->second;
        command.running = false;
        command.reasons.push_back({command.program.empty() ? SentenceId::StatusLost : SentenceId::StatusReplaced});
        store(std::move(command));
    }
}

void Mirror::applyState(StateMessage state) {
    if (!processes_.contains(state.pid) && processes_.size() >= kMostMirroredProcesses) {
        processes_.erase(std::prev(processes_.end()));
    }
    ProcessView& view = processes_[state.pid];
    if (state.reset) {
        view = {};
    }
    for (const std::string& name : state.removedVariables) {
        view.variables.erase(name);
    }
    for (const VariableInfo& variable : state.variables) {
        view.variables.erase(variable.name);
    }
    for (VariableInfo& variable : state.variables) {
        if (variable.secret) {
            addSecret(variable.value);
        }
        view.variables[variable.name].push_back(std::move(variable));
    }
    for (const std::string& name : state.removedFunctions) {
        view.functions.erase(name);
    }
    for (FunctionInfo& function : state.functions) {
        FunctionInfo& slot = view.functions[function.name];
        slot = std::move(function);
    }
    const auto replace = [](auto& kept, auto& given) {
        if (given) {
            kept = std::move(*given);
        }
    };
    replace(view.facts, state.facts);
    replace(view.aliases, state.aliases);
    replace(view.options, state.options);
    replace(view.traps, state.traps);
    if (!state.more) {
        publishState(view, state.pid, state.topLevel);
    }
}

void Mirror::publishState(const ProcessView& view, int pid, bool topLevel) {
    auto snapshot =
        std::make_shared<Snapshot>(Snapshot{view.facts, pid, topLevel, {}, {}, view.aliases, view.options, view.traps});
    for (const auto& [name, variables] : view.variables) {
        snapshot->variables.insert(snapshot->variables.end(), variables.begin(), variables.end());
    }
    for (const auto& [name, function] : view.functions) {
        snapshot->functions.push_back(function);
    }
    update_.snapshot = snapshot;
    if (topLevel) {
        topLevel_ = std::move(snapshot);
    }
}

void Mirror::forget(int pid) {
    processes_.erase(pid);
}

void Mirror::addSecret(std::string_view value) {
    if (!value.empty() && !secrets_.contains(value)) {
        secrets_.add(value);
        secretsChanged_ = true;
    }
}

void Mirror::countLostMessage() {
    ++lostHere_.messages;
    publishDropped();
}

void Mirror::publishDropped() {
    update_.dropped = {reported_.commands + lostHere_.commands, reported_.messages + lostHere_.messages,
                       reported_.pauses};
    changed_ = true;
}

Update Mirror::take() {
    Update update = std::exchange(update_, {});
    update.commands.reserve(commands_.size());
    for (auto& [id, command] : commands_) {
        update.commands.push_back(std::move(command));
    }
    commands_.clear();
    commandBytes_ = 0;
    if (std::exchange(secretsChanged_, false)) {
        update.secrets = std::make_shared<const Secrets>(secrets_);
    }
    update.atPrompt = atPrompt_;
    changed_ = false;
    return update;
}

} // namespace nacre
