// The candidates of each kind.
#include "shellcore/builtins/directories.h"
#include "shellcore/builtins/help_topics.h"
#include "shellcore/exec/command_search.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/interactive/completion.h"
#include "shellcore/interactive/completion_spec.h"
#include "shellcore/interactive/line_editor.h"
#include "shellcore/interactive/line_scan.h"
#include "shellcore/interactive/readline.h"
#include "shellcore/pattern/glob.h"
#include "shellcore/pattern/pattern.h"
#include "shellcore/process/jobs.h"

#include <dirent.h>
#include <fcntl.h>
#include <grp.h>
#include <netdb.h>
#include <pwd.h>
#include <unistd.h>

namespace nacre {
namespace {

class Candidates {
public:
    explicit Candidates(std::string_view prefix, bool ignoreCase = false) : prefix_(prefix), ignoreCase_(ignoreCase) {}

    bool wants(std::string_view word) const {
        return ignoreCase_
                   // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): the length goes with it.
                   ? word.size() >= prefix_.size() && strncasecmp(word.data(), prefix_.data(), prefix_.size()) == 0
                   : word.starts_with(prefix_);
    }
    void offer(std::string_view word) {
        if (wants(word)) {
            words.emplace_back(word);
        }
    }

    Words words;

private:
    std::string_view prefix_;
    bool ignoreCase_;
};

void offerHosts(Candidates& found, const std::string& path, int depth) {
    constexpr int kDeepestInclude = 8;
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return;
    }
    std::string text;
    readToEnd(descriptor, text);
    close(descriptor);
    StringReader lines(text);
    for (std::string line; lines.readLine(line, LineReader::Need::NewCommand); line.clear()) {
        const std::vector<LineToken> tokens = scanLine(line);
        if (tokens.size() > 1 && tokens[0].in(line) == "$include") {
            if (depth < kDeepestInclude) {
                offerHosts(found, std::string(tokens[1].in(line)), depth + 1);
            }
            continue;
        }
        for (const LineToken& token : tokens) {
            const bool address = &token == tokens.data() && isDigit(line[token.begin]);
            if (token.kind == LineToken::Kind::Word && !address) {
                found.offer(token.in(line));
            }
        }
    }
}

void offerAccounts(Candidates& found, CompletionAction action) {
    if (action == CompletionAction::User) {
        setpwent();
        while (const passwd* user = getpwent()) {
            found.offer(user->pw_name);
        }
        endpwent();
    } else if (action == CompletionAction::Group) {
        setgrent();
        while (const group* entry = getgrent()) {
            found.offer(entry->gr_name);
        }
        endgrent();
    } else {
        setservent(0);
        while (const servent* service = getservent()) {
            const char* name = service->s_name;
            for (char** alias = service->s_aliases; !found.wants(name) && *alias != nullptr; ++alias) {
                name = *alias;
            }
            found.offer(name);
        }
        endservent();
    }
}

void offerVariables(Shell& shell, Candidates& found, Attributes required) {
    for (const Variable* variable : shell.variables.visible()) {
        if (!variable->has(attribute::kUnset) && (required == 0 || variable->has(required))) {
            found.offer(variable->name.text());
        }
    }
}

void offerJobs(Shell& shell, Candidates& found, std::optional<RunState> only) {
    const auto& jobs = shell.jobs->visibleTable().all();
    for (auto newest = jobs.rbegin(); newest != jobs.rend(); ++newest) {
        const std::string& text = newest->second->processes.front().text;
        if (!only || newest->second->state == *only) {
            found.offer(text.substr(0, text.find_first_of(" \t\n")));
        }
    }
}

void offerBuiltins(Shell& shell, Candidates& found, std::optional<bool> enabled) {
    for (const Builtin* builtin : shell.builtins.sorted()) {
        if (!enabled || *enabled == (shell.builtins.find(builtin->name) != nullptr)) {
            found.offer(builtin->name);
        }
    }
}

void offerAliases(Shell& shell, Candidates& found) {
    shell.aliases.forEach([&](const std::string& name, const std::string&) { found.offer(name); });
    std::ranges::sort(found.words);
}

void offerKeywords(Candidates& found) {
    for (const std::string_view word :
         {"if", "then", "else", "elif",     "fi",   "case", "esac", "for", "select", "while", "until",
          "do", "done", "in",   "function", "time", "{",    "}",    "!",   "[[",     "]]",    "coproc"}) {
        found.offer(word);
    }
}

void offerFunctions(Shell& shell, Candidates& found) {
    for (const Function* function : shell.functions.sorted()) {
        found.offer(function->name.text());
    }
}

void offerSignals(Candidates& found) {
    for (int condition = 0; condition < TrapTable::kCount; ++condition) {
        const std::string name = conditionName(condition);
        found.offer(isAllDigits(name) ? concat("SIGJUNK(", name, ")") : name);
    }
}

void offerBindings(Shell& shell, Candidates& found) {
    startLineEditor(shell);
    const Malloced<const char*> names(rl_funmap_names());
    for (const char** name = names.get(); *name != nullptr; ++name) {
        found.offer(*name);
    }
}

Words fileCompletions(Shell& shell, const std::string& prefix) {
    readlineHost = &shell;
    Words words;
    while (char* name = rl_filename_completion_function(prefix.c_str(), static_cast<int>(words.size()))) {
        words.push_back(takeFromReadline(name));
    }
    return words;
}

void offerPrograms(Shell& shell, Candidates& found) {
    for (const std::string& entry : splitAtColons(searchPath(shell))) {
        const std::string folder = entry.empty() ? "." : expandTilde(shell, entry);
        DIR* listing = opendir(folder.c_str());
        if (listing == nullptr) {
            continue;
        }
        while (const dirent* file = readdir(listing)) {
            // The search knows about EXECIGNORE.
            if (found.wants(file->d_name) && !findAllInPath(shell, file->d_name, folder).empty()) {
                found.offer(file->d_name);
            }
        }
        closedir(listing);
    }
}

Words commandCompletions(Shell& shell, const std::string& prefix) {
    if (prefix.find('/') != std::string::npos || prefix.starts_with('~')) {
        Words paths = fileCompletions(shell, prefix);
        std::erase_if(paths, [&](const std::string& path) {
            return access(resolveCompletedPath(shell, path).c_str(), X_OK) != 0;
        });
        return paths;
    }
    const std::string plain = RL_ISSTATE(RL_STATE_COMPLETING) != 0
                                  ? removeQuotes(prefix, static_cast<char>(rl_completion_quote_character))
                                  : prefix;
    Candidates found(plain, std::string_view(rl_variable_value("completion-ignore-case")) == "on");
    offerAliases(shell, found);
    offerKeywords(found);
    offerFunctions(shell, found);
    offerBuiltins(shell, found, true);
    offerPrograms(shell, found);
    if (shell.options[Option::AutoCd]) {
        std::ranges::move(completionsOf(shell, CompletionAction::Directory, prefix), std::back_inserter(found.words));
    }
    return std::move(found.words);
}

Words withAffixes(Words words, std::string_view before, std::string_view after = {}) {
    for (std::string& word : words) {
        word = concat(before, word, after);
    }
    return words;
}

} // namespace

