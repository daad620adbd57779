// The bindable commands that complete one kind of thing.
#include "shellcore/base/scoped.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/interactive/completion.h"
#include "shellcore/interactive/history.h"
#include "shellcore/interactive/line_editor.h"
#include "shellcore/interactive/line_scan.h"
#include "shellcore/interactive/readline.h"

namespace nacre {
namespace {

using WordSource = Words (*)(const std::string& text);

template <WordSource Source>
char** attemptFrom(const char* text, int /*start*/, int /*end*/) {
    resetFileNameRules(editorShell());
    rl_attempted_completion_over = 1;
    return matchesForReadline(text, Source(text));
}

/// `How` is readline's code for what to do: Tab completes, `?` lists, `*` inserts all.
template <WordSource Source, char How>
int completeFrom(int /*count*/, int /*key*/) {
    const ScopedValue source(rl_attempted_completion_function, attemptFrom<Source>);
    return rl_complete_internal(How == '\t' ? rl_completion_mode(completeFrom<Source, How>) : How);
}

/// Candidates that may be written with `Sigil` before them.
template <CompletionAction Action, char Sigil>
Words candidatesOfKind(const std::string& text) {
    const std::size_t skipped = Sigil != 0 && text.starts_with(Sigil) ? 1 : 0;
    Words words = completionsOf(editorShell(), Action, text.substr(skipped));
    for (std::string& word : words) {
        word.insert(0, skipped, Sigil);
    }
    rl_filename_completion_desired |= static_cast<int>(Action == CompletionAction::User);
    return words;
}

Words globMatches(const std::string& text) {
    rl_filename_completion_desired = 1;
    return globCompletions(editorShell(), expandTilde(editorShell(), rl_explicit_arg != 0 ? text + '*' : text));
}

Words globMatchesOfPrefix(const std::string& text) {
    return globMatches(text + '*');
}

/// The newest first, each once.
Words historyWords(const std::string& text) {
    Words words;
    HashTable<bool, 256> seen;
    for (int position = History::size() - 1; position >= 0; --position) {
        const std::string_view line = History::at(position);
        const std::vector<LineToken> tokens = scanLine(line);
        for (auto token = tokens.rbegin(); token != tokens.rend(); ++token) {
            if (token->in(line).starts_with(text) && !std::exchange(seen[token->in(line)], true)) {
                words.emplace_back(token->in(line));
            }
        }
    }
    return words;
}

int expandFromHistoryWords(int count, int key) {
    const ScopedValue source(
        rl_attempted_completion_function, +[](const char* text, int start, int end) {
            rl_completion_suppress_append = 1;
            return attemptFrom<historyWords>(text, start, end);
        });
    const ScopedValue unsorted(rl_sort_completion_matches, 0);
    const ScopedValue unique(rl_ignore_completion_duplicates, 0);
    // Menu completion moves on to the next word only if it was the last command.
    if (rl_last_func == expandFromHistoryWords) {
        rl_last_func = rl_menu_complete;
    }
    return rl_menu_complete(count, key);
}

/// `ab ac d` as `{a{b,c},d}`. The names are sorted, and share their first `shared` bytes.
std::string asBraceExpression(Args names, std::size_t shared) {
    const std::string& first = names.front();
    const auto common = static_cast<std::size_t>(std::ranges::mismatch(first, names.back()).in1 - first.begin());
    std::string text = quoteForCompletion(first.substr(shared, common - shared));
    if (names.size() == 1) {
        return text;
    }
    for (char separator = '{'; !names.empty(); separator = ',') {
        const auto differs = [&](const std::string& name) { return name[common] != names.front()[common]; };
        const auto count = static_cast<std::size_t>(std::ranges::find_if(names, differs) - names.begin());
        text += separator + asBraceExpression(names.first(count), common);
        names = names.subspan(count);
    }
    return text + '}';
}

Words filesAsBraces(const std::string& text) {
    Words names = completionsOf(editorShell(), CompletionAction::File, text);
    std::ranges::sort(names);
    rl_filename_quoting_desired = 0;
    return names.empty() ? names : Words{asBraceExpression(names, 0)};
}

void addCompletionCommand(const char* name, rl_command_func_t* function, Keymap map, int key) {
    rl_add_defun(name, function, -1);
    if (map != nullptr) {
        rl_bind_key_in_map(key, function, map);
    }
}

template <CompletionAction Action, char Sigil>
void addCommandsForKind(const char* completing, const char* listing, char key) {
    addCompletionCommand(completing, completeFrom<candidatesOfKind<Action, Sigil>, '\t'>, emacs_meta_keymap, key);
    addCompletionCommand(listing, completeFrom<candidatesOfKind<Action, Sigil>, '?'>, emacs_ctlx_keymap, key);
}

} // namespace

void addCompletionCommands() {
    addCommandsForKind<CompletionAction::Command, 0>("complete-command", "possible-command-completions", '!');
    addCommandsForKind<CompletionAction::File, 0>("complete-filename", "possible-filename-completions", '/');
    addCommandsForKind<CompletionAction::Hostname, '@'>("complete-hostname", "possible-hostname-completions", '@');
    addCommandsForKind<CompletionAction::User, '~'>("complete-username", "possible-username-completions", '~');
    addCommandsForKind<CompletionAction::Variable, '$'>("complete-variable", "possible-variable-completions", '$');
    addCompletionCommand("complete-into-braces", completeFrom<filesAsBraces, '\t'>, emacs_meta_keymap, '{');
    addCompletionCommand("dabbrev-expand", expandFromHistoryWords, nullptr, 0);
    addCompletionCommand("dynamic-complete-history", completeFrom<historyWords, '\t'>, emacs_meta_keymap, '\t');
    addCompletionCommand("glob-complete-word", completeFrom<globMatchesOfPrefix, '\t'>, emacs_meta_keymap, 'g');
    addCompletionCommand("glob-expand-word", completeFrom<globMatches, '*'>, emacs_ctlx_keymap, '*');
    addCompletionCommand("glob-list-expansions", completeFrom<globMatches, '?'>, emacs_ctlx_keymap, 'g');
}

} // namespace nacre
