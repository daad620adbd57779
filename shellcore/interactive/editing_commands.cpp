// The bindable commands that know the shell's syntax, completion aside.
#include "shellcore/base/characters.h"
#include "shellcore/base/scoped.h"
#include "shellcore/builtins/directories.h"
#include "shellcore/exec/run.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/interactive/completion.h"
#include "shellcore/interactive/history.h"
#include "shellcore/interactive/interactive_builtins.h"
#include "shellcore/interactive/line_editor.h"
#include "shellcore/interactive/line_scan.h"
#include "shellcore/interactive/readline.h"
#include "shellcore/process/jobs.h"

namespace nacre {
namespace {

/// The runs of text between unquoted metacharacters.
std::vector<LineToken> editedWords() {
    const std::string_view line = editedLine();
    const auto separates = [&](std::size_t at) {
        return std::string_view(" \t\n()<>;&|").find(line[at]) != std::string_view::npos;
    };
    std::vector<LineToken> words;
    for (std::size_t at = 0; at < line.size(); ++at) {
        LineToken word{.kind = LineToken::Kind::Word, .begin = at};
        while (at < line.size() && !separates(at)) {
            const bool quotes = line[at] == '\\' || line[at] == '"' || line[at] == '\'';
            at = quotes ? std::min(skipQuoted(line, at), line.size()) : at + 1;
        }
        word.end = at;
        if (word.end > word.begin) {
            words.push_back(word);
        }
    }
    return words;
}

/// Where the cursor is after `count` shell words; a negative count goes back.
std::size_t pointAfterWords(int count) {
    const std::vector<LineToken> words = editedWords();
    std::size_t point = editedPoint();
    for (; count > 0 && point < editedLine().size(); --count) {
        const auto next = std::ranges::find_if(words, [&](const LineToken& word) { return word.end > point; });
        point = next != words.end() ? next->end : editedLine().size();
    }
    for (; count < 0 && point > 0; ++count) {
        const auto next = std::ranges::find_if(words, [&](const LineToken& word) { return word.begin >= point; });
        point = next != words.begin() ? std::prev(next)->begin : 0;
    }
    return point;
}

int shellForwardWord(int count, int /*key*/) {
    rl_point = static_cast<int>(pointAfterWords(count));
    return 0;
}

int shellBackwardWord(int count, int key) {
    return shellForwardWord(-count, key);
}

int shellKillWord(int count, int /*key*/) {
    const int target = static_cast<int>(pointAfterWords(count));
    const int start = std::min(rl_point, target);
    if (target != rl_point) {
        rl_kill_text(rl_point, target);
    }
    rl_mark = rl_point = start;
    return 0;
}

int shellBackwardKillWord(int count, int key) {
    return shellKillWord(-count, key);
}

int shellTransposeWords(int count, int /*key*/) {
    const std::vector<LineToken> words = editedWords();
    const std::size_t end = pointAfterWords(std::max(count, 1));
    const auto passed = std::ranges::count_if(words, [&](const LineToken& word) { return word.end <= end; });
    if (count < 1 || passed <= count) {
        rl_ding();
        return 1;
    }
    const LineToken& second = words[static_cast<std::size_t>(passed - 1)];
    const LineToken& first = words[static_cast<std::size_t>(passed - 1 - count)];
    const std::string_view line = editedLine();
    replaceEditedText(first.begin, second.end,
                      concat(second.in(line), line.substr(first.end, second.begin - first.end), first.in(line)));
    return 0;
}

/// Keeps the cursor at the end if it was there, and else where it was.
void replaceEditedLine(const std::string& text) {
    const int point = rl_point;
    const bool atEnd = rl_point == rl_end;
    if (text != editedLine()) {
        replaceEditedText(0, editedLine().size(), text);
        rl_point = atEnd ? rl_end : std::min(point, rl_end);
    }
}

std::optional<std::string> withHistoryExpanded(std::string_view text) {
    const int position = where_history();
    History::Expansion expansion = History::expand(std::string(text));
    history_set_pos(position);
    if (expansion.outcome != History::Expansion::Outcome::Failed) {
        return std::move(expansion.text);
    }
    rl_crlf();
    fflush(rl_outstream);
    editorShell().error(expansion.text);
    rl_forced_update_display();
    return std::nullopt;
}

std::string withAliasesExpanded(std::string_view line) {
    std::string result;
    std::size_t copied = 0;
    bool afterBlank = false;
    for (const LineToken& token : scanLine(line)) {
        const std::string* value =
            token.commandPosition || afterBlank ? editorShell().aliases.find(token.in(line)) : nullptr;
        afterBlank = value != nullptr && value->ends_with(' ');
        if (value != nullptr) {
            result.append(line.substr(copied, token.begin - copied)).append(*value);
            copied = token.end;
        }
    }
    return result.append(line.substr(copied));
}

int aliasExpandLine(int /*count*/, int /*key*/) {
    replaceEditedLine(withAliasesExpanded(editedLine()));
    return 0;
}

int historyExpandLine(int /*count*/, int /*key*/) {
    const std::optional<std::string> text = withHistoryExpanded(editedLine());
    if (text) {
        replaceEditedLine(*text);
    }
    return text ? 0 : 1;
}

int historyAndAliasExpandLine(int count, int key) {
    return historyExpandLine(count, key) != 0 ? 1 : aliasExpandLine(count, key);
}

int magicSpace(int /*count*/, int /*key*/) {
    const std::string_view before = editedLine().substr(0, editedPoint());
    const std::optional<std::string> text = withHistoryExpanded(before);
    if (text && *text != before) {
        replaceEditedText(0, before.size(), *text);
    }
    return text ? rl_insert(1, ' ') : 1;
}

int shellExpandLine(int count, int key) {
    if (historyAndAliasExpandLine(count, key) != 0) {
        return 1;
    }
    std::string text(editedLine());
    if (!runFromEditor([&] { text = expandText(editorShell(), text, WordSyntax::Unquoted); })) {
        rl_forced_update_display();
        return 1;
    }
    replaceEditedLine(text);
    return 0;
}

int editAndExecute(int count, int key, std::string_view editor) {
    Shell& shell = editorShell();
    const HIST_ENTRY* numbered = rl_explicit_arg != 0 ? history_get(count) : nullptr;
    const std::string text = concat(numbered != nullptr ? numbered->line : editedLine(), "\n");
    if (numbered == nullptr && !editedLine().empty()) {
        historyOf(shell).add(std::string(editedLine()));
    }
    rl_newline(1, key);
    withTerminalRestored([&] {
        const ScopedValue outside(shell.jobs->insideLineEditor, false);
        runGuarded(shell, [&] { shell.status = editAndRun(shell, editor, text); });
    });
    // The line that was accepted above is now empty, so the next prompt is a fresh one.
    rl_replace_line("", 1);
    rl_point = 0;
    using_history();
    return 0;
}

int emacsEditAndExecute(int count, int key) {
    return editAndExecute(count, key, "${VISUAL:-${EDITOR:-$(command -v editor || echo emacs)}}");
}

int viEditAndExecute(int count, int key) {
    return editAndExecute(
        count, key,
        editorShell().options[Option::Posix] ? "vi" : "${VISUAL:-${EDITOR:-$(command -v editor || echo vi)}}");
}

int displayShellVersion(int /*count*/, int /*key*/) {
    rl_crlf();
    fputs("Nacre " NACRE_VERSION ", compatible with GNU bash 5.2", rl_outstream);
    rl_crlf();
    rl_on_new_line();
    return 0;
}

int spellCorrectWord(int /*count*/, int /*key*/) {
    const std::vector<LineToken> words = editedWords();
    const auto word = std::ranges::find_if(words, [](const LineToken& each) { return each.end >= editedPoint(); });
    if (word == words.end()) {
        return 0;
    }
    const std::string written = removeQuotes(word->in(editedLine()));
    if (const std::string corrected = correctPathSpelling(written).value_or(written); corrected != written) {
        replaceEditedText(word->begin, word->end, quoteForCompletion(corrected));
    }
    return 0;
}

/// In vi mode, `@x` types the value of the alias `_x`.
int viAliasMacro(int /*count*/, int /*key*/) {
    const std::string* value = editorShell().aliases.find(std::string{'_', static_cast<char>(rl_read_key())});
    if (value == nullptr || value->empty()) {
        rl_ding();
        return 1;
    }
    rl_push_macro_input(copyForReadline(*value));
    return 0;
}

} // namespace

void addEditingCommands() {
    const auto add = [](const char* name, rl_command_func_t* function, Keymap map = nullptr, int key = 0) {
        rl_add_defun(name, function, -1);
        if (map != nullptr) {
            rl_bind_key_in_map(key, function, map);
        }
    };
    add("alias-expand-line", aliasExpandLine);
    add("display-shell-version", displayShellVersion, emacs_ctlx_keymap, CTRL('V'));
    add("edit-and-execute-command", emacsEditAndExecute, emacs_ctlx_keymap, CTRL('E'));
    add("history-and-alias-expand-line", historyAndAliasExpandLine);
    add("history-expand-line", historyExpandLine, emacs_meta_keymap, '^');
    add("insert-last-argument", rl_yank_last_arg);
    add("magic-space", magicSpace);
    add("shell-backward-kill-word", shellBackwardKillWord);
    add("shell-backward-word", shellBackwardWord, emacs_meta_keymap, CTRL('B'));
    add("shell-expand-line", shellExpandLine, emacs_meta_keymap, CTRL('E'));
    add("shell-forward-word", shellForwardWord, emacs_meta_keymap, CTRL('F'));
    add("shell-kill-word", shellKillWord, emacs_meta_keymap, CTRL('D'));
    add("shell-transpose-words", shellTransposeWords, emacs_meta_keymap, CTRL('T'));
    add("spell-correct-word", spellCorrectWord, emacs_ctlx_keymap, 's');
    add("vi-edit-and-execute-command", viEditAndExecute, vi_movement_keymap, 'v');
    rl_bind_key_in_map('@', viAliasMacro, vi_movement_keymap);
    // `set -o` chooses the mode, so the keys that would switch it by accident go.
    rl_unbind_key_in_map(CTRL('J'), emacs_meta_keymap);
    rl_unbind_key_in_map(CTRL('M'), emacs_meta_keymap);
    rl_unbind_key_in_map(CTRL('E'), vi_movement_keymap);
}

} // namespace nacre
