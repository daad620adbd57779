#include "shellcore/state/shell_variables.h"

#include <array>
#include <clocale>
#include <cstdio>
#include <ctime>
#include <sys/random.h>
#include <unistd.h>

namespace nacre {
namespace {

timespec wallClock() {
    timespec now{};
    clock_gettime(CLOCK_REALTIME, &now);
    return now;
}

std::uint32_t secureRandom() {
    std::uint32_t number = 0;
    return getrandom(&number, sizeof number, 0) == sizeof number ? number
                                                                 : static_cast<std::uint32_t>(wallClock().tv_nsec);
}

std::int64_t assignedNumber(const Variable& variable) {
    return parseInteger(variable.scalar.text()).value_or(0);
}

/// The Park-Miller generator, folded to 15 bits, so that a seed gives the numbers that it gives in bash.
struct RandomSequence {
    std::uint32_t seed = 0;
    std::uint32_t last = 0;
    /// A subshell seeds itself anew; -1 before the first use.
    std::int64_t seededIn = -1;
};
RandomSequence randomSequence;
time_t secondsOrigin = 0;

void refreshRandom(State& state, Variable& variable) {
    RandomSequence& sequence = randomSequence;
    if (state.output.capturing()) {
        // A substitution that runs in this process must not advance the shell's sequence, and has no seed of its own.
        variable.scalar.set(std::int64_t{secureRandom() & 0x7FFFU});
        return;
    }
    state.needOwnProcess();
    if (std::exchange(sequence.seededIn, state.forked ? getpid() : 0) != sequence.seededIn) {
        sequence.seed = secureRandom();
    }
    for (const std::uint32_t previous = sequence.last; sequence.last == previous;) {
        const std::uint64_t seed = sequence.seed == 0 ? 123459876 : sequence.seed;
        sequence.seed = static_cast<std::uint32_t>(seed * 16807 % 2147483647);
        sequence.last =
            (state.compatibility > 50 ? (sequence.seed >> 16U) ^ (sequence.seed & 0xFFFFU) : sequence.seed) & 0x7FFFU;
    }
    variable.scalar.set(std::int64_t{sequence.last});
}

void seedRandom(State& state, Variable& variable) {
    randomSequence = {static_cast<std::uint32_t>(assignedNumber(variable)), 0, state.forked ? getpid() : 0};
}

void refreshRealTime(State& /*state*/, Variable& variable) {
    const timespec now = wallClock();
    std::array<char, 48> text{};
    std::snprintf(text.data(), text.size(), "%lld%s%06ld", static_cast<long long>(now.tv_sec),
                  std::localeconv()->decimal_point, now.tv_nsec / 1000);
    variable.scalar.set(text.data());
}

template <std::span<const OptionName> (*Names)()>
void refreshOptionList(State& state, Variable& variable) {
    std::string text;
    for (const OptionName& option : Names()) {
        if (state.options[option.option]) {
            text.append(text.empty() ? "" : ":").append(option.name);
        }
    }
    variable.scalar.set(text);
}

IndexedArray& emptied(Variable& variable) {
    variable.indexed->clear();
    return *variable.indexed;
}

template <typename Visit>
void forFramesInnermostFirst(const State& state, Visit visit) {
    for (auto frame = state.frames.rbegin(); frame != state.frames.rend(); ++frame) {
        visit(*frame);
    }
}

void refreshFunctionNames(State& state, Variable& variable) {
    IndexedArray& names = emptied(variable);
    variable.attributes |= attribute::kUnset;
    if (state.inFunction()) {
        variable.attributes &= ~attribute::kUnset;
        forFramesInnermostFirst(state, [&](const Frame& frame) { names.push(frame.name.text()); });
    }
}

/// Without extdebug only the script's own arguments are listed.
template <typename Visit>
void forArgumentLists(const State& state, Visit visit) {
    const bool all = state.options[Option::ExtDebug];
    bool sawScript = false;
    forFramesInnermostFirst(state, [&](const Frame& frame) {
        sawScript = frame.kind == Frame::Kind::Script;
        if (all || sawScript) {
            visit(frame.arguments);
        }
    });
    if (!sawScript && (all || state.frames.empty())) {
        visit(state.frames.empty() ? state.positional.values() : Args());
    }
}

void refreshDirectoryStack(State& state, Variable& variable) {
    IndexedArray& stack = emptied(variable);
    stack.push(state.workingDirectory);
    for (const std::string& directory : state.directoryStack) {
        stack.push(directory);
    }
}

void assignDirectoryStack(State& state, Variable& variable) {
    for (std::size_t i = 0; i < state.directoryStack.size(); ++i) {
        if (const Scalar* directory = variable.indexed->find(static_cast<std::int64_t>(i) + 1)) {
            state.directoryStack[i] = directory->text();
        }
    }
}

void refreshGroups(State& /*state*/, Variable& variable) {
    std::vector<gid_t> groups(static_cast<std::size_t>(std::max(getgroups(0, nullptr), 0)));
    groups.resize(static_cast<std::size_t>(std::max(getgroups(static_cast<int>(groups.size()), groups.data()), 0)));
    IndexedArray& array = emptied(variable);
    array.push(std::to_string(getgid()));
    for (const gid_t group : groups) {
        if (group != getgid()) {
            array.push(std::to_string(group));
        }
    }
}

struct DynamicDefinition {
    std::string_view name;
    Attributes attributes;
    DynamicBehavior behavior;
};

using namespace attribute;

constexpr DynamicDefinition kDynamicVariables[] = {
    {"_", 0, {[](State& s, Variable& v) { v.scalar.set(s.lastArgument); }, nullptr}},
    {"RANDOM", kInteger, {refreshRandom, seedRandom}},
    {"SRANDOM", kInteger, {[](State&, Variable& v) { v.scalar.set(std::int64_t{secureRandom()}); }, nullptr}},
    {"SECONDS",
     kInteger,
     {[](State&, Variable& v) { v.scalar.set(wallClock().tv_sec - secondsOrigin); },
      [](State&, Variable& v) { secondsOrigin = wallClock().tv_sec - assignedNumber(v); }}},
    {"EPOCHSECONDS", 0, {[](State&, Variable& v) { v.scalar.set(wallClock().tv_sec); }, nullptr}},
    {"EPOCHREALTIME", 0, {refreshRealTime, nullptr}},
    {"LINENO", 0, {[](State& s, Variable& v) { v.scalar.set(std::int64_t{s.line}); }, nullptr}},
    {"HISTCMD",
     kInteger,
     {[](State& s, Variable& v) { v.scalar.set(std::int64_t{s.historyNumber ? s.historyNumber() : 0}); }, nullptr}},
    {"BASHPID",
     kInteger,
     {[](State& s, Variable& v) {
          s.needOwnProcess();
          v.scalar.set(std::int64_t{getpid()});
      },
      nullptr}},
    {"BASH_SUBSHELL",
     0,
     {[](State& s, Variable& v) { v.scalar.set(std::int64_t{s.subshellLevel}); },
      [](State& s, Variable& v) { s.subshellLevel = static_cast<int>(assignedNumber(v)); }}},
    {"BASH_ARGV0",
     0,
     {[](State& s, Variable& v) { v.scalar.set(s.scriptName); },
      [](State& s, Variable& v) { s.scriptName = v.scalar.text(); }}},
    {"SHELLOPTS", kReadOnly, {refreshOptionList<setOptionNames>, nullptr}},
    {"BASHOPTS", kReadOnly, {refreshOptionList<shoptOptionNames>, nullptr}},
    {"PIPESTATUS",
     kIndexed,
     {[](State& s, Variable& v) {
          IndexedArray& statuses = emptied(v);
          for (const int status : s.pipeStatus) {
              statuses[statuses.lastIndex() + 1].set(std::int64_t{status});
          }
      },
      nullptr}},
    {"FUNCNAME", kIndexed | kNoAssign | kUnset, {refreshFunctionNames, nullptr}},
    {"BASH_SOURCE",
     kIndexed | kNoAssign | kNoUnset,
     {[](State& s, Variable& v) {
          forFramesInnermostFirst(
              s, [&files = emptied(v)](const Frame& frame) { files.push(frame.file ? frame.file.text() : ""); });
      },
      nullptr}},
    {"BASH_LINENO",
     kIndexed | kNoAssign | kNoUnset,
     {[](State& s, Variable& v) {
          forFramesInnermostFirst(
              s, [&lines = emptied(v)](const Frame& frame) { lines.push(std::to_string(frame.callLine)); });
      },
      nullptr}},
    {"BASH_ARGC",
     kIndexed | kNoAssign | kNoUnset,
     {[](State& s, Variable& v) {
          forArgumentLists(s, [&counts = emptied(v)](Args list) { counts.push(std::to_string(list.size())); });
      },
      nullptr}},
    {"BASH_ARGV",
     kIndexed | kNoAssign | kNoUnset,
     {[](State& s, Variable& v) {
          forArgumentLists(s, [&words = emptied(v)](Args list) {
              for (std::size_t i = list.size(); i-- > 0;) {
                  words.push(list[i]);
              }
          });
      },
      nullptr}},
    {"DIRSTACK", kIndexed, {refreshDirectoryStack, assignDirectoryStack}},
    {"GROUPS", kIndexed | kNoAssign, {refreshGroups, nullptr}},
    {"BASH_ALIASES",
     kAssociative,
     {[](State& s, Variable& v) {
          v.associative->clear();
          s.aliases.forEach(
              [&](const std::string& name, const std::string& text) { (*v.associative)[name].set(text); });
      },
      [](State& s, Variable& v) {
          v.associative->forEach([&](const std::string& name, const Scalar& text) {
              if (isAliasName(name)) {
                  s.aliases[name] = text.text();
              } else {
                  s.error(concat("`", name, "': invalid alias name"));
              }
          });
      }}},
    {"BASH_CMDS",
     kAssociative,
     {[](State& s, Variable& v) {
          v.associative->clear();
          s.hashedCommands.forEach(
              [&](const std::string& name, const HashedCommand& entry) { (*v.associative)[name].set(entry.path); });
      },
      [](State& s, Variable& v) {
          v.associative->forEach([&](const std::string& name, const Scalar& path) {
              const HashedCommand* known = s.hashedCommands.find(name);
              if (s.restricted && (known == nullptr || known->path != path.text())) {
                  s.error(concat(path.text(), ": restricted"));
              } else {
                  s.hashedCommands[name].path = path.text();
              }
          });
      }}},
};

} // namespace

void defineDynamicVariables(State& state) {
    secondsOrigin = wallClock().tv_sec - parseInteger(state.variables.valueOr("SECONDS", "")).value_or(0);
    for (const DynamicDefinition& definition : kDynamicVariables) {
        state.variables.defineDynamic(definition.name, definition.behavior, definition.attributes);
    }
}

} // namespace nacre