Words completionsOf(Shell& shell, CompletionAction action, const std::string& prefix) {
    using Kind = CompletionAction;
    Candidates found(prefix);
    switch (action) {
    case Kind::Alias:
        offerAliases(shell, found);
        break;
    case Kind::ArrayVariable:
        offerVariables(shell, found, attribute::kArray);
        break;
    case Kind::Export:
        offerVariables(shell, found, attribute::kExported);
        break;
    case Kind::Variable:
        offerVariables(shell, found, 0);
        break;
    case Kind::Binding:
        offerBindings(shell, found);
        break;
    case Kind::Builtin:
        offerBuiltins(shell, found, std::nullopt);
        break;
    case Kind::Disabled:
    case Kind::Enabled:
        offerBuiltins(shell, found, action == Kind::Enabled);
        break;
    case Kind::Function:
        offerFunctions(shell, found);
        break;
    case Kind::HelpTopic:
        std::ranges::for_each(helpTopics(), [&](const HelpTopic& topic) { found.offer(topic.name); });
        break;
    case Kind::Hostname:
        offerHosts(found, std::string(shell.variables.valueOr("HOSTFILE", "/etc/hosts")), 0);
        break;
    case Kind::Job:
        offerJobs(shell, found, std::nullopt);
        break;
    case Kind::Running:
        offerJobs(shell, found, RunState::Running);
        break;
    case Kind::Stopped:
        offerJobs(shell, found, RunState::Stopped);
        break;
    case Kind::Keyword:
        offerKeywords(found);
        break;
    case Kind::SetOption:
    case Kind::Shopt:
        std::ranges::for_each(action == Kind::Shopt ? shoptOptionNames() : setOptionNames(),
                              [&](const OptionName& option) { found.offer(option.name); });
        break;
    case Kind::Signal:
        offerSignals(found);
        break;
    case Kind::User:
    case Kind::Group:
    case Kind::Service:
        offerAccounts(found, action);
        break;
    case Kind::Command:
        return commandCompletions(shell, prefix);
    case Kind::File:
        return fileCompletions(shell, prefix);
    case Kind::Directory:
        found.words = fileCompletions(shell, prefix);
        std::erase_if(found.words,
                      [&](const std::string& path) { return !isDirectoryPath(resolveCompletedPath(shell, path)); });
        break;
    case Kind::Count:
        break;
    }
    return std::move(found.words);
}

Words globCompletions(Shell& shell, const std::string& pattern) {
    return expandGlob(pattern, {.extended = shell.options[Option::ExtGlob],
                                .ignoreCase = shell.options[Option::NoCaseGlob],
                                .asciiRanges = shell.options[Option::GlobAsciiRanges],
                                .dotFiles = shell.options[Option::DotGlob],
                                .skipDots = shell.options[Option::GlobSkipDots],
                                .globStar = shell.options[Option::GlobStar]});
}

Words defaultCompletions(Shell& shell, const std::string& word, bool commandPosition) {
    Words words;
    const bool inPath = word.find('/') != std::string::npos;
    if (word.starts_with('`') || word.starts_with("$(")) {
        const std::size_t opener = word[0] == '`' ? 1 : 2;
        return withAffixes(commandCompletions(shell, word.substr(opener)), word.substr(0, opener));
    }
    if (word.starts_with("${")) {
        words = withAffixes(completionsOf(shell, CompletionAction::Variable, word.substr(2)), "${", "}");
    } else if (word.starts_with('$')) {
        words = withAffixes(completionsOf(shell, CompletionAction::Variable, word.substr(1)), "$");
    } else if (word.starts_with('~') && !inPath) {
        words = withAffixes(completionsOf(shell, CompletionAction::User, word.substr(1)), "~");
    } else if (word.starts_with('@') && shell.options[Option::HostComplete]) {
        words = withAffixes(completionsOf(shell, CompletionAction::Hostname, word.substr(1)), "@");
    }
    if (words.empty() && commandPosition) {
        words = commandCompletions(shell, word);
    }
    if (words.empty() && hasWildcards(word, shell.options[Option::ExtGlob])) {
        words = globCompletions(shell, expandTilde(shell, word));
    }
    return words;
}

} // namespace nacre
