#include "shellcore/interactive/history.h"

#include "shellcore/interactive/line_scan.h"
#include "shellcore/interactive/readline.h"
#include "shellcore/pattern/pattern.h"

#include <climits>

namespace nacre {
namespace {

Shell* shellOfHistory = nullptr;

/// Whether the `!` at `index` belongs to the shell's own syntax.
int isShellExclamation(char* text, int index) { // NOLINT(readability-non-const-parameter): the library's type
    const std::string_view line = text;
    const std::string_view before = line.substr(0, static_cast<std::size_t>(index));
    const std::string_view after = line.substr(before.size() + 1);
    const auto closes = [&](char closer) { return after.find(closer) != std::string_view::npos; };
    const char quote =
        openQuoteOf(history_quoting_state != 0 ? static_cast<char>(history_quoting_state) + std::string(before)
                                               : std::string(before));
    return static_cast<int>((before.ends_with('[') && closes(']')) || (before.ends_with("${") && closes('}')) ||
                            before.ends_with('$') || quote == '\'' ||
                            (quote == '"' && (shellOfHistory->options[Option::Posix] || after.starts_with('"'))) ||
                            (shellOfHistory->options[Option::ExtGlob] && after.starts_with('(') && closes(')')));
}

} // namespace

History::History(Shell& shell) : shell_(shell) {
    static std::array<char, sizeof ";&()|<>"> searchDelimiters{";&()|<>"};
    shellOfHistory = &shell;
    history_quotes_inhibit_expansion = 1;
    history_search_delimiter_chars = searchDelimiters.data();
    history_inhibit_expansion_function = isShellExclamation;
    const auto applyTimeFormat = [&shell] {
        history_write_timestamps = static_cast<int>(shell.variables.value("HISTTIMEFORMAT") != nullptr);
    };
    shell.variables.onChange("HISTSIZE", [this] { applySize(); });

    shell.variables.onChange("HISTFILE", [this] { unjournalled_.reset(); });
    shell.variables.onChange("histchars", [this] { applyCharacters(); });
    shell.variables.onChange("HISTTIMEFORMAT", applyTimeFormat);
    shell.historyNumber = [this] {
        return shell_.options[Option::History] ? numberAt(size()) - (holdsCurrentCommand_ ? 1 : 0) : 1;
    };
    applySize();
    applyCharacters();
    applyTimeFormat();
}

std::optional<int> History::limitFrom(std::string_view variable) {
    const std::int64_t limit = parseInteger(shell_.variables.valueOr(variable, "")).value_or(-1);
    return limit < 0 ? std::nullopt : std::optional(static_cast<int>(std::min<std::int64_t>(limit, INT_MAX - 2)));
}

void History::applySize() {
    if (const std::optional<int> limit = limitFrom("HISTSIZE")) {
        stifle_history(*limit);
        using_history();
        unsaved_ = std::min(unsaved_, size());
        unjournalled_.reset();
    } else {
        unstifle_history();
    }
}

void History::applyCharacters() {
    const std::string* characters = shell_.variables.value("histchars");
    const std::string_view chosen = characters != nullptr ? std::string_view(*characters) : "!^#";
    history_expansion_char = chosen.empty() ? '\0' : chosen[0];
    history_subst_char = chosen.size() > 1 ? chosen[1] : '^';
    history_comment_char = chosen.size() > 2 ? chosen[2] : '#';
}

int History::size() {
    return history_length;
}

int History::numberAt(int position) {
    return history_base + position;
}

std::string_view History::at(int position) {
    return history_list()[position]->line;
}

History::Expansion History::expand(std::string line) {
    char* result = nullptr;
    using_history();
    const int outcome = history_expand(line.data(), &result);
    return {static_cast<Expansion::Outcome>(std::max(outcome, -1)), takeFromReadline(result)};
}

History::Verdict History::accept(std::string& line, LineReader::Need need) {
    using enum Expansion::Outcome;
    const bool continues = need != LineReader::Need::NewCommand;
    holdsCurrentCommand_ = holdsCurrentCommand_ && continues;
    if (shell_.options[Option::HistExpand] && need != LineReader::Need::HereDocument &&
        (line.find(history_expansion_char) != std::string::npos || line.starts_with(history_subst_char))) {
        // `!!` in a later line of a command means the command before it.
        const int hidden = holdsCurrentCommand_ && shell_.options[Option::CmdHist] && size() > 1 ? 1 : 0;
        history_quoting_state = continues ? joiner_.openQuote() : 0;
        history_length -= hidden;
        Expansion expansion = expand(line);
        history_length += hidden;
        history_quoting_state = 0;
        if (expansion.outcome == Failed) {
            shell_.error(expansion.text);
            return shell_.options[Option::HistReedit] ? Verdict::EditAgain : Verdict::Drop;
        }
        if (expansion.outcome != Unchanged) {
            if (shell_.observer != nullptr) {
                shell_.observer->historyExpanded(line, expansion.text);
            }
            line = std::move(expansion.text);
            if (expansion.outcome == Changed && shell_.options[Option::HistVerify] && shell_.interactive) {
                return Verdict::EditAgain;
            }
            shell_.writeError(line + '\n');
        }
        if (expansion.outcome == PrintOnly) {
            record(line, need);
            return Verdict::Drop;
        }
    }
    record(line, need);
    return Verdict::Run;
}

void History::record(std::string_view line, LineReader::Need need) {
    if (need == LineReader::Need::NewCommand) {
        joiner_.start(line);
        holdsCurrentCommand_ = !line.empty() && add(std::string(line));
        return;
    }
    joiner_.add(line, need, shell_.options[Option::LitHist]);
    if (!holdsCurrentCommand_ || size() == 0) {
        return;
    }
    if (shell_.options[Option::CmdHist]) {
        free_history_entry(replace_history_entry(size() - 1, joiner_.entry().c_str(), nullptr));
        unjournalled_ = unjournalled_ == 0 ? std::nullopt : unjournalled_;
    } else if (!line.empty()) {
        add(std::string(line));
    }
}

bool History::isIgnored(const std::string& entry, bool erasesDuplicates) {
    const std::string_view previous = size() > 0 ? at(size() - 1) : "";
    const PatternOptions options{.extended = shell_.options[Option::ExtGlob]};
    for (const std::string& pattern : splitAtColons(shell_.variables.valueOr("HISTIGNORE", ""))) {
        if (Pattern(withAmpersandAs(pattern, previous), options).matches(entry)) {
            return true;
        }
    }
    for (int position = erasesDuplicates ? size() - 1 : -1; position >= 0; --position) {
        if (at(position) == entry) {
            remove(position, position);
        }
    }
    return false;
}

bool History::add(const std::string& entry) {
    const std::vector<std::string> controls = splitAtColons(shell_.variables.valueOr("HISTCONTROL", ""));
    const auto asks = [&](std::string_view control) { return std::ranges::find(controls, control) != controls.end(); };
    if (entry.starts_with(' ') && (asks("ignorespace") || asks("ignoreboth"))) {
        return false;
    }
    if (size() > 0 && at(size() - 1) == entry && (asks("ignoredups") || asks("ignoreboth"))) {
        return false;
    }
    if (isIgnored(entry, asks("erasedups"))) {
        return false;
    }
    add_history(entry.c_str());
    using_history();
    ++unsaved_;
    if (unjournalled_) {
        ++*unjournalled_;
    }
    return size() > 0;
}

void History::dropCurrentCommand() {
    if (std::exchange(holdsCurrentCommand_, false) && size() > 0) {
        remove(size() - 1, size() - 1);
    }
}

void History::remove(int first, int last) {
    // Removing an entry that is in the file already must not keep a newer one from being saved.
    unsaved_ -= std::max(0, last + 1 - std::max(first, size() - unsaved_));
    holdsCurrentCommand_ = holdsCurrentCommand_ && last < size() - 1;
    const Malloced<HIST_ENTRY*> removed(remove_history_range(first, last));
    for (HIST_ENTRY** entry = removed.get(); entry != nullptr && *entry != nullptr; ++entry) {
        free_history_entry(*entry);
    }
    using_history();
    unjournalled_.reset();
}

void History::clear() {
    clear_history();
    unsaved_ = 0;
    holdsCurrentCommand_ = false;
    unjournalled_.reset();
}

History& historyOf(Shell& shell) {
    static auto* const history = new History(shell);
    return *history;
}

void followHistoryOption(Shell& shell) {
    shell.variables.onChange("HISTFILESIZE", [&shell] { historyOf(shell).applyFileSize(); });
    shell.onOptionChange([&shell](Option option) {
        if (option == Option::History && shell.options[option] && History::size() == 0) {
            historyOf(shell).load();
        }
    });
}

} // namespace nacre
