// What Tab does.
#include "shellcore/interactive/completion.h"

#include "shellcore/base/scoped.h"
#include "shellcore/builtins/directories.h"
#include "shellcore/interactive/line_editor.h"
#include "shellcore/interactive/line_scan.h"
#include "shellcore/interactive/readline.h"
#include "shellcore/pattern/pattern.h"

namespace nacre {
namespace {

/// The simple command that the cursor is in.
struct CommandAtPoint {
    /// From its name to its end; assignments before it are left out.
    std::size_t begin = 0, end = 0;
    std::string name;
    bool completingName = false;
    bool completingAssignment = false;
};

CommandAtPoint findCommandAt(std::string_view line, std::size_t wordStart, std::size_t point) {
    const std::size_t offset = openSubstitutionStart(line.substr(0, wordStart));
    CommandAtPoint command{.begin = wordStart, .end = line.size(), .completingName = true};
    bool redirected = false;
    for (const LineToken& token : scanLine(line.substr(offset))) {
        const std::size_t begin = offset + token.begin;
        const std::size_t end = offset + token.end;
        const std::string_view text = token.in(line.substr(offset));
        if (token.kind == LineToken::Kind::Operator && begin >= point) {
            command.end = begin;
            break;
        }
        if (begin > wordStart || (begin == wordStart && begin == point)) {
            continue;
        }
        const bool atPoint = token.kind == LineToken::Kind::Word && end >= point;
        if (token.kind == LineToken::Kind::Operator) {
            command = {.begin = wordStart, .end = line.size(), .completingName = true};
        } else if (token.commandPosition && looksLikeAssignment(text) && begin < wordStart) {
            command.completingAssignment = atPoint;
        } else if (token.commandPosition && command.name.empty() &&
                   (atPoint || text == "time" || !keepsCommandPosition(text))) {
            command.begin = begin;
            command.name = text;
            command.completingName = atPoint;
        }
        redirected = token.kind == LineToken::Kind::Redirection || (redirected && atPoint);
    }
    command.completingName = command.completingName && !redirected && !command.completingAssignment;
    return command;
}

/// Fills in COMP_WORDS and COMP_CWORD. A run of break characters is a word of its own.
void splitForCompletion(CompletionContext& context, std::string_view breaks) {
    const std::string_view line = context.line;
    const auto isBreak = [&](char c) { return c != '"' && c != '\'' && breaks.find(c) != std::string_view::npos; };
    const auto isSpace = [&](char c) { return isBlankOrNewline(c) && isBreak(c); };
    const auto markCurrent = [&] { context.wordIndex = static_cast<int>(context.words.size()); };
    for (std::size_t begin = 0; begin < line.size();) {
        if (isSpace(line[begin])) {
            ++begin;
            continue;
        }
        const bool ofBreaks = isBreak(line[begin]);
        std::size_t end = begin;
        while (end < line.size() && isBreak(line[end]) == ofBreaks && !isSpace(line[end])) {
            const bool opensNothing = ofBreaks || (line[end] != '$' && line.substr(end + 1).starts_with('('));
            end = opensNothing ? end + 1 : std::min(skipQuoted(line, end), line.size());
        }
        if (context.wordIndex < 0 && context.point + 1 < begin) {
            markCurrent();
            context.words.emplace_back();
        }
        if (context.point <= end && (context.point >= begin || context.wordIndex < 0)) {
            markCurrent();
        }
        context.words.emplace_back(line.substr(begin, end - begin));
        begin = end;
    }
    if (context.wordIndex < 0) {
        markCurrent();
        context.words.emplace_back();
    }
}

class CompletionAttempt {
public:
    CompletionAttempt(const char* text, std::size_t start)
        : shell_(editorShell()), word_(text), command_(findCommandAt(editedLine(), start, editedPoint())) {}

    Words run();

private:
    const CompletionSpec* findSpec(CompletionContext& context) const;
    std::optional<CompletionSpec> runSpec(Words& words);
    Words shellDefaults() const;
    Words fileNames() const;

