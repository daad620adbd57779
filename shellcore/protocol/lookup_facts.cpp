// The search for a command, as its record shows it.
#include "shellcore/exec/command_search.h"
#include "shellcore/exec/shell.h"
#include "shellcore/protocol/clipping.h"
#include "shellcore/protocol/command_facts.h"

#include <algorithm>
#include <array>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace nacre {
namespace {

using SearchPlace = LookupStep::Place;
using SearchOutcome = LookupStep::Outcome;

void addLookupStep(CommandRecord& record, SearchPlace place, SearchOutcome outcome, std::string_view what,
                   SentenceId sentence) {
    constexpr std::size_t kMostSteps = 100;
    constexpr std::size_t kLongestName = 256;
    if (record.lookup.size() < kMostSteps ||
        (outcome == SearchOutcome::Found && record.lookup.size() < 2 * kMostSteps)) {
        const std::string kept = clipped(what, kLongestName);
        record.lookup.push_back({place, outcome, kept, {sentence, {kept}}});
    }
}

bool isSameFile(const std::string& left, const std::string& right) {
    struct stat one{};
    struct stat other{};
    return stat(left.c_str(), &one) == 0 && stat(right.c_str(), &other) == 0 && one.st_dev == other.st_dev &&
           one.st_ino == other.st_ino;
}

} // namespace

void describeParserLookup(CommandRecord& record, const Command& command) {
    if (command.kind != CommandKind::Simple) {
        const std::string word = record.text.substr(0, record.text.find_first_of(" \t\n("));
        if (command.kind != CommandKind::AndOr && isReservedWord(word) &&
            (command.kind != CommandKind::Pipeline || word == "!" || word == "time")) {
            addLookupStep(record, SearchPlace::Keyword, SearchOutcome::Found, word, SentenceId::LookupKeyword);
        }
        return;
    }
    if (record.arguments.empty() || record.arguments[0].find('/') != std::string::npos) {
        return;
    }
    for (const AliasUse& use : record.aliases) {
        record.lookup.push_back(
            {SearchPlace::Alias, SearchOutcome::Found, use.name, {SentenceId::LookupAlias, {use.name, use.value}}});
    }
    if (record.aliases.empty()) {
        addLookupStep(record, SearchPlace::Alias, SearchOutcome::Missing, record.arguments[0],
                      SentenceId::LookupNoAlias);
    }
    addLookupStep(record, SearchPlace::Keyword, SearchOutcome::Missing, record.arguments[0],
                  SentenceId::LookupNoKeyword);
}

void describeLookup(CommandRecord& record, LookupPlace place, std::string_view what, LookupOutcome outcome) {
    struct Wording {
        SearchPlace place;
        SentenceId found, missing;
    };
    // In the order of LookupPlace.
    static constexpr std::array<Wording, 8> kWordings = {{
        {SearchPlace::SpecialBuiltin, SentenceId::LookupSpecial, SentenceId::LookupNoSpecial},
        {SearchPlace::Function, SentenceId::LookupFunction, SentenceId::LookupNoFunction},
        {SearchPlace::Builtin, SentenceId::LookupBuiltin, SentenceId::LookupNoBuiltin},
        {SearchPlace::ExplicitPath, SentenceId::LookupExplicit, SentenceId::LookupNotThere},
        {SearchPlace::HashTable, SentenceId::LookupHashed, SentenceId::LookupNotHashed},
        {SearchPlace::PathDirectory, SentenceId::LookupOnPath, SentenceId::LookupNotThere},
        {SearchPlace::NotFoundHandler, SentenceId::LookupHandler, SentenceId::LookupNoHandler},
        {SearchPlace::ScriptFallback, SentenceId::LookupFallback, SentenceId::LookupFallback},
    }};
    const Wording& wording = kWordings[static_cast<std::size_t>(place)];
    switch (outcome) {
    case LookupOutcome::Found:
        addLookupStep(record, wording.place, SearchOutcome::Found, what, wording.found);
        break;
    case LookupOutcome::Missing:
        addLookupStep(record, wording.place, SearchOutcome::Missing, what, wording.missing);
        break;
    case LookupOutcome::NotExecutable:
        addLookupStep(record, wording.place, SearchOutcome::NotExecutable, what, SentenceId::LookupNotExecutable);
        break;
    case LookupOutcome::Ignored:
        addLookupStep(record, wording.place, SearchOutcome::Ignored, what, SentenceId::LookupIgnored);
        break;
    }
}

void describeInterpreter(CommandRecord& record, const std::string& path) {
    // Opening anything else, such as a named pipe, could be noticed.
    if (struct stat facts{}; stat(path.c_str(), &facts) != 0 || !S_ISREG(facts.st_mode)) {
        return;
    }
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0) {
        return;
    }
    std::array<char, 256> block{};
    const ssize_t count = read(file, block.data(), block.size());
    close(file);
    std::string_view line(block.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    if (!line.starts_with("#!")) {
        return;
    }
    line = line.substr(0, line.find('\n'));
    line.remove_prefix(std::min(line.find_first_not_of(" \t", 2), line.size()));
    const std::string interpreter(line.substr(0, line.find_first_of(" \t")));
    if (access(interpreter.c_str(), F_OK) == 0) {
        addLookupStep(record, SearchPlace::Interpreter, SearchOutcome::Found, line, SentenceId::LookupInterpreter);
    } else if (!interpreter.empty()) {
        addLookupStep(record, SearchPlace::Interpreter, SearchOutcome::Missing, interpreter,
                      SentenceId::LookupNoInterpreter);
    }
}

void ShadowFinder::describe(CommandRecord& record, Shell& shell) {
    const LookupStep winner = record.lookup.back();
    if (winner.place > SearchPlace::PathDirectory || winner.place == SearchPlace::ExplicitPath) {
        return;
    }
    const std::string name = winner.what.substr(winner.what.rfind('/') + 1);
    if (winner.place < SearchPlace::Function && shell.functions.find(name) != nullptr) {
        addLookupStep(record, SearchPlace::Function, SearchOutcome::Shadowed, name, SentenceId::ShadowedFunction);
    }
    if (winner.place == SearchPlace::Function && shell.builtins.find(name) != nullptr) {
        addLookupStep(record, SearchPlace::Builtin, SearchOutcome::Shadowed, name, SentenceId::ShadowedBuiltin);
    }
    constexpr std::size_t kMostRemembered = 512;
    if (searchPath(shell) != path_ || programs_.size() > kMostRemembered) {
        path_ = searchPath(shell);
        clear();
    }
    const auto [entry, isNew] = programs_.try_emplace(name);
    std::vector<std::string>& programs = entry->second;
    for (std::string& path : isNew ? findAllInPath(shell, name, path_) : std::vector<std::string>()) {
        if (std::ranges::none_of(programs, [&](const std::string& known) { return isSameFile(known, path); })) {
            programs.push_back(std::move(path));
        }
    }
    for (const std::string& path : programs) {
        if (path != winner.what) {
            addLookupStep(record, SearchPlace::PathDirectory, SearchOutcome::Shadowed, path,
                          SentenceId::ShadowedProgram);
        }
    }
}

} // namespace nacre