    Shell& shell_;
    std::string word_;
    CommandAtPoint command_;
};

const CompletionSpec* CompletionAttempt::findSpec(CompletionContext& context) const {
    const auto& specs = completionRegistry().specs;
    if (command_.completingName) {
        const bool empty = editedLine().empty() && specs.find(CompletionRegistry::kEmpty) != nullptr;
        context.command = empty ? CompletionRegistry::kEmpty : CompletionRegistry::kInitial;
        return specs.find(context.command);
    }
    if (command_.name.empty()) {
        return nullptr;
    }
    const auto findFor = [&](std::string_view name) {
        const CompletionSpec* spec = specs.find(name);
        return spec != nullptr ? spec : specs.find(name.substr(name.rfind('/') + 1));
    };
    const CompletionSpec* spec = findFor(command_.name);
    if (spec == nullptr) {
        spec = specs.find(CompletionRegistry::kDefault);
    }
    const std::string* alias = shell_.options[Option::ProgCompAlias] ? shell_.aliases.find(command_.name) : nullptr;
    if (spec == nullptr && alias != nullptr) {
        context.command = alias->substr(0, alias->find_first_of(" \t\n;&|()<>"));
        context.line.replace(0, command_.name.size(), *alias);
        context.point += alias->size() - command_.name.size();
        spec = findFor(context.command);
    }
    return spec;
}

/// Returns the specification that applied, with what `compopt` made of it.
std::optional<CompletionSpec> CompletionAttempt::runSpec(Words& words) {
    constexpr int kRetries = 32;
    CompletionRegistry& registry = completionRegistry();
    for (int attempt = 0; attempt < kRetries; ++attempt) {
        CompletionContext context{.command = command_.name,
                                  .word = word_,
                                  .fileNamePrefix = word_,
                                  .line =
                                      std::string(editedLine().substr(command_.begin, command_.end - command_.begin)),
                                  .point = editedPoint() - command_.begin,
                                  .type = rl_completion_type,
                                  .key = rl_completion_invoking_key};
        const CompletionSpec* found = findSpec(context);
        if (found == nullptr) {
            return std::nullopt;
        }
        CompletionSpec spec = *found;
        splitForCompletion(context, wordBreaks(shell_));
        const ScopedValue running(registry.running, &spec);
        registry.runningFor = context.command;
        registry.runningWord = word_;
        CompletionResult result;
        if (!runFromEditor([&] { result = generateCompletions(shell_, spec, context); })) {
            rl_on_new_line();
            return CompletionSpec{};
        }
        if (result.functionMissing) {
            rl_on_new_line();
        }
        if (!result.retry) {
            words = std::move(result.words);
            return spec;
        }
    }
    shell_.warning(concat("programmable_completion: ", command_.name, ": possible retry loop"));
    return std::nullopt;
}

Words CompletionAttempt::shellDefaults() const {
    Words words = defaultCompletions(shell_, word_, command_.completingName);
    if (words.empty()) {
        const bool namesFolder = command_.completingName && !shell_.options[Option::AutoCd] &&
                                 word_.find('/') == std::string::npos && isDirectoryPath(word_);
        rl_completion_suppress_append |= static_cast<int>(namesFolder);
        return namesFolder ? Words{word_} : words;
    }
    const bool single = std::ranges::count(words, words[0]) == std::ssize(words);
    if (word_.starts_with('$') && word_.find('/') == std::string::npos) {
        if (single && isDirectoryPath(resolveCompletedPath(shell_, words[0]))) {
            rl_completion_append_character = '/';
        }
    } else if (hasWildcards(word_, shell_.options[Option::ExtGlob]) && !single && rl_completion_type == '\t') {
        return {};
    } else if (!word_.starts_with('@') && !word_.starts_with('`')) {
        // A command does not get a slash just because a folder here has its name.
        const bool command = command_.completingName && word_.find_first_of("/~") == std::string::npos &&
                             !shell_.options[Option::AutoCd];
        rl_filename_completion_desired = static_cast<int>(!command || !single || !isDirectoryPath(words[0]));
    }
    return words;
}

Words CompletionAttempt::fileNames() const {
    Words words =
        completionsOf(shell_, command_.completingName ? CompletionAction::Directory : CompletionAction::File, word_);
    const Words suffixes = splitAtColons(shell_.variables.valueOr("FIGNORE", ""));
    Words kept = words;
    std::erase_if(kept, [&](const std::string& name) {
        return std::ranges::any_of(suffixes, [&](const std::string& suffix) {
            return !suffix.empty() && name.size() > suffix.size() && name.ends_with(suffix);
        });
    });
    return kept.empty() && !shell_.options[Option::ForceFignore] ? words : kept;
}

Words CompletionAttempt::run() {
    Words words;
    const std::optional<CompletionSpec> spec = shell_.options[Option::ProgComp] ? runSpec(words) : std::nullopt;
    const auto wants = [&](CompletionOption option) { return spec && spec->options.has(option); };
    if (spec) {
        rl_filename_completion_desired |= static_cast<int>(wants(CompletionOption::FileNames));
        rl_completion_suppress_append = static_cast<int>(wants(CompletionOption::NoSpace));
        rl_filename_quoting_desired = static_cast<int>(!wants(CompletionOption::NoQuote));
        rl_sort_completion_matches = static_cast<int>(!wants(CompletionOption::NoSort));
        rl_completion_mark_symlink_dirs |= static_cast<int>(spec->actions.has(CompletionAction::Directory));
    } else if (command_.completingName && word_.empty() && shell_.options[Option::NoEmptyCmdCompletion]) {
        return words;
    }
    if (words.empty() && (!spec || wants(CompletionOption::BashDefault))) {
        words = shellDefaults();
    }
    if (words.empty() && (!spec || wants(CompletionOption::Default))) {
        words = fileNames();
    }
    return words;
}

char** attemptCompletion(const char* text, int start, int /*end*/) {
    resetFileNameRules(editorShell());
    rl_attempted_completion_over = 1;
    rl_sort_completion_matches = 1;
    return matchesForReadline(text, CompletionAttempt(text, static_cast<std::size_t>(start)).run());
}

char* currentWordBreaks() {
    static auto* const breaks = new std::string;
    *breaks = wordBreaks(editorShell());
    return breaks->data();
}

void applyHostCompletion(Shell& shell) {
    std::string breaks = wordBreaks(shell);
    const bool wanted = shell.options[Option::HostComplete];
    if (wanted != (breaks.find('@') != std::string::npos)) {
        std::erase(breaks, '@');
        shell.variables.force(Name::intern("COMP_WORDBREAKS"), wanted ? '@' + breaks : breaks);
    }
}

} // namespace

char** matchesForReadline(const char* text, Words words) {
    static const Words* offered = nullptr;
    const ScopedValue current(offered, &words);
    return rl_completion_matches(text, [](const char* /*text*/, int index) {
        const auto next = static_cast<std::size_t>(index);
        return next < offered->size() ? copyForReadline((*offered)[next]) : nullptr;
    });
}

std::string fileNamePrefixOf(Shell& shell, const std::string& word) {
    if (rl_filename_dequoting_function == nullptr) {
        return word;
    }
    if (RL_ISSTATE(RL_STATE_COMPLETING) == 0) {
        return rl_completion_found_quote == 0 ? removeQuotes(word) : word;
    }
    const bool requoted = shell.inFunction() && word != completionRegistry().runningWord;
    return requoted ? removeQuotes(word) : word;
}

void installCompletion(Shell& shell) {
    rl_attempted_completion_function = attemptCompletion;
    rl_completion_word_break_hook = currentWordBreaks;
    installFileNameRules(shell);
    addCompletionCommands();
    if (!shell.options[Option::HostComplete]) {
        applyHostCompletion(shell);
    }
    shell.onOptionChange([&shell](Option option) {
        if (option == Option::HostComplete) {
            applyHostCompletion(shell);
        }
    });
}

} // namespace nacre
